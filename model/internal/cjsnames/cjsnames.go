// Package cjsnames finds the names that Node sees in a CommonJS file when an ES module imports it.
//
// Node runs nothing for that. It looks for a few patterns in the text, whatever scope or branch they are in, and is blind
// to everything else. They are described in https://github.com/nodejs/cjs-module-lexer#grammar.
package cjsnames

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
)

// Found is what Node detects in one file.
type Found struct {
	// Names may have repeats.
	Names []string
	// ReExports are the specifiers of the modules whose names count too.
	ReExports []string
}

type scanner struct {
	jslex.Lexer
	Found
	// required has the specifier behind each variable that a require at the top level initialises.
	required map[string]string
	// getters are the names that a getter of another shape defines.
	getters  map[string]bool
	isNative bool
}

// In scans a text. One with the syntax of an ES module has no names. line is Node's release line.
func In(text string, line int) Found {
	s := scanner{Lexer: jslex.Start(text, 0), required: map[string]string{}, getters: map[string]bool{}}
	// Node 24 has merve in place of cjs-module-lexer, and that differs in four small ways.
	s.isNative = line >= 24
	var nesting nesting
	for previous := (jslex.Lexer{Kind: jslex.Semicolon}); s.Kind != jslex.EOF; s.Next() {
		nesting.follow(&s.Lexer, previous.Kind)
		if s.Kind == jslex.Invalid || s.startsModuleSyntax(previous.Kind, nesting.depth()) {
			return Found{}
		}
		if line <= 18 && nesting.depth() == 0 && s.losesCount() {
			return Found{}
		}
		token := s.Lexer
		if s.Kind.IsWord() {
			s.match(previous, nesting.depth() == 0)
			s.Lexer = token
		}
		previous = token
	}
	s.Names = slices.DeleteFunc(s.Names, func(name string) bool { return s.getters[name] })
	return s.Found
}

func (s *scanner) startsModuleSyntax(previous jslex.Kind, depth int) bool {
	if previous == jslex.Dot || s.Kind != jslex.Import && s.Kind != jslex.Export {
		return false
	}
	next := s.Peek().Kind
	return s.Kind == jslex.Import && next == jslex.Dot || depth == 0 && next != jslex.OpenParen
}

// losesCount is a fault in Node 18, which skips the character after "__export(", and gives up if that was a bracket or a quote.
func (s *scanner) losesCount() bool {
	rest, isCall := strings.CutPrefix(s.Text[s.End:], "(")
	return isCall && (s.Token() == "__export" || s.Token() == "__exportStar") && strings.IndexAny(rest[:min(1, len(rest))], "(){'\"`") == 0
}

// match tries the patterns that start with the current word.
func (s *scanner) match(previous jslex.Lexer, isTop bool) {
	word := s.Token()
	// Node wants a space or a punctuator before the word, and takes neither a dot nor a quote for one.
	isStart := previous.End < s.Start || previous.Kind != jslex.Dot && previous.Kind != jslex.QuestionDot && previous.Kind != jslex.Ellipsis &&
		previous.Kind != jslex.String && previous.Kind != jslex.Template
	switch {
	case word == "__export" || word == "__exportStar":
		if isTop && strings.HasPrefix(s.Text[s.End:], "(require") && s.take(word, "(") {
			s.reExport()
		}
	case !isStart:
	case word == "exports" || word == "module":
		s.assignment()
	case word == "Object":
		if !s.defineProperty() && isTop {
			s.copiedKeys()
		}
	case isTop && (s.Kind == jslex.Var || s.Kind == jslex.Let || s.Kind == jslex.Const):
		s.requiredVariable()
	}
}

// take moves past some tokens if they are the next ones, and otherwise stays.
func (s *scanner) take(tokens ...string) bool {
	l := s.Lexer
	for _, token := range tokens {
		if l.Token() != token {
			return false
		}
		l.Next()
	}
	s.Lexer = l
	return true
}

func (s *scanner) takeExports() bool { return s.take("exports") || s.take("module", ".", "exports") }

func (s *scanner) takeWord() (word string, ok bool) {
	if !s.Kind.IsWord() || strings.Contains(s.Token(), `\`) {
		return "", false
	}
	word = s.Token()
	s.Next()
	return word, true
}

func (s *scanner) takeString() (text string, ok bool) {
	if s.Kind != jslex.String {
		return "", false
	}
	text = s.Value()
	s.Next()
	return text, true
}

func (s *scanner) takeRequire() (specifier string, ok bool) {
	start := s.Lexer
	if s.take("require", "(") {
		specifier, ok = s.takeString()
	}
	if !ok || !s.take(")") {
		s.Lexer = start
		return "", false
	}
	return specifier, true
}

func (s *scanner) reExport() bool {
	specifier, ok := s.takeRequire()
	if ok {
		s.ReExports = append(s.ReExports, specifier)
	}
	return ok
}

// isAssigning goes by one character, so a comparison passes too.
func (s *scanner) isAssigning() bool { return strings.HasPrefix(s.Token(), "=") }

// assignment is EXPORTS_MEMBER, EXPORTS_LITERAL or MODULE_EXPORTS_ASSIGN.
func (s *scanner) assignment() {
	isModule := s.Token() == "module"
	if !s.takeExports() {
		return
	}
	name, ok := "", false
	switch {
	case s.take("."):
		name, ok = s.takeWord()
	case s.take("["):
		name, ok = s.takeString()
		ok = ok && s.take("]")
	case isModule && s.isAssigning():
		s.ReExports = nil
		if s.take("=", "{") {
			s.literal()
		} else if s.take("=") {
			s.reExport()
		}
	}
	if ok && s.isAssigning() {
		s.Names = append(s.Names, name)
	}
}

// literal reads properties up to the first that is more than a name.
func (s *scanner) literal() {
	for more := true; more; more = s.take(",") {
		if s.take("...") {
			isAdjacent := s.Start == s.PreviousEnd
			if !isAdjacent || !s.reExport() && !s.skipWord() {
				return
			}
			continue
		}
		name, isWord := s.takeWord()
		if !isWord {
			text, isString := s.takeString()
			if !isString {
				return
			}
			name = text
		}
		if s.isNative && isWord && name == "get" && s.Kind.IsWord() {
			return
		}
		hasValue := s.take(":")
		if hasValue && s.isNative && s.reExport() {
			s.Names = append(s.Names, name)
			return
		}
		if hasValue && !s.skipWord() {
			return
		}
		if hasValue || isWord {
			s.Names = append(s.Names, name)
		}
		// After a value, the comma must follow with no space.
		if hasValue && s.Start != s.PreviousEnd {
			return
		}
	}
}

func (s *scanner) skipWord() bool {
	_, ok := s.takeWord()
	return ok
}

// defineProperty is EXPORTS_DEFINE_VALUE. It reports whether the text is a call of that function at all.
func (s *scanner) defineProperty() bool {
	if !s.take("Object", ".", "defineProperty", "(") {
		return false
	}
	if !s.takeExports() || !s.take(",") {
		return true
	}
	if name, ok := s.takeString(); ok && s.isPlainDescriptor() {
		s.Names = append(s.Names, name)
	} else if ok && !s.isNative {
		s.getters[name] = true
	}
	return true
}

func (s *scanner) isPlainDescriptor() bool {
	if !s.take(",", "{") {
		return false
	}
	s.take("enumerable", ":", "true", ",")
	if s.take("value", ":") {
		return true
	}
	if !s.takeGetter() || !s.skipWord() {
		return false
	}
	if s.take(".") && !s.skipWord() {
		return false
	}
	if s.take("[") {
		if _, ok := s.takeString(); !ok || !s.take("]") {
			return false
		}
	}
	return s.takeGetterEnd()
}

// takeGetter moves past the start of a getter, up to what it returns.
func (s *scanner) takeGetter() bool {
	if !s.take("get") {
		return false
	}
	if s.take(":", "function") {
		s.skipWord()
	}
	return s.take("(", ")", "{", "return")
}

func (s *scanner) takeGetterEnd() bool {
	s.take(";")
	return s.take("}", "}", ")") || s.take("}", ",", "}", ")")
}

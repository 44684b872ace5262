package jsparse

import (
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
)

// A record is made with no tree, so the arguments of the few calls that matter are read again, from their tokens alone.

// datum is an argument that is written as a literal. Its kind is that of its first token, and EOF for any other expression.
type datum struct {
	kind jslex.Kind
	// text is a string's value, or a regular expression's source.
	text   string
	items  []datum
	fields map[string]datum
	// start and end are those of its first token.
	start, end int
}

func (d datum) item(i int) datum {
	if i >= len(d.items) {
		return datum{kind: jslex.EOF}
	}
	return d.items[i]
}

// readList reads up to the bracket that closes a list, and stays on it.
func readList(l *jslex.Lexer) datum {
	list := datum{kind: jslex.OpenBracket, fields: map[string]datum{}}
	for !isClosing(l.Kind) {
		if (l.Kind.IsWord() || l.Kind == jslex.String) && l.Peek().Kind == jslex.Colon {
			key := l.Value()
			l.Next()
			l.Next()
			list.fields[key] = readDatum(l)
		} else {
			list.items = append(list.items, readDatum(l))
		}
		skipTokens(l, ",")
	}
	return list
}

func readDatum(l *jslex.Lexer) datum {
	d := datum{kind: l.Kind, start: l.Start, end: l.End}
	switch l.Kind {
	case jslex.String, jslex.Template:
		d.kind, d.text = jslex.String, l.Value()
	case jslex.Slash, jslex.SlashEquals:
		l.ReadRegexp()
		d.kind, d.text = l.Kind, l.Token()[1:max(1, strings.LastIndexByte(l.Token(), '/'))]
	case jslex.OpenBracket, jslex.OpenBrace:
		l.Next()
		d = readList(l)
	case jslex.True, jslex.False:
	default:
		skipExpression(l, jslex.Comma)
		return datum{kind: jslex.EOF}
	}
	l.Next()
	if l.Kind != jslex.Comma && l.Kind != jslex.As && !isClosing(l.Kind) {
		d = datum{kind: jslex.EOF}
	}
	skipExpression(l, jslex.Comma)
	return d
}

// readGlob reads a sum of strings, templates and other operands, and writes a * for each part that is not known.
func readGlob(l *jslex.Lexer) (glob, query string) {
	const hole = "\x00"
	var text strings.Builder
	for isMore := true; isMore; isMore = skipTokens(l, "+") {
		for l.Kind == jslex.TemplateHead {
			text.WriteString(l.Text[l.Start+1:l.End-len("${")] + hole)
			skipHole(l)
		}
		if l.Kind == jslex.String || l.Kind == jslex.Template {
			text.WriteString(l.Value())
			l.Next()
		}
		if l.Kind != jslex.Plus && l.Kind != jslex.Comma && l.Kind != jslex.As && !isClosing(l.Kind) {
			text.WriteString(hole)
		}
		skipExpression(l, jslex.Plus)
	}
	glob, query, _ = strings.Cut(text.String(), "?")
	for strings.Contains(glob, hole+hole) {
		glob = strings.ReplaceAll(glob, hole+hole, hole)
	}
	return strings.ReplaceAll(escapeGlob(glob), hole, "*"), query
}

var escapeGlob = strings.NewReplacer(
	`\`, `\\`, "*", `\*`, "?", `\?`, "[", `\[`, "]", `\]`, "{", `\{`, "}", `\}`, "(", `\(`, ")", `\)`,
).Replace

// skipHole goes from the part of a template before a hole to the part after it.
func skipHole(l *jslex.Lexer) {
	l.Next()
	skipList(l)
	if l.Kind == jslex.CloseBrace {
		l.ReadTemplate()
	}
}

func skipList(l *jslex.Lexer) {
	for isMore := true; isMore; isMore = skipTokens(l, ",") {
		skipExpression(l, jslex.Comma)
	}
}

// skipExpression stops at a comma, a closing bracket or the given operator, outside any brackets of its own.
func skipExpression(l *jslex.Lexer, operator jslex.Kind) {
	for startsOperand := true; l.Kind != operator && l.Kind != jslex.Comma && !isClosing(l.Kind); l.Next() {
		switch l.Kind {
		case jslex.OpenParen, jslex.OpenBracket, jslex.OpenBrace:
			l.Next()
			skipList(l)
		case jslex.TemplateHead:
			for l.Kind == jslex.TemplateHead {
				skipHole(l)
			}
		case jslex.Slash, jslex.SlashEquals:
			if startsOperand {
				l.ReadRegexp()
			}
		}
		startsOperand = false
	}
}

func isClosing(kind jslex.Kind) bool {
	return kind == jslex.CloseParen || kind == jslex.CloseBracket || kind == jslex.CloseBrace || kind == jslex.EOF
}

// skipTokens takes the given tokens as far as they come, and reports whether all did.
func skipTokens(l *jslex.Lexer, tokens ...string) bool {
	for _, token := range tokens {
		if l.Token() != token {
			return false
		}
		l.Next()
	}
	return true
}

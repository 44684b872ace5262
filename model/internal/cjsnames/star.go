package cjsnames

import (
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
)

// requiredVariable is EXPORTS_ASSIGN.
func (s *scanner) requiredVariable() {
	start := s.Start
	s.Next()
	name, _ := s.takeWord()
	if !s.take("=") || strings.ContainsAny(s.Text[start:s.Start], "\t\r\n/") {
		return
	}
	_ = s.take("_interopRequireWildcard", "(") || s.take("interopRequireWildcard", "(")
	const mostNative = 255
	if specifier, ok := s.takeRequire(); ok && (!s.isNative || len(s.required) < mostNative) {
		s.required[name] = specifier
	}
}

// copiedKeys is EXPORT_STAR_LIB, the loop that Babel and Rollup write for "export *".
func (s *scanner) copiedKeys() {
	if !s.take("Object", ".", "keys", "(") {
		return
	}
	from, _ := s.takeWord()
	if !s.take(")", ".", "forEach", "(", "function", "(") {
		return
	}
	key, _ := s.takeWord()
	specifier, isRequired := s.required[from]
	if isRequired && s.take(")", "{") && s.skipsDefault(from, key) && s.copies(from, key) && s.take("}", ")") {
		s.ReExports = append(s.ReExports, specifier)
	}
}

func (s *scanner) takeText(text string) bool { return s.take("'"+text+"'") || s.take(`"`+text+`"`) }

func (s *scanner) takeReturn() bool { return s.take(")", "return", ";") || s.take(")", "return") }

func (s *scanner) takeHasOwn(key string) bool {
	if !s.take("Object", ".", "prototype", ".", "hasOwnProperty") && !s.take("Object", ".", "hasOwnProperty") {
		return false
	}
	return s.take(".", "call", "(") && s.skipWord() && s.take(",", key, ")")
}

func (s *scanner) skipsDefault(from, key string) bool {
	if s.take("if", "(", key, "!==") {
		if !s.takeText("default") || s.take("&&", "!") && !s.takeHasOwn(key) && (!s.skipWord() || !s.take(".", "hasOwnProperty", "(", key, ")")) {
			return false
		}
		return s.take(")")
	}
	if !s.take("if", "(", key, "===") || !s.takeText("default") || !s.take("||", key, "===") || !s.takeText("__esModule") || !s.takeReturn() {
		return false
	}
	if s.Kind == jslex.If && s.secondToken() == "Object" && (!s.take("if", "(") || !s.takeHasOwn(key) || !s.takeReturn()) {
		return false
	}
	return !s.take("if", "(") || s.take(key, "in") && s.takeExports() && s.take("&&") && s.takeExports() && s.take("[", key, "]", "===", from, "[", key, "]") && s.takeReturn()
}

func (s *scanner) copies(from, key string) (ok bool) {
	if s.takeExports() {
		ok = s.take("[", key, "]", "=", from, "[", key, "]")
	} else {
		ok = s.take("Object", ".", "defineProperty", "(") && s.takeExports() && s.take(",", key, ",", "{", "enumerable", ":", "true", ",") &&
			s.takeGetter() && s.take(from, "[", key, "]") && s.takeGetterEnd()
	}
	s.take(";")
	return ok
}

func (s *scanner) secondToken() string {
	l := s.Peek()
	l.Next()
	return l.Token()
}

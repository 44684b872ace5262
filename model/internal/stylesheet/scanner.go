package stylesheet

import (
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// scanner walks a style sheet. No tokenizer of CSS would do: to one, a // comment of Sass or Less is code.
type scanner struct {
	file     *source.File
	at, end  int
	language Language
}

func (s *scanner) rest() string { return s.file.Text[s.at:s.end] }

func (s *scanner) peek() byte {
	if s.at >= s.end {
		return 0
	}
	return s.file.Text[s.at]
}

func (s *scanner) eat(text string) bool {
	has := len(s.rest()) >= len(text) && strings.EqualFold(s.rest()[:len(text)], text)
	if has {
		s.at += len(text)
	}
	return has
}

// skipTo stops before a text, or at the end.
func (s *scanner) skipTo(text string) {
	if length := strings.Index(s.rest(), text); length >= 0 {
		s.at += length
	} else {
		s.at = s.end
	}
}

// skipComment reports whether there was one.
func (s *scanner) skipComment() bool {
	start := s.at
	switch {
	case s.peek() != '/':
		return false
	case s.language == Indented && s.startsLine() && (s.eat("//") || s.eat("/*")):
		s.skipBlock(start)
	case s.eat("/*"):
		s.skipTo("*/")
		s.eat("*/")
	case s.language != CSS && s.eat("//"):
		s.skipTo("\n")
	}
	return s.at > start
}

func (s *scanner) startsLine() bool {
	before := strings.TrimRight(s.file.Text[:s.at], " \t")
	return before == "" || before[len(before)-1] == '\n'
}

// skipBlock passes a line of the indented syntax, and those that are indented below it.
func (s *scanner) skipBlock(start int) {
	depth := start - len(strings.TrimRight(s.file.Text[:start], " \t"))
	for s.skipTo("\n"); s.at < s.end; s.skipTo("\n") {
		line := s.rest()[1:]
		code := strings.TrimLeft(line, " \t")
		if isBlank := code == "" || code[0] == '\n' || code[0] == '\r'; !isBlank && len(line)-len(code) <= depth {
			return
		}
		s.at++
	}
}

// skipSpace stays inside a statement, which in the indented syntax ends with its line.
func (s *scanner) skipSpace() {
	for s.skipComment() || isSpace(s.peek()) && !s.endsStatement() {
		if isSpace(s.peek()) && !s.endsStatement() {
			s.at++
		}
	}
}

func (s *scanner) endsStatement() bool {
	c := s.peek()
	return s.at >= s.end || c == ';' || c == '{' || c == '}' || c == '\n' && s.language == Indented
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f' }

func isQuote(c byte) bool { return c == '"' || c == '\'' }

func isNameByte(c byte) bool {
	return c == '-' || c == '_' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

func (s *scanner) word() string {
	start := s.at
	for isNameByte(s.peek()) {
		s.at++
	}
	return s.file.Text[start:s.at]
}

// literal is a string or an address as it is written.
type literal struct {
	text string
	at   source.Span
	// isComputed is set if a variable or a function has a part in it, or if it never ends.
	isComputed bool
}

func (s *scanner) since(start int) source.Span {
	return source.Span{File: s.file, Start: start, End: s.at}
}

// quoted reads the string that starts here. As in CSS, one that is not closed ends with its line.
func (s *scanner) quoted() literal {
	start, quote, isComputed := s.at, s.peek(), false
	for s.at++; s.at < s.end && s.peek() != quote && s.peek() != '\n'; {
		if s.skipInterpolation() {
			isComputed = true
		} else {
			s.skipCharacter()
		}
	}
	text := s.file.Text[start+1 : s.at]
	isClosed := s.eat(string(quote))
	return literal{text: unescape(text), at: s.since(start), isComputed: isComputed || !isClosed}
}

func (s *scanner) skipCharacter() {
	if s.peek() == '\\' {
		s.at++
	}
	s.at = min(s.at+1, s.end)
}

// skipInterpolation passes #{…} or Less's @{…}, and reports whether there was one.
func (s *scanner) skipInterpolation() bool {
	if isOpened := s.language.isSass() && s.eat("#{") || s.language == Less && s.eat("@{"); !isOpened {
		return false
	}
	for depth := 1; depth > 0 && s.at < s.end; s.at++ {
		switch s.peek() {
		case '{':
			depth++
		case '}':
			depth--
		}
	}
	return true
}

// address reads what follows "url(".
func (s *scanner) address() literal {
	for isSpace(s.peek()) {
		s.at++
	}
	if isQuote(s.peek()) {
		found := s.quoted()
		s.skipSpace()
		found.isComputed = !s.eat(")") || found.isComputed
		return found
	}
	start, isComputed := s.at, false
	for s.at < s.end && !strings.ContainsRune(")(\"'\n", rune(s.peek())) {
		if s.skipInterpolation() {
			isComputed = true
		} else {
			s.skipCharacter()
		}
	}
	text := strings.TrimSpace(s.file.Text[start:s.at])
	hasVariable := s.language.isSass() && strings.Contains(text, "$") || s.language == Less && strings.HasPrefix(text, "@")
	at := source.Span{File: s.file, Start: start, End: start + len(text)}
	return literal{text: unescape(text), at: at, isComputed: !s.eat(")") || isComputed || hasVariable}
}

// unescape takes the backslash from before a space, a quote or a bracket. Other escapes hardly occur in a file's name.
var unescape = strings.NewReplacer(`\ `, " ", `\"`, `"`, `\'`, "'", `\(`, "(", `\)`, ")", `\\`, `\`).Replace

// skipToken passes a comment, a string, an address, a word or one other character.
func (s *scanner) skipToken() {
	switch {
	case s.skipComment(), s.skipInterpolation():
	case isQuote(s.peek()):
		s.quoted()
	case s.eat("url("):
		s.address()
	case s.word() == "":
		s.skipCharacter()
	}
}

func (s *scanner) skipStatement() {
	for !s.endsStatement() {
		s.skipToken()
	}
}

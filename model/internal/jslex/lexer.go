// Package jslex splits JavaScript, TypeScript and JSX into tokens, without allocating.
// The grammar is https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar.
//
// What a "/", a "}" or a ">" starts depends on the syntax around it, so the parser asks for those to be read again.
package jslex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Lexer stands on one token. A copy is a place to come back to.
type Lexer struct {
	Text string
	// Start and End are the token's offsets in Text, and PreviousEnd is where the one before it ends.
	Start, End, PreviousEnd int
	Kind                    Kind
	// NewLine reports a line break before the token.
	NewLine bool
}

// Start stands on the first token at or after an offset.
func Start(text string, offset int) Lexer {
	l := Lexer{Text: text, End: offset}
	if strings.HasPrefix(text[offset:], "#!") {
		l.End = lineEnd(text, offset)
	}
	l.Next()
	return l
}

// Token is the token's text.
func (l *Lexer) Token() string { return l.Text[l.Start:l.End] }

// Peek stands on the token after this one.
func (l *Lexer) Peek() Lexer {
	next := *l
	next.Next()
	return next
}

// Stop makes this token and every later one EOF.
func (l *Lexer) Stop() { l.Kind, l.Start, l.End = EOF, len(l.Text), len(l.Text) }

// inName is true of the ASCII characters that a name may have.
var inName = func() (table [256]bool) {
	for c := range utf8.RuneSelf {
		table[c] = c == '_' || c == '$' || unicode.IsLetter(rune(c)) || unicode.IsDigit(rune(c))
	}
	return table
}()

// singles are the tokens of one character that start no longer token.
var singles = [256]Kind{
	'(': OpenParen, ')': CloseParen, '[': OpenBracket, ']': CloseBracket, '{': OpenBrace, '}': CloseBrace,
	',': Comma, ';': Semicolon, ':': Colon, '@': At, '~': Tilde, '>': Greater,
}

// Next moves to the next token.
func (l *Lexer) Next() {
	text, at := l.Text, l.End
	l.PreviousEnd, l.NewLine = at, false
	for at < len(text) {
		c := text[at]
		switch {
		case c == ' ' || c == '\t':
			at++
			continue
		case c == '\n' || c == '\r':
			l.NewLine = true
			at++
			continue
		case singles[c] != EOF:
			l.Kind, l.Start, l.End = singles[c], at, at+1
		case c >= '0' && c <= '9':
			l.number(at)
		case inName[c]:
			l.word(at)
		default:
			if after := l.skipRare(at); after > at {
				at = after
				continue
			}
			l.other(at)
		}
		return
	}
	l.Stop()
}

// skipRare steps over a comment or an unusual space, if one starts here.
func (l *Lexer) skipRare(at int) int {
	rest := l.Text[at:]
	switch c := rest[0]; {
	case c == '/' && strings.HasPrefix(rest, "//"), c == '<' && strings.HasPrefix(rest, "<!--"),
		c == '-' && (l.NewLine || l.PreviousEnd == 0) && strings.HasPrefix(rest, "-->"):
		return lineEnd(l.Text, at)
	case c == '/' && strings.HasPrefix(rest, "/*"):
		length := strings.Index(rest[2:], "*/")
		if length < 0 {
			return at
		}
		l.NewLine = l.NewLine || lineEnd(rest[:length+2], 0) < length+2
		return at + length + 4
	case c == '\v' || c == '\f':
		return at + 1
	case c >= utf8.RuneSelf:
		r, size := utf8.DecodeRuneInString(rest)
		isBreak := r == '\u2028' || r == '\u2029'
		if isBreak || r == '\uFEFF' || unicode.Is(unicode.Zs, r) {
			l.NewLine = l.NewLine || isBreak
			return at + size
		}
	}
	return at
}

func lineEnd(text string, at int) int {
	for ; at < len(text); at++ {
		if c := text[at]; c == '\n' || c == '\r' || c == "\u2028"[0] && (strings.HasPrefix(text[at:], "\u2028") || strings.HasPrefix(text[at:], "\u2029")) {
			break
		}
	}
	return at
}

func (l *Lexer) word(start int) {
	text, end := l.Text, start
	for end < len(text) && inName[text[end]] {
		end++
	}
	if end < len(text) && (text[end] == '\\' || text[end] >= utf8.RuneSelf) {
		end = nameEnd(text, end)
	}
	l.Kind, l.Start, l.End = wordKind(text[start:end]), start, end
}

// nameEnd takes escapes, and any character outside ASCII that is no space: Go's tables of letters may be older than Node's.
func nameEnd(text string, at int) int {
	for at < len(text) {
		r, size := utf8.DecodeRuneInString(text[at:])
		switch {
		case strings.HasPrefix(text[at:], `\u{`):
			at += len(`\u{`)
			for at < len(text) && inName[text[at]] {
				at++
			}
			at = min(at+len("}"), len(text))
		case strings.HasPrefix(text[at:], `\u`):
			at += len(`\u`)
		case inName[text[at]], size > 1 && r != '\uFEFF' && r != utf8.RuneError && !unicode.In(r, unicode.Zs, unicode.Zl, unicode.Zp):
			at += size
		default:
			return at
		}
	}
	return at
}

func (l *Lexer) number(start int) {
	text, end := l.Text, start
	digits := func() {
		for end < len(text) && (text[end] >= '0' && text[end] <= '9' || text[end] == '_') {
			end++
		}
	}
	digits()
	isLegacyOctal := text[start] == '0' && end > start+1 && !strings.ContainsAny(text[start:end], "89")
	if end < len(text) && text[end] == '.' && !isLegacyOctal {
		end++
		digits()
	}
	if end+1 < len(text) && text[end]|0x20 == 'e' && (text[end+1] == '+' || text[end+1] == '-') {
		end += 2
	}
	// An exponent, a BigInt's n, or the rest after 0x, 0o or 0b.
	for end < len(text) && inName[text[end]] {
		end++
	}
	l.Kind, l.Start, l.End = Number, start, end
}

func (l *Lexer) other(at int) {
	text := l.Text
	l.Start = at
	switch c := text[at]; {
	case c == '"' || c == '\'':
		l.quoted(c)
	case c == '`':
		l.ReadTemplate()
	case c == '.' && at+1 < len(text) && text[at+1] >= '0' && text[at+1] <= '9':
		l.number(at)
	case c == '#' && nameEnd(text, at+1) > at+1:
		l.Kind, l.End = PrivateName, nameEnd(text, at+1)
	case (c == '\\' || c >= utf8.RuneSelf) && nameEnd(text, at) > at:
		l.word(at)
	default:
		kind, length := operator(text[at:])
		l.Kind, l.End = kind, at+length
	}
}

func (l *Lexer) quoted(quote byte) {
	text := l.Text
	for at := l.Start + 1; at < len(text); at++ {
		switch text[at] {
		case quote:
			l.Kind, l.End = String, at+1
			return
		case '\\':
			at++
			if strings.HasPrefix(text[at:], "\r\n") {
				at++
			}
		case '\n', '\r':
			l.Kind, l.End = Invalid, at
			return
		}
	}
	l.Kind, l.End = Invalid, len(text)
}

// ReadTemplate reads on from a backtick, or from the "}" that ends a substitution.
func (l *Lexer) ReadTemplate() {
	text := l.Text
	for at := l.Start + 1; at < len(text); at++ {
		switch text[at] {
		case '`':
			l.Kind, l.End = Template, at+1
			return
		case '\\':
			at++
		case '$':
			if strings.HasPrefix(text[at:], "${") {
				l.Kind, l.End = TemplateHead, at+2
				return
			}
		}
	}
	l.Kind, l.End = Invalid, len(text)
}

// ReadRegexp reads on from a "/" or a "/=".
func (l *Lexer) ReadRegexp() {
	text, inClass := l.Text, false
	for at := l.Start + 1; at < len(text) && text[at] != '\n' && text[at] != '\r'; at++ {
		switch c := text[at]; {
		case c == '\\':
			at++
		case c == '[' || c == ']':
			inClass = c == '['
		case c == '/' && !inClass:
			l.Kind, l.End = Regexp, nameEnd(text, at+1)
			return
		}
	}
	l.Kind = Invalid
}

// Problem says what is wrong with an Invalid token that is no stray character.
func (l *Lexer) Problem() string {
	switch token := l.Token(); {
	case l.Kind != Invalid:
	case token[0] == '"' || token[0] == '\'':
		return "Unterminated string literal"
	case token[0] == '`' || token[0] == '}':
		return "Unterminated template literal"
	case strings.HasPrefix(token, "/*"):
		return "Unterminated comment"
	case token[0] == '/':
		return "Unterminated regular expression"
	}
	return ""
}

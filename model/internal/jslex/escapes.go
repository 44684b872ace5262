package jslex

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Value is what a string, a template with no substitution, or a word stands for.
func (l *Lexer) Value() string {
	if l.Kind == String || l.Kind == Template {
		return Unescape(l.Text[l.Start+1 : l.End-1])
	}
	return Unescape(l.Token())
}

var escapes = map[rune]string{'n': "\n", 't': "\t", 'r': "\r", 'b': "\b", 'f': "\f", 'v': "\v", '\n': "", '\r': "", '\u2028': "", '\u2029': ""}

// Unescape decodes the inside of a string or a template.
func Unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	for {
		before, rest, _ := strings.Cut(text, `\`)
		out.WriteString(before)
		if rest == "" {
			return out.String()
		}
		code, after, isCode := numericEscape(rest)
		if !isCode {
			r, size := utf8.DecodeRuneInString(rest)
			meant, isSpecial := escapes[r]
			if !isSpecial {
				meant = rest[:size]
			}
			if strings.HasPrefix(rest, "\r\n") {
				size++
			}
			out.WriteString(meant)
			text = rest[size:]
			continue
		}
		if next, ok := strings.CutPrefix(after, `\`); ok && utf16.IsSurrogate(code) {
			if low, afterLow, _ := numericEscape(next); utf16.IsSurrogate(low) {
				code, after = utf16.DecodeRune(code, low), afterLow
			}
		}
		out.WriteRune(code)
		text = after
	}
}

// numericEscape reads what follows the backslash in \u{41}, \u0041, \x41 or \101.
func numericEscape(text string) (code rune, rest string, ok bool) {
	var digits string
	base := 16
	switch {
	case strings.HasPrefix(text, "u{"):
		digits, rest, _ = strings.Cut(text[2:], "}")
	case strings.HasPrefix(text, "u") && len(text) >= 5:
		digits, rest = text[1:5], text[5:]
	case strings.HasPrefix(text, "x") && len(text) >= 3:
		digits, rest = text[1:3], text[3:]
	default:
		head := text[:min(3, len(text))]
		length := len(head) - len(strings.TrimLeft(head, "01234567"))
		if length == 3 && text[0] > '3' {
			length = 2
		}
		digits, rest, base = text[:length], text[length:], 8
	}
	number, err := strconv.ParseUint(digits, base, 21)
	return rune(number), rest, err == nil
}

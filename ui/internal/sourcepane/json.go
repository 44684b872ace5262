package sourcepane

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// token colours the text from the end of the token before it.
type token struct {
	end int
	ink fyne.ThemeColorName
}

// jsonTokens colours JSON. It is no parser, since a malformed file must be shown too.
func jsonTokens(text string) []token {
	const punctuation = "{}[],: \t\r\n"
	var tokens []token
	for at := 0; at < len(text); {
		rest := text[at:]
		length, ink := len(rest)-len(strings.TrimLeft(rest, punctuation)), look.Muted
		switch {
		case length > 0:
		case rest[0] == '"':
			length, ink = stringLength(rest), look.String
			if strings.HasPrefix(strings.TrimLeft(rest[length:], " \t"), ":") {
				ink = look.Key
			}
		default:
			length, ink = strings.IndexAny(rest, punctuation+`"`), look.Literal
			if length < 0 {
				length = len(rest)
			}
		}
		at += length
		tokens = append(tokens, token{at, ink})
	}
	return tokens
}

// stringLength measures a quoted string, which ends with its line if it is never closed.
func stringLength(text string) int {
	for at := 1; at < len(text); at++ {
		switch text[at] {
		case '\\':
			at++
		case '"':
			return at + 1
		case '\n':
			return at
		}
	}
	return len(text)
}

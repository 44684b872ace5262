package sourcepane

import (
	"strings"

	"fyne.io/fyne/v2"
	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// mostColoured is enough for a configuration, and keeps a bundle from holding up a keystroke.
const mostColoured = 128 << 10

// scriptTokens colours JavaScript and TypeScript. What follows text that is no token keeps the plain colour.
func scriptTokens(text string) []token {
	var tokens []token
	lexer, last, at := js.NewLexer(parse.NewInputString(text)), js.OpenParenToken, 0
	for {
		kind, data := lexer.Next()
		if (kind == js.DivToken || kind == js.DivEqToken) && (js.IsOperator(last) || js.IsPunctuator(last)) &&
			last != js.CloseParenToken && last != js.CloseBracketToken && last != js.LtToken {
			kind, data = lexer.RegExp()
		}
		if kind == js.ErrorToken {
			return append(tokens, token{len(text), look.Ink})
		}
		at += len(data)
		if strings.TrimSpace(string(data)) != "" {
			last = kind
		}
		tokens = append(tokens, token{at, inkOf(kind, text[at:])})
	}
}

func inkOf(kind js.TokenType, rest string) fyne.ThemeColorName {
	switch {
	case (kind == js.StringToken || js.IsIdentifierName(kind)) && strings.HasPrefix(rest, ":"):
		return look.Key
	case kind == js.StringToken, kind == js.RegExpToken, kind >= js.TemplateToken && kind <= js.TemplateEndToken:
		return look.String
	case js.IsNumeric(kind), js.IsReservedWord(kind):
		return look.Literal
	case js.IsIdentifierName(kind):
		return look.Ink
	}
	return look.Muted
}

package script

import (
	"errors"
	"strings"

	"github.com/tdewolff/parse/v2/js"
)

// mostBrackets is how many may be open at once. esbuild recurses for each, and a stack that overflows ends the program.
const mostBrackets = 10_000

var errTooDeep = errors.New("its brackets are nested more than 10,000 levels deep, which is mapview's limit")

func isTooDeep(code string) bool {
	if strings.Count(code, "(")+strings.Count(code, "[")+strings.Count(code, "{") <= mostBrackets {
		return false
	}
	depth, deepest := 0, 0
	tokens(code, func(kind js.TokenType, _ string, _ int) {
		switch kind {
		case js.OpenParenToken, js.OpenBracketToken, js.OpenBraceToken, js.TemplateStartToken:
			depth++
			deepest = max(deepest, depth)
		case js.CloseParenToken, js.CloseBracketToken, js.CloseBraceToken, js.TemplateEndToken:
			depth = max(depth-1, 0)
		}
	})
	return deepest > mostBrackets
}

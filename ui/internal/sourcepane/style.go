package sourcepane

import (
	"regexp"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// styleToken has a group for each of styleInks. An address comes before a comment, since it may have two slashes.
var (
	styleToken = regexp.MustCompile(`("[^"\n]*"|'[^'\n]*'|url\([^"'()\n]*\))|(/\*(?s:.*?)\*/|//.*|[{};,])|(@[\w-]+)|([\w$-]+:\s)`)
	styleInks  = []fyne.ThemeColorName{look.String, look.Muted, look.Literal, look.Key}
)

// styleTokens colours CSS, Sass and Less.
func styleTokens(text string) (tokens []token) {
	for _, match := range styleToken.FindAllStringSubmatchIndex(text, -1) {
		for group, ink := range styleInks {
			if start, end := match[2*group+2], match[2*group+3]; start >= 0 {
				end = start + len(strings.TrimRight(text[start:end], " \t\r\n"))
				tokens = append(tokens, token{start, look.Ink}, token{end, ink})
			}
		}
	}
	return append(tokens, token{len(text), look.Ink})
}

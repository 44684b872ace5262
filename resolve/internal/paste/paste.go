// Package paste finds the specifier or the referrer in what someone typed or pasted.
package paste

import (
	"regexp"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/script"
)

// This is one line that a person pasted, often cut short, so a parser would refuse much of what is plainly meant.
var pastedStatement = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile("(?s)(?:^|[^\\w$.])(require(?:\\.resolve)?\\s*\\(|import(?:\\.meta\\.resolve)?\\s*\\(|import|from)\\s*(?:\"([^\"]*)\"|'([^']*)'|`([^`]*)`)")
})

// Import finds the specifier in a specifier, one in quotes, or a whole statement. The kind is empty unless a statement shows it.
func Import(text string) (specifier string, kind script.ImportKind) {
	text = strings.TrimSpace(text)
	if !strings.ContainsAny(text, "\"'`") {
		return text, ""
	}
	if parts := pastedStatement().FindStringSubmatch(text); parts != nil {
		switch {
		case strings.HasPrefix(parts[1], "require"):
			kind = script.Require
		case strings.HasSuffix(parts[1], "("):
			kind = script.Dynamic
		default:
			kind = script.Static
		}
		return parts[2] + parts[3] + parts[4], kind
	}
	if bare := strings.TrimRight(text, ";,"); len(bare) >= 2 && bare[0] == bare[len(bare)-1] && strings.ContainsAny(bare[:1], "\"'`") {
		return bare[1 : len(bare)-1], ""
	}
	return text, ""
}

// Referrer cleans a referrer that was pasted with quotes, with backslashes, or with ":line:column".
func Referrer(text string) string {
	text = strings.Trim(strings.TrimSpace(text), `"'`)
	for range 2 {
		bare := strings.TrimRight(text, "0123456789")
		// The port of a URL with no path is not a line.
		if bare == text || !strings.HasSuffix(bare, ":") || strings.Contains(bare, "://") && strings.Count(bare, "/") == 2 {
			break
		}
		text = strings.TrimSuffix(bare, ":")
	}
	if strings.HasPrefix(text, `\\`) {
		return text
	}
	return strings.ReplaceAll(text, `\`, "/")
}

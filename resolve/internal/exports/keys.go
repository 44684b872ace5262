package exports

import (
	"net/url"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
)

// The steps in capitals are those of https://nodejs.org/api/esm.html#resolution-algorithm-specification.

// MatchPattern matches a request against a key with one *, which must stand for at least one character.
// It is the test in PACKAGE_IMPORTS_EXPORTS_RESOLVE.
func MatchPattern(key, request string) (star string, ok bool) {
	before, after, isPattern := strings.Cut(key, "*")
	if !isPattern || len(request) < len(key) || strings.Contains(after, "*") ||
		!strings.HasPrefix(request, before) || !strings.HasSuffix(request, after) {
		return "", false
	}
	return request[len(before) : len(request)-len(after)], true
}

// IsMoreSpecific is PATTERN_KEY_COMPARE: the longer part before the * wins, and then the longer key.
func IsMoreSpecific(key, than string) bool {
	if a, b := strings.IndexByte(key, '*'), strings.IndexByte(than, '*'); a != b {
		return a > b
	}
	return len(key) > len(than)
}

// Conditions lists the ways through a target's conditions. A way has the keys that it passes, the outermost first, without "default".
func Conditions(value *jsondoc.Value) [][]string {
	var ways [][]string
	for i := range value.Items() {
		ways = append(ways, Conditions(&value.Items()[i].Value)...)
	}
	for i := range value.Members() {
		member := &value.Members()[i]
		inner := Conditions(&member.Value)
		if member.Key == "default" {
			ways = append(ways, inner...)
			continue
		}
		if len(inner) == 0 {
			inner = [][]string{nil}
		}
		for _, way := range inner {
			ways = append(ways, append([]string{member.Key}, way...))
		}
	}
	return ways
}

// ForbiddenSegment finds a ".", ".." or "node_modules" segment, however it is escaped or capitalised.
// It is the test in PACKAGE_TARGET_RESOLVE.
func ForbiddenSegment(text string) string {
	for segment := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '/' || r == '\\' }) {
		plain := segment
		if strings.Contains(segment, "%") {
			plain, _ = url.PathUnescape(segment)
		}
		if plain == "." || plain == ".." || len(plain) == len("node_modules") && strings.EqualFold(plain, "node_modules") {
			return segment
		}
	}
	return ""
}

// HasEmptySegment reports whether a path has two slashes in a row, or one at either end.
func HasEmptySegment(text string) bool {
	return strings.Contains("/"+strings.ReplaceAll(text, `\`, "/")+"/", "//")
}

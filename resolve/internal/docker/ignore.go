package docker

import (
	"path"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// Ignoring is the line of an ignore file that leaves a path out, which is from the file's folder. It is zero if none does.
// Docker's patterns start at the top. With anyDepth, one that has no slash matches in any folder, as git's does.
func Ignoring(text *source.File, name string, anyDepth bool) (at source.Span) {
	for own, line := range scripts.LinesOf(text) {
		pattern, keeps := strings.CutPrefix(strings.TrimSpace(line), "!")
		if pattern == "" || strings.HasPrefix(pattern, "#") {
			continue
		}
		if anyDepth && !strings.Contains(strings.TrimSuffix(pattern, "/"), "/") {
			pattern = "**/" + pattern
		}
		pattern = path.Join("/", pattern)
		switch name := path.Join("/", name); {
		case !doublestar.MatchUnvalidated(pattern, name) && !doublestar.MatchUnvalidated(pattern+"/**", name):
		case keeps:
			at = source.Span{}
		default:
			at = own
		}
	}
	return at
}

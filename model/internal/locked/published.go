package locked

import (
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// published is a folder with only what its "files" would put in a tarball: https://docs.npmjs.com/cli/configuring-npm/package-json#files.
func published(dir *tree.Node) (*tree.Node, error) {
	m, _ := manifest.In(dir)
	if m.Field("files") == nil {
		return dir, nil
	}
	patterns := slices.Concat(m.Field("files").Strings(), []string{"/package.json", m.Field("main").Str(), m.Field("bin").Str()})
	names, err := dir.Files(nil)
	files := pack.Files{}
	for _, name := range names {
		if isListed(patterns, name) {
			files[name] = dir.At(name).Bytes
		}
	}
	return files.Folder(), err
}

// isListed lets the last pattern decide that matches a file or a folder above it.
func isListed(patterns []string, name string) bool {
	for _, pattern := range slices.Backward(patterns) {
		glob, excludes := strings.CutPrefix(pattern, "!")
		glob = strings.TrimPrefix(path.Clean("/"+glob), "/")
		if excludes && !strings.Contains(pattern, "/") {
			glob = "**/" + glob
		}
		if pattern != "" && (glob == "" || doublestar.MatchUnvalidated(glob, name) || doublestar.MatchUnvalidated(glob+"/**", name)) {
			return !excludes
		}
	}
	return false
}

package workspace

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Root finds the root of the project that holds a folder, or returns nil. A folder with one of the markers,
// such as a lockfile, is a root; a package without one belongs to a workspace root above it that names it.
func Root(start *tree.Node, markers []string) *tree.Node {
	if outer, _, inside := strings.Cut(start.Path()+"/", "/node_modules/"); inside {
		start = start.At(tree.Rel(start.Path(), path.Clean("/"+outer)))
	}
	var nearest *tree.Node
	var packages []string
	for dir := start; ; dir = dir.Parent() {
		marked := HasAny(dir, markers)
		if marked && nearest == nil {
			return dir
		}
		if marked || IsPackage(dir) {
			// A root whose list of workspaces cannot be read is taken to have named the package, and so gets to tell its error.
			patterns, err := Declared(dir)
			isWorkspace := patterns.Matcher()
			if marked && err != nil || slices.ContainsFunc(packages, func(inner string) bool { return isWorkspace(tree.Rel(dir.Path(), inner)) }) {
				return dir
			}
			if nearest == nil || marked && isTypeMarker(nearest) {
				nearest = dir
			}
			if marked {
				return nearest
			}
			packages = append(packages, dir.Path())
		}
		if dir == dir.Parent() {
			return nearest
		}
	}
}

// isTypeMarker recognises a package.json such as dist/{"type":"module"}, which sets a format but starts no project.
func isTypeMarker(dir *tree.Node) bool {
	m, _ := manifest.Valid(dir)
	return m != nil && m.Name == "" && m.Field("dependencies") == nil && m.Field("devDependencies") == nil
}

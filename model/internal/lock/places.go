package lock

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
)

// Nearest finds what a name leads to from a place in a fixed layout, by the walk through node_modules.
func Nearest(byPlace map[string]*graph.Package, place, name string) *graph.Package {
	for ; place != "." && place != "/" && path.Base(place) != ".."; place = path.Dir(place) {
		if found := byPlace[place+"/node_modules/"+name]; found != nil {
			return found
		}
	}
	if place != "." {
		return nil
	}
	return byPlace["node_modules/"+name]
}

// NameAt is the name under which a package is installed at a place.
func NameAt(place string) string {
	if at := strings.LastIndex("/"+place, "/node_modules/"); at >= 0 {
		return place[at+len("node_modules/"):]
	}
	return path.Base(place)
}

// InNodeModules reports whether a place lies below a node_modules folder.
func InNodeModules(place string) bool { return tree.InNodeModules("/" + place) }

// IsInside reports whether a place is clean, and is the root or lies below it.
func IsInside(place string) bool {
	return place == path.Clean(place) && !path.IsAbs(place) && place != ".." && !strings.HasPrefix(place, "../") &&
		!strings.ContainsAny(place, "\\\x00")
}

// IsInstallable reports whether a name can be a package's folder in node_modules, where dot names are the tools' own.
func IsInstallable(name string) bool { return graph.IsName(name) && name[0] != '.' }

// IsSlot reports whether a place is a package's folder in one of the project's node_modules.
func IsSlot(place string) bool {
	return IsInside(place) && InNodeModules(place) && IsInstallable(NameAt(place))
}

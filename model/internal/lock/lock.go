// Package lock is the shape that the readers of all lockfile formats share. Each format has a package below this one,
// with one function: Read(lock.Input) (*lock.File, error).
package lock

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// The limits of a lockfile.
const (
	MaxSize     = 256 << 20
	MaxPackages = 200_000
)

// Input is a lockfile and the project around it.
type Input struct {
	Text *source.File
	// Root is the project's folder. Some formats leave the workspaces, or their names, to the manifests.
	Root *tree.Node
}

// File is what a lockfile says.
type File struct {
	// Version is the lockfile's own format version.
	Version string
	// Packages include the root, whose ID and Place are ".". Every local package has a Place.
	Packages []*graph.Package
	// FixesLayout reports that every package has a Place, as npm and Bun record it.
	FixesLayout bool
	// Links are the links of a fixed layout, by their place.
	Links map[string]*graph.Package
	// Warnings name what was not understood, and what the lockfile refers to but lacks.
	Warnings []error
}

// Warnf records something that the reader could not use.
func (f *File) Warnf(at source.Span, format string, args ...any) {
	f.Warnings = append(f.Warnings, at.Errorf(format, args...))
}

// CheckCount refuses a lockfile with too many packages.
func (in Input) CheckCount(packages int) error {
	if packages > MaxPackages {
		return in.Text.Errorf("more than 200,000 packages, which is mapview's limit")
	}
	return nil
}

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
func InNodeModules(place string) bool { return strings.Contains("/"+place, "/node_modules/") }

// IsGit reports whether a range or a resolved address names a git repository.
func IsGit(reference string) bool {
	for _, prefix := range []string{"git+", "git:", "git@", "ssh:", "github:", "gitlab:", "bitbucket:", "gist:"} {
		if strings.HasPrefix(reference, prefix) {
			return true
		}
	}
	address, _, _ := strings.Cut(reference, "#")
	return IsURL(address) && strings.HasSuffix(address, ".git")
}

// IsURL reports whether a range or a resolved address is a web address.
func IsURL(reference string) bool {
	return strings.HasPrefix(reference, "https://") || strings.HasPrefix(reference, "http://")
}

// Package lock is the shape that the readers of all lockfile formats share. Each format has a package below this one,
// with one function: Read(lock.Input) (*lock.File, error).
package lock

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/internal/workspace"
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
	// LacksPeers reports that only a package's own manifest tells which peers it has.
	LacksPeers bool
	// LacksPlatforms reports the same of the platforms that it is for.
	LacksPlatforms bool
	// Recorded is set if the workspaces' edges are the lockfile's copy of their manifests, which may since have changed.
	Recorded *Recorded
	// Stale has a sentence for each disagreement with the manifests that the reader itself came across.
	Stale []string
	// Warnings name what was not understood, and what the lockfile refers to but lacks.
	Warnings []error

	ids, foreign map[string]bool
}

// Recorded is what it takes to hold a lockfile's copy of the manifests against the manifests.
type Recorded struct {
	// Workspaces and Catalogs are those that the project declares today.
	Workspaces workspace.Patterns
	Catalogs   Catalogs
	// Rewrites reports whether the package manager changes a dependency before it records it. It may be nil.
	Rewrites func(name string) bool
}

// Stalef records a disagreement with the manifests.
func (f *File) Stalef(format string, args ...any) {
	f.Stale = append(f.Stale, fmt.Sprintf(format, args...))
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
	return IsURL(address) && strings.HasSuffix(address, ".git") || strings.HasPrefix(address, "https://codeload.github.com/")
}

// IsURL reports whether a range or a resolved address is a web address.
func IsURL(reference string) bool {
	return strings.HasPrefix(reference, "https://") || strings.HasPrefix(reference, "http://")
}

// IsArchive reports whether a local path names a tarball and not a folder.
func IsArchive(name string) bool {
	return strings.HasSuffix(name, ".tgz") || strings.HasSuffix(name, ".tar.gz") || strings.HasSuffix(name, ".tar")
}

// Catalogs are ranges by the name of their catalog, "default" for the unnamed one, and the name of their package.
type Catalogs map[[2]string]string

// Range replaces a "catalog:" reference with the range that it stands for, if that is known.
func (c Catalogs) Range(name, written string) string {
	if catalog, ok := strings.CutPrefix(written, "catalog:"); ok {
		return cmp.Or(c[[2]string{cmp.Or(strings.TrimSpace(catalog), "default"), name}], written)
	}
	return written
}

// CatalogsIn reads the catalogs of pnpm-workspace.yaml or .yarnrc.yml.
func CatalogsIn(settings *yamldoc.Value) Catalogs {
	catalogs := Catalogs{}
	for _, entry := range settings.Get("catalog").Members() {
		catalogs[[2]string{"default", entry.Key}] = entry.Str()
	}
	for _, catalog := range settings.Get("catalogs").Members() {
		for _, entry := range catalog.Members() {
			catalogs[[2]string{catalog.Key, entry.Key}] = entry.Str()
		}
	}
	return catalogs
}

// CutOff recognises a lockfile that was cut between two entries, which leaves its syntax whole: the entries are
// sorted, and all that is missing would come after the last. One missing entry alone could be a bad merge.
func (in Input) CutOff(last string, missing []string) error {
	if len(missing) == 0 || slices.Min(missing) < last || slices.Min(missing) == slices.Max(missing) && last != "" && strings.HasSuffix(in.Text.Text, "\n") {
		return nil
	}
	return in.End().Errorf("the file is cut off: it ends before the entry for %s", slices.Min(missing))
}

// End is the end of the lockfile's text.
func (in Input) End() source.Span {
	end := len(strings.TrimRight(in.Text.Text, "\r\n"))
	return source.Span{File: in.Text, Start: end, End: end}
}

package packages

import (
	"iter"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// NameIn is the package that a specifier names. It is empty for a path, and for what only an alias or a plugin could mean.
func NameIn(specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	if !graph.IsName(name) || strings.ContainsAny(name[:1], ".#/~$") || strings.HasPrefix(name, "@/") || strings.Contains(name, ":") {
		return ""
	}
	return name
}

// Manifests yields those from a folder up to the project's root.
func (f Finder) Manifests(dir string) iter.Seq[*manifest.Manifest] {
	return func(yield func(*manifest.Manifest) bool) {
		for at, folder := range f.project.Files.Upward(dir) {
			if !tree.Within(f.project.Root, at) {
				return
			}
			if m, _ := manifest.In(folder); m != nil && !yield(m) {
				return
			}
		}
	}
}

// Declarer is the nearest manifest above a folder that declares a package, or nil.
func (f Finder) Declarer(dir, name string) *manifest.Manifest {
	for m := range f.Manifests(dir) {
		if name != "" && m.Declaration(name) != nil {
			return m
		}
	}
	return nil
}

// Declared lists the packages that the manifests above a folder declare.
func (f Finder) Declared(dir string) (names []string) {
	for m := range f.Manifests(dir) {
		for _, field := range manifest.DependencyFields {
			names = append(names, m.Field(field).Keys()...)
		}
	}
	return names
}

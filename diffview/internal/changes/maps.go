package changes

import (
	"github.com/mapview-app/mapview/model/graph"
)

// ScopeChange is one scope of a map, with the rows that differ.
type ScopeChange struct {
	// Name is a workspace's folder, or a package's name and version.
	Name string
	// Old and New are the package on each side. Either may be nil.
	Old, New *graph.Package
	Rows     []Row
	// In is the folder of its project, if that is not the report's own.
	In string
}

// Row is one specifier that leads elsewhere.
type Row struct {
	Specifier string
	// Old and New name a package, its version and the file in it. One is empty if only the other side has the specifier.
	Old, New string
	// OldFails and NewFails report that the side has the specifier, but blocks it or fails on it.
	OldFails, NewFails bool
	// Unexamined reports that a side's files were not available, so that the row has the package alone, and stands for all its subpaths.
	Unexamined bool
}

// SurfaceKind is how what a package offers has changed.
type SurfaceKind string

// The kinds of change to a surface, the gravest first.
const (
	ESMOnly         SurfaceKind = "esm-only"
	ExportsAdded    SurfaceKind = "exports-added"
	SubpathsRemoved SurfaceKind = "subpaths-removed"
	Redirected      SurfaceKind = "redirected"
	ExportsRemoved  SurfaceKind = "exports-removed"
	SubpathsAdded   SurfaceKind = "subpaths-added"
)

// SurfaceChange is one way in which a package offers something else to whoever imports it.
type SurfaceChange struct {
	Package PackageChange
	Kind    SurfaceKind
	// Text completes a sentence about the package, and Items are the subpaths, files or redirections that it counts.
	Text  string
	Items []string
}

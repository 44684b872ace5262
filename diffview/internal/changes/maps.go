package changes

import (
	"slices"
	"strings"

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
	// IsUsed reports that a program imports the specifier in this scope.
	IsUsed bool
	// Programs lists those that ask. Only a row that is listed as used by them has it.
	Programs string

	condition string
}

// ConditionOf says which conditions or fields chose a used row's two targets, as in "main → import", if they differ.
func ConditionOf(r Row) string { return r.condition }

// WithCondition is the row with what ConditionOf says.
func WithCondition(r Row, condition string) Row {
	r.condition = condition
	return r
}

// IsOnlyVersion reports that both sides lead to the same file of the same package.
func IsOnlyVersion(r Row) bool { return withoutVersion(r.Old) == withoutVersion(r.New) }

// withoutVersion turns "a@1.0.0/b.js" into "a/b.js".
func withoutVersion(target string) string {
	choices := strings.Split(target, " or ")
	for i, choice := range choices {
		name, rest := graph.SplitLabel(choice)
		_, file, _ := strings.Cut(rest, "/")
		choices[i] = name + "/" + file
	}
	return strings.Join(slices.Compact(choices), " or ")
}

// IsOwnScope reports the scope of one of the project's own packages.
func IsOwnScope(s ScopeChange) bool {
	return s.New != nil && s.New.IsLocal() || s.Old != nil && s.Old.IsLocal()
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

	isOfImports bool
}

// OfImports marks a change as one to "imports", which only the package's own files use.
func OfImports(s SurfaceChange) SurfaceChange {
	s.isOfImports = true
	return s
}

// IsOwnSurface reports a change to what one of the project's own packages offers.
func IsOwnSurface(s SurfaceChange) bool { return s.Package.New.IsLocal() && s.Package.Old.IsLocal() }

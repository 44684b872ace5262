// Package changes is what a comparison finds, as data.
//
// diffview promises every exported field and method of these types. What only its own packages need is therefore a function.
package changes

import (
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// MapKind is one of the maps that mapview generates.
type MapKind string

// The maps.
const (
	Table      MapKind = "table"
	ImportMap  MapKind = "importmap"
	PackageMap MapKind = "packagemap"
)

// Version is a side once it is read.
type Version struct {
	Label    string
	Project  *model.Project
	Graph    *graph.Graph
	Resolver *resolve.Resolver
}

// Report is everything that differs between two versions, the most important first.
type Report struct {
	Old, New Version
	// Query has the profile, mode and conditions under which both were resolved.
	Query trace.Query
	// ByTool reports that the imports were not judged under Query's profile, but each under its own tool's.
	ByTool bool

	// Imports are those of the project's own ImportCount imports whose outcome changes, the gravest first.
	Imports     []ImportChange
	ImportCount int
	Surfaces    []SurfaceChange
	// Packages are sorted by name; Groups sorts them by cause.
	Packages []PackageChange
	// Scopes are the parts of the Map that differ, the workspaces' first.
	Scopes []ScopeChange
	Map    MapKind
	review Review

	// IsRewritten reports that a lockfile's text differs, whether or not that changes anything.
	IsRewritten bool
	// Notes are further changes, each in a sentence.
	Notes []string
	// In is the project's folder, if the one that was named is no project. Projects are the folders of the others that the report covers, from its root.
	In       string
	Projects []string
	// Unabridged has every rendering list what it would only count.
	Unabridged bool
	// ListsMap has it list the rows of the map that programs use, even those with only a new version, and all of a short map.
	ListsMap bool

	// Unexamined are the packages and files that could not be read, and UnexaminedImports those whose outcome
	// is unknown for that reason. They may hide further changes.
	Unexamined        []Unexamined
	UnexaminedImports []Use
}

// Review is the part of a report that only its renderings show.
type Review struct {
	// Used has the rows that a program really asks for and that lead to another file, each under that program's rules.
	Used []ScopeChange
	// Programs are those that load more or less of their dependencies.
	Programs []ProgramChange
	// Doubts are the imports that may fail, and did not before.
	Doubts []ImportDoubt
	// Accepted are the findings that mapview.toml accepts. No other list has them.
	Accepted []Accepted
	// Remedies are versions under which the broken imports work.
	Remedies []Remedy
	// IsTrial reports that the new side exists only in memory. Caveat, if set, says how the real one may differ.
	IsTrial bool
	Caveat  string
	// Checked and NotChecked say in a few words each what the verdict covers.
	Checked, NotChecked []string
	// IsPartlyAssumed reports that some imports were followed only as far as NotChecked says.
	IsPartlyAssumed bool
}

// ReviewOf is a report's Review, to read or to fill in.
func ReviewOf(r *Report) *Review { return &r.review }

// Unexamined is a package or a source file that was needed and could not be read.
type Unexamined struct {
	Package, Reason string
	// Fetchable reports that allowing downloads would get it.
	Fetchable bool
	// IsFile reports that Package is the path of a source file.
	IsFile bool
}

// IsEmpty reports that nothing differs and nothing went unexamined. In a trial something does differ, whatever comes of it.
func (r *Report) IsEmpty() bool {
	return r.findingCount()+len(r.review.Programs)+len(r.Unexamined)+len(r.review.Accepted) == 0 && !r.review.IsTrial
}

func (r *Report) findingCount() int {
	return len(r.Imports) + len(r.review.Doubts) + len(r.Surfaces) + len(r.Packages) + r.rowCount() + len(r.Notes)
}

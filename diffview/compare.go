// Package diffview compares two versions of a project, and renders what changed.
package diffview

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/profile"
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

// Options say how to compare. The zero value compares the tables under the new side's settings, and downloads nothing.
type Options struct {
	// Query has the profile and conditions for both sides, and the mode of the table. Under profile.Auto each import
	// is judged by its own tool, and the table has the project's default.
	Query trace.Query
	Map   MapKind
	Fetch *model.Downloads
}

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

	// Unexamined are the packages and files that could not be read, and UnexaminedImports those whose outcome
	// is unknown for that reason. They may hide further changes.
	Unexamined        []Unexamined
	UnexaminedImports []Use
}

// Unexamined is a package or a source file that was needed and could not be read.
type Unexamined struct {
	Package, Reason string
	// Fetchable reports that allowing downloads would get it.
	Fetchable bool
	// IsFile reports that Package is the path of a source file.
	IsFile bool
}

type comparison struct {
	*Report
	ctx  context.Context
	gaps gaps
	// patches has the text of each patched package's patch, since its file may change and keep its name.
	patches map[*graph.Package]string
}

// Compare reads both sides as their lockfiles describe them, and finds what differs.
// Either side's installed packages lend their files to the other.
func Compare(ctx context.Context, before, after Side, options Options) (*Report, error) {
	r := &Report{Map: cmp.Or(options.Map, Table)}
	var group errgroup.Group
	group.Go(func() error { return r.Old.open(before, after, options.Fetch) })
	errAfter := r.New.open(after, before, options.Fetch)
	if err := cmp.Or(group.Wait(), errAfter); err != nil {
		return nil, err
	}
	if err := r.checkComparable(before, after); err != nil {
		return nil, err
	}
	if err := r.settle(options.Query); err != nil {
		return nil, err
	}
	c := &comparison{Report: r, ctx: ctx, gaps: gaps{root: r.New.Project.Root}}
	if r.New.Project.ImportMap != "" {
		return r, c.compareImportMaps()
	}
	c.readPatches()
	pairs := pairUp(r.Old.Graph, r.New.Graph)
	c.comparePackages(pairs)
	c.compareScopes(pairs)
	if r.New.Project.PackageMap == "" && r.Old.Project.PackageMap == "" {
		c.compareImports()
		c.compareSurfaces(pairs)
	}
	c.noteUnread()
	r.Unexamined = c.gaps.sorted()
	return r, ctx.Err()
}

// settle gives both sides the new one's settings, so that only the packages and the sources differ.
func (r *Report) settle(q trace.Query) error {
	switch before, after := r.Old.Project, r.New.Project; {
	case (before.ImportMap == "") != (after.ImportMap == ""):
		return errors.New("an import map or a page can be compared only with another")
	case after.ImportMap != "":
		r.Map = ImportMap
	case before.PackageMap != "" || after.PackageMap != "":
		r.Map = PackageMap
	}
	if r.ByTool = q.Profile == profile.Auto; r.ByTool {
		q.Profile = ""
	}
	defaultProfile, _ := r.New.Resolver.DefaultProfile()
	q.Profile, q.Mode = cmp.Or(q.Profile, defaultProfile), cmp.Or(q.Mode, trace.Import)
	if q.Conditions == nil {
		q.Conditions = append([]string{}, r.New.Project.Config.Conditions...)
	}
	r.Query = q
	return r.New.Resolver.Check(q)
}

// mapQuery has the rules of the map that is compared.
func (r *Report) mapQuery() trace.Query {
	if r.Map == ImportMap {
		return trace.Query{Profile: profile.Unbundled, Mode: trace.Import, Conditions: r.Query.Conditions}
	}
	return r.Query
}

func (v *Version) open(side, other Side, fetch *model.Downloads) (err error) {
	v.Label = side.Label
	options := model.Options{Locked: true, Lockfile: side.Lockfile, Fetch: fetch, Lenders: []model.Folder{other.Folder}}
	if v.Project, err = options.Open(side.Tree, side.Path); err == nil {
		v.Graph, err = v.Project.Layout()
	}
	if err == nil {
		v.Resolver, err = resolve.New(v.Project)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", side.Label, err)
	}
	return nil
}

// IsEmpty reports that nothing differs and nothing went unexamined.
func (r *Report) IsEmpty() bool {
	return len(r.Imports)+len(r.Surfaces)+len(r.Packages)+len(r.Scopes)+len(r.Unexamined) == 0
}

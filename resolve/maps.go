package resolve

import (
	"context"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/resolve/internal/browsermap"
	"github.com/mapview-app/mapview/resolve/internal/nodemap"
	"github.com/mapview-app/mapview/resolve/internal/table"
	"github.com/mapview-app/mapview/resolve/trace"
)

type (
	// Table is all of a project's resolution: for each package, what it can import and where that leads.
	Table = table.Table
	// Scope is the part of a Table that holds inside one package.
	Scope = table.Scope
	// Entry is one row of a Scope.
	Entry = table.Entry
	// Origin says which scope an Entry comes from.
	Origin = table.Origin

	// Surface is what a package offers to whoever imports it: a table of subpath by condition.
	Surface = table.Surface
	// SurfaceColumn is a mode, with one further condition or none.
	SurfaceColumn = table.SurfaceColumn
	// SurfaceRow is one subpath, with a cell for each column.
	SurfaceRow = table.SurfaceRow
	// SurfaceCell is a query and the file in the package that it leads to.
	SurfaceCell = table.SurfaceCell

	// Generated is an import map for a project, with what it cannot cover.
	Generated = browsermap.Generated
	// Unloadable is a package that an import map names, but that a browser cannot load.
	Unloadable = browsermap.Unloadable

	// PackageMap is a Node package map, in the form that encodes as its JSON.
	PackageMap = nodemap.PackageMap
	// MappedPackage is one package of a PackageMap.
	MappedPackage = nodemap.MappedPackage
)

// The origins of an Entry.
const (
	Own       = table.Own
	Inherited = table.Inherited
	Shadowing = table.Shadowing
)

// Table resolves the scope of every package under the query's profile, mode and conditions. The mode defaults to import.
func (r *Resolver) Table(q trace.Query) (*Table, error) {
	return r.TableContext(context.Background(), q)
}

// TableContext is Table that can be cancelled.
func (r *Resolver) TableContext(ctx context.Context, q trace.Query) (*Table, error) {
	return table.Of(ctx, r.engine(), q)
}

// Scope resolves what one package can import. It is empty for a package that is not installed.
func (r *Resolver) Scope(p *graph.Package, q trace.Query) Scope {
	return table.ScopeOf(r.engine(), p, q)
}

// OwnEntries are the rows of a package's scope that its own manifest gives: its "#" imports and its exports.
func (r *Resolver) OwnEntries(p *graph.Package, q trace.Query) ([]Entry, error) {
	return table.OwnEntries(r.engine(), p, q)
}

// EdgeEntries are the rows that one dependency adds to its dependent's scope.
func (r *Resolver) EdgeEntries(edge *graph.Edge, q trace.Query) []Entry {
	return table.EdgeEntries(r.engine(), edge, q)
}

// Surface resolves each subpath of an installed package under both modes, and under import with each of the conditions.
func (r *Resolver) Surface(p *graph.Package, q trace.Query, conditions []string) (*Surface, error) {
	return table.SurfaceOf(r.engine(), p, q, conditions)
}

// ConditionsOf lists the conditions that a package's "exports" names, besides the modes, "default" and "types".
func (r *Resolver) ConditionsOf(p *graph.Package) []string { return table.ConditionsOf(r.engine(), p) }

// Into is the query for a subpath of a package, as one of its dependents would write it, or else the package itself.
func Into(p *graph.Package, subpath string, q trace.Query) trace.Query {
	return table.Into(p, subpath, q)
}

// ImportMap reads the import map that a query names, or that the project is.
func (r *Resolver) ImportMap(q trace.Query) (*importmap.Map, error) { return r.engine().ImportMap(q) }

// GenerateImportMap makes the map that serves the project's packages to a browser when its root is served at the query's BaseURL, or at "/".
func (r *Resolver) GenerateImportMap(q trace.Query) (*Generated, error) {
	return r.GenerateImportMapContext(context.Background(), q)
}

// GenerateImportMapContext is GenerateImportMap that can be cancelled.
func (r *Resolver) GenerateImportMapContext(ctx context.Context, q trace.Query) (*Generated, error) {
	return browsermap.Generate(ctx, r.engine(), q)
}

// GenerateImportMapFor makes the map that has only what some entries reach. Each is the absolute path of a script or an HTML page.
func (r *Resolver) GenerateImportMapFor(ctx context.Context, q trace.Query, entries []string) (*Generated, error) {
	return browsermap.GenerateFor(ctx, r.engine(), q, entries)
}

// Unloadable finds the packages of a generated map whose entry point a browser cannot load as it is.
func (r *Resolver) Unloadable(g *Generated) []Unloadable {
	list, _ := r.UnloadableContext(context.Background(), g) // It fails only when cancelled.
	return list
}

// UnloadableContext is Unloadable that can be cancelled.
func (r *Resolver) UnloadableContext(ctx context.Context, g *Generated) ([]Unloadable, error) {
	return browsermap.FindUnloadable(ctx, r.engine(), g)
}

// PackageMap generates the map under which each package sees itself and what it declares, for a file in dir.
func (r *Resolver) PackageMap(dir string) (*PackageMap, error) {
	return nodemap.Generate(r.Project(), dir)
}

// MappedID is a package's ID in a generated package map.
func MappedID(g *graph.Graph, p *graph.Package) string { return nodemap.MappedID(g, p) }

// Declared lays out the "exports" or the "imports" of two versions of a manifest, with the same rows and columns. It looks for no file.
func (r *Resolver) Declared(before, after *manifest.Manifest, field string) (was, is *Surface) {
	return table.Declared(r.engine(), before, after, field)
}

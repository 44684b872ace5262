// Package table lists what each package can import and what it offers, with where each specifier leads.
package table

import (
	"cmp"
	"context"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Table is all of a project's resolution: for each package, what it can import and where that leads.
type Table struct {
	// Query has the profile, mode and conditions under which the table holds.
	Query trace.Query
	// Scopes are sorted by folder.
	Scopes []Scope
}

// Scope is the part of the table that holds inside one package.
type Scope struct {
	Package *graph.Package
	// Prefix is where the scope holds: a folder relative to the root with a final slash, or an import map's URL.
	// From is a referrer that lies there.
	Prefix, From string
	// Entries are sorted by specifier: the package's own "#" imports and exports, and what each declared dependency offers.
	Entries []Entry
	// Unexamined is set if the package's own manifest could not be read, so that its own entries are missing.
	Unexamined error
}

// Entry is one row of a scope. A * in the specifier stands for the same text as the * in the result.
type Entry struct {
	Specifier string
	trace.Result
	// Edge is the dependency that the row belongs to. It is nil for the package's own rows.
	Edge   *graph.Edge
	Origin Origin
}

// Origin says which scope an entry comes from. Its value is the word to show.
type Origin string

// The origins.
const (
	// Own entries come from the package's manifest, or from a node_modules folder that serves it alone.
	Own Origin = "own"
	// Inherited entries come from a node_modules folder further out.
	Inherited Origin = "inherited"
	// Shadowing entries are the package's own, and hide another copy further out.
	Shadowing Origin = "shadows"
)

// Of resolves the scope of every package under the query's profile, mode and conditions. The mode defaults to import.
func Of(ctx context.Context, r *engine.Resolver, q trace.Query) (*Table, error) {
	q.Mode = cmp.Or(q.Mode, trace.Import)
	var state run.Run
	if err := r.Start(&state, q); err != nil {
		return nil, err
	}
	if state.ImportMap != "" {
		return mapTable(r, state.Query)
	}
	g, err := r.Project().Layout()
	if err != nil {
		return nil, err
	}
	table := &Table{Query: state.Query}
	if q.Profile == profile.Auto {
		// Each scope has a tool of its own.
		table.Query.Profile = q.Profile
	}
	placed := slices.DeleteFunc(slices.Clone(g.Packages), func(p *graph.Package) bool { return p.Dir == "" })
	slices.SortFunc(placed, func(a, b *graph.Package) int { return strings.Compare(a.Dir, b.Dir) })
	table.Scopes, err = parallel.MapUntil(ctx, placed, func(p *graph.Package) Scope { return ScopeOf(r, p, q) })
	if err != nil {
		return nil, err
	}
	return table, nil
}

// ScopeOf resolves what one package can import. It is empty for a package that is not installed.
func ScopeOf(r *engine.Resolver, p *graph.Package, q trace.Query) Scope {
	if r.Project().ImportMap != "" {
		return mapScope(r, p, q)
	}
	scope := Scope{Package: p, Prefix: tree.Rel(r.Project().Root, p.Dir) + "/", From: p.Dir + "/"}
	scope.Entries, scope.Unexamined = OwnEntries(r, p, q)
	for i := range p.Edges {
		scope.Entries = append(scope.Entries, EdgeEntries(r, &p.Edges[i], q)...)
	}
	slices.SortStableFunc(scope.Entries, func(a, b Entry) int { return strings.Compare(a.Specifier, b.Specifier) })
	scope.Entries = slices.CompactFunc(scope.Entries, func(a, b Entry) bool { return a.Specifier == b.Specifier })
	return scope
}

// OwnEntries are the rows of a package's scope that its own manifest gives: its "#" imports and its exports.
func OwnEntries(r *engine.Resolver, p *graph.Package, q trace.Query) ([]Entry, error) {
	if p.Dir == "" {
		return nil, nil
	}
	m, err := manifest.Valid(r.Project().Files.At(p.Dir))
	list := m.Field("imports").Keys()
	if state := historical(r, q); state != nil {
		list = proposal.Own(state, m)
	} else if m != nil && m.Name != "" && m.Field("exports").Kind() > jsondoc.Number {
		list = append(list, specifiers.Offered(m.Name, m)...)
	}
	return entriesFrom(r, p.Dir, q, list, Entry{Origin: Own}), err
}

// EdgeEntries are the rows that one dependency adds to its dependent's scope.
func EdgeEntries(r *engine.Resolver, edge *graph.Edge, q trace.Query) []Entry {
	if edge.From.Dir == "" || !isExpected(edge) {
		return nil
	}
	return entriesFrom(r, edge.From.Dir, q, offeredBy(r, edge, q), Entry{Edge: edge, Origin: origin(r, edge.From, edge.Name)})
}

// Entries resolves specifiers, which may be patterns, from a folder.
func Entries(r *engine.Resolver, from string, q trace.Query, list []string) []Entry {
	return entriesFrom(r, from, q, list, Entry{})
}

func entriesFrom(r *engine.Resolver, from string, q trace.Query, list []string, row Entry) []Entry {
	q.From, q.Mode = from+"/", cmp.Or(q.Mode, trace.Import)
	var start run.Run
	err := r.Start(&start, q)
	entries := make([]Entry, len(list))
	for i, specifier := range list {
		state := start
		state.Specifier, state.Wildcard, row.Specifier = specifier, true, specifier
		if err != nil {
			row.Result = engine.BadQuery(err)
		} else {
			row.Result = dispatch.Answer(&state)
		}
		entries[i] = row
	}
	return entries
}

// isExpected leaves out the dependencies whose absence is no fault, and those that are not in node_modules at all.
func isExpected(edge *graph.Edge) bool {
	if edge.To != nil && (edge.To.Source == graph.JSR || edge.To.Source == graph.Remote) {
		return false
	}
	return edge.To != nil && edge.To.Dir != "" || edge.Kind == graph.Prod || edge.Kind == graph.Dev
}

// offeredBy is the bare name alone if the dependency's manifest is not available, so that one row says why.
func offeredBy(r *engine.Resolver, edge *graph.Edge, q trace.Query) []string {
	if edge.To != nil && edge.To.Dir != "" {
		if m, err := manifest.In(r.Project().Files.At(edge.To.Dir)); err == nil {
			return specifiers.OfferedUnder(historical(r, q), edge.Name, m)
		}
	}
	return []string{edge.Name}
}

// historical is a run under the query's profile if that is a proposal, whose manifests have keys of their own. Otherwise it is nil.
func historical(r *engine.Resolver, q trace.Query) *run.Run {
	fallback, _ := r.DefaultProfile()
	if rules, err := r.Profile(cmp.Or(q.Profile, fallback)); err == nil && rules.Historical {
		return &run.Run{Rules: rules}
	}
	return nil
}

func origin(r *engine.Resolver, p *graph.Package, name string) Origin {
	copies := r.Packages().Copies(p.Dir, name)
	// In a store such as pnpm's, a package's own dependencies are the links beside it.
	slot := strings.TrimSuffix(p.Dir, "/node_modules/"+p.Name)
	inStore := slot != p.Dir && strings.HasPrefix(path.Base(tree.Parent(slot)), ".")
	if len(copies) > 0 && copies[0].Above != p.Dir && (!inStore || copies[0].Above != slot) {
		return Inherited
	}
	if slices.ContainsFunc(copies, func(h packages.Copy) bool { return h.Dir != copies[0].Dir }) {
		return Shadowing
	}
	return Own
}

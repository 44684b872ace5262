package resolve

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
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

// Table resolves the scope of every package under the query's profile, mode and conditions. The mode defaults to import.
func (r *Resolver) Table(q trace.Query) (*Table, error) {
	q.Mode = cmp.Or(q.Mode, trace.Import)
	var state run.Run
	if err := r.start(&state, q); err != nil {
		return nil, err
	}
	if state.ImportMap != "" {
		return r.mapTable(state.Query)
	}
	g, err := r.project.Layout()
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
	table.Scopes = parallel.Map(placed, func(p *graph.Package) Scope { return r.Scope(p, q) })
	return table, nil
}

// Scope resolves what one package can import. It is empty for a package that is not installed.
func (r *Resolver) Scope(p *graph.Package, q trace.Query) Scope {
	if r.project.ImportMap != "" {
		return r.mapScope(p, q)
	}
	scope := Scope{Package: p, Prefix: tree.Rel(r.project.Root, p.Dir) + "/", From: p.Dir + "/"}
	scope.Entries, scope.Unexamined = r.OwnEntries(p, q)
	for i := range p.Edges {
		scope.Entries = append(scope.Entries, r.EdgeEntries(&p.Edges[i], q)...)
	}
	slices.SortStableFunc(scope.Entries, func(a, b Entry) int { return strings.Compare(a.Specifier, b.Specifier) })
	scope.Entries = slices.CompactFunc(scope.Entries, func(a, b Entry) bool { return a.Specifier == b.Specifier })
	return scope
}

// OwnEntries are the rows of a package's scope that its own manifest gives: its "#" imports and its exports.
func (r *Resolver) OwnEntries(p *graph.Package, q trace.Query) ([]Entry, error) {
	if p.Dir == "" {
		return nil, nil
	}
	m, err := manifest.Valid(r.project.Files.At(p.Dir))
	specifiers := m.Field("imports").Keys()
	if state := r.historical(q); state != nil {
		specifiers = proposal.Own(state, m)
	} else if m != nil && m.Name != "" && m.Field("exports").Kind() > jsondoc.Number {
		specifiers = append(specifiers, offered(m.Name, m)...)
	}
	return r.entries(p.Dir, q, specifiers, Entry{Origin: Own}), err
}

// EdgeEntries are the rows that one dependency adds to its dependent's scope.
func (r *Resolver) EdgeEntries(edge *graph.Edge, q trace.Query) []Entry {
	if edge.From.Dir == "" || !isExpected(edge) {
		return nil
	}
	return r.entries(edge.From.Dir, q, r.offeredBy(edge, q), Entry{Edge: edge, Origin: r.origin(edge.From, edge.Name)})
}

func (r *Resolver) entries(from string, q trace.Query, specifiers []string, row Entry) []Entry {
	q.From, q.Mode = from+"/", cmp.Or(q.Mode, trace.Import)
	var start run.Run
	err := r.start(&start, q)
	entries := make([]Entry, len(specifiers))
	for i, specifier := range specifiers {
		state := start
		state.Specifier, state.Wildcard, row.Specifier = specifier, true, specifier
		if err != nil {
			row.Result = BadQuery(err)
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

// offeredBy is the bare name alone if the dependency's manifest is not at hand, so that one row says why.
func (r *Resolver) offeredBy(edge *graph.Edge, q trace.Query) []string {
	if edge.To != nil && edge.To.Dir != "" {
		if m, err := manifest.In(r.project.Files.At(edge.To.Dir)); err == nil {
			return offeredUnder(r.historical(q), edge.Name, m)
		}
	}
	return []string{edge.Name}
}

// historical is a run under the query's profile if that is a proposal, whose manifests have keys of their own. Otherwise it is nil.
func (r *Resolver) historical(q trace.Query) *run.Run {
	if rules, err := r.Profile(cmp.Or(q.Profile, r.profile)); err == nil && rules.Historical {
		return &run.Run{Rules: rules}
	}
	return nil
}

// offeredUnder is offered for a run, which may be nil.
func offeredUnder(state *run.Run, name string, m *manifest.Manifest) []string {
	if state != nil && state.Rules.Historical {
		return proposal.Offered(state, name, m)
	}
	return offered(name, m)
}

// offered lists the specifiers that a package answers to under a name, with patterns as they are written.
func offered(name string, m *manifest.Manifest) []string {
	exports := m.Field("exports")
	if exports.Kind() <= jsondoc.Number {
		return []string{name, name + "/*"}
	}
	var specifiers []string
	for _, key := range exports.Keys() {
		if key == "." || strings.HasPrefix(key, "./") && !strings.HasSuffix(key, "/") {
			specifiers = append(specifiers, name+key[1:])
		}
	}
	if len(specifiers) == 0 {
		return []string{name}
	}
	return specifiers
}

func (r *Resolver) origin(p *graph.Package, name string) Origin {
	holders := r.holders(p.Dir, name)
	// In a store such as pnpm's, a package's own dependencies are the links beside it.
	slot := strings.TrimSuffix(p.Dir, "/node_modules/"+p.Name)
	inStore := slot != p.Dir && strings.HasPrefix(path.Base(tree.Parent(slot)), ".")
	if len(holders) > 0 && holders[0].above != p.Dir && (!inStore || holders[0].above != slot) {
		return Inherited
	}
	if slices.ContainsFunc(holders, func(h holder) bool { return h.copy != holders[0].copy }) {
		return Shadowing
	}
	return Own
}

// holder is a folder whose node_modules has a copy of a package.
type holder struct {
	above string
	copy  *tree.Node
}

// holders lists the copies of a package that lie on the way up from dir, nearest first.
func (r *Resolver) holders(dir, name string) []holder {
	var found []holder
	for at := range tree.Upward(dir) {
		if pkg := r.project.Files.At(at).At("node_modules").At(name); pkg.IsDir() {
			found = append(found, holder{above: at, copy: pkg})
		}
	}
	return found
}

package resolve

import (
	"maps"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/resolve/internal/browser"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// ImportMap reads the import map that a query names, or that the project is.
func (r *Resolver) ImportMap(q trace.Query) (*importmap.Map, error) {
	var state run.Run
	if err := r.start(&state, q); err != nil {
		return nil, err
	}
	site, err := siteOf(&state)
	return site.Map, err
}

// siteOf has the run's map as an import map, whichever design it is written in.
func siteOf(state *run.Run) (site browser.Site, err error) {
	if !state.Rules.ReadsMap {
		return browser.SiteOf(state)
	}
	converted, err := proposal.AsImportMap(state)
	if err != nil {
		return site, err
	}
	site, err = browser.Around(state)
	site.Map = converted
	return site, err
}

// mapTable is the table of an import map: each scope with its own entries and those that it inherits.
func (r *Resolver) mapTable(q trace.Query) (*Table, error) {
	m, err := r.ImportMap(q)
	if err != nil {
		return nil, err
	}
	table := &Table{Query: q}
	for _, p := range m.Graph(r.project.Name).Workspaces() {
		table.Scopes = append(table.Scopes, r.mapScope(p, q))
	}
	return table, nil
}

// mapScope is what a module at one URL of an import map's graph can import.
func (r *Resolver) mapScope(p *graph.Package, q trace.Query) Scope {
	m, err := r.ImportMap(q)
	if err != nil {
		return Scope{Package: p, Unexamined: err}
	}
	scope := Scope{Package: p, Prefix: p.Resolved, From: p.Resolved}
	byKey := map[string]Entry{}
	covering := m.Covering(p.Resolved)
	for depth, outer := range slices.Backward(covering) {
		for key, mapped := range outer.Entries {
			entry := Entry{Specifier: key, Result: trace.Result{URL: mapped.Address}, Origin: Own}
			if _, hides := byKey[key]; depth > 0 || outer == m.Imports && p.ID != "." {
				entry.Origin = Inherited
			} else if hides {
				entry.Origin = Shadowing
			}
			if mapped.Address == "" {
				entry.Failure = &trace.Failure{Code: "TypeError", Cause: trace.Excluded, Span: mapped.At, Message: "The key blocks: " + mapped.Blocked}
			}
			byKey[key] = entry
		}
	}
	for _, key := range slices.Sorted(maps.Keys(byKey)) {
		scope.Entries = append(scope.Entries, byKey[key])
	}
	return scope
}

package table

import (
	"maps"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mapTable is the table of an import map: each scope with its own entries and those that it inherits.
func mapTable(r *engine.Resolver, q trace.Query) (*Table, error) {
	m, err := r.ImportMap(q)
	if err != nil {
		return nil, err
	}
	table := &Table{Query: q}
	for _, p := range m.Graph(r.Project().Name).Workspaces() {
		table.Scopes = append(table.Scopes, mapScope(r, p, q))
	}
	return table, nil
}

// mapScope is what a module at one URL of an import map's graph can import.
func mapScope(r *engine.Resolver, p *graph.Package, q trace.Query) Scope {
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

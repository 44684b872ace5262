package pnpm

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
)

// checkLastEntry finds a cut between the lines of the last entry in version 5 or 6. That entry ends with "dev", unless both
// kinds of dependency lead to it; and pnpm keeps no package that nothing depends on.
func (r *reader) checkLastEntry(key string) error {
	entries := r.doc.Get("packages").Members()
	if r.major == "9" || len(entries) < 2 || len(r.missing) > 0 || entries[len(entries)-1].Get("dev") != nil ||
		!slices.ContainsFunc(entries, func(entry yamldoc.Value) bool { return entry.Get("dev") != nil }) {
		return nil
	}
	direct := map[*graph.Edge]bool{}
	for _, p := range r.file.Packages {
		for i := 0; p.Source == graph.Workspace && i < len(p.Edges); i++ {
			direct[&p.Edges[i]] = p.Edges[i].Kind != graph.Peer
		}
	}
	through := func(isDev bool) map[*graph.Package]bool {
		return r.file.Reached(func(edge *graph.Edge) bool { return !direct[edge] || isDev == (edge.Kind == graph.Dev) })
	}
	inDev, inProd := through(true), through(false)
	isUnused := func(p *graph.Package) bool { return !inDev[p] && !inProd[p] && p.Source == graph.Registry }
	if last := r.byKey[key]; inDev[last] != inProd[last] || slices.ContainsFunc(r.file.Packages, isUnused) {
		return r.in.EndsBefore("the rest of the entry for " + key)
	}
	return nil
}

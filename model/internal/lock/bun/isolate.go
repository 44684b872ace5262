package bun

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
)

// isolate turns the hoisted tree into one package for each resolution and set of peers.
func (r *reader) isolate() {
	r.file.FixesLayout, r.file.Links = false, nil
	type resolution struct{ label, resolved string }
	first := map[resolution]*graph.Package{}
	kept := map[*graph.Package]*graph.Package{nil: nil}
	for _, p := range r.file.Packages {
		kept[p] = p
		if lock.StaysInPlace(p) {
			continue
		}
		p.ID, p.Place = "", lock.CopiedFrom(p)
		if key := (resolution{p.Label(), p.Resolved}); first[key] == nil {
			first[key] = p
		} else {
			kept[p], first[key].Bundled = first[key], first[key].Bundled && p.Bundled
		}
	}
	r.file.Packages = slices.DeleteFunc(r.file.Packages, func(p *graph.Package) bool { return kept[p] != p })
	for _, p := range r.file.Packages {
		for i := range p.Edges {
			p.Edges[i].To = kept[p.Edges[i].To]
		}
	}
	r.file.SplitByPeers(r.in, false)
}

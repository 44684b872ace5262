package lock

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// Isolate turns a hoisted tree into one package for each resolution and set of peers.
func (f *File) Isolate(in Input) {
	f.FixesLayout, f.Links = false, nil
	type resolution struct{ label, resolved string }
	first := map[resolution]*graph.Package{}
	kept := map[*graph.Package]*graph.Package{nil: nil}
	for _, p := range f.Packages {
		kept[p] = p
		if StaysInPlace(p) {
			continue
		}
		p.ID, p.Place = "", CopiedFrom(p)
		if key := (resolution{p.Label(), p.Resolved}); first[key] == nil {
			first[key] = p
		} else {
			kept[p], first[key].Bundled = first[key], first[key].Bundled && p.Bundled
		}
	}
	f.Packages = slices.DeleteFunc(f.Packages, func(p *graph.Package) bool { return kept[p] != p })
	for _, p := range f.Packages {
		for i := range p.Edges {
			p.Edges[i].To = kept[p.Edges[i].To]
		}
	}
	f.SplitByPeers(in, false)
}

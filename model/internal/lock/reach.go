package lock

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// Reached is the set of packages that the workspaces lead to through the edges that follow accepts.
func (f *File) Reached(follow func(*graph.Edge) bool) map[*graph.Package]bool {
	reached := make(map[*graph.Package]bool, len(f.Packages))
	queue := slices.DeleteFunc(slices.Clone(f.Packages), func(p *graph.Package) bool { return p.Source != graph.Workspace })
	for _, p := range queue {
		reached[p] = true
	}
	for i := 0; i < len(queue); i++ {
		for j := range queue[i].Edges {
			if edge := &queue[i].Edges[j]; edge.To != nil && !reached[edge.To] && follow(edge) {
				reached[edge.To], queue = true, append(queue, edge.To)
			}
		}
	}
	return reached
}

// MarkOptional marks the packages that only optional dependencies lead to, for a format that does not record it.
func (f *File) MarkOptional() {
	used := f.Reached(func(*graph.Edge) bool { return true })
	required := f.Reached(func(edge *graph.Edge) bool { return edge.Kind != graph.Optional })
	for _, p := range f.Packages {
		p.Optional = cmp.Or(p.Optional, used[p] && !required[p])
	}
}

// Package weight says what some packages bring into a project. A card and the list beside it both ask here, so they agree.
package weight

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// Weight is all that some packages bring, themselves included.
type Weight struct {
	// Only are those that nothing else brings, and Shared the rest. Each has the nearest first.
	Only, Shared []*graph.Package
	// Duplicated are those of both lists of which the graph has another copy.
	Duplicated []*graph.Package
}

// Brings reports that a dependency comes along with its dependent. A peer does only if nothing else supplies it.
func Brings(edge *graph.Edge) bool {
	if edge.To == nil || edge.Kind == graph.Dev {
		return false
	}
	supplies := func(other *graph.Edge) bool { return other.Kind != graph.Peer }
	return edge.Kind != graph.Peer || !slices.ContainsFunc(edge.To.Dependents, supplies)
}

// keeps is Brings for the project as a whole, which also installs what its workspaces need for development.
func keeps(edge *graph.Edge) bool { return edge.To != nil && edge.Kind == graph.Dev || Brings(edge) }

// Of weighs some packages of a graph together.
func Of(g *graph.Graph, packages ...*graph.Package) (w Weight) {
	isBrought := make([]bool, len(g.Packages))
	for _, p := range packages {
		isBrought[p.Index] = true
	}
	// What is weighed counts as its own, whoever else needs it.
	isSettled := slices.Clone(isBrought)
	all := spread(slices.Clone(packages), isBrought, Brings)

	var heldFromOutside []*graph.Package
	holds := func(edge *graph.Edge) bool { return !isBrought[edge.From.Index] && keeps(edge) }
	for _, p := range all[len(packages):] {
		if p.Source == graph.Workspace || slices.ContainsFunc(p.Dependents, holds) {
			isSettled[p.Index], heldFromOutside = true, append(heldFromOutside, p)
		}
	}
	spread(heldFromOutside, isSettled, func(edge *graph.Edge) bool { return keeps(edge) && isBrought[edge.To.Index] })

	for i, p := range all {
		if i < len(packages) || !isSettled[p.Index] {
			w.Only = append(w.Only, p)
		} else {
			w.Shared = append(w.Shared, p)
		}
		if p.Name != "" && len(g.Copies(p.Name)) > 1 {
			w.Duplicated = append(w.Duplicated, p)
		}
	}
	return w
}

// spread appends what some packages lead to, and marks it as seen.
func spread(found []*graph.Package, isSeen []bool, follows func(*graph.Edge) bool) []*graph.Package {
	for next := 0; next < len(found); next++ {
		for i := range found[next].Edges {
			if edge := &found[next].Edges[i]; edge.To != nil && !isSeen[edge.To.Index] && follows(edge) {
				isSeen[edge.To.Index], found = true, append(found, edge.To)
			}
		}
	}
	return found
}

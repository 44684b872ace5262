// Package diagram lays out a package graph and paints it, with no window toolkit.
//
// A View says which packages are shown, Layout turns it into a Scene, and a Painter draws the Scene through a Camera.
// Views and scenes never change once made, so goroutines may share them.
package diagram

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// View is the part of a graph that is shown: the workspaces, and the dependencies of each expanded package that is shown.
type View struct {
	graph *graph.Graph
	// expanded is indexed by Package.Index.
	expanded []bool
	// strays are shown although no workspace leads to them.
	strays []*graph.Package
	// tags are set in a view of changes.
	tags map[*graph.Package]Tag
	// tallies are set in a sketch of changes.
	tallies []*tally

	filter Filter
	// roots are the workspaces, or what the filter puts in their place.
	roots []*graph.Package
	// admitted is indexed by Package.Index, and is nil if the filter leaves no package out.
	admitted []bool
	// chains, if set, are the only edges to follow.
	chains map[*graph.Edge]bool
	// fixed are the layers of a view in which nothing expands.
	fixed   [][]*graph.Package
	nesting nesting

	// A sketch is about its subjects, or else about the workspaces.
	isSketch, drawsImplied bool
	subjects               []*graph.Package
	aspect                 float64
	program                *Program
	colouring              Colouring
}

// NewView shows the workspaces and their direct dependencies.
func NewView(g *graph.Graph) View { return FilteredView(g, Filter{}) }

// fullView shows every package.
func fullView(g *graph.Graph) View { return FilteredView(g, Filter{Depth: AllLevels}) }

// openAll also shows the packages that no workspace leads to.
func (v *View) openAll() {
	for _, p := range v.graph.Packages {
		if !v.expanded[p.Index] {
			v.expanded[p.Index], v.strays = true, append(v.strays, p)
		}
	}
}

// starts are the packages of the first layer. The root is one whatever its source.
func starts(g *graph.Graph) []*graph.Package { return g.Packages[:max(1, len(g.Workspaces()))] }

// Has reports whether p belongs to the view's graph, shown or not.
func (v View) Has(p *graph.Package) bool {
	return p != nil && v.graph != nil && v.graph.ByID(p.ID) == p
}

// Toggle expands a collapsed package, and collapses an expanded one.
func (v View) Toggle(p *graph.Package) View {
	if v.Has(p) {
		v.expanded = slices.Clone(v.expanded)
		v.expanded[p.Index] = !v.expanded[p.Index]
	}
	return v
}

// Reveal shows each package in turn, expanding as few others as it can. It also reports whether that changed the view.
func (v View) Reveal(packages ...*graph.Package) (View, bool) {
	changed := false
	var previous *graph.Package
	for _, p := range packages {
		if !v.Admits(p) {
			continue
		}
		shown := make([]bool, len(v.expanded))
		v.layers(shown)
		if !shown[p.Index] {
			changed = true
			way := []*graph.Package{previous}
			if previous == nil || edgeBetween(previous, p) == nil || !v.follows(edgeBetween(previous, p)) {
				way = v.wayTo(p, shown)
			}
			if way == nil {
				v.strays = append(slices.Clip(v.strays), p)
			}
			v.expanded = slices.Clone(v.expanded)
			for _, step := range way {
				v.expanded[step.Index] = true
			}
		}
		previous = p
	}
	return v, changed
}

// wayTo is the shortest chain of dependents from a shown package to p, without p. It is nil if there is none.
func (v View) wayTo(p *graph.Package, shown []bool) []*graph.Package {
	next := map[*graph.Package]*graph.Package{p: nil}
	for queue := []*graph.Package{p}; len(queue) > 0; queue = queue[1:] {
		if at := queue[0]; shown[at.Index] {
			var way []*graph.Package
			for ; at != p; at = next[at] {
				way = append(way, at)
			}
			return way
		}
		for _, edge := range queue[0].Dependents {
			if _, seen := next[edge.From]; !seen && v.follows(edge) {
				next[edge.From] = queue[0]
				queue = append(queue, edge.From)
			}
		}
	}
	return nil
}

func edgeBetween(from, to *graph.Package) *graph.Edge {
	for i := range from.Edges {
		if from.Edges[i].To == to {
			return &from.Edges[i]
		}
	}
	return nil
}

// layers groups the shown packages by their distance from a workspace, and marks them in shown.
// Distance needs no cycle broken, and expanding a package cannot move one of its own or an earlier layer.
func (v View) layers(shown []bool) (reached, stray [][]*graph.Package) {
	if v.fixed != nil {
		copy(shown, v.admitted)
		return v.fixed, nil
	}
	reached = v.spread(v.roots, shown)
	return reached, v.spread(v.strays, shown)
}

func (v View) spread(from []*graph.Package, shown []bool) (layers [][]*graph.Package) {
	var next []*graph.Package
	var add func(*graph.Package)
	add = func(p *graph.Package) {
		if !shown[p.Index] && (v.admitted == nil || v.admitted[p.Index]) {
			shown[p.Index] = true
			next = append(next, p)
			// A frame is whole from the start, or expanding its holder would move the cards below it.
			for _, held := range v.nesting.held[p] {
				add(held)
			}
		}
	}
	for _, p := range from {
		add(p)
	}
	for len(next) > 0 {
		layer := next
		layers, next = append(layers, layer), nil
		for _, p := range layer {
			if v.expanded[p.Index] {
				for i := range p.Edges {
					if v.follows(&p.Edges[i]) {
						add(p.Edges[i].To)
					}
				}
			}
		}
	}
	return layers
}

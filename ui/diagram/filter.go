package diagram

import (
	"math"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/why"
)

// Toward is what a view shows of the packages in focus. Its value is the word to show.
type Toward string

// The directions.
const (
	Dependencies Toward = "dependencies"
	Dependents   Toward = "dependents"
	// Why is the shortest chain from each workspace, whatever the depth and the kinds of edge.
	Why Toward = "why"
)

// AllLevels is the depth that leaves nothing out.
const AllLevels = math.MaxInt

// Filter narrows a view. It names packages by ID, so that it outlives a reload. Its zero value is the opening view.
type Filter struct {
	// Workspace keeps what that workspace leads to.
	Workspace string
	// Without are the kinds of edge that are not followed.
	Without []graph.Kind
	// Duplicates keeps the packages, at any depth, of which the graph has several copies.
	Duplicates bool
	// Focus are the packages to start from in place of the workspaces.
	Focus  []string
	Toward Toward
	// Depth is the levels that are open at first, and at least one.
	Depth int
}

// FilteredView shows what a filter keeps. IDs that the graph lacks are dropped from the filter.
func FilteredView(g *graph.Graph, f Filter) View {
	v := View{graph: g, roots: starts(g), expanded: make([]bool, len(g.Packages)), nesting: nestingOf(g)}
	f.Focus = slices.DeleteFunc(slices.Clone(f.Focus), func(id string) bool { return g.ByID(id) == nil })
	if workspace := g.ByID(f.Workspace); workspace != nil {
		v.roots = []*graph.Package{workspace}
	} else {
		f.Workspace = ""
	}
	if len(f.Focus) == 0 {
		f.Toward = ""
	} else if f.Toward == Why {
		// Hiding a part of the shortest chain would say that a workspace has none.
		f.Without = nil
	}
	v.filter = f
	if f.Workspace != "" || len(f.Without) > 0 {
		v.admit(v.walk(v.roots, Dependencies, AllLevels))
	}
	depth := max(f.Depth, 1)
	if f.Duplicates {
		depth = AllLevels
	}
	if len(f.Focus) > 0 {
		v.focus(depth)
	}
	if v.fixed == nil {
		v.open(depth)
	}
	if f.Duplicates {
		v.keepDuplicates()
	}
	return v
}

// Filter is the filter in force.
func (v View) Filter() Filter { return v.filter }

// Admits reports whether the filter lets p be shown.
func (v View) Admits(p *graph.Package) bool {
	return v.Has(p) && (v.admitted == nil || v.admitted[p.Index])
}

func (v View) follows(edge *graph.Edge) bool {
	return edge.To != nil && !slices.Contains(v.filter.Without, edge.Kind) && (v.chains == nil || v.chains[edge]) &&
		(v.admitted == nil || v.admitted[edge.From.Index] && v.admitted[edge.To.Index])
}

func (v *View) admit(layers [][]*graph.Package) {
	v.admitted = make([]bool, len(v.expanded))
	for _, p := range slices.Concat(layers...) {
		v.admitted[p.Index] = true
	}
}

func (v *View) open(depth int) {
	for _, p := range slices.Concat(v.walk(v.roots, Dependencies, depth-1)...) {
		v.expanded[p.Index] = true
	}
	if depth == AllLevels && v.admitted == nil {
		v.openAll()
	}
}

func (v *View) focus(depth int) {
	v.roots = nil
	for _, id := range v.filter.Focus {
		v.roots = append(v.roots, v.graph.ByID(id))
	}
	switch v.filter.Toward {
	case Why:
		v.chains, depth = v.chainsTo(v.roots), AllLevels
	case Dependents:
	default:
		// What a package needs is the same from whichever workspace it is reached.
		v.admitted = nil
		v.admit(v.walk(v.roots, Dependencies, AllLevels))
		return
	}
	v.fixed = v.walk(v.roots, Dependents, depth)
	v.admit(v.fixed)
	slices.Reverse(v.fixed)
}

func (v View) chainsTo(targets []*graph.Package) map[*graph.Edge]bool {
	edges := map[*graph.Edge]bool{}
	for _, target := range targets {
		for _, chain := range why.Chains(target) {
			if v.filter.Workspace != "" && chain[0].From.ID != v.filter.Workspace {
				continue
			}
			for _, edge := range chain {
				edges[edge] = true
			}
		}
	}
	return edges
}

func (v *View) keepDuplicates() {
	reached, stray := v.layers(make([]bool, len(v.expanded)))
	copies := slices.DeleteFunc(slices.Concat(slices.Concat(reached, stray)...), func(p *graph.Package) bool {
		return len(v.graph.Copies(p.Name)) < 2 || slices.Contains(v.roots, p)
	})
	v.fixed = [][]*graph.Package{v.roots}
	if len(copies) > 0 {
		v.fixed = append(v.fixed, copies)
	}
	// Copies belong side by side here, and not each in its holder's frame.
	v.nesting, v.strays = nesting{}, nil
	v.admit(v.fixed)
}

// walk groups the packages within some steps of others by their distance.
func (v View) walk(from []*graph.Package, toward Toward, steps int) (layers [][]*graph.Package) {
	seen := make([]bool, len(v.expanded))
	for _, p := range from {
		seen[p.Index] = true
	}
	for len(from) > 0 && len(layers) <= steps {
		var next []*graph.Package
		step := func(edge *graph.Edge, to *graph.Package) {
			if v.follows(edge) && !seen[to.Index] {
				seen[to.Index], next = true, append(next, to)
			}
		}
		for _, p := range from {
			if toward == Dependents {
				for _, edge := range p.Dependents {
					step(edge, edge.From)
				}
				continue
			}
			for i := range p.Edges {
				step(&p.Edges[i], p.Edges[i].To)
			}
		}
		layers, from = append(layers, from), next
	}
	return layers
}

// On carries the filter, and what is expanded, over to a newer reading of the graph.
func (v View) On(g *graph.Graph) View {
	next := FilteredView(g, v.filter)
	if len(next.filter.Focus) != len(v.filter.Focus) || next.filter.Workspace != v.filter.Workspace {
		return next
	}
	for _, old := range v.graph.Packages {
		if p := g.ByID(old.ID); p != nil {
			next.expanded[p.Index] = v.expanded[old.Index]
		}
	}
	for _, old := range v.strays {
		if p := g.ByID(old.ID); p != nil {
			next.strays = append(next.strays, p)
		}
	}
	return next
}

// DepthWithin is the greatest depth at which a filter shows no more than some packages, and at least 1.
func DepthWithin(g *graph.Graph, f Filter, packages int) int {
	for f.Depth = 2; f.Depth <= packages; f.Depth++ {
		reached, _ := FilteredView(g, f).layers(make([]bool, len(g.Packages)))
		if len(slices.Concat(reached...)) > packages {
			break
		}
	}
	return f.Depth - 1
}

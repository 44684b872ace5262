package diagram

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/ui/internal/weight"
)

// join is all the ways by which one pile depends on another.
type join struct {
	to   *pile
	kind graph.Kind
	// edges are the last steps of those ways.
	edges                  []*graph.Edge
	closesCycle, isImplied bool
}

// isWeak is true of an edge that says little about what builds on what.
func isWeak(kind graph.Kind) bool { return kind == graph.Dev || kind == lazyKind }

func (p *pile) addJoin(to *pile, kind graph.Kind, edge *graph.Edge) {
	at := slices.IndexFunc(p.joins, func(j *join) bool { return j.to == to })
	if at < 0 {
		at, p.joins = len(p.joins), append(p.joins, &join{to: to, kind: kind})
	}
	j := p.joins[at]
	if j.edges = append(j.edges, edge); kind == graph.Prod || isWeak(j.kind) {
		j.kind = kind
	}
}

func (v View) pilesByPackage(piles []*pile) []*pile {
	pileOf := make([]*pile, len(v.graph.Packages))
	for _, p := range piles {
		p.joins = nil
		for _, member := range p.members {
			pileOf[member.Index] = p
		}
	}
	return pileOf
}

// joinDirectly joins the piles by the edges between their own packages.
func (v View) joinDirectly(piles []*pile) {
	pileOf := v.pilesByPackage(piles)
	for _, from := range piles {
		for _, p := range from.members {
			for i := range p.Edges {
				if edge := &p.Edges[i]; v.follows(edge) && pileOf[edge.To.Index] != nil && pileOf[edge.To.Index] != from {
					from.addJoin(pileOf[edge.To.Index], edge.Kind, edge)
				}
			}
		}
	}
}

// joinThroughHidden also joins a dependency to what it needs by way of packages that have no card.
// Its joins are plain or weak, since a way of several steps has no one kind.
func (v View) joinThroughHidden(piles []*pile) {
	pileOf := v.pilesByPackage(piles)
	for i, joins := range parallel.Map(piles, func(from *pile) []*join { return v.joinsThroughHidden(from, pileOf) }) {
		piles[i].joins = joins
	}
}

// joinsThroughHidden takes the plain ways first, so that a package with both kinds is passed as a plain one.
func (v View) joinsThroughHidden(from *pile, pileOf []*pile) []*join {
	var found pile
	var lazy []*graph.Package
	isSeen := make([]bool, len(pileOf))
	search := func(queue []*graph.Package, kind graph.Kind) {
		for ; len(queue) > 0; queue = queue[1:] {
			p := queue[0]
			for i := range p.Edges {
				edge, wayKind := &p.Edges[i], kind
				if isWeak(edge.Kind) {
					wayKind = edge.Kind
				}
				switch {
				case !v.follows(edge) || pileOf[edge.To.Index] == from || edge.Kind == graph.Dev && !isWorkspace(edge.To):
				case pileOf[edge.To.Index] != nil:
					found.addJoin(pileOf[edge.To.Index], wayKind, edge)
				case isSeen[edge.To.Index] || isWorkspace(p) || isWorkspace(edge.To) || !weight.Brings(edge):
				case wayKind == kind:
					isSeen[edge.To.Index], queue = true, append(queue, edge.To)
				default:
					lazy = append(lazy, edge.To)
				}
			}
		}
	}
	search(slices.Clone(from.members), graph.Prod)
	for _, p := range lazy {
		if !isSeen[p.Index] {
			isSeen[p.Index] = true
			search([]*graph.Package{p}, lazyKind)
		}
	}
	return found.joins
}

// breakCycles marks the joins that would close one. The weak ones are the first to go.
func breakCycles(piles []*pile) {
	for _, p := range piles {
		for _, j := range p.joins {
			j.closesCycle = true
		}
	}
	for _, weak := range []bool{false, true} {
		for _, p := range piles {
			for _, j := range p.joins {
				if isWeak(j.kind) == weak {
					j.closesCycle = j.to.leadsTo(p, func(*join) bool { return true }, map[*pile]bool{})
				}
			}
		}
	}
}

// markImplied finds the joins whose ends a longer way connects. Weak joins imply only each other.
func markImplied(piles []*pile) {
	for _, p := range piles {
		for _, j := range p.joins {
			mayImply := func(step *join) bool { return step != j && (!isWeak(step.kind) || isWeak(j.kind)) }
			j.isImplied = !j.closesCycle && p.leadsTo(j.to, mayImply, map[*pile]bool{})
		}
	}
}

func (p *pile) leadsTo(target *pile, follows func(*join) bool, seen map[*pile]bool) bool {
	seen[p] = true
	return p == target || slices.ContainsFunc(p.joins, func(j *join) bool {
		return !j.closesCycle && !seen[j.to] && follows(j) && j.to.leadsTo(target, follows, seen)
	})
}

// partConnected splits piles into those that have a join, either way, and those that have none.
func partConnected(piles []*pile) (connected, alone []*pile) {
	isNeeded := map[*pile]bool{}
	for _, p := range piles {
		for _, j := range p.joins {
			isNeeded[j.to] = true
		}
	}
	return partition(piles, func(p *pile) bool { return len(p.joins) > 0 || isNeeded[p] })
}

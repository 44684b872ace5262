package diagram

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// chainStarts is the most workspaces that have a card each in an answer to why.
const chainStarts = 8

// layOutChains draws the chains from the workspaces on the left to the packages in focus on the right.
func (s *Scene) layOutChains() {
	v := s.view
	isStart := func(p *graph.Package) bool { return isWorkspace(p) && !slices.Contains(v.roots, p) }
	workspaces, rest := partition(slices.Concat(v.fixed...), isStart)
	piles := singles(slices.Concat(workspaces, rest))
	if len(workspaces) > chainStarts {
		piles = v.joinFoldedStarts(workspaces, singles(rest), isStart)
	} else {
		v.joinDirectly(piles)
	}
	breakCycles(piles)
	title := "Why " + v.roots[0].Label() + " is here"
	if len(v.roots) > 1 {
		title = "Why each " + v.roots[0].Name + " is here"
	}
	s.view.drawsImplied = true
	s.stack(title, s.deal(newLayering(piles).bySteps(piles)...), 0)
	for _, target := range v.roots {
		s.Card(target).role = lit
	}
}

// joinFoldedStarts makes two layers of many workspaces: those whose chains leave the workspaces at once, folded by where they go,
// and before them one fold of all the others.
func (v View) joinFoldedStarts(workspaces []*graph.Package, rest []*pile, isStart func(*graph.Package) bool) []*pile {
	exitsOf := func(p *graph.Package) string {
		var exits strings.Builder
		for i := range p.Edges {
			if edge := &p.Edges[i]; v.follows(edge) && !isStart(edge.To) {
				exits.WriteString(strconv.Itoa(edge.To.Index) + " ")
			}
		}
		return exits.String()
	}
	indirect, direct := partition(workspaces, func(p *graph.Package) bool { return exitsOf(p) == "" })
	starts := pileUp(direct, exitsOf)
	slices.SortStableFunc(starts, func(a, b *pile) int { return len(b.members) - len(a.members) })
	if len(starts) > chainStarts {
		starts = append(starts[:chainStarts-1], &pile{members: membersOf(starts[chainStarts-1:])})
	}
	piles := slices.Concat(starts, rest)
	if len(indirect) > 0 {
		piles = append(piles, &pile{members: indirect})
	}
	for _, p := range piles {
		if len(p.members) > 1 {
			p.name = nameAfterMostUsed(p.members)
		}
	}
	v.joinDirectly(piles)
	for _, p := range starts {
		// Lines among the folds would hide those that lead on.
		p.joins = slices.DeleteFunc(p.joins, func(j *join) bool { return isStart(j.to.members[0]) })
	}
	return piles
}

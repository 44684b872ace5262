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
	onChains := slices.Concat(v.fixed...)
	isStart := func(p *graph.Package) bool {
		return isWorkspace(p) && !slices.Contains(v.roots, p) && !slices.ContainsFunc(p.Dependents, v.follows)
	}
	first, rest := partition(onChains, isStart)
	piles := singles(first)
	if len(first) > chainStarts {
		piles = v.byNextStep(first)
	}
	piles = append(piles, singles(rest)...)
	v.joinDirectly(piles)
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

// byNextStep folds the workspaces whose chains go on through the same packages. The rarest ways share one fold.
func (v View) byNextStep(workspaces []*graph.Package) []*pile {
	piles := pileUp(workspaces, func(p *graph.Package) string {
		var steps strings.Builder
		for i := range p.Edges {
			if v.follows(&p.Edges[i]) {
				steps.WriteString(strconv.Itoa(p.Edges[i].To.Index) + " ")
			}
		}
		return steps.String()
	})
	slices.SortStableFunc(piles, func(a, b *pile) int { return len(b.members) - len(a.members) })
	for _, p := range piles {
		if p.name != "" {
			p.name = "Workspaces"
		}
	}
	if len(piles) > chainStarts {
		piles = append(piles[:chainStarts-1], &pile{name: "Other workspaces", members: membersOf(piles[chainStarts-1:])})
	}
	return piles
}

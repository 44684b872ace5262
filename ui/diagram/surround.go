package diagram

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
)

const (
	// sideCards is the most cards on one side of a selection. Up to fewCards, nothing there is folded.
	sideCards = 20
	fewCards  = 12
	sideGap   = 56
)

// surround sets a package between its dependents and its dependencies.
func (s *Scene) surround(subject *graph.Package) {
	v, middle := s.view, []*graph.Package{subject}
	dependencies := v.neighbours(middle, Dependencies)
	// A package that is both stands among the dependencies.
	isDependency := func(p *graph.Package) bool { return slices.Contains(dependencies, p) }
	mutual, dependents := partition(v.neighbours(middle, Dependents), isDependency)
	neededBy, needs := "Needed by ", "Depends on "
	if v.program != nil {
		neededBy, needs = "Imported by ", "Imports "
	}
	neededBy += strconv.Itoa(len(dependents))
	if len(mutual) > 0 {
		neededBy += ", and by " + strconv.Itoa(len(mutual)) + " on the right"
	}
	type side struct {
		group
		role mark
	}
	sides := slices.DeleteFunc([]side{
		{group{title: neededBy, piles: v.foldSide(dependents, func(*graph.Package) bool { return false })}, dependent},
		{group{title: "Selected", piles: v.weigh(singles(middle))}, 0},
		{group{title: needs + strconv.Itoa(len(dependencies)), piles: v.foldSide(dependencies, onlyForDevelopmentOf(middle))}, related},
	}, func(s side) bool { return len(s.piles) == 0 })
	var bands [][]*pile
	for _, side := range sides {
		bands = append(bands, side.piles)
	}
	v.joinDirectly(slices.Concat(bands...))
	dealt := s.deal(bands...)
	mostRows, x := v.bestRows(dealt), 0.0
	for i, cards := range dealt {
		rows := evenRows(len(cards), mostRows)
		x = s.addGrid(sides[i].title, cards, Point{x, -gridSize(cards, rows).Y / 2}, rows).Max.X + sideGap
		for j := range cards {
			cards[j].role = sides[i].role
		}
	}
	s.linkSubject(s.Card(subject))
}

func evenRows(cards, mostRows int) int { return divideUp(cards, divideUp(cards, mostRows)) }

// foldSide has the heaviest first.
func (v View) foldSide(packages []*graph.Package, isTool func(*graph.Package) bool) []*pile {
	if len(packages) <= fewCards {
		return v.weigh(singles(packages))
	}
	tools, rest := partition(packages, isTool)
	if len(rest) == 0 || len(tools) == 1 {
		tools, rest = nil, packages
	}
	piles := singles(rest)
	if len(piles) > fewCards {
		workspaces, others := partition(rest, isWorkspace)
		piles = slices.Concat(v.foldWorkspaces(workspaces, fewCards), byScope(others))
	}
	last := v.development(tools)
	return slices.Concat(v.heaviest(v.weigh(piles), sideCards-len(last)), last)
}

// bestRows is the height of a column at which bands side by side are largest in the viewport.
func (v View) bestRows(bands [][]Card) int {
	extentAt := func(mostRows int) float64 {
		var whole Point
		for _, cards := range bands {
			size := gridSize(cards, evenRows(len(cards), mostRows))
			whole = Point{whole.X + size.X + sideGap, max(whole.Y, size.Y)}
		}
		return v.extent(whole)
	}
	// Lines into a second column are harder to follow, so it must be clearly better.
	const margin, fewestRows = 1.1, 6
	best := sideCards
	for rows := sideCards - 1; rows >= fewestRows; rows-- {
		if margin*extentAt(rows) < extentAt(best) {
			best = rows
		}
	}
	return best
}

func (s *Scene) linkSubject(subject *Card) {
	for i := range s.Cards {
		from := &s.Cards[i]
		for _, j := range from.pile.joins {
			if to := j.to.card; from == subject || to == subject && from.role == dependent {
				s.links = append(s.links, j.line(from, s.route(from, to)))
			}
		}
	}
}

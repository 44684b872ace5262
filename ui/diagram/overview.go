package diagram

import (
	"math"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// The most cards of an overview: in its layers, for the workspaces among those, and about how many in all.
const (
	layeredCards   = 34
	workspaceCards = 24
	sketchCards    = 44
	// unfoldedCards always fit, so up to there no light ones are folded.
	unfoldedCards = 22
)

// fewDependencies is the most that an app has beside a card of its own. With more, the lines from that would hide all the others.
const fewDependencies = 6

// cast is who appears in an overview.
type cast struct {
	workspaces, dependencies, lazy, tools []*graph.Package
	// flagged has an app that would have no card, but whose tag is grave.
	flagged []*graph.Package
	// isToolsOnly reports that the dependencies are all for development, and so are not folded.
	isToolsOnly bool
}

// group is cards that stand beside the layers, under a title. Its last cards are never folded.
type group struct {
	title       string
	piles, last []*pile
}

func (v View) cast() (c cast) {
	if len(v.subjects) > 0 {
		c.workspaces, c.dependencies = partition(v.subjects, isWorkspace)
		return c
	}
	c.workspaces, _ = partition(starts(v.graph), func(p *graph.Package) bool { return v.Admits(p) && !v.program.leavesOut(p) })
	_, direct := partition(v.neighbours(c.workspaces, Dependencies), isWorkspace)
	if c.tools, c.dependencies = partition(direct, onlyForDevelopmentOf(c.workspaces)); len(c.dependencies) == 0 {
		c.dependencies, c.tools, c.isToolsOnly = c.tools, nil, len(c.tools) > 0
	}
	c.lazy, c.dependencies = partition(c.dependencies, v.program.isLazy)
	if len(c.workspaces) == 1 && (len(c.dependencies) > fewDependencies || c.isToolsOnly) {
		if tag := v.tagOf(c.workspaces...); tag.Word != "" && tag.Tone == Bad {
			c.flagged = c.workspaces
		}
		c.workspaces = nil
	}
	lazyWorkspaces, eager := partition(c.workspaces, v.program.isLazy)
	c.workspaces, c.lazy = eager, append(c.lazy, lazyWorkspaces...)
	return c
}

// neighbours are the packages one step from some others, in the graph's order.
func (v View) neighbours(packages []*graph.Package, toward Toward) []*graph.Package {
	layers := v.walk(packages, toward, 1)
	if len(layers) < 2 {
		return nil
	}
	return slices.SortedFunc(slices.Values(layers[1]), func(a, b *graph.Package) int { return a.Index - b.Index })
}

func onlyForDevelopmentOf(dependents []*graph.Package) func(*graph.Package) bool {
	runs := map[*graph.Package]bool{}
	for _, p := range dependents {
		for _, edge := range p.Edges {
			runs[edge.To] = runs[edge.To] || edge.Kind != graph.Dev
		}
	}
	return func(p *graph.Package) bool { return !runs[p] && !isWorkspace(p) }
}

// partOverview decides which piles lie in layers and which stand apart. Both lists have the heaviest first.
// hasLines reports that some of those apart would have lines, if there were room.
func (v View) partOverview(c cast) (layered, apart []*pile, hasLines bool) {
	workspaces, dependencies := v.weigh(v.foldWorkspaces(c.workspaces, workspaceCards)), v.weigh(byScope(c.dependencies))
	all := slices.Concat(workspaces, dependencies)
	slices.SortStableFunc(all, heaviestFirst)
	candidates := all
	if len(workspaces) > 1 && len(dependencies) > 0 && len(all) > workspaceCards {
		// The lines from many workspaces to many dependencies would hide those between the workspaces.
		candidates, hasLines = workspaces, true
	}
	v.joinThroughHidden(candidates)
	if layered, _ = partConnected(candidates); len(layered) > layeredCards {
		v.joinThroughHidden(layered[:layeredCards])
		layered, _ = partConnected(layered[:layeredCards])
		hasLines = true
	}
	_, apart = partition(all, func(p *pile) bool { return slices.Contains(layered, p) })
	return layered, apart, hasLines
}

func (s *Scene) layOutOverview() {
	v := s.view
	c := v.cast()
	layered, apart, hasLines := v.partOverview(c)
	title, apartTitle := v.titles(c, len(layered), len(apart), hasLines)
	groups := slices.DeleteFunc([]group{
		{title: "The project", piles: v.weigh(singles(c.flagged))},
		{apartTitle, apart, v.development(c.tools)},
		{title: "Only by lazy imports", piles: v.weigh(byScope(c.lazy))},
	}, func(g group) bool { return len(g.piles)+len(g.last) == 0 })

	layers, rows := v.inLayers(layered, min(len(apart)+len(c.lazy), sketchCards-len(layered)))
	columns := max(1, int(math.Ceil(float64(rows)*tallPitch*v.aspect/usualColumn))-len(layers)-len(groups)+1)
	room := max(columns*rows, v.roomBelow(layers), unfoldedCards-len(layered))
	bands := slices.Clone(layers)
	for _, g := range groups {
		bands = append(bands, slices.Concat(v.heaviest(g.piles, room-len(g.last)), g.last))
	}
	if scope := sharedScope(layered); scope != "" && len(layers) > manyLayers {
		s.omitted, title = scope, title+", with …/ for "+scope
	}
	dealt := s.deal(bands...)
	if len(layers) > 0 {
		var tallest int
		for _, cards := range dealt[len(layers):] {
			tallest = max(tallest, evenRows(len(cards), rows))
		}
		s.stack(title, dealt[:len(layers)], tallest)
	}
	s.placeGroups(groups, dealt[len(layers):], rows)
}

// sharedScope is the npm scope, with its slash, that most of the workspaces have. It is empty if there is none.
func sharedScope(piles []*pile) string {
	counts := map[string]int{}
	for _, p := range piles {
		if scope, _, isScoped := strings.Cut(p.members[0].Name, "/"); isScoped && p.isWorkspaces() {
			if counts[scope]++; 2*counts[scope] > len(piles) {
				return scope + "/"
			}
		}
	}
	return ""
}

// roomBelow is the cards that fit under layers which are wider than the viewport.
func (v View) roomBelow(layers [][]*pile) int {
	const mostRows, titleRows = 3, 2
	spare := int(float64(len(layers))*usualColumn/v.aspect/tallPitch) - titleRows
	rows := mostRows
	for _, layer := range layers {
		rows = min(rows, spare-len(layer))
	}
	return rows * (len(layers) - 1)
}

// titles are those of the layers, and of the cards that stand apart.
func (v View) titles(c cast, layered, apart int, hasLines bool) (title, apartTitle string) {
	isProgram, isTools := v.program != nil && len(v.subjects) == 0, c.isToolsOnly && len(c.workspaces) == 0
	title = "What builds on what"
	if isProgram {
		title = "What " + v.program.name + " loads eagerly"
	} else if isTools {
		title += ", all for development"
	}
	switch {
	case apart == 0:
		return title, "For development"
	case isProgram && layered == 0:
		return title, title
	case isProgram:
		return title, "Also eager, heaviest first"
	case layered == 0 && isTools:
		return title, "For development, heaviest first"
	case len(c.dependencies) == 0 && len(c.workspaces) == 1:
		return title, "The project"
	case hasLines:
		return title, "The rest, heaviest first"
	}
	return title, "On their own, heaviest first"
}

// inLayers arranges joined piles. Rows is the height at which they, with some other cards, best fill the viewport.
func (v View) inLayers(piles []*pile, others int) (layers [][]*pile, rows int) {
	const fewestRows, looseness = 5, 1.15
	rowsPerColumn := usualColumn / (tallPitch * v.aspect)
	rows = max(fewestRows, int(math.Ceil(looseness*math.Sqrt(float64(len(piles)+others)*rowsPerColumn))))
	if len(piles) == 0 {
		return nil, rows
	}
	breakCycles(piles)
	markImplied(piles)
	l := newLayering(piles)
	_, depth := span(piles)
	rows = max(rows, min(int(float64(depth+min(others, 1))*rowsPerColumn), workspaceCards/2))
	return l.layers(piles, rows), rows
}

// placeGroups sets the groups to the right of the layers or below them, whichever leaves the cards larger.
func (s *Scene) placeGroups(groups []group, cards [][]Card, rows int) {
	layers := s.Bounds
	balanced := func(i, mostColumns int) int { return divideUp(len(cards[i]), mostColumns) }
	rowsBeside := func(i int) int { return balanced(i, divideUp(len(cards[i]), rows)) }
	rowsBelow := func(i int) int { return balanced(i, max(1, int(layers.Size().X/(tallWidth(cards[i])+columnGap)))) }
	beside, below := layers.Size(), layers.Size()
	for i := range groups {
		size := gridSize(cards[i], rowsBeside(i))
		beside = Point{beside.X + groupGap + size.X, max(beside.Y, size.Y)}
		size = gridSize(cards[i], rowsBelow(i))
		below = Point{max(below.X, size.X), below.Y + groupGap + size.Y}
	}
	// Beside is where the eye expects them, so below must be clearly better.
	const margin = 1.08
	goesBelow := len(s.bands) > 0 && margin*s.view.extent(below) < s.view.extent(beside)
	for i, g := range groups {
		if goesBelow {
			s.addGrid(g.title, cards[i], Point{layers.Min.X, s.Bounds.Max.Y + groupGap}, rowsBelow(i))
		} else {
			s.addGrid(g.title, cards[i], Point{s.Bounds.Max.X + groupGap, layers.Min.Y}, rowsBeside(i))
		}
	}
	for i := range s.bands {
		// Frames of much the same size look better even.
		if frame := &s.bands[i].frame; goesBelow {
			frame.Max.X = s.Bounds.Max.X
		} else if 3*frame.Size().Y > 2*s.Bounds.Size().Y {
			frame.Max.Y = s.Bounds.Max.Y
		}
	}
}

package diagram

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// A nested card, the gap above it and the foot of a frame add up to a row, so frames keep to the rows of their band.
const (
	nestedHeight = 22
	scopePadding = 4
	scopeIndent  = 14
)

// nesting says which packages lie in the scope of which. What lies in the top level of node_modules has no holder.
type nesting struct {
	holder map[*graph.Package]*graph.Package
	held   map[*graph.Package][]*graph.Package
}

func nestingOf(g *graph.Graph) nesting {
	n := nesting{map[*graph.Package]*graph.Package{}, map[*graph.Package][]*graph.Package{}}
	atFolder := map[string]*graph.Package{}
	for _, p := range g.Packages[1:] {
		atFolder[p.Place], atFolder[p.Dir] = p, p
	}
	for _, p := range g.Packages {
		holder := mapHolder(g, p)
		for _, folder := range [...]string{p.Place, p.Dir} {
			if at := strings.LastIndex(folder, "/node_modules/"); holder == nil && at > 0 && p.Source != graph.Workspace {
				holder = atFolder[folder[:at]]
			}
		}
		// A holder's folder is the shorter, unless a link makes Place and Dir disagree.
		if holder != nil && !n.lies(holder, p) {
			n.holder[p], n.held[holder] = holder, append(n.held[holder], p)
		}
	}
	return n
}

// lies reports whether p is outer, or is somewhere inside it.
func (n nesting) lies(p, outer *graph.Package) bool {
	for p != nil && p != outer {
		p = n.holder[p]
	}
	return p != nil
}

func isMapScope(p *graph.Package) bool { return p.ID == "scope "+p.Resolved }

// mapHolder puts an import map's scope in the nearest one around it, and an address in the only scope that names it.
func mapHolder(g *graph.Graph, p *graph.Package) (holder *graph.Package) {
	if isMapScope(p) {
		holder = g.Root()
		for _, outer := range g.Workspaces() {
			if outer != p && strings.HasSuffix(outer.Resolved, "/") && strings.HasPrefix(p.Resolved, outer.Resolved) && len(outer.Resolved) > len(holder.Resolved) {
				holder = outer
			}
		}
		return holder
	}
	for _, edge := range p.Dependents {
		if edge.From.Source != graph.Workspace {
			continue
		}
		if !isMapScope(edge.From) || holder != nil && holder != edge.From {
			return nil
		}
		holder = edge.From
	}
	return holder
}

// groups splits a band's cards into those that stand alone, each followed by all that its frame holds.
func (n nesting) groups(cards []Card) [][]Card {
	inBand := make(map[*graph.Package]int, len(cards))
	for i := range cards {
		inBand[cards[i].Package] = i
	}
	ordered := make([]Card, 0, len(cards))
	var add func(card Card, depth int)
	add = func(card Card, depth int) {
		at := len(ordered)
		card.depth = depth
		ordered = append(ordered, card)
		for _, p := range n.held[card.Package] {
			if i, ok := inBand[p]; ok {
				add(cards[i], depth+1)
			}
		}
		ordered[at].Holds = len(ordered) - at - 1
	}
	var groups [][]Card
	for _, card := range cards {
		if _, held := inBand[n.holder[card.Package]]; !held {
			start := len(ordered)
			add(card, 0)
			groups = append(groups, slices.Clip(ordered[start:]))
		}
	}
	return groups
}

// placeGroup gives the first card a rectangle, and sets those that it holds in a frame below it. It returns the foot.
func placeGroup(cards []Card, r Rect) float64 {
	holder, foot := &cards[0], r.Max.Y
	for i := 1; i <= holder.Holds; i += 1 + cards[i].Holds {
		top := foot + scopePadding
		foot = placeGroup(cards[i:], Rect{Point{r.Min.X + scopeIndent, top}, Point{r.Max.X - scopePadding, top + nestedHeight}})
	}
	if holder.Holds > 0 {
		foot += scopePadding
	}
	holder.Rect, holder.Scope = r, Rect{r.Min, Point{r.Max.X, foot}}
	return foot
}

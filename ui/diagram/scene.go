package diagram

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/mapview-app/mapview/model/graph"
)

// Scene is a view laid out. Nothing may change it.
type Scene struct {
	// Cards run band by band, column by column, from the top down.
	Cards []Card
	// bands are the layers, from left to right.
	bands []bandArea
	// links are the lines drawn while nothing is selected.
	links  []linkLine
	Bounds Rect

	// columns, in the order of their x, are the index for culling and hits.
	columns []column
	cardOf  map[*graph.Package]*Card
	view    View

	// hasTone has the tones of the cards' tags, which are all that the legend explains.
	hasTone map[Tone]bool
	// omitted is a scope that the names of a wide sketch leave out.
	omitted string
	// barScale is the length of a bar for the square root of a weight.
	barScale float64
}

type column struct {
	left, right float64
	cards       []Card
}

// bandArea is one layer: the packages at one distance from the workspaces.
type bandArea struct {
	title string
	frame Rect
	cards []Card
	// wrapped bands have several columns. Lines into them are bundled, and end at the frame.
	wrapped bool
}

// Card is one package, or a fold of several.
type Card struct {
	// Package is in no graph if the card is a fold.
	Package *graph.Package
	// pile is set in a sketch.
	pile *pile
	Rect Rect
	// Band counts the layers to the left of this one.
	Band int
	// Name and version are shortened to fit the card.
	Name, version string
	// kind is the kind of every edge that leads here, or graph.Prod if they differ.
	kind graph.Kind
	// copies counts the packages of this name in the whole graph.
	copies int
	// Tag says how the package changed, in a view of changes.
	Tag Tag
	// hidden counts the dependencies that are not shown.
	hidden int
	// Collapsible cards are expanded, and have a dependency in the next band.
	Collapsible bool

	// Holds counts the cards after this one that lie in its scope. Scope is the frame around it and them.
	Holds int
	Scope Rect

	// depth counts the frames around the card, and column is an index into Scene.columns.
	depth, column               int
	inFirstColumn, inLastColumn bool
	// role is a card's part in a sketch.
	role mark
}

// IsFold reports whether the card stands for several packages.
func (c *Card) IsFold() bool { return c.pile != nil && c.pile.name != "" }

// Packages are those that the card stands for.
func (c *Card) Packages() []*graph.Package {
	if c.IsFold() {
		return c.pile.members
	}
	return []*graph.Package{c.Package}
}

// linkLine is the line of one edge, or of a bundle of them.
type linkLine struct {
	path []bezier
	kind graph.Kind
	// faint links are beside the main flow from left to right, or among too many to follow.
	faint bool
	// link is set in a sketch.
	link *Link
}

// Badge is the part of the card that expands or collapses it, if it has one.
func (c *Card) Badge() (Rect, bool) {
	return Rect{Point{c.Rect.Max.X - badgeWidth, c.Rect.Min.Y}, c.Rect.Max}, c.hidden > 0 || c.Collapsible
}

// Card is the card of a package, or nil if the package is not shown.
func (s *Scene) Card(p *graph.Package) *Card { return s.cardOf[p] }

// At is the card at a point, failing that the card whose frame is innermost there, or nil.
func (s *Scene) At(p Point) (found *Card) {
	for _, column := range s.columns {
		for i := 0; column.left <= p.X && p.X <= column.right && i < len(column.cards); i++ {
			if column.cards[i].Scope.Contains(p) {
				found = &column.cards[i]
			}
		}
	}
	return found
}

// edges are those from a card to others that the view follows.
func (s *Scene) edges(from *Card) iter.Seq[*graph.Edge] {
	return func(yield func(*graph.Edge) bool) {
		if s.view.isSketch {
			for _, line := range s.links {
				if line.link.From == from && !yield(&graph.Edge{Kind: line.kind, From: from.Package, To: line.link.To.Package}) {
					break
				}
			}
			return
		}
		for i := range from.Package.Edges {
			if edge := &from.Package.Edges[i]; s.Card(edge.To) != nil && s.view.follows(edge) && !yield(edge) {
				return
			}
		}
	}
}

func (s *Scene) within(r Rect) iter.Seq[*Card] {
	return func(yield func(*Card) bool) {
		if s.view.isSketch { // Its cards are few, and in no order.
			for i := range s.Cards {
				if !yield(&s.Cards[i]) {
					break
				}
			}
			return
		}
		x := sort.Search(len(s.columns), func(i int) bool { return s.columns[i].right >= r.Min.X })
		for ; x < len(s.columns) && s.columns[x].left <= r.Max.X; x++ {
			cards := s.columns[x].cards
			y := sort.Search(len(cards), func(i int) bool { return cards[i].Rect.Max.Y >= r.Min.Y })
			for ; y < len(cards) && cards[y].Rect.Min.Y <= r.Max.Y; y++ {
				if !yield(&cards[y]) {
					return
				}
			}
		}
	}
}

// Beside is the card some columns to the right and rows down from another, or nil past the scene's edge.
// A step into another band follows an edge if there is one.
func (s *Scene) Beside(from *Card, right, down int) *Card {
	x := right + from.column
	if x < 0 || x >= len(s.columns) {
		return nil
	}
	var cards []*Card
	for i := range s.columns[x].cards {
		cards = append(cards, &s.columns[x].cards[i])
	}
	slices.SortStableFunc(cards, func(a, b *Card) int { return cmp.Compare(a.Rect.Min.Y, b.Rect.Min.Y) })
	nearest, least := 0, math.Inf(1)
	for i, card := range cards {
		cost := math.Abs(card.Rect.Min.Y - from.Rect.Min.Y)
		if card.Band != from.Band && !from.dependsOn(card) && !card.dependsOn(from) {
			cost += s.Bounds.Size().Y
		}
		if cost < least {
			nearest, least = i, cost
		}
	}
	if y := nearest + down; y >= 0 && y < len(cards) {
		return cards[y]
	}
	return nil
}

func (c *Card) dependsOn(other *Card) bool {
	if c.pile != nil {
		return slices.ContainsFunc(c.pile.joins, func(j *join) bool { return j.to == other.pile })
	}
	return edgeBetween(c.Package, other.Package) != nil
}

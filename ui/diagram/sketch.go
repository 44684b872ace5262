package diagram

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// Measures of a sketch, whose cards are taller than others.
const (
	tallHeight = 52
	tallPitch  = tallHeight + 9
	layerGap   = 40
	// groupGap lies between two frames.
	groupGap = 16
	// usualColumn is about what a column takes with its gap. It serves to plan before the cards are measured.
	usualColumn = 225
	usualAspect = 1.9
	// fewLayers is the most that leave width to spare, and manyLayers the most that fit with whole names.
	fewLayers, manyLayers = 4, 6
)

// Sketch is the view as a picture that fits one screen, in which each card has its weight. With no packages, it has the workspaces
// and their direct dependencies in layers by what builds on what. With several, it has those in the same way. With one, it has
// that between its dependents and its dependencies. Under a filter that asks why, it has the chains.
func (v View) Sketch(packages ...*graph.Package) View {
	v.isSketch, v.subjects = true, slices.Clone(packages)
	return v
}

// WithImplied says whether a sketch draws the edges that a chain of other edges implies.
func (v View) WithImplied(drawn bool) View {
	v.drawsImplied = drawn
	return v
}

// Shaped arranges a sketch for a viewport whose width is some times its height.
func (v View) Shaped(aspect float64) View {
	v.aspect = aspect
	return v
}

func layOutSketch(ctx context.Context, v View) (*Scene, error) {
	v.aspect = cmp.Or(v.aspect, usualAspect)
	s := &Scene{view: v, cardOf: map[*graph.Package]*Card{}}
	switch {
	case v.tallies != nil:
		s.layOutTallies()
	case v.chains != nil:
		s.layOutChains()
	case len(v.subjects) == 1:
		s.surround(v.subjects[0])
	default:
		s.layOutOverview()
	}
	s.scaleBars()
	s.noteTones()
	return s, ctx.Err()
}

// deal makes the cards of each band. They are all made at once, since the scene points into them.
func (s *Scene) deal(bands ...[]*pile) (dealt [][]Card) {
	s.Cards = make([]Card, 0, len(slices.Concat(bands...)))
	for band, piles := range bands {
		start := len(s.Cards)
		for _, p := range piles {
			card := Card{Package: p.members[0], Band: band, kind: graph.Prod, Tag: s.view.tagOf(p.members...), pile: p}
			if p.name != "" {
				card.Package = &graph.Package{ID: p.name, Name: p.name, Version: p.size(), Index: len(s.view.graph.Packages) + len(s.Cards)}
			} else if s.view.colouring.Tag == nil {
				card.copies = len(s.view.graph.Copies(card.Package.Name))
			}
			p.hasTwin = len(s.view.graph.Copies(card.Package.Name)) > 1
			card.labelTall(s.omitted)
			s.Cards = append(s.Cards, card)
			p.card = &s.Cards[len(s.Cards)-1]
			for _, member := range append([]*graph.Package{card.Package}, p.members...) {
				s.cardOf[member] = p.card
			}
		}
		dealt = append(dealt, s.Cards[start:])
	}
	return dealt
}

func divideUp(count, by int) int { return (count + by - 1) / by }

// gridSize is the size of the frame around cards in columns of some rows.
func gridSize(cards []Card, rows int) Point {
	size := Point{2*framePadding - columnGap, 2*framePadding + titleHeight + float64(min(rows, len(cards))-1)*tallPitch + tallHeight}
	for chunk := range slices.Chunk(cards, rows) {
		size.X += tallWidth(chunk) + columnGap
	}
	return size
}

// addGrid sets a band in columns of some rows, in a frame whose top left is at a point.
func (s *Scene) addGrid(title string, cards []Card, at Point, rows int) Rect {
	frame := Rect{at, at.Add(gridSize(cards, rows))}
	frame.Max.X = max(frame.Max.X, at.X+titleWidth(title))
	x := at.X + framePadding
	for start := 0; start < len(cards); start += rows {
		chunk := cards[start:min(start+rows, len(cards))]
		width := tallWidth(chunk)
		if len(chunk) == len(cards) {
			width = frame.Size().X - 2*framePadding
		}
		for row := range chunk {
			chunk[row].place(rectAt(x, at.Y+framePadding+titleHeight+float64(row)*tallPitch, width, tallHeight))
			chunk[row].inFirstColumn, chunk[row].inLastColumn = start == 0, start+row+rows >= len(cards)
		}
		s.addColumn(chunk)
		x += width + columnGap
	}
	s.bands = append(s.bands, bandArea{title: title, cards: cards, frame: frame, wrapped: len(cards) > rows})
	s.Bounds = cmp.Or(s.Bounds, frame).Union(frame)
	return frame
}

func titleWidth(title string) float64 {
	return math.Ceil(medium().width(title, sketchTitleSize)) + 2*(framePadding+4)
}

func (c *Card) place(r Rect) { c.Rect, c.Scope = r, r }

func (s *Scene) addColumn(cards []Card) {
	for i := range cards {
		cards[i].column = len(s.columns)
	}
	s.columns = append(s.columns, column{cards[0].Rect.Min.X, cards[0].Rect.Max.X, cards})
}

// extent is the width of the least viewport of the view's shape that holds a picture. The smaller it is, the larger the cards.
func (v View) extent(size Point) float64 { return max(size.X, size.Y*v.aspect) }

func (j *join) line(from *Card, way []bezier) linkLine {
	return linkLine{path: way, kind: j.kind, link: &Link{From: from, To: j.to.card, Edges: j.edges}}
}

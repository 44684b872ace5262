package diagram

import (
	"context"
	"math"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// crowd is the most lines between two bands that an eye can follow one by one.
const crowd = 40

// link makes the lines of the resting picture. An edge within a wrapped band, or back to one, waits for a selection.
func (s *Scene) link(ctx context.Context) error {
	var aside []linkLine
	for i, band := range s.bands {
		if err := ctx.Err(); err != nil {
			return err
		}
		var onward []linkLine
		var bundled []*Card
		for j := range band.cards {
			from := &band.cards[j]
			for edge := range s.edges(from) {
				switch to := s.Card(edge.To); {
				case to.Band == i && s.view.nesting.holder[edge.To] == from.Package:
					// The frame says it.
				case to.Band == i+1 && s.bands[to.Band].wrapped:
					bundled = append(bundled, from)
				case to.Band == i+1:
					onward = append(onward, linkLine{path: s.route(from, to), kind: edge.Kind})
				case !band.wrapped && !s.bands[to.Band].wrapped:
					aside = append(aside, linkLine{path: s.route(from, to), kind: edge.Kind, faint: i > 0 || len(band.cards) > crowd/4})
				}
			}
		}
		for j := range onward {
			onward[j].faint = len(onward) > crowd
		}
		s.links = append(append(s.links, onward...), s.bundles(slices.Compact(bundled))...)
	}
	s.links = append(aside, s.links...)
	return nil
}

// bundles joins cards of one band to the next band's frame. A crowd of them is gathered at their own frame.
func (s *Scene) bundles(cards []*Card) (links []linkLine) {
	if len(cards) <= columnRows {
		for _, card := range cards {
			links = append(links, linkLine{path: s.bundle(card, card.Band+1), kind: graph.Prod})
		}
		return links
	}
	frame, port := s.bands[cards[0].Band].frame, s.bands[cards[0].Band+1].port(-1)
	var heights []float64
	for _, card := range cards {
		heights = append(heights, card.Rect.Center().Y)
	}
	slices.Sort(heights)
	heights = slices.Compact(heights)
	for rows := range slices.Chunk(heights, 1+len(heights)/crowd) {
		way := path{at: Point{frame.Max.X, rows[0]}}
		way.sweep(port)
		links = append(links, linkLine{path: way.curves, kind: graph.Prod, faint: true})
	}
	return links
}

// port is where bundles reach the band's right (1) or left (-1) side.
func (b bandArea) port(direction float64) Point {
	return b.frame.Center().Add(Point{direction * b.frame.Size().X / 2, titleHeight / 2})
}

// bundle is the line for all the edges from a card to another band.
func (s *Scene) bundle(from *Card, band int) []bezier {
	direction := math.Copysign(1, float64(band-from.Band))
	way := s.leave(from, direction)
	way.sweep(s.bands[band].port(-direction))
	return way.curves
}

func reversed(way []bezier) []bezier {
	back := make([]bezier, 0, len(way))
	for _, c := range slices.Backward(way) {
		back = append(back, bezier{c[3], c[2], c[1], c[0]})
	}
	return back
}

// route is the line of one edge. Within a wrapped band it keeps to the gaps between cards.
func (s *Scene) route(from, to *Card) []bezier {
	if from.Band == to.Band {
		return s.routeWithin(from, to)
	}
	direction := math.Copysign(1, float64(to.Band-from.Band))
	way, back := s.leave(from, direction), s.leave(to, -direction)
	way.sweep(back.at)
	return append(way.curves, reversed(back.curves)...)
}

// side is the middle of a card's right (1) or left (-1) side.
func (c *Card) side(direction float64) Point {
	return c.Rect.Center().Add(Point{direction * c.Rect.Size().X / 2, 0})
}

// leave is the way from a card to the right (1) or left (-1) side of its band.
func (s *Scene) leave(card *Card, direction float64) path {
	way := path{at: card.side(direction)}
	frame := s.bands[card.Band].frame
	x, free := frame.Max.X, card.inLastColumn
	if direction < 0 {
		x, free = frame.Min.X, card.inFirstColumn
	}
	if !free {
		way.sweep(Point{way.at.X + direction*columnGap, card.Rect.Max.Y + rowGap/2})
	}
	way.line(Point{x, way.at.Y})
	return way
}

func (s *Scene) routeWithin(from, to *Card) []bezier {
	if from.column == to.column {
		start, end := from.side(1), to.side(1)
		if from == to {
			start.Y, end.Y = start.Y-cardHeight/4, end.Y+cardHeight/4
		}
		bulge := Point{min(20+math.Abs(end.Y-start.Y)/8, bandGap*0.7), 0}
		if s.bands[from.Band].wrapped {
			x := s.columns[from.column].right + columnGap*0.7
			return corners(start, Point{x, start.Y}, Point{x, end.Y}, end)
		}
		return []bezier{{start, start.Add(bulge), end.Add(bulge), end}}
	}
	direction := math.Copysign(1, to.Rect.Min.X-from.Rect.Min.X)
	start, end := from.side(direction), to.side(-direction)
	out, in := start.X+direction*columnGap*0.3, end.X-direction*columnGap*0.7
	if math.Abs(end.X-start.X) <= columnGap {
		return corners(start, Point{out, start.Y}, Point{out, end.Y}, end)
	}
	gap := to.Rect.Max.Y + rowGap/2
	return corners(start, Point{out, start.Y}, Point{out, gap}, Point{in, gap}, Point{in, end.Y}, end)
}

// corners joins points by straight lines, and rounds each turn.
func corners(points ...Point) []bezier {
	const radius = 4
	points = slices.Compact(points)
	toward := func(from, to Point) Point {
		return from.Add(to.Sub(from).times(min(0.5, radius/to.Sub(from).length())))
	}
	way := path{at: points[0]}
	for i := 1; i < len(points)-1; i++ {
		way.line(toward(points[i], points[i-1]))
		way.add(points[i], points[i], toward(points[i], points[i+1]))
	}
	way.line(points[len(points)-1])
	return way.curves
}

type path struct {
	at     Point
	curves []bezier
}

func (p *path) add(first, second, end Point) {
	p.curves, p.at = append(p.curves, bezier{p.at, first, second, end}), end
}

func (p *path) line(end Point) { p.add(p.at, end, end) }

// sweep adds an S that starts and ends level.
func (p *path) sweep(end Point) {
	middle := (p.at.X + end.X) / 2
	p.add(Point{middle, p.at.Y}, Point{middle, end.Y}, end)
}

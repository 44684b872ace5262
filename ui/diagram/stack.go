package diagram

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

const (
	layerGap = 44
	// lanePitch is the height that a line takes on its way through a layer.
	lanePitch = 12
)

// slot is a place in a layer: for a card, or for the lines that pass through on their way to one.
type slot struct {
	card                   *Card
	isLane                 bool
	neighbours             []*slot
	left, right, y, wished float64
}

type laneKey struct {
	band int
	to   *Card
}

// stack sets the workspaces in layers, with the packages from outside in a band of their own. Its kind is graph.Dev if none of them runs.
func (s *Scene) stack(layers [][]pile, outside []pile, kind graph.Kind) {
	// Only the first layer has cards with no edges, and so can be parted.
	for len(layers[0]) > sketchRows && !s.view.hasWorkspaceEdge(layers[0][len(layers[0])-1]) {
		first, cut := layers[0], len(layers[0])-1
		for cut > len(first)/2 && !s.view.hasWorkspaceEdge(first[cut-1]) {
			cut--
		}
		layers = slices.Concat([][]pile{first[cut:], first[:cut]}, layers[1:])
	}
	dealt := s.deal(append(layers, outside)...)
	slots, ways := s.weave(dealt[:len(layers)])
	untangle(slots)
	var frame Rect
	for i, cards := range dealt[:len(layers)] {
		placed := placeLayer(cards, slots[i], frame.Max.X+layerGap)
		frame = cmp.Or(frame, placed).Union(placed)
	}
	s.indexLayers(dealt[:len(layers)])
	frame.Min.Y -= titleHeight
	title := "Workspaces"
	if count := len(s.Cards) - len(outside); count == 1 {
		title = "Project"
	} else if len(layers) > 1 {
		title = "Workspaces: each builds on those to its right"
	}
	s.Bounds = frame.grown(framePadding)
	for range layers {
		s.bands = append(s.bands, bandArea{frame: s.Bounds})
	}
	s.bands[0].title = title
	for _, way := range ways {
		s.links = append(s.links, way.line())
	}
	s.placeOutside(dealt[len(layers)], kind)
	s.subject = s.Bounds
}

func (v View) hasWorkspaceEdge(p pile) bool {
	return slices.ContainsFunc(p.members, func(p *graph.Package) bool {
		return len(p.Dependents) > 0 || slices.ContainsFunc(p.Edges, func(e graph.Edge) bool { return e.To != nil && e.To.Source == graph.Workspace })
	})
}

// placeOutside sets the band beside the workspaces or below them, whichever makes the picture fit a screen better.
func (s *Scene) placeOutside(cards []Card, kind graph.Kind) {
	if len(cards) == 0 {
		return
	}
	const aspect = 2.2
	title := "Dependencies, the most used first"
	if kind == graph.Dev {
		title = "Dev only, the most used first"
	}
	own, width := s.Bounds, columnWidth(cards)+columnGap
	wide := float64((len(cards)+sketchRows-1)/sketchRows)*width + bandGap
	columns := max(1, int(own.Size().X/width))
	rows := (len(cards) + columns - 1) / columns
	if tall := own.Size().Y + float64(rows*rowPitch) + 3*titleHeight; max(own.Size().X, tall*aspect) < own.Size().X+wide {
		s.addGrid(title, cards, Point{own.Min.X, own.Max.Y + 2*titleHeight + float64(rows*rowPitch/2)}, rows)
		return
	}
	s.addGrid(title, cards, Point{own.Max.X + layerGap, own.Center().Y + titleHeight/2}, min(sketchRows, max(12, int(own.Size().Y/rowPitch))+len(cards)/8))
	way := path{at: s.bands[0].port(1)}
	way.sweep(s.bands[len(s.bands)-1].port(-1))
	s.links = append(s.links, linkLine{path: way.curves, kind: kind})
}

// course is the slots that one edge passes.
type course struct {
	edge  *graph.Edge
	slots []*slot
}

func (c course) line() linkLine {
	from, to := c.slots[0], c.slots[len(c.slots)-1]
	if to.card.Band <= from.card.Band {
		// It closes a cycle, and runs against the flow.
		way := path{at: Point{from.left, from.y + cardHeight/4}}
		way.sweep(Point{to.right, to.y + cardHeight/4})
		return linkLine{path: way.curves, kind: c.edge.Kind, from: from.card, to: to.card, faint: true}
	}
	way := path{at: Point{from.right, from.y}}
	for _, next := range c.slots[1:] {
		way.sweep(Point{next.left, next.y})
		if next.isLane {
			way.line(Point{next.right, next.y})
		}
	}
	return linkLine{path: way.curves, kind: c.edge.Kind, from: from.card, to: to.card}
}

// weave gives each card a slot, and each edge a lane through the layers between its ends, so that no line crosses a card.
func (s *Scene) weave(layers [][]Card) (slots [][]*slot, ways []course) {
	slots = make([][]*slot, len(layers))
	at := map[laneKey]*slot{}
	slotFor := func(band int, to *Card) *slot {
		if at[laneKey{band, to}] == nil {
			at[laneKey{band, to}] = &slot{card: to, isLane: band != to.Band}
			slots[band] = append(slots[band], at[laneKey{band, to}])
		}
		return at[laneKey{band, to}]
	}
	for i := range s.Cards[:len(slices.Concat(layers...))] {
		from := &s.Cards[i]
		start := slotFor(from.Band, from)
		for _, edge := range s.joins[from] {
			to := s.Card(edge.To)
			if to.Band >= len(layers) || !s.view.drawsImplied && s.isImplied(from, edge) {
				continue
			}
			way := course{edge, []*slot{start}}
			for band := min(from.Band+1, to.Band); band <= to.Band; band++ {
				last, next := way.slots[len(way.slots)-1], slotFor(band, to)
				if band > from.Band && !slices.Contains(last.neighbours, next) {
					last.neighbours, next.neighbours = append(last.neighbours, next), append(next.neighbours, last)
				}
				way.slots = append(way.slots, next)
			}
			ways = append(ways, way)
		}
	}
	return slots, ways
}

// isImplied reports a longer way to an edge's end. Development dependencies imply only each other.
func (s *Scene) isImplied(from *Card, edge *graph.Edge) bool {
	seen := map[*Card]bool{}
	var leads func(*Card) bool
	leads = func(at *Card) bool {
		seen[at] = true
		return slices.ContainsFunc(s.joins[at], func(step *graph.Edge) bool {
			next := s.Card(step.To)
			return step != edge && next.Band > at.Band && (step.Kind != graph.Dev || edge.Kind == graph.Dev) && (step.To == edge.To || !seen[next] && leads(next))
		})
	}
	return leads(from)
}

// untangle moves each slot toward the mean height of its neighbours, back and forth through the layers.
func untangle(layers [][]*slot) {
	const rounds = 12
	for _, layer := range layers {
		settle(layer)
	}
	for round := range rounds {
		for i := range layers {
			layer := layers[i]
			if round%2 == 1 {
				layer = layers[len(layers)-1-i]
			}
			lowest := 0.0
			for _, s := range layer {
				s.wished = 0
				for _, other := range s.neighbours {
					s.wished += other.y / float64(len(s.neighbours))
				}
				lowest = max(lowest, s.wished)
			}
			for _, s := range layer {
				if len(s.neighbours) == 0 {
					s.wished = lowest
				}
			}
			slices.SortStableFunc(layer, func(a, b *slot) int { return cmp.Compare(a.wished, b.wished) })
			settle(layer)
		}
	}
}

// settle gives each slot the height nearest to its wish that keeps it clear of the others.
func settle(layer []*slot) {
	wishes, pitches := make([]float64, len(layer)), make([]float64, len(layer))
	for i, s := range layer {
		pitches[i] = rowPitch + rowGap
		if s.isLane {
			pitches[i] = lanePitch
		} else if len(layer) > sketchRows*2/3 {
			pitches[i] = rowPitch
		}
		wishes[i] = s.wished - pitches[i]/2
	}
	for i, top := range pack(wishes, func(i int) float64 { return pitches[i] }) {
		layer[i].y = top + pitches[i]/2
	}
}

func placeLayer(cards []Card, slots []*slot, left float64) (frame Rect) {
	width := columnWidth(cards)
	for _, at := range slots {
		at.left, at.right = left, left+width
		r := rectAt(left, at.y-cardHeight/2, width, cardHeight)
		if frame = cmp.Or(frame, r).Union(r); !at.isLane {
			at.card.Rect, at.card.Scope, at.card.inFirstColumn, at.card.inLastColumn = r, r, true, true
		}
	}
	return frame
}

func (s *Scene) indexLayers(layers [][]Card) {
	for _, cards := range layers {
		for i := range cards {
			cards[i].column = len(s.columns)
		}
		s.columns = append(s.columns, column{cards[0].Rect.Min.X, cards[0].Rect.Max.X, cards})
	}
}

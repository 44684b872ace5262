package diagram

import (
	"cmp"
	"slices"
)

// lanePitch is the height that a line takes on its way through a layer.
const lanePitch = 11

// slot is a place in a layer: for a card, or for the lines that pass through on their way to one.
type slot struct {
	card       *Card
	isLane     bool
	neighbours []*slot
	// before are the neighbours in the layer to the left.
	before                 []*slot
	left, right, y, wished float64
	// carry is set at the start of a wrapped row. Lines from the row above turn back there.
	carry Point
}

type laneKey struct {
	band int
	to   *Card
}

// stack sets layers side by side in one frame, with the lines between them. They spread out toward the height of some rows.
func (s *Scene) stack(title string, layers [][]Card, rows int) {
	slots, ways := weave(layers, s.view.drawsImplied)
	untangle(slots)
	spreadOut(slots, float64(rows)*tallPitch)
	var right, spare float64
	if len(layers) <= fewLayers && s.view.aspect > 1.5 {
		spare = layerGap / 2
	}
	for i, cards := range layers {
		left := right + gapBefore(slots[i]) + spare
		right = left + tallWidth(cards)
		for _, at := range slots[i] {
			at.left, at.right = left, right
		}
	}
	if s.view.chains != nil {
		s.view.wrap(slots)
	}
	frame := boundsOf(slots)
	for _, at := range slices.Concat(slots...) {
		if frame.Max.X = max(frame.Max.X, at.carry.X); !at.isLane {
			at.card.place(at.rect())
		}
	}
	frame.Min.Y -= titleHeight
	s.Bounds = frame.grown(framePadding)
	s.Bounds.Max.X = max(s.Bounds.Max.X, s.Bounds.Min.X+titleWidth(title))
	for _, cards := range layers {
		s.addColumn(cards)
		s.bands = append(s.bands, bandArea{frame: s.Bounds, cards: cards})
	}
	s.bands[0].title = title
	for _, way := range ways {
		s.links = append(s.links, way.line())
	}
}

// gapBefore widens with the lines that lead into a layer, so that they stay apart.
func gapBefore(layer []*slot) float64 {
	const fewLines, mostExtra = 10, 36
	return layerGap + clamp(2*float64(arrivalsAt(layer)-fewLines), 0, mostExtra)
}

func arrivalsAt(layer []*slot) (lines int) {
	for _, s := range layer {
		lines += len(s.before)
	}
	return lines
}

// course is the slots that one edge passes.
type course struct {
	join  *join
	slots []*slot
}

func (c course) line() linkLine {
	from, to := c.slots[0], c.slots[len(c.slots)-1]
	if to.card.Band <= from.card.Band {
		// It closes a cycle, and runs against the flow.
		way := path{at: Point{from.left, from.y + tallHeight/4}}
		way.sweep(Point{to.right, to.y + tallHeight/4})
		line := c.join.line(from.card, way.curves)
		line.faint = true
		return line
	}
	way := path{at: Point{from.right, from.y}}
	for _, next := range c.slots[1:] {
		if entry := (Point{next.left, next.y}); next.carry == (Point{}) {
			way.sweep(entry)
		} else {
			way = path{entry, append(way.curves, carried(way.at, next)...)}
		}
		if next.isLane {
			way.line(Point{next.right, next.y})
		}
	}
	return c.join.line(from.card, way.curves)
}

// weave gives each card a slot, and each edge a lane through the layers between its ends, so that no line crosses a card.
func weave(layers [][]Card, drawsImplied bool) (slots [][]*slot, ways []course) {
	slots = make([][]*slot, len(layers))
	at := map[laneKey]*slot{}
	slotFor := func(band int, to *Card) *slot {
		if at[laneKey{band, to}] == nil {
			at[laneKey{band, to}] = &slot{card: to, isLane: band != to.Band}
			slots[band] = append(slots[band], at[laneKey{band, to}])
		}
		return at[laneKey{band, to}]
	}
	var cards []*Card
	for _, layer := range layers {
		for i := range layer {
			cards = append(cards, slotFor(layer[i].Band, &layer[i]).card)
		}
	}
	for _, from := range cards {
		for _, j := range from.pile.joins {
			if j.isImplied && !drawsImplied {
				continue
			}
			to, way := j.to.card, course{j, []*slot{slotFor(from.Band, from)}}
			for band := min(from.Band+1, to.Band); band <= to.Band; band++ {
				last, next := way.slots[len(way.slots)-1], slotFor(band, to)
				if band > from.Band && !slices.Contains(last.neighbours, next) {
					last.neighbours, next.neighbours = append(last.neighbours, next), append(next.neighbours, last)
					next.before = append(next.before, last)
				}
				way.slots = append(way.slots, next)
			}
			ways = append(ways, way)
		}
	}
	return slots, ways
}

// untangle moves each slot toward the mean height of its neighbours, back and forth through the layers.
func untangle(layers [][]*slot) {
	const rounds = 16
	height := 0.0
	for _, layer := range layers {
		height = max(height, heightOf(layer))
	}
	for _, layer := range layers {
		settle(layer, height)
	}
	for round := range rounds {
		for i := range layers {
			layer := layers[i]
			if round%2 == 1 {
				layer = layers[len(layers)-1-i]
			}
			for _, s := range layer {
				s.wished = s.meanOfNeighbours()
			}
			slices.SortStableFunc(layer, func(a, b *slot) int { return cmp.Compare(a.wished, b.wished) })
			settle(layer, height)
		}
	}
	for _, layer := range layers {
		straighten(layer, height)
	}
}

// straighten sets a slot level with the only one before it, if that leads nowhere else.
func straighten(layer []*slot, height float64) {
	for _, s := range layer {
		if s.wished = s.y; len(s.before) == 1 && len(s.before[0].neighbours) == len(s.before[0].before)+1 {
			s.wished = s.before[0].y
		}
	}
	settle(layer, height)
}

func spreadOut(layers [][]*slot, height float64) {
	const mostStretch = 1.35
	all := slices.Concat(layers...)
	byHeight := func(a, b *slot) int { return cmp.Compare(a.y, b.y) }
	now := slices.MaxFunc(all, byHeight).y - slices.MinFunc(all, byHeight).y
	for _, s := range all {
		s.y *= clamp((height-tallPitch)/max(now, 1), 1, mostStretch)
	}
}

func (s *slot) meanOfNeighbours() (y float64) {
	if len(s.neighbours) == 0 {
		return s.y
	}
	for _, other := range s.neighbours {
		y += other.y
	}
	return y / float64(len(s.neighbours))
}

func (s *slot) pitch() float64 {
	if s.isLane {
		return lanePitch
	}
	return tallPitch
}

func heightOf(layer []*slot) (height float64) {
	for _, s := range layer {
		height += s.pitch()
	}
	return height
}

// settle gives each slot the place nearest to its wish that keeps it clear of the others, and the layer within a height.
func settle(layer []*slot, height float64) {
	wishes := make([]float64, len(layer))
	for i, s := range layer {
		wishes[i] = s.wished - s.pitch()/2
	}
	above, rest := 0.0, heightOf(layer)
	for i, top := range pack(wishes, func(i int) float64 { return layer[i].pitch() }) {
		s := layer[i]
		s.y = clamp(top, above-height/2, height/2-rest) + s.pitch()/2
		above, rest = above+s.pitch(), rest-s.pitch()
	}
}

func (s *slot) rect() Rect {
	if s.isLane {
		return Rect{Point{s.left, s.y}, Point{s.right, s.y}}
	}
	return rectAt(s.left, s.y-tallHeight/2, s.right-s.left, tallHeight)
}

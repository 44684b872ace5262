package diagram

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
)

// Measures of a scene, in viewport units at a zoom of 1.
const (
	cardHeight   = 24
	rowGap       = 6
	rowPitch     = cardHeight + rowGap
	columnGap    = 14
	framePadding = 12
	titleHeight  = 22
	bandGap      = 72
	// columnRows is the longest layer that stays one column. It is about what a small screen holds.
	columnRows = 24
)

// Layout places the packages of a view in layers from left to right. It fails only if ctx is cancelled.
//
// A band's place depends on the bands before it alone, so expanding a package moves nothing in or before its band.
func Layout(ctx context.Context, v View) (*Scene, error) {
	if v.isSketch {
		return layOutSketch(ctx, v)
	}
	shown := make([]bool, len(v.expanded))
	reached, stray := v.layers(shown)
	layers := slices.Concat(reached, stray)
	count := 0
	for _, layer := range layers {
		count += len(layer)
	}
	s := &Scene{view: v, Cards: make([]Card, 0, count), cardOf: make(map[*graph.Package]*Card, count)}
	for i, layer := range layers {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		start := len(s.Cards)
		for _, p := range layer {
			card := Card{Package: p, Band: i, kind: commonKind(p), Tag: v.tagOf(p)}
			if v.tags == nil && v.colouring.Tag == nil {
				card.copies = len(v.graph.Copies(p.Name))
			}
			s.Cards = append(s.Cards, card)
		}
		s.addBand(v.bandTitle(i, layer, i >= len(reached)), s.Cards[start:])
	}
	for i := 0; v.fixed == nil && v.tags == nil && i < len(s.Cards); i++ {
		s.setBadge(&s.Cards[i], v.expanded[s.Cards[i].Package.Index])
	}
	s.noteTones()
	if err := s.link(ctx); err != nil {
		return nil, err
	}
	return s, nil
}

func (v View) bandTitle(layer int, packages []*graph.Package, stray bool) string {
	steps := len(v.fixed) - 1 - layer
	switch {
	case stray:
		return "Unreached"
	case v.filter.Duplicates && layer > 0:
		return "Duplicates"
	case len(v.filter.Focus) > 0 && slices.Contains(packages, v.roots[0]):
		return "Focus"
	case steps == 1 && !v.filter.Duplicates:
		return "Needed by"
	case steps > 1:
		return strconv.Itoa(steps) + " steps away"
	case layer == 0 && v.filter.Workspace != "":
		return "Workspace"
	case layer == 0 && slices.ContainsFunc(packages, isMapScope):
		return "Scopes"
	case layer == 0 && len(v.roots) == 1:
		return "Project"
	case layer == 0:
		return "Workspaces"
	case layer == 1:
		return "Direct"
	}
	return "Indirect"
}

func commonKind(p *graph.Package) graph.Kind {
	if len(p.Dependents) == 0 || p.Source == graph.Workspace {
		return graph.Prod
	}
	kind := p.Dependents[0].Kind
	if slices.ContainsFunc(p.Dependents, func(e *graph.Edge) bool { return e.Kind != kind }) {
		return graph.Prod
	}
	return kind
}

func (s *Scene) setBadge(card *Card, expanded bool) {
	// Aliases can name one package twice.
	hidden := map[*graph.Package]bool{}
	for i := range card.Package.Edges {
		edge := &card.Package.Edges[i]
		if !s.view.follows(edge) {
			continue
		}
		if to := s.Card(edge.To); to != nil {
			card.Collapsible = card.Collapsible || expanded && to.Band > card.Band
		} else {
			hidden[edge.To] = true
		}
	}
	card.hidden = len(hidden)
}

func (s *Scene) addBand(title string, cards []Card) {
	// The graph's order is by name, which is how a reader searches a wrapped band, and keeps copies side by side.
	slices.SortFunc(cards, func(a, b Card) int { return a.Package.Index - b.Package.Index })
	// A wrapped band bundles its lines, and the lines are the whole answer to why a package is here.
	band, rows := bandArea{title: title, cards: cards, wrapped: len(cards) > columnRows && s.view.chains == nil}, len(cards)
	if band.wrapped {
		rows = rowsFor(len(s.bands), len(cards))
	}
	groups := s.view.nesting.groups(cards)
	var tops []float64
	if !band.wrapped && len(s.bands) > 0 {
		tops = s.sortByDependents(groups)
	}
	copy(cards, slices.Concat(groups...))
	x := 0.0
	if len(s.bands) > 0 {
		x = s.Bounds.Max.X + bandGap + framePadding
		if band.wrapped || s.bands[len(s.bands)-1].wrapped {
			x += float64(rows)
		}
	}
	fitLabels(cards)
	band.frame = s.addColumns(cards, Point{x, float64(-rows * rowPitch / 2)}, rows, tops)
	if len(s.bands) == 0 {
		s.Bounds = band.frame
	}
	s.bands, s.Bounds = append(s.bands, band), s.Bounds.Union(band.frame)
}

// addColumns sets cards in columns of some rows, never parting a frame, and returns the band's frame.
// Tops, if given, has a height for each card of the only column.
func (s *Scene) addColumns(cards []Card, at Point, rows int, tops []float64) Rect {
	var frame Rect
	for start, end := 0, 0; start < len(cards); start = end {
		for end < len(cards) && (end == start || end-start+cards[end].Holds < rows) {
			end += 1 + cards[end].Holds
		}
		chunk := cards[start:end]
		width := columnWidth(chunk)
		for row := range chunk {
			card, top := &chunk[row], at.Y+float64(row*rowPitch)
			if tops != nil {
				top = tops[row]
			}
			if card.depth == 0 {
				placeGroup(chunk[row:], rectAt(at.X, top, width, cardHeight))
			}
			card.column, card.inFirstColumn, card.inLastColumn = len(s.columns), start == 0, start+row+rows >= len(cards)
			s.cardOf[card.Package] = card
			frame = cmp.Or(frame, card.Scope).Union(card.Scope)
		}
		s.columns = append(s.columns, column{at.X, at.X + width, chunk})
		at.X += width + columnGap
	}
	frame.Min.Y -= titleHeight
	return frame.grown(framePadding)
}

// rowsFor keeps the two opening bands low, to be read on one screen. Later ones are many, and fit a screen's shape if each is tall.
func rowsFor(band, cards int) int {
	limit := max(columnRows, int(math.Sqrt(4.5*float64(cards))))
	if band > 1 {
		limit = max(columnRows, min(cards/3, int(math.Sqrt(36*float64(cards)))))
	}
	columns := (cards + limit - 1) / limit
	return (cards + columns - 1) / columns
}

// sortByDependents orders groups by the mean height of their dependents in the last band, which avoids most crossings,
// and returns a height for each card.
func (s *Scene) sortByDependents(groups [][]Card) []float64 {
	wish := make(map[*graph.Package]float64, len(groups))
	for _, group := range groups {
		card, sum, count := &group[0], 0.0, 0.0
		for _, edge := range card.Package.Dependents {
			if from := s.Card(edge.From); from != nil && from.Band == card.Band-1 && s.view.follows(edge) {
				sum, count = sum+from.Rect.Min.Y, count+1
			}
		}
		wish[card.Package] = sum / max(count, 1)
	}
	if !s.view.filter.Duplicates {
		slices.SortStableFunc(groups, func(a, b []Card) int { return cmp.Compare(wish[a[0].Package], wish[b[0].Package]) })
	}
	var wishes []float64
	for _, group := range groups {
		// Equal wishes end up in adjacent rows.
		wishes = append(wishes, slices.Repeat([]float64{wish[group[0].Package]}, len(group))...)
	}
	return pack(wishes, func(int) float64 { return rowPitch })
}

// pack moves ascending heights as little as keeps each its pitch above the next, by pooling neighbours that collide.
func pack(wishes []float64, pitch func(i int) float64) []float64 {
	type pool struct{ top, height, rows float64 }
	var pools []pool
	for i, wish := range wishes {
		next := pool{wish, pitch(i), 1}
		for len(pools) > 0 {
			last := pools[len(pools)-1]
			if last.top+last.height <= next.top {
				break
			}
			rows := last.rows + next.rows
			next = pool{(last.top*last.rows + (next.top-last.height)*next.rows) / rows, last.height + next.height, rows}
			pools = pools[:len(pools)-1]
		}
		pools = append(pools, next)
	}
	tops := make([]float64, 0, len(wishes))
	for _, p := range pools {
		top := math.Floor(p.top)
		for range int(p.rows) {
			tops, top = append(tops, top), top+pitch(len(tops))
		}
	}
	return tops
}

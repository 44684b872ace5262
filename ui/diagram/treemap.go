package diagram

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/resolve/scopes"
)

const (
	chartMargin = 12
	restHeight  = 34
)

// ScopeMap is scopes as nested rectangles. Nothing may change it.
type ScopeMap struct {
	chart     scopes.Chart
	isToScale bool
	// legendLines is the room for the legend, between the title and the tiles.
	legendLines int
	// tiles has each before those inside it.
	tiles []tile
	// rest is the strip of the chart's Rest.
	rest Rect
}

type tile struct {
	scope *scopes.Scope
	rect  Rect
	// depth counts the frames around it, and packages those that it stands for.
	depth, packages int
	// isFrame reports that the inner scopes have tiles of their own. Otherwise this one stands for them.
	isFrame bool
	// isFold reports one that was made for what had no room.
	isFold bool
}

// LayOutScopes fills a viewport with a scope and those inside it, each as large as its size.
func LayOutScopes(top *scopes.Scope, viewport Point) *ScopeMap {
	m := &ScopeMap{chart: scopes.Chart{Top: top}, isToScale: true, legendLines: 1}
	m.fill(viewport)
	return m
}

// LayOutChart fills a viewport with a chart. The scopes that have no room for their names are folded into tiles that count them.
func LayOutChart(chart scopes.Chart, viewport Point) *ScopeMap {
	m := &ScopeMap{chart: chart, isToScale: chart.InBytes}
	m.legendLines = len(legendLines(chart, chart.Answers, viewport.X-2*chartMargin, mostLegendLines))
	m.fill(viewport)
	return m
}

func (m *ScopeMap) fill(viewport Point) {
	top := m.legendTop(viewport) + float64(m.legendLines)*legendLine + tileGap
	r := Rect{Point{chartMargin, top}, viewport.Sub(Point{chartMargin, chartMargin})}
	if m.chart.Rest != nil {
		m.rest = Rect{Point{r.Min.X, r.Max.Y - restHeight}, r.Max}
		r.Max.Y = m.rest.Min.Y - tileGap - 2
	}
	if size := r.Size(); size.X > 0 && size.Y > 0 {
		m.place(partOf(m.chart.Top, answersByPackage(m.chart.Answers), m.isToScale), r.grown(tileGap/2), 0)
	}
}

// At is the innermost scope at a point, or nil. A fold's is one that holds the folded scopes, and has no package.
func (m *ScopeMap) At(p Point) *scopes.Scope {
	for _, t := range slices.Backward(m.tiles) {
		if t.rect.Contains(p) {
			return t.scope
		}
	}
	if m.rest.Contains(p) {
		return m.chart.Rest
	}
	return nil
}

func (m *ScopeMap) place(p *scopePart, room Rect, depth int) {
	r := room.grown(-tileGap / 2)
	inside := r.grown(-frameMargin)
	inside.Min.Y = r.Min.Y + frameTitle - tileGap/2
	cells := m.arrange(p, inside)
	m.tiles = append(m.tiles, tile{p.scope, r, depth, p.packages, len(cells) > 0, p.isFold})
	for _, c := range cells {
		m.place(c.scopePart, c.rect, depth+1)
	}
}

// cell is a part on its way to a rectangle.
type cell struct {
	*scopePart
	least Point
	rect  Rect
}

// arrange places as many of a part's inner ones as can be read, and one fold for the others. It gives none if not even one fits.
func (m *ScopeMap) arrange(p *scopePart, r Rect) []cell {
	parts := byInterest(p.inner, m.isToScale)
	kept := m.worthTrying(parts, r.Size())
	for ; len(kept) > 0; kept = kept[:len(kept)-1-len(kept)/25] {
		cells := slices.Clone(kept)
		if len(parts) <= mostInGivenOrder {
			slices.SortFunc(cells, func(a, b cell) int { return slices.Index(p.inner, a.scopePart) - slices.Index(p.inner, b.scopePart) })
		} else {
			slices.SortStableFunc(cells, func(a, b cell) int {
				return cmp.Or(trueFirst(b.isFold, a.isFold), cmp.Compare(b.weight, a.weight), a.answer-b.answer)
			})
		}
		if folded := parts[len(kept):]; len(folded) > 0 {
			fold := foldOf(p.scope, folded, m.isToScale)
			cells = append(cells, cell{scopePart: fold, least: fold.leastWithin(r.Size().X)})
		}
		if placed := inBestColumns(cells, r, m.isToScale); placed != nil {
			return placed
		}
	}
	return nil
}

// mostInGivenOrder parts pack as well in any order, so they keep the one that has a meaning.
const mostInGivenOrder = 3

// worthTrying takes the first parts, while the room may hold them.
func (m *ScopeMap) worthTrying(parts []*scopePart, size Point) (cells []cell) {
	// A few are named whatever their size, so that opening a fold always shows something.
	const alwaysTried, tilesOfAFrame = 6, 7
	var total float64
	for _, p := range parts {
		total += p.weight
	}
	area := size.X * size.Y
	left := area
	for i, p := range parts {
		least := p.leastWithin(size.X)
		needed := least.X * least.Y
		if !m.isToScale {
			needed = max(needed, min(p.weight, tilesOfAFrame)*least.X*tileHeight)
		}
		left -= needed
		if i >= alwaysTried && (left < 0 || m.isToScale && area*p.weight/total < 0.7*needed) {
			break
		}
		cells = append(cells, cell{scopePart: p, least: least})
	}
	return cells
}

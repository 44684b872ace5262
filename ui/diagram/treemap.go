package diagram

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/scopes"
)

const (
	tileTitle  = 19
	tileMargin = 3
	// workspaceShare is the least part of a scope that its workspaces take. They are what a reader looks for, and would be specks.
	workspaceShare = 0.3
)

// ScopeMap is scopes as nested rectangles. Nothing may change it.
type ScopeMap struct {
	// tiles has each before those inside it.
	tiles      []tile
	isEnlarged bool
}

type tile struct {
	scope *scopes.Scope
	rect  Rect
	// hasTitle reports room for a line of text above the inner tiles.
	hasTitle bool
}

// LayOutScopes fills a viewport, less the legend's strip, with a scope and those inside it.
func LayOutScopes(top *scopes.Scope, viewport Point) *ScopeMap {
	all := top.All()
	totals := make(map[*scopes.Scope]float64, len(all))
	for _, s := range slices.Backward(all) {
		totals[s] += float64(max(s.Size, 1))
		totals[s.Outer] += totals[s]
	}
	m := &ScopeMap{tiles: make([]tile, 0, len(all))}
	m.place(top, Rect{Point{cardPadding, cardPadding}, viewport.Sub(Point{cardPadding, LegendHeight})}, totals)
	return m
}

// At is the innermost scope at a point, or nil.
func (m *ScopeMap) At(p Point) *scopes.Scope {
	for _, t := range slices.Backward(m.tiles) {
		if t.rect.Contains(p) {
			return t.scope
		}
	}
	return nil
}

// part is a scope's share of the one around it. That of the outer scope's own files has no scope.
type part struct {
	scope  *scopes.Scope
	weight float64
}

func (m *ScopeMap) place(s *scopes.Scope, r Rect, totals map[*scopes.Scope]float64) {
	size := r.Size()
	if size.X <= 0 || size.Y <= 0 {
		return
	}
	t := tile{s, r, size.X > 2*tileTitle && size.Y > 2*tileTitle}
	m.tiles = append(m.tiles, t)
	if len(s.Inner) == 0 {
		return
	}
	parts, inside := m.parts(s, totals), r.grown(-min(tileMargin, size.X/8, size.Y/8))
	if t.hasTitle {
		inside.Min.Y = r.Min.Y + tileTitle
	}
	// Where the title has room, it stands for a scope's own files unless those are a good part of it.
	if own := float64(s.Size); s.Package != nil && (!t.hasTitle || own > 1 && own > totals[s]/5) {
		parts = append(parts, part{weight: own})
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(b.weight, a.weight) })
	squarify(parts, inside, func(inner *scopes.Scope, r Rect) {
		if inner != nil {
			m.place(inner, r, totals)
		}
	})
}

func (m *ScopeMap) parts(s *scopes.Scope, totals map[*scopes.Scope]float64) []part {
	isWorkspace := func(s *scopes.Scope) bool { return s.Package != nil && s.Package.Source == graph.Workspace }
	var workspaces, others float64
	for _, inner := range s.Inner {
		if isWorkspace(inner) {
			workspaces++
		} else {
			others += totals[inner]
		}
	}
	least := others * min(workspaceShare/(1-workspaceShare)/max(workspaces, 1), 0.04)
	parts := make([]part, len(s.Inner), len(s.Inner)+1)
	for i, inner := range s.Inner {
		if parts[i] = (part{inner, totals[inner]}); isWorkspace(inner) && totals[inner] < least {
			parts[i].weight, m.isEnlarged = least, true
		}
	}
	return parts
}

// squarify parts a rectangle by descending weights, in rows along its shorter side, each as long as that makes its tiles squarer.
func squarify(parts []part, r Rect, place func(*scopes.Scope, Rect)) {
	var left float64
	for _, p := range parts {
		left += p.weight
	}
	for len(parts) > 0 {
		size := r.Size()
		side, scale := min(size.X, size.Y), size.X*size.Y/left
		worst := func(sum, last float64) float64 {
			thickness := sum * scale / side
			return max(parts[0].weight*scale/(thickness*thickness), thickness*thickness/(last*scale))
		}
		count, sum := 1, parts[0].weight
		for count < len(parts) && worst(sum+parts[count].weight, parts[count].weight) <= worst(sum, parts[count-1].weight) {
			sum += parts[count].weight
			count++
		}
		along, across := Point{Y: side / sum}, Point{X: sum * scale / side}
		if size.X < size.Y {
			along, across = Point{X: side / sum}, Point{Y: sum * scale / side}
		}
		at := r.Min
		for _, p := range parts[:count] {
			end := at.Add(along.times(p.weight))
			place(p.scope, Rect{at, end.Add(across)})
			at = end
		}
		parts, left, r.Min = parts[count:], left-sum, r.Min.Add(across)
	}
}

package diagram

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/scopes"
)

// manyScopes has a nested package in every tenth. One in every few asks, and the very last gets another copy than the rest.
func manyScopes(count, few int) scopes.Chart {
	root := &scopes.Scope{Name: "root"}
	usual := &scopes.Answer{Letter: "A", Text: "1.0.0", Strong: map[*scopes.Scope]bool{}}
	rare := &scopes.Answer{Letter: "B", Text: "2.0.0", Strong: map[*scopes.Scope]bool{}}
	for i := range count {
		name := fmt.Sprint(strings.Repeat("long-", i%5), "p", i)
		s, answer := &scopes.Scope{Name: name, Package: &graph.Package{Name: name}, Size: int64(1 + i%7), Outer: root}, usual
		if i%10 == 9 {
			s.Outer = root.Inner[len(root.Inner)-1]
		}
		if i == count-1 {
			answer = rare
		}
		if i%few == 0 || answer == rare {
			answer.Strong[s] = true
		}
		s.Outer.Inner, answer.Scopes = append(s.Outer.Inner, s), append(answer.Scopes, s)
	}
	return scopes.Chart{Title: "a", Specifier: "a", Top: root, Answers: []*scopes.Answer{usual, rare}}
}

func TestEveryScopeIsNamedOrFoldedOnceAndEveryTileCanBeRead(t *testing.T) {
	for _, viewport := range []Point{{1280, 700}, {720, 600}, {400, 300}} {
		for _, count := range []int{1, 3, 12, 80, 2000} {
			chart := manyScopes(count, 1)
			m := LayOutChart(chart, viewport)
			times := map[*graph.Package]int{}
			for _, tile := range m.tiles {
				if tile.isFrame {
					continue
				}
				for _, s := range tile.scope.All() {
					times[s.Package]++
				}
				size, r := tile.rect.Size().Add(Point{tileGap + 0.01, tileGap + 0.01}), tile.rect
				isInSight := m.At(r.Center()) == tile.scope && r.Max.X <= viewport.X && r.Max.Y <= viewport.Y
				if size.X < narrowestTile || size.Y < tileHeight || !isInSight {
					t.Errorf("%d in %v: %s is at %v", count, viewport, tile.scope.Name, r)
				}
			}
			for _, s := range chart.Top.All()[1:] {
				if times[s.Package] != 1 {
					t.Errorf("%d in %v: %s is drawn %d times", count, viewport, s.Name, times[s.Package])
				}
			}
		}
	}
}

func TestTheRareAnswerIsNamedAndThoseThatDoNotAskAreFolded(t *testing.T) {
	chart := manyScopes(2000, 7)
	m := LayOutChart(chart, Point{1280, 700})
	if rare := chart.Answers[1].Scopes[0]; !slices.ContainsFunc(m.tiles, func(t tile) bool { return t.scope == rare }) {
		t.Errorf("%s is folded", rare.Name)
	}
	for _, tile := range m.tiles {
		if s := tile.scope; tile.depth == 1 && len(s.Inner) == 0 && !chart.Answers[0].Strong[s] {
			t.Errorf("%s does not ask, and has a tile", s.Name)
		}
	}
}

func TestOpeningFoldsReachesEveryScope(t *testing.T) {
	chart := manyScopes(500, 1)
	for left := len(chart.Top.All()); ; {
		tiles := LayOutChart(chart, Point{720, 600}).tiles
		fold := slices.IndexFunc(tiles, func(t tile) bool { return t.depth == 1 && t.scope.Package == nil })
		if fold < 0 {
			return
		}
		if chart.Top = tiles[fold].scope; len(chart.Top.All()) >= left {
			t.Fatalf("a fold of %d opens on as many", left)
		}
		left = len(chart.Top.All())
	}
}

func TestTilesKeepTheProportionsOfTheirSizes(t *testing.T) {
	root := &scopes.Scope{Name: "root"}
	for i := range 6 {
		root.Inner = append(root.Inner, &scopes.Scope{Name: "p", Package: &graph.Package{}, Size: int64(5 + i), Outer: root})
	}
	var units []float64
	for _, tile := range LayOutScopes(root, Point{1280, 600}).tiles[1:] {
		size := tile.rect.grown(tileGap / 2).Size()
		units = append(units, size.X*size.Y/float64(tile.scope.Size))
	}
	if len(units) != 6 || slices.Max(units)/slices.Min(units) > 1.001 {
		t.Errorf("the areas of a unit are %v", units)
	}
}

func TestALegendCountsTheAnswersThatItHasNoRoomFor(t *testing.T) {
	var answers []*scopes.Answer
	for i := range 60 {
		answers = append(answers, &scopes.Answer{Letter: "A", Text: fmt.Sprint("1.0.", i)})
	}
	keys := slices.Concat(legendLines(scopes.Chart{}, answers, 700, mostLegendLines)...)
	if last := len(keys) - 1; keys[last].count != fmt.Sprintf("and %d more", len(answers)-last) {
		t.Errorf("%d keys, and then %q", last, keys[last].count)
	}
}

func BenchmarkScopeFrame(b *testing.B) {
	chart := manyScopes(10_000, 2)
	size, picture, painter := Point{1280, 600}, image.NewRGBA(image.Rect(0, 0, 1280, 600)), &Painter{}
	f := ScopeFrame{Map: LayOutChart(chart, size), Answers: chart.Answers, Scale: 1, Palette: Light()}
	b.Run("paint", func(b *testing.B) {
		for b.Loop() {
			painter.PaintScopes(picture, f)
		}
	})
	b.Run("zoom", func(b *testing.B) {
		for b.Loop() {
			f.Map = LayOutChart(chart, size)
			painter.PaintScopes(picture, f)
		}
	})
}

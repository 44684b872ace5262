package diagram

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/graph"
)

// sketch makes a graph from lines such as "a b c", in which a depends on b and c. The root is ".".
func sketch(lines ...string) *graph.Graph {
	byID := map[string]*graph.Package{}
	var packages []*graph.Package
	get := func(id string) *graph.Package {
		if byID[id] == nil {
			byID[id] = &graph.Package{ID: id, Name: id, Version: "1.0.0", Source: graph.Registry}
			packages = append(packages, byID[id])
		}
		return byID[id]
	}
	get(".").Source = graph.Workspace
	for _, line := range lines {
		ids := strings.Fields(line)
		from := get(ids[0])
		for _, id := range ids[1:] {
			from.Edges = append(from.Edges, graph.Edge{Name: id, Kind: graph.Prod, To: get(id)})
		}
	}
	return graph.New(packages)
}

// generated has cycles, copies, unmet edges, every kind of edge and a few packages on which many depend.
func generated(size, workspaces, direct int) *graph.Graph {
	random := rand.New(rand.NewPCG(1, 2))
	packages := make([]*graph.Package, size)
	for i := range packages {
		name := fmt.Sprintf("%s%d", []string{"lib-", "@scope/plugin-", "a-rather-long-name-"}[i%3], random.IntN(size))
		packages[i] = &graph.Package{ID: fmt.Sprint(i), Name: name, Version: fmt.Sprintf("%d.2.0", i%20), Source: graph.Registry}
		if i < workspaces {
			packages[i].Source = graph.Workspace
		}
	}
	packages[0].ID = "."
	kinds := []graph.Kind{graph.Prod, graph.Prod, graph.Prod, graph.Dev, graph.Optional, graph.Peer}
	depend := func(from int, to *graph.Package) {
		edges := &packages[from].Edges
		*edges = append(*edges, graph.Edge{Name: fmt.Sprint(len(*edges)), Kind: kinds[random.IntN(len(kinds))], To: to})
	}
	for i := workspaces; i < size; i++ {
		if i < workspaces+direct {
			depend(random.IntN(workspaces), packages[i])
		} else {
			depend(workspaces+random.IntN(i-workspaces), packages[i])
		}
		depend(i, packages[size-1-random.IntN(10)])
		depend(i, packages[i+random.IntN(size-i)])
		depend(i, []*graph.Package{nil, packages[random.IntN(size)]}[i%2])
	}
	return graph.New(packages)
}

func laidOut(tb testing.TB, v View) *Scene {
	tb.Helper()
	s, err := Layout(tb.Context(), v)
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

// outline is each band's packages from the top down.
func outline(s *Scene) string {
	var bands []string
	for _, band := range s.bands {
		var ids []string
		for _, card := range band.cards {
			ids = append(ids, card.Package.ID)
		}
		bands = append(bands, strings.Join(ids, " "))
	}
	return strings.Join(bands, " | ")
}

func TestViews(t *testing.T) {
	g := sketch(". a b", "a z y", "b x", "x x b deep", "deep .", "lost found", "found lost")
	start := NewView(g)
	reveal := func(ids ...string) View {
		v := start
		for _, id := range ids {
			v, _ = v.Reveal(g.ByID(id))
		}
		return v
	}
	for name, c := range map[string]struct {
		view View
		want string
	}{
		"opening":              {start, ". | a b"},
		"expanded":             {start.Toggle(g.ByID("a")), ". | a b | y z"},
		"collapsed":            {reveal("deep").Toggle(g.ByID("b")), ". | a b"},
		"uncrossed":            {start.Toggle(g.ByID("a")).Toggle(g.ByID("b")), ". | a b | y z x"},
		"revealed":             {reveal("deep"), ". | a b | x | deep"},
		"revealed, unreached":  {reveal("lost"), ". | a b | lost"},
		"whole, with cycles":   {fullView(g), ". | a b | y z x | deep | found lost"},
		"another graph's card": {start.Toggle(sketch(". a").ByID("a")), ". | a b"},
	} {
		if got := outline(laidOut(t, c.view)); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestRevealFollowsTheGivenPath(t *testing.T) {
	g := sketch(". a b", "a shared other", "b shared")
	v, changed := NewView(g).Reveal(g.Root(), g.ByID("b"), g.ByID("shared"))
	if got := outline(laidOut(t, v)); !changed || got != ". | a b | shared" {
		t.Errorf("got %q, changed %v", got, changed)
	}
	if _, changed := v.Reveal(g.ByID("shared")); changed {
		t.Error("revealing a shown package changed the view")
	}
}

func TestBadgeCountsHiddenPackagesOnce(t *testing.T) {
	g := sketch(". a b", "a b x x y")
	s := laidOut(t, NewView(g))
	if hidden := s.Card(g.ByID("a")).hidden; hidden != 2 {
		t.Errorf("a hides %d, want 2", hidden)
	}
	if _, ok := s.Card(g.ByID("b")).Badge(); ok {
		t.Error("a package without dependencies has a badge")
	}
}

func TestLayoutIsTheSameEachTime(t *testing.T) {
	first, second := laidOut(t, fullView(generated(500, 4, 12))), laidOut(t, fullView(generated(500, 4, 12)))
	same := func(a, b Card) bool { return a.Package.ID == b.Package.ID && a.Rect == b.Rect }
	if !slices.EqualFunc(first.Cards, second.Cards, same) || !reflect.DeepEqual(first.links, second.links) {
		t.Error("two layouts of one graph differ")
	}
}

func TestCardsAreApartAndFound(t *testing.T) {
	g := generated(600, 30, 40)
	s := laidOut(t, fullView(g))
	if len(s.Cards) != len(g.Packages) {
		t.Fatalf("%d cards for %d packages", len(s.Cards), len(g.Packages))
	}
	for i := range s.Cards {
		card := &s.Cards[i]
		for _, other := range s.Cards[:i] {
			if card.Rect.overlaps(other.Rect) {
				t.Fatalf("%s overlaps %s", card.Name, other.Name)
			}
		}
		if frame := s.bands[card.Band].frame; frame.Union(card.Rect) != frame {
			t.Fatalf("%s is outside its band", card.Name)
		}
		if s.At(card.Rect.Min) != card || s.At(card.Rect.Max) != card || s.At(card.Rect.Max.Add(Point{0, 1})) != nil || s.At(card.Rect.Max.Add(Point{1, 0})) != nil {
			t.Fatalf("hits around %s are wrong", card.Name)
		}
	}
}

func TestExpandingMovesNothingUpToItsBand(t *testing.T) {
	v := NewView(generated(400, 3, 20))
	before := laidOut(t, v)
	for i := 3; i < 120; i++ {
		opened := before.Cards[i*7%len(before.Cards)]
		if opened.hidden == 0 {
			continue
		}
		v = v.Toggle(opened.Package)
		after := laidOut(t, v)
		for _, card := range before.Cards {
			if card.Band <= opened.Band && after.Card(card.Package).Rect != card.Rect {
				t.Fatalf("expanding %s moved %s", opened.Name, card.Name)
			}
		}
		before = after
	}
	if len(before.bands) < 4 {
		t.Fatalf("only %d bands were opened", len(before.bands))
	}
}

func TestRoutesKeepOffCardsOfTheirBands(t *testing.T) {
	s := laidOut(t, fullView(generated(300, 1, 60)))
	for i := range s.Cards {
		from := &s.Cards[i]
		for _, edge := range from.Package.Edges {
			to := s.Card(edge.To)
			if to == nil {
				continue
			}
			for _, curve := range s.route(from, to) {
				for step := range 11 {
					at := curve.at(float64(step) / 10)
					if hit := s.At(at); hit != nil && hit.Rect.grown(-1).Contains(at) && (hit.Band == from.Band || hit.Band == to.Band) {
						t.Fatalf("%s to %s crosses %s", from.Name, to.Name, hit.Name)
					}
				}
			}
		}
	}
}

func TestWideProjectsOpenReadable(t *testing.T) {
	viewport := Point{1280, 720}
	for _, c := range [][2]int{{1, 40}, {1, 150}, {60, 150}} {
		s := laidOut(t, NewView(generated(1000, c[0], c[1])))
		camera := s.Home(viewport)
		screen := Rect{camera.Origin, camera.ToScene(viewport)}
		if camera.Zoom < readableZoom-1e-9 || screen.Union(s.bands[0].frame) != screen || s.Bounds.Max.Y > screen.Max.Y || len(s.links) > crowd {
			t.Errorf("%v: zoom %.2f shows %v of %v, with %d links", c, camera.Zoom, screen, s.Bounds, len(s.links))
		}
	}
}

func TestLayoutIsCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Layout(ctx, NewView(sketch(". a"))); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestLongNamesFit(t *testing.T) {
	for _, name := range []string{strings.Repeat("long-", 40) + "end", "@" + strings.Repeat("scope", 20) + "/end", strings.Repeat("包", 90) + "end"} {
		card := laidOut(t, NewView(sketch(". "+name))).Cards[1]
		if card.Rect.Size().X > maxCardWidth || !strings.HasSuffix(card.Name, "end") || !strings.Contains(card.Name, "…") {
			t.Errorf("%q is %v wide", card.Name, card.Rect.Size().X)
		}
	}
}

func TestScopeIsShortenedThroughoutItsBand(t *testing.T) {
	s := laidOut(t, NewView(sketch(". @organisation/a @organisation/"+strings.Repeat("b", 40)+" @unaffected/c")))
	if a, c := s.Cards[1].Name, s.Cards[3].Name; a != "@or…/a" || c != "@unaffected/c" {
		t.Errorf("got %q and %q", a, c)
	}
}

func BenchmarkLayout(b *testing.B) {
	for _, size := range []int{1000, 3000, 10000} {
		g := generated(size, 20, 150)
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			for b.Loop() {
				laidOut(b, fullView(g))
			}
		})
	}
}

package diagram

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/graph"
)

func workspaces(lines ...string) *graph.Graph {
	g := sketch(lines...)
	for _, p := range g.Packages {
		p.Source = graph.Workspace
	}
	return g
}

func drawnEdges(s *Scene) (edges []string) {
	for _, link := range s.links {
		edges = append(edges, link.link.From.Package.ID+">"+link.link.To.Package.ID)
	}
	slices.Sort(edges)
	return edges
}

func TestWorkspacesLieInLayersWithoutImpliedEdges(t *testing.T) {
	g := workspaces(". sfc", "sfc dom core shared", "dom core shared", "core shared", "shared sfc")
	g.ByID("shared").Edges[0].Kind = graph.Dev
	s := laidOut(t, NewView(g).Sketch())
	for i, id := range []string{".", "sfc", "dom", "core", "shared"} {
		if band := s.Card(g.ByID(id)).Band; band != i {
			t.Errorf("%s is in layer %d", id, band)
		}
	}
	if got := strings.Join(drawnEdges(s), " "); got != ".>sfc core>shared dom>core sfc>dom shared>sfc" {
		t.Errorf("drew %s", got)
	}
	if got := drawnEdges(laidOut(t, NewView(g).Sketch().WithImplied(true))); len(got) != 8 {
		t.Errorf("with the implied edges, drew %s", got)
	}
}

func TestADevelopmentDependencyImpliesNoOther(t *testing.T) {
	g := workspaces(". a b", "a b")
	g.Root().Edge("a").Kind = graph.Dev
	if got := strings.Join(drawnEdges(laidOut(t, NewView(g).Sketch())), " "); got != ".>a .>b a>b" {
		t.Errorf("drew %s", got)
	}
}

func TestSketchesHaveFewCardsThatAreApart(t *testing.T) {
	for _, size := range [][3]int{{1, 1, 0}, {300, 1, 200}, {3000, 40, 20}, {3000, 400, 5}} {
		g := generated(size[0], size[1], size[2])
		fold := g.Packages[len(g.Packages)/2:][:min(30, (len(g.Packages)+1)/2)]
		for _, middle := range [][]*graph.Package{nil, g.Packages[:1], g.Packages[len(g.Packages)-1:], fold} {
			s := laidOut(t, NewView(g).Sketch(middle...))
			if len(s.Cards) > sketchCards+fewCards {
				t.Errorf("%v: %d cards", size, len(s.Cards))
			}
			for i := range s.Cards {
				if card := &s.Cards[i]; s.At(card.Rect.Center()) != card {
					t.Errorf("%v: %s is covered", size, card.Name)
				}
			}
			for _, p := range g.Workspaces() {
				if middle == nil && size[1] > 1 && s.Card(p) == nil {
					t.Errorf("%v: %s is on no card", size, p.ID)
				}
			}
		}
	}
}

func TestTheMostUsedWorkspaceIsNotFolded(t *testing.T) {
	lines := []string{"one lib29", "two lib29"}
	for i := range 30 {
		lines = append(lines, fmt.Sprint(". lib", i))
	}
	g := workspaces(lines...)
	if s := laidOut(t, NewView(g).Sketch()); s.Card(g.ByID("lib29")).IsFold() || !s.Card(g.ByID("lib9")).IsFold() {
		t.Error(outline(s))
	}
}

func TestAProjectWithOnlyDevelopmentDependenciesSaysSo(t *testing.T) {
	g := sketch(". lint test")
	g.Root().Edge("lint").Kind, g.Root().Edge("test").Kind = graph.Dev, graph.Dev
	if s := laidOut(t, NewView(g).Sketch()); s.bands[0].title != "For development, heaviest first" || outline(s) != "lint test" {
		t.Errorf("%s: %s", s.bands[0].title, outline(s))
	}
}

func TestScopesAndToolsFoldAndOpen(t *testing.T) {
	g := sketch(". @ui/a @ui/b @one/only lint test", "@ui/a @ui/b")
	g.Root().Edge("lint").Kind, g.Root().Edge("test").Kind = graph.Dev, graph.Dev
	s := laidOut(t, NewView(g).Sketch())
	if got := outline(s); got != ". | @ui/* @one/only | Development" {
		t.Error(got)
	}
	opened := laidOut(t, NewView(g).Sketch(s.Card(g.ByID("@ui/a")).Packages()...))
	if got := drawnEdges(opened); !slices.Equal(got, []string{"@ui/a>@ui/b"}) {
		t.Errorf("the open fold has %s", got)
	}
}

// app has a framework with a peer, a plugin that reaches the schema only through a helper, and two packages that stand alone.
func app() *graph.Graph {
	g := sketch(". frame dom core plugin schema heavy light",
		"frame dom core x", "dom core", "plugin helper", "helper schema x", "heavy y z")
	g.ByID("frame").Edge("dom").Kind = graph.Peer
	return g
}

func TestAnAppsDependenciesLieInLayers(t *testing.T) {
	g := app()
	s := laidOut(t, NewView(g).Sketch())
	if got := strings.Join(drawnEdges(s), " "); got != "dom>core frame>dom plugin>schema" {
		t.Errorf("drew %s", got)
	}
	if got := outline(s); !strings.HasSuffix(got, "| heavy light") || s.Card(g.Root()) != nil {
		t.Errorf("the bands are %s", got)
	}
	weights := map[string]string{"plugin": "4 packages, 2 only here", "heavy": "3 packages, all only here", "core": "1 package"}
	for id, want := range weights {
		if got := s.Card(g.ByID(id)).secondLine(); got != want {
			t.Errorf("%s says %q, want %q", id, got, want)
		}
	}
}

func TestAnAppWithAGraveTagHasACard(t *testing.T) {
	g := app()
	faults := Colouring{Tag: func(packages []*graph.Package) Tag {
		if packages[0] == g.Root() {
			return Tag{Word: "2 problems", Tone: Bad}
		}
		return Tag{}
	}}
	if card := laidOut(t, NewView(g).Coloured(faults).Sketch()).Card(g.Root()); card == nil || card.Tag.Word != "2 problems" {
		t.Errorf("the app's card is %+v", card)
	}
}

func TestAWayIsLazyOnlyIfNoOtherIsEager(t *testing.T) {
	g := sketch(". a b c", "a late soon", "late b c", "soon b")
	g.ByID("a").Edge("late").Kind = lazyKind
	piles := singles([]*graph.Package{g.ByID("a"), g.ByID("b"), g.ByID("c")})
	NewView(g).joinThroughHidden(piles)
	if joins := piles[0].joins; len(joins) != 2 || joins[0].kind != graph.Prod || len(joins[0].edges) != 2 || joins[1].kind != lazyKind {
		t.Errorf("a has the joins %+v", joins)
	}
}

func TestALineKnowsItsEdges(t *testing.T) {
	g := app()
	s := laidOut(t, NewView(g).Sketch())
	from, to := s.Card(g.ByID("plugin")), s.Card(g.ByID("schema"))
	link := s.LinkAt(from.side(1).Add(to.side(-1)).times(0.5), 4)
	if link == nil || link.From != from || !slices.Equal(link.Edges, []*graph.Edge{g.ByID("helper").Edge("schema")}) {
		t.Fatalf("found %+v", link)
	}
	if far := s.LinkAt(s.Bounds.Min, 4); far != nil {
		t.Errorf("a corner has the line from %s", far.From.Name)
	}
}

func TestWhyReadsFromLeftToRightAndFits(t *testing.T) {
	g := sketch(". first other", "first second", "second third", "third fourth", "fourth target")
	s := laidOut(t, FilteredView(g, Filter{Focus: []string{"target"}, Toward: Why}).Sketch().Shaped(8))
	viewport := Point{900, 300}
	camera := s.Opening(viewport)
	sight := Rect{camera.Origin, camera.ToScene(viewport)}
	if got := outline(s); sight.Union(s.Bounds) != sight || camera.Zoom < amountZoom || len(s.links) != 5 {
		t.Errorf("%s at a zoom of %.2f", got, camera.Zoom)
	}
	for _, line := range s.links {
		if line.link.From.Rect.Max.X >= line.link.To.Rect.Min.X {
			t.Errorf("%s is not to the left of %s", line.link.From.Name, line.link.To.Name)
		}
	}
}

func TestALongChainGoesOnInAnotherRow(t *testing.T) {
	lines := []string{". step0"}
	for i := range 11 {
		lines = append(lines, fmt.Sprint("step", i, " step", i+1))
	}
	s := laidOut(t, FilteredView(sketch(lines...), Filter{Focus: []string{"step11"}, Toward: Why}).Sketch().Shaped(1.4))
	if zoom := s.Opening(Point{700, 500}).Zoom; zoom < wholeCardZoom || len(s.links) != 12 {
		t.Errorf("%d lines at a zoom of %.2f", len(s.links), zoom)
	}
	for _, line := range s.links {
		from, to := line.link.From, line.link.To
		if from.Rect.Max.X >= to.Rect.Min.X && from.Rect.Max.Y >= to.Rect.Min.Y || line.path[len(line.path)-1][3] != to.side(-1) {
			t.Errorf("%s neither follows %s nor starts the next row", to.Name, from.Name)
		}
	}
}

func TestManyWorkspacesWithOneChainShareACard(t *testing.T) {
	lines := []string{"lib target"}
	for i := range 30 {
		lines = append(lines, fmt.Sprint("w", i, " lib"))
	}
	g := workspaces(lines...)
	s := laidOut(t, FilteredView(g, Filter{Focus: []string{"target"}, Toward: Why}).Sketch())
	if len(s.Cards) != 3 || len(s.Cards[0].Packages()) != 30 || len(s.links) != 2 {
		t.Errorf("%d cards, the first for %d", len(s.Cards), len(s.Cards[0].Packages()))
	}
}

func TestAFolderFoldsWholeAndOpensOnItsSubfolders(t *testing.T) {
	lines := []string{"examples/vue/app examples/vue/lib", "examples/vue/lib packages/core"}
	for i := range 30 {
		lines = append(lines, fmt.Sprint("examples/react/", i, " packages/core"))
	}
	g := workspaces(lines...)
	fold := laidOut(t, NewView(g).Sketch()).Card(g.ByID("examples/vue/lib"))
	if got := fold.fullName(); got != "examples/* (32 workspaces)" {
		t.Fatal(got)
	}
	if got := outline(laidOut(t, NewView(g).Sketch(fold.Packages()...))); got != "examples/vue/app | examples/vue/lib | examples/react/*" {
		t.Error(got)
	}
}

func TestANarrowViewportHasTheLonersBelow(t *testing.T) {
	g := app()
	for aspect, isBelow := range map[float64]bool{3: false, 0.8: true} {
		s := laidOut(t, NewView(g).Sketch().Shaped(aspect))
		if got := s.Card(g.ByID("heavy")).Rect.Min.Y > s.bands[0].frame.Max.Y; got != isBelow {
			t.Errorf("at an aspect of %v, below is %v", aspect, got)
		}
	}
}

func BenchmarkSketch(b *testing.B) {
	for _, workspaces := range []int{1, 400} {
		g := generated(10000, workspaces, 150)
		s, viewport := laidOut(b, NewView(g).Sketch()), Point{1400, 900}
		b.Run(fmt.Sprint("layout with workspaces: ", workspaces), func(b *testing.B) {
			for b.Loop() {
				laidOut(b, NewView(g).Sketch())
			}
		})
		b.Run(fmt.Sprint("hover with workspaces: ", workspaces), func(b *testing.B) {
			picture, painter := image.NewRGBA(image.Rect(0, 0, 1400, 900)), &Painter{}
			f := Frame{Scene: s, Camera: s.Home(viewport), Scale: 1, Palette: Light()}
			for step := 0; b.Loop(); step++ {
				card := &s.Cards[step%len(s.Cards)]
				f.Hovered, f.HoveredLink = card.Package, s.LinkAt(card.side(1), 6)
				painter.Paint(picture, f)
			}
		})
	}
}

func TestTheMinimapLeavesTheSelectionInSight(t *testing.T) {
	g, viewport := generated(300, 1, 200), Point{800, 500}
	s := laidOut(t, NewView(g))
	card := &s.Cards[len(s.Cards)/2]
	f := Frame{Scene: s, Selected: card.Package, Camera: Camera{card.Rect.Max.Sub(viewport).Add(Point{20, 20}), 1}}
	if m, ok := f.Minimap(viewport); !ok || m.Box.Contains(f.Camera.ToViewport(card.Rect.Center())) {
		t.Errorf("the minimap is at %v", m.Box)
	}
}

func TestEastAsianNamesHaveGlyphs(t *testing.T) {
	if len(systemFonts()) == 0 {
		t.Skip("this system has no such font")
	}
	for _, r := range "名テ한" {
		if index, _ := regular().fontFor(r).GlyphIndex(nil, r); index == 0 || regular().advance(r) < 0.8 {
			t.Errorf("%c has the glyph %d, %v wide", r, index, regular().advance(r))
		}
	}
}

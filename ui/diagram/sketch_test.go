package diagram

import (
	"fmt"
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
		edges = append(edges, link.from.Package.ID+">"+link.to.Package.ID)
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
		for _, middle := range [][]*graph.Package{nil, g.Packages[:1], g.Packages[len(g.Packages)-1:], g.Packages[len(g.Packages)/2:][:min(30, (len(g.Packages)+1)/2)]} {
			s := laidOut(t, NewView(g).Sketch(middle...))
			if middle == nil && len(s.Cards) > sketchCards {
				t.Errorf("%v: %d cards", size, len(s.Cards))
			}
			for i := range s.Cards {
				if card := &s.Cards[i]; s.At(card.Rect.Center()) != card {
					t.Errorf("%v: %s is covered", size, card.Name)
				}
			}
			for _, p := range g.Workspaces() {
				if s.Card(p) == nil {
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
	for _, want := range []string{"Dependencies", "Dependencies", "Dev only"} {
		if s := laidOut(t, NewView(g).Sketch()); !strings.HasPrefix(s.bands[1].title, want) {
			t.Errorf("the title is %q, want %s", s.bands[1].title, want)
		}
		if at := slices.IndexFunc(g.Root().Edges, func(e graph.Edge) bool { return e.Kind == graph.Prod }); at >= 0 {
			g.Root().Edges[at].Kind = graph.Dev
		}
	}
}

func TestScopesAndToolsFold(t *testing.T) {
	g := sketch(". @ui/a @ui/b @one/only lint test")
	g.Root().Edge("lint").Kind, g.Root().Edge("test").Kind = graph.Dev, graph.Dev
	var names []string
	for _, card := range laidOut(t, NewView(g).Sketch()).Cards[1:] {
		names = append(names, card.fullName())
	}
	if got := strings.Join(names, ", "); got != "@one/only@1.0.0, @ui/* (2 packages), dev tools (2 packages)" {
		t.Error(got)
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

package diagram

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/graph"
)

// monorepo has a second workspace, a development dependency, and copies of x nested one and two deep.
func monorepo() *graph.Graph {
	at := func(place, name string, needs ...*graph.Package) *graph.Package {
		p := &graph.Package{ID: name, Place: place, Name: strings.TrimRight(name, "123"), Version: "1.0.0", Source: graph.Registry}
		for _, to := range needs {
			p.Edges = append(p.Edges, graph.Edge{Name: to.Name, Kind: graph.Prod, To: to})
		}
		return p
	}
	leaf := at("node_modules/leaf", "leaf")
	x1, x2, x3 := at("node_modules/x", "x1", leaf), at("node_modules/a/node_modules/x", "x2"), at("node_modules/a/node_modules/y/node_modules/x", "x3", leaf)
	y := at("node_modules/a/node_modules/y", "y", x3)
	a, tool := at("node_modules/a", "a", x2, y), at("node_modules/tool", "tool", x1)
	root, web := at(".", ".", a, tool), at("web", "web", x1)
	root.Source, web.Source, root.Edges[1].Kind = graph.Workspace, graph.Workspace, graph.Dev
	return graph.New([]*graph.Package{root, web, a, tool, x1, x2, x3, y, leaf})
}

func TestFilters(t *testing.T) {
	for want, f := range map[string]Filter{
		". web | a x2 y x3 tool x1": {Workspace: "gone", Focus: []string{"gone"}},
		"web | x1":                  {Workspace: "web"},
		"web | x1 | leaf":           {Workspace: "web", Depth: AllLevels},
		". web | a x2 y x3 x1":      {Without: []graph.Kind{graph.Dev}},
		". web | x1 x2 x3":          {Duplicates: true},
		". | x2 x3":                 {Duplicates: true, Workspace: ".", Without: []graph.Kind{graph.Dev}},
		"tool | x1":                 {Focus: []string{"tool"}, Toward: Dependencies},
		"x1 x3 | leaf":              {Focus: []string{"leaf"}, Toward: Dependents},
		". | web tool | x1 | leaf":  {Focus: []string{"leaf"}, Toward: Why},
		"web | x1 | leaf ":          {Focus: []string{"leaf"}, Toward: Why, Workspace: "web"},
	} {
		if got := outline(laidOut(t, FilteredView(monorepo(), f))); !slices.Equal(members(got), members(want)) {
			t.Errorf("%+v shows %q, want %q", f, got, want)
		}
	}
}

// members forgets the order within each band.
func members(outline string) (bands []string) {
	for band := range strings.SplitSeq(outline, "|") {
		bands = append(bands, strings.Join(slices.Sorted(strings.FieldsSeq(band)), " "))
	}
	return bands
}

func TestFramesNestAndAreHit(t *testing.T) {
	g := monorepo()
	s := laidOut(t, NewView(g))
	card := func(id string) *Card { return s.Card(g.ByID(id)) }
	for holder, held := range map[string][]string{"a": {"a", "x2", "y", "x3"}, "y": {"y", "x3"}} {
		frame := card(holder).Scope
		for _, other := range s.Cards {
			if inside := slices.Contains(held, other.Package.ID); inside != (frame.Union(other.Scope) == frame) {
				t.Errorf("%s in the frame of %s: want %v", other.Package.ID, holder, inside)
			}
		}
		if got := s.At(Point{frame.Min.X + 2, frame.Max.Y - 2}); got != card(holder) {
			t.Errorf("the frame of %s gives %v", holder, got)
		}
	}
}

func TestWhyDrawsEveryPathOnItsOwn(t *testing.T) {
	lines := []string{". hub"}
	for i := range 2 * columnRows {
		name := "w" + strconv.Itoa(i)
		lines = append(lines, name+" via-"+name, "via-"+name+" hub")
	}
	packages := sketch(lines...).Packages
	for _, p := range packages {
		p.Dependents = nil
		if strings.HasPrefix(p.ID, "w") {
			p.Source = graph.Workspace
		}
	}
	s := laidOut(t, FilteredView(graph.New(packages), Filter{Focus: []string{"hub"}, Toward: Why}))
	if len(s.links) != len(lines) || s.bands[1].wrapped {
		t.Errorf("%d lines for %d edges, wrapped %v", len(s.links), len(lines), s.bands[1].wrapped)
	}
}

func TestATallSceneOpensLevelWithItsWorkspaces(t *testing.T) {
	s, viewport := laidOut(t, fullView(generated(1000, 2, 15))), Point{800, 600}
	if y := s.Home(viewport).ToViewport(s.bands[0].frame.Center()).Y; y < 299 || y > 301 {
		t.Errorf("the workspaces are at a height of %v", y)
	}
}

func TestMinimapNeedsRoomAndSomethingOutOfSight(t *testing.T) {
	s, large, small := laidOut(t, fullView(generated(300, 2, 15))), Point{800, 600}, Point{400, 250}
	_, fitted := s.Minimap(s.Fit(large), large)
	_, cramped := s.Minimap(s.Home(small), small)
	m, ok := s.Minimap(s.Home(large), large)
	if fitted || cramped || !ok || !m.Box.Contains(m.Camera.ToViewport(s.Bounds.Min)) || !m.Box.Contains(m.Camera.ToViewport(s.Bounds.Max)) {
		t.Errorf("fitted %v, cramped %v, zoomed in %v %v", fitted, cramped, ok, m)
	}
}

func TestNamesStayTextInEveryFormat(t *testing.T) {
	const name = "<b>\"]&\\N`%s"
	s := laidOut(t, NewView(sketch(". "+name)))
	exported := func(format Format) *bytes.Buffer {
		var out bytes.Buffer
		if err := Export(&out, Frame{Scene: s, Palette: Light()}, format); err != nil {
			t.Fatal(err)
		}
		return &out
	}
	for format, want := range map[Format]string{DOT: "n1 [label=\"<b>\\\"]&amp;\\\\N`%s@1.0.0\"]", Mermaid: `n1["#60;b#62;#34;#93;#38;#92;N#96;#37;s@1.0.0"]`} {
		if got := exported(format).String(); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s:\n%s", format, want, got)
		}
	}
	var svg struct {
		Width int      `xml:"width,attr"`
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal(exported(SVG).Bytes(), &svg); err != nil || !slices.Contains(svg.Texts, name) {
		t.Errorf("the SVG has %q: %v", svg.Texts, err)
	}
	if picture, err := png.DecodeConfig(exported(PNG)); err != nil || picture.Width != exportScale*svg.Width {
		t.Errorf("the PNG is %d wide, the SVG %d: %v", picture.Width, svg.Width, err)
	}
}

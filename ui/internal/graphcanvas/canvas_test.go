package graphcanvas

import (
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
)

// rig is a canvas in a window, with the test's goroutine as the UI goroutine.
type rig struct {
	*Canvas
	window fyne.Window
	queue  chan func()
	told   []*graph.Package
}

// project is: the root needs a and b, a needs c, and c needs d.
func project() *graph.Graph {
	pkg := func(id string, needs ...*graph.Package) *graph.Package {
		p := &graph.Package{ID: id, Name: id, Version: "1.0.0", Source: graph.Registry}
		for _, to := range needs {
			p.Edges = append(p.Edges, graph.Edge{Name: to.Name, Kind: graph.Prod, To: to})
		}
		return p
	}
	d, b := pkg("d"), pkg("b")
	c := pkg("c", d)
	a := pkg("a", c)
	root := pkg(".", a, b)
	root.Source = graph.Workspace
	return graph.New([]*graph.Package{root, a, b, c, d})
}

func newRig(t *testing.T) *rig {
	test.NewTempApp(t)
	r := &rig{queue: make(chan func(), 16)}
	r.Canvas = New(func(f func()) { r.queue <- f })
	r.OnSelect = func(p *graph.Package) { r.told = append(r.told, p) }
	r.SetGraph(project())
	r.window = test.NewTempWindow(t, r.Canvas)
	r.window.SetPadded(false)
	r.window.Resize(fyne.NewSize(600, 400))
	r.wait()
	t.Cleanup(r.wait)
	return r
}

func (r *rig) wait() {
	for r.Busy() {
		(<-r.queue)()
	}
}

func (r *rig) card(id string) *diagram.Card { return r.frame.Scene.Card(r.graph.ByID(id)) }

func (r *rig) event(at diagram.Point) *desktop.MouseEvent {
	at = r.frame.Camera.ToViewport(at)
	return &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(float32(at.X), float32(at.Y))}, Button: desktop.MouseButtonPrimary}
}

func (r *rig) clickAt(at diagram.Point) {
	r.MouseDown(r.event(at))
	r.MouseUp(r.event(at))
	r.wait()
}

func (r *rig) inSight(id string) bool {
	screen := diagram.Rect{Min: r.frame.Camera.Origin, Max: r.frame.Camera.ToScene(r.viewport())}
	return r.card(id) != nil && screen.Union(r.card(id).Rect) == screen
}

func TestMouse(t *testing.T) {
	r := newRig(t)
	a := r.graph.ByID("a")
	r.MouseMoved(r.event(r.card("a").Rect.Center()))
	if r.frame.Hovered != a || r.Cursor() != desktop.PointerCursor {
		t.Error("no hover")
	}
	r.MouseDown(r.event(r.card("a").Rect.Center()))
	if r.Selected() != a || len(r.told) != 1 || r.window.Canvas().Focused() != r.Canvas {
		t.Fatal("a press did not select, tell and focus")
	}
	badge, _ := r.card("a").Badge()
	r.clickAt(badge.Center())
	if !r.inSight("c") {
		t.Fatal("the badge did not expand")
	}
	r.clickAt(badge.Center())
	if r.card("c") != nil {
		t.Fatal("the badge did not collapse")
	}
	background, before := r.frame.Scene.Bounds.Min, r.frame.Camera
	r.MouseDown(r.event(background))
	r.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(30, -10)})
	r.MouseUp(r.event(background))
	if r.frame.Camera != before.Pan(diagram.Point{X: 30, Y: -10}) || r.Selected() != a {
		t.Error("a drag must pan and keep the selection")
	}
	r.clickAt(background)
	if r.Selected() != nil || len(r.told) != 2 {
		t.Error("a click on the background kept the selection")
	}
}

func TestWheelZoomsAtThePointer(t *testing.T) {
	r := newRig(t)
	at, before := r.event(r.card("b").Rect.Center()).PointEvent, r.frame.Camera
	r.Scrolled(&fyne.ScrollEvent{PointEvent: at, Scrolled: fyne.NewDelta(0, wheelDoubling)})
	if p, _ := r.hit(at.Position); r.frame.Camera.Zoom != 2*before.Zoom || p != r.graph.ByID("b") {
		t.Errorf("zoom %v over %v", r.frame.Camera.Zoom, p)
	}
	r.TypedRune('0')
	if r.frame.Camera != before {
		t.Error("0 did not fit")
	}
}

func TestKeys(t *testing.T) {
	r := newRig(t)
	for _, step := range [][2]string{{"Down", "."}, {"Right", "a"}, {"Down", "b"}, {"Down", "b"}, {"Up", "a"}, {"Return", "a"}, {"Right", "c"}, {"Left", "a"}, {"Escape", ""}} {
		r.TypedKey(&fyne.KeyEvent{Name: fyne.KeyName(step[0])})
		r.wait()
		if r.Selected() != r.graph.ByID(step[1]) {
			t.Fatalf("%s did not lead to %q", step[0], step[1])
		}
	}
}

func TestSelectLightAndFilter(t *testing.T) {
	r := newRig(t)
	r.SetFilter(diagram.Filter{Depth: diagram.AllLevels})
	r.wait()
	if !r.inSight("d") || !r.inSight(".") {
		t.Error("not all is shown")
	}
	r.SetFilter(diagram.Filter{})
	r.wait()
	if r.card("c") != nil {
		t.Error("the earlier view did not return")
	}
	r.Light([]*graph.Package{r.graph.Root(), r.graph.ByID("a"), r.graph.ByID("c")})
	r.wait()
	if !r.inSight("c") {
		t.Error("the path was not revealed")
	}
	for range 2 {
		r.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(5000, 0)})
		r.Select(r.graph.ByID("d"))
		r.wait()
		if !r.inSight("d") || len(r.told) > 0 {
			t.Error("Select must reveal, and tell no one")
		}
	}
}

func TestOnlyTheLastGraphIsShown(t *testing.T) {
	r := newRig(t)
	old := r.graph
	r.SetFilter(diagram.Filter{Depth: diagram.AllLevels})
	r.SetGraph(project())
	r.Select(old.ByID("d"))
	r.wait()
	if r.card("a") == nil || r.card("c") != nil || r.Selected() != nil {
		t.Error("something of the old graph remains")
	}
	r.SetGraph(nil)
	r.Fit()
	r.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	r.clickAt(diagram.Point{})
	if r.frame.Scene != nil {
		t.Error("the canvas is not empty")
	}
}

type plainTheme struct {
	fyne.Theme
	variant fyne.ThemeVariant
}

func (p plainTheme) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	return p.Theme.Color(name, p.variant)
}

func TestPictureFollowsThemeAndScaleThenRests(t *testing.T) {
	r := newRig(t)
	r.window.Canvas().(test.WindowlessCanvas).SetScale(2)
	for variant, palette := range map[fyne.ThemeVariant]diagram.Palette{theme.VariantLight: diagram.Light(), theme.VariantDark: diagram.Dark()} {
		fyne.CurrentApp().Settings().SetTheme(plainTheme{theme.DefaultTheme(), variant})
		r.Refresh()
		r.window.Canvas().Capture()
		r.wait()
		if got := color.RGBAModel.Convert(r.window.Canvas().Capture().At(2, 2)); got != palette.Background || r.screen.front.Rect.Dx() != 1200 {
			t.Errorf("background %v, %d pixels wide", got, r.screen.front.Rect.Dx())
		}
		if r.Busy() {
			t.Error("showing a picture asked for another")
		}
	}
}

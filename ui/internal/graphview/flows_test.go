package graphview

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func shop() state.Origin {
	const root = `{"name": "shop", "workspaces": ["web"], "dependencies": {"a": "1"}, "devDependencies": {"tool": "1"}}`
	const web, a = `{"name": "web", "dependencies": {"x": "1"}}`, `"version": "1.0.0", "dependencies": {"x": "2", "leaf": "1"}`
	return uitest.Files(map[string]string{
		"package.json": root, "web/package.json": web,
		"package-lock.json": `{"lockfileVersion": 3, "packages": {"": ` + root + `, "web": ` + web + `,
			"node_modules/web": {"link": true, "resolved": "web"}, "node_modules/a": {` + a + `},
			"node_modules/tool": {"version": "1.0.0"}, "node_modules/leaf": {"version": "1.0.0"},
			"node_modules/x": {"version": "1.0.0"}, "node_modules/a/node_modules/x": {"version": "2.0.0"}}}`,
		"node_modules/a/package.json": `{"name": "a", ` + a + `, "exports": {".": {"browser": "./b.js", "import": "./a.mjs", "require": "./a.cjs"}}}`,
		"node_modules/a/a.mjs":        "", "node_modules/a/a.cjs": "", "node_modules/a/b.js": "",
	})
}

func settle(loop *uitest.Loop, v *View) diagram.Frame {
	loop.Until(func() bool { return !v.canvas.Busy() && (v.panel.shown == nil || v.panel.details != nil) }, v.status.String)
	return v.canvas.Frame()
}

func choose(t *testing.T, items []*fyne.MenuItem, label string) {
	t.Helper()
	for _, item := range items {
		if item.Label == label {
			item.Action()
			return
		}
	}
	t.Fatalf("no item %q", label)
}

func press(t *testing.T, within fyne.CanvasObject, label string) {
	t.Helper()
	for _, object := range test.LaidOutObjects(within) {
		if button, ok := object.(*widget.Button); ok && button.Text == label {
			test.Tap(button)
			return
		}
	}
	t.Fatalf("no button %q", label)
}

func TestFiltersAndSearch(t *testing.T) {
	loop, v := open(t, shop())
	v.state.PlaceChanged.Listen(func() { v.Visit(v.state.Place) })
	loop.Expect(v.status.String, "5 of 7 packages")
	choose(t, v.depthItems(), "Show 1 level")
	loop.Expect(v.status.String, "6 of 7 packages")
	choose(t, v.filterItems(), "Follow dev dependencies")
	loop.Expect(v.status.String, "5 of 7 packages   no dev")
	choose(t, v.filterItems(), "Duplicates only")
	loop.Expect(v.status.String, "4 of 7 packages   no dev · duplicates only")
	test.Tap(v.reset)
	choose(t, v.depthItems(), "Show all levels")
	loop.Expect(v.status.String, "7 of 7 packages   all levels")
	choose(t, v.workspaceItems(), "web")
	loop.Expect(v.status.String, "2 of 7 packages   in web")
	test.Type(v.find, "leaf@1.0.0")
	if frame := settle(loop, v); frame.Scene.Card(frame.Selected) == nil || frame.Selected.Name != "leaf" || v.canvas.Filter().Workspace != "" {
		t.Errorf("the search did not lift the filter: %s", v.status)
	}
}

func TestFocusAndWhy(t *testing.T) {
	loop, v := open(t, shop())
	v.Visit(state.Place{View: state.Graph, Package: "node_modules/leaf"})
	for button, want := range map[string]string{
		"Why is this here?": "3 of 7 packages   shortest paths to leaf@1.0.0",
		"Draw dependents":   "2 of 7 packages   dependents of leaf@1.0.0",
		"Draw dependencies": "1 of 7 packages   dependencies of leaf@1.0.0",
	} {
		press(t, v.panel.Container, button)
		loop.Expect(v.status.String, want)
	}
	v.panel.tabs[relationsTab].Tapped(nil)
	loop.Expect(v.panel.list.String, "shop → a → leaf")
	v.panel.list.Click(v.panel.list.Len() - 1)
	if frame := settle(loop, v); len(frame.Path) != 3 || frame.Scene.Card(frame.Path[0]) == nil {
		t.Errorf("lit %v", frame.Path)
	}
}

func TestInspector(t *testing.T) {
	loop, v := open(t, shop())
	v.Visit(state.Place{View: state.Graph, Package: "node_modules/a"})
	loop.Expect(v.panel.facts.String, "import gives module    require gives commonjs")
	v.panel.tabs[manifestTab].Tapped(nil)
	loop.Expect(v.panel.manifest.Lines.String, `"name": "a"`)
	v.panel.tabs[exportsTab].Tapped(nil)
	for column, want := range map[int]string{1: "a.mjs", 2: "a.cjs", 3: "b.js"} {
		if got := v.panel.exports.span(widget.TableCellID{Row: 1, Col: column}).Text; got != want {
			t.Errorf("column %d has %q, want %q", column, got, want)
		}
	}
	v.panel.exports.table.Select(widget.TableCellID{Row: 1, Col: 3})
	want := state.Place{View: state.Trace, Specifier: "a", Mode: trace.Import}
	loop.Until(func() bool { return v.state.Place.Specifier == "a" }, func() string { return v.state.Place.Specifier })
	if got := v.state.Project.Resolver.Resolve(v.state.Rules.Query(want)); got.Path != "/app/node_modules/a/b.js" {
		t.Errorf("the trace leads to %+v", got)
	}
}

func TestAPackageKnownFromTheLockfileOffersADownload(t *testing.T) {
	loop, v := open(t, uitest.Files(uitest.Locked("a", "1.0.0")))
	v.Visit(state.Place{View: state.Graph, Package: "node_modules/a"})
	v.panel.tabs[exportsTab].Tapped(nil)
	loop.Expect(v.panel.notice.String, "not installed or cached.\nDownload…")
	loop.Expect(v.panel.facts.String, "Known from the lockfile")
}

func click(v *View, at diagram.Point) {
	event := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
	event.Position = fyne.NewPos(float32(at.X), float32(at.Y))
	v.canvas.MouseDown(event)
	v.canvas.MouseUp(event)
}

func TestAnImportMapsFrameShowsItsTable(t *testing.T) {
	origin := uitest.Files(map[string]string{"page.html": `<script type="importmap">{"imports": {"a": "/a.js", "b": "/b.js"},
		"scopes": {"/old/": {"a": "/a0.js", "c": "/c.js"}, "/old/er/": {"d": "/d.js"}}}</script>`})
	origin.Path += "/page.html"
	loop, v := open(t, origin)
	frame := settle(loop, v)
	root, outer := frame.Scene.Cards[0], frame.Scene.Cards[1]
	if root.Holds != 5 || outer.Holds != 4 {
		t.Fatalf("the top level holds %d, and %s %d", root.Holds, outer.Name, outer.Holds)
	}
	click(v, frame.Camera.ToViewport(diagram.Point{X: outer.Scope.Min.X + 4, Y: outer.Scope.Max.Y - 8}))
	for _, row := range []string{"a0.js  shadows", "b.js  inherited", "c.js  own"} {
		loop.Expect(v.panel.list.String, row)
	}
}

func TestMinimapMovesTheCamera(t *testing.T) {
	loop, v := open(t, shop())
	choose(t, v.depthItems(), "Show 1 level")
	v.canvas.ZoomBy(3)
	frame, size := settle(loop, v), v.canvas.Size()
	viewport := diagram.Point{X: float64(size.Width), Y: float64(size.Height) - diagram.LegendHeight}
	m, _ := frame.Scene.Minimap(frame.Camera, viewport)
	card := frame.Scene.Cards[0]
	click(v, m.Camera.ToViewport(card.Rect.Center()))
	if after := settle(loop, v); !card.Rect.Contains(after.Camera.ToScene(diagram.Rect{Max: viewport}.Center())) || after.Selected != nil {
		t.Errorf("camera %v, selected %v", after.Camera, after.Selected)
	}
}

func TestReloadKeepsTheView(t *testing.T) {
	loop, v := open(t, shop())
	choose(t, v.filterItems(), "Follow dev dependencies")
	place := state.Place{View: state.Graph, Package: "node_modules/leaf"}
	v.Visit(place)
	settle(loop, v)
	v.canvas.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(2000, 0)})
	before := settle(loop, v)
	loop.Open(v.state, shop())
	v.Visit(place)
	after := settle(loop, v)
	isSamePicture := after.Camera == before.Camera && after.Scene.Card(after.Selected) != nil
	if after.Scene == before.Scene || !isSamePicture || v.status.String() != "2 of 7 packages   no dev" {
		t.Errorf("camera %v, was %v; %s", after.Camera, before.Camera, v.status)
	}
}

func TestExportWritesWhatIsShown(t *testing.T) {
	loop, v := open(t, shop())
	choose(t, v.workspaceItems(), "web")
	settle(loop, v)
	choose(t, v.exportItems(), "Mermaid…")
	file, name := filepath.Join(t.TempDir(), "web.mmd"), loop.Window.Canvas().Focused().(*kit.Entry)
	name.SetText(file)
	name.OnSubmitted(file)
	loop.Expect(func() string { return v.state.Message }, "Saved to")
	if text, err := os.ReadFile(file); err != nil || !strings.Contains(string(text), `"x@1.0.0 ×2"`) || strings.Contains(string(text), "tool") {
		t.Errorf("%v\n%s", err, text)
	}
}

func TestAClickSurroundsACardAndOpensAFold(t *testing.T) {
	loop, v := open(t, state.Demo())
	at := func(name string) diagram.Point { return middleOf(t, loop, v, name) }
	if v.side.Visible() {
		t.Error("the panel shows with nothing selected")
	}
	click(v, at("@shop/ui"))
	if site, ui, coinage := at("@shop/site"), at("@shop/ui"), at("coinage"); site.X >= ui.X || ui.X >= coinage.X || !v.side.Visible() {
		t.Errorf("at %v, %v and %v", site, ui, coinage)
	}
	v.canvas.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	click(v, at("Development"))
	loop.Expect(v.status.String, "inside Development")
	click(v, at("vite"))
	for _, want := range []string{"proofread vite", "Development"} {
		v.canvas.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
		if got := cardNames(settle(loop, v)); !strings.Contains(got, want) || v.side.Visible() {
			t.Errorf("Escape led to %s, want %s", got, want)
		}
	}
}

func TestColoursAndWhyThereAreTwoCopies(t *testing.T) {
	loop, v := open(t, state.Demo())
	loop.Until(func() bool { return v.state.Problems != nil && v.state.Problems.Options.Load }, v.status.String)
	for _, c := range []struct{ by, id, word string }{
		{"Duplicates", "node_modules/tiny-id", "×2"}, {"Problems", "packages/api", "1 problem"}, {"Problems", "packages/site", ""},
		{"Module format", "node_modules/coinage", "dual"}, {"Module format", "node_modules/tiny-id", "ESM"}, {"Size", "node_modules/lumen", "344 B"},
	} {
		choose(t, v.colourItems(), c.by)
		if got := settle(loop, v).Scene.Card(v.state.Project.Graph.ByID(c.id)).Tag.Word; got != c.word {
			t.Errorf("%s of %s: %q, want %q", c.by, c.id, got, c.word)
		}
	}
	v.Visit(state.Place{View: state.Graph, Package: "node_modules/tiny-id"})
	press(t, v.panel.Container, "Why is this here?")
	loop.Expect(v.panel.list.String, "2.4.1 and 3.0.0 cannot be deduplicated")
	loop.Expect(v.panel.list.String, "tiny-id@2.4.1  for portside")
	v.Visit(state.Place{View: state.Graph, Focus: "node_modules/portside", Toward: "dependencies", Depth: 2})
	loop.Expect(v.status.String, "dependencies of portside@5.3.2 · 2 levels")
}

package graphview

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// siteFiles are an app whose page loads widgets and paint at once, chart on demand, and never the server.
func siteFiles() map[string]string {
	files := map[string]string{
		"package.json": `{"name": "site", "type": "module", "scripts": {"build": "vite build"},
			"dependencies": {"widgets": "1", "paint": "1", "chart": "1", "server": "1"}, "devDependencies": {"vite": "7"}}`,
		"index.html":                     `<script type="module" src="/src/main.js"></script>`,
		"src/main.js":                    "import 'widgets'\nimport 'paint'\nexport const report = () => import('chart')\n",
		"node_modules/vite/package.json": `{"name": "vite", "version": "7.0.0"}`,
	}
	for name, parts := range map[string][2]string{
		"widgets": {`"paint": "1", "icons": "1"`, "import 'icons'\nimport 'paint'\n"},
		"chart":   {`"icons": "1"`, "import 'icons'\n"},
		"paint":   {"", "export const red = 1\n"}, "icons": {"", "export const star = 1\n"}, "server": {"", ""},
	} {
		files["node_modules/"+name+"/index.js"] = parts[1]
		files["node_modules/"+name+"/package.json"] = `{"name": "` + name + `", "version": "1.0.0", "type": "module", "main": "index.js",
			"dependencies": {` + parts[0] + `}}`
	}
	return files
}

func openSite(t *testing.T) (*uitest.Loop, *View) {
	loop, v := open(t, uitest.Files(siteFiles()))
	v.state.PlaceChanged.Listen(func() {
		if v.state.Place.View == state.Graph {
			v.Visit(v.state.Place)
		}
	})
	v.state.Go(state.Place{View: state.Graph})
	loop.Until(func() bool { return v.state.Programs != nil }, v.status.String)
	return loop, v
}

func pickBuild(t *testing.T, loop *uitest.Loop, v *View) {
	t.Helper()
	items := v.programItems()
	at := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return strings.HasPrefix(item.Label, "build ") })
	if at < 0 {
		t.Fatal("the picker lacks the build")
	}
	items[at].Action()
	loop.Expect(v.status.String, " eager and ")
}

func cardNames(frame diagram.Frame) string {
	var names []string
	for i := range frame.Scene.Cards {
		names = append(names, frame.Scene.Cards[i].Package.Name)
	}
	return strings.Join(names, " ")
}

func cardNamed(t *testing.T, frame diagram.Frame, name string) *diagram.Card {
	t.Helper()
	for i := range frame.Scene.Cards {
		if card := &frame.Scene.Cards[i]; card.Package.Name == name {
			return card
		}
	}
	t.Fatalf("no card %s among %s", name, cardNames(frame))
	return nil
}

func middleOf(t *testing.T, loop *uitest.Loop, v *View, name string) diagram.Point {
	t.Helper()
	frame := settle(loop, v)
	return frame.Camera.ToViewport(cardNamed(t, frame, name).Rect.Center())
}

// clickLine clicks the line between two cards of neighbouring columns.
func clickLine(t *testing.T, loop *uitest.Loop, v *View, from, to string) {
	t.Helper()
	frame := settle(loop, v)
	left, right := cardNamed(t, frame, from).Rect, cardNamed(t, frame, to).Rect
	click(v, frame.Camera.ToViewport(diagram.Point{X: (left.Max.X + right.Min.X) / 2, Y: (left.Center().Y + right.Center().Y) / 2}))
}

func TestAProgramHasOnlyWhatItLoads(t *testing.T) {
	loop, v := openSite(t)
	all := cardNames(settle(loop, v))
	if all != "site widgets chart server paint vite" {
		t.Fatalf("the project has %s", all)
	}
	pickBuild(t, loop, v)
	frame := settle(loop, v)
	got := cardNames(frame)
	if got != "site widgets paint chart" || v.state.Rules.Program != "build" || v.programPicker.Text != "Program: build" {
		t.Errorf("%s has %s", v.programPicker.Text, got)
	}
	var picture strings.Builder
	if err := diagram.Export(&picture, frame, diagram.SVG); err != nil || !strings.Contains(picture.String(), "Only by lazy imports") {
		t.Errorf("nothing is set apart as lazy: %v", err)
	}
	v.state.SetRules(v.state.Rules.WithoutProgram())
	if got := cardNames(settle(loop, v)); got != all || v.programPicker.Text != "Program" {
		t.Errorf("with no program, %s has %s", v.programPicker.Text, got)
	}
}

func TestOneClickSaysWhyAProgramLoadsAPackage(t *testing.T) {
	loop, v := openSite(t)
	pickBuild(t, loop, v)
	click(v, middleOf(t, loop, v, "chart"))
	loop.Expect(v.panel.list.String, "for the browser, loads it lazily")
	loop.Expect(v.panel.list.String, `src/main.js:3  "chart"`)

	test.Type(v.find, "server@1.0.0")
	loop.Expect(v.panel.list.String, "The program build is not known to load it.")
	if !v.Escape() || v.side.Visible() || v.Escape() {
		t.Error("Escape must close the panel, and then have nothing to do")
	}
}

func TestAProgramIsFollowedAgainAfterASave(t *testing.T) {
	loop, v := openSite(t)
	pickBuild(t, loop, v)
	click(v, middleOf(t, loop, v, "paint"))
	files := siteFiles()
	files["src/main.js"] = "import 'paint'\n"
	loop.Open(v.state, uitest.Files(files))
	v.Visit(v.state.Place)
	loop.Until(func() bool { return !v.bundle.isLoading }, v.status.String)
	if got := cardNames(settle(loop, v)); got != "site paint" || v.panel.shown != v.state.Project.Graph.ByID("node_modules/paint") {
		t.Errorf("drew %s, and described %v", got, v.panel.shown)
	}
}

func TestALineListsItsImports(t *testing.T) {
	for _, inProgram := range []bool{false, true} {
		loop, v := openSite(t)
		if inProgram {
			pickBuild(t, loop, v)
		}
		clickLine(t, loop, v, "widgets", "paint")
		loop.Expect(v.link.list.String, "\nindex.js:2  \"paint\"")
		loop.Expect(v.link.title.String, "widgets@1.0.0 → paint@1.0.0\n1 import found")
		v.link.list.Click(v.link.list.Len() - 1)
		if got := v.state.Place; got.View != state.Trace || got.Specifier != "paint" || got.From != "node_modules/widgets/index.js" {
			t.Errorf("the import led to %+v", got)
		}

		v.state.Go(state.Place{View: state.Graph, Package: "node_modules/chart"})
		clickLine(t, loop, v, "site", "chart")
		loop.Expect(v.link.list.String, `src/main.js:3  "chart" lazy`)
		if v.Escape(); !v.panel.Visible() || v.canvas.Link() != nil || v.canvas.Selected() == nil {
			t.Error("Escape must go back from the line to the package")
		}
	}
}

func TestALineFindsImportsByAliasAndOfWhatIsNotBuilt(t *testing.T) {
	files := siteFiles()
	delete(files, "node_modules/paint/index.js")
	files["node_modules/paint/extra.js"] = ""
	files["src/main.js"] = "import 'paint'\nimport '../node_modules/paint/extra.js'\nimport 'chart'\n"
	loop, v := open(t, uitest.Files(files))
	root := v.state.Project.Graph.Root()
	v.selectedLink(&diagram.Link{
		From: cardNamed(t, settle(loop, v), "site"), To: cardNamed(t, settle(loop, v), "paint"), Edges: []*graph.Edge{root.Edge("paint")},
	})
	loop.Expect(v.link.title.String, "2 imports found")
	loop.Expect(v.link.list.String, "src/main.js:1  \"paint\"\nsrc/main.js:2")
}

func TestACardsNumbersAreThoseOfItsLists(t *testing.T) {
	loop, v := openSite(t)
	v.panel.tab = weightTab
	click(v, middleOf(t, loop, v, "widgets"))
	loop.Expect(v.panel.list.String, "Only it brings 1\nwidgets@1.0.0")
	loop.Expect(v.panel.list.String, "Others bring too 2\nicons@1.0.0")
	settle(loop, v)
	choose(t, v.exportItems(), "SVG…")
	file, name := filepath.Join(t.TempDir(), "graph.svg"), loop.Window.Canvas().Focused().(*kit.Entry)
	name.SetText(file)
	name.OnSubmitted(file)
	loop.Expect(func() string { return v.state.Message }, "Saved to")
	if text, err := os.ReadFile(file); err != nil || !strings.Contains(string(text), ">3 packages, 1 only here<") {
		t.Errorf("%v\n%s", err, text)
	}
}

func TestACardHasAMenuAndATooltip(t *testing.T) {
	loop, v := openSite(t)
	at := middleOf(t, loop, v, "paint")
	card := cardNamed(t, v.canvas.Frame(), "paint")
	if tip := v.cardTip(card); tip != "node_modules/paint" {
		t.Errorf("the tooltip has %q", tip)
	}
	v.canvas.TappedSecondary(&fyne.PointEvent{Position: fyne.NewPos(float32(at.X), float32(at.Y))})
	if overlays := loop.Window.Canvas().Overlays(); overlays.Top() == nil {
		t.Error("no menu opened")
	} else {
		overlays.Remove(overlays.Top())
	}
	choose(t, v.cardMenu(card), "Copy the name and version")
	if got := fyne.CurrentApp().Clipboard().Content(); got != "paint@1.0.0" {
		t.Errorf("copied %q", got)
	}
	choose(t, v.cardMenu(card), "Why is this here?")
	loop.Expect(v.status.String, "shortest paths to paint@1.0.0")
	if got := cardNames(settle(loop, v)); got != "site paint" {
		t.Errorf("the chain is %s", got)
	}
}

func TestTheViewFitsANarrowWindow(t *testing.T) {
	loop, v := openSite(t)
	loop.Window.Resize(fyne.NewSize(720, 800))
	click(v, middleOf(t, loop, v, "widgets"))
	frame, size := settle(loop, v), v.canvas.Size()
	corner := diagram.Point{X: float64(size.Width), Y: float64(size.Height)}
	sight := diagram.Rect{Min: frame.Camera.Origin, Max: frame.Camera.ToScene(corner)}
	if v.Content().MinSize().Width > 720 || size.Width < 700 || sight.Union(frame.Scene.Bounds) != sight {
		t.Errorf("a canvas of %v shows %v of %v", size, sight, frame.Scene.Bounds)
	}
	if v.Find(); loop.Window.Canvas().Focused() != v.find {
		t.Error("Find did not focus the field")
	}
}

func TestAProgramThatIsNotInstalledOffersADownload(t *testing.T) {
	files := uitest.Locked("a", "1.0.0")
	files["package.json"] = `{"scripts": {"start": "node main.mjs"}, "dependencies": {"a": "1.0.0"}}`
	files["main.mjs"] = "import 'a'"
	loop, v := open(t, uitest.Files(files))
	v.state.GoInProgram("start", state.Place{View: state.Graph})
	v.Visit(v.state.Place)
	loop.Expect(v.status.String, "1 not followed")
	loop.Expect(v.status.String, "Download…")
}

func TestAProgramSaysWhereItsPictureStops(t *testing.T) {
	loop, v := openSite(t)
	files := siteFiles()
	files["src/main.js"] += "import './gone.js'\nimport(location.hash)\n"
	loop.Open(v.state, uitest.Files(files))
	pickBuild(t, loop, v)
	var picture strings.Builder
	err := diagram.Export(&picture, settle(loop, v), diagram.SVG)
	if err != nil || !strings.Contains(picture.String(), "2 imports could not") {
		t.Errorf("the picture has no caveat: %v", err)
	}
	v.status.Row(0).Cells[1].Open()
	loop.Expect(loop.Text, "src/main.js:4")
	loop.Expect(loop.Text, "src/main.js:5\nThe specifier is computed")
	if !v.Escape() || v.side.Visible() {
		t.Error("Escape left the list open")
	}
}

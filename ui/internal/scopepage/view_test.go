package scopepage

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// install adds a package that requires each of its dependencies, which are pairs of a name and a range.
func install(files map[string]string, folder, version, code string, dependencies ...string) {
	var declared []string
	for pair := range slices.Chunk(dependencies, 2) {
		declared, code = append(declared, fmt.Sprintf("%q: %q", pair[0], pair[1])), code+fmt.Sprintf("require(%q);", pair[0])
	}
	files["node_modules/"+folder+"/index.js"] = code
	files["node_modules/"+folder+"/package.json"] = fmt.Sprintf(`{"name": %q, "version": %q, "dependencies": {%s}}`,
		filepath.Base(folder), version, strings.Join(declared, ", "))
}

// app loads two copies of ink. Its three of glue could be one, and its two of heavy cannot.
func app() state.Origin {
	files := map[string]string{
		"index.js": `require("ink"); require("paint")`,
		"package.json": `{"name": "app", "scripts": {"start": "node index.js"},
			"dependencies": {"ink": "^2", "paint": "1"}, "devDependencies": {"lint": "1", "fmt": "1", "glue": "^1", "heavy": "^2"}}`,
	}
	install(files, "ink", "2.0.0", "")
	install(files, "glue", "1.2.0", "")
	install(files, "heavy", "2.0.0", strings.Repeat(" ", 9000))
	install(files, "paint", "1.0.0", "", "ink", "^1")
	install(files, "paint/node_modules/ink", "1.0.0", "")
	install(files, "lint", "1.0.0", "", "glue", "^1", "heavy", "^1")
	install(files, "lint/node_modules/glue", "1.0.0", "")
	install(files, "lint/node_modules/heavy", "1.0.0", "")
	install(files, "fmt", "1.0.0", "", "glue", "^1.1")
	install(files, "fmt/node_modules/glue", "1.1.0", "")
	return uitest.Files(files)
}

type window struct {
	*uitest.Loop
	*View
	t *testing.T
}

func open(t *testing.T, origin state.Origin, place state.Place) window {
	loop := uitest.New(t)
	s := loop.State()
	v := New(s)
	s.KeepChecked()
	loop.Show(v.Content())
	loop.Open(s, origin)
	s.PlaceChanged.Listen(func() {
		if s.Place.View == state.Scopes {
			v.Visit(s.Place)
		}
	})
	place.View = state.Scopes
	s.Go(place)
	return window{loop, v, t}
}

func (w window) expectChart(title string) {
	w.t.Helper()
	w.Until(func() bool { return w.drawn == w.place() && strings.HasPrefix(w.canvas.Chart().Title, title) }, w.Text)
}

// find gives a point at which a scope is drawn.
func (w window) find(name string) *fyne.PointEvent {
	w.t.Helper()
	size := w.canvas.Size()
	for y := size.Height; y > 0; y -= 8 {
		for x := float32(0); x < size.Width; x += 30 {
			if s := w.canvas.At(fyne.NewPos(x, y)); s != nil && s.Name == name && (s.Package == nil || len(s.Inner) == 0) {
				return &fyne.PointEvent{Position: fyne.NewPos(x, y)}
			}
		}
	}
	w.t.Fatalf("%s is not drawn", name)
	return nil
}

func (w window) names() (names []string) {
	for i := range w.table.rows.Len() {
		names = append(names, w.table.rows.Row(i).Cells[0].Spans[0].Text)
	}
	return names
}

func choose(t *testing.T, items []*fyne.MenuItem, label string) {
	t.Helper()
	at := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == label && !item.Disabled })
	if at < 0 {
		t.Fatalf("the menu has no %q", label)
	}
	items[at].Action()
}

func TestOpensOnTheDuplicatesAndSortsByEachColumn(t *testing.T) {
	w := open(t, app(), state.Place{})
	w.Until(func() bool { return !strings.Contains(w.table.rows.String(), "…") }, w.Text)
	for _, want := range []string{
		"3 packages with more than one copy", "1 could be merged into one", "1 loaded twice by one program",
		"! start and published No, the ranges differ",
		"glue 3 1.0.0, 1.1.0, 1.2.0", "none found Yes, into 1.2.0", "heavy 2 1.0.0, 2.0.0 9 kB",
	} {
		w.Expect(w.Text, want)
	}
	// So short a table has a map below it.
	if w.expectChart("ink: 2 copies"); !w.table.Visible() || !w.showsPicture() {
		t.Error("the table and the map are not both shown")
	}
	if !slices.Equal(w.names(), w.state.Project.Duplicates()) {
		t.Errorf("the table has %q", w.names())
	}
	for i, first := range []string{"glue", "glue", "glue", "heavy", "ink", "glue"} {
		w.table.header.Row(0).Cells[2*i].Open()
		if w.names()[0] != first {
			t.Errorf("by %s: %q", columns[i].title, w.names())
		}
		if w.table.header.Row(0).Cells[2*i].Open(); w.names()[2] != first {
			t.Errorf("by %s, reversed: %q", columns[i].title, w.names())
		}
	}
}

func TestALongTableFillsTheView(t *testing.T) {
	files := map[string]string{"package.json": `{"name": "app", "dependencies": {"old": "1"}}`}
	install(files, "old", "1.0.0", "")
	for i := range 40 {
		install(files, fmt.Sprint("p", i), "2.0.0", "")
		install(files, fmt.Sprint("old/node_modules/p", i), "1.0.0", "")
	}
	w := open(t, uitest.Files(files), state.Place{})
	w.Expect(w.Text, "40 packages with more than one copy")
	if len(w.names()) != 40 || w.showsPicture() || w.table.Size() != w.body.Size() {
		t.Errorf("%d rows in %v of %v", len(w.names()), w.table.Size(), w.body.Size())
	}
}

func TestARowLeadsToItsMapAndTheDuplicatesPlaceLeadsBack(t *testing.T) {
	w := open(t, app(), state.Place{})
	w.table.rows.Click(slices.Index(w.names(), "ink"))
	w.expectChart("ink: 2 copies, and 2 packages that ask")
	w.Expect(w.Text, "B 1.0.0 1\npaint@1.0.0 ^1")
	w.Expect(w.Text, "cannot be deduplicated")
	if w.state.Go(state.Place{View: state.Scopes}); w.typed() != "ink" || w.table.Visible() {
		t.Errorf("the view was not as it was left: %q", w.typed())
	}
	if w.state.Go(state.Place{View: state.Scopes, Duplicates: true}); w.typed() != "" || !w.table.Visible() {
		t.Errorf("the duplicates are not shown: %q", w.typed())
	}
	w.state.Back()
	w.expectChart("ink:")
}

func TestAClickTracesFromAScope(t *testing.T) {
	w := open(t, app(), state.Place{})
	w.Find()
	test.Type(w.Window.Canvas().Focused(), "ink")
	w.expectChart("ink:")
	w.canvas.Tapped(w.find("paint"))
	if want := (state.Place{View: state.Trace, Specifier: "ink", From: "node_modules/paint/"}); w.state.Place != want {
		t.Errorf("went to %+v", w.state.Place)
	}
}

func TestTheStripOpensAndEscapeGoesBack(t *testing.T) {
	w := open(t, app(), state.Place{Specifier: "ink"})
	w.expectChart("ink:")
	w.canvas.Tapped(w.find("9 other scopes do not ask for ink"))
	if lint := w.canvas.At(w.find("lint").Position); lint.Outer.Name != "Would get 2.0.0" || !w.controls.zoomOut.Visible() {
		t.Errorf("lint lies in %q", lint.Outer.Name)
	}
	if !w.Escape() || w.canvas.IsZoomed() || w.table.Visible() {
		t.Error("the first Escape did not zoom out")
	}
	if !w.Escape() || !w.table.Visible() || w.Escape() {
		t.Error("the second Escape did not end at the duplicates")
	}
}

func TestAScopeHasATooltipAndAMenu(t *testing.T) {
	w := open(t, app(), state.Place{Specifier: "ink"})
	w.expectChart("ink:")
	at := w.find("paint")
	paint := w.canvas.At(at.Position)
	if tip := w.canvas.TipOf(paint); tip != "paint@1.0.0\nB  1.0.0\nnode_modules/paint" {
		t.Errorf("the tooltip is %q", tip)
	}
	if w.canvas.TappedSecondary(at); w.Window.Canvas().Overlays().Top() == nil {
		t.Error("no menu is shown")
	}
	for label, want := range map[string]string{"Copy name": "paint", "Copy path": "node_modules/paint"} {
		if choose(t, w.canvas.MenuOf(paint), label); fyne.CurrentApp().Clipboard().Content() != want {
			t.Errorf("%s gave %q", label, fyne.CurrentApp().Clipboard().Content())
		}
	}
	if choose(t, w.canvas.MenuOf(paint), "Trace from here"); w.state.Place.From != "node_modules/paint/" {
		t.Errorf("went to %+v", w.state.Place)
	}
	if choose(t, w.canvas.MenuOf(paint), "Show in graph"); w.state.Project.Graph.ByID(w.state.Place.Package).Name != "paint" {
		t.Errorf("went to %+v", w.state.Place)
	}
}

func TestOnDiskIsTheOtherChoice(t *testing.T) {
	w := open(t, app(), state.Place{Specifier: "ink"})
	choose(t, w.arrangementItems(), "On disk")
	w.expectChart("ink:")
	if paint := w.canvas.At(w.find("paint").Position); paint.Outer.Outer.Name != "node_modules" || !w.state.Place.OnDisk {
		t.Errorf("paint lies in %s, at %+v", paint.Outer.Outer.Name, w.state.Place)
	}
	choose(t, w.arrangementItems(), "On disk, by bytes")
	w.expectChart("ink:")
	if heavy := w.canvas.At(fyne.NewPos(w.canvas.Size().Width/2, w.canvas.Size().Height/2)); heavy.Name != "heavy" {
		t.Errorf("%s is in the middle", heavy.Name)
	}
}

func TestAnExportIsWhatIsShown(t *testing.T) {
	w := open(t, app(), state.Place{Specifier: "glue"})
	w.expectChart("glue:")
	w.canvas.Tapped(w.find("Through devDependencies"))
	file := filepath.Join(t.TempDir(), "scopes.svg")
	choose(t, w.exportItems(), "SVG…")
	name := w.Window.Canvas().Focused().(*kit.Entry)
	name.SetText(file)
	name.OnSubmitted(file)
	w.Expect(func() string { return w.state.Message }, "Saved to")
	svg, _ := os.ReadFile(file)
	size := fmt.Sprintf(`width="%.0f" height="%.0f"`, w.canvas.Size().Width, w.canvas.Size().Height)
	for _, want := range []string{size, ">app › Through devDependencies<", "> gets 1.1.0<", ">asks for ^1.1<"} {
		if !strings.Contains(string(svg), want) {
			t.Errorf("the picture lacks %s", want)
		}
	}
}

func TestWithoutAnInstallTheLockfileAnswers(t *testing.T) {
	w := open(t, uitest.Files(map[string]string{
		"package.json": `{"name": "app", "dependencies": {"ink": "^2", "paint": "1"}}`,
		"package-lock.json": `{"lockfileVersion": 3, "packages": {"": {"dependencies": {"ink": "^2", "paint": "1"}},
			"node_modules/ink": {"version": "2.0.0"}, "node_modules/paint": {"version": "1.0.0", "dependencies": {"ink": "^1"}},
			"node_modules/paint/node_modules/ink": {"version": "1.0.0"}}}`,
	}), state.Place{})
	w.Expect(w.Text, "ink 2 1.0.0, 2.0.0 unknown unknown No, the ranges differ")
	w.Expect(w.Text, "From the lockfile")
	w.table.rows.Click(0)
	w.expectChart("ink: 2 copies")
	chart := w.canvas.Chart()
	if slices.ContainsFunc(chart.Answers, func(a *scopes.Answer) bool { return a.Outcome != scopes.Gets }) || chart.Remark == "" {
		t.Errorf("%q, and:\n%s", chart.Remark, w.Text())
	}
}

func TestAnImportMapShowsItsScopes(t *testing.T) {
	origin := uitest.Files(map[string]string{"importmap.json": `{"imports": {"x": "https://example.com/x2.js"},
		"scopes": {"https://example.com/old/": {"x": "https://example.com/x1.js"}}}`})
	origin.Path += "/importmap.json"
	w := open(t, origin, state.Place{})
	w.Expect(w.Text, "1 package with more than one copy")
	test.Type(w.specifier, "x")
	w.expectChart("x: 2 answers in 2 scopes")
	if w.canvas.Tapped(w.find("https://example.com/old/")); w.state.Place.From != "https://example.com/old/" {
		t.Errorf("went to %+v", w.state.Place)
	}
}

func TestANarrowWindowKeepsTheListBehindItsButton(t *testing.T) {
	w := open(t, app(), state.Place{Specifier: "ink"})
	w.expectChart("ink:")
	w.Window.Resize(fyne.NewSize(720, 800))
	if w.side.Visible() || w.content.Size().Width > 720 {
		t.Errorf("the view is %v wide, and the list is visible: %t", w.content.Size().Width, w.side.Visible())
	}
	w.Tap("List")
	w.Expect(w.Text, "paint@1.0.0")
}

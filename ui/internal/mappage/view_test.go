package mappage

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

var app = map[string]string{
	"package.json":                                     `{"name": "app", "dependencies": {"paint": "1", "old": "1"}}`,
	"node_modules/old/package.json":                    `{"name": "old", "version": "1.0.0"}`,
	"node_modules/old/index.js":                        "module.exports = 1",
	"node_modules/paint/package.json":                  `{"name": "paint", "version": "1.0.0", "dependencies": {"ink": "2"}, "exports": {".": {"require": "./c.cjs", "default": "./m.mjs"}, "./tools/*": "./tools/*"}}`,
	"node_modules/paint/m.mjs":                         "",
	"node_modules/paint/c.cjs":                         "",
	"node_modules/paint/tools/pen.js":                  "",
	"node_modules/paint/node_modules/ink/package.json": `{"name": "ink", "version": "2.0.0", "exports": "./ink.mjs"}`,
	"node_modules/paint/node_modules/ink/ink.mjs":      "",
}

func show(loop *uitest.Loop, origin state.Origin) *View {
	s := loop.State()
	v := New(s)
	loop.Show(v.Content())
	loop.Open(s, origin)
	s.Go(state.Place{View: state.Map})
	v.Visit(s.Place)
	loop.Until(func() bool { return v.Summary.Len() > 0 }, v.Summary.String)
	return v
}

// follow clicks a row and resolves the import that it leads to.
func follow(t *testing.T, loop *uitest.Loop, v *View, text string) string {
	t.Helper()
	loop.Expect(v.Rows.String, text)
	v.state.Go(state.Place{View: state.Map})
	for i := range v.Rows.Len() {
		if strings.Contains(v.Rows.Row(i).String(), text) {
			v.Rows.Click(i)
			break
		}
	}
	loop.Until(func() bool { return v.state.Place.View == state.Trace }, v.Rows.String)
	project := v.state.Project
	return report.Destination(project.Root, project.Resolver.Resolve(v.state.Rules.Query(v.state.Place)))
}

func TestImportMapRowsLeadToTheirOwnFiles(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	v.state.SetRules(state.Rules{Profile: "node26", Conditions: []string{"worker"}})
	for row, want := range map[string]string{
		"ink  →":          "node_modules/paint/node_modules/ink/ink.mjs",
		"paint/tools/  →": "node_modules/paint/tools/pen.js",
	} {
		if got := follow(t, loop, v, row); got != want || v.state.Rules.Profile != "unbundled" || len(v.state.Rules.Conditions) != 1 {
			t.Errorf("%s leads to %s under %+v", row, got, v.state.Rules)
		}
	}
}

func TestSearchAndFaults(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	test.Type(v.Search, "INK mjs")
	loop.Until(func() bool { return v.Rows.Len() == 2 }, v.Rows.String)
	loop.Expect(v.Summary.String, "A browser cannot load 1 package")
	v.Summary.Click(1)
	loop.Expect(v.Rows.String, "old@1.0.0  → it is CommonJS")
	test.Type(v.Search, "zzz")
	loop.Expect(v.Rows.String, "No entry matches")
}

func TestOtherFormats(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	v.setFormat(packageMap)
	loop.Expect(v.Rows.String, "ink  → ink@2.0.0")
	v.setFormat(requireTable)
	if got := follow(t, loop, v, "paint  → paint 1.0.0  c.cjs"); got != "node_modules/paint/c.cjs" {
		t.Error(got)
	}
}

func TestSaveWritesTheWholeMapInEachFormatOfTheCommand(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	test.Type(v.Search, "ink")
	resolver := v.state.Project.Resolver
	generated, _ := resolver.GenerateImportMap(trace.Query{})
	packages, _ := resolver.PackageMap("/app")
	table, _ := resolver.Table(v.state.Rules.Query(state.Place{}))
	var want [4]bytes.Buffer
	want[2].WriteString(report.TableText("/app", table, report.Style{}))
	err := errors.Join(report.WriteJSON(&want[0], generated.Document()), report.WriteJSON(&want[1], packages),
		report.WriteJSON(&want[3], report.TableOf("/app", table)))
	if err != nil || len(v.saveItems()) != len(want) {
		t.Fatalf("%d formats, %v", len(v.saveItems()), err)
	}
	for i, item := range v.saveItems() {
		file := filepath.Join(t.TempDir(), "map")
		item.Action()
		name := loop.Window.Canvas().Focused().(*kit.Entry)
		name.SetText(file)
		name.OnSubmitted(file)
		loop.Expect(func() string { return v.state.Message }, "Saved to "+file)
		if got, _ := os.ReadFile(file); !bytes.Equal(got, want[i].Bytes()) {
			t.Errorf("%s saved:\n%s", item.Label, got)
		}
	}
}

func TestASearchIsCountedAndEscapeEndsIt(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	whole := v.Summary.String()
	loop.Window.Canvas().Unfocus()
	v.Find()
	test.Type(loop.Window.Canvas().Focused(), "pen.js|nothing")
	loop.Expect(v.Summary.String, "0 of ")
	if !v.Escape() {
		t.Error("Escape found nothing to end")
	}
	loop.Expect(v.Summary.String, whole)
	if v.Search.Text != "" || v.Escape() {
		t.Errorf("the search is still %q", v.Search.Text)
	}
}

func TestANarrowWindowKeepsTheFileInSight(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	loop.Expect(v.Rows.String, "→ paint 1.0.0  m.mjs")
	loop.Window.Resize(fyne.NewSize(720, 800))
	loop.Expect(v.Rows.String, "→ 1.0.0  m.mjs")
	if width := v.Content().Size().Width; width > 720 {
		t.Errorf("the view is %v wide", width)
	}
}

func TestUnknownIsSaid(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, loop.Repository(uitest.Commit{Branch: "main", Files: uitest.Locked("paint", "1.0.0")}))
	loop.Expect(v.Summary.String, "The map lacks 1 package")
	loop.Expect(v.Summary.String, "Download…")
	loop.Expect(v.Rows.String, "paint@1.0.0")
}

func TestPageShowsItsOwnMap(t *testing.T) {
	loop := uitest.New(t)
	origin := uitest.Files(map[string]string{"index.html": `<script type="importmap">{"imports": {"a": "https://cdn.example.com/a1.js", "bad": 3},
		"scopes": {"https://cdn.example.com/old/": {"a": "https://cdn.example.com/a0.js"}}}</script>`})
	origin.Path += "/index.html"
	v := show(loop, origin)
	loop.Expect(v.Summary.String, "A browser warns of 1 entry")
	if got := follow(t, loop, v, "a0.js"); got != "https://cdn.example.com/a0.js" {
		t.Error(got)
	}
}

func TestCancelledMapCanBeMadeAgain(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	v.setFormat(requireTable)
	loop.Tap("Cancel")
	if !v.saveButton.Disabled() {
		t.Error("a map that was cancelled can be saved")
	}
	loop.Tap("Start again")
	loop.Expect(v.Rows.String, "c.cjs")
}

func TestScopesFoldAndCancellingStopsTheWork(t *testing.T) {
	loop := uitest.New(t)
	v := show(loop, uitest.Files(app))
	loop.Expect(v.Rows.String, "▾ Top level")
	open := v.Rows.Len()
	if v.Rows.Click(0); v.Rows.Len() >= open || !strings.HasPrefix(v.Rows.String(), "▸ Top level") {
		t.Errorf("folded to:\n%s", v.Rows)
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, f := range []format{importMap, importTable} {
		if _, err := f.build(cancelled, v.state.Project, trace.Query{}, func(string) {}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %v", f, err)
		}
	}
}

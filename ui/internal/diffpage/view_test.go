package diffpage

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func start(t *testing.T) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	v := New(loop.State())
	loop.Show(v.Content())
	v.state.Go(state.Place{View: state.Diff})
	v.state.PlaceChanged.Listen(func() {
		if v.state.Place.View == state.Diff {
			v.Visit(v.state.Place)
		}
	})
	return loop, v
}

func demo(t *testing.T) *result {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(v.state.Place)
	loop.Expect(v.result.changes.String, "Broken imports")
	return v.result
}

func (r *result) choose(t *testing.T, prefix string) {
	t.Helper()
	row := slices.IndexFunc(r.entries, func(e entry) bool { return strings.HasPrefix(e.row.String(), prefix) })
	if row < 0 {
		t.Fatalf("no %q in:\n%s", prefix, r.changes)
	}
	r.changes.Click(row)
}

// follow does what a click does on the first row, or link at the end of one, that holds a text.
func follow(t *testing.T, list *kit.List, text string) {
	t.Helper()
	for i := range list.Len() {
		for _, cell := range list.Row(i).Cells {
			if cell.Open != nil && strings.Contains(kit.Row{Cells: []kit.Cell{cell}}.String(), text) {
				cell.Open()
				return
			}
		}
		if strings.Contains(list.Row(i).String(), text) {
			list.Click(i)
			return
		}
	}
	t.Fatalf("no %q in:\n%s", text, list)
}

func TestOpensOnTheGravestImportWhereItsTracesPart(t *testing.T) {
	r := demo(t)
	first := r.report.Imports[0]
	if !r.traces.Visible() || !strings.Contains(r.title.String(), first.Place()) {
		t.Fatalf("the detail is of %s", r.title)
	}
	if before, after := r.traces.Old.Steps.Selected(), r.traces.New.Steps.Selected(); before != first.OldStep || after != first.NewStep {
		t.Errorf("at steps %d and %d, want %d and %d", before, after, first.OldStep, first.NewStep)
	}
	r.saveItems()[0].Action()
	if fyne.CurrentApp().Clipboard().Content() != r.report.Markdown() {
		t.Error("the clipboard does not hold the Markdown")
	}
}

func TestFilterNarrowsTheListAndRowsLeadToTraces(t *testing.T) {
	r := demo(t)
	r.filter.SetText("LUMEN-dom")
	r.choose(t, "In the project's root")
	if text := r.changes.String() + r.sheet.lines.String(); !strings.Contains(text, "server.node.mjs") || strings.Contains(text, "coinage") {
		t.Fatalf("filtered to:\n%s", text)
	}
	r.sheet.lines.Click(1)
	if r.state.Place.Specifier != "lumen-dom/server" {
		t.Errorf("the first row led to %+v", r.state.Place)
	}
	r.filter.SetText("no such thing")
	if r.changes.Len() > 0 || !strings.Contains(r.title.String(), "No change matches") {
		t.Errorf("still shows %s", r.title)
	}
}

func TestRepositoryOpensOnTheMergeBase(t *testing.T) {
	loop, v := start(t)
	r := v.result
	loop.Open(v.state, loop.Repository(
		uitest.Commit{Branch: "main", Files: uitest.Locked("paint", "1.10.0")},
		uitest.Commit{Branch: "next", Files: uitest.Locked("paint", "1.20.0")}))
	v.Visit(v.state.Place)
	loop.Expect(r.verdict.String, "merge base with main → working tree")
	follow(t, r.verdict, "See what was not examined")
	if !strings.Contains(r.sheet.lines.String(), "? paint@1.20.0") {
		t.Errorf("not examined:\n%s", r.sheet.lines)
	}
	r.choose(t, "▸ Resolution table")
	r.choose(t, "In the project's root")
	var marked []string
	for _, cell := range r.sheet.lines.Row(1).Cells {
		for _, span := range cell.Spans {
			if span.Fill == look.BadMark || span.Fill == look.GoodMark {
				marked = append(marked, span.Text)
			}
		}
	}
	if !slices.Equal(marked, []string{"10", "20"}) {
		t.Errorf("marked %q in %s", marked, r.sheet.lines.Row(1))
	}

	test.Type(v.before.entry, "next..main")
	v.before.entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	loop.Expect(r.changes.String, "downgraded paint")
	if v.state.Place.Old != "next..main" || !v.swap.Disabled() {
		t.Errorf("the place is %+v, and Swap is disabled: %v", v.state.Place, v.swap.Disabled())
	}
	v.Visit(state.Place{View: state.Diff, Old: "next", New: "HEAD"})
	loop.Expect(r.verdict.String, "Nothing changed")
}

func TestFilesCompareDirectly(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, uitest.Files(map[string]string{
		"package.json": "{}", "a/package-lock.json": uitest.Locked("paint", "1.0.0")["package-lock.json"], "b/package-lock.json": "{\n<<<<<<< HEAD\n}",
		"a.html": `<script type="importmap">{"imports": {"x": "/x1.js"}}</script>`, "b.html": `<script type="importmap">{"imports": {"x": null}}</script>`,
	}))
	v.Visit(state.Place{View: state.Diff, Old: "a", New: "b"})
	loop.Expect(v.fault.Message.String, "b/package-lock.json:2:1  a merge conflict marker")
	v.Visit(state.Place{View: state.Diff, Old: "a.html", New: "b.html"})
	loop.Expect(v.result.sheet.lines.String, "✗ (blocked)")
}

func TestCancelledComparisonCanStartAgain(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(v.state.Place)
	v.cancel()
	if !v.cancelled.Visible() || v.busy.Visible() {
		t.Error("the view does not show that the comparison was cancelled")
	}
	v.compare()
	loop.Expect(v.result.changes.String, "Broken imports")
}

func TestGroupsFoldAndTheScopeMapMarksWhatChanged(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(v.state.Place)
	r := v.result
	loop.Expect(r.changes.String, "▾ Changed imports")
	r.choose(t, "▸ Resolution table")
	r.choose(t, "▾ Packages")
	if text := r.changes.String(); !strings.Contains(text, "▾ Resolution table") || strings.Contains(text, "pad-digits") {
		t.Errorf("after two clicks:\n%s", text)
	}
	test.Tap(r.toScopes)
	r.filter.SetText("lumen-dom/server")
	loop.Until(func() bool { return r.scopes.Top() != nil }, r.title.String)
	var marked []string
	for _, s := range r.scopes.Frame().Answers[0].Scopes {
		marked = append(marked, s.Name)
	}
	if !slices.Equal(marked, []string{"shop", "lumen-dom"}) {
		t.Errorf("marked %q", marked)
	}
	r.scopes.OnOpen(r.scopes.Top())
	loop.Expect(r.sheet.lines.String, "server.node.mjs")
}

func TestEscapeClosesTheScopeMapAndThenClearsTheFilter(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(v.state.Place)
	r := v.result
	loop.Expect(r.changes.String, "Broken imports")
	v.Find()
	test.Type(loop.Window.Canvas().Focused(), "lumen")
	test.Tap(r.toScopes)
	if !v.Escape() || r.scopes.Visible() || r.filter.Text != "lumen" {
		t.Errorf("after one Escape, the map is visible: %t, and the filter is %q", r.scopes.Visible(), r.filter.Text)
	}
	if !v.Escape() || r.filter.Text != "" || v.Escape() {
		t.Errorf("after two, the filter is %q", r.filter.Text)
	}
}

func TestSavesEachFormatOfTheCommand(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(v.state.Place)
	loop.Expect(v.result.changes.String, "Broken imports")
	shown := v.result.report
	var json strings.Builder
	if err := shown.WriteJSON(&json); err != nil {
		t.Fatal(err)
	}
	want := []string{shown.Text(report.Style{}, false), shown.Markdown(), json.String(), shown.HTMLWith(diagram.ChangeSVG), shown.Patch(), shown.Annotations(".")}
	items := v.result.saveItems()[2:]
	if len(items) != len(want) {
		t.Fatalf("%d formats", len(items))
	}
	for i, item := range items {
		file := filepath.Join(t.TempDir(), "report")
		item.Action()
		name := loop.Window.Canvas().Focused().(*kit.Entry)
		name.SetText(file)
		name.OnSubmitted(file)
		loop.Expect(func() string { return v.state.Message }, "Saved to "+file)
		if got, _ := os.ReadFile(file); len(got) == 0 || string(got) != want[i] {
			t.Errorf("%s saved:\n%s", item.Label, got)
		}
	}
}

func TestFitsANarrowWindow(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(v.state.Place)
	loop.Expect(v.result.changes.String, "Broken imports")
	loop.Window.Resize(fyne.NewSize(720, 800))
	if least, verdict := v.content.MinSize().Width, v.result.verdict.Size().Width; least > 720 || verdict < verdictWidth {
		t.Errorf("the view needs %v, and the verdict has %v", least, verdict)
	}
}

func TestAnImportThatTheChangeAddsHasNoOldTrace(t *testing.T) {
	const manifest = `{"scripts": {"start": "node main.mjs"}}`
	loop, v := start(t)
	loop.Open(v.state, uitest.Files(map[string]string{
		"package.json": "{}", "old/package.json": manifest, "new/package.json": manifest, "old/main.mjs": "", "new/main.mjs": `import "./gone.mjs"`,
	}))
	v.state.Go(state.Place{View: state.Diff, Old: "old", New: "new"})
	loop.Expect(loop.Text, "The change adds this import.")
	if traces := v.result.traces; traces.Old.Visible() || !traces.New.Visible() {
		t.Error("the new trace is not alone")
	}
}

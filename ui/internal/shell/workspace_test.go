package shell

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// press types a key as Fyne does: into what has the keyboard, or else into the window.
func (w window) press(key fyne.KeyName) {
	if focused := w.Window.Canvas().Focused(); focused != nil {
		focused.TypedKey(&fyne.KeyEvent{Name: key})
	} else {
		w.Window.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: key})
	}
}

func TestAFileFromTheSidebarSaysWhoImportsIt(t *testing.T) {
	w := openSite(t, state.Place{View: state.Overview})
	w.Expect(w.Text, "FILES OF build 4")
	w.follow(t, "shared.js")
	w.expectAll("IMPORTED BY 2 places", `server.js:1  "./src/shared.js"`, `src/main.js:1  "./shared.js"`, "import 'paint'; → paint@1.0.0  web.js")
}

func TestTheSidebarFollowsTheFileIntoItsProgram(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, From: "server.js"})
	w.expectAll("FILES OF start 1\nserver.js ✗ 1 ? 1", "entry of start")
	w.follow(t, "Reached by none")
	w.expectAll("FILES THAT NONE REACHES 2", "orphan.js ? 1")
	w.follow(t, "▾ tools")
	w.Expect(w.Text, "▸ tools ? 1 2")
}

func TestTheArrowsStepThroughTheDrawnSearchAndOneKeyListsIt(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.state.Go(state.Place{View: state.Trace, Specifier: "tiny-id/short", From: "packages/api/src/server.js"})
	w.expectAll("step 5 of 5", "portside/node_modules/tiny-id/ 2.4.1, out of sight")
	w.press(fyne.KeyReturn)
	w.press(fyne.KeyLeft)
	w.press(fyne.KeyUp)
	w.expectAll("step 3 of 5", "○ Not in packages/api/src/node_modules (and 2 more)", "Tried packages/api/src/node_modules")
	w.press(fyne.KeyL)
	w.Expect(w.Text, "4 ✓ Found in node_modules")
	w.expectNo(t, "out of sight")
	w.press(fyne.KeyDown)
	w.Expect(w.Text, "step 4 of 5")
}

const pastedError = "Error [ERR_MODULE_NOT_FOUND]: Cannot find module '/ci/site/src/shraed.js' imported from /ci/site/server.js\n\n" +
	"Node.js v20.20.2\n"

func TestAPastedErrorsToolLastsOnlyForItsImport(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, Pasted: pastedError})
	expectProfile := func(when, want string) {
		t.Helper()
		if got := w.state.Rules.Profile; got != want {
			t.Errorf("%s, the profile is %s", when, got)
		}
	}
	w.Expect(w.Text, "Node.js 20.20.2. It fails here too")
	expectProfile("for the error", "node20")
	w.state.Go(state.Place{View: state.Overview})
	expectProfile("in the next view", "auto")
	w.state.Back()
	expectProfile("back at the error", "node20")
	test.Type(w.Window.Canvas().Focused(), "x")
	expectProfile("for another import", "auto")
}

func TestCompareStartsWithTheProjectsOwnTools(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js", Compare: true})
	w.Until(func() bool { return w.HasButton("Switch to " + w.state.KnownPrograms()[1].Profile + " under import") }, w.Text)
}

func TestEscapeClosesOneThingAtATime(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js", Compare: true})
	w.state.Tell("Hello")
	w.showKeys()
	isOpen := func() [3]bool {
		return [3]bool{w.Window.Canvas().Overlays().Top() != nil, w.state.Place.Compare, w.state.Message != ""}
	}
	for _, want := range [][3]bool{{false, true, true}, {false, false, true}, {}} {
		if w.press(fyne.KeyEscape); isOpen() != want {
			t.Fatalf("the dialog, the panel and the message are open: %v, want %v", isOpen(), want)
		}
	}
}

func TestHelpListsTheMenusKeys(t *testing.T) {
	text := kit.NewParagraph(start(t).keyRows()...).String()
	for _, want := range []string{"+F Find in This View", "+= Larger Text", "+Shift+F Full Screen", "+8 All Findings", "Escape Close"} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func TestEveryViewFitsBesideAnEditor(t *testing.T) {
	const narrow = 720
	w := openSite(t, state.Place{View: state.Trace, Specifier: "./src/shraed.js", From: "server.js"})
	w.Expect(w.Text, "FIX")
	w.state.SetRules(state.Rules{Profile: "node18", Conditions: []string{"development", "react-server"}})
	for _, page := range w.pages {
		w.show(page.name)
		w.Window.Resize(fyne.NewSize(narrow, 800))
		if width := w.Window.Content().MinSize().Width; width > narrow || w.sidebar.Visible() {
			t.Errorf("%s needs %v; it has the sidebar: %v", page.name, width, w.sidebar.Visible())
		}
	}
	if w.toggleSidebar(); !w.sidebar.Visible() {
		t.Error("the sidebar cannot be had")
	}
}

func TestTextIsFoundInTheSource(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, From: "server.js"})
	w.Expect(w.Text, "IMPORTED BY")
	w.press(fyne.KeyReturn)
	source := kit.FocusedList(w.Window.Canvas())
	w.search()
	test.Type(w.textSearch.Field, "SRC/")
	w.press(fyne.KeyReturn)
	if w.Expect(w.Text, "2 of 2"); source.Selected() != 1 {
		t.Errorf("the match is on row %d", source.Selected())
	}
	if w.press(fyne.KeyEscape); w.textSearch.Visible() || kit.FocusedList(w.Window.Canvas()) != source {
		t.Error("Escape did not return to the source")
	}
}

func TestTheTextSizeIsRememberedAndBounded(t *testing.T) {
	t.Setenv(scaleVariable, "2")
	w := start(t)
	w.enlargeText()
	if scale := os.Getenv(scaleVariable); scale != "2.20" || w.state.Preferences.TextSize != 110 {
		t.Errorf("the scale is %s, for %d%%", scale, w.state.Preferences.TextSize)
	}
	if w.setTextSize(10); w.state.Preferences.TextSize != smallestText {
		t.Errorf("the size is %d%%", w.state.Preferences.TextSize)
	}
}

// saveAs picks an item of the menu that a button drops, and gives the file that it then writes.
func (w window) saveAs(t *testing.T, button, item string) []byte {
	t.Helper()
	w.Pick(button, item)
	file, name := filepath.Join(t.TempDir(), "saved"), w.Window.Canvas().Focused().(*kit.Entry)
	name.SetText(file)
	w.press(fyne.KeyReturn)
	w.Expect(w.Text, "Saved to "+file)
	saved, err := os.ReadFile(file)
	must(t, err)
	return saved
}

func TestReportsAreSavedInTheirCommandsFormats(t *testing.T) {
	w := openSite(t, state.Place{View: state.Check})
	w.Expect(w.Text, "Problems  1")
	var document check.Document
	must(t, json.Unmarshal(w.saveAs(t, "Save", "Save the check as JSON…"), &document))
	if document.Faults != 1 || document.Unchecked != 2 {
		t.Errorf("saved %+v", document)
	}
	paint := state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js"}
	compared, loaded := paint, paint
	compared.Compare, loaded.Load = true, true
	for _, c := range []struct {
		place                     state.Place
		ready, button, item, want string
	}{
		{state.Place{View: state.Check}, "Problems  1", "Save", "check as GitHub annotations", "::error file=server.js,line=2"},
		{paint, "Resolves web.js", "Share", "trace as JSON", `"steps"`},
		{compared, "answers, compared with", "Share", "comparison as text", "node.js"},
		{loaded, "paint@1.0.0 1 module", "Share", "load as JSON", `"outcome": "loads"`},
		{state.Place{View: state.Trace, From: "src/shared.js"}, "IMPORTED BY 2", "Share", "importers as text", "server.js:1"},
		{state.Place{View: state.Trace, Pasted: pastedError}, "It fails here too", "Share", "explanation as text", "shraed.js"},
		{state.Place{View: state.Overview}, "starts at", "Save", "programs as text", "Vite 7.0"},
	} {
		w.state.Go(c.place)
		w.Expect(w.Text, c.ready)
		if saved := string(w.saveAs(t, c.button, "Save the "+c.item+"…")); !strings.Contains(saved, c.want) {
			t.Errorf("the %s has no %q:\n%s", c.item, c.want, saved)
		}
	}
}

func TestTheOverviewLeadsIntoANestedProject(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json": "{}", "web/package.json": `{"name": "web"}`, "web/a.mjs": "",
		"web/package-lock.json": `{"lockfileVersion": 3, "packages": {"": {}}}`,
	}))
	w.state.Go(state.Place{View: state.Overview})
	w.Expect(w.Text, "Nested projects 1 project")
	w.follow(t, "web")
	w.Expect(w.Window.Title, "Overview — web")
}

func TestNoPanelIsBlank(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js", Load: true, NoLoad: true})
	w.Expect(w.Text, "Resolves web.js")
	w.state.Go(state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js", Load: true})
	w.Expect(w.Text, "Following its imports…")
	w.state.Go(state.Place{View: state.Trace, Specifier: "node:fs", From: "server.js"})
	w.Expect(w.Text, "Resolves node:fs")
	w.press(fyne.KeyReturn)
	w.press(fyne.KeyE)
	for range 3 {
		_, rule, _ := strings.Cut(w.Text(), "The rule")
		if words := strings.Split(rule, "\n"); len(words) < 2 || len(words[1]) < 20 {
			t.Errorf("the rule is blank in:\n%s", w.Text())
		}
		w.press(fyne.KeyUp)
	}
}

func TestEveryProgramThatMeetsAFaultShowsIt(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json": `{"type": "module", "scripts": {"one": "node a.js", "two": "node b.js", "three": "node c.js"}}`,
		"a.js":         "import './shared.js'", "b.js": "import './shared.js'", "c.js": "", "shared.js": "import './gone.js'",
	}))
	w.Expect(w.Text, "PROBLEMS  1")
	for name, want := range map[string]string{"one": "✗ 1", "two": "✗ 1", "three": "✓"} {
		line := regexp.MustCompile(`(?m)^` + name + `  Node.js \d+ ` + want + `$`)
		w.Until(func() bool { return line.MatchString(w.Text()) }, w.Text)
	}
}

func TestAProblemWithAnImportThatResolvesShowsInItsTrace(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json": `{"scripts": {"start": "node a.js"}}`, "a.js": "require('hoisted')",
		"node_modules/hoisted/package.json": `{"name": "hoisted"}`, "node_modules/hoisted/index.js": "",
	}))
	w.follow(t, "✗ hoisted")
	w.expectAll("! Resolves", "Problem package.json does not declare hoisted", "FIX\nAdd hoisted to \"dependencies\"")
	if strings.Count(w.Text(), "does not declare") != 1 {
		t.Errorf("it is said twice in:\n%s", w.Text())
	}
}

func TestAProgramThatMayMeetAFaultGetsNoTick(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.Until(func() bool { return w.state.Problems.IsSound("packages/site:build") }, w.Text)
	if w.state.Problems.IsSound("packages/api:published") {
		t.Error("it starts at the file whose import fails")
	}
}

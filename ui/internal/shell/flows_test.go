package shell

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// replace writes a file as editors do, by renaming another over it.
func replace(t *testing.T, dir, name, text string) {
	t.Helper()
	file := filepath.Join(dir, name)
	for _, err := range []error{os.MkdirAll(filepath.Dir(file), 0o700), os.WriteFile(file+"~", []byte(text), 0o700), os.Rename(file+"~", file)} {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func manifest(target string) string { return `{"name": "app", "imports": {"#x": "./` + target + `"}}` }

// onDisk opens a new project, at a trace of #x.
func (w window) onDisk(t *testing.T) (dir string) {
	t.Helper()
	dir = tree.ToOS(tree.RealPath(tree.FromOS("/", t.TempDir())))
	for name, text := range map[string]string{"package.json": manifest("a.js"), "a.js": "", "b.js": ""} {
		replace(t, dir, name, text)
	}
	w.drop([]fyne.URI{storage.NewFileURI(dir)})
	w.Expect(w.Window.Title, "Trace — app")
	w.state.Go(state.Place{View: state.Trace, Specifier: "#x"})
	w.Expect(w.Window.Title, "#x → a.js")
	return dir
}

// findAndOpen presses Enter before the search can have ended.
func (w window) findAndOpen(text string) {
	w.find()
	field := w.Window.Canvas().Focused()
	test.Type(field, text)
	field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	w.Until(func() bool { return w.Window.Canvas().Overlays().Top() == nil }, w.Text)
}

func TestFindThenBackAndForward(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	if !w.header.back.Disabled() {
		t.Error("Back is on offer at the start")
	}
	w.findAndOpen("lumen-dom")
	w.Expect(w.Window.Title, "lumen-dom@4.2.0")
	test.Tap(w.header.back)
	w.Expect(w.Window.Title, "lumen-dom/server → server.node.mjs")
	w.findAndOpen(">forward")
	w.Expect(w.Window.Title, "lumen-dom@4.2.0")
	w.state.Back()
	w.findAndOpen("src/render.js")
	if place := w.state.Place; place.View != state.Trace || place.From != "src/render.js" || !w.header.forward.Disabled() {
		t.Errorf("at %+v; Forward leads on: %v", place, w.state.CanGoForward())
	}
}

func TestPopUpsCloseTheOffers(t *testing.T) {
	for _, popUp := range []func(window){window.find, func(w window) { w.welcome.PickProject() }} {
		w := start(t)
		w.Open(w.state, state.Demo())
		field := w.Window.Canvas().Focused().(*kit.Completer)
		field.SetText("lum")
		w.Until(field.Offering, w.Text)
		popUp(w)
		if field.Offering() {
			t.Error("the offers are still open behind the pop-up")
		}
	}
}

func TestSeparatorsAreNoCommands(t *testing.T) {
	items := []*fyne.MenuItem{fyne.NewMenuItemSeparator(), command("Open…", shortcut(fyne.KeyO), func() {})}
	if got := commandsOf("File", items); len(got) != 1 || got[0].Name != "File: Open" {
		t.Errorf("got %+v", got)
	}
}

func TestBackUndoesThePlacesRules(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	rules := func() string { return fmt.Sprint(w.state.Rules.Profile, w.state.Rules.Conditions) }
	before := rules()
	w.state.Go(state.Place{View: state.Trace, Specifier: "lumen-dom", Profile: "node18", Conditions: "a,b"})
	there := rules()
	w.state.Back()
	back := rules()
	w.state.Forward()
	if there != "node18[a b]" || back != before || rules() != there {
		t.Errorf("the rules went %s, %s, %s, %s", before, there, back, rules())
	}
}

func TestChangesReloadAndKeepThePlace(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.onDisk(t)
	w.state.LoadChanged.Listen(func() {
		if w.state.Load.Background && w.welcome.Visible() {
			t.Error("a reload hid the view")
		}
	})
	focused := w.Window.Canvas().Focused()
	for _, target := range []string{"b.js", "a.js"} {
		replace(t, dir, "package.json", manifest(target))
		w.Expect(w.Text, "Resolves "+target)
		w.Expect(w.Window.Title, "#x → "+target)
	}
	if focused == nil || w.Window.Canvas().Focused() != focused {
		t.Error("a reload took the keyboard")
	}
	replace(t, dir, "mapview.toml", "profle = 1")
	w.Expect(w.Text, "mapview.toml:1:1")
	replace(t, dir, "mapview.toml", "profile = 'node18'")
	w.Until(func() bool { return w.state.Project.Config.Profile == "node18" }, w.Text)
	w.Expect(w.Text, "Resolves a.js")
}

func TestAChangedConfigurationReloads(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.onDisk(t)
	replace(t, dir, "build/aliases.js", "export default { '@x': '/a.js' }")
	replace(t, dir, "vite.config.js", "import alias from './build/aliases'; export default { resolve: { alias } }")
	replace(t, dir, "package.json", `{"scripts": {"build": "vite build"}}`)
	w.state.Go(state.Place{View: state.Trace, Specifier: "@x"})
	w.Expect(w.Window.Title, "@x → a.js")
	replace(t, dir, "build/aliases.js", "export default { '@x': '/b.js' }")
	w.Expect(w.Window.Title, "@x → b.js")
}

func TestAnInstallReloadsWhenItIsOver(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.onDisk(t)
	reloads := 0
	w.state.ProjectChanged.Listen(func() { reloads++ })
	w.state.Go(state.Place{View: state.Trace, Specifier: "p199"})
	for i := range 200 {
		replace(t, dir, fmt.Sprintf("node_modules/p%d/index.js", i), "")
	}
	w.Expect(w.Window.Title, "p199 → index.js")
	if reloads != 1 {
		t.Errorf("reloaded %d times", reloads)
	}
}

func TestReloadsLeaveNothingRunning(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	w.onDisk(t)
	before := runtime.NumGoroutine()
	for range 100 {
		w.state.Reload()
		w.Until(func() bool { return w.state.Load.Stage == "" }, w.Text)
	}
	const stillEnding = 30
	if after := runtime.NumGoroutine(); after > before+stillEnding {
		t.Errorf("%d goroutines became %d", before, after)
	}
}

func TestOpeningCanBeCancelled(t *testing.T) {
	w := start(t)
	w.onDisk(t)
	w.state.Open(state.Demo())
	w.Expect(w.Text, "Finding the project")
	w.Tap("Cancel")
	w.Expect(w.Text, "Resolves a.js")
	w.state.Reload()
	w.Tap("Reloading")
	if w.state.Load.Stage != "" || w.state.Project.Name != "app" {
		t.Errorf("the load is %+v", w.state.Load)
	}
}

func TestRecentProjectsAndThemeAreRemembered(t *testing.T) {
	w := start(t)
	dir := w.onDisk(t)
	w.Open(w.state, state.Demo())
	w.findAndOpen("dark theme")
	saveSize := KeepSize(w.state)
	w.Window.Resize(fyne.NewSize(1300, 800))
	w.findAndOpen("recent " + filepath.Base(dir))
	w.Expect(w.Window.Title, "— app —")
	w.Window.Close()
	saveSize()
	if got := w.state.Preferences.Values; got.Theme != "Dark" || got.Width != 1300 || got.Height != 800 || !slices.Equal(got.Recent, []string{dir}) {
		t.Errorf("remembered %+v", got)
	}
}

func TestDroppedFiles(t *testing.T) {
	w := start(t)
	dir := w.onDisk(t)
	w.drop([]fyne.URI{storage.NewFileURI(filepath.Join(dir, "b.js"))})
	w.Until(func() bool { return w.state.Place.From == "b.js" }, w.Text)
	w.drop([]fyne.URI{storage.NewFileURI(dir), storage.NewFileURI(dir)})
	w.Expect(w.Window.Title, "Diff")
	w.drop(nil)
	w.Expect(w.Text, "Drop one folder or file")
}

func TestStartIsVisitedOnce(t *testing.T) {
	w := start(t)
	origin := state.Demo()
	origin.Start = state.Place{View: state.Trace, Specifier: "lumen-dom", From: origin.Path + "/src/render.js", Mode: trace.Require}
	w.Open(w.state, origin)
	if place := w.state.Place; place.Specifier != "lumen-dom" || place.From != "src/render.js" || place.Mode != trace.Require {
		t.Errorf("opened at %+v", place)
	}
	w.show(state.Map)
	w.state.Reload()
	w.Until(func() bool { return w.state.Load.Stage == "" }, w.Text)
	if w.state.Place.View != state.Map {
		t.Errorf("a reload led to %+v", w.state.Place)
	}
}

func TestEditorGetsTheFileAndLine(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the editor is a shell script")
	}
	w := start(t)
	dir := w.onDisk(t)
	replace(t, dir, "bin/code", "#!/bin/sh\necho \"$@\" > \"$0.log\"\nexit 3\n")
	t.Setenv("VISUAL", filepath.Join(dir, "bin/code"))
	w.state.OpenInEditor("a.js", 7)
	w.Expect(w.Text, "exit status 3")
	if log, _ := os.ReadFile(filepath.Join(dir, "bin/code.log")); strings.TrimSpace(string(log)) != "--goto "+dir+"/a.js:7" {
		t.Errorf("the editor got %q", log)
	}
	w.state.OpenInEditor("gone.js", 1)
	w.Expect(w.Text, "Cannot open gone.js in the editor: it is not on disk.")
}

func TestHeaderHasRoomForTheProjectsName(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.state.SetRules(state.Rules{Profile: "node18", Conditions: []string{"development", "react-server", "a-very-long-condition"}})
	const name = 200
	if width := w.header.bar.MinSize().Width; width > 1280-name {
		t.Errorf("the header needs %v", width)
	}
}

// follow clicks the first row in sight that has some text.
func (w window) follow(t *testing.T, text string) {
	t.Helper()
	w.Expect(w.Text, text)
	for _, object := range w.InSight() {
		list, ok := object.(*kit.List)
		for row := 0; ok && row < list.Len(); row++ {
			if list.Row(row).Open != nil && strings.Contains(list.Row(row).String(), text) {
				list.Click(row)
				return
			}
		}
	}
	t.Fatalf("%q is no link", text)
}

func TestEachLineOfTheOverviewLeadsToItsView(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	for line, want := range map[string]state.Place{
		"tiny-id/short":    {View: state.Trace, Specifier: "tiny-id/short"},
		"lumen-dom/client": {View: state.Trace, Specifier: "lumen-dom/client"},
		"2.4.1 and 3.0.0":  {View: state.Scopes, Specifier: "tiny-id"},
		"imports breaks":   {View: state.Diff},
		"3 workspaces":     {View: state.Graph},
		"problem":          {View: state.Check},
	} {
		w.state.Go(state.Place{View: state.Overview})
		w.follow(t, line)
		if got := w.state.Place; got.View != want.View || got.Specifier != want.Specifier || w.state.Rules.Profile != "auto" {
			t.Errorf("%s led to %+v under %s", line, got, w.state.Rules.Profile)
		}
	}
}

func TestTheOverviewsFieldTakesASpecifierAFileOrAnError(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	for text, want := range map[string]string{
		"coinage":       "Resolves esm/index.js",
		"src/render.js": "→ lumen-dom@4.2.0  server.node.mjs",
		`Error [ERR_PACKAGE_PATH_NOT_EXPORTED]: Package subpath './short' is not defined by "exports" in /ci/node_modules/tiny-id/package.json`: "tiny-id/compact",
	} {
		w.state.Go(state.Place{View: state.Overview})
		field := w.Window.Canvas().Focused().(*kit.Completer)
		field.Fill(text)
		field.OnSubmitted(text)
		w.Expect(w.Text, want)
	}
}

func TestAnImportIsTracedByOneClickAndFollowedByTheNext(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.state.Go(state.Place{View: state.Trace, From: "packages/site/src/main.ts"})
	w.follow(t, "'@/greeting'")
	w.Expect(w.Text, "src/greeting.ts  in  @shop/site")
	w.follow(t, "'@/greeting'")
	w.Expect(w.Text, "Hello, ")
	w.state.Go(state.Place{View: state.Trace, From: "packages/api/src/server.js"})
	w.Expect(w.Text, "✗ 2   const orderId")
}

func TestAScopeTracesTheImportFromThere(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.state.Go(state.Place{View: state.Scopes, Specifier: "tiny-id"})
	w.Expect(w.Text, "B 2.4.1 1")
	for _, object := range w.InSight() {
		if m, ok := object.(*graphcanvas.Scopes); ok {
			m.OnOpen(m.Chart().Answers[1].Scopes[0])
		}
	}
	w.Expect(w.Text, "in  tiny-id@2.4.1")
}

func TestAProfilesOwnConditionIsSwitchedOffFromTheKeyboard(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.Expect(w.Text, "Resolves server.node.mjs")
	w.press(fyne.KeyReturn)
	for range 10 {
		if !strings.Contains(w.Text(), "switch off") {
			w.press(fyne.KeyUp)
		}
	}
	w.press(fyne.KeyReturn)
	w.Expect(w.Text, "Resolves server.browser.js")
	if !slices.Equal(w.state.Rules.Conditions, []string{"!node"}) {
		t.Errorf("the conditions are %q", w.state.Rules.Conditions)
	}
}

func TestACommitOfTheTimelineOpensItsDiff(t *testing.T) {
	w := start(t)
	version := func(target string) map[string]string {
		return map[string]string{"package.json": manifest(target), "a.js": "", "main.js": "import '#x'"}
	}
	w.Open(w.state, w.Repository(uitest.Commit{Branch: "main", Files: version("a.js")}, uitest.Commit{Branch: "next", Files: version("gone.js")}))
	w.state.Go(state.Place{View: state.Trace, Specifier: "#x", From: "main.js"})
	w.Tap("History")
	w.Expect(w.Text, "a commit opens its diff")
	if saved := string(w.saveAs(t, "Share", "Save the history as text…")); !strings.Contains(saved, "broken") {
		t.Errorf("saved:\n%s", saved)
	}
	w.follow(t, "● broken")
	w.Expect(w.Text, "✗ 1 import breaks")
}

func TestANewSourceFileNeedsNoReload(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.onDisk(t)
	for _, name := range []string{"c.js", "lib/deep/d.js", "lib/deep/e.js"} {
		replace(t, dir, name, "")
		w.Expect(func() string { return strings.Join(w.state.Project.Sources, " ") }, name)
	}
}

func TestTheWindowTakesItsCommandsFlags(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.state.Go(state.Place{View: state.Trace, Specifier: "portside", Load: true, Why: "whisper-log", All: true})
	w.Expect(w.Text, "Why whisper-log the shortest chain")
	w.Expect(w.Text, `require("whisper-log")`)
	w.state.Go(state.Place{View: state.Trace, Specifier: "lumen-dom/server", Compare: true, With: "esbuild", NoLoad: true})
	w.Expect(w.Text, "B esbuild both modes")
	if strings.Contains(w.Text(), "webpack") {
		t.Errorf("compared with more than esbuild:\n%s", w.Text())
	}
	w.state.Go(state.Place{View: state.Diff, Map: "packagemap", All: true})
	w.Expect(w.Text, "Package map")
}

func TestASaveDoesNotReload(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.onDisk(t)
	replace(t, dir, "images/old.svg", "")
	w.state.Reload()
	w.Until(func() bool { return w.state.Load.Stage == "" }, w.Text)
	w.state.Go(state.Place{View: state.Trace, Specifier: "./images/new.svg", From: "a.js"})
	w.Expect(w.Text, "no file")
	hasText := func(text string) func() bool {
		return func() bool { return w.state.Project.ModuleAt("a.js").File.Text == text }
	}
	isShared := false
	for try := 0; try < 20 && !isShared; try++ {
		// The files that the test has just made may still cause a reload.
		other, text := w.state.Project.ModuleAt("b.js"), fmt.Sprint("// ", try)
		replace(t, dir, "a.js", text)
		w.Until(hasText(text), w.Text)
		isShared = w.state.Project.ModuleAt("b.js") == other
	}
	if !isShared {
		t.Error("each save has the other files read again")
	}

	// No source lies in that folder, so only the next save shows what has come into it.
	replace(t, dir, "images/new.svg", "")
	replace(t, dir, "a.js", "import './images/new.svg'")
	w.Expect(w.Window.Title, "→ new.svg")
}

package shell

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// site has a browser program and a server that share a file, and an import of each verdict.
func site() state.Origin {
	return uitest.Files(map[string]string{
		"package.json": `{"name": "site", "type": "module", "dependencies": {"paint": "1", "chart": "1"}, "devDependencies": {"vite": "7"},
			"scripts": {"build": "vite build", "start": "node server.js"}}`,
		"mapview.toml":  "[check]\nignore = ['legacy']",
		".gitignore":    "dist\n",
		"index.html":    `<script type="module" src="/src/main.js"></script>`,
		"src/main.js":   "import './shared.js';\nimport('./report.js');",
		"src/shared.js": "import 'paint';",
		"src/report.js": "import 'node:fs';\nimport 'chart';",
		"server.js": "import './src/shared.js';\nimport './src/shraed.js';\nimport './dist/routes.js';\nimport 'legacy';\n" +
			"try { await import('speedup') } catch {}",
		"tools/orphan.js":                 "import '@/shared';",
		"tools/idle.js":                   "",
		"node_modules/vite/package.json":  `{"name": "vite", "version": "7.0.0"}`,
		"node_modules/chart/package.json": `{"name": "chart", "version": "1.0.0"}`,
		"node_modules/chart/index.js":     "",
		"node_modules/paint/package.json": `{"name": "paint", "version": "1.0.0",
			"exports": {"browser": "./web.js", "default": "./node.js"}}`,
		"node_modules/paint/web.js":  "",
		"node_modules/paint/node.js": "",
	})
}

func openSite(t *testing.T, place state.Place) window {
	t.Helper()
	w := start(t)
	w.Open(w.state, site())
	w.Until(func() bool { return w.state.Programs != nil }, w.Text)
	w.state.Go(place)
	return w
}

func (w window) expectAll(wanted ...string) {
	for _, want := range wanted {
		w.Expect(w.Text, want)
	}
}

func (w window) expectNo(t *testing.T, unwanted string) {
	t.Helper()
	if text := w.Text(); strings.Contains(text, unwanted) {
		t.Errorf("%q is in:\n%s", unwanted, text)
	}
}

func pick(t *testing.T, items []*fyne.MenuItem, path ...string) {
	t.Helper()
	at := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return strings.HasPrefix(item.Label, path[0]) })
	switch {
	case at < 0:
		t.Fatalf("no item %q", path[0])
	case len(path) > 1:
		pick(t, items[at].ChildMenu.Items, path[1:]...)
	default:
		items[at].Action()
	}
}

func TestTheOverviewListsTheProgramsAndWhatNoneReaches(t *testing.T) {
	w := openSite(t, state.Place{View: state.Overview})
	w.expectAll("build ✓\nVite 7.0, for the browser\n", "4 files, 2 packages", "FILES OF build 4", "starts at index.html", "known from package.json:2")
	w.expectAll("No program reaches 2 files")
	w.follow(t, "starts at server.js")
	w.expectAll("Program start  Node.js", "import './src/shared.js'")
	if w.state.Rules.Program != "" {
		t.Errorf("%s is picked, though it answers for its entry anyway", w.state.Rules.Program)
	}
	w.state.Back()
	w.follow(t, "starts at index.html")
	w.expectAll("Program build", "paint@1.0.0 1 module")
	w.state.Back()
	w.state.Go(state.Place{View: state.Overview})
	w.Expect(w.Text, "doubt import")
	w.follow(t, "tools/idle.js")
	w.Expect(w.Text, "Guess No program is known to load the file")
}

func TestAProgramLoadsFromItsEntries(t *testing.T) {
	w := openSite(t, state.Place{View: state.Overview})
	w.follow(t, "Vite 7.0, for the browser")
	w.expectAll("Program build", "paint@1.0.0 1 module")
	w.Tap("Close")
	if w.state.Place.View != state.Overview || w.state.Rules.Program != "" {
		t.Errorf("at %+v in %q", w.state.Place, w.state.Rules.Program)
	}
}

func TestALongListOfProgramsUnfolds(t *testing.T) {
	files := map[string]string{"package.json": `{"workspaces": ["*"]}`}
	for i := range 20 {
		dir := "w" + strconv.Itoa(i)
		files[dir+"/package.json"], files[dir+"/main.js"] = `{"name": "`+dir+`", "scripts": {"start": "node main.js"}}`, ""
	}
	w := start(t)
	w.Open(w.state, uitest.Files(files))
	w.state.Go(state.Place{View: state.Overview})
	w.follow(t, "and 14 more")
	w.follow(t, "and 12 more")
	if listed := strings.Count(w.Text(), "starts at"); listed != 20 {
		t.Errorf("%d programs are listed", listed)
	}
	if inMenu, inFinder := len(w.header.ruleItems()[1].ChildMenu.Items), len(w.header.programChoices()); inMenu >= 20 || inFinder != 20 {
		t.Errorf("the menu has %d, and the finder %d", inMenu, inFinder)
	}
}

func TestAnAnswerNamesItsProgramAndAnotherCanBePicked(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js"})
	w.expectAll("Resolves web.js", "Program build  Vite 7.0, for the browser")
	w.expectNo(t, "guess")
	pick(t, w.header.ruleItems(), "One program", "start")
	w.expectAll("Resolves node.js", "Program start", "It was web.js")
	if w.header.profile.Text != "Program: start" {
		t.Errorf("the header says %q", w.header.profile.Text)
	}
	w.state.Go(state.Place{View: state.Trace, Specifier: "chart", From: "src/report.js"})
	w.expectAll("a guess", "Guess start is not known to load the file")
	w.state.Go(state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js", Profile: "node18"})
	w.Expect(w.Text, "Profile node18  picked by name")
	w.state.Back()
	if rules := w.state.Rules; rules.Program != "start" || rules.Profile != "auto" {
		t.Errorf("Back left %+v", rules)
	}
}

func TestAProgramFromTheCommandLineIsPickedForItsProjectAlone(t *testing.T) {
	w, origin := start(t), site()
	origin.Program, origin.Start = "start", state.Place{View: state.Trace, Specifier: "paint", From: "src/shared.js"}
	w.Open(w.state, origin)
	w.Expect(w.Text, "Resolves node.js")
	w.Open(w.state, state.Demo())
	if w.state.Rules.Program != "" {
		t.Errorf("the demo opened in %s", w.state.Rules.Program)
	}
	origin.Program = "stort"
	w.Open(w.state, origin)
	w.Expect(w.Text, `"stort"`)
}

func TestAPickedProgramLeavesTheDiffWorking(t *testing.T) {
	w, origin := start(t), state.Demo()
	origin.Program = "start"
	w.Open(w.state, origin)
	w.state.Go(state.Place{View: state.Overview})
	w.Expect(w.Text, "imports breaks")
	w.state.Go(state.Place{View: state.Diff})
	w.Expect(w.Text, "added cent-math")
}

func TestOnlyAFaultIsShownAsAFailure(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace})
	for _, c := range []struct {
		specifier, from string
		want            []string
	}{
		{"./src/shraed.js", "server.js", []string{"✗ Fails"}},
		{"./dist/routes.js", "server.js", []string{"? Not built", "FIX\nRun npm run build"}},
		{"legacy", "server.js", []string{"– Ignored", "No fault mapview.toml leaves it out"}},
		{"speedup", "server.js", []string{"– Optional", "No fault The file handles its failure"}},
		{"../src/gone", "tools/none.js", []string{"? Doubt", "It probably fails", "Not known But no program", "To settle Run mapview record -- npm run build. Or name its program"}},
	} {
		w.state.Go(state.Place{View: state.Trace, Specifier: c.specifier, From: c.from})
		w.expectAll(c.want...)
	}
	w.state.Go(state.Place{View: state.Trace, From: "server.js"})
	w.expectAll("✓ 1 ", "✗ 2 ", "Not built: It leads to dist", "Ignored: mapview.toml", "Optional: The file handles")
}

func TestAFileSaysWhyItIsLoaded(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, From: "src/report.js"})
	w.expectAll("build  Vite 7.0, for the browser, loads it lazily", `src/main.js:2  "./report.js"  lazy`, "IMPORTED BY 1 place")
	w.follow(t, "src/main.js:2")
	w.expectAll("src/main.js entry of build line 2", "→ src/report.js")

	w.state.Go(state.Place{View: state.Trace, From: "src/shared.js"})
	w.expectAll("HOW IT IS REACHED 2 programs", "paint@1.0.0  web.js")
	w.follow(t, "server-side, loads it")
	w.expectAll("HOW IT IS REACHED 1 program", "paint@1.0.0  node.js")
}

func TestAPackageSaysWhyItIsInTheBundle(t *testing.T) {
	w := openSite(t, state.Place{View: state.Graph, Package: "node_modules/chart"})
	w.Expect(w.Text, "Can import")
	w.Tap("Why is this here?")
	w.expectAll("for the browser, loads it lazily", `src/report.js:2  "chart"`)
	w.follow(t, "build  Vite")
	w.expectAll("Why chart the shortest chain is lazy", "chart@1.0.0  lazy")
}

func TestTheLoadOfAPageCanFollowLazyImports(t *testing.T) {
	w := openSite(t, state.Place{View: state.Trace, From: "index.html"})
	w.follow(t, "What it loads")
	w.Expect(w.Text, "paint@1.0.0")
	w.expectNo(t, "chart")
	for _, object := range w.InSight() {
		if lazy, ok := object.(*widget.Check); ok {
			test.Tap(lazy)
		}
	}
	w.follow(t, "chart@1.0.0  lazy")
	w.expectAll("Why chart the shortest chain is lazy", `import "./report.js"   src/main.js:2  lazy`)
}

func TestAPageThatNoToolBuildsLoadsThroughItsMap(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json": "{}", "lib.js": "import './gone.js'", "plain.html": "<p>",
		"index.html": `<script type="importmap">{"imports": {"lib": "./lib.js"}}</script><script type="module">import "lib"</script>`,
	}))
	w.state.Go(state.Place{View: state.Trace, From: "index.html", Load: true})
	w.expectAll("Profile browser", `import "./gone.js"`)
	w.state.Go(state.Place{View: state.Trace, From: "plain.html", Load: true})
	w.Expect(w.Text, `the page has no <script type="module">`)
}

func TestCheckKeepsDoubtsApartAndAgreesWithTheOverview(t *testing.T) {
	w := openSite(t, state.Place{View: state.Check})
	w.expectAll("Problems  1", "Doubts  1", "Not checked  1", "Not known But no program")
	const verdict = "1 problem, and 2 places that could not be checked"
	w.expectAll("✗ "+verdict+"  ·  ", "PROBLEMS  1", "NOT CHECKED  2")
	w.state.Go(state.Place{View: state.Overview})
	w.expectAll("\n✗ "+verdict+"\n", "PROBLEMS  1", "NOT CHECKED  2")
}

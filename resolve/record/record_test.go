package record_test

import (
	"context"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/record"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

var kilnApp = map[string]string{
	"package.json":                      `{"type": "module", "scripts": {"build": "kiln"}, "dependencies": {"lantern": "1"}}`,
	"node_modules/lantern/package.json": `{"name": "lantern", "exports": {"fired": "./fired.js", "default": "./plain.js"}}`,
	"node_modules/lantern/fired.js":     "",
	"node_modules/lantern/plain.js":     "",
	"pages/start.js":                    "import 'lantern';\nimport '#shelf/jug';\nimport 'virtual:routes';\nimport './more';",
	"pages/more.js":                     "",
	"pages/parts/jug.js":                "",
	"art/vase.js":                       "",
}

const kilnLog = `{"kind":"import","build":"1","from":"/app/pages/start.js","specifier":"lantern","to":"/app/node_modules/lantern/fired.js"}
{"kind":"build","id":"1","engine":"vite","version":"8.4.2","side":"browser","settings":{"conditions":["fired","browser"],"alias":[` +
	`{"find":"#shelf","to":"/app/pages/parts"},{"find":"#art","to":"/app/art"},{"find":"#home","to":"/home/someone/lib"},` +
	`{"find":"#cdn","to":"https://user:secret@example.com/x"}]}}
{"kind":"entry","build":"1","file":"/app/pages/start.js"}
{"kind":"import","build":"1","from":"/app/pages/start.js","specifier":"#shelf/jug","to":"/app/pages/parts/jug.js"}
{"kind":"import","build":"1","from":"/app/pages/start.js","specifier":"virtual:routes","virtual":true}
{"kind":"import","build":"1","from":"/app/pages/start.js","specifier":"./more","to":"/app/pages/more.js"}
{"kind":"import","build":"1","from":"/app/pages/start.js","specifier":"added-by-a-plugin","virtual":true}
{"kind":"import","bui`

const kilnConfig = `
[profiles.recorded-build-vite]
extends = "vite"
summary = "Vite 8.4"
conditions = ["fired", "!module", "!production"]
alias = [{ find = "#shelf", to = "./pages/parts" }, { find = "#art", to = "./art" }]
virtual = ["virtual:routes"]

[[programs]]
name = "recorded-build-vite"
profile = "recorded-build-vite"
entries = ["pages/start.js"]
`

func open(t *testing.T, layers ...map[string]string) *resolve.Resolver {
	t.Helper()
	files := map[string]string{}
	for _, layer := range layers {
		maps.Copy(files, layer)
	}
	project, err := model.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	return resolver
}

func learn(t *testing.T, log string, layers ...map[string]string) *record.Report {
	t.Helper()
	run := record.Run{Command: []string{"npm", "run", "build"}, Log: []byte(log), Failed: strings.Contains(log, `"failed"`)}
	learnt, err := record.Learn(context.Background(), open(t, layers...), run)
	if err != nil {
		t.Fatal(err)
	}
	return learnt
}

func withConfig(text string) map[string]string { return map[string]string{model.ConfigName: text} }

func wantText(t *testing.T, learnt *record.Report, parts ...string) {
	t.Helper()
	text := learnt.Text(report.Style{}, false, false)
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in:\n%s", part, text)
		}
	}
}

func TestThePatchHasSettingsThatHoldForLaterImportsAndNothingOfTheMachine(t *testing.T) {
	learnt := learn(t, kilnLog, kilnApp)
	if learnt.Config != "version = 1\n"+kilnConfig {
		t.Fatalf("got:\n%s", learnt.Config)
	}
	wantText(t, learnt, "of 4 imports", "and with the patch on 4", "guessed wrong", `pages/start.js:1  "lantern"`, "Vite: node_modules/lantern/fired.js")
	later := open(t, kilnApp, withConfig(learnt.Config), map[string]string{"pages/more.js": "import '#art/vase'"})
	if got := later.Resolve(trace.Query{Specifier: "#art/vase", From: "pages/more.js", Profile: "auto"}); got.Path != "/app/art/vase.js" || got.Guess {
		t.Errorf("a later import gets %+v", got)
	}
	patched, err := open(t, kilnApp).Project().Patched(learnt.Patch)
	if err != nil || patched.Config.File.Text != learnt.Config {
		t.Errorf("the patch does not give the configuration: %v\n%s", err, learnt.Patch)
	}
}

func TestASecondRecordingChangesNothing(t *testing.T) {
	again := learn(t, kilnLog, kilnApp, withConfig(learn(t, kilnLog, kilnApp).Config))
	if verdict, tone := again.Verdict(); again.Patch != "" || verdict != "mapview agrees on 4 of 4 imports" || tone != report.Good {
		t.Errorf("%s\n%s", verdict, again.Patch)
	}
}

func TestTheUsersTextStaysAsItIs(t *testing.T) {
	const own = "\ufeff# Ours.\r\n[check] # Keep this.\r\nignore = ['x']"
	if got, want := learn(t, kilnLog, kilnApp, withConfig(own)).Config, own+strings.ReplaceAll("\n"+kilnConfig, "\n", "\r\n"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALaterRecordingAmendsItsProgram(t *testing.T) {
	first := strings.Replace(learn(t, kilnLog, kilnApp).Config, `["pages/start.js"]`, `["pages/start.js"] # The shop.`, 1)
	log := strings.Replace(kilnLog, `"alias":[`, `"alias":[{"find":"#new","to":"/app/art"},`, 1) + "\n" +
		`{"kind":"import","build":"1","from":"/app/admin.js","specifier":"#new/vase","to":"/app/art/vase.js"}`
	got := learn(t, log, kilnApp, withConfig(first), map[string]string{"admin.js": "import '#new/vase'"}).Config
	want := strings.NewReplacer(`profile = "recorded-build-vite"`, `profile = "recorded-build-vite-2"`, `start.js"]`, `start.js", "admin.js"]`).Replace(first) + `
[profiles.recorded-build-vite-2]
extends = "recorded-build-vite"
summary = "Vite 8.4"
alias = [{ find = "#new", to = "./art" }]
`
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestEntriesBecomeAPatternAndAPluginsRedirectAnAlias(t *testing.T) {
	files := map[string]string{"package.json": "{}", "lib/ui/card.js": "", "routes/a/helper.js": "", "routes/unused.js": ""}
	log := `{"kind":"build","id":"1","engine":"rollup","side":"browser"}` + "\n"
	for _, route := range []string{"a", "b", "c/d"} {
		files["routes/"+route+"/page.js"] = "import '$lib/ui/card'"
		log += `{"kind":"import","build":"1","specifier":"x","to":"/app/routes/` + route + `/page.js"}` + "\n" +
			`{"kind":"import","build":"1","from":"/app/routes/` + route + `/page.js","specifier":"$lib/ui/card","to":"/app/lib/ui/card.js"}` + "\n"
	}
	wantText(t, learn(t, log, files), `entries = ["routes/**/page.js"]`, `fallback = [{ find = "$lib", to = "./lib" }]`,
		`summary = "Rollup"`, "ignore-config = true")
}

func TestAPackageAtWhichABuildStartsIsAnEntryIfAnImportBelowItDiffers(t *testing.T) {
	files := map[string]string{
		"node_modules/hot/package.json": `{"name": "hot", "dependencies": {"lantern": "1"}}`, "node_modules/hot/client.js": "import 'lantern'",
		"node_modules/idle/package.json": `{"name": "idle"}`, "node_modules/idle/a.js": "import './b.js'", "node_modules/idle/b.js": "",
	}
	learnt := learn(t, kilnLog+`
{"kind":"import","build":"1","from":"/app/node_modules/hot/client.js","specifier":"lantern","to":"/app/node_modules/lantern/fired.js"}
{"kind":"import","build":"1","from":"/app/node_modules/idle/a.js","specifier":"./b.js","to":"/app/node_modules/idle/b.js"}`, kilnApp, files)
	wantText(t, learnt, `entries = ["pages/start.js", "node_modules/hot/client.js"]`, "of 6 imports", "with the patch on 6")
	// It is no error where that is not installed.
	open(t, kilnApp, withConfig(learnt.Config))
}

// loggedImport is a line of the log for build 1, with paths from the root.
func loggedImport(from, specifier, to string) string {
	return fmt.Sprintf("\n"+`{"kind":"import","build":"1","from":"/app/%s","specifier":%q,"to":"/app/%s"}`, from, specifier, to)
}

func TestAnAliasForEachFileOfAThemeBecomesOneForItsFolder(t *testing.T) {
	files := map[string]string{"package.json": "{}", "node_modules/@kit/real/index.js": "", "main.js": "import '@kit/real';"}
	imports, aliases := loggedImport("main.js", "@kit/real", "node_modules/@kit/real/index.js"), []string{}
	for _, part := range [][2]string{
		{"Card/Title", "theme/Card/Title.js"}, {"Card", "ours/Card.js"}, {"Link", "theme/Link/index.js"}, {"Nav/Item", "theme/Nav/Item.js"},
	} {
		files[part[1]], files["main.js"] = "", files["main.js"]+"import '@kit/"+part[0]+"';"
		imports += loggedImport("main.js", "@kit/"+part[0], part[1])
		aliases = append(aliases, `{"find":"@kit/`+part[0]+`","to":"/app/`+part[1]+`"}`)
	}
	log := `{"kind":"build","id":"1","engine":"webpack","settings":{"alias":[` + strings.Join(aliases, ",") + `]}}` + imports
	learnt := learn(t, log, files)
	wantText(t, learnt, "with the patch on 5", `fallback = [{ find = "@kit", to = "./theme" }]`, `"@kit/Card/Title", to`, `"./ours/Card.js"`)
	if strings.Contains(learnt.Config, "Link") {
		t.Errorf("an alias of the folder's is listed:\n%s", learnt.Config)
	}
}

func TestAFrameworksUnusedAliasesAreLeftOut(t *testing.T) {
	log := strings.Replace(kilnLog, `"alias":[`, `"alias":[{"find":"kiln:glaze","to":"kiln/glaze"},{"find":"#build","to":"/app/.kiln/out"},`, 1)
	if got := learn(t, log, kilnApp).Config; got != "version = 1\n"+kilnConfig {
		t.Errorf("got:\n%s", got)
	}
}

func TestEntriesHaveNoPatternThatAnotherCovers(t *testing.T) {
	files, log := map[string]string{"package.json": "{}", "part.js": ""}, `{"kind":"build","id":"1","engine":"rollup","side":"browser"}`
	for _, name := range []string{"src/a.server.js", "src/b.server.js", "src/c/d.server.js", "src/page.js"} {
		files[name] = "import '$part'"
		log += loggedImport(name, "$part", "part.js")
	}
	wantText(t, learn(t, log, files), `entries = ["src/**/*.js"]`)
}

// withRuntime is an app that mapview knows, and a log in which a build also starts at some files of a package.
func withRuntime(engine string, count int) (files map[string]string, log string) {
	files = map[string]string{
		"package.json": `{"scripts": {"build": "vite build"}, "devDependencies": {"vite": "7"}}`,
		"index.html":   `<script type="module" src="/main.js"></script>`, "main.js": "import './part.js'", "part.js": "",
		"node_modules/lantern/package.json": `{"exports": {"fired": "./fired.js", "default": "./plain.js"}}`,
		"node_modules/lantern/fired.js":     "", "node_modules/lantern/plain.js": "", "node_modules/kit/package.json": "{}",
	}
	log = `{"kind":"build","id":"1","engine":"` + engine + `","side":"browser","settings":{"conditions":["fired"]}}`
	for n := range count {
		name := fmt.Sprintf("node_modules/kit/start%d.js", n)
		files[name] = "import 'lantern'"
		log += loggedImport(name, "lantern", "node_modules/lantern/fired.js")
	}
	return files, log + loggedImport("main.js", "./part.js", "part.js")
}

func TestAFrameworksRuntimeTakesNoFileFromAProgramThatWasFound(t *testing.T) {
	files, log := withRuntime("vite", 1)
	wantText(t, learn(t, log, files), `entries = ["node_modules/kit/start0.js"]`, "with the patch on 2")
}

func TestEntriesInPackagesDoNotGrowWithEachRecording(t *testing.T) {
	files, log := withRuntime("vite", 50)
	first := learn(t, log, files).Config
	if count, again := strings.Count(first, "node_modules/kit"), learn(t, log, files, withConfig(first)); count != 12 || again.Patch != "" {
		t.Errorf("%d entries, and then:\n%s", count, again.Patch)
	}
}

func TestAToolsSmallModulesAreNoEntriesForNode(t *testing.T) {
	files, log := withRuntime("node", 1)
	if got := learn(t, log, files).Config; strings.Contains(got, "node_modules") {
		t.Errorf("got:\n%s", got)
	}
}

func TestTheEntryWithTheMostDifferencesComesFirst(t *testing.T) {
	files, log := withRuntime("vite", 20)
	files["node_modules/kit/wide.js"] = "import 'lantern'; import './start9.js'"
	log += loggedImport("node_modules/kit/wide.js", "lantern", "node_modules/lantern/fired.js") +
		loggedImport("node_modules/kit/wide.js", "./start9.js", "node_modules/kit/start9.js")
	wantText(t, learn(t, log, files), "entries = [\n+  \"node_modules/kit/wide.js\"")
}

func TestAFileThatIsNamedByABuildsIdIsNoTarget(t *testing.T) {
	const target = ".kiln/meta/0a1b2c3d-4e5f.json"
	log := strings.Replace(kilnLog, `"alias":[`, `"alias":[{"find":"#meta","to":"/app/`+target+`"},`, 1) +
		loggedImport("pages/more.js", "#meta", target)
	got := learn(t, log, kilnApp, map[string]string{"pages/more.js": "import '#meta'", target: "{}"}).Config
	if got == "" || strings.Contains(got, "0a1b2c3d") {
		t.Errorf("got:\n%s", got)
	}
}

func TestRollupMayBuildForAServer(t *testing.T) {
	files := map[string]string{
		"package.json": "{}", "main.js": "import 'lantern'; import '#routes'", "node_modules/lantern/web.js": "", "node_modules/lantern/node.js": "",
		"node_modules/lantern/package.json": `{"exports": {"browser": "./web.js", "node": "./node.js"}}`,
	}
	log := `{"kind":"build","id":"1","engine":"rollup"}
{"kind":"import","build":"1","from":"/app/main.js","specifier":"#routes","virtual":true}`
	wantText(t, learn(t, log+loggedImport("main.js", "lantern", "node_modules/lantern/node.js"), files), `extends = "vite-ssr"`, "patch on 2")
}

func TestVitesMainFieldsEndWithMain(t *testing.T) {
	log := strings.Replace(kilnLog, `"alias":[`, `"mainFields":["glazed","module"],"alias":[`, 1)
	files := map[string]string{"node_modules/old/package.json": `{"main": "lib/old.js"}`, "node_modules/old/lib/old.js": ""}
	config := learn(t, log, kilnApp).Config
	got := open(t, kilnApp, files, withConfig(config)).Resolve(trace.Query{Specifier: "old", From: "pages/more.js", Profile: "auto"})
	if got.Path != "/app/node_modules/old/lib/old.js" || !strings.Contains(config, `main-fields = ["glazed", "module", "main"]`) {
		t.Errorf("a package with only main gets %+v under:\n%s", got, config)
	}
}

func TestAnAddedEntryGetsALineIfTheOthersHaveOne(t *testing.T) {
	first := strings.Replace(learn(t, kilnLog, kilnApp).Config, `["pages/start.js"]`, "[\n  \"pages/start.js\",\n]", 1)
	log := kilnLog + loggedImport("admin.js", "#art/vase", "art/vase.js")
	got := learn(t, log, kilnApp, withConfig(first), map[string]string{"admin.js": "import '#art/vase'"}).Config
	if !strings.HasSuffix(got, "[\n  \"pages/start.js\",\n  \"admin.js\",\n]\n") {
		t.Errorf("got:\n%s", got)
	}
}

func TestRecordedTestsDoNotAnswerForWhatABuildLoads(t *testing.T) {
	files := map[string]string{
		"package.json":                      `{"scripts": {"build": "vite build"}, "devDependencies": {"vite": "7"}}`,
		"index.html":                        `<script type="module" src="/main.js"></script>`,
		"node_modules/lantern/package.json": `{"exports": {"browser": "./web.js", "default": "./node.js"}}`,
		"node_modules/lantern/web.js":       "", "node_modules/lantern/node.js": "",
		"main.js": "import './part.js'; import 'lantern'", "part.js": "", "checks/main.js": "require('../main.js'); require('~part')",
	}
	learnt := learn(t, `{"kind":"build","id":"1","engine":"jest","side":"server","tests":true,"settings":{"alias":[{"pattern":"^~(.*)$","to":"/app/$1"}]}}
{"kind":"entry","build":"1","file":"/app/checks/main.js"}
{"kind":"import","build":"1","from":"/app/main.js","specifier":"lantern","to":"/app/node_modules/lantern/node.js"}
{"kind":"import","build":"1","from":"/app/checks/main.js","specifier":"../main.js","to":"/app/main.js"}
{"kind":"import","build":"1","from":"/app/checks/main.js","specifier":"~part","to":"/app/part.js"}`, files)
	wantText(t, learnt, "with the patch on 3", `role = "tests"`, `{ pattern = "^~(.*)$", to = "./$1" }`)
	after := open(t, files, withConfig(learnt.Config))
	if got := after.Resolve(trace.Query{Specifier: "./part.js", From: "main.js", Profile: "auto"}); got.Program != "build" {
		t.Errorf("%s answers for main.js", got.Program)
	}
}

func TestAFailedCommandStillTeachesAndItsImportIsExplained(t *testing.T) {
	log := kilnLog + "\n" + `{"kind":"import","build":"1","from":"/app/pages/more.js","specifier":"#shelf/jugg","failed":"not found"}`
	learnt := learn(t, log, kilnApp, map[string]string{"pages/more.js": "import '#shelf/jugg'"})
	wantText(t, learnt, "1 import did not resolve", `import "#shelf/jugg" from pages/more.js`, `"#shelf/jug"`, "[[programs]]")
}

func TestAnEngineThatCannotBeWatchedIsNamed(t *testing.T) {
	learnt := learn(t, `{"kind":"unwatched","engine":"Turbopack"}`, kilnApp)
	wantText(t, learnt, "No import of this project was seen", "Turbopack ran, and cannot be watched")
	if learnt.Patch != "" {
		t.Errorf("there is a patch:\n%s", learnt.Patch)
	}
}

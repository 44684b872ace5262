package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

const (
	embroiderPlugin = "@embroider/vite"
	// emberModules are those of ember-source that have no scope, and the loader's own.
	emberModules = "ember ember-testing rsvp require"
)

// emberApp is an app of Ember's, or the one that tests an addon. Its modules have names, which start with its prefix.
type emberApp struct {
	*reading
	prefix, dir string
	// mounts has the folders that lie inside the app by their modules' names, and beside it on disk.
	mounts []string
}

func (r *reading) emberApp() emberApp {
	app := emberApp{reading: r, prefix: r.manifest(r.home).Field("name").Str(), dir: r.path("app"), mounts: []string{"tests"}}
	if app.isAddon() {
		app.prefix, app.dir = "dummy", r.path("tests/dummy/app")
	}
	if file := r.firstFile(tree.Parent(app.dir), "config/environment.js"); file != "" {
		settings := r.machine().Call(r.machine().Load(r.project.Files.At(file)), static.Text("production"))
		app.prefix = cmp.Or(settings.Get("modulePrefix").Str(), app.prefix)
	}
	if r.declarer(r.home, "ember-cli-mirage") != nil {
		app.mounts = append(app.mounts, "mirage")
	}
	return app
}

func (app emberApp) isAddon() bool { return app.isDir(app.path("addon")) }

// readEmber is for Ember CLI's own build, which leaves the app's imports to a loader in the browser, and packages to webpack.
func readEmber(r *reading) []*Tool {
	app := r.emberApp()
	r.namedCode = r.matching(r.Dir, []string{"ember-cli-build.*", "testem.{js,cjs}", "{,tests/dummy/}config/*.js", "server/{,*/}*.js"})
	r.machine().Call(r.machine().Load(r.project.Files.At(r.firstFile(r.Dir, r.reader.configNames()...))), r.object(nil))
	build, tests := app.loaderTool(Builds), app.loaderTool(Tests)
	build.Part, build.Claims = "app", globs(r.Dir, "{app,addon}/**")
	tests.Part, tests.Claims = "tests", globs(r.Dir, "{addon-test-support,"+strings.Join(app.mounts, ",")+"}/**")
	tests.addConditions("!production", "development")
	if isBuiltByVite := r.firstFile(r.Dir, fileNames("vite.config.*")...) != "" && r.declarer(r.home, embroiderPlugin) != nil; isBuiltByVite {
		return nil
	}
	return []*Tool{build, tests}
}

func (app emberApp) loaderTool(role Role) *Tool {
	t, options := app.tool(role, "webpack"), app.autoImport()
	// The loader runs what Babel makes of each module, so it links no names, and a cycle's order is its own.
	t.Rules.Switches.ExactImports, t.Rules.Traits.Loader = "", switches.LenientLoader
	t.Rules.Approximate = app.isAddon() || app.prefix == "" || app.declarer(app.home, "@embroider/webpack") != nil ||
		slices.ContainsFunc(options.Entries(), changesAnswers)
	distrustUnread(t, options, options.Get("alias"))
	// ember-auto-import hands webpack a require of each package that is imported.
	t.Requires, t.Interop = func(_ string, kind script.ImportKind) bool { return kind == script.Static }, switches.UnknownInterop
	t.addExtensions(strings.Fields(".ts .gjs .gts .hbs"))
	t.provideVirtual(t.Tool, t.At, emberModules+" "+strings.Join(app.shimmedModules(), " "))
	if name := app.manifest(app.home).Field("name").Str(); app.isAddon() && name != "" {
		t.alias(name+"/test-support", app.path("addon-test-support"), t.At)
		t.alias(name, app.path("addon"), t.At)
	}
	t.Before = append(t.Before, app.table("autoImport.alias", options.Get("alias"), webpackKey, nil)...)
	app.nameModules(t)
	t.Before = append(t.Before, app.unlessAutoImported(t))
	t.Refusals = append(t.Refusals, setup.Refusal{Setting: "modules", Why: func(specifier, from, found string) string {
		if app.moduleOf(specifier, from) == "" || path.Ext(specifier) != ".js" || path.Base(found) != path.Base(specifier) {
			return ""
		}
		return `Ember's loader knows a module by its name, which has no ".js"`
	}})
	return app.finish(t)
}

// buildCalls are those of ember-cli-build.js on its EmberApp.
func (app emberApp) buildCalls() []static.Value {
	const module = "ember-cli/lib/broccoli/ember-app"
	return slices.Concat(app.machine().Chained(module), app.machine().Chained(module+".js"))
}

// autoImport has the options of ember-auto-import.
func (app emberApp) autoImport() static.Value {
	for _, call := range app.buildCalls() {
		if call.Method() == "default" {
			return call.Arg(1).Get("autoImport")
		}
	}
	return app.machine().Unknown("it makes no EmberApp")
}

// changesAnswers is true of the options of ember-auto-import that are not read, and may matter.
func changesAnswers(option static.Entry) bool {
	return !has("alias forbidEval publicAssetURL watchDependencies", option.Key)
}

// shimmedModules are the names that app.import gives to scripts.
func (app emberApp) shimmedModules() (names []string) {
	for _, call := range app.buildCalls() {
		if call.Method() != "import" {
			continue
		}
		for _, transformation := range call.Arg(1).Get("using").Items() {
			names = append(names, transformation.Get("as").Str())
		}
	}
	return names
}

// unlessAutoImported holds for the app's own files, whose imports reach webpack only if they name a declared package.
func (app emberApp) unlessAutoImported(t *Tool) setup.Rule {
	const text = "Ember bundles only the packages that package.json declares; an addon may provide it, and mapview runs no addons"
	doubt := &setup.Doubt{Text: text, At: t.At}
	t.Doubts = append(t.Doubts, &setup.Doubt{Text: "an addon may provide it, and mapview runs no addons", At: t.At})
	return setup.Rule{Setting: "addons", Ask: func(specifier, from string) setup.Outcome {
		if !setup.IsBare(specifier) || !app.isOwn(from) || script.IsStyleSheet(from) {
			return setup.Outcome{}
		}
		isDeclared := app.declarer(app.homeOf(from), packageOf(specifier)) != nil
		if isDeclared || app.moduleOf(specifier, from) != "" || setup.Covers(emberScopes, specifier) {
			return setup.Outcome{}
		}
		return setup.Unless(doubt)
	}}
}

// emberScopes are supplied wherever ember-source is declared.
var emberScopes = []string{"@ember", "@glimmer"}

// moduleOf is the path that an import would have if all of the app's modules lay in its folder. It is empty for any other module.
func (app emberApp) moduleOf(specifier, from string) string {
	if script.IsStyleSheet(from) {
		return ""
	}
	if rest, isOwn := strings.CutPrefix(specifier, app.prefix+"/"); isOwn {
		return path.Join(app.dir, rest)
	}
	for _, mount := range app.mounts {
		if tree.Within(app.path(mount), from) && !tree.Within(app.dir, from) {
			from = tree.Join(app.dir, tree.Rel(app.Dir, from))
		}
	}
	target := tree.FromOS(tree.Parent(from), specifier)
	if !setup.IsBare(specifier) && tree.Within(app.dir, from) && tree.Within(app.dir, target) {
		return target
	}
	return ""
}

// nameModules has a tool find the app's modules by their names, and those that its addons add.
func (app emberApp) nameModules(t *Tool) {
	t.Before = append(t.Before, app.olderAddons(), setup.Rule{Setting: "modules", Name: t.Tool, At: t.At, Ask: app.findModule})
	t.After = append(t.After, app.fromAddons(t))
}

func (app emberApp) findModule(specifier, from string) setup.Outcome {
	target := app.moduleOf(specifier, from)
	if target == "" {
		return setup.Outcome{}
	}
	if name := tree.Rel(app.dir, target); slices.Contains(app.mounts, topFolder(app.dir, target+"/_")) {
		target = app.path(name)
	} else if name == "config/environment" && app.firstFile(app.dir, fileNames(name+".*")...) == "" {
		return setup.Outcome{Verdict: setup.Provides}
	}
	if target == tree.FromOS(tree.Parent(from), specifier) {
		return setup.Outcome{}
	}
	return setup.To(target)
}

// applyEmbroider is for Vite's plugin, which builds every module of the app.
func (r *reading) applyEmbroider(t *Tool, config, p static.Value) {
	if p.Member() != "ember" {
		return
	}
	if !config.Get("resolve", "extensions").IsSet() {
		t.Rules.Extensions, t.Rules.PackageExtensions = strings.Fields(".mjs .gjs .js .mts .gts .ts .hbs .hbs.js .json"), nil
	}
	t.provideVirtual("Embroider", p.At, emberModules+" @embroider/macros @embroider/virtual /@embroider/virtual")
	t.Doubts = append(t.Doubts, &setup.Doubt{Text: "an addon may provide it, and mapview runs no addons", At: p.At})
	app := r.emberApp()
	// Its paths are those on disk.
	app.mounts = nil
	t.alias(app.prefix+"/tests", r.path("tests"), p.At)
	app.nameModules(t)
	t.claim(globs(app.dir, "**"))
}

// embroiderTests is the build that has tests/index.html. No suite has its real run. It is nil for any other app.
func (r *reading) embroiderTests(config static.Value, root string) *Tool {
	if !usesPlugin(config, embroiderPlugin) || r.wanted != "" || r.firstFile(root, "tests/index.html") == "" {
		return nil
	}
	t := r.viteTool("vite-dev", config, root)
	t.Role, t.Does, t.Part, t.Claims, t.Rules.Approximate = Tests, "builds this test", "tests", globs(root, "tests/**"), true
	return t
}

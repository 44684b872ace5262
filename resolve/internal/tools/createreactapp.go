package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

func readCreateReactApp(r *reading) []*Tool {
	var craco static.Value
	r.nodeEnv = "production"
	if r.Program == "craco" {
		craco = r.settle(r.loadConfig(r.Dir, "craco.config.js", "craco.config.ts", "craco.config.cjs"), r.object(map[string]static.Value{"env": static.Text(r.nodeEnv)}))
	}
	var t *Tool
	switch isTest := r.Has("test"); {
	case r.wanted != "" && isTest != strings.HasPrefix(r.wanted, "jest"):
		return nil
	case isTest:
		t = r.reactAppTests(craco.Get("jest", "configure"))
	default:
		t = r.reactAppBuild(craco)
	}
	t.Rules.Approximate = t.Rules.Approximate || r.Program == "react-app-rewired"
	r.reactAppBaseURL(t)
	t.alias("react-native", "react-native-web", t.At)
	for _, p := range craco.Get("plugins").Items() {
		r.usePlugin(t, p.Get("plugin").Package(), p.At)
	}
	return []*Tool{r.finish(t)}
}

const withoutCJS = "or take a version of the package without .cjs files"

func (r *reading) reactAppBuild(craco static.Value) *Tool {
	t := r.tool(Builds, "webpack")
	webpack := r.versionUnder(r.Dir, "react-scripts", "webpack")
	if webpack == "" && r.version.before("5.0.0") {
		webpack = "4.44.2"
	}
	r.webpackDefaults(t, webpack)
	t.Rules.Traits.PathsFix = `Write it from "baseUrl", which is all that Create React App follows, or add it to webpack.alias with CRACO`
	t.Rules.Traits.TakesFallbacks, t.Rules.Traits.BuiltinFixes = false, reactAppBuiltinFixes(r.Program)
	t.Rules.Extensions = strings.Fields(".web.mjs .mjs .web.js .js .web.ts .ts .web.tsx .tsx .json .web.jsx .jsx")
	if r.firstFile(r.Dir, "tsconfig.json") == "" {
		t.Rules.Extensions = slices.DeleteFunc(t.Rules.Extensions, func(extension string) bool { return has(".ts .tsx", path.Ext(extension)) })
	}
	aliases := r.webpackAliases("resolve.alias", craco.Get("webpack", "alias"))
	t.Before = append(t.Before, aliases...)
	change := craco.Get("webpack", "configure")
	if r.Program == "react-app-rewired" {
		change = r.load(r.firstFile(r.Dir, "config-overrides.js", "config-overrides/index.js"))
		if change.Kind == static.Object {
			change = change.Get("webpack")
		}
	}
	if change.Kind == static.Unknown {
		r.usePlugin(t, change.Package(), change.At)
	} else {
		r.applyWebpackResolve(t, r.settle(change, r.webpackSkeleton(), static.Text(r.nodeEnv)).Get("resolve"), r.Dir)
	}
	// Code that is handed webpack's configuration may take these rules out.
	if !change.IsSet() && len(craco.Get("plugins").Items()) == 0 && len(r.wrappers) == 0 {
		r.keepInsideSource(t, aliases)
		t.RequiresExports = true
	} else {
		t.TakesOnlyDefault = nil
	}
	t.Copied = &setup.Copied{
		Extension: ".cjs", StopsBuild: t.RequiresExports,
		Fix: "Through CRACO or react-app-rewired, add cjs to the extensions that its file loader excludes; " + withoutCJS,
	}
	r.webpackStyles(t, static.Value{})
	r.enter(t, r.path("src/index"), r.path("src/service-worker"))
	t.Territory = []string{r.path("src")}
	// A linked package has the app's packages too.
	if t.Modules == nil {
		t.Modules = []string{"node_modules", r.path("node_modules")}
	}
	return t
}

// reactAppBuiltinFixes goes by the command, since react-scripts itself takes no webpack configuration.
func reactAppBuiltinFixes(command string) string {
	const fallback = "resolve.fallback: { {module}: false } if the browser never runs that code, or else a polyfill, "
	const otherwise = "\nOr keep the code that needs {module} on a server, or take a package that is made for browsers"
	switch command {
	case "craco":
		return "Set " + fallback + "under webpack.configure in craco.config.js" + otherwise
	case "react-app-rewired":
		return "Set " + fallback + "in config-overrides.js" + otherwise
	}
	return "Create React App has no webpack configuration to edit. Run it through CRACO or react-app-rewired, or eject, and set " +
		fallback + "in that tool's file" + otherwise
}

func (r *reading) reactAppTests(craco static.Value) *Tool {
	m := r.machine()
	config := r.object(map[string]static.Value{
		"roots": m.Texts("<rootDir>/src"), "testEnvironment": static.Text("jsdom"), "setupFilesAfterEnv": m.Texts("<rootDir>/src/setupTests"),
		"moduleFileExtensions": m.Texts(strings.Fields("web.js js web.ts ts web.tsx tsx json web.jsx jsx node")...),
	})
	config = m.MergeVite(config, m.JSON(r.manifest(r.home).Field("jest")))
	if craco.Kind == static.Object {
		config = m.MergeVite(config, craco)
	}
	label := r.version.label(r.reader.name)
	r.version = r.versionUnder(r.Dir, "react-scripts", "jest")
	t := r.jestTool(config, r.Dir)
	// react-scripts has transforms of its own for every file outside node_modules, and for stylesheets and assets in it.
	if ignored := t.Untransformed; ignored != nil {
		t.Untransformed = func(file string) bool {
			return tree.InNodeModules(file) && script.IsSource(file) && ignored(file)
		}
	}
	if r.version.before("26.0.0") {
		t.Copied = &setup.Copied{Extension: ".cjs", Fix: "Upgrade to react-scripts 4 or later, " + withoutCJS}
	}
	t.Tool = label + "'s " + r.version.label("Jest")
	t.Before = append([]setup.Rule{proxiedStyles(label)}, t.Before...)
	return t
}

// proxiedStyles stands for the mapping of every CSS module to identity-obj-proxy, which react-scripts brings along.
func proxiedStyles(supplier string) setup.Rule {
	return setup.Rule{Setting: "virtual modules", Name: supplier, Ask: func(specifier, _ string) (outcome setup.Outcome) {
		if ext := path.Ext(specifier); has(".css .sass .scss", ext) && strings.HasSuffix(specifier, ".module"+ext) {
			outcome.Verdict = setup.Provides
		}
		return outcome
	}}
}

// reactAppBaseURL follows "baseUrl", which may only be src or the project's own folder. "paths" is not read.
func (r *reading) reactAppBaseURL(t *Tool) {
	if t.Modules == nil {
		t.Modules = []string{"node_modules"}
	}
	if nodePath := r.Env["NODE_PATH"]; nodePath != "" && r.version.before("4.0.0") {
		t.Modules, t.ModulesAt = append(t.Modules, r.path(nodePath)), r.At
	}
	file := r.firstFile(r.Dir, "tsconfig.json", "jsconfig.json")
	if file == "" {
		return
	}
	switch config, err := tsconfig.Read(r.project.Files.At(file)); {
	case err != nil:
		t.Before = append(t.Before, setup.Unreadable("baseUrl", &setup.Doubt{Text: r.short(file) + " cannot be read"}))
	case config.Path("baseUrl") == r.path("src"):
		t.Modules, t.ModulesAt = append(t.Modules, r.path("src")), config.Option("baseUrl").Span()
	case config.Path("baseUrl") == r.Dir:
		t.alias("src", r.path("src"), config.Option("baseUrl").Span())
	}
}

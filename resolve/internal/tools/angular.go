package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/trace"
)

// readAngular leaves the builds to a script that builds, and the tests to one that tests, where there is one.
func readAngular(r *reading) (tools []*Tool) {
	for _, project := range r.load(r.firstFile(r.Dir, "angular.json")).Get("projects").Entries() {
		tools = append(tools, r.angularProject(project.Key, project.Value, r.path(project.Value.Get("root").Str()))...)
	}
	r.config = ""
	isTest := r.Has("test")
	hasOtherScript := slices.ContainsFunc(r.Commands(r.home), func(c scripts.Command) bool {
		return c.Program == "ng" && c.Dir == r.Dir && (isTest && c.Has("build", "serve") || !isTest && c.Has("test"))
	})
	return slices.DeleteFunc(tools, func(t *Tool) bool { return hasOtherScript && (t.Role == Tests) != isTest })
}

// isNxAngularProject is true of a folder whose project.json has Angular build it.
func isNxAngularProject(f *Finder, home string) bool {
	file := f.firstFile(home, "project.json")
	if file == "" || f.scripts.NxRoot(home) == "" {
		return false
	}
	return scripts.IsAngularBuilder(f.jsonIn(file).Get("targets").Get("build").Get("executor").Str())
}

// readNxAngular reads a project.json, which has what angular.json would have for that project.
func readNxAngular(r *reading) []*Tool {
	r.Dir = r.scripts.NxRoot(r.home)
	tools := r.angularProject("build", r.load(tree.Join(r.home, "project.json")), r.home)
	for _, t := range tools {
		t.Task, t.Part = t.Part, ""
		if t.Role == Tests {
			t.Task = "test"
		}
	}
	r.config = ""
	return tools
}

func (r *reading) angularProject(name string, project static.Value, root string) []*Tool {
	targets := angularTargets{name, firstSet(project.Get("architect"), project.Get("targets"))}
	src := r.path(cmp.Or(project.Get("sourceRoot").Str(), tree.Join(root, "src")))
	target := targets.builtBy(r.Command)
	option := target.option
	build := r.angularTool(Builds, target, root)
	build.Part, build.Territory = name, []string{src}
	r.enter(build, paths(r.Dir, r.machine().List(option("browser"), option("main"), option("polyfills")))...)
	r.enterAngularLibrary(build, option("project"))
	for _, replacement := range option("fileReplacements").Items() {
		r.enter(build, paths(r.Dir, replacement.Get("with"))...)
	}
	tools := []*Tool{build}
	rendersOnServer := slices.ContainsFunc([]string{"ssr", "prerender", "appShell", "outputMode"}, func(key string) bool {
		return option(key).IsTrue()
	})
	if firstSet(option("server"), option("ssr").Get("entry")).IsSet() && rendersOnServer {
		server := r.angularServer(target, root)
		server.Part = name + ":server"
		tools = sides(build, server)
	}
	// Another package's builder hands the tests to a runner that has a reader of its own.
	if target := targets.testedBy(r.Command); scripts.IsAngularBuilder(target.builder) {
		tests := r.angularTests(target, root, src)
		tests.Part = name + ":test"
		if r.Has("test") {
			tests.Part = name
		}
		tools = append(slices.Clip(tools), tests)
	}
	return tools
}

func (r *reading) angularTests(target angularTarget, root, src string) *Tool {
	t, option, m := r.angularTool(Tests, target, root), target.option, r.machine()
	t.Claims = globs(src, "**/*.spec.ts")
	if t.Rules.Approximate {
		t.amend(nil, nodeBuiltins())
	}
	r.enter(t, paths(r.Dir, m.List(option("main"), option("polyfills"), option("setupFiles"), option("providersFile")))...)
	if !isAngularUnitTest(target.builder) {
		return t
	}
	t.Claims = globs(src, "**/*.{spec,test}.ts")
	if config := r.firstFile(r.Dir, option("runnerConfig").Str()); config != "" {
		r.enter(t, paths(r.Dir, m.Call(m.Load(r.project.Files.At(config))).Get("test", "setupFiles"))...)
	}
	return t
}

// hasAngularUnitTests is true of a package whose tests Angular bundles by its own rules, before it hands them to a runner.
func hasAngularUnitTests(f *Finder, home string) bool {
	file := f.firstFile(home, "angular.json")
	if file == "" {
		return false
	}
	for _, project := range f.jsonIn(file).Get("projects").Members() {
		test := cmp.Or(project.Get("architect"), project.Get("targets")).Get("test")
		if isAngularUnitTest(test.Get("builder").Str()) {
			return true
		}
	}
	return false
}

func (r *reading) angularServer(target angularTarget, root string) *Tool {
	t, option := r.angularTool(Builds, target, root), target.option
	t.Does = "builds this file for the server"
	t.Rules.MainFields, t.Rules.Switches.BrowserObject = []string{"es2020", "es2015", "module", "main"}, ""
	t.addConditions("!browser")
	if ssr := option("ssr"); firstSet(ssr.Get("platform"), ssr.Get("experimentalPlatform")).Str() == "neutral" {
		t.Before = append(t.Before, leftOut("ssr.platform", static.Text("xhr2"), setup.Prefix)...)
	} else {
		t.amend([]string{"node"}, nodeBuiltins())
		t.Before = append(t.Before, r.rxjsAsModules(t.Setup))
	}
	r.enter(t, paths(r.Dir, r.machine().List(option("server"), option("ssr").Get("entry")))...)
	return t
}

// rxjsAsModules takes the ES module in the place of the CommonJS file that RxJS exports to Node.
func (r *reading) rxjsAsModules(usual setup.Setup) setup.Rule {
	return setup.Rule{Setting: "rxjs", Name: "Angular's plugin for RxJS", Ask: func(specifier, from string) (outcome setup.Outcome) {
		if packageOf(specifier) != "rxjs" {
			return outcome
		}
		found := dispatch.Ask(r.project, &usual, specifier, from, trace.Import).Path
		if before, after, isCommonJS := strings.Cut(found, "/rxjs/dist/cjs/"); isCommonJS {
			return setup.To(before + "/rxjs/dist/esm/" + after)
		}
		return outcome
	}}
}

// angularStage is the condition that goes by whether scripts are optimized.
func (r *reading) angularStage(role Role, optimization static.Value) string {
	isOff := optimization.IsFalse() || optimization.Get("scripts").IsFalse()
	if role == Tests || isOff && !r.Has("--optimization", "--optimization=true") || r.Has("--no-optimization", "--optimization=false") {
		return "development"
	}
	return "production"
}

// afterNgcc puts first the fields that ngcc adds to an old library's manifest, once a build has compiled it anew.
func afterNgcc(fields []string) (all []string) {
	for _, field := range fields {
		all = append(all, field+"_ivy_ngcc")
	}
	return append(all, fields...)
}

// enterAngularLibrary adds the entry points of ng-packagr: one for the ng-package.json that is named, and one for each under it.
func (r *reading) enterAngularLibrary(t *Tool, project static.Value) {
	if project.Kind != static.String {
		return
	}
	for _, file := range r.matching(tree.Parent(r.path(project.Str())), []string{"**/ng-package.json"}) {
		entry := r.machine().Load(r.project.Files.At(file)).Get("lib", "entryFile")
		r.enter(t, paths(tree.Parent(file), orDefault(entry, "src/public_api.ts"))...)
	}
}

// angularBundler has the rules of the bundler behind a target. Angular's own settings for webpack take no additions.
func (r *reading) angularBundler(role Role, target angularTarget) *Tool {
	if !target.usesWebpack() {
		return r.tool(role, "esbuild")
	}
	t := r.tool(role, "webpack")
	r.webpackDefaults(t, r.versionUnder(r.Dir, "@angular-devkit/build-angular", "webpack"))
	t.Rules.Switches.ExactImports, t.Rules.Switches.TSConfigPaths = "", true
	t.Rules.Traits.TakesFallbacks, t.Rules.Traits.Aliases, t.Rules.Traits.PathsFix = false, "", ""
	t.RequiresExports = true
	return t
}

// applyAngularsWebpack follows getCommonConfig in @angular-devkit/build-angular, which has had these settings since 15.
func (r *reading) applyAngularsWebpack(t *Tool, target angularTarget, root string) {
	const owner = "@angular-devkit/build-angular"
	t.addConditions("webpack")
	if !r.versionUnder(r.Dir, owner, "webpack").before("5.107.0") {
		t.addConditions("module-sync")
	}
	t.Rules.Extensions = []string{".ts", ".tsx", ".mjs", ".js"}
	file := r.firstFile(r.Dir, target.option("tsConfig").Str())
	if config := r.tsconfigAt(file); config != nil {
		t.Modules, t.ModulesAt = []string{cmp.Or(config.Path("baseUrl"), root), "node_modules"}, target.option("tsConfig").At
	}
	isKnown := has(owner+":browser "+owner+":karma", target.builder) && !target.option("builderMode").IsSet()
	t.Rules.Approximate = !isKnown || r.versionOrOldest(r.Dir, owner).before("15.0.0")
}

func (r *reading) angularTool(role Role, target angularTarget, root string) *Tool {
	t, option := r.angularBundler(role, target), target.option
	_, builder, _ := strings.Cut(target.builder, ":")
	t.Rules.Approximate = builder != "application"
	stage := r.angularStage(role, option("optimization"))
	t.Rules.Conditions, t.Rules.DefaultConditions = []string{"es2020", "es2015", "browser", "module", stage}, nil
	t.Rules.MainFields, t.Rules.Switches.PrefersMain = []string{"es2020", "es2015", "browser", "module", "main"}, ""
	if r.version.before("16.0.0") {
		t.Rules.MainFields = afterNgcc(t.Rules.MainFields)
	}
	t.Rules.Extensions, t.Rules.PackageExtensions = []string{".ts", ".tsx", ".mjs", ".js", ".cjs"}, nil
	if conditions := r.list(t, "conditions", option("conditions"), nil, &t.Unread.Conditions); conditions != nil {
		t.Rules.Conditions = slices.Concat([]string{"es2020", "es2015", "browser"}, conditions)
	}
	r.useProjectPaths(t, r.Dir, option("tsConfig").Str(), tree.Join(root, "tsconfig.json"))
	if target.usesWebpack() {
		r.applyAngularsWebpack(t, target, root)
	}
	t.KeepsLinks = option("preserveSymlinks").IsTrue()
	for _, item := range option("externalDependencies").Items() {
		t.Before = append(t.Before, leftOut("externalDependencies", item, starred(setup.Prefix))...)
	}
	r.angularStyles(t, option)
	t.Replacements = map[string]setup.Replacement{}
	for _, item := range option("fileReplacements").Items() {
		t.Replacements[r.path(item.Get("replace").Str())] = setup.Replacement{With: r.path(item.Get("with").Str()), At: item.Get("with").At}
	}
	return r.finish(t)
}

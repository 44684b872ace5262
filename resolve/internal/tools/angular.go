package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func readAngular(r *reading) (tools []*Tool) {
	for _, project := range r.load(r.firstFile(r.Dir, "angular.json")).Get("projects").Entries() {
		tools = append(tools, r.angularProject(project.Key, project.Value, r.path(project.Value.Get("root").Str()))...)
	}
	r.config = ""
	return tools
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

func angularBuilder(target static.Value) string {
	return cmp.Or(target.Get("builder").Str(), target.Get("executor").Str())
}

func (r *reading) angularProject(name string, project static.Value, root string) []*Tool {
	targets := firstSet(project.Get("architect"), project.Get("targets"))
	src := r.path(cmp.Or(project.Get("sourceRoot").Str(), tree.Join(root, "src")))
	option := r.angularOptions(targets.Get("build"))
	build := r.angularTool(Builds, targets.Get("build"), root)
	build.Part, build.Territory = name, []string{src}
	r.enter(build, paths(r.Dir, r.machine().List(option("browser"), option("main"), option("polyfills")))...)
	r.enterAngularLibrary(build, option("project"))
	for _, replacement := range option("fileReplacements").Items() {
		r.enter(build, paths(r.Dir, replacement.Get("with"))...)
	}
	tools := []*Tool{build}
	if entries := paths(r.Dir, r.machine().List(option("server"), option("ssr").Get("entry"))); entries != nil {
		server := r.angularTool(Builds, targets.Get("build"), root)
		server.Part, server.Does = name+":server", "builds this file for the server"
		server.amend([]string{"!browser", "node"}, nodeBuiltins())
		server.Rules.MainFields, server.Rules.Switches.BrowserObject = []string{"es2020", "es2015", "module", "main"}, ""
		r.enter(server, entries...)
		tools = sides(build, server)
	}
	// Another package's builder hands the tests to a runner that has a reader of its own.
	target := targets.Get("test")
	if scripts.IsAngularBuilder(angularBuilder(target)) {
		tests, option := r.angularTool(Tests, target, root), r.angularOptions(target)
		tests.Part, tests.Claims = name+":test", globs(src, "**/*.spec.ts")
		tests.amend(nil, nodeBuiltins())
		r.enter(tests, paths(r.Dir, r.machine().List(option("main"), option("polyfills"), option("setupFiles")))...)
		tools = append(slices.Clip(tools), tests)
	}
	return tools
}

func (r *reading) angularOptions(target static.Value) func(key string) static.Value {
	chosen := target.Get("configurations", cmp.Or(r.Flag("--configuration", "-c"), target.Get("defaultConfiguration").Str()))
	return func(key string) static.Value { return firstSet(chosen.Get(key), target.Get("options", key)) }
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

func (r *reading) angularTool(role Role, target static.Value, root string) *Tool {
	t, option := r.tool(role, "esbuild"), r.angularOptions(target)
	_, builder, _ := strings.Cut(angularBuilder(target), ":")
	t.Rules.Approximate = builder != "application"
	t.Rules.Conditions, t.Rules.DefaultConditions = []string{"es2020", "es2015", "browser", "module", "production"}, nil
	t.Rules.MainFields, t.Rules.Switches.PrefersMain = []string{"es2020", "es2015", "browser", "module", "main"}, ""
	t.Rules.Extensions, t.Rules.PackageExtensions = []string{".ts", ".tsx", ".mjs", ".js", ".cjs"}, nil
	if conditions := r.list(t, "conditions", option("conditions"), nil, &t.Unread.Conditions); conditions != nil {
		t.Rules.Conditions = slices.Concat([]string{"es2020", "es2015", "browser"}, conditions)
	}
	r.useProjectPaths(t, r.Dir, option("tsConfig").Str(), tree.Join(root, "tsconfig.json"))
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

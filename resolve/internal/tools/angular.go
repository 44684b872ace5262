package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func readAngular(r *reading) (tools []*Tool) {
	for _, project := range r.load(r.firstFile(r.Dir, "angular.json")).Get("projects").Entries() {
		targets := project.Value.Get("architect")
		if !targets.IsSet() {
			targets = project.Value.Get("targets")
		}
		root := r.path(project.Value.Get("root").Str())
		src := r.path(cmp.Or(project.Value.Get("sourceRoot").Str(), tree.Join(root, "src")))
		build := r.angularTool(Builds, targets.Get("build"), root)
		build.Part, build.Territory = project.Key, []string{src}
		tools = append(tools, build)
		if targets.Get("test").IsSet() {
			tests := r.angularTool(Tests, targets.Get("test"), root)
			tests.Part, tests.Claims = project.Key+":test", globs(src, "**/*.spec.ts")
			tools = append(tools, tests)
		}
	}
	r.config = ""
	return tools
}

func (r *reading) angularTool(role Role, target static.Value, root string) *Tool {
	t := r.tool(role, "esbuild")
	chosen := target.Get("configurations", cmp.Or(r.Flag("--configuration", "-c"), target.Get("defaultConfiguration").Str()))
	option := func(key string) static.Value { return cmp.Or(chosen.Get(key), target.Get("options", key)) }
	t.Rules.Approximate = !strings.HasSuffix(target.Get("builder").Str(), ":application")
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
	t.Replacements = map[string]setup.Replacement{}
	for _, item := range option("fileReplacements").Items() {
		t.Replacements[r.path(item.Get("replace").Str())] = setup.Replacement{With: r.path(item.Get("with").Str()), At: item.Get("with").At}
	}
	if option("server").IsSet() || role == Tests {
		t.amend(nil, nodeBuiltins())
	}
	r.enter(t, slices.Concat(paths(r.Dir, option("browser")), paths(r.Dir, option("main")), paths(r.Dir, option("server")))...)
	return r.finish(t)
}

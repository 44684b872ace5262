package tools

import (
	"cmp"
	"maps"

	"github.com/mapview-app/mapview/resolve/internal/static"
)

func (r *reading) rsbuildConfig() static.Value {
	r.nodeEnv = "production"
	mode := static.Text(r.nodeEnv)
	return r.settle(r.loadConfig(r.Dir), r.object(map[string]static.Value{"env": mode, "envMode": mode, "command": static.Text("build")}))
}

func readRsbuild(r *reading) (tools []*Tool) {
	config := r.rsbuildConfig()
	environments := config.Get("environments").Entries()
	if len(environments) == 0 || isUnknown(config) {
		environments = []static.Entry{{}}
	}
	for _, environment := range environments[:min(len(environments), mostUses)] {
		merged := r.machine().MergeVite(config, environment.Value)
		t := r.rsbuildTool(merged, "web")
		t.Part = environment.Key
		r.enterRsbuild(t, merged, "./src/index")
		tools = append(tools, t)
	}
	return tools
}

func readRslib(r *reading) (tools []*Tool) {
	config := r.rsbuildConfig()
	libraries := flatPlugins(config.Get("lib"))
	if len(libraries) == 0 {
		libraries = []static.Value{{}}
	}
	for _, library := range libraries[:min(len(libraries), mostUses)] {
		merged, format := r.machine().MergeVite(config, library), cmp.Or(library.Get("format").Str(), "esm")
		target, entry := "node", "./src/index"
		if format == "mf" {
			target = "web"
		}
		t := r.rsbuildTool(merged, target)
		t.Part = cmp.Or(library.Get("id").Str(), format)
		// Only these builds have been compared with real ones.
		isForNode := has("esm cjs", format) && cmp.Or(merged.Get("output", "target").Str(), target) == "node"
		t.Rules.Approximate = t.Rules.Approximate || !isForNode
		own := t.Rules.SourceExtensions
		t.Rules.SourceExtensions = sourcesFirst()
		maps.Copy(t.Rules.SourceExtensions, own)
		automatic := firstSet(merged.Get("output", "autoExternal"), merged.Get("autoExternal"))
		if merged.Get("bundle").IsFalse() {
			t.Before, entry = append(t.Before, r.allPackages(t, "bundle: false", merged.Get("bundle").At)), "./src/**"
		} else if automatic.IsTrue() || !automatic.IsSet() && has("esm cjs", format) {
			t.Before = append(t.Before, r.dependenciesLeftOut(shippedFields, static.Value{})...)
		}
		r.enterRsbuild(t, merged, entry)
		tools = append(tools, t)
	}
	return tools
}

func (r *reading) enterRsbuild(t *Tool, config static.Value, usual string) {
	source, root := config.Get("source"), r.path(config.Get("root").Str())
	entry := orDefault(source.Get("entry"), usual)
	if isUnknown(config) {
		entry = static.Text(usual)
	}
	r.enterPatterns(t, root, r.machine().List(source.Get("preEntry"), entry))
	r.holdEntries(t)
}

var rspackTargets = map[string]string{"web": "web", "node": "node", "web-worker": "webworker"}

func (r *reading) rsbuildTool(config static.Value, usualTarget string) *Tool {
	m, t := r.machine(), r.tool(Builds, "webpack")
	root, resolve, target := r.path(config.Get("root").Str()), config.Get("resolve"), config.Get("output", "target")
	r.webpackDefaults(t, "")
	t.addConditions("!module-sync")
	t.Rules.Extensions, t.Rules.Switches.ExactImports = []string{".ts", ".tsx", ".mjs", ".js", ".jsx", ".json"}, ""
	rspackTarget := static.Text(rspackTargets[cmp.Or(target.Str(), usualTarget)])
	r.webpackTarget(t, r.object(map[string]static.Value{"target": rspackTarget}))
	t.Before = append(t.Before, r.webpackExternals(config.Get("output", "externals"))...)
	if file := r.firstFile(root, config.Get("source", "tsconfigPath").Str(), "tsconfig.json"); file != "" {
		t.Rules.SourceExtensions = map[string][]string{".js": {".js", ".ts", ".tsx"}, ".jsx": {".jsx", ".tsx"}}
		if resolve.Get("aliasStrategy").Str() != "prefer-alias" {
			r.usePaths(t, file)
		}
	}
	for _, table := range []static.Value{resolve.Get("alias"), config.Get("source", "alias")} {
		if table.Kind == static.Function {
			given := r.object(nil)
			table = cmp.Or(m.Call(table, given), given)
		}
		t.Before = append(t.Before, r.table("resolve.alias", table, webpackKey, under(root))...)
	}
	t.Before = append(t.Before, dedupeRules("resolve.dedupe", resolve.Get("dedupe"), root)...)
	options := map[string]static.Value{}
	for _, key := range []string{"extensions", "conditionNames", "mainFields"} {
		options[key] = resolve.Get(key)
	}
	r.applyWebpackResolve(t, r.object(options), root)
	r.applyWebpackChanges(t, config.Get("tools", "rspack"), root)
	r.applyWebpackChain(t, config.Get("tools", "bundlerChain"), root)
	for _, p := range flatPlugins(config.Get("plugins")) {
		r.usePlugin(t, p.Package(), p.At)
	}
	for _, remote := range config.Get("moduleFederation", "options", "remotes").Entries() {
		t.provideVirtual("Module Federation", remote.At, remote.Key)
	}
	distrustUnread(t, config, target, config.Get("output", "polyfill"))
	// Polyfills bring an alias for core-js, and another mode brings other conditions.
	hasPolyfills := cmp.Or(config.Get("output", "polyfill").Str(), "off") != "off"
	isOtherMode := config.Get("mode").IsSet() || r.Flag("--mode", "-m", "--env-mode", "--root", "-r") != ""
	t.Rules.Approximate = t.Rules.Approximate || hasPolyfills || isOtherMode || r.version.before("1.0.0")
	return r.finish(t)
}

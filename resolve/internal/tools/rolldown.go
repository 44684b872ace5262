package tools

import (
	"cmp"
	"maps"

	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

func readRolldown(r *reading) (tools []*Tool) {
	for _, config := range r.rollupConfigs() {
		platform := config.Get("platform")
		if named := r.Flag("--platform", "-p"); named != "" {
			platform = static.Text(named)
		} else if !platform.IsSet() && has("cjs commonjs", cmp.Or(r.Flag("--format", "-f"), config.Get("output", "format").Str())) {
			platform = static.Text("node")
		}
		t := r.rolldownTool(r.machine().MergeVite(config, r.object(map[string]static.Value{"platform": platform})))
		r.enterRollup(t, config)
		tools = append(tools, r.finish(t))
	}
	return tools
}

func (r *reading) rolldownTool(config static.Value) *Tool {
	platform, resolve := cmp.Or(config.Get("platform").Str(), "browser"), config.Get("resolve")
	t := r.tool(Builds, "esbuild")
	t.Interop = switches.MarkedWithDefaultUnlessModule
	if platform != "browser" {
		t.Rules = ownRules("esbuild-node")
	}
	if platform == "neutral" {
		t.addConditions("!node")
		t.Rules.MainFields = nil
	}
	t.say("platform", config.Get("platform").At, "is", []string{platform})
	distrustUnread(t, config.Get("platform"))
	t.Rules.Switches.PrefersMain = ""
	if resolve.Get("conditionNames").IsSet() || platform == "neutral" {
		t.Rules.DefaultConditions = nil
	}
	t.Rules.Extensions, t.Rules.PackageExtensions = []string{".tsx", ".ts", ".jsx", ".js", ".json"}, nil
	t.addConditions(r.list(t, "resolve.conditionNames", resolve.Get("conditionNames"), nil, &t.Unread.Conditions)...)
	r.readMainFields(t, "resolve.mainFields", resolve.Get("mainFields"))
	r.readExtensions(t, "resolve.extensions", resolve.Get("extensions"))
	r.readModules(t, "resolve.modules", resolve.Get("modules"))
	t.Rules.SourceExtensions = maps.Clone(t.Rules.SourceExtensions)
	for _, entry := range resolve.Get("extensionAlias").Entries() {
		t.Rules.SourceExtensions[entry.Key], _ = entry.Value.Strings()
	}
	t.KeepsLinks = resolve.Get("symlinks").IsFalse()
	t.Rules.Switches.TSConfigPaths = !config.Get("tsconfig").IsFalse()
	if file := r.firstFile(r.Dir, config.Get("tsconfig").Str(), resolve.Get("tsconfigFilename").Str()); file != "" {
		r.usePaths(t, file)
	}
	r.applyRollupPlugins(t, config, flatPlugins(config.Get("plugins")))
	t.Before = append(t.Before, r.webpackAliases("resolve.alias", resolve.Get("alias"))...)
	return t
}

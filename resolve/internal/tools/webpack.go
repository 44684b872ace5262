package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// webpack4Polyfills are the built-in modules that webpack 4 has a copy of for browsers.
const webpack4Polyfills = nextPolyfills + " console _stream_*"

func readWebpack(r *reading) (tools []*Tool) {
	r.nodeEnv = r.Flag("--node-env", "--config-node-env")
	if r.Has("-p") {
		r.nodeEnv = "production"
	}
	exported := r.loadConfig(r.Dir)
	env, argv := map[string]static.Value{}, map[string]static.Value{}
	for _, pair := range r.Flags("--env") {
		if key, value, hasValue := strings.Cut(pair, "="); hasValue {
			env[key] = static.Text(value)
		} else {
			env[key] = static.Boolean(true)
		}
	}
	if mode := r.Flag("--mode"); mode != "" {
		argv["mode"] = static.Text(mode)
	}
	args := []static.Value{r.object(env), r.object(argv)}
	// A script of the project's own passes what it likes, most often the mode.
	if r.Program == "" && !strings.HasSuffix(r.config, "/webpack.config.js") || r.Program == "" && tree.Parent(r.config) != r.home {
		args[0] = static.Text("production")
	}
	configs := r.settle(exported, args...).Items()
	if len(configs) == 0 {
		configs = []static.Value{{}}
	}
	for _, config := range configs[:min(len(configs), mostUses)] {
		tools = append(tools, r.webpackTool(r.settle(config, args...)))
	}
	return tools
}

func (r *reading) webpackTool(config static.Value) *Tool {
	t := r.tool(Builds, "webpack")
	context := r.path(config.Get("context").Str())
	if r.reader.name == "Rspack" {
		r.version, t.Rules.Approximate = "", true
	}
	r.webpackDefaults(t, r.version)
	if cmp.Or(r.Flag("--mode"), config.Get("mode").Str(), r.nodeEnv) == "development" {
		t.addConditions("!production", "development")
	}
	r.webpackTarget(t, config)
	r.webpackLanguages(t, config, context)
	t.Before = append(t.Before, r.webpackExternals(config.Get("externals"))...)
	for _, p := range flatPlugins(config.Get("plugins")) {
		r.webpackPlugin(t, p)
	}
	r.applyWebpackResolve(t, config.Get("resolve"), context)
	t.IsLoose = r.looseModules(config)
	if r.declarer(r.home, "babel-loader") != nil {
		r.applyBabel(t)
	}
	entries := slices.Concat(paths(context, r.machine().Call(config.Get("entry"))), r.commandEntries())
	if len(entries) == 0 {
		entries = []string{tree.Join(context, "src")}
	}
	r.enter(t, entries...)
	r.holdEntries(t)
	r.varyByRule(r.finish(t), config, context)
	return t
}

func (r *reading) commandEntries() (entries []string) {
	for _, word := range slices.Concat(r.Flags("--entry"), r.Operands("--config -c --mode --env --target -t -o --output-path --entry --port --host --devtool --node-env --config-node-env --config-name")) {
		if strings.ContainsAny(word, "./") {
			entries = append(entries, r.path(word))
		}
	}
	return entries
}

var withoutLoaders = setup.Rule{Setting: "loaders", Name: "Leaving out the loaders", Ask: func(specifier, _ string) setup.Outcome {
	if at := strings.LastIndexByte(specifier, '!'); at >= 0 {
		return setup.To(specifier[at+1:])
	}
	return setup.Outcome{}
}}

func (r *reading) webpackDefaults(t *Tool, webpack version) {
	t.Before = append(t.Before, withoutLoaders)
	t.Rules.Switches.DefaultLast = webpack != "" && r.versionUnder(r.Dir, "webpack", "enhanced-resolve").before("5.17.0")
	if webpack.before("5.107.0") {
		t.addConditions("!module-sync")
	}
	if webpack.before("5.0.0") {
		t.Rules.Extensions = []string{".wasm", ".mjs", ".js", ".json"}
		t.Rules.Switches.IgnoresExports, t.Rules.Switches.ExactImports = true, ""
		t.After = append(t.After, virtualRule("webpack 4, with a polyfill,", t.At, strings.Fields(webpack4Polyfills)))
	}
}

func (r *reading) webpackTarget(t *Tool, config static.Value) {
	targets, unread := config.Get("target").Strings()
	if named := r.Flags("--target"); named != nil {
		targets = named
	} else if unread.IsSet() {
		t.Unread.Conditions = r.doubt("target", unread)
		t.Unread.MainFields = t.Unread.Conditions
	}
	t.say("target", config.Get("target").At, "is", targets)
	target := strings.Join(targets, " ")
	isElectron := strings.Contains(target, "electron")
	isNode := strings.Contains(target, "node") || isElectron && strings.Contains(target, "main")
	if isNode || isElectron || config.Get("externalsPresets", "node").IsTrue() {
		t.amend(nil, nodeBuiltins())
	}
	if isElectron {
		t.addConditions("electron", "node")
		t.Before = append(t.Before, leftOut("The target "+target, static.Text("electron"), setup.Prefix)...)
	}
	if isNode {
		t.addConditions("!browser", "node")
		t.Rules.MainFields, t.Rules.Switches.BrowserObject = []string{"module", "main"}, ""
	}
	if strings.Contains(target, "webworker") {
		t.addConditions("worker")
	}
	for _, entry := range config.Get("node").Entries() {
		if has("empty mock", entry.Value.Str()) && !strings.HasPrefix(entry.Key, "__") {
			t.After = append(t.After, setup.Rule{Setting: "node", Name: "node." + entry.Key, At: entry.At, Ask: setup.Exact(entry.Key, setup.Outcome{Verdict: setup.Empties})})
		}
	}
}

// webpackLanguages adds what newer versions do for a language that no rule takes care of.
func (r *reading) webpackLanguages(t *Tool, config static.Value, context string) {
	isBuiltIn := func(experiment string, samples ...string) bool {
		if chosen := config.Get("experiments", experiment); chosen.Kind == static.Bool {
			return chosen.IsTrue()
		}
		return r.version.atLeast("5.109.0") && !slices.ContainsFunc(moduleRules(config), func(rule static.Value) bool {
			return rule.Kind == static.Unknown || rule.Get("test").IsSet() && slices.ContainsFunc(samples, func(file string) bool { return applies(rule.Get("test"), file) })
		})
	}
	if isBuiltIn("typescript", "/file.ts", "/file.mts", "/file.cts") {
		t.addConditions("typescript")
		t.Rules.Extensions, t.Rules.Switches.ExactImports = append([]string{".ts"}, t.Rules.Extensions...), switches.InTypeScriptToo
		t.Rules.SourceExtensions = map[string][]string{".js": {".js", ".ts"}, ".cjs": {".cjs", ".cts"}, ".mjs": {".mjs", ".mts"}}
		r.useProjectPaths(t, context)
	}
	if isBuiltIn("css", "/file.css") {
		t.Rules.RequireExtensions, t.Rules.Extensions = t.Rules.Extensions, append(slices.Clone(t.Rules.Extensions), ".css")
	}
}

package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// webpack4Polyfills are the built-in modules that webpack 4 has a copy of for browsers.
const webpack4Polyfills = nextPolyfills + " console _stream_*"

// readRspack has webpack's rules, without those that go by webpack's version, and without "module-sync".
func readRspack(r *reading) []*Tool {
	tools := r.webpackTools("")
	for _, t := range tools {
		t.addConditions("!module-sync")
	}
	return tools
}

func readWebpack(r *reading) []*Tool { return r.webpackTools(r.version) }

// readWebpackScript finds the configurations that a script of the project's own hands to webpack's API.
func readWebpackScript(r *reading) (tools []*Tool) {
	if r.declarer(r.home, "webpack") == nil {
		return nil
	}
	for _, call := range r.callsInScript("webpack") {
		if call.Member() != "" && !has("default webpack", call.Member()) {
			continue
		}
		for _, config := range flatPlugins(call.Arg(0)) {
			if config.Kind != static.Object || len(tools) >= mostUses {
				continue
			}
			if !config.At.IsZero() {
				r.config = config.At.File.Path
			}
			t := r.webpackTool(config, r.version)
			r.enterWebpack(t, config)
			// The same configuration may have been found by its name.
			isSame := func(other *Tool) bool { return other.Role == Builds && slices.Equal(other.Entries, t.Entries) }
			if !slices.ContainsFunc(r.earlier, isSame) {
				tools = append(tools, t)
			}
		}
	}
	r.config = ""
	return tools
}

func (r *reading) webpackTools(webpack version) (tools []*Tool) {
	r.nodeEnv = r.Flag("--node-env", "--config-node-env")
	if r.Has("-p") {
		r.nodeEnv = "production"
	}
	exported := r.loadConfig(r.Dir)
	if exported.Package() == encore {
		return nil
	}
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
		config = r.settle(config, args...)
		t := r.webpackTool(config, webpack)
		r.enterWebpack(t, config)
		tools = append(tools, t)
	}
	return tools
}

func (r *reading) webpackTool(config static.Value, webpack version) *Tool {
	t := r.tool(Builds, "webpack")
	t.Part = config.Get("name").Str()
	context := r.path(config.Get("context").Str())
	distrustUnread(t, config)
	r.webpackDefaults(t, webpack)
	if cmp.Or(r.Flag("--mode"), config.Get("mode").Str(), r.defaultMode, r.nodeEnv) == "development" {
		t.addConditions("!production", "development")
	}
	r.webpackTarget(t, config)
	r.webpackLanguages(t, config, context, webpack)
	t.Before = append(t.Before, r.webpackExternals(config.Get("externals"))...)
	for _, p := range flatPlugins(config.Get("plugins")) {
		r.webpackPlugin(t, p)
	}
	r.applyWebpackResolve(t, config.Get("resolve"), context)
	r.webpackStyles(t, config)
	t.applyModuleTypes(config)
	t.IsLoose, t.RequiresExports = r.looseModules(config), requiresExports(config.Get("module"))
	if r.declarer(r.home, "babel-loader") != nil {
		r.applyBabel(t)
	}
	r.varyByRule(r.finish(t), config, context)
	return t
}

// requiresExports reads the options by which a missing export is an error. The narrowest wins.
func requiresExports(module static.Value) bool {
	parser := module.Get("parser", "javascript")
	if presence := firstSet(parser.Get("importExportsPresence"), parser.Get("exportsPresence")); presence.IsSet() {
		return presence.Str() == "error"
	}
	return firstSet(parser.Get("strictExportPresence"), module.Get("strictExportPresence")).IsTrue()
}

func (r *reading) enterWebpack(t *Tool, config static.Value) {
	context, entry := r.path(config.Get("context").Str()), r.machine().Call(config.Get("entry"))
	named := r.commandEntries()
	if named == nil && (!entry.IsSet() || isUnknown(config)) {
		entry = static.Text("./src")
	}
	r.enterAs(t, named...)
	r.enterRequests(t, context, entry)
	r.holdEntries(t)
}

// enterRequests adds entries that are written as imports are, so that an alias or a loader may be part of one.
func (r *reading) enterRequests(t *Tool, context string, entry static.Value) {
	for _, request := range written(entry) {
		if setup.IsBare(request) {
			r.enterImport(t, request, tree.Join(context, "_"))
		} else {
			r.enterAs(t, tree.FromOS(context, request))
		}
	}
}

func (r *reading) commandEntries() (entries []string) {
	const valued = "--config -c --mode --env --target -t -o --output-path --entry --port --host --devtool " +
		"--node-env --config-node-env --config-name"
	for _, word := range slices.Concat(r.Flags("--entry"), r.Operands(valued)) {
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
		t.TakesOnlyDefault = func(file string) bool { return path.Ext(file) == ".mjs" }
		t.Rules.Switches.IgnoresExports, t.Rules.Switches.ExactImports = true, ""
		t.Rules.Traits.ExportsFix = "Import that file by its path in the package, or map the specifier to it in resolve.alias; or upgrade to webpack 5"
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
	// A target may have a version in it, as electron30.1-main has.
	kinds := strings.FieldsFunc(target, func(c rune) bool { return !unicode.IsLetter(c) })
	isElectron := slices.Contains(kinds, "electron")
	isNode := slices.Contains(kinds, "node") || isElectron && slices.Contains(kinds, "main")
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
	if slices.Contains(kinds, "webworker") {
		t.addConditions("worker")
	}
	for _, entry := range config.Get("node").Entries() {
		if has("empty mock", entry.Value.Str()) && !strings.HasPrefix(entry.Key, "__") {
			t.After = append(t.After, setup.Rule{Setting: "node", Name: "node." + entry.Key, At: entry.At, Ask: setup.Exact(entry.Key, setup.Outcome{Verdict: setup.Empties})})
		}
	}
}

// webpackLanguages adds what newer versions do for a language that no rule takes care of.
func (r *reading) webpackLanguages(t *Tool, config static.Value, context string, webpack version) {
	isBuiltIn := func(experiment string, samples ...string) bool {
		if chosen := config.Get("experiments", experiment); chosen.Kind == static.Bool {
			return chosen.IsTrue()
		}
		return webpack.atLeast("5.109.0") && !slices.ContainsFunc(moduleRules(config), func(rule static.Value) bool {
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

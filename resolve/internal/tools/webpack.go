package tools

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// webpack4Polyfills are the built-in modules that webpack 4 has a copy of for browsers.
const webpack4Polyfills = nextPolyfills + " console _stream_*"

func readWebpack(r *reading) (tools []*Tool) {
	if r.nodeEnv = r.Flag("--node-env", "--config-node-env"); r.Has("-p") {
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
	return r.finish(t)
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
	if webpack.before("5.107.0") {
		t.addConditions("!module-sync")
	}
	if webpack.before("5.0.0") {
		t.Rules.Extensions = []string{".wasm", ".mjs", ".js", ".json"}
		t.Rules.Switches.IgnoresExports, t.Rules.Switches.ExactImports = true, false
		t.After = append(t.After, supplied("webpack 4, with a polyfill,", t.At, strings.Fields(webpack4Polyfills)))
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
		t.Rules.Extensions, t.Rules.Switches.ExactTypeScript = append([]string{".ts"}, t.Rules.Extensions...), true
		t.Rules.SourceExtensions = map[string][]string{".js": {".js", ".ts"}, ".cjs": {".cjs", ".cts"}, ".mjs": {".mjs", ".mts"}}
		r.useProjectPaths(t, context)
	}
	if isBuiltIn("css", "/file.css") {
		t.Rules.RequireExtensions, t.Rules.Extensions = t.Rules.Extensions, append(slices.Clone(t.Rules.Extensions), ".css")
	}
}

// moduleRules lists module.rules, with those nested in them.
func moduleRules(config static.Value) []static.Value {
	rules := flatPlugins(config.Get("module", "rules"))
	for i := 0; i < len(rules) && len(rules) < mostPlugins; i++ {
		if rules[i].Kind == static.Object {
			rules = slices.Concat(rules, flatPlugins(rules[i].Get("oneOf")), flatPlugins(rules[i].Get("rules")))
		}
	}
	return rules
}

// applies takes a rule's condition that cannot be read for true.
func applies(condition static.Value, file string) bool { return conditionOf(condition)(file) }

func conditionOf(condition static.Value) func(file string) bool {
	options := flatPlugins(condition)
	return func(file string) bool {
		return slices.ContainsFunc(options, func(option static.Value) bool {
			if pattern := option.Pattern(); pattern != nil {
				matches, _ := pattern.Test(file)
				return matches
			}
			return strings.HasPrefix(file, option.Str())
		})
	}
}

// looseModules finds the rules that turn fullySpecified off.
func (r *reading) looseModules(config static.Value) func(file string) bool {
	var loose []func(string) bool
	for _, rule := range moduleRules(config) {
		if !rule.Get("resolve", "fullySpecified").IsFalse() {
			continue
		}
		hasTest, hasInclude := rule.Get("test").IsSet(), rule.Get("include").IsSet()
		test, include, exclude := conditionOf(rule.Get("test")), conditionOf(rule.Get("include")), conditionOf(rule.Get("exclude"))
		loose = append(loose, func(file string) bool {
			return (!hasTest || test(file)) && (!hasInclude || include(file)) && !exclude(file)
		})
	}
	return func(file string) bool {
		return slices.ContainsFunc(loose, func(covers func(string) bool) bool { return covers(file) })
	}
}

// applyWebpackResolve reads the option "resolve", which Next.js and Create React App have too.
func (r *reading) applyWebpackResolve(t *Tool, resolve static.Value, context string) {
	t.Before = append(t.Before, r.webpackAliases("resolve.alias", resolve.Get("alias"))...)
	t.After = append(r.webpackAliases("resolve.fallback", resolve.Get("fallback")), t.After...)
	if resolve.Get("extensions").IsSet() {
		t.Rules.RequireExtensions = nil
	}
	r.readExtensions(t, "resolve.extensions", resolve.Get("extensions"))
	r.readMainFields(t, "resolve.mainFields", resolve.Get("mainFields"))
	if conditions := r.list(t, "resolve.conditionNames", resolve.Get("conditionNames"), t.Rules.Conditions, &t.Unread.Conditions); conditions != nil {
		t.Rules.Conditions = conditions
	}
	if fields, unread := resolve.Get("aliasFields").Strings(); resolve.Get("aliasFields").IsSet() && !unread.IsSet() && !slices.Contains(fields, "browser") {
		t.Rules.Switches.BrowserObject = ""
	}
	r.readModules(t, "resolve.modules", resolve.Get("modules"))
	if table := resolve.Get("extensionAlias"); table.Kind == static.Object && len(table.Entries()) > 0 {
		t.Rules.SourceExtensions = maps.Collect(maps.All(t.Rules.SourceExtensions))
		for _, entry := range table.Entries() {
			t.Rules.SourceExtensions[entry.Key], _ = entry.Value.Strings()
		}
	}
	t.KeepsLinks = resolve.Get("symlinks").IsFalse()
	for _, option := range []static.Value{resolve.Get("tsconfig"), resolve.Get("tsConfig")} {
		if option.IsFalse() {
			t.Rules.Switches.TSConfigPaths = false
		} else if option.IsTrue() {
			r.useProjectPaths(t, context, option.Str(), option.Get("configFile").Str())
		}
	}
	for _, p := range flatPlugins(resolve.Get("plugins")) {
		if p.Package() == "tsconfig-paths-webpack-plugin" {
			r.useProjectPaths(t, r.Dir, p.Arg(0).Get("configFile").Str())
		} else if resolve.Kind != static.Unknown {
			r.usePlugin(t, p.Package(), p.At)
		}
	}
	t.Before = append(t.Before, r.fromRoot(context, static.Text(".")))
}

func (r *reading) readModules(t *Tool, setting string, v static.Value) {
	usual := t.Modules
	if usual == nil {
		usual = []string{"node_modules"}
	}
	var unread *setup.Doubt
	changes := t.Changes
	if modules := r.list(t, setting, v, usual, &unread); modules != nil {
		t.Modules, t.ModulesAt, t.Changes = modules, v.At, changes
	} else if unread != nil {
		t.Before = append(t.Before, setup.Unreadable(setting, unread))
	}
}

func (r *reading) webpackAliases(setting string, table static.Value) []setup.Rule {
	rules := r.table(setting, table, webpackKey, nil)
	if table.Kind == static.Array {
		rules = r.eachItem(setting, table, func(item static.Value) []setup.Rule {
			key := item.Get("name").Str()
			if item.Get("onlyModule").IsTrue() {
				key += "$"
			}
			name := setup.AliasName(key)
			return []setup.Rule{{Setting: setting, Name: name, At: item.Get("name").At, Ask: webpackKey(key, r.targets(name, item.Get("alias"), nil))}}
		})
	}
	for i := range rules {
		rules[i].Chained = true
	}
	return rules
}

// webpackKey ends in "$" for a whole specifier. An alias passes over what already starts with its target.
func webpackKey(key string, then setup.Outcome) func(specifier, from string) setup.Outcome {
	ask := starred(setup.Prefix)(key, then)
	if exact, ok := strings.CutSuffix(key, "$"); ok {
		ask = setup.Exact(exact, then)
	}
	return func(specifier, from string) setup.Outcome {
		if slices.ContainsFunc(then.Targets, func(target string) bool { return specifier == target || strings.HasPrefix(specifier, target+"/") }) {
			return setup.Outcome{}
		}
		return ask(specifier, from)
	}
}

// webpackSkeleton stands for the configuration that a framework hands to a function of the project's.
func (r *reading) webpackSkeleton() static.Value {
	m := r.machine()
	return r.object(map[string]static.Value{
		"externals": m.List(), "plugins": m.List(), "module": r.object(map[string]static.Value{"rules": m.List()}),
		"optimization": m.Unknown("it comes from the framework"), "output": r.object(nil), "experiments": r.object(nil),
		"resolve": r.object(map[string]static.Value{
			"alias": r.object(nil), "fallback": r.object(nil), "plugins": m.List(), "extensions": m.Usual(), "modules": m.Usual(),
		}),
	})
}

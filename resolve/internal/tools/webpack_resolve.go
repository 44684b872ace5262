package tools

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// applyWebpackResolve reads the option "resolve", which Next.js and Create React App have too.
func (r *reading) applyWebpackResolve(t *Tool, resolve static.Value, context string) {
	aliases := r.webpackAliases("resolve.alias", resolve.Get("alias"))
	if r.hasPathsPlugin || slices.ContainsFunc(flatPlugins(resolve.Get("plugins")), isPathsPlugin) {
		t.Before = append(t.Before, pathsBefore(t, aliases))
	}
	t.Before = append(t.Before, aliases...)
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
	readExtensionAlias(t, resolve.Get("extensionAlias"))
	t.KeepsLinks = resolve.Get("symlinks").IsFalse()
	for _, option := range []static.Value{resolve.Get("tsconfig"), resolve.Get("tsConfig")} {
		if option.IsFalse() {
			t.Rules.Switches.TSConfigPaths = false
		} else if option.IsTrue() {
			r.useProjectPaths(t, context, option.Str(), option.Get("configFile").Str())
		}
	}
	for _, p := range flatPlugins(resolve.Get("plugins")) {
		if isPathsPlugin(p) {
			r.useProjectPaths(t, r.Dir, p.Arg(0).Get("configFile").Str())
		} else if resolve.Kind != static.Unknown {
			r.usePlugin(t, p.Package(), p.At)
		}
	}
	roots := paths(context, resolve.Get("roots"))
	if roots == nil {
		roots = []string{context}
	}
	t.Before = append(t.Before, r.fromRoot(roots[0], static.Text(roots[len(roots)-1])))
	r.applyRarerOptions(t, resolve)
}

func isPathsPlugin(plugin static.Value) bool {
	return plugin.Package() == "tsconfig-paths-webpack-plugin"
}

// pathsBefore lets "paths" win over an alias of the same name and over the root "/", since a plugin hooks into the resolver before the aliases do.
func pathsBefore(t *Tool, aliases []setup.Rule) setup.Rule {
	const name = `The plugin for "paths", which comes before resolve.alias,`
	return setup.Rule{Setting: "paths", Name: name, Ask: func(specifier, from string) setup.Outcome {
		isAlias := func(alias setup.Rule) bool { return alias.Ask(specifier, from).Verdict == setup.Rewrites }
		if t.TSConfig == nil || !t.Rules.Switches.TSConfigPaths || !strings.HasPrefix(specifier, "/") && !slices.ContainsFunc(aliases, isAlias) {
			return setup.Outcome{}
		}
		config, _ := t.TSConfig(from)
		entry, star := tsconfig.MatchPaths(config.Option("paths").Value(), specifier)
		if entry == nil || tree.InNodeModules(from) {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.Tries, Targets: config.Substitutions(entry, star), At: entry.Span()}
	}}
}

func readExtensionAlias(t *Tool, table static.Value) {
	if table.Kind != static.Object || len(table.Entries()) == 0 {
		return
	}
	t.Rules.SourceExtensions = maps.Collect(maps.All(t.Rules.SourceExtensions))
	for _, entry := range table.Entries() {
		t.Rules.SourceExtensions[entry.Key], _ = entry.Value.Strings()
	}
}

func (r *reading) applyRarerOptions(t *Tool, resolve static.Value) {
	if resolve.Kind != static.Object {
		return
	}
	if names := r.list(t, "resolve.mainFiles", resolve.Get("mainFiles"), []string{"index"}, &t.Unread.Extensions); names != nil {
		t.MainFiles = names
	}
	if fields := resolve.Get("exportsFields"); fields.Kind == static.Array && len(fields.Items()) == 0 {
		t.Rules.Switches.IgnoresExports = true
	}
	t.Replacements = maps.Collect(maps.All(t.Replacements))
	for _, entry := range resolve.Get("alias").Entries() {
		if file := strings.TrimSuffix(entry.Key, "$"); path.IsAbs(file) && r.firstFile("/", entry.Value.Str()) != "" {
			t.Replacements[file] = setup.Replacement{With: entry.Value.Str(), At: entry.At}
		}
	}
	for _, kind := range resolve.Get("byDependency").Entries() {
		doubt := &setup.Doubt{Text: "mapview does not follow resolve.byDependency", At: kind.At}
		for key, unread := range map[string]**setup.Doubt{"conditionNames": &t.Unread.Conditions, "extensions": &t.Unread.Extensions, "mainFields": &t.Unread.MainFields} {
			if has("esm commonjs", kind.Key) && kind.Value.Get(key).IsSet() {
				*unread = doubt
			}
		}
	}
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
		specifier, _, _ = strings.Cut(specifier, "?")
		if path.IsAbs(key) && run.IsRelative(specifier) {
			specifier = path.Join(tree.Parent(from), specifier)
		}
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

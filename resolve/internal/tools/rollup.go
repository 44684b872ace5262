package tools

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

const rollupValuedFlags = "-i --input -o --file -d --dir -f --format -n --name -e --external -g --globals -p --plugin " +
	"--environment --configPlugin --exports --banner --platform"

// withoutWatching is the variant of a tool that builds the same files when it watches them.
func withoutWatching(c scripts.Command) string {
	var words []string
	for _, arg := range c.Args {
		if !has("-w --watch -c --config -cw -wc", arg) {
			words = append(words, arg)
		}
	}
	return strings.Join(words, " ")
}

// rollupConfigs are the builds of a command of Rollup's or Rolldown's, which reads a configuration only if it is told to.
func (r *reading) rollupConfigs() []static.Value {
	r.Env = maps.Collect(maps.All(r.Env))
	for pair := range strings.SplitSeq(strings.Join(r.Flags("--environment"), ","), ",") {
		name, value, _ := strings.Cut(pair, ":")
		r.Env[name] = cmp.Or(value, "true")
	}
	var exported static.Value
	if pkg, isPackage := strings.CutPrefix(r.Flag("--config", "-c"), "node:"); isPackage {
		exported = r.machine().Unknown("the script's --config names the package " + pkg + ", which is not installed")
		if file := r.locate(pkg, r.path("_")); file != missing {
			exported = r.load(file)
		}
	} else if r.Program == "" || r.Has("-c", "--config", "-cw", "-wc") || r.Flag("--config", "-c") != "" {
		exported = r.loadConfig(r.Dir)
	}
	flags := map[string]static.Value{}
	for _, arg := range r.Args {
		if flag, isFlag := strings.CutPrefix(arg, "--"); isFlag {
			name, _, _ := strings.Cut(flag, "=")
			flags[name] = static.Boolean(true)
			if value := r.Flag("--" + name); value != "" {
				flags[name] = static.Text(value)
			}
		}
	}
	configs := flatPlugins(r.settle(exported, r.object(flags)))
	if len(configs) == 0 {
		return []static.Value{r.object(nil)}
	}
	return configs[:min(len(configs), mostUses)]
}

func (r *reading) enterRollup(t *Tool, config static.Value) {
	input := config.Get("input")
	// With no file after it, --config takes no value.
	valued := rollupValuedFlags
	if r.Flag("-c", "--config") != "" {
		valued += " -c --config"
	}
	if named := slices.Concat(r.Flags("-i", "--input"), r.Operands(valued)); named != nil {
		input = r.machine().Texts(named...)
	}
	r.enterPatterns(t, r.Dir, input)
	r.holdEntries(t)
	if outputs := config.Get("output").Items(); len(outputs) > 0 {
		t.Part = outputs[0].Get("format").Str()
	}
	for _, output := range flatPlugins(config.Get("output")) {
		t.addFormats(output.Get("format"), "es")
	}
	t.addFormats(static.Value{}, r.Flags("-f", "--format")...)
}

func readRollup(r *reading) (tools []*Tool) {
	for _, config := range r.rollupConfigs() {
		plugins := flatPlugins(config.Get("plugins"))
		if joinsDeclarations(plugins) {
			continue
		}
		for _, name := range r.Flags("-p", "--plugin") {
			plugins = append(plugins, r.machine().Opaque(name, r.At))
		}
		t := r.rollupTool(config, plugins)
		r.enterRollup(t, config)
		tools = append(tools, r.finish(t))
	}
	return tools
}

// joinsDeclarations is true of a build that resolves as TypeScript does, and makes nothing that runs.
func joinsDeclarations(plugins []static.Value) bool {
	return slices.ContainsFunc(plugins, func(p static.Value) bool { return p.Package() == "rollup-plugin-dts" })
}

func (r *reading) rollupTool(config static.Value, plugins []static.Value) *Tool {
	var resolvers []static.Value
	plugins = slices.DeleteFunc(plugins, func(p static.Value) bool {
		isResolver := has("@rollup/plugin-node-resolve rollup-plugin-node-resolve", p.Package())
		if isResolver {
			resolvers = append(resolvers, p)
		}
		return isResolver
	})
	t := r.tool(Builds, "esbuild-node")
	t.Interop = switches.UnknownInterop
	r.applyNodeResolve(t, firstSet(resolvers...).Arg(0))
	distrustUnread(t, config)
	t.SkipsCommonJS = r.skippedByRollup(t, config, plugins)
	t.KeepsLinks = config.Get("preserveSymlinks").IsTrue()
	r.applyRollupPlugins(t, config, plugins)
	if t.Rules.Switches.TSConfigPaths {
		t.Rules.SourceExtensions = sourcesFirst()
	}
	switch {
	case len(t.Doubts) > 0:
		// A plugin that compiles a language most often finds its files too.
		t.addExtensions([]string{".ts", ".tsx", ".jsx"})
		t.Rules.Approximate = t.Rules.Approximate || len(resolvers) != 1
	case len(resolvers) == 0:
		t.Before = append(t.Before, r.unresolvedPackages())
	case len(resolvers) > 1:
		t.Rules.Approximate = true
	}
	return t
}

// sourcesFirst takes a TypeScript file before the JavaScript file that an import names, as TypeScript does.
func sourcesFirst() map[string][]string {
	return map[string][]string{
		".js": {".ts", ".tsx", ".js", ".jsx"}, ".jsx": {".tsx", ".jsx"}, ".mjs": {".mts", ".mjs"}, ".cjs": {".cts", ".cjs"},
	}
}

// applyRollupPlugins has "external" on both sides of the plugins, since it is asked about what they give too.
func (r *reading) applyRollupPlugins(t *Tool, config static.Value, plugins []static.Value) {
	externals := r.rollupExternals("external", config.Get("external"))
	for name := range strings.SplitSeq(strings.Join(r.Flags("-e", "--external"), ","), ",") {
		if name != "" {
			externals = append(externals, leftOut("external", static.Text(name), setup.Exact)...)
		}
	}
	t.Before = slices.Concat(externals, t.Before)
	for _, p := range plugins {
		if p.Kind == static.Object {
			r.ownPlugin(t, p, true)
		} else {
			r.useBundlerPlugin(t, p)
		}
	}
	if len(t.Before) > len(externals) {
		t.Before = append(t.Before, externals...)
	}
	t.Before = append(t.Before, r.byResolvedPath(externals))
}

// unresolvedPackages is for a build with no resolver. What is no package still fails, where Rollup only warns of it.
func (r *reading) unresolvedPackages() setup.Rule {
	return setup.Rule{Setting: "plugins", Name: "Having no @rollup/plugin-node-resolve", Ask: func(specifier, from string) setup.Outcome {
		if setup.IsBare(specifier) && (r.Installed(from, specifier) != nil || r.declarer(r.home, packageOf(specifier)) != nil) {
			return setup.Outcome{Verdict: setup.LeavesOut}
		}
		return setup.Outcome{}
	}}
}

// applyNodeResolve reads the options of @rollup/plugin-node-resolve.
func (r *reading) applyNodeResolve(t *Tool, options static.Value) {
	fields := r.list(t, "mainFields", options.Get("mainFields"), nil, &t.Unread.MainFields)
	if fields == nil {
		fields = []string{"module", "main"}
	}
	if options.Get("browser").IsTrue() && !slices.Contains(fields, "browser") {
		fields = slices.Concat([]string{"browser"}, fields)
	}
	conditions := append([]string{"module"}, r.list(t, "exportConditions", options.Get("exportConditions"), nil, &t.Unread.Conditions)...)
	if slices.Contains(fields, "browser") {
		t.Rules, conditions = ownRules("esbuild"), append(conditions, "browser")
	}
	hasStage := slices.Contains(conditions, "development") || slices.Contains(conditions, "production")
	if !hasStage && !r.versionOf(r.Dir, "@rollup/plugin-node-resolve").before("16.0.0") {
		stage := "production"
		if cmp.Or(r.Env["NODE_ENV"], stage) != stage {
			stage = "development"
		}
		conditions = append(conditions, stage)
	}
	t.Rules.Conditions, t.Rules.DefaultConditions, t.Rules.MainFields = conditions, nil, fields
	t.Rules.Switches.PrefersMain, t.Rules.Switches.TSConfigPaths = "", false
	t.Rules.Extensions = []string{".mjs", ".js", ".json", ".node"}
	r.readExtensions(t, "extensions", options.Get("extensions"))
	t.Rules.PackageExtensions = t.Rules.Extensions
	// Rollup itself adds these two to a path.
	t.addExtensions([]string{".mjs", ".js"})
	t.amend(nil, nodeBuiltins())
	if options.Get("preferBuiltins").IsFalse() {
		t.Before = append(t.Before, r.packagesBeforeBuiltins(t, options.Get("preferBuiltins")))
	}
	if dirs := slices.Concat(written(options.Get("moduleDirectories")), paths(r.Dir, options.Get("modulePaths"))); dirs != nil {
		t.Modules, t.ModulesAt = slices.Concat(dirs, []string{"node_modules"}), options.At
	}
	t.Before = append(t.Before, dedupeRules("dedupe", options.Get("dedupe"), r.path(options.Get("rootDir").Str()))...)
	distrustUnread(t, options.Get("browser"), options.Get("preferBuiltins"))
	if options.Get("resolveOnly").IsSet() || options.Get("modulesOnly").IsSet() || options.Get("jail").IsSet() {
		t.Rules.Approximate = true
	}
}

func (r *reading) packagesBeforeBuiltins(t *Tool, option static.Value) setup.Rule {
	return setup.Rule{Setting: "preferBuiltins", Name: "preferBuiltins: false", At: option.At, Ask: func(specifier, from string) setup.Outcome {
		if !t.Rules.IsBuiltin(specifier) || specifier != packageOf(specifier) || r.Installed(from, specifier) == nil {
			return setup.Outcome{}
		}
		return setup.To(specifier + "/")
	}}
}

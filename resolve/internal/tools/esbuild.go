package tools

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readEsbuild turns the command line into the options of esbuild's API.
func readEsbuild(r *reading) []*Tool {
	if !r.Has("--bundle") {
		return nil
	}
	text := func(written string) static.Value {
		v := static.Text(written)
		v.At = r.At
		return v
	}
	list := func(words []string) static.Value {
		items := make([]static.Value, len(words))
		for i, word := range words {
			items[i] = text(word)
		}
		v := r.machine().List(items...)
		v.At = r.At
		return v
	}
	options, aliases := map[string]static.Value{"entryPoints": list(r.Operands(""))}, map[string]static.Value{}
	var externals []string
	for _, arg := range r.Args {
		flag, value, _ := strings.Cut(strings.TrimPrefix(arg, "--"), "=")
		switch kind, name, _ := strings.Cut(flag, ":"); kind {
		case "external":
			externals = append(externals, name)
		case "alias":
			aliases[name] = text(value)
		case "platform", "packages", "tsconfig":
			options[kind] = text(value)
		case "conditions", "main-fields", "resolve-extensions":
			options[strings.NewReplacer("-f", "F", "-e", "E").Replace(kind)] = list(strings.Split(value, ","))
		case "preserve-symlinks":
			options["preserveSymlinks"] = static.Boolean(true)
		}
	}
	options["external"], options["alias"] = list(externals), r.object(aliases)
	return []*Tool{r.finish(r.esbuildTool(r.object(options), "browser"))}
}

// readEsbuildScript finds the calls of esbuild's API in a script of the project's own.
func readEsbuildScript(r *reading) (tools []*Tool) {
	operands := r.Operands(scripts.NodeFlags)
	if len(operands) == 0 {
		return nil
	}
	file := r.locate(r.path(operands[0]), r.path("_"))
	if text, err := r.project.Files.Text(file, manifest.MaxSize); err != nil || !strings.Contains(text.Text, "esbuild") {
		return nil
	}
	r.Args = r.Args[slices.Index(r.Args, operands[0])+1:]
	r.load(file)
	for _, call := range r.machine().Calls("esbuild") {
		if has("build buildSync context", call.Member()) && call.Arg(0).Get("bundle").IsTrue() && len(tools) < mostUses {
			tools = append(tools, r.finish(r.esbuildTool(call.Arg(0), "browser")))
		}
	}
	r.config = ""
	return tools
}

func (r *reading) esbuildTool(options static.Value, usualPlatform string) *Tool {
	platform := cmp.Or(options.Get("platform").Str(), usualPlatform)
	t := r.tool(Builds, "esbuild")
	if platform != "browser" || r.wanted == "esbuild-node" {
		t.Rules = ownRules("esbuild-node")
	}
	t.say("platform", options.Get("platform").At, "is", []string{platform})
	if platform == "neutral" {
		t.addConditions("!node")
		t.Rules.MainFields, t.Rules.DefaultConditions = nil, nil
	}
	if conditions := r.list(t, "conditions", options.Get("conditions"), nil, &t.Unread.Conditions); conditions != nil {
		t.addConditions(conditions...)
		t.Rules.DefaultConditions = nil
	}
	r.readMainFields(t, "mainFields", options.Get("mainFields"))
	r.readExtensions(t, "resolveExtensions", options.Get("resolveExtensions"))
	if config := r.firstFile(r.Dir, options.Get("tsconfig").Str()); config != "" {
		r.usePaths(t, config)
	}
	t.KeepsLinks = options.Get("preserveSymlinks").IsTrue()
	t.Before = r.table("alias", options.Get("alias"), func(key string, then setup.Outcome) func(string, string) setup.Outcome {
		then.Dir = r.Dir
		return setup.Prefix(key, then)
	}, under(r.Dir))
	t.Before = append(t.Before, r.eachItem("external", options.Get("external"), func(item static.Value) []setup.Rule {
		return leftOut("external", item, starred(setup.Prefix))
	})...)
	if packages := options.Get("packages"); packages.Str() == "external" {
		t.Before = append(t.Before, r.allPackages(t, `packages: "external"`, packages))
	}
	for _, p := range slices.Concat(flatPlugins(options.Get("plugins")), flatPlugins(options.Get("esbuildPlugins"))) {
		r.usePlugin(t, p.Package(), p.At)
	}
	r.enter(t, slices.Concat(paths(r.Dir, options.Get("entryPoints")), paths(r.Dir, options.Get("entry")))...)
	r.holdEntries(t)
	return t
}

// allPackages leaves out each bare specifier that is no alias of the project's own.
func (r *reading) allPackages(t *Tool, name string, option static.Value) setup.Rule {
	return setup.Rule{Setting: "external", Name: name, At: option.At, Ask: func(specifier, from string) setup.Outcome {
		if !setup.IsBare(specifier) || strings.HasPrefix(specifier, "#") || t.Rules.IsBuiltin(specifier) {
			return setup.Outcome{}
		}
		if file := r.locate(specifier, from); file != missing && !tree.InNodeModules(file) && r.installed(from, packageOf(specifier)) == nil {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.LeavesOut}
	}}
}

func packageOf(specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	return name
}

// readTsup serves tsdown too, which has the same options on another bundler.
func readTsup(r *reading) (tools []*Tool) {
	m := r.machine()
	exported := cmp.Or(r.loadConfig(r.Dir), m.JSON(r.manifest(r.home).Field(r.reader.name)))
	configs := r.settle(exported, r.object(nil)).Items()
	if len(configs) == 0 {
		configs = []static.Value{r.object(nil)}
	}
	entries := r.Operands("--config -c --format -d --out-dir --target --external --platform --tsconfig --onSuccess --global-name --ignore-watch")
	for _, config := range configs[:min(len(configs), mostUses)] {
		options := map[string]static.Value{}
		for _, key := range strings.Fields("platform external tsconfig entry entryPoints esbuildPlugins plugins alias") {
			options[key] = config.Get(key)
		}
		if r.reader.name == "tsup" {
			options["plugins"], options["alias"] = static.Value{}, r.object(nil)
		}
		if entries != nil {
			options["entry"] = m.Texts(entries...)
		}
		if platform := r.Flag("--platform"); platform != "" {
			options["platform"] = static.Text(platform)
		}
		merged := r.object(maps.Clone(options))
		if change := config.Get("esbuildOptions"); change.Kind == static.Function {
			m.Call(change, merged, r.object(nil))
		}
		t := r.esbuildTool(merged, "node")
		t.Rules.Approximate = r.reader.name != "tsup"
		bundled := config.Get("noExternal")
		if deps := config.Get("deps"); deps.IsSet() && r.reader.name == "tsdown" {
			if never := deps.Get("neverBundle"); never.Kind != static.Bool {
				t.Before = append(t.Before, r.rollupExternals("deps.neverBundle", never)...)
			} else if never.IsTrue() && !deps.Get("alwaysBundle").IsSet() {
				t.Before = append(t.Before, r.allPackages(t, "deps.neverBundle", never))
			}
			if always := deps.Get("alwaysBundle"); always.IsSet() {
				bundled = always
			}
		}
		t.Before = append(t.Before, r.dependenciesLeftOut(bundled)...)
		tools = append(tools, r.finish(t))
	}
	return tools
}

func (r *reading) dependenciesLeftOut(noExternal static.Value) (rules []setup.Rule) {
	bundled := r.eachItem("noExternal", noExternal, func(item static.Value) []setup.Rule { return leftOut("noExternal", item, setup.Prefix) })
	for _, field := range []string{"dependencies", "peerDependencies"} {
		members := r.manifest(r.home).Field(field).Members()
		for i := range members {
			isIt := setup.Prefix(members[i].Key, setup.Outcome{Verdict: setup.LeavesOut})
			rules = append(rules, setup.Rule{Setting: "external", Name: `Being one of the "` + field + `"`, At: members[i].Span(), Ask: func(specifier, from string) setup.Outcome {
				outcome := isIt(specifier, from)
				for _, rule := range bundled {
					if kept := rule.Ask(specifier, from); outcome.Verdict != setup.Passes && kept.Verdict == setup.Unknown {
						return kept
					} else if kept.Verdict != setup.Passes {
						return setup.Outcome{}
					}
				}
				return outcome
			}})
		}
	}
	return rules
}

package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// libraryConfigs are the builds in the configuration of tsup or tsdown, with the options that the command line sets.
func (r *reading) libraryConfigs() (configs []static.Value) {
	m := r.machine()
	exported := cmp.Or(r.loadConfig(r.Dir), m.JSON(r.manifest(r.home).Field(r.reader.field)))
	listed := r.settle(exported, r.object(nil)).Items()
	if len(listed) == 0 {
		listed = []static.Value{r.object(nil)}
	}
	valued := "--config -c --format -f -d --out-dir --target --external --platform --tsconfig --onSuccess --on-success " +
		"--global-name --ignore-watch --entry --inject --loader --pure --jsxFactory --jsxFragment --killSignal"
	entryFlags := []string{"--entry"}
	for _, arg := range r.Args {
		flag, _, _ := strings.Cut(arg, "=")
		if table, _, hasKey := strings.Cut(flag, "."); hasKey && has("--entry --env --define", table) {
			valued += " " + flag
			if table == "--entry" {
				entryFlags = append(entryFlags, flag)
			}
		}
	}
	var flags []static.Entry
	if formats := r.Flags("--format", "-f"); formats != nil {
		flags = append(flags, static.Entry{Key: "format", Value: m.Texts(strings.Split(strings.Join(formats, ","), ",")...)})
	}
	if entries := slices.Concat(r.Flags(entryFlags...), r.Operands(valued)); entries != nil {
		flags = append(flags, static.Entry{Key: "entry", Value: m.Texts(entries...)})
	}
	if names := r.Flags("--external"); names != nil {
		flags = append(flags, static.Entry{Key: "external", Value: m.Texts(strings.Split(strings.Join(names, ","), ",")...)})
	}
	for _, key := range []string{"platform", "tsconfig"} {
		if value := r.Flag("--" + key); value != "" {
			flags = append(flags, static.Entry{Key: key, Value: static.Text(value)})
		}
	}
	for _, config := range listed[:min(len(listed), mostUses)] {
		configs = append(configs, m.Object(slices.Concat(config.Entries(), flags)...))
	}
	return configs
}

func readTsup(r *reading) (tools []*Tool) {
	m := r.machine()
	for _, config := range r.libraryConfigs() {
		options := map[string]static.Value{"alias": r.object(nil)}
		for key := range strings.FieldsSeq("platform tsconfig esbuildPlugins") {
			options[key] = config.Get(key)
		}
		options["entry"] = r.withFolders(firstSet(config.Get("entry"), config.Get("entryPoints")))
		options["mainFields"] = m.Texts("browser", "module", "main")
		if cmp.Or(config.Get("platform").Str(), "node") == "node" {
			options["mainFields"] = m.Texts("module", "main")
		}
		options["format"] = orDefault(config.Get("format"), "cjs")
		merged := r.object(options)
		m.Call(config.Get("esbuildOptions"), merged, r.object(nil))
		t := r.esbuildTool(merged, "node")
		t.Part = config.Get("name").Str()
		formats, _ := config.Get("format").Strings()
		switch {
		case config.Get("bundle").IsFalse():
			t.Before = append(t.Before, r.allPackages(t, "Bundling no packages", t.At))
		// A script for a page can import nothing, so tsup leaves nothing out of it.
		case !slices.Equal(formats, []string{"iife"}):
			t.Before = append(t.Before, r.tsupExternals(t, config)...)
		}
		tools = append(tools, r.finish(t))
	}
	return tools
}

// tsupExternals leave out nothing that noExternal has.
func (r *reading) tsupExternals(t *Tool, config static.Value) []setup.Rule {
	matching := func(setting string) []setup.Rule {
		return r.eachItem(setting, config.Get(setting), func(item static.Value) []setup.Rule {
			return leftOut(setting, item, starred(setup.Prefix))
		})
	}
	rules := append(matching("external"), r.dependenciesLeftOut("dependencies peerDependencies", static.Value{})...)
	if r.Program == "tsup-node" || config.Get("skipNodeModulesBundle").IsTrue() {
		rules = append(rules, r.allPackages(t, "Bundling no packages", t.At))
	}
	return unlessBundled(rules, matching("noExternal"))
}

// unlessBundled has some externals pass on what one of the other rules matches.
func unlessBundled(externals, bundled []setup.Rule) []setup.Rule {
	for i, external := range externals {
		externals[i].Ask = func(specifier, from string) setup.Outcome {
			outcome := external.Ask(specifier, from)
			if outcome.Verdict == setup.Passes {
				return outcome
			}
			for _, rule := range bundled {
				if kept := rule.Ask(specifier, from); kept.Verdict == setup.Unknown {
					return kept
				} else if kept.Verdict != setup.Passes {
					return setup.Outcome{}
				}
			}
			return outcome
		}
	}
	return externals
}

// withFolders makes each folder among some entries a pattern for all that is in it.
func (r *reading) withFolders(entry static.Value) static.Value {
	names := written(entry)
	for i, name := range names {
		if r.isDir(r.path(strings.TrimPrefix(name, "!"))) {
			names[i] = strings.TrimSuffix(name, "/") + "/**"
		}
	}
	return r.machine().Texts(names...)
}

func readTsdown(r *reading) (tools []*Tool) {
	for _, config := range r.libraryConfigs() {
		own := config.Get("inputOptions")
		t := r.rolldownTool(r.object(map[string]static.Value{
			"platform": orDefault(config.Get("platform"), "node"), "external": config.Get("external"), "plugins": config.Get("plugins"),
			"tsconfig": config.Get("tsconfig"), "resolve": own.Get("resolve"),
		}))
		t.Part = config.Get("name").Str()
		t.addFormats(config.Get("format"), "esm")
		t.Rules.Approximate = t.Rules.Approximate || own.Kind == static.Function || config.Get("workspace").IsSet()
		t.Before = append(t.Before, r.webpackAliases("alias", config.Get("alias"))...)
		deps := config.Get("deps")
		bundled, never := firstSet(deps.Get("alwaysBundle"), config.Get("noExternal")), deps.Get("neverBundle")
		skips := never.IsTrue() && never.Kind == static.Bool ||
			firstSet(deps.Get("skipNodeModulesBundle"), config.Get("skipNodeModulesBundle")).IsTrue()
		if skips && !bundled.IsSet() {
			t.Before = append(t.Before, r.allPackages(t, "Bundling no packages", cmp.Or(never.At, t.At)))
		} else if never.Kind != static.Bool {
			t.Before = append(t.Before, r.rollupExternals("deps.neverBundle", never)...)
		}
		t.Before = append(t.Before, r.dependenciesLeftOut(shippedFields, bundled)...)
		r.enterPatterns(t, r.Dir, r.withFolders(orDefault(config.Get("entry"), "src/index.ts")))
		r.holdEntries(t)
		tools = append(tools, r.finish(t))
	}
	return tools
}

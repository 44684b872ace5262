package tools

import (
	"cmp"
	"slices"
	"strings"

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
	const valued = "--config -c --format -f -d --out-dir --target --external --platform --tsconfig --onSuccess --on-success " +
		"--global-name --ignore-watch --entry"
	var flags []static.Entry
	if entries := slices.Concat(r.Flags("--entry"), r.Operands(valued)); entries != nil {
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
		for key := range strings.FieldsSeq("platform external tsconfig esbuildPlugins") {
			options[key] = config.Get(key)
		}
		options["entry"] = r.withFolders(firstSet(config.Get("entry"), config.Get("entryPoints")))
		if cmp.Or(config.Get("platform").Str(), "node") == "node" {
			options["mainFields"] = m.Texts("module", "main")
		}
		merged := r.object(options)
		m.Call(config.Get("esbuildOptions"), merged, r.object(nil))
		t := r.esbuildTool(merged, "node")
		t.Part = config.Get("name").Str()
		t.Before = append(t.Before, r.dependenciesLeftOut("dependencies peerDependencies", config.Get("noExternal"))...)
		skips := r.Program == "tsup-node" || config.Get("skipNodeModulesBundle").IsTrue() && !config.Get("noExternal").IsSet()
		if skips || config.Get("bundle").IsFalse() {
			t.Before = append(t.Before, r.allPackages(t, "Bundling no packages", t.At))
		}
		tools = append(tools, r.finish(t))
	}
	return tools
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

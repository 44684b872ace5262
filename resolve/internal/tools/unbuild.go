package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// readUnbuild follows unbuild 2 and 3, which gives Rollup its files, and has mkdist compile its folders.
func readUnbuild(r *reading) (tools []*Tool) {
	m := r.machine()
	inManifest := m.JSON(cmp.Or(r.manifest(r.home).Field("unbuild"), r.manifest(r.home).Field("build")))
	configs := flatPlugins(r.settle(r.loadConfig(r.Dir)))
	if len(configs) == 0 {
		configs = []static.Value{r.object(nil)}
	}
	for _, config := range configs[:min(len(configs), mostUses)] {
		if inManifest.Kind == static.Object && config.Kind == static.Object {
			config = m.MergeVite(inManifest, config)
		}
		t := r.unbuildTool(config)
		files, folders := splitEntries(config.Get("entries"), "builder", "rollup")
		switch {
		case r.reader.name == nuxtModuleBuilder:
			// It adds externals and aliases of Nuxt's.
			t.Rules.Approximate = true
			files, folders = append(files, "src/module"), append(folders, "src/runtime")
		case files == nil && folders == nil:
			files, folders = r.sourcesOfTargets()
		}
		r.enterPatterns(t, r.Dir, m.Texts(files...))
		r.holdEntries(t)
		tools = slices.Concat(tools, []*Tool{r.finish(t)}, r.compiledOneByOne(folders))
	}
	return tools
}

const nuxtModuleBuilder = "Nuxt's module builder"

func (r *reading) unbuildTool(config static.Value) *Tool {
	m, rollup := r.machine(), config.Get("rollup")
	var conditions static.Value
	if !r.version.before("3.5.0") {
		conditions = m.Texts("production")
	}
	t := r.nodeResolveTool(m.Object(slices.Concat([]static.Entry{
		{Key: "extensions", Value: m.Texts(".ts", ".tsx", ".mts", ".cts", ".mjs", ".cjs", ".js", ".jsx", ".json")},
		{Key: "exportConditions", Value: conditions},
	}, rollup.Get("resolve").Entries())...))
	externals := r.eachItem("externals", config.Get("externals"), func(item static.Value) []setup.Rule {
		if item.Kind == static.String && item.Str() != packageOf(item.Str()) {
			return leftOut("externals", item, setup.Exact)
		}
		return leftOut("externals", item, setup.Prefix)
	})
	externals = append(externals, r.unbuildsOwnExternals()...)
	aliases := slices.Concat(r.viteAliases("rollup.alias", rollup.Get("alias", "entries")), r.viteAliases("alias", config.Get("alias")))
	t.Before = slices.Concat(externals, aliases, t.Before)
	if aliases != nil {
		t.Before = append(t.Before, externals...)
	}
	distrustUnread(t, config, rollup, rollup.Get("resolve"))
	isUnusual := config.Get("preset").IsSet() || config.Get("rootDir").IsSet() || rollup.Get("resolve").IsFalse() ||
		rollup.Get("alias").IsSet() && !rollup.Get("alias", "entries").IsSet() || len(r.Operands("--config")) > 0
	// Its externals changed between 3.0 and 3.5.
	isOtherVersion := r.version.before("2.0.0") || r.version.atLeast("3.1.0") && r.version.before("3.5.0")
	if isUnusual || isOtherVersion || hasHook(config, "build:prepare build:before rollup:options") {
		t.Rules.Approximate = true
	}
	return t
}

func (r *reading) unbuildsOwnExternals() []setup.Rule {
	if r.version.before("3.5.0") {
		return r.dependenciesLeftOut("dependencies peerDependencies", static.Value{})
	}
	externals, own := r.dependenciesLeftOut(shippedFields, static.Value{}), r.manifest(r.home)
	if name := own.Field("name"); name.Str() != "" {
		externals = append(externals, leftOut("Being the package's own name", r.machine().JSON(name), setup.Prefix)...)
	}
	for _, key := range own.Field("imports").Keys() {
		externals = append(externals, leftOut(`Being one of the "imports"`, static.Text(key), starred(setup.Exact))...)
	}
	return externals
}

// readObuild follows obuild 0.4, which is built on Rolldown.
func readObuild(r *reading) (tools []*Tool) {
	m := r.machine()
	config := r.settle(r.loadConfig(r.Dir))
	entries := config.Get("entries")
	if operands := r.Operands("--dir"); operands != nil {
		entries = m.Texts(operands...)
	}
	usual := r.object(map[string]static.Value{"platform": static.Text("node")})
	for _, entry := range entries.Items()[:min(len(entries.Items()), mostUses)] {
		if entry.Kind == static.String {
			inputs, _, _ := strings.Cut(entry.Str(), ":")
			entry = m.Texts(strings.Split(inputs, ",")...)
		}
		files, folders := splitEntries(entry, "type", "bundle")
		if tools = append(tools, r.compiledOneByOne(folders)...); files == nil {
			continue
		}
		options := usual
		if entry.Kind == static.Object {
			options = m.MergeVite(usual, entry.Get("rolldown"))
		}
		t := r.rolldownTool(options)
		// The project's lists go before obuild's own, and a function takes their place.
		fields, _ := options.Get("resolve", "mainFields").Strings()
		t.Rules.MainFields = slices.Concat(fields, []string{"module", "main"})
		if options.Get("external").Kind != static.Function {
			t.Before = slices.Concat(leftOut(`Starting with "#"`, static.Text("#*"), starred(setup.Exact)),
				r.dependenciesLeftOut("dependencies peerDependencies", static.Value{}), t.Before)
		}
		distrustUnread(t, config, options)
		if hasHook(config, "entries rolldownConfig") || r.Flag("--dir") != "" || r.version.before("0.4.0") {
			t.Rules.Approximate = true
		}
		r.enterPatterns(t, r.Dir, m.Texts(files...))
		r.holdEntries(t)
		tools = append(tools, r.finish(t))
	}
	return tools
}

// hasHook reports whether a configuration may have one of some hooks. A group of them is named by the part before the colon.
func hasHook(config static.Value, names string) bool {
	hooks := config.Get("hooks")
	return isUnknown(hooks) || slices.ContainsFunc(hooks.Entries(), func(hook static.Entry) bool {
		return hook.IsGap() || has(names, hook.Key) || strings.Contains(names, hook.Key+":")
	})
}

// splitEntries tells the files that are bundled from the folders that are not: by an entry's key for its kind, or else by a final slash.
func splitEntries(entries static.Value, kindKey, bundling string) (files, folders []string) {
	for _, entry := range flatPlugins(entries) {
		input, kind := entry, ""
		if entry.Kind == static.Object {
			input, kind = entry.Get("input"), entry.Get(kindKey).Str()
		}
		for _, name := range written(input) {
			if kind == bundling || kind == "" && !strings.HasSuffix(name, "/") {
				files = append(files, name)
			} else if kind != "copy" && kind != "untyped" {
				folders = append(folders, name)
			}
		}
	}
	return files, folders
}

// sourcesOfTargets finds in src the namesake of each file that the package publishes, or of the folder of a pattern.
// The longest end of the output's path counts, since its start may be any number of folders.
func (r *reading) sourcesOfTargets() (files, folders []string) {
	for _, named := range r.targetsOf(r.home) {
		stem, _, isPattern := strings.Cut(tree.Rel(r.home, named.path), "*")
		if !isPattern {
			stem = strings.TrimSuffix(stem, path.Ext(stem))
		}
		for rest, hasMore := stem, true; hasMore && rest != ""; _, rest, hasMore = strings.Cut(rest, "/") {
			source := tree.Join(r.home, "src/"+rest)
			if isPattern && r.isDir(source) {
				folders = append(folders, source)
				break
			}
			if !isPattern && r.locate(source, r.path("_")) != missing {
				files = append(files, source)
				break
			}
		}
	}
	return files, folders
}

// compiledOneByOne is for folders whose files keep their imports, so that the package's users resolve them.
func (r *reading) compiledOneByOne(folders []string) []*Tool {
	if folders == nil {
		return nil
	}
	t := r.tool(Compiles, "esbuild-node")
	compiler := t.Tool
	r.useSomeBundler(t, r.home)
	t.Part, t.Does = "files", "loads what "+compiler+" makes of this file"
	for _, folder := range folders {
		t.claim(scanned(r.path(folder), "**"))
	}
	return []*Tool{t}
}

// nodeResolveTool is Rollup as another tool sets it up, with some options for @rollup/plugin-node-resolve.
func (r *reading) nodeResolveTool(options static.Value) *Tool {
	t := r.tool(Builds, "esbuild-node")
	t.Interop = switches.UnknownInterop
	r.applyNodeResolve(t, options)
	return t
}

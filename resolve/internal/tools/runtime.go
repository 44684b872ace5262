package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

func readRuntime(r *reading) []*Tool {
	operands := r.Operands(scripts.NodeFlags + " --tsconfig -P --project --watch-dir --ignore --include --exclude --config -c -w --ext")
	for len(operands) > 0 && r.Program != "node" && has("watch run serve", operands[0]) {
		operands = operands[1:]
	}
	t := r.runtime(Runs)
	if r.wanted != "" && t.Rules.Name != r.wanted {
		return nil
	}
	switch {
	case r.Has("--test") || len(operands) > 0 && operands[0] == "test" && has("bun deno", r.Program):
		operands = slices.DeleteFunc(operands, func(word string) bool { return word == "test" })
		t.Role, t.Does = Tests, "runs this test"
		t.Claims = globs(r.Dir, r.testPatterns(operands)...)
	case len(operands) > 0 && operands[0] == "build" && r.Program == "bun":
		for _, operand := range operands[1:] {
			r.enter(t, r.path(operand))
		}
	case len(operands) > 0 && !r.isOutput(r.path(operands[0])):
		r.enter(t, r.path(operands[0]))
	}
	if t.Claims == nil && t.Entries == nil {
		return nil
	}
	return []*Tool{t}
}

// testPatterns are those of a runtime's own test runner, for the files, patterns or folders that it is given.
func (r *reading) testPatterns(operands []string) (patterns []string) {
	if len(operands) == 0 {
		operands = []string{"."}
	}
	for _, operand := range operands {
		switch dir := path.Clean(operand); {
		case !r.isDir(r.path(operand)):
			patterns = append(patterns, operand)
		case dir == ".":
			patterns = append(patterns, "**/*[._-]{test,spec}.?([cm])[jt]s?(x)", "**/test-*.?([cm])[jt]s", "**/test/**/*.?([cm])[jt]s")
		default:
			patterns = append(patterns, dir+"/**")
		}
	}
	return patterns
}

// isOutput is for a file that a build makes, whose sources the compiler's reader answers for.
func (r *reading) isOutput(file string) bool { return r.project.Ignores(file) }

// nodeArgs has the flags for Node itself, wherever the script gives them.
func (r *reading) nodeArgs() scripts.Command {
	return scripts.Command{Args: slices.Concat(r.NodeArgs, r.Args)}
}

// runtime is the program of the command, or the loader that it gives Node.
func (r *reading) runtime(role Role) *Tool {
	t := r.tool(role, "tsx")
	flags := r.nodeArgs()
	loaders := r.Program + " " + strings.Join(flags.Flags("-r", "--require", "--import", "--loader", "--experimental-loader"), " ")
	config := r.firstFile(r.Dir, r.Flag("--tsconfig", "-P", "--project"), r.Env["TSX_TSCONFIG_PATH"], r.Env["TS_NODE_PROJECT"])
	for _, home := range r.Homes(r.Dir) {
		config = cmp.Or(config, r.firstFile(home, "tsconfig.json"))
	}
	isTypeScript := slices.ContainsFunc(r.Args, func(arg string) bool { return strings.HasSuffix(arg, ".ts") })
	switch {
	case has("bun deno", r.Program):
		t.Rules = ownRules(r.Program)
		t.Tool, _, _ = strings.Cut(t.Rules.Summary, " ")
		t.Rules.Switches.SloppyImports = r.Has("--sloppy-imports") || r.Has("--unstable-sloppy-imports")
		if other := r.Flag("-c", "--config", "--import-map", "--preload"); other != "" {
			t.Doubts = []*setup.Doubt{{Text: "the script gives " + t.Tool + " " + other + ", which mapview does not read", At: r.At}}
		}
	case strings.Contains(loaders, "tsx"):
		r.useTsx(t, config)
	case strings.Contains(loaders, "ts-node") && !strings.Contains(loaders, "esm") && !r.Has("--esm"), r.Program == "tsnd", r.Program == "nodemon" && isTypeScript:
		r.useTsNode(t, config, strings.Contains(loaders, "tsconfig-paths"))
	case strings.Contains(loaders, "ts-node") || strings.Contains(loaders, "babel") || strings.Contains(loaders, "swc") || strings.Contains(loaders, "esbuild") || strings.Contains(loaders, "jiti"):
		r.useTsx(t, config)
		t.Tool, t.Rules.Approximate = "Node.js with a loader", true
		r.applyBabel(t)
	default:
		r.useNode(t)
	}
	r.applyNodeFlags(t, r.Command)
	return t
}

func (r *reading) applyNodeFlags(t *Tool, c scripts.Command) {
	flags := scripts.Command{Args: slices.Concat(c.NodeArgs, c.Args)}
	if conditions := flags.Flags("-C", "--conditions"); conditions != nil {
		t.addConditions(conditions...)
		t.say("--conditions", c.At, "adds", conditions)
	}
	t.KeepsLinks = flags.Has("--preserve-symlinks")
	isHarmless := func(preloaded string) bool {
		return setup.Covers(strings.Fields("dotenv source-map-support tsconfig-paths module-alias reflect-metadata ts-node"), preloaded)
	}
	hooks := slices.DeleteFunc(flags.Flags("-r", "--require", "--import", "--loader", "--experimental-loader"), isHarmless)
	t.HasHooks = len(hooks) > 0 || flags.Has("--experimental-require-module", "--experimental-detect-module", "--experimental-transform-types", "--experimental-wasm-modules")
	if flags.Has("--experimental-strip-types", "--experimental-transform-types") {
		t.Rules.Switches.StripTypes = true
	}
	if nodePath := c.Env["NODE_PATH"]; nodePath != "" {
		t.After = append(t.After, searching("NODE_PATH", "NODE_PATH", c.At, tree.FromOS(c.Dir, nodePath)))
	}
	r.applyModuleAlias(t, r.home)
}

// applyModuleAlias reads the package module-alias, which patches require.
func (f *Finder) applyModuleAlias(t *Tool, home string) {
	if f.declarer(home, "module-alias") == nil {
		return
	}
	members := f.manifest(home).Field("_moduleAliases").Members()
	for i := range members {
		t.Before = append(t.Before, setup.Rule{
			Setting: "_moduleAliases", Name: setup.AliasName(members[i].Key), At: members[i].Span(),
			Ask: setup.Prefix(members[i].Key, setup.To(tree.FromOS(home, members[i].Str()))),
		})
	}
	for _, item := range f.manifest(home).Field("_moduleDirectories").Items() {
		t.After = append(t.After, searching("_moduleDirectories", "_moduleDirectories", item.Span(), tree.FromOS(home, item.Str())))
	}
}

func (r *reading) useTsx(t *Tool, config string) {
	t.Tool = r.versionOf(r.Dir, "tsx").label("tsx")
	t.Rules.Switches.TSConfigPaths = config != ""
	if config != "" {
		r.usePaths(t, config)
	}
	t.Requires = func(file string, kind script.ImportKind) bool { return kind == script.Static && !r.isModule(file) }
}

func (r *reading) useTsNode(t *Tool, file string, followsPaths bool) {
	r.useNode(t)
	t.Tool = r.versionOf(r.Dir, "ts-node").label("ts-node")
	t.Rules.Extensions, t.Rules.Switches.StripTypes = append(slices.Clone(t.Rules.Extensions), ".ts", ".tsx"), true
	t.Requires, t.Compiles = func(string, script.ImportKind) bool { return true }, true
	if file == "" {
		return
	}
	config, _ := tsconfig.Read(r.project.Files.At(file))
	if config != nil && (followsPaths || strings.Contains(config.File.Text, "tsconfig-paths/register") || r.declarer(r.home, "tsconfig-paths") != nil) {
		t.Before = rewritingPaths("tsconfig-paths", config)
	}
}

// isModule reports whether Node takes a file, or what it is compiled to, for an ES module by its extension and "type".
func (f *Finder) isModule(file string) bool {
	switch path.Ext(file) {
	case ".mjs", ".mts":
		return true
	case ".cjs", ".cts":
		return false
	}
	for dir := range tree.Upward(tree.Parent(file)) {
		if m := f.manifest(dir); m != nil {
			return m.Field("type").Str() == "module"
		}
	}
	return false
}

func runtimeReaders() []*reader {
	return []*reader{{
		name: "Node.js", programs: "node nodemon tsx ts-node ts-node-dev ts-node-esm tsnd bun deno babel-node",
		profiles: "tsx", variant: byArguments, read: readRuntime,
	}}
}

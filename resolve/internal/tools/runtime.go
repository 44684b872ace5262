package tools

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// NodeVersion is the project's Node.
type NodeVersion struct {
	// Profile is that of its line, and Origin says where the line is written, as At does.
	Profile, Origin string
	At              source.Span
	// Exact is set where the project names a minor release.
	Exact string
}

// backports are the features that came in a minor release: each with the first release of a line that has it.
var backports = []struct {
	since  string
	remove func(*Tool)
}{
	{"20.19 22.12", func(t *Tool) { t.addConditions("!module-sync"); t.Rules.Switches.RequireESM = false }},
	{"20.19 22.7", func(t *Tool) { t.Rules.Switches.DetectSyntax = false }},
	{"22.18 23.6", func(t *Tool) { t.Rules.Switches.StripTypes = false }},
	{"22.19 24.5", func(t *Tool) { t.Rules.Switches.Wasm = false }},
	{"24.14 25.4", func(t *Tool) { t.Rules.Switches.HashSlash = false }},
	{"20.12 21.7", func(t *Tool) { t.amend(nil, []string{"!node:sea"}) }},
	{"22.13 23.4", func(t *Tool) { t.amend(nil, []string{"!node:sqlite"}) }},
}

// Node is the project's Node, with no flags.
func (f *Finder) Node() *Tool {
	return f.plain.Get(request{profile: "node"}, func() *Tool {
		t := &Tool{Role: Runs, Origin: f.node.Origin, At: f.node.At}
		f.useNode(t)
		return t
	})
}

func (f *Finder) useNode(t *Tool) {
	t.Rules = ownRules(f.node.Profile)
	t.Tool = t.Rules.Summary
	exact := version(f.node.Exact)
	if exact == "" {
		return
	}
	t.Tool = exact.label("Node.js")
	t.Rules.Summary = t.Tool
	for _, feature := range backports {
		for since := range strings.FieldsSeq(feature.since) {
			if version(since).major() == exact.major() && exact.before(since+".0") {
				feature.remove(t)
			}
		}
	}
}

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
	if t.Rules.Switches.TSConfigPaths = config != ""; config != "" {
		r.usePaths(t, config)
	}
	t.Requires = func(file string, kind script.ImportKind) bool { return kind == script.Static && !r.isModule(file) }
}

func (r *reading) useTsNode(t *Tool, file string, followsPaths bool) {
	r.useNode(t)
	t.Tool = r.versionOf(r.Dir, "ts-node").label("ts-node")
	t.Rules.Extensions, t.Rules.Switches.StripTypes = append(slices.Clone(t.Rules.Extensions), ".ts", ".tsx"), true
	t.Requires = func(string, script.ImportKind) bool { return true }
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

// isToolConfig goes by the usual names, such as postcss.config.js and .eslintrc.cjs.
func isToolConfig(name string) bool {
	stem := strings.TrimSuffix(name, path.Ext(name))
	return script.IsSource(name) && (strings.Contains(stem+".", ".config.") || strings.HasSuffix(stem, ".conf") || strings.HasSuffix(stem, ".workspace") ||
		strings.HasPrefix(stem, ".") && strings.HasSuffix(stem, "rc") || setup.Covers(known().LenientConfigs, name) || has("gulpfile Gruntfile config-overrides", stem))
}

// loaderTool is whatever runs the configuration that was read.
func (r *reading) loaderTool() []*Tool {
	if !script.IsSource(r.config) || strings.Contains(r.config, "/node_modules/") {
		return nil
	}
	t := r.configLoader(r.config, r.reader.loader)
	if r.reader.loader != "" {
		t.Tool, t.Does = r.version.label(r.reader.name), "loads this file as its configuration"
	}
	own := r.tool(Runs, "tsx")
	t.Origin, t.At = own.Origin, own.At
	return []*Tool{t}
}

// configLoader is Node, unless the file is one that Node could not have loaded in every version, so that the tool brings a loader.
func (f *Finder) configLoader(file, profile string) *Tool {
	t := &Tool{Role: Runs, Does: "runs this file as a tool's configuration", Origin: tree.Short(f.project.Root, file), Entries: []string{file}}
	syntax, _ := script.SyntaxOf(f.project.Files.At(file))
	needsLoader := strings.Contains(path.Ext(file), "ts") || setup.Covers(known().LenientConfigs, path.Base(file)) || syntax.Module != "" && !f.isModule(file)
	switch {
	case profile == "vite-config":
		t.Rules = ownRules(profile)
		t.Rules.Switches.FirstCondition = false
	case profile != "" || needsLoader:
		t.Rules, t.Tool, t.Does = ownRules("tsx"), "A loader like tsx", "runs this file as a tool's configuration"
		t.Rules.Approximate, t.TSConfig = true, f.readableConfig
	default:
		f.useNode(t)
		t.Stops = func(file string) bool { return strings.Contains(path.Ext(file), "ts") }
	}
	if hoisted := tree.Join(f.project.Root, "node_modules/.pnpm/node_modules"); !f.isModule(file) && !f.project.Locked && f.isDir(hoisted) {
		t.After = append(t.After, setup.Rule{Setting: "NODE_PATH", Name: "The NODE_PATH with which pnpm starts a tool", Ask: func(specifier, _ string) setup.Outcome {
			if !setup.IsBare(specifier) || strings.HasPrefix(specifier, "#") {
				return setup.Outcome{}
			}
			return setup.Outcome{Verdict: setup.Tries, Targets: []string{specifier}, Dir: tree.Parent(hoisted)}
		}})
	}
	return t
}

// otherEntries are the files that are run with no script: the configurations of other tools, and the package's commands.
func (f *Finder) otherEntries(home string) (tools []*Tool) {
	entries, _ := f.project.Files.At(home).Entries()
	for _, entry := range entries {
		if file := f.firstFile(home, entry.Name); file != "" && isToolConfig(entry.Name) && !strings.HasPrefix(entry.Name, "sentry.") {
			tools = append(tools, f.configLoader(file, ""))
		}
	}
	bin := f.manifest(home).Field("bin")
	commands := bin.Strings()
	for _, member := range bin.Members() {
		commands = append(commands, member.Str())
	}
	for _, command := range commands {
		if file := f.firstFile(home, command); file != "" && !strings.Contains(path.Ext(file), "ts") {
			t := &Tool{Role: Runs, Does: "runs this file", Entries: []string{file}, At: f.manifest(home).Span("bin")}
			t.Origin = tree.Short(f.project.Root, tree.Join(home, "package.json")) + ", " + strconv.Quote("bin")
			f.useNode(t)
			tools = append(tools, t)
		}
	}
	return tools
}

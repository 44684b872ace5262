package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// hookKind is what a module that Node loads first does to the imports that follow. Of several, the greatest decides.
type hookKind uint8

const (
	noHook hookKind = iota
	// pathsHook applies the "paths" of a tsconfig to require.
	pathsHook
	// unknownHook may do anything.
	unknownHook
	babelHook
	tsNodeRequireHook
	tsNodeImportHook
	tsxHook
	// transpilerHook is lenient as tsx is, under rules for which there is no profile.
	transpilerHook
)

// knownPreloads are tried in order. A name covers all that is under it.
var knownPreloads = []struct {
	modules []string
	kind    hookKind
}{
	{[]string{"tsx"}, tsxHook},
	{[]string{"ts-node/esm*", "ts-node-maintained/esm*", "ts-node-maintained/register/esm"}, tsNodeImportHook},
	{[]string{"ts-node", "ts-node-maintained"}, tsNodeRequireHook},
	{[]string{"tsconfig-paths"}, pathsHook},
	{[]string{"@babel/register"}, babelHook},
	{[]string{
		"babel-register", "babel-core/register", "@swc-node/register", "@swc/register", "@oxc-node/core", "esm", "tsm",
		"esbuild-register", "esbuild-runner", "@esbuild-kit/*", "jiti/register", "sucrase/register", "tsimp", "@poppinss/ts-exec",
	}, transpilerHook},
	{[]string{
		"dotenv", "dotenv-*", "@dotenvx/dotenvx", "source-map-support", "module-alias", "reflect-metadata", "make-promises-safe",
		"should", "chai", "jsdom-global", "global-jsdom", "core-js", "@babel/polyfill", "regenerator-runtime", "mocha-*",
		"dd-trace", "newrelic", "@sentry/*", "@opentelemetry/*",
	}, noHook},
}

// IsLoader reports whether a module can teach Node to load TypeScript.
func IsLoader(specifier string) bool { return kindOfPreload(specifier) > unknownHook }

func kindOfPreload(specifier string) hookKind {
	if _, inside, isPath := strings.Cut(specifier, "node_modules/"); isPath {
		specifier = inside
	}
	for _, known := range knownPreloads {
		if setup.Covers(known.modules, specifier) {
			return known.kind
		}
	}
	return unknownHook
}

// launch is how Node is started.
type launch struct {
	// flags are those for Node and its loader, without the arguments of the file that it runs.
	flags scripts.Command
	// hook is the one that the command itself brings.
	hook hookKind
	// registrars are the project's files that run first, and so may register a hook by importing it.
	registrars []string
	// isForDevelopers reports that the package's users never run it.
	isForDevelopers bool
}

// launchWith has the command's flags for Node, and some more.
func (r *reading) launchWith(flags ...string) launch {
	c := r.Command
	c.Args = slices.Concat(r.NodeArgs, flags)
	return launch{flags: c}
}

// asFlags puts a flag before each value.
func asFlags(flag string, values []string) (flags []string) {
	for _, value := range values {
		flags = append(flags, flag, value)
	}
	return flags
}

// preloaded is what the modules that run before the entry come to.
type preloaded struct {
	kinds    []hookKind
	ownFiles []string
}

func (r *reading) preloadsOf(l launch) preloaded {
	found := preloaded{kinds: []hookKind{l.hook}}
	loaders := l.flags.Flags("--loader", "--experimental-loader")
	for _, specifier := range slices.Concat(l.flags.Flags("-r", "--require", "--import"), loaders) {
		kind := kindOfPreload(specifier)
		if file := r.locate(tree.FromOS(l.flags.Dir, specifier), r.path("_")); kind == unknownHook && r.isOwn(file) {
			found.ownFiles = append(found.ownFiles, file)
			if !slices.Contains(loaders, specifier) && !r.importsAny(file, "module node:module pirates") {
				continue
			}
		}
		found.kinds = append(found.kinds, kind)
	}
	for _, file := range slices.Concat(found.ownFiles, l.registrars) {
		for _, request := range r.project.ModuleAt(file).Distinct() {
			kind := kindOfPreload(request.Specifier)
			// Code may give it options, such as other extensions.
			if kind == babelHook {
				kind = transpilerHook
			}
			if kind != unknownHook && !request.IsErased() {
				found.kinds = append(found.kinds, kind)
			}
		}
	}
	return found
}

// launched gives a tool the rules of Node under a launch, and the project's files that are preloaded for entries.
func (r *reading) launched(role Role, l launch) (t *Tool, hook hookKind) {
	t = r.tool(role, "tsx")
	configFile := r.loaderConfig(l)
	config := r.tsconfigAt(configFile)
	found := r.preloadsOf(l)
	if hook = slices.Max(found.kinds); hook == tsNodeRequireHook || hook == tsNodeImportHook {
		l.flags.Args = slices.Concat(l.flags.Args, asFlags("--require", r.tsNodeOption(config, "require").Strings()))
		if l.hook == tsNodeRequireHook && (l.flags.Has("--esm") || r.tsNodeOption(config, "esm").IsTrue()) {
			l.hook = tsNodeImportHook
		}
		found = r.preloadsOf(l)
	}
	switch hook = slices.Max(found.kinds); hook {
	case tsxHook:
		r.useTsx(t, configFile)
	case transpilerHook:
		r.useSomeLoader(t, configFile)
	case babelHook:
		r.useBabelRegister(t, configFile)
	case tsNodeRequireHook, tsNodeImportHook:
		r.useTsNode(t, config, hook)
	default:
		if l.isForDevelopers {
			r.useDevelopersNode(t)
		} else {
			r.useNode(t)
		}
	}
	// Code may register tsconfig-paths anywhere, so beside ts-node it counts as soon as it is declared.
	followsPaths := slices.Contains(found.kinds, pathsHook) || hook == tsNodeRequireHook && r.declarer(r.home, "tsconfig-paths") != nil
	if followsPaths && config != nil && hook < tsxHook {
		t.Before = rewritingPaths("tsconfig-paths", config)
	}
	r.applyNodeFlags(t, l.flags, found)
	r.addShimsNodePath(t)
	t.Entries = found.ownFiles
	return t, hook
}

// loaderConfig is the tsconfig that a loader of TypeScript reads, or empty.
func (r *reading) loaderConfig(l launch) string {
	config := r.firstFile(r.Dir, l.flags.Flag("--tsconfig", "-P", "--project"), r.Env["TSX_TSCONFIG_PATH"], r.Env["TS_NODE_PROJECT"])
	for dir := range tree.Upward(r.Dir) {
		if config != "" || !tree.Within(r.project.Root, dir) {
			break
		}
		config = r.firstFile(dir, "tsconfig.json")
	}
	return config
}

func (r *reading) applyNodeFlags(t *Tool, flags scripts.Command, found preloaded) {
	applyConditions(t, flags)
	t.KeepsLinks = flags.Has("--preserve-symlinks")
	t.HasHooks = found.ownFiles != nil || slices.ContainsFunc(found.kinds, mayLoadAnything) ||
		flags.Has("--experimental-require-module", "--experimental-detect-module", "--experimental-transform-types", "--experimental-wasm-modules")
	if flags.Has("--experimental-strip-types", "--experimental-transform-types") {
		t.Rules.Switches.StripTypes = true
	}
	if flags.Has("--no-experimental-strip-types", "--no-strip-types") {
		t.Rules.Switches.StripTypes = false
	}
	if flags.Has("--no-experimental-require-module", "--no-require-module") {
		withoutRequireESM(t)
	}
	if slices.Contains(found.kinds, unknownHook) || flags.Flag("--experimental-specifier-resolution", "--es-module-specifier-resolution") == "node" {
		t.Rules.Approximate = true
	}
	if nodePath := flags.Env["NODE_PATH"]; nodePath != "" {
		t.After = append(t.After, searching("NODE_PATH", "NODE_PATH", flags.At, tree.FromOS(flags.Dir, nodePath)))
	}
	r.applyModuleAlias(t, r.home)
}

func mayLoadAnything(kind hookKind) bool { return kind == unknownHook || kind >= tsNodeImportHook }

func applyConditions(t *Tool, flags scripts.Command) {
	if conditions := flags.Flags("-C", "--conditions"); conditions != nil {
		t.addConditions(conditions...)
		t.say("--conditions", flags.At, "adds", conditions)
	}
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
	t.Rules, t.Tool = ownRules("tsx"), r.versionOf(r.Dir, "tsx").label("tsx")
	t.Rules.Switches.TSConfigPaths = config != ""
	if config != "" {
		r.usePaths(t, config)
	}
	t.Requires = func(file string, kind script.ImportKind) bool { return kind == script.Static && !r.isModule(file) }
}

// useSomeLoader is for a loader that has no profile, or that is only presumed.
func (r *reading) useSomeLoader(t *Tool, config string) {
	r.useTsx(t, config)
	t.Tool, t.Rules.Approximate = "Node.js with a loader", true
	r.applyBabel(t)
}

func (r *reading) useTsNode(t *Tool, config *tsconfig.Config, hook hookKind) {
	r.useNode(t)
	t.Tool, t.Compiles = r.versionOf(r.Dir, "ts-node").label("ts-node"), true
	t.Rules.Extensions, t.Rules.Switches.StripTypes = append(slices.Clone(t.Rules.Extensions), ".ts", ".tsx"), true
	t.Rules.Approximate = r.tsNodeOption(config, "experimentalResolver").IsTrue() || r.tsNodeOption(config, "preferTsExts").IsTrue() ||
		r.tsNodeOption(config, "experimentalSpecifierResolution").Str() == "node" || r.tsNodeOption(config, "moduleTypes") != nil
	if r.tsNodeOption(config, "compilerOptions") == nil && r.tsNodeOption(config, "swc") == nil {
		t.useInteropOf(config, r.versionOf(r.Dir, "typescript"), false)
	}
	keepsModules := hook == tsNodeImportHook
	if keepsModules && r.isModule(r.path("_.ts")) {
		// Its resolver takes a.js for a.ts, as if the output lay beside the sources.
		t.Output = &setup.Output{SourceDir: r.project.Root, Dir: r.project.Root, RewritesImports: true}
	} else if r.isModule(r.path("_.ts")) {
		// The hook refuses an ES module, so something else must be at work.
		r.useSomeLoader(t, r.firstFile(r.Dir, "tsconfig.json"))
		return
	}
	keepsDynamic := strings.HasPrefix(strings.ToLower(cmp.Or(r.tsNodeOption(config, "compilerOptions").Get("module").Str(), config.Module())), "node")
	t.Requires = func(file string, kind script.ImportKind) bool {
		isCompiled := script.IsTypeScript(file) || config != nil && config.AllowsJS()
		return isCompiled && !r.isModule(file) && (kind == script.Static || !keepsDynamic)
	}
}

// tsNodeOption reads the "ts-node" of a tsconfig, or of one that it extends.
func (r *reading) tsNodeOption(config *tsconfig.Config, key string) *jsondoc.Value {
	if config == nil {
		return nil
	}
	value := config.Document().Get("ts-node").Get(key)
	for _, file := range config.Paths {
		if extended := r.tsconfigAt(file); value == nil && extended != nil {
			value = extended.Document().Get("ts-node").Get(key)
		}
	}
	return value
}

package tools

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/assets"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/profile"
)

// knowledge is assets/tools.toml, which explains each key.
type knowledge struct {
	Harmless         []string          `toml:"harmless"`
	ReadByTools      []string          `toml:"read-by-tools"`
	ToolsWithPlugins []string          `toml:"tools-with-plugins"`
	JestPresets      []jestPreset      `toml:"jest-preset"`
	JestEnvironments []jestEnvironment `toml:"jest-environment"`
	TSConfigBases    []tsconfigBase    `toml:"tsconfig-base"`
	FolderLoaders    []string          `toml:"folder-loaders"`
	LenientConfigs   []string          `toml:"lenient-configs"`
	Plugins          []plugin          `toml:"plugin"`
	Scanners         []scanner         `toml:"scanner"`
	Tools            []approximate     `toml:"tool"`

	// withoutRules has the names in the first three lists, less their versions.
	withoutRules []string
}

type plugin struct {
	Name       string            `toml:"name"`
	Packages   []string          `toml:"packages"`
	Declared   bool              `toml:"declared"`
	Modules    []string          `toml:"modules"`
	Conditions []string          `toml:"conditions"`
	MainFields []string          `toml:"main-fields"`
	Extensions []string          `toml:"extensions"`
	Aliases    map[string]string `toml:"aliases"`
	Paths      bool              `toml:"paths"`
	Brings     []string          `toml:"brings"`
	Polyfills  bool              `toml:"polyfills"`

	LastExtensions []string `toml:"last-extensions"`
	Dedupes        []string `toml:"dedupes"`
	Bundles        []string `toml:"bundles"`
	RelativeIn     string   `toml:"relative-in"`
	Under          string   `toml:"under"`
	Approximate    bool     `toml:"approximate"`
	Read           string   `toml:"read"`
}

// known panics on a fault in the file, which every test rules out.
var known = sync.OnceValue(func() (k knowledge) {
	if err := toml.NewDecoder(strings.NewReader(assets.Tools)).DisallowUnknownFields().Decode(&k); err != nil {
		panic(err)
	}
	for _, label := range slices.Concat(k.Harmless, k.ReadByTools, k.ToolsWithPlugins) {
		name, _ := graph.SplitLabel(label)
		k.withoutRules = append(k.withoutRules, name)
	}
	return k
})

func isKnownPlugin(pkg string) bool {
	_, hasRules := pluginOf(pkg)
	return hasRules || setup.Covers(known().withoutRules, pkg)
}

func pluginOf(pkg string) (plugin, bool) {
	for _, p := range known().Plugins {
		if setup.Covers(p.Packages, pkg) {
			return p, true
		}
	}
	return plugin{}, false
}

// bundledByPlugins lists the packages that some plugins add to noExternal.
func bundledByPlugins(list static.Value) (names []string) {
	for _, used := range flatPlugins(list) {
		p, _ := pluginOf(used.Package())
		names = append(names, p.Bundles...)
	}
	return names
}

const mostPlugins = 500

// flatPlugins lists all that a nested list of plugins may have.
func flatPlugins(list static.Value) (plugins []static.Value) {
	queue := []static.Value{list}
	for seen := 0; len(queue) > 0 && seen < 10*mostPlugins && len(plugins) < mostPlugins; seen++ {
		next := queue[0]
		switch options := next.Options(); {
		case next.Kind == static.Array:
			queue = slices.Concat(next.Items()[:min(len(next.Items()), mostPlugins)], queue[1:])
		case len(options) > 1 || !options[0].Is(next):
			queue = slices.Concat(options, queue[1:])
		case next.IsSet() && next.Kind != static.Bool:
			plugins, queue = append(plugins, next), queue[1:]
		default:
			queue = queue[1:]
		}
	}
	return plugins
}

// usePlugin applies what is known of a package's plugin, or else counts it among the doubts.
func (r *reading) usePlugin(t *Tool, pkg string, at source.Span) {
	if p, hasRules := pluginOf(pkg); hasRules {
		r.applyPlugin(t, p, at)
		return
	}
	if setup.Covers(known().withoutRules, pkg) {
		return
	}
	doubt := &setup.Doubt{Text: "a plugin", At: at}
	doubt.Package, _ = manifest.SplitSpecifier(pkg)
	if pkg != "" {
		doubt.Text = "the plugin " + pkg
	}
	if !at.IsZero() {
		doubt.Text += " in " + r.short(at.File.Path)
	}
	doubt.Text += " may provide it, and mapview runs no plugins"
	t.Doubts = append(t.Doubts, doubt)
}

func (r *reading) applyPlugin(t *Tool, p plugin, at source.Span) {
	if p.Under != "" && !slices.Contains(t.Rules.Conditions, p.Under) {
		return
	}
	t.Rules.Approximate = t.Rules.Approximate || p.Approximate
	if p.Conditions != nil {
		t.addConditions(p.Conditions...)
		t.say(p.Name, at, "adds the condition", p.Conditions)
	}
	t.Rules.MainFields = slices.Concat(p.MainFields, t.Rules.MainFields)
	if usual := t.Rules.Extensions; p.Extensions != nil {
		t.Rules.Extensions = p.Extensions
		t.addExtensions(usual)
	}
	t.addExtensions(p.LastExtensions)
	t.Brings = append(t.Brings, p.Brings...)
	// The longest key comes first, since the file has no order.
	for _, key := range slices.Backward(slices.Sorted(maps.Keys(p.Aliases))) {
		t.Before = append(t.Before, setup.Rule{
			Setting: "resolve.alias", Name: p.Name + "'s alias " + strconv.Quote(key), At: at, Ask: webpackKey(key, setup.To(under(r.Dir)(p.Aliases[key]))),
		})
	}
	if p.Paths && !t.Rules.Switches.TSConfigPaths {
		r.usePaths(t, "")
	}
	if p.Polyfills {
		t.Before = append(t.Before, virtualRule(p.Name, at, append(slices.Clone(nodeBuiltins()), "node:*")))
	}
	if p.Modules != nil {
		t.Before = append(t.Before, virtualRule(p.Name, at, p.Modules))
	}
	for _, name := range p.Dedupes {
		t.Before = append(t.Before, r.dedupedBy(p, name, at))
	}
	if p.RelativeIn != "" {
		t.After = append(t.After, setup.Rule{Setting: "plugins", Name: p.Name, At: at, Ask: func(specifier, from string) setup.Outcome {
			if !setup.IsBare(specifier) || !strings.HasSuffix(from, p.RelativeIn) {
				return setup.Outcome{}
			}
			return setup.Outcome{Verdict: setup.Tries, Targets: []string{tree.Join(tree.Parent(from), specifier)}}
		}})
	}
}

// dedupedBy adds a step only where the importer would get another copy than the project's.
func (r *reading) dedupedBy(p plugin, name string, at source.Span) setup.Rule {
	again := setup.Prefix(name, setup.Outcome{Verdict: setup.Rewrites, Targets: []string{name}, Dir: r.Dir})
	ask := func(specifier, from string) setup.Outcome {
		outcome := again(specifier, from)
		if outcome.Verdict == setup.Passes {
			return outcome
		}
		if own := r.installed(r.Dir, name); own == nil || own == r.installed(tree.Parent(from), name) {
			return setup.Outcome{}
		}
		return outcome
	}
	return setup.Rule{Setting: "resolve.dedupe", Name: p.Name + ", which adds it to resolve.dedupe,", At: at, Ask: ask}
}

// addExtensions puts those that are new after the others.
func (t *Tool) addExtensions(extensions []string) {
	for _, extension := range extensions {
		if !slices.Contains(t.Rules.Extensions, extension) {
			t.Rules.Extensions = append(slices.Clip(t.Rules.Extensions), extension)
		}
	}
}

// useBundlerPlugin is usePlugin with the plugins whose options are read, which Rollup, Vite and esbuild share.
func (r *reading) useBundlerPlugin(t *Tool, p static.Value) {
	switch options := p.Arg(0); p.Package() {
	case "@rollup/plugin-alias":
		t.Before = append(t.Before, r.viteAliases("entries", options.Get("entries"))...)
	case "rollup-plugin-peer-deps-external":
		fields := "peerDependencies"
		if options.Get("includeDependencies").IsTrue() {
			fields += " dependencies"
		}
		t.Before = append(t.Before, r.dependenciesLeftOut(fields, static.Value{})...)
	case "rollup-plugin-auto-external", "rollup-plugin-node-externals", "vite-plugin-externalize-deps":
		t.amend(nil, nodeBuiltins())
		fields := shippedFields
		if options.Get("devDeps").IsTrue() {
			fields += " devDependencies"
		}
		t.Before = append(t.Before, r.dependenciesLeftOut(fields, firstSet(options.Get("exclude"), options.Get("except")))...)
		t.Before = append(t.Before, r.rollupExternals("include", options.Get("include"))...)
	case "esbuild-node-externals":
		t.Before = append(t.Before, r.dependenciesLeftOut(shippedFields+" devDependencies", options.Get("allowList"))...)
	case "@testing-library/svelte/vite":
		if t.Role == Tests && !options.Get("resolveBrowser").IsFalse() {
			// The plugin puts it before "node", which only Vitest's list has.
			r.applyPlugin(t, plugin{Name: "Svelte Testing Library's plugin", Conditions: []string{"browser"}}, p.At)
		}
	case "esbuild-rails", "esbuild-plugin-import-glob":
		r.allowGlobImports(t, p)
	default:
		r.usePlugin(t, p.Package(), p.At)
	}
}

// finish adds what holds for any bundler or test runner: the wrappers around its configuration,
// and the modules of the frameworks that the package declares.
func (r *reading) finish(t *Tool) *Tool {
	for _, wrapper := range r.wrappers {
		r.usePlugin(t, wrapper.Package(), wrapper.At)
	}
	r.addDeclaredModules(t, r.home)
	if t.Rules.Family == profile.Bundler {
		t.Before = append(t.Before, r.babelMacros())
	}
	return t
}

// babelMacros run while a file is compiled, which takes their import out of it.
func (f *Finder) babelMacros() setup.Rule {
	return setup.Rule{Setting: "virtual modules", Name: "Babel, which runs it as a macro,", Ask: func(specifier, from string) setup.Outcome {
		name := strings.TrimSuffix(strings.TrimSuffix(specifier, ".js"), ".cjs")
		isMacro := strings.HasSuffix(name, "/macro") || strings.HasSuffix(name, ".macro")
		if !isMacro || tree.InNodeModules(from) || f.Installed(from, specifier) == nil {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.Provides}
	}}
}

func (f *Finder) addDeclaredModules(t *Tool, home string) {
	for _, p := range known().Plugins {
		if !p.Declared {
			continue
		}
		if declared := f.declarer(home, strings.Join(p.Packages, " ")); declared != nil {
			t.Before, t.Brings = append(t.Before, virtualRule(p.Name, declared.Span(), p.Modules)), append(t.Brings, p.Brings...)
		}
	}
}

// applyVueI18n adds the alias by which Vue I18n's plugin picks a build of vue-i18n. Its versions agree only on a production build.
func (r *reading) applyVueI18n(t *Tool, p static.Value) {
	r.usePlugin(t, p.Package(), p.At)
	if r.nodeEnv != "production" {
		return
	}
	file, ending := "vue-i18n/dist/vue-i18n.runtime", ".esm-bundler.js"
	if p.Arg(0).Get("runtimeOnly").IsFalse() {
		file = "vue-i18n/dist/vue-i18n"
	}
	if p.Arg(0).Get("ssr").IsTrue() {
		ending = ".node.mjs"
	}
	r.applyPlugin(t, plugin{Name: "Vue I18n's plugin", Aliases: map[string]string{"vue-i18n$": file + ending}}, p.At)
}

package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// viteRoot is the folder that a command names, as in "vite build demo".
func viteRoot(c scripts.Command) string {
	operands := c.Operands("-c --config -m --mode --base --outDir --port --host -l --logLevel --target --ssr --assetsDir " +
		"--minify --sourcemap --open")
	if len(operands) > 0 && has("build dev serve vite:build vite:dev", operands[0]) {
		operands = operands[1:]
	}
	if len(operands) == 0 {
		return c.Dir
	}
	return tree.FromOS(c.Dir, operands[0])
}

func readVite(r *reading) []*Tool {
	root := viteRoot(r.Command)
	exported := r.loadViteFile(root)
	config := r.viteConfig(exported)
	if r.config == "" && r.Program != "vite" && r.wanted == "" {
		return nil
	}
	if root == r.Dir {
		root = r.path(config.Get("root").Str())
	}
	name := "vite"
	if r.Has("--ssr") || config.Get("build", "ssr").IsTrue() {
		name = "vite-ssr"
	}
	t := r.viteTool(cmp.Or(r.wanted, name), config, root)
	r.targetServer(t, config, root)
	r.enterVite(t, config, root)
	t.DropsServerCode = name == "vite" && usesPlugin(config, splittingPlugins)
	if both := r.frameworkSides(t, exported, config, root); both != nil {
		return both
	}
	if server := r.laravelServer(exported, config, root); server != nil {
		return []*Tool{t, server}
	}
	if tests := r.embroiderTests(config, root); tests != nil {
		return []*Tool{t, tests}
	}
	// A configuration that no script runs, and that builds nothing, is there for Vitest. A script with neither
	// a configuration nor a page is left over, as in a package that an app's build takes in.
	isLeftOver := r.config == "" && r.firstFile(root, "index.html") == ""
	if (r.Program == "" || isLeftOver) && r.wanted == "" && t.Entries == nil && t.Claims == nil {
		return nil
	}
	return []*Tool{t}
}

func (r *reading) loadViteFile(dir string) static.Value {
	r.nodeEnv = "production"
	if hasCondition(r.wanted, "development") {
		r.nodeEnv, r.Args = "development", []string{"--config", r.Flag("--config", "-c")}
	}
	return r.loadConfig(dir)
}

func (r *reading) viteConfig(exported static.Value) static.Value {
	return r.settle(exported, r.viteEnvironment())
}

// viteServerConfig is the configuration as a separate build for the server gets it.
func (r *reading) viteServerConfig(exported static.Value) static.Value {
	return r.settle(exported, r.viteEnvironmentFor(true))
}

// viteEnvironment is what Vite passes to a configuration that is a function.
func (r *reading) viteEnvironment() static.Value {
	return r.viteEnvironmentFor(r.Has("--ssr") || hasCondition(r.wanted, "node"))
}

func (r *reading) viteEnvironmentFor(isServer bool) static.Value {
	command := "build"
	if r.nodeEnv != "production" {
		command = "serve"
	}
	return r.object(map[string]static.Value{
		"command": static.Text(command), "mode": static.Text(cmp.Or(r.Flag("--mode", "-m"), r.nodeEnv)),
		"isSsrBuild": static.Boolean(isServer), "isPreview": static.Boolean(false),
	})
}

// splittingPlugins take the code that runs on the server out of a file, for the browser's build.
const splittingPlugins = "@react-router/dev/vite " + unrecordedFrameworks

// unrecordedFrameworks are approximate, since no suite has their real builds.
const unrecordedFrameworks = "@remix-run/dev @tanstack/react-start/plugin/vite @tanstack/solid-start/plugin/vite " +
	"@solidjs/start/config @builder.io/qwik/optimizer @qwik.dev/core/optimizer"

func usesPlugin(config static.Value, packages string) bool {
	return pluginFrom(config, packages).IsSet()
}

// pluginFrom is the first plugin of one of some packages. It is undefined if there is none.
func pluginFrom(config static.Value, packages string) static.Value {
	for _, p := range flatPlugins(config.Get("plugins")) {
		if has(packages, p.Package()) {
			return p
		}
	}
	return static.Value{}
}

// frameworkSides gives the two builds of a framework that is a plugin of Vite's, or nil.
func (r *reading) frameworkSides(client *Tool, exported, config static.Value, root string) []*Tool {
	for _, p := range flatPlugins(config.Get("plugins")) {
		var enter func(client, server *Tool, plugin static.Value, root string)
		isBuiltApart := true
		switch p.Package() {
		case "@sveltejs/kit/vite":
			enter = r.enterSvelteKit
		case "@react-router/dev/vite", "@remix-run/dev":
			enter = r.enterReactRouter
		case "@tanstack/react-start/plugin/vite", "@tanstack/solid-start/plugin/vite":
			enter, isBuiltApart = r.enterTanStackStart, false
		}
		if enter == nil || r.wanted != "" {
			continue
		}
		serverConfig := config
		if isBuiltApart {
			serverConfig = r.viteServerConfig(exported)
		}
		server := r.viteTool("vite-ssr", serverConfig, root)
		r.targetServer(server, serverConfig, root)
		if !viteInput(config).IsSet() {
			r.enterInputs(server, root, paths(r.Dir, viteInput(serverConfig))...)
		}
		client.Part, server.Part, server.Does = "client", "server", "builds this file for the server"
		enter(client, server, p, root)
		return sides(client, server)
	}
	return nil
}

func (r *reading) viteTool(profile string, config static.Value, root string) *Tool {
	t := r.tool(Builds, profile)
	t.Rules.Approximate = t.Rules.Approximate || r.wanted == "" && usesPlugin(config, unrecordedFrameworks)
	if !hasCondition(profile, "development") {
		for _, key := range []string{"rolldownOptions", "rollupOptions"} {
			t.Before = append(t.Before, r.rollupExternals("build."+key+".external", config.Get("build", key, "external"))...)
		}
	}
	r.applyVite(t, config, root)
	isURL := setup.Among([]string{"https://*", "http://*"}, setup.Outcome{Verdict: setup.LeavesOut})
	t.Before = append(t.Before, setup.Rule{Setting: "external", Name: "Being a URL", Ask: isURL})
	return r.finish(t)
}

// applyVite reads what Vite, Vitest and the frameworks on them have in common.
func (r *reading) applyVite(t *Tool, config static.Value, root string) {
	vite := r.versionUnder(r.Dir, strings.Fields(r.reader.packages)[0], "vite")
	resolve := config.Get("resolve")
	if vite.atLeast("8.0.0") {
		t.Rules.Switches.FirstCondition, t.Rules.Switches.BrowserEntry = false, ""
	}
	if vite.before("5.0.0") && t.Rules.Switches.BrowserObject != "" {
		t.Rules.Switches.BrowserEntry = switches.SniffedBeforeMJS
	}
	t.Before = append(t.Before, r.viteAliases("resolve.alias", resolve.Get("alias"))...)
	r.readExtensions(t, "resolve.extensions", resolve.Get("extensions"))
	r.viteConditions(t, config, vite)
	t.StubsLackNames = vite.before("8.0.0") && r.nodeEnv == "production"
	t.useViteInterop(vite, config)
	t.KeepsLinks = resolve.Get("preserveSymlinks").IsTrue()
	if paths := resolve.Get("tsconfigPaths"); paths.IsTrue() && !vite.before("8.0.0") {
		r.useIncludingPaths(t, false)
	}
	for _, p := range flatPlugins(config.Get("plugins")) {
		r.vitePlugin(t, config, p, root)
	}
	t.SkipsCommonJS = r.skippedByVite(config)
	r.viteStyles(t, config, root)
	t.provideVirtual(t.Tool, t.At, "vite/modulepreload-polyfill /@vite /@react-refresh /@id /@fs")
	t.Before = append(t.Before, r.fromRoot(root, cmp.Or(t.publicDir, config.Get("publicDir"))))
	t.Before = append(t.Before, dedupeRules("resolve.dedupe", resolve.Get("dedupe"), root)...)
}

func (r *reading) viteAliases(setting string, table static.Value) []setup.Rule {
	if table.Kind != static.Array {
		return r.table(setting, table, viteKey, nil)
	}
	return r.eachItem(setting, table, func(item static.Value) []setup.Rule {
		find, to := item.Get("find"), item.Get("replacement")
		rule := setup.Rule{Setting: setting, Name: setup.AliasName(find.Str()), At: find.At}
		if resolver := item.Get("customResolver"); resolver.Kind == static.Function {
			to = resolver
		}
		switch find.Kind {
		case static.String:
			rule.Ask = viteKey(find.Str(), r.targets(rule.Name, to, nil))
		case static.Regexp:
			rule.Name = "The alias " + find.Pattern().String()
			rule.Ask = setup.Pattern(find.Pattern(), find.At, false, r.targets(rule.Name, to, nil))
		case static.Unknown:
			rule = setup.Unreadable(setting, r.doubt(setting, find))
		default:
			return nil
		}
		return []setup.Rule{rule}
	})
}

// viteKey drops a final slash that both sides of an alias have.
func viteKey(key string, then setup.Outcome) func(specifier, from string) setup.Outcome {
	if len(then.Targets) != 1 || strings.HasSuffix(then.Targets[0], "/") {
		key = strings.TrimSuffix(key, "/")
	}
	return setup.Prefix(key, then)
}

func (r *reading) viteConditions(t *Tool, config static.Value, vite version) {
	setting, options := "resolve", config.Get("resolve")
	isClient := slices.Contains(t.Rules.Conditions, "browser")
	if ssr := config.Get("ssr", "resolve"); !isClient && !t.HasDOM && (!vite.before("6.0.0") || ssr.Get("conditions").IsSet()) {
		setting, options = "ssr.resolve", ssr
		if own := config.Get("environments", "ssr", "resolve"); own.Kind == static.Object && own.Get("conditions").IsSet() {
			setting, options = "environments.ssr.resolve", own
		}
	} else if own := config.Get("environments", "client", "resolve"); own.Kind == static.Object && own.Get("conditions").IsSet() {
		setting, options = "environments.client.resolve", own
	}
	if t.Rules.Traits.ExternalizesPackages && config.Get("ssr", "target").Str() == "webworker" {
		targetWebWorker(t, config)
	}
	stage := "production"
	if cmp.Or(r.Env["NODE_ENV"], r.nodeEnv) != "production" {
		stage = "development"
		t.addConditions("!production", stage)
	}
	conditions := r.list(t, setting+".conditions", options.Get("conditions"), nil, &t.Unread.Conditions)
	if at := slices.Index(conditions, "development|production"); at >= 0 {
		conditions[at] = stage
	}
	if conditions != nil && !vite.before("6.0.0") && t.Role != Tests {
		t.Rules.Conditions = nil
	}
	t.addConditions(conditions...)
	if fields := r.list(t, setting+".mainFields", options.Get("mainFields"), nil, &t.Unread.MainFields); fields != nil {
		t.Rules.MainFields = slices.Concat(fields, []string{"main"})
		if !slices.Contains(fields, "browser") {
			t.Rules.Switches.BrowserObject = ""
		} else {
			t.Rules.Switches.BrowserObject = switches.ByReferrer
		}
	}
}

const rootSetting = "root"

// fromRoot reads "/src/main.js" from the root, and "/logo.svg" from the public folder.
func (f *Finder) fromRoot(root string, publicDir static.Value) setup.Rule {
	public := tree.FromOS(root, cmp.Or(publicDir.Str(), "public"))
	return setup.Rule{Setting: rootSetting, Name: "The root of the site", Ask: func(specifier, _ string) setup.Outcome {
		if !strings.HasPrefix(specifier, "/") || tree.Within(f.project.Root, specifier) && f.project.Root != "/" {
			return setup.Outcome{}
		}
		// A path that starts as the project's own does is one on the disk, such as an alias to a folder beside the project.
		top, _, _ := strings.Cut(specifier[1:], "/")
		isOnDisk := top != "" && tree.Within("/"+top, f.project.Root)
		return setup.Outcome{Verdict: setup.Tries, Targets: []string{root + specifier, public + specifier}, Blames: !isOnDisk}
	}}
}

// useIncludingPaths follows "paths" only for the files that a tsconfig includes, or with loose for any file beside those.
func (r *reading) useIncludingPaths(t *Tool, loose bool) {
	t.Rules.Switches.TSConfigPaths = true
	t.TSConfig = func(file string) (*tsconfig.Config, error) {
		if ext := path.Ext(file); loose && !has(".ts .tsx .mts .cts", ext) && ext != "" {
			file = strings.TrimSuffix(file, ext) + ".ts"
		}
		return tsconfig.Including(r.project.Files, file)
	}
}

func (r *reading) vitePlugin(t *Tool, config, p static.Value, root string) {
	switch options := p.Arg(0); {
	case p.Kind == static.Object:
		r.ownPlugin(t, p, p.Get("enforce").Str() == "pre")
	case p.Package() == "@sveltejs/kit/vite":
		r.applySvelteKit(t, p, root)
	case p.Package() == embroiderPlugin:
		r.applyEmbroider(t, config, p)
	case p.Package() == "vite-tsconfig-paths" && options.Get("projects").Kind == static.Array:
		r.usePaths(t, r.firstFile(root, slices.Concat(paths(root, options.Get("projects")), []string{"tsconfig.json"})...))
	case p.Package() == "vite-tsconfig-paths":
		r.useIncludingPaths(t, options.Get("loose").IsTrue())
	case packageOf(p.Package()) == "@intlify/unplugin-vue-i18n":
		r.applyVueI18n(t, p)
	default:
		r.useBundlerPlugin(t, p)
	}
}

// ownPlugin is one of Vite's or Rollup's that is written in the project, whose hooks can be read.
func (r *reading) ownPlugin(t *Tool, p static.Value, precedesResolver bool) {
	if change := p.Get("config"); change.Kind == static.Function {
		if added := r.machine().Call(change, r.object(nil), r.viteEnvironment()); added.Kind == static.Object {
			t.Before = append(r.viteAliases("resolve.alias", added.Get("resolve", "alias")), t.Before...)
		}
	}
	resolveID := p.Get("resolveId")
	if !resolveID.IsSet() || p.Get("apply").Str() == "serve" && r.nodeEnv == "production" {
		return
	}
	if resolveID.Kind != static.Function {
		r.usePlugin(t, "", resolveID.At)
		return
	}
	name := "The plugin " + cmp.Or(p.Get("name").Str(), "of the project's own")
	rule := r.hook("resolveId", name, resolveID, func(specifier, from string) []static.Value {
		return []static.Value{static.Text(specifier), static.Text(from), r.object(nil)}
	}, func(specifier string, result static.Value) setup.Outcome {
		switch id := cmp.Or(result.Str(), result.Get("id").Str()); {
		case result.IsFalse() || result.Get("external").IsTrue():
			return setup.Outcome{Verdict: setup.LeavesOut}
		case id == "":
			return setup.Outcome{}
		case id != specifier && strings.HasPrefix(id, "/") && (r.firstFile("/", id) != "" || !p.Get("load").IsSet()):
			return setup.To(id)
		}
		return setup.Outcome{Verdict: setup.Provides}
	})
	if precedesResolver {
		t.Before = append(t.Before, rule)
	} else {
		t.After = append(t.After, rule)
	}
}

package tools

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// supplyElectron is for the main process and for preload scripts, in which "electron" is built in, whatever is installed.
func (t *Tool) supplyElectron() {
	t.Before = slices.Concat([]setup.Rule{virtualRule("Electron", t.At, []string{"electron", "original-fs"})}, t.Before)
	t.amend(nil, nodeBuiltins())
}

// startsElectron reports that a script has Electron run the package, on a Node that is not the project's.
func (r *reading) startsElectron() bool {
	return slices.ContainsFunc(r.Commands(r.home), func(c scripts.Command) bool { return c.Program == "electron" && c.Has(".") })
}

// readElectron is for an app that no bundler builds. Electron's Node is not the project's, so its answers are guesses.
func readElectron(r *reading) []*Tool {
	operands := r.Operands("-r --require")
	if len(operands) == 0 {
		return nil
	}
	t := r.tool(Runs, "tsx")
	label := t.Tool
	r.useNode(t)
	t.Tool, t.Part, t.Rules.Approximate = label, "main", true
	t.supplyElectron()
	r.enter(t, r.path(operands[0]))
	if t.Entries == nil {
		return nil
	}
	// The main process names its preload script in code, and nearly always by this name.
	preload := *t
	preload.Part, preload.Entries = "preload", nil
	if r.enter(&preload, tree.Join(tree.Parent(t.Entries[0]), "preload")); preload.Entries == nil {
		return []*Tool{t}
	}
	return []*Tool{t, &preload}
}

func readElectronVite(r *reading) (tools []*Tool) {
	config := r.viteConfig(r.loadViteFile(r.Dir))
	for _, part := range []string{"main", "preload", "renderer"} {
		own := r.viteConfig(config.Get(part))
		if !own.IsSet() {
			continue
		}
		var t *Tool
		if part == "renderer" {
			root := r.path(cmp.Or(own.Get("root").Str(), "src/renderer"))
			t = r.viteTool("vite", own, root)
			r.enterVite(t, own, root)
		} else {
			t = r.electronViteProcess(own, part)
		}
		t.Part = part
		tools = append(tools, t)
	}
	return tools
}

func (r *reading) electronViteProcess(config static.Value, part string) *Tool {
	m, root, build := r.machine(), r.path(config.Get("root").Str()), config.Get("build")
	if part == "preload" && !r.version.before("3.0.0") {
		resolve := r.object(map[string]static.Value{
			"conditions": m.Texts("module", "browser", "development|production"), "mainFields": m.Texts("browser", "module", "jsnext:main", "jsnext"),
		})
		config = m.MergeVite(r.object(map[string]static.Value{"ssr": r.object(map[string]static.Value{"resolve": resolve})}), config)
	}
	t := r.viteTool("vite-ssr", config, root)
	t.supplyElectron()
	externalizing := build.Get("externalizeDeps")
	leavesOut := !r.version.before("5.0.0") && !externalizing.IsFalse()
	for _, p := range flatPlugins(config.Get("plugins")) {
		if p.Member() == "externalizeDepsPlugin" {
			externalizing, leavesOut = p.Arg(0), true
		}
	}
	if leavesOut {
		t.Before = append(t.Before, r.dependenciesLeftOut("dependencies", externalizing.Get("exclude"))...)
		for _, name := range externalizing.Get("include").Items() {
			t.Before = append(t.Before, leftOut("externalizeDeps", name, setup.Prefix)...)
		}
	}
	entry := firstSet(build.Get("rolldownOptions", "input"), build.Get("rollupOptions", "input"), build.Get("lib", "entry"))
	if !entry.IsSet() || isUnknown(config) {
		entry = m.Texts("src/"+part+"/index", "src/"+part+"/"+part)
	}
	r.enterPatterns(t, root, entry)
	r.holdEntries(t)
	t.Territory = slices.DeleteFunc(t.Territory, func(dir string) bool { return dir == r.path("src") })
	distrustUnread(t, config)
	return t
}

// readElectronForge follows the plugins for Vite and webpack. With neither, Electron runs "main" as it is.
func readElectronForge(r *reading) (tools []*Tool) {
	r.nodeEnv = "production"
	config := r.machine().JSON(r.manifest(r.home).Field("config")).Get("forge")
	if config.Kind != static.Object {
		config = r.settle(r.load(r.firstFile(r.Dir, slices.Concat([]string{config.Str()}, r.reader.configNames())...)))
	}
	for _, p := range flatPlugins(config.Get("plugins")) {
		switch name, options := cmp.Or(p.Package(), p.Get("name").Str()), firstSet(p.Arg(0), p.Get("config")); name {
		case "@electron-forge/plugin-vite":
			tools = r.forgeVite(options)
		case "@electron-forge/plugin-webpack":
			tools = r.forgeWebpack(options)
		}
	}
	if tools == nil {
		r.Args = []string{"."}
		return readElectron(r)
	}
	// Forge's own part of each configuration has not been compared with a real build.
	for _, t := range tools {
		t.Rules.Approximate = true
	}
	return tools
}

// configOrFile loads a configuration that an option gives by its path.
func (r *reading) configOrFile(option static.Value) static.Value {
	if option.Kind != static.String {
		return option
	}
	return r.load(r.locate(r.path(option.Str()), r.path("_")))
}

func (r *reading) forgeVite(options static.Value) (tools []*Tool) {
	builds, renderers := flatPlugins(options.Get("build")), flatPlugins(options.Get("renderer"))
	for _, build := range builds[:min(len(builds), mostUses)] {
		part, profile := cmp.Or(build.Get("target").Str(), "main"), "vite-ssr"
		if part == "preload" {
			profile = "vite"
		}
		t := r.viteTool(profile, r.viteConfig(r.configOrFile(build.Get("config"))), r.Dir)
		t.Part = part
		t.supplyElectron()
		r.enterPatterns(t, r.Dir, build.Get("entry"))
		tools = append(tools, t)
	}
	for _, renderer := range renderers[:min(len(renderers), mostUses)] {
		config := r.viteConfig(r.configOrFile(renderer.Get("config")))
		root := r.path(config.Get("root").Str())
		t := r.viteTool("vite", config, root)
		t.Part = "renderer"
		r.enterVite(t, config, root)
		tools = append(tools, t)
	}
	return tools
}

func (r *reading) forgeWebpack(options static.Value) []*Tool {
	process := func(part, target string, option static.Value) (*Tool, static.Value) {
		own := r.settle(r.configOrFile(option), r.object(nil), r.object(map[string]static.Value{"mode": static.Text(r.nodeEnv)}))
		config := r.machine().MergeVite(r.object(map[string]static.Value{"target": static.Text(target)}), own)
		t := r.webpackTool(config, r.versionOf(r.Dir, "webpack"))
		t.Part = part
		return t, config
	}
	windows, target := options.Get("renderer"), "web"
	if windows.Get("nodeIntegration").IsTrue() {
		target = "electron-renderer"
	}
	main, config := process("main", "electron-main", options.Get("mainConfig"))
	r.enterRequests(main, r.Dir, config.Get("entry"))
	preload, _ := process("preload", "electron-preload", windows.Get("config"))
	renderer, _ := process("renderer", target, windows.Get("config"))
	for _, window := range flatPlugins(windows.Get("entryPoints")) {
		r.enterRequests(renderer, r.Dir, window.Get("js"))
		r.enterRequests(preload, r.Dir, window.Get("preload", "js"))
	}
	r.holdEntries(renderer)
	return []*Tool{main, preload, renderer}
}

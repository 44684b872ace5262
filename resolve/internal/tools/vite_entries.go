package tools

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func viteInput(config static.Value) static.Value {
	return firstSet(config.Get("build", "rolldownOptions", "input"), config.Get("build", "rollupOptions", "input"))
}

func (r *reading) enterVite(t *Tool, config static.Value, root string) {
	build := config.Get("build")
	input, library := viteInput(config), build.Get("lib", "entry")
	for _, p := range flatPlugins(config.Get("plugins")) {
		r.enterVitePlugin(t, p, root)
	}
	switch {
	case r.Flag("--ssr") != "":
		r.enterAs(t, r.path(r.Flag("--ssr")))
	case build.Get("ssr").Kind == static.String:
		r.enterAs(t, paths(root, build.Get("ssr"))...)
	case config.Kind == static.Unknown, !input.IsSet() && !library.IsSet():
		r.enterPage(t, root, tree.Join(root, "index.html"))
	default:
		r.enterInputs(t, root, slices.Concat(paths(root, library), paths(r.Dir, input))...)
	}
	distrustUnread(t, config)
	if library.IsSet() && len(t.Entries) > 0 {
		r.holdEntries(t)
		t.addFormats(build.Get("lib", "formats"), "es", "umd")
	} else {
		t.Territory = []string{root}
	}
}

// enterVitePlugin adds the entries that a plugin gives the build.
func (r *reading) enterVitePlugin(t *Tool, p static.Value, root string) {
	r.enterScanned(t, p, root)
	switch options := p.Arg(0); p.Package() {
	case "laravel-vite-plugin":
		if options.Kind == static.Object && r.Has("--ssr") {
			options = firstSet(options.Get("ssr"), options.Get("input"))
		} else if options.Kind == static.Object {
			options = options.Get("input")
		}
		r.enterPatterns(t, root, options)
	case "vite-plugin-ruby", "vite-plugin-rails":
		r.applyViteRuby(t, p, root)
	case "vite-plugin-pwa":
		if options.Get("strategies").Str() == "injectManifest" {
			dir := tree.FromOS(root, orDefault(options.Get("srcDir"), "public").Str())
			r.enterAs(t, paths(dir, orDefault(options.Get("filename"), "sw.js"))...)
		}
	case "vite-plugin-html":
		r.enterInputs(t, root, paths(root, r.machine().List(options.Get("entry"), options.Get("template"), options.Get("pages")))...)
	case "@crxjs/vite-plugin", "@samrum/vite-plugin-web-extension", "vite-plugin-web-extension":
		manifest := r.machine().Call(orDefault(options.Get("manifest"), "manifest.json"), r.viteEnvironment())
		if manifest.Kind == static.String {
			manifest = r.machine().Load(r.project.Files.At(tree.FromOS(root, manifest.Str())))
		}
		r.enterExtension(t, root, r.machine().List(manifest, options.Get("additionalInputs")))
	}
}

// enterExtension adds the scripts and pages that a browser extension's manifest names.
func (r *reading) enterExtension(t *Tool, root string, manifest static.Value) {
	for _, name := range written(manifest) {
		if file := r.firstFile(root, "./"+name); isPage(file) || !isNoSource(file) {
			r.enterInputs(t, root, file)
		}
	}
}

// applyViteRuby follows config/vite.json, which the plugin shares with its gem.
func (r *reading) applyViteRuby(t *Tool, p static.Value, root string) {
	var settings static.Value
	if file := r.firstFile(root, "config/vite.json"); file != "" {
		settings = r.machine().Load(r.project.Files.At(file))
	}
	option := func(key, usual string) string {
		return cmp.Or(settings.Get("production", key).Str(), settings.Get("all", key).Str(), usual)
	}
	sources := tree.FromOS(root, option("sourceCodeDir", "app/frontend"))
	t.alias("~", sources, p.At)
	t.alias("@", sources, p.At)
	r.enterPatterns(t, tree.FromOS(sources, option("entrypointsDir", "entrypoints")), static.Text("**/*"))
	distrustUnread(t, settings)
}

// laravelServer is the build that the plugin's "ssr" option names, unless a script of its own makes that. It may be nil.
func (r *reading) laravelServer(exported, config static.Value, root string) *Tool {
	buildsServer := func(c scripts.Command) bool { return c.Program == "vite" && c.Has("--ssr") }
	for _, p := range flatPlugins(config.Get("plugins")) {
		entry := p.Arg(0).Get("ssr")
		if p.Package() == "laravel-vite-plugin" && entry.IsSet() && r.wanted == "" && !slices.ContainsFunc(r.Commands(r.home), buildsServer) {
			serverConfig := r.viteServerConfig(exported)
			t := r.viteTool("vite-ssr", serverConfig, root)
			r.targetServer(t, serverConfig, root)
			r.enterPatterns(t, root, entry)
			return t
		}
	}
	return nil
}

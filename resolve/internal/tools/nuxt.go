package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// nuxtBrings are Nuxt's own dependencies that it lets a project import.
var nuxtBrings = []string{
	"vue", "vue-router", "h3", "ofetch", "nitropack", "defu", "consola", "@unhead/vue", "@nuxt/kit", "@nuxt/schema",
	"@vue/runtime-core", "@vue/shared",
}

func readNuxt(r *reading) []*Tool {
	root := r.Dir
	if operands := r.Operands("--port --host --preset --dotenv"); len(operands) > 1 && r.isDir(r.path(operands[1])) {
		root = r.path(operands[1])
	}
	config := r.settle(r.loadViteFile(root))
	client, server := r.nuxtTool("vite", config, root), r.nuxtTool("vite-ssr", config, root)
	client.Part, client.Territory = "client", []string{root, r.nuxtSources(config, root)}
	server.Part, server.Does, server.Rules.Approximate = "server", "builds this file for the server", true
	if r.wanted == "" {
		server.addConditions("!module")
		server.Rules.MainFields = []string{"main"}
	}
	all := []*Tool{client, server}
	for _, layer := range r.nuxtLayers(config, root) {
		r.enterNuxtLayer(client, server, layer)
	}
	client.Stops = server.Claims
	r.injectNuxtRuntime(client, server, config, root)
	if r.wanted == "" && !config.Get("ssr").IsFalse() && !r.version.before("3.0.0") {
		all = append(all, r.nuxtRenderer(config, root))
	}
	return sides(all...)
}

// injectNuxtRuntime names the folders from which Nuxt and its modules add plugins, components and handlers to an app.
func (r *reading) injectNuxtRuntime(client, server *Tool, config static.Value, root string) {
	inject := func(t *Tool, name, folders string) {
		dir := r.installed(root, name)
		if dir == nil || r.project.Locked || !tree.InNodeModules(dir.Path()) {
			return
		}
		for folder := range strings.FieldsSeq(folders) {
			if place := tree.Join(dir.Path(), "dist/"+folder); r.isDir(place) {
				t.Injected = append(t.Injected, place)
			}
		}
	}
	inject(client, "nuxt", "app components/runtime head/runtime pages/runtime")
	inject(server, "nuxt", "core/runtime")
	for _, module := range flatPlugins(config.Get("modules")) {
		if name := cmp.Or(module.Str(), module.Package()); name != "" && setup.IsBare(name) {
			inject(client, packageOf(name), "runtime")
			inject(server, packageOf(name), "runtime/server runtime/nitro")
		}
	}
}

// nuxtRenderer is Vite's build of the pages for the server. Nitro, which builds the folder "server", has rules of its own.
func (r *reading) nuxtRenderer(config static.Value, root string) *Tool {
	t := r.nuxtTool("vite-ssr", config, root)
	t.Part, t.Does, t.Stops = "ssr", "builds this file to render it on the server", globs(root, "**/*.client.*")
	for _, layer := range r.nuxtLayers(config, root) {
		t.claim(scanned(layer.src, "{app,App,error}.vue", "{pages,layouts}/**/*.vue", "{plugins,middleware}/*"))
	}
	nitro, modules := config.Get("nitro"), flatPlugins(r.machine().List(config.Get("modules"), config.Get("extends")))
	for _, file := range r.nuxtsOwnModules(config, root) {
		modules = append(modules, static.Text("./"+tree.Rel(root, file)))
	}
	if preset := cmp.Or(r.Flag("--preset"), r.Env["NITRO_PRESET"], nitro.Get("preset").Str()); preset != "" && !has(nodePresets, preset) {
		t.Rules.Approximate = true
		return t
	}
	// Nitro's conditions take the place of Vite's.
	t.addConditions("!module")
	var transpiled packageList
	server := plainViteServer()
	server.option, server.plugins = []string{"build", "transpile"}, modules
	server.bundles = func(name string, m *manifest.Manifest) bool {
		return name == "nuxt" || dependsOn(m, "@nuxt/kit") || dependsOn(m, "nuxt") || transpiled.has(name)
	}
	if r.leaveViteExternals(t, config.Get("vite"), root, server); t.Handover != nil {
		isPartOf := func(item, name string) bool { return strings.Contains(name, item) }
		transpiled = r.packageList(t.Handover, "build.transpile", isPartOf, config.Get("build", "transpile"), nitro.Get("externals", "inline"))
		t.Handover.NeedsMarkedModule = true
		if setting := firstSet(config.Get("routeRules"), nitro.Get("routeRules"), nitro.Get("noExternals")); setting.IsSet() {
			t.Handover.Doubt = cmp.Or(t.Handover.Doubt, &setup.Doubt{Text: "Nitro's options may keep it from Node", At: setting.At})
		}
	}
	return t
}

// nodePresets are those of Nitro under which Node runs the output.
const nodePresets = "node node-server node_server node-cluster node_cluster static vercel netlify"

func (r *reading) nuxtSources(config static.Value, root string) string {
	isFour := !r.versionOf(root, "nuxt").before("4.0.0") || config.Get("future", "compatibilityVersion").IsSet()
	if !config.Get("srcDir").IsSet() && isFour && r.hasNuxtAppFolder(config, root) {
		return tree.Join(root, "app")
	}
	return tree.FromOS(root, config.Get("srcDir").Str())
}

// hasNuxtAppFolder is false of a folder "app" that has only what Nuxt 3 kept there, if the root has sources.
func (r *reading) hasNuxtAppFolder(config static.Value, root string) bool {
	if !r.isDir(tree.Join(root, "app")) {
		return false
	}
	entries, _ := r.project.Files.At(tree.Join(root, "app")).Entries()
	isSource := func(e tree.Entry) bool {
		return e.Name != "spa-loading-template.html" && !strings.HasPrefix(e.Name, "router.options")
	}
	isInRoot := func(folder string) bool {
		return r.isDir(tree.FromOS(root, cmp.Or(config.Get("dir", folder).Str(), folder)))
	}
	hasSources := r.firstFile(root, "app.vue", "App.vue") != "" || slices.ContainsFunc(strings.Fields("assets layouts middleware pages plugins"), isInRoot)
	return slices.ContainsFunc(entries, isSource) || !hasSources
}

func (r *reading) nuxtTool(profile string, config static.Value, root string) *Tool {
	t := r.tool(Builds, cmp.Or(r.wanted, profile))
	t.Rules.Approximate = r.version.before("3.0.0")
	distrustUnread(t, config)
	r.applyNuxt(t, config, root)
	r.applyVite(t, config.Get("vite"), root)
	return r.finish(t)
}

// nuxtsOwnModules are those that Nuxt finds in a layer's folder, though no configuration lists them.
func (r *reading) nuxtsOwnModules(config static.Value, root string) (files []string) {
	if r.versionOf(root, "nuxt").before("3.0.0") {
		return nil
	}
	for _, layer := range r.nuxtLayers(config, root) {
		folder := cmp.Or(layer.config.Get("dir", "modules").Str(), "modules")
		patterns := []string{folder + "/*.{js,mjs,ts,mts}", folder + "/*/index.{js,mjs,ts,mts}"}
		files = append(files, r.matching(layer.root, patterns)...)
		if layer.src != layer.root && r.versionOf(root, "nuxt").before("4.0.0") {
			files = append(files, r.matching(layer.src, patterns)...)
		}
	}
	return files
}

// applyNuxt serves Nuxt's tests too.
func (r *reading) applyNuxt(t *Tool, config static.Value, root string) {
	src := r.nuxtSources(config, root)
	own := r.table("resolve.alias", config.Get("alias"), setup.Prefix, func(target string) string {
		for key, dir := range map[string]string{"~": src, "@": src, "~~": root, "@@": root} {
			if outcome := setup.Prefix(key, setup.To(dir))(target, ""); outcome.Targets != nil {
				return outcome.Targets[0]
			}
		}
		return under(root)(target)
	})
	t.Before = slices.Concat(t.Before, own, layerAliases(r.nuxtLayers(config, root)[1:]))
	for _, alias := range [][2]string{
		{"~", src}, {"@", src}, {"~~", root}, {"@@", root}, {"assets", src + "/assets"}, {"public", root + "/public"},
		{"#shared", root + "/shared"}, {"#server", root + "/server"},
	} {
		t.alias(alias[0], alias[1], source.Span{})
	}
	t.Rules.Extensions = []string{".js", ".jsx", ".mjs", ".ts", ".tsx", ".vue", ".json"}
	if src != root {
		t.After = append(t.After, r.fromRoot(src, static.Text(root+"/public")))
	}
	for _, file := range r.nuxtsOwnModules(config, root) {
		r.usePlugin(t, "./"+tree.Rel(root, file), source.Span{})
	}
	for _, module := range flatPlugins(config.Get("modules")) {
		if module.Kind != static.Object {
			r.usePlugin(t, cmp.Or(module.Str(), module.Package()), module.At)
		}
	}
	for _, layer := range config.Get("extends").Items() {
		r.usePlugin(t, "", layer.At)
	}
	if nuxt := r.installed(root, "nuxt"); nuxt != nil {
		t.After = append(t.After, setup.Rule{Setting: "modulesDir", Name: t.Tool + ", which depends on it,", Ask: func(specifier, _ string) setup.Outcome {
			if !setup.Covers(nuxtBrings, specifier) {
				return setup.Outcome{}
			}
			return setup.Outcome{Verdict: setup.Tries, Targets: []string{specifier}, Dir: nuxt.Path()}
		}})
	}
	t.Brings = append(t.Brings, nuxtBrings...)
}

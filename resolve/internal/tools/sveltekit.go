package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// svelteKitOptions are the plugin's, or with none those in svelte.config.js.
func (r *reading) svelteKitOptions(plugin static.Value, root string) static.Value {
	if plugin.Arg(0).IsSet() {
		return plugin.Arg(0)
	}
	return r.settle(r.load(r.firstFile(root, "svelte.config.js", "svelte.config.ts"))).Get("kit")
}

func (r *reading) enterSvelteKit(client, server *Tool, plugin static.Value, root string) {
	files := r.svelteKitOptions(plugin, root).Get("files")
	src := tree.FromOS(root, cmp.Or(files.Get("src").Str(), "src"))
	place := func(option static.Value, usual string) string {
		return tree.FromOS(root, cmp.Or(option.Str(), tree.Join(src, usual)))
	}
	routes, hooks := place(files.Get("routes"), "routes"), files.Get("hooks")
	server.claim(scanned(src, "**/*.{server,remote}.*"))
	server.claim(scanned(routes, "**/+server.*", "**/+*.server.*"))
	server.claim(scanned(place(files.Get("lib"), "lib"), "server/**"))
	r.enter(server, place(hooks.Get("server"), "hooks.server"))
	client.Stops = server.Claims
	isShared := scanned(routes, "**/+*", "!**/+server.*", "!**/+*.server.*")
	client.claim(isShared)
	server.claim(func(file string) bool { return isShared(file) && r.isRenderedOnServer(routes, file) })
	client.SetupFiles = r.layoutsIn(routes, "**/+layout.{js,ts}", "**/+layout?(@*).svelte")
	server.SetupFiles = slices.DeleteFunc(r.layoutsIn(routes, "**/+layout*"), func(file string) bool { return !server.Claims(file) })
	client.claim(scanned(place(files.Get("params"), "params"), "*"))
	r.enter(client, place(hooks.Get("client"), "hooks.client"), place(hooks.Get("universal"), "hooks"))
	r.enter(client, place(files.Get("serviceWorker"), "service-worker"))
	distrustUnread(client, files)
	distrustUnread(server, files)
}

// isRenderedOnServer is false if a route's file, or a layout around it, may switch that off.
func (r *reading) isRenderedOnServer(routes, file string) bool {
	names := []string{"+page", "+layout"}
	for dir := tree.Parent(file); tree.Within(routes, dir); dir, names = tree.Parent(dir), []string{"+layout"} {
		for _, name := range names {
			for ending := range strings.FieldsSeq(".js .ts .server.js .server.ts") {
				if TraitsOf(r.project.Files.At(tree.Join(dir, name+ending))).limitsSSR {
					return false
				}
			}
		}
	}
	return true
}

// readSveltePackage is for a library, whose files keep their imports but for SvelteKit's aliases, and are left to its users' Vite.
func readSveltePackage(r *reading) []*Tool {
	plugin := static.Value{At: r.At}
	lib := cmp.Or(r.Flag("-i", "--input"), r.svelteKitOptions(plugin, r.Dir).Get("files", "lib").Str(), "src/lib")
	t := r.tool(Builds, "vite")
	r.applyVite(t, static.Value{}, r.Dir)
	r.applySvelteKit(t, plugin, r.Dir)
	t.Claims, t.Territory = scanned(r.path(lib), "**"), []string{r.path(lib)}
	return []*Tool{r.finish(t)}
}

func (r *reading) applySvelteKit(t *Tool, plugin static.Value, root string) {
	version, kit := r.versionOf(root, "@sveltejs/kit"), r.svelteKitOptions(plugin, root)
	label := version.label("SvelteKit")
	if t.Role == Builds {
		t.Tool = label
	}
	t.publicDir = cmp.Or(kit.Get("files", "assets"), static.Text("static"))
	fromRoot := func(target string) string { return tree.FromOS(root, target) }
	var aliases []setup.Rule
	if lib := kit.Get("files", "lib"); !version.atLeast("3.0.0") {
		rule := setup.Rule{Setting: "resolve.alias", Name: label + `'s alias "$lib"`, At: cmp.Or(lib.At, plugin.At)}
		if !lib.IsSet() {
			lib = static.Text(cmp.Or(kit.Get("files", "src").Str(), "src") + "/lib")
		}
		rule.Ask = setup.Prefix("$lib", r.targets(rule.Name, lib, fromRoot))
		aliases = append(aliases, rule)
	}
	table := kit.Get("alias")
	aliases = append(aliases, r.table("resolve.alias", table, starred(func(key string, then setup.Outcome) func(string, string) setup.Outcome {
		if table.Get(key + "/*").IsSet() {
			return setup.Exact(key, then)
		}
		return setup.Prefix(key, then)
	}), fromRoot)...)
	t.Before = append(aliases, t.Before...)
	modules := "$env/static/private $env/static/public $env/dynamic/private $env/dynamic/public $service-worker */$types */$types.js"
	for name := range strings.FieldsSeq("env environment forms navigation paths server state stores") {
		modules += " $app/" + name
	}
	if version.atLeast("3.0.0") {
		modules += " $app"
	}
	t.provideVirtual(label, plugin.At, modules)
	r.usePlugin(t, "@sveltejs/vite-plugin-svelte", plugin.At)
}

package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// plainPlugins bundle no package for a server, or only those that the readers here know of.
const plainPlugins = "@sveltejs/kit/vite @sveltejs/vite-plugin-svelte @react-router/dev/vite @remix-run/dev @tailwindcss/vite " +
	"@vitejs/plugin-react @vitejs/plugin-react-swc @vitejs/plugin-vue @vitejs/plugin-vue-jsx vite-tsconfig-paths laravel-vite-plugin " +
	"unplugin-icons/vite @astrojs/mdx @astrojs/sitemap @astrojs/tailwind @astrojs/react @astrojs/node @astrojs/vercel astro-icon @nuxt/eslint"

// viteServer is what a framework adds to Vite's rules for the packages of a server's build.
type viteServer struct {
	// environments are those whose options count. With "ssr", the top-level option of that name does too.
	environments []string
	// option is where a fix goes.
	option []string
	// bundles, if set, is true of the packages that the framework has bundled.
	bundles func(name string, m *manifest.Manifest) bool
	// plugins are the framework's own kind, such as Astro's integrations.
	plugins []static.Value
}

func plainViteServer() viteServer {
	return viteServer{environments: []string{"ssr"}, option: []string{"ssr", "noExternal"}}
}

// targetServer says what runs a build for a server: Node, which loads some packages itself, or Cloudflare's runtime.
func (r *reading) targetServer(t *Tool, config static.Value, root string) {
	if plugin := pluginFrom(config, "@cloudflare/vite-plugin"); plugin.IsSet() && t.Rules.Traits.ExternalizesPackages && r.wanted == "" {
		targetWorkerd(t, plugin)
		t.Rules.Approximate = true
		return
	}
	r.leaveViteExternals(t, config, root, plainViteServer())
}

// leaveViteExternals follows createIsConfiguredAsExternal in https://github.com/vitejs/vite/blob/main/packages/vite/src/node/external.ts.
// A profile that is asked for by name stands for the bundler's own rules.
func (r *reading) leaveViteExternals(t *Tool, config static.Value, root string, server viteServer) {
	isForNode := t.Rules.Traits.ExternalizesPackages && config.Get("ssr", "target").Str() != "webworker"
	if !isForNode || r.wanted != "" || config.Get("build", "lib").Kind == static.Object || usesPlugin(config, "nitro/vite") {
		return
	}
	h := r.handOver(t, viteOutput(config), server.option...)
	configs := r.withPluginsChanges(h, config, server.plugins)
	bundled := r.packageList(h, "noExternal", setup.Matches, server.optionsIn(configs, "noExternal")...)
	external := r.packageList(h, "external", isSameName, server.optionsIn(configs, "external")...)
	conditions := t.Rules.Conditions
	h.Leaves = func(specifier, from string) setup.Leaving {
		name, m := packageOf(specifier), r.sharedPackage(root, specifier, from)
		switch listed := firstSet(external.find(specifier), external.find(name)); {
		case m == nil:
			return setup.Leaving{}
		case listed.IsSet():
			return setup.Leaving{Since: `"external" lists it`, At: listed.At, EvenIfLinked: true}
		case bundled.has(name), isBundledByPlugin(name, m, conditions), server.bundles != nil && server.bundles(name, m):
			return setup.Leaving{}
		}
		return setup.Leaving{Since: strings.Join(server.option, ".") + " does not list it", EvenIfLinked: external.isAll()}
	}
}

func (s viteServer) optionsIn(configs []static.Value, key string) (options []static.Value) {
	for _, config := range configs {
		options = append(options, config.Get("resolve", key))
		for _, name := range s.environments {
			options = append(options, config.Get("environments", name, "resolve", key))
		}
		if slices.Contains(s.environments, "ssr") {
			options = append(options, config.Get("ssr", key))
		}
	}
	return options
}

func viteOutput(config static.Value) setup.ExternalOutput {
	build := config.Get("build")
	format := firstSet(build.Get("rolldownOptions", "output", "format"), build.Get("rollupOptions", "output", "format"), config.Get("ssr", "format"))
	if has("cjs commonjs", format.Str()) {
		return setup.RequireCall
	}
	return setup.Statement
}

// withPluginsChanges lists a configuration and what the project's own plugins add to it. Any other plugin may be a doubt.
func (r *reading) withPluginsChanges(h *setup.Handover, config static.Value, more []static.Value) []static.Value {
	configs := []static.Value{config}
	for _, p := range flatPlugins(config.Get("plugins")) {
		switch change := p.Get("config"); {
		case p.Kind != static.Object:
			more = append(more, p)
		case p.Get("configEnvironment").IsSet(), change.IsSet() && change.Kind != static.Function:
			r.mayBundleMore(h, "", p.At)
		case change.IsSet():
			given := r.object(map[string]static.Value{"ssr": r.object(nil), "resolve": r.object(nil)})
			configs = append(configs, r.machine().Call(change, given, r.viteEnvironmentFor(true)), given)
		}
	}
	for _, p := range slices.Concat(more, r.wrappers) {
		if name := p.Package() + p.Str(); !has(plainPlugins, name) {
			r.mayBundleMore(h, name, p.At)
		}
	}
	return configs
}

// isBundledByPlugin is true of a package that has components for the compiler whose condition is active.
func isBundledByPlugin(name string, m *manifest.Manifest, conditions []string) bool {
	if slices.Contains(conditions, "svelte") {
		isLibrary := m.Field("svelte") != nil || offersCondition(m.Field("exports"), "svelte") || dependsOn(m, "svelte")
		if isLibrary || has("svelte esm-env", name) {
			return true
		}
	}
	return name == "laravel-vite-plugin" || slices.Contains(conditions, "solid") && offersCondition(m.Field("exports"), "solid")
}

func offersCondition(exports *jsondoc.Value, condition string) bool {
	for _, key := range exports.Keys() {
		if key == condition || offersCondition(exports.Get(key), condition) {
			return true
		}
	}
	return false
}

// targetWebWorker gives a server's build the defaults of a browser's.
func targetWebWorker(t *Tool, config static.Value) {
	t.addConditions("!node", "browser")
	t.say("ssr.target", config.Get("ssr", "target").At, "is", []string{"webworker"})
	t.Rules.MainFields = slices.Concat([]string{"browser"}, t.Rules.MainFields)
	t.Rules.Switches.BrowserObject = switches.ByReferrer
}

// targetWorkerd is what Cloudflare's plugin makes of a server's build. It bundles every package.
func targetWorkerd(t *Tool, plugin static.Value) {
	t.addConditions("!node", "workerd", "worker", "browser")
	t.say("Cloudflare's plugin", plugin.At, `replaces the condition "node" by`, []string{"workerd", "worker", "browser"})
	t.provideVirtual("Cloudflare's runtime", plugin.At, "cloudflare:*")
}

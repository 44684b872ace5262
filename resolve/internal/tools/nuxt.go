package tools

import (
	"cmp"
	"slices"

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
	for _, layer := range r.nuxtLayers(config, root) {
		r.enterNuxtLayer(client, server, layer)
	}
	client.Stops = server.Claims
	return sides(client, server)
}

func (r *reading) nuxtSources(config static.Value, root string) string {
	isFour := !r.versionOf(root, "nuxt").before("4.0.0") || config.Get("future", "compatibilityVersion").IsSet()
	if !config.Get("srcDir").IsSet() && isFour && r.isDir(tree.Join(root, "app")) {
		return tree.Join(root, "app")
	}
	return tree.FromOS(root, config.Get("srcDir").Str())
}

func (r *reading) nuxtTool(profile string, config static.Value, root string) *Tool {
	t := r.tool(Builds, cmp.Or(r.wanted, profile))
	t.Rules.Approximate = r.version.before("3.0.0")
	distrustUnread(t, config)
	r.applyNuxt(t, config, root)
	r.applyVite(t, config.Get("vite"), root)
	return r.finish(t)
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

package tools

import (
	"cmp"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

func readWXT(r *reading) []*Tool {
	config := r.settle(r.loadViteFile(r.Dir))
	src := r.path(config.Get("srcDir").Str())
	t := r.tool(Builds, "vite")
	// The project's aliases cannot replace these.
	for _, alias := range [][2]string{{"@", src}, {"~", src}, {"@@", r.Dir}, {"~~", r.Dir}} {
		t.alias(alias[0], alias[1], t.At)
	}
	t.Before = append(t.Before, r.table("resolve.alias", config.Get("alias"), setup.Prefix, r.path)...)
	t.publicDir = config.Get("publicDir")
	vite := r.viteConfig(config.Get("vite"))
	r.applyVite(t, vite, r.Dir)
	for _, module := range flatPlugins(config.Get("modules")) {
		r.usePlugin(t, module.Str(), module.At)
	}
	// No suite holds these rules against the real tool.
	t.Rules.Approximate = true
	entrypoints := tree.FromOS(src, cmp.Or(config.Get("entrypointsDir").Str(), "entrypoints"))
	r.enterInputs(t, r.Dir, entrypoints+"/*.html", entrypoints+"/*/index.html")
	r.enter(t, tree.Join(src, "app.config"))
	t.claim(scanned(entrypoints, "*", "*/index.*"))
	if !config.Get("imports").IsFalse() {
		t.claim(scanned(src, "{components,composables,hooks,utils}/*.{ts,js,mjs,cjs,mts,cts}"))
	}
	t.Territory = []string{src}
	return []*Tool{r.finish(t)}
}

package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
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
	distrustUnread(t, config, vite)
	// A hook or a module of the project's own may change Vite's configuration.
	hasOwnModules := r.isDir(r.path(cmp.Or(config.Get("modulesDir").Str(), "modules")))
	hooks := config.Get("hooks")
	changesVite := isUnknown(hooks) || slices.ContainsFunc(hooks.Entries(), func(hook static.Entry) bool {
		return !strings.HasPrefix(hook.Key, "build") && !strings.HasPrefix(hook.Key, "zip")
	})
	if hasOwnModules || changesVite || r.versionOrOldest(r.Dir, "wxt").before("0.20.0") {
		t.Rules.Approximate = true
	}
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

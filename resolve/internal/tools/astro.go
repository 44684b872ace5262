package tools

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readAstro gives the server's side first, since Astro renders every component there.
func readAstro(r *reading) (tools []*Tool) {
	config := r.settle(r.loadViteFile(r.path(r.Flag("--root"))))
	root := tree.FromOS(r.path(r.Flag("--root")), config.Get("root").Str())
	for _, profile := range []string{"vite-ssr", "vite"} {
		t := r.tool(Builds, cmp.Or(r.wanted, profile))
		r.applyVite(t, config.Get("vite"), root)
		r.useProjectPaths(t, root)
		t.addConditions("astro")
		t.provideVirtual(t.Tool, t.At, "astro:*")
		for _, integration := range flatPlugins(config.Get("integrations")) {
			if integration.Kind == static.Unknown {
				r.usePlugin(t, integration.Package(), integration.At)
			} else {
				r.usePlugin(t, "", integration.At)
			}
		}
		if hasCondition(profile, "node") {
			r.enterAstro(t, config, root)
		} else {
			t.Part, t.Does, t.Territory = "client", "builds this file for browsers", tools[0].Territory
		}
		distrustUnread(t, config)
		tools = append(tools, r.finish(t))
	}
	return sides(tools...)
}

func (r *reading) enterAstro(t *Tool, config static.Value, root string) {
	src := tree.FromOS(root, cmp.Or(config.Get("srcDir").Str(), "src"))
	t.Part, t.Territory, t.Claims = "server", []string{src, root}, scanned(src, "pages/**", "!pages/**/_*", "!pages/**/_*/**")
	t.Splits = globs(src, "**/*.astro")
	t.claim(t.Splits)
	for name := range strings.FieldsSeq("middleware actions content.config content/config live.config") {
		r.enter(t, tree.Join(src, name))
	}
	r.enterMarkdown(t, src, "**/*.mdx", "pages/**/*.md")
}

package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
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
			r.targetAstroServer(t, config, root)
		} else {
			t.Part, t.Does, t.Territory = "client", "builds this file for browsers", tools[0].Territory
		}
		distrustUnread(t, config)
		tools = append(tools, r.finish(t))
	}
	if r.wanted == "" {
		const since = "only a <script> or a client:only component has it"
		tools[0].Split = &setup.Split{To: &tools[1].Setup, Has: isForAstrosClient, Since: since, Crosses: true, Shares: isAstroIsland}
	}
	return sides(tools...)
}

// targetAstroServer is for pages that are prerendered, and for those that an adapter runs.
func (r *reading) targetAstroServer(t *Tool, config static.Value, root string) {
	adapter := config.Get("adapter")
	if adapter.Package() == "@astrojs/cloudflare" && r.wanted == "" {
		targetWorkerd(t, adapter)
		// Some pages may be prerendered in Node, as all were before 13.
		mayUseNode := adapter.Arg(0).Get("prerenderEnvironment").IsSet() || r.versionOf(root, adapter.Package()).before("13.0.0")
		t.Rules.Approximate = t.Rules.Approximate || mayUseNode
		return
	}
	server := viteServer{
		environments: []string{"prerender", "ssr"}, option: []string{"vite", "resolve", "noExternal"}, bundles: isBundledByAstro,
		plugins: flatPlugins(r.machine().List(config.Get("integrations"), adapter)),
	}
	if r.version.before("6.0.0") {
		server.option = []string{"vite", "ssr", "noExternal"}
	} else if !adapter.IsSet() && !r.version.before("7.0.0") {
		server.environments = []string{"prerender"}
	}
	if r.leaveViteExternals(t, config.Get("vite"), root, server); t.Handover != nil {
		// Any component is taken for an entry, though only those that a page imports are built.
		isComponent, isPage := globs(root, "**/*.astro"), globs(t.Territory[0], "pages/**", "!**/_*", "!**/_*/**")
		t.Handover.Runs = func(entry string) bool { return isPage(entry) || !isComponent(entry) }
	}
}

// astroBundles are bundled by name: by Astro itself, or by releases of its integration for React.
const astroBundles = "astro astro-* @*/astro-* @astrojs/* @nanostores/preact @fontsource/* neotraverse " +
	"@mui/material @mui/base @babel/runtime use-immer @material-tailwind/react"

func isBundledByAstro(name string, m *manifest.Manifest) bool {
	isKeyword := func(keyword jsondoc.Member) bool { return has("astro astro-component", keyword.Str()) }
	return setup.Covers(strings.Fields(astroBundles), name) || dependsOn(m, "astro") || slices.ContainsFunc(m.Field("keywords").Items(), isKeyword)
}

func (r *reading) enterAstro(t *Tool, config static.Value, root string) {
	src := tree.FromOS(root, cmp.Or(config.Get("srcDir").Str(), "src"))
	t.Part, t.Territory, t.Claims = "server", []string{src, root}, scanned(src, "pages/**", "!pages/**/_*", "!pages/**/_*/**")
	t.claim(globs(src, "**/*.astro"))
	for name := range strings.FieldsSeq("middleware actions content.config content/config live.config") {
		r.enter(t, tree.Join(src, name))
	}
	r.enterMarkdown(t, src, "**/*.mdx", "pages/**/*.md")
}

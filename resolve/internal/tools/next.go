package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// nextPolyfills are the built-in modules that Next.js has a copy of for browsers.
const nextPolyfills = "assert buffer constants crypto domain events http https os path punycode process querystring stream " +
	"string_decoder sys timers tty url util vm zlib"

const nextRoutes = "{page,layout,template,loading,error,global-error,not-found,global-not-found,forbidden,unauthorized,default,route," +
	"sitemap,robots,manifest,icon,apple-icon,opengraph-image,twitter-image}"

// nextCopies are what Next.js supplies to those who lack it. Its own files import all but the first two.
const nextCopies = "@opentelemetry/api @vercel/og react-server-dom-webpack react-server-dom-turbopack private-next-* @vercel/turbopack-*"

var nextConfigs = []string{"next.config.js", "next.config.mjs", "next.config.ts", "next.config.mts"}

func readNext(r *reading) []*Tool {
	root := r.Dir
	if operands := r.Operands("-p --port -H --hostname --experimental-build-mode --debug-build-paths"); len(operands) > 1 {
		root = r.path(operands[1])
	}
	r.nodeEnv = "production"
	defaults := r.object(map[string]static.Value{"defaultConfig": r.object(nil)})
	config := r.settle(r.load(r.firstFile(root, nextConfigs...)), static.Text("phase-production-build"), defaults)
	base := root
	if !r.isDir(root+"/app") && !r.isDir(root+"/pages") {
		base += "/src"
	}
	app := nextApp{
		reading: r, options: config, root: root, base: base, ending: nextEnding(config.Get("pageExtensions")),
		isClient: r.directive("use client"), isServer: r.directive("use server"),
	}
	pages := app.pagesServer()
	tools := slices.Concat([]*Tool{pages, app.pagesClient(pages)}, app.edgeSides())
	if len(r.expand(base+"/app/**/{page,route}.*")) > 0 {
		tools = slices.Insert(tools, 0, app.appServer(), app.appClient())
		for _, t := range tools {
			if t.Stops != nil {
				t.provideVirtual(t.Tool+", with a React of its own for the App Router,", t.At, "react react-dom")
			}
		}
	} else if isHook := app.hooks(); slices.ContainsFunc(r.expand(base+"/*"), isHook) {
		server := app.appServer()
		server.Does, server.Claims, server.Stops = "builds this file for the server", isHook, nil
		tools = append(tools, server)
	}
	tools[0].Territory = []string{root}
	r.enter(tools[0], tree.Join(root, "mdx-components"), tree.Join(root, "src/mdx-components"))
	if r.declarer(r.home, "next-intl") != nil {
		r.enter(tools[0], tree.Join(root, "i18n/request"), tree.Join(root, "src/i18n/request"))
	}
	r.enterMarkdown(tools[0], base, "{app,pages}/**/*.mdx")
	return sides(tools...)
}

// nextEnding is a pattern for how the name of a page ends.
func nextEnding(pageExtensions static.Value) string {
	if extensions, _ := pageExtensions.Strings(); extensions != nil {
		return ".{" + strings.Join(extensions, ",") + "}"
	}
	return ".{tsx,ts,jsx,js}"
}

// directive reports whether a file starts with a directive.
func (f *Finder) directive(text string) func(file string) bool {
	return func(file string) bool {
		node := f.project.Files.At(file)
		return node.IsFile() && script.IsSource(file) && TraitsOf(node).hasDirective(text)
	}
}

// The values of Next's nextRuntime.
const (
	browserRuntime = ""
	nodeRuntime    = "nodejs"
	edgeRuntime    = "edge"
)

func (r *reading) nextTool(runtime, does string, config static.Value, root string) *Tool {
	profile, isClient := "next-server", runtime == browserRuntime
	if isClient {
		profile = "next-client"
	}
	t := r.tool(Builds, profile)
	t.Does = does
	distrustUnread(t, config)
	r.useProjectPaths(t, root, config.Get("typescript", "tsconfigPath").Str())
	polyfills := strings.Fields(nextPolyfills)
	if r.usesTurbopack() {
		r.applyTurbopack(t, config, root, isClient)
		for name := range strings.FieldsSeq(nextPolyfills) {
			polyfills = append(polyfills, "node:"+name)
		}
	} else {
		r.hasPathsPlugin = true
		r.applyNextWebpack(t, config, root, runtime)
	}
	r.useNextsHelpers(t, root)
	r.nextStyles(t, config, root)
	t.provideVirtual(t.Tool, t.At, "server-only client-only styled-jsx next/font/google next/font/local next/root-params")
	if isClient {
		t.After = append(t.After, virtualRule(t.Tool+", with a polyfill,", t.At, polyfills))
	}
	t.After = append(t.After, virtualRule(t.Tool+", with a copy of its own,", t.At, strings.Fields(nextCopies)))
	if !slices.ContainsFunc(t.Before, func(rule setup.Rule) bool { return rule.Setting == rootSetting }) {
		t.Before = append(t.Before, r.fromRoot(root, static.Text(root)))
	}
	return r.finish(t)
}

// useNextsHelpers gives every importer of SWC's helpers the copy that Next.js depends on.
func (r *reading) useNextsHelpers(t *Tool, root string) {
	const helpers = "@swc/helpers"
	isTurbopack := r.usesTurbopack()
	ask := func(specifier, _ string) setup.Outcome {
		if !strings.HasPrefix(specifier, helpers+"/_/") {
			return setup.Outcome{}
		}
		next := r.installed(root, "next")
		if next == nil {
			return setup.Outcome{}
		}
		// To webpack it is an alias to a folder, so "exports" does not count.
		if dir := r.installed(next.Path(), helpers); dir != nil && !isTurbopack {
			return setup.Outcome{Verdict: setup.Tries, Targets: []string{dir.Path() + strings.TrimPrefix(specifier, helpers)}}
		}
		return setup.Outcome{Verdict: setup.Tries, Targets: []string{specifier}, Dir: next.Path()}
	}
	t.Before = append(t.Before, setup.Rule{Setting: helpers, Name: t.Tool + ", which has one copy for all,", Ask: ask})
}

func (r *reading) usesTurbopack() bool {
	return r.Has("--turbopack", "--turbo") || !r.Has("--webpack") && !r.version.before("16.0.0")
}

func (r *reading) applyTurbopack(t *Tool, config static.Value, root string, isClient bool) {
	options := config.Get("turbopack")
	if !options.IsSet() {
		options = config.Get("experimental", "turbo")
	}
	var entries []static.Entry
	for _, entry := range options.Get("resolveAlias").Entries() {
		if entry.Value.Kind == static.Object && isClient && entry.Value.Get("browser").IsSet() {
			entry.Value = entry.Value.Get("browser")
		} else if entry.Value.Kind == static.Object {
			entry.Value = entry.Value.Get("default")
		}
		entries = append(entries, entry)
	}
	t.Before = r.table("turbopack.resolveAlias", r.machine().Object(entries...), starred(setup.Exact), under(root))
	r.readExtensions(t, "turbopack.resolveExtensions", options.Get("resolveExtensions"))
	if r.resolvesAsNodeNext(t, root) {
		t.Rules.SourceExtensions = map[string][]string{".js": {".tsx", ".ts", ".js"}, ".mjs": {".mts", ".mjs"}, ".cjs": {".cts", ".cjs"}}
	}
}

// resolvesAsNodeNext reports that the project's tsconfig has its sources import each other by the names of their output.
func (r *reading) resolvesAsNodeNext(t *Tool, root string) bool {
	if t.TSConfig == nil {
		return false
	}
	config, _ := t.TSConfig(tree.Join(root, "_")) // One that cannot be read fails every import that needs it.
	return config != nil && strings.EqualFold(config.Option("moduleResolution").Value().Str(), "nodenext")
}

// applyNextWebpack passes the function "webpack" as much of a configuration as it is likely to change.
func (r *reading) applyNextWebpack(t *Tool, config static.Value, root, runtime string) {
	t.addConditions("webpack")
	t.Rules.Extensions = []string{".js", ".mjs", ".tsx", ".ts", ".jsx", ".json", ".wasm"}
	readExtensionAlias(t, config.Get("experimental", "extensionAlias"))
	change := config.Get("webpack")
	if !change.IsSet() {
		return
	}
	given := r.webpackSkeleton()
	var nextRuntime static.Value
	if runtime != browserRuntime {
		nextRuntime = static.Text(runtime)
	}
	changed := r.settle(change, given, r.object(map[string]static.Value{
		"isServer": static.Boolean(nextRuntime.IsSet()), "dev": static.Boolean(false), "nextRuntime": nextRuntime, "dir": static.Text(root),
		"webpack": r.machine().Unknown("it comes from webpack"), "defaultLoaders": r.machine().Unknown("it comes from Next.js"),
	}))
	t.Before = r.webpackExternals(changed.Get("externals"))
	r.applyWebpackResolve(t, cmp.Or(changed, given).Get("resolve"), root)
}

package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// nextApp is one Next.js app as it is being read.
type nextApp struct {
	*reading
	options static.Value
	// base holds app and pages, and ending is a pattern for how the name of a page ends.
	root, base, ending string
	isClient, isServer func(file string) bool
}

func (a nextApp) side(part, runtime, does string) *Tool {
	t := a.nextTool(runtime, does, a.options, a.root)
	t.Part = part
	return t
}

// appServer builds Server Components, and the files that hook into the server.
func (a nextApp) appServer() *Tool {
	t := a.side("server", nodeRuntime, "builds this file as a Server Component")
	isRoute, isHook := a.appRoutes(), a.hooks()
	t.Stops, t.Claims = a.isClient, func(file string) bool {
		return tree.Within(a.root, file) && (isRoute(file) && !a.isClient(file) && !a.isOnEdge(file) || a.isServer(file) || isHook(file))
	}
	a.leaveNextExternals(t, a.options, a.root, false)
	a.swapEntries(t, true)
	t.SetupFiles = a.layoutsOf(t)
	a.refuseMarker(t, "client-only", "a Server Component, or what one imports")
	return t
}

func (a nextApp) layoutsOf(side *Tool) []string {
	layouts := a.layoutsIn(tree.Join(a.base, "app"), "**/{layout,template}"+a.ending)
	return slices.DeleteFunc(layouts, func(file string) bool { return !side.IsClaimed(file) })
}

func (a nextApp) appRoutes() func(file string) bool {
	return globs(a.base, "app/**/"+nextRoutes+a.ending, "!app/**/_*/**")
}

func (a nextApp) hooks() func(file string) bool {
	isHook, isMiddleware := globs(a.base, "{instrumentation,proxy}"+a.ending), globs(a.base, "middleware"+a.ending)
	return func(file string) bool { return isHook(file) || isMiddleware(file) && a.runtimeOf(file) == nodeRuntime }
}

func (a nextApp) appClient() *Tool {
	t := a.side("client", browserRuntime, "builds this file as a Client Component")
	t.Stops, t.Claims = a.isServer, func(file string) bool { return tree.Within(a.root, file) && a.isClient(file) }
	a.swapEntries(t, true)
	t.SetupFiles = a.layoutsOf(t)
	a.refuseMarker(t, "server-only", "a Client Component, or what one imports")
	return t
}

func (a nextApp) pagesServer() *Tool {
	t := a.side("pages", nodeRuntime, "builds this file for the Pages Router")
	a.leaveServerComponents(t)
	isPage := globs(a.base, "pages/**/*"+a.ending)
	t.Eager, t.Claims = true, func(file string) bool { return isPage(file) && !a.isOnEdge(file) }
	t.SetupFiles = a.matching(a.base, []string{"pages/_app" + a.ending})
	a.leaveNextExternals(t, a.options, a.root, true)
	return t
}

func (a nextApp) leaveServerComponents(t *Tool) {
	t.addConditions("!react-server")
	if !a.usesTurbopack() && slices.Contains(t.Rules.Conditions, "node") && slices.Equal(t.Rules.MainFields, ownRules("next-server").MainFields) {
		t.Rules.MainFields = []string{"main", "module"}
	}
}

func (a nextApp) pagesClient(server *Tool) *Tool {
	t := a.side("pages-client", browserRuntime, "builds this file for the Pages Router, in the browser")
	t.Claims, t.TakesLazyImports = globs(a.base, "pages/**/*"+a.ending, "!pages/api/**", "!pages/_document.*"), true
	t.SetupFiles = server.SetupFiles
	t.cutExports(server, "getStaticProps", "getStaticPaths", "getServerSideProps")
	a.enter(t, tree.Join(a.base, "instrumentation-client"), tree.Join(a.root, "sentry.client.config"))
	return t
}

// edgeSides are those for the Edge runtime that have a file.
func (a nextApp) edgeSides() (tools []*Tool) {
	add := func(part, files string, fits func(file string) bool) *Tool {
		if !slices.ContainsFunc(a.expand(a.base+"/"+files), fits) {
			return nil
		}
		t := a.side(part, edgeRuntime, "builds this file for the Edge runtime")
		t.addConditions("!node", "edge-light", "browser")
		t.Rules.Traits.BuiltinFixes = `The Edge runtime has no {module}. Keep that code out of the middleware, or run the file on Node.js: runtime = "nodejs"`
		t.Rules.MainFields = slices.Concat([]string{"edge-light", "browser"}, t.Rules.MainFields)
		t.Rules.Switches.BrowserObject, t.Claims, tools = ownRules("next-client").Switches.BrowserObject, fits, append(tools, t)
		return t
	}
	isMiddleware, isHook := globs(a.base, "middleware"+a.ending), a.hooks()
	isRoute, isPage := a.appRoutes(), globs(a.base, "pages/**/*"+a.ending)
	if t := add("edge", "middleware.*", func(file string) bool { return isMiddleware(file) && !isHook(file) }); t != nil {
		a.swapEntries(t, false)
	}
	if t := add("app-edge", "app/**/*", func(file string) bool { return isRoute(file) && a.isOnEdge(file) }); t != nil {
		t.Stops = a.isClient
		a.swapEntries(t, true)
		a.limitEdgeBuiltins(t)
	}
	if t := add("pages-edge", "pages/**/*", func(file string) bool { return isPage(file) && a.isOnEdge(file) }); t != nil {
		a.leaveServerComponents(t)
		a.swapEntries(t, false)
	}
	return tools
}

// limitEdgeBuiltins is for webpack's build of a route. Elsewhere, a built-in module that the runtime lacks fails only once it is used.
func (a nextApp) limitEdgeBuiltins(t *Tool) {
	if a.usesTurbopack() {
		return
	}
	var lacking []string
	for _, name := range t.Rules.Builtins {
		if !has("assert async_hooks buffer events util", name) {
			lacking = append(lacking, "!"+name)
		}
	}
	t.amend(nil, lacking)
	t.After = append(t.After, virtualRule(t.Tool+", with a polyfill,", t.At, strings.Fields(nextPolyfills)))
}

func (a nextApp) runtimeOf(file string) string { return TraitsOf(a.project.Files.At(file)).runtime }

// isOnEdge goes by the runtime that a file exports, or else by that of the nearest layout around it.
func (a nextApp) isOnEdge(file string) bool {
	runtime := a.runtimeOf(file)
	takesLayouts := !setup.Matches("*/route.*", file)
	for dir := tree.Parent(file); runtime == "" && takesLayouts && tree.Within(a.base+"/app", dir); dir = tree.Parent(dir) {
		if layout := a.firstFile(dir, "layout.tsx", "layout.jsx", "layout.ts", "layout.js"); layout != "" {
			runtime = a.runtimeOf(layout)
		}
	}
	return has("edge experimental-edge", runtime)
}

// refuseMarker refuses the package by which a file says that it is for the other side.
func (a nextApp) refuseMarker(t *Tool, marker, side string) {
	t.Refusals = append(t.Refusals, setup.Refusal{Setting: marker, Why: func(specifier, from, _ string) string {
		if specifier != marker || a.mayBeSkipped(from) && !t.IsClaimed(from) {
			return ""
		}
		return t.Tool + " does not build a file that imports " + marker + " as " + side
	}})
}

// mayBeSkipped is true of a file whose package lets a bundler leave it out, where only a barrel leads to it.
func (a nextApp) mayBeSkipped(file string) bool {
	_, m := packages.In(a.project).Scope(tree.Parent(file))
	return m.Field("sideEffects") != nil && !m.Field("sideEffects").IsTrue()
}

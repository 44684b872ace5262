package tools

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// enterReactRouter serves Remix too, whose plugin takes the options that React Router has a file for.
func (r *reading) enterReactRouter(client, server *Tool, plugin static.Value, root string) {
	options := plugin.Arg(0)
	if file := r.firstFile(root, fileNames("react-router.config.*")...); file != "" {
		options = r.machine().Load(r.project.Files.At(file))
	}
	app := tree.FromOS(root, cmp.Or(options.Get("appDirectory").Str(), "app"))
	routes, convention := r.routesOf(app, options)
	isServerOnly, isClientOnly := scanned(app, "**/*.server.*", "**/*.server/**"), scanned(app, "**/*.client.*", "**/*.client/**")
	client.Claims, client.Stops = isClientOnly, isServerOnly
	server.Claims, server.Stops = isServerOnly, isClientOnly
	client.cutExports(server, "loader", "action", "middleware", "unstable_middleware", "headers")
	// Macros and Server Components take out more.
	isPlain := r.declarer(root, "vite-env-only @vitejs/plugin-rsc") == nil
	if isPlain && convention.isKnown {
		client.DropsServerCode, client.Refusals = false, append(client.Refusals, serverModuleRefusal(client.Tool))
	}
	r.enter(server, tree.Join(app, "routes"))
	for _, t := range []*Tool{client, server} {
		distrustUnread(t, options.Get("appDirectory"))
		r.enter(t, tree.Join(app, "root"), tree.Join(app, "entry."+t.Part))
		t.SetupFiles = r.located([]string{tree.Join(app, "root")})
		// With no server, only the root is rendered ahead of time.
		if t == server && options.Get("ssr").IsFalse() {
			continue
		}
		r.enter(t, routes...)
		if convention.files != nil {
			t.claim(scanned(app, slices.Concat(convention.files, []string{"!**/*.{server,client}.*", "!**/*.{server,client}/**"})...))
		}
		t.SetupFiles = slices.Concat(t.SetupFiles, r.parentRoutes(app), r.flatParents(t, tree.Join(app, "routes")))
	}
}

var serverModule = regexp.MustCompile(`\.server(\.[cm]?[jt]sx?)?$|/\.server/`)

func serverModuleRefusal(tool string) setup.Refusal {
	return setup.Refusal{Setting: ".server", Why: func(_, _, found string) string {
		if !serverModule.MatchString(found) || tree.InNodeModules(found) {
			return ""
		}
		return "A .server module stops the browser's build by " + tool + ", unless only a route's loader, action, middleware or headers use it"
	}}
}

// routeConvention finds routes by the names of their files. One that is not known is taken to find all in the folder.
type routeConvention struct {
	files   []string
	isKnown bool
}

func flatRoutes(options static.Value) routeConvention {
	ignored, unread := options.Get("ignoredRouteFiles").Strings()
	if unread.IsSet() || options.Get("routes").IsSet() || options.Get("rootDirectory").IsSet() {
		return routeConvention{files: []string{"routes/**"}}
	}
	files := []string{"routes/*", "routes/*/{route,index}.*"}
	for _, pattern := range ignored {
		files = append(files, "!"+pattern)
	}
	return routeConvention{files, true}
}

const routeHelpers = "@react-router/dev/routes"

// routesOf lists the files that routes.ts names, and says how any others are found.
func (r *reading) routesOf(app string, options static.Value) (routes []string, convention routeConvention) {
	file := r.firstFile(app, fileNames("routes.*")...)
	if file == "" {
		return nil, flatRoutes(options)
	}
	m := r.machine()
	config := m.Load(r.project.Files.At(file))
	named := paths(app, config)
	for _, call := range m.Chained(routeHelpers) {
		named = append(named, paths(app, m.List(call.Args()...))...)
	}
	routes = slices.DeleteFunc(named, func(name string) bool { return isNoSource(name) || r.firstFile("/", name) == "" })
	others := slices.DeleteFunc(flatPlugins(config), func(route static.Value) bool {
		return !isUnknown(route) || route.Package() == routeHelpers
	})
	switch {
	case len(others) == 1 && others[0].Package() == "@react-router/fs-routes":
		return routes, flatRoutes(others[0].Arg(0))
	case len(others) > 0 || len(routes) == 0:
		return routes, routeConvention{files: []string{"routes/**"}}
	}
	return routes, routeConvention{isKnown: true}
}

func (r *reading) enterTanStackStart(client, server *Tool, plugin static.Value, root string) {
	options := plugin.Arg(0)
	src := tree.FromOS(root, cmp.Or(options.Get("srcDirectory").Str(), "src"))
	routes := tree.FromOS(src, cmp.Or(options.Get("router", "routesDirectory").Str(), "routes"))
	for _, t := range []*Tool{client, server} {
		t.claim(scanned(routes, "**"))
		r.enter(t, tree.Join(src, "router"), tree.Join(src, "start"), tree.Join(src, t.Part))
		// The router imports every route, each after those around it.
		t.SetupFiles = r.located([]string{tree.Join(src, "router"), tree.Join(routes, "__root")})
	}
	client.Stops = scanned(src, "**/*.server.*")
	server.claim(client.Stops)
}

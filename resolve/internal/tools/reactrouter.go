package tools

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// enterReactRouter serves Remix too, whose plugin takes the options that React Router has a file for.
func (r *reading) enterReactRouter(client, server *Tool, plugin static.Value, root string) {
	options := plugin.Arg(0)
	if file := r.firstFile(root, fileNames("react-router.config.*")...); file != "" {
		options = r.machine().Load(r.project.Files.At(file))
	}
	app := tree.FromOS(root, cmp.Or(options.Get("appDirectory").Str(), "app"))
	routes, isByFileName := r.routesOf(app)
	isServerOnly, isClientOnly := scanned(app, "**/*.server.*", "**/*.server/**"), scanned(app, "**/*.client.*", "**/*.client/**")
	client.Claims, client.Stops = isClientOnly, isServerOnly
	server.Claims, server.Stops = isServerOnly, isClientOnly
	r.enter(server, tree.Join(app, "routes"))
	for _, t := range []*Tool{client, server} {
		distrustUnread(t, options.Get("appDirectory"))
		r.enter(t, tree.Join(app, "root"), tree.Join(app, "entry."+t.Part))
		// With no server, only the root is rendered ahead of time.
		if t == server && options.Get("ssr").IsFalse() {
			continue
		}
		r.enter(t, routes...)
		if isByFileName {
			t.claim(scanned(app, "routes/**", "!**/*.{server,client}.*", "!**/*.{server,client}/**"))
		}
	}
}

// routesOf lists the files that routes.ts names, and reports whether there are others that a convention finds.
func (r *reading) routesOf(app string) (routes []string, isByFileName bool) {
	const helpers = "@react-router/dev/routes"
	file := r.firstFile(app, fileNames("routes.*")...)
	if file == "" {
		return nil, true
	}
	m := r.machine()
	config := m.Load(r.project.Files.At(file))
	named := paths(app, config)
	for _, call := range m.Chained(helpers) {
		named = append(named, paths(app, m.List(call.Args()...))...)
	}
	routes = slices.DeleteFunc(named, func(name string) bool { return isNoSource(name) || r.firstFile("/", name) == "" })
	isConvention := func(route static.Value) bool { return isUnknown(route) && route.Package() != helpers }
	return routes, len(routes) == 0 || slices.ContainsFunc(flatPlugins(config), isConvention)
}

func (r *reading) enterTanStackStart(client, server *Tool, plugin static.Value, root string) {
	options := plugin.Arg(0)
	src := tree.FromOS(root, cmp.Or(options.Get("srcDirectory").Str(), "src"))
	routes := tree.FromOS(src, cmp.Or(options.Get("router", "routesDirectory").Str(), "routes"))
	for _, t := range []*Tool{client, server} {
		t.claim(scanned(routes, "**"))
		r.enter(t, tree.Join(src, "router"), tree.Join(src, "start"), tree.Join(src, t.Part))
	}
	client.Stops = scanned(src, "**/*.server.*")
	server.claim(client.Stops)
}

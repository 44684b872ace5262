package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/static"
)

// layoutsIn lists the sources that lie around a framework's routes, the outermost first, which is the order in which they run.
func (f *Finder) layoutsIn(dir string, patterns ...string) (layouts []string) {
	isLayout := scanned(dir, patterns...)
	for _, file := range f.sourcesUnder(dir) {
		if isLayout(file) {
			layouts = append(layouts, file)
		}
	}
	slices.SortStableFunc(layouts, func(a, b string) int { return cmp.Compare(strings.Count(a, "/"), strings.Count(b, "/")) })
	return layouts
}

// parentRoutes lists the files that React Router's routes.ts gives children, the outermost first.
func (r *reading) parentRoutes(app string) (parents []string) {
	for _, call := range r.machine().Chained(routeHelpers) {
		if children := slices.IndexFunc(call.Args(), func(arg static.Value) bool { return arg.Kind == static.Array }); children > 0 {
			named := paths(app, r.machine().List(call.Args()[:children]...))
			parents = append(parents, slices.DeleteFunc(named, isNoSource)...)
		}
	}
	// A call is made after those among its arguments.
	slices.Reverse(parents)
	return parents
}

// flatParents lists the routes whose names start those of others, as shop.tsx does shop.cart.tsx and shop/cart.tsx, and the _layout files.
func (r *reading) flatParents(t *Tool, routes string) (parents []string) {
	all := r.sourcesUnder(routes)
	for _, file := range all {
		name := strings.TrimSuffix(strings.TrimSuffix(file, path.Ext(file)), "/route")
		isChild := func(other string) bool {
			return other != file && (strings.HasPrefix(other, name+".") || strings.HasPrefix(other, name+"/")) && t.IsClaimed(other)
		}
		if t.IsClaimed(file) && (path.Base(name) == "_layout" || slices.ContainsFunc(withPrefix(all, name), isChild)) {
			parents = append(parents, file)
		}
	}
	slices.SortStableFunc(parents, func(a, b string) int { return cmp.Compare(len(a), len(b)) })
	return parents
}

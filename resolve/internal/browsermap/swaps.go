package browsermap

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/browserobject"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/table"
	"github.com/mapview-app/mapview/resolve/trace"
)

// emptyModule is the address of what a "browser" object sets to false. It stands where a file's path would.
const emptyModule = "data:text/javascript,export default {}"

func fileOf(result trace.Result) string {
	if result.URL == "empty:" {
		return emptyModule
	}
	return result.Path
}

// swapped is where an import in a folder leads once the "browser" objects are followed.
func (g *Generated) swapped(r *engine.Resolver, specifier, dir string) string {
	q := g.Query
	q.Specifier, q.From = specifier, tree.Join(dir, "package.json")
	// The map was made with this query, so it is good.
	begun, _ := r.Begin(q)
	begun.Setup = g.swapping
	return fileOf(dispatch.Answer(begun.Run))
}

// swapOffered changes the keys that lead to a replaced file, since a browser does not look an address up again.
func (g *Generated) swapOffered(r *engine.Resolver, o *offer) {
	for _, swap := range browserobject.In(r.Project().Files.At(o.pkg.Dir)) {
		if setup.IsBare(swap.From) || o.files[o.name+"/"] == "" {
			continue
		}
		inside := "./" + tree.Rel(o.pkg.Dir, swap.From)
		file := g.swapped(r, inside, o.pkg.Dir)
		o.files[o.name+inside[1:]] = file
		if o.files[o.name] == swap.From {
			o.files[o.name] = file
		}
	}
}

// addSwaps gives a package's scope what its "browser" object replaces: an address for a file, and a name for a module.
func (b *mapBuilder) addSwaps(r *engine.Resolver, p *graph.Package, all []*graph.Package) {
	add := func(dir, key, file string) {
		b.Scope(b.address(dir + "/")).Entries[key] = &importmap.Entry{Key: key, Address: b.address(file)}
	}
	nested := tree.Join(p.Dir, "node_modules")
	for _, swap := range browserobject.In(r.Project().Files.At(p.Dir)) {
		if !setup.IsBare(swap.From) {
			if file := b.swapped(r, "./"+tree.Rel(p.Dir, swap.From), p.Dir); file != "" && b.address(swap.From) != "" {
				add(p.Dir, b.address(swap.From), file)
			}
			continue
		}
		add(p.Dir, swap.From, b.swapped(r, swap.From, p.Dir))
		// The scope covers the packages inside this one too, for which the swap does not hold.
		if slices.ContainsFunc(all, func(other *graph.Package) bool { return tree.Within(nested, other.Dir) }) {
			add(nested, swap.From, table.Entries(r, p.Dir, b.Query, []string{swap.From})[0].Path)
		}
	}
}

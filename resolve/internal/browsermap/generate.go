// Package browsermap generates the import map that serves a project's packages to a browser.
package browsermap

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/browserobject"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/internal/table"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Generated is an import map for a project, with what it cannot cover.
type Generated struct {
	*importmap.Map
	// Query has the rules under which it was made.
	Query trace.Query
	// Unknown has the error for each package whose files are not available, by its name and version. The map lacks their entries.
	Unknown map[string]error
	// Load is what a browser meets on the way from the entries. It is nil for a map of the whole project.
	Load *trace.Load
	// Sources are the reached files that are neither JavaScript nor JSON, which a browser cannot load as they are.
	Sources []string

	offers []*offer
	// swapping is the rules with each package's "browser" object.
	swapping *setup.Setup
}

// offer is what one package adds to a map under one name. The name is "#" for its own imports.
type offer struct {
	name string
	pkg  *graph.Package
	// from is the folder of a package that sees it.
	from  string
	users int
	// files has each key's real path. That is a folder for a prefix, and empty for a key that must block.
	files map[string]string
	err   error
}

// Generate makes the map that serves the project's packages to a browser when its root is served at the query's
// BaseURL, or at "/". The top level has the root's dependencies and the most used copy of every other package,
// and a scope has only what a package sees differently.
func Generate(ctx context.Context, r *engine.Resolver, q trace.Query) (*Generated, error) {
	g, err := r.Project().Layout()
	if err != nil {
		return nil, err
	}
	base, err := servedRoot(q.BaseURL)
	if err != nil {
		return nil, err
	}
	q = inBrowser(q)
	generated := &Generated{Map: importmap.New(base), Query: q, Unknown: map[string]error{}}
	rules, err := r.Profile(q.Profile)
	if err != nil {
		return nil, err
	}
	generated.swapping = browserobject.Setup(r.Project(), rules)
	views := generated.collect(g, r.Project().Root)
	_, err = parallel.MapUntil(ctx, generated.offers, func(o *offer) error {
		o.files, o.err = offeredFiles(r, o, q)
		generated.swapOffered(r, o)
		return o.err
	})
	if err != nil {
		return nil, err
	}
	b := mapBuilder{Generated: generated, root: r.Project().Root, placed: map[*importmap.Scope]map[string]*offer{}}
	b.fillTopLevel(views[g.Root()])
	placed := slices.SortedFunc(maps.Keys(views), func(a, b *graph.Package) int { return strings.Compare(a.Dir, b.Dir) })
	for _, p := range placed {
		if p != g.Root() && tree.Within(b.root, p.Dir) {
			b.fillScope(b.address(p.Dir+"/"), views[p])
		}
	}
	for _, p := range placed {
		b.addSwaps(r, p, placed)
	}
	return generated, nil
}

func inBrowser(q trace.Query) trace.Query {
	return trace.Query{Profile: profile.Unbundled, Mode: trace.Import, Conditions: append([]string{}, q.Conditions...)}
}

func servedRoot(baseURL string) (string, error) {
	if baseURL == "" || strings.HasPrefix(baseURL, "/") {
		return strings.TrimSuffix(baseURL, "/") + "/", nil
	}
	href, err := importmap.Served("", baseURL)
	return strings.TrimSuffix(href, "/") + "/", err
}

// collect finds the offers that each package sees.
func (g *Generated) collect(packages *graph.Graph, root string) map[*graph.Package][]*offer {
	type key struct {
		name string
		pkg  *graph.Package
	}
	known := map[key]*offer{}
	views := map[*graph.Package][]*offer{}
	see := func(from *graph.Package, name string, pkg *graph.Package) {
		o := known[key{name, pkg}]
		if o == nil {
			o = &offer{name: name, pkg: pkg, from: from.Dir}
			known[key{name, pkg}], g.offers = o, append(g.offers, o)
		}
		// A dependent sees the package whether or not it has "exports"; the package itself may not.
		if from != pkg {
			o.from = from.Dir
			o.users++
		}
		views[from] = append(views[from], o)
	}
	for _, p := range packages.Packages {
		if p.Dir == "" || !tree.Within(root, p.Dir) {
			continue
		}
		see(p, "#", p)
		if p.Edge(p.Name) == nil {
			see(p, p.Name, p)
		}
		for _, edge := range p.Edges {
			if edge.To != nil && edge.To.Dir != "" {
				see(p, edge.Name, edge.To)
			}
		}
	}
	return views
}

func offeredFiles(r *engine.Resolver, o *offer, q trace.Query) (map[string]string, error) {
	dir := r.Project().Files.At(o.pkg.Dir)
	m, err := manifest.Valid(dir)
	if err != nil {
		return nil, err
	}
	list := specifiers.Offered(o.name, m)
	if o.name == "#" {
		list = m.Field("imports").Keys()
	}
	rows := table.Entries(r, o.from, q, list)
	// A pattern that blocks cannot be written as a key unless it is a prefix, so then no prefix may cover it.
	mayUsePrefixes := !slices.ContainsFunc(rows, func(row table.Entry) bool {
		return row.Failure != nil && strings.Contains(row.Specifier, "*") && !isPrefix(row.Specifier)
	})
	files := map[string]string{}
	for _, row := range rows {
		switch {
		case row.Failure.IsOpen():
			return nil, row.Failure.Err
		case isPrefix(row.Specifier) && (row.Failure != nil || mayUsePrefixes && isPrefix(row.Path)):
			files[strings.TrimSuffix(row.Specifier, "*")] = strings.TrimSuffix(row.Path, "*")
		case !strings.Contains(row.Specifier, "*"):
			files[row.Specifier] = row.Path
		default:
			var start run.Run
			q.From = o.from + "/"
			if err := r.Start(&start, q); err != nil {
				return nil, err
			}
			for _, instance := range specifiers.Instances(&start, row.Specifier, dir) {
				files[instance.Specifier] = instance.Path
			}
		}
	}
	return files, nil
}

func isPrefix(pattern string) bool {
	return strings.HasSuffix(pattern, "/*") && strings.Count(pattern, "*") == 1
}

type mapBuilder struct {
	*Generated
	root string
	// placed says which offer each scope has under each name.
	placed map[*importmap.Scope]map[string]*offer
}

// address is empty for a file that is not under the root, since no URL leads there.
func (b *mapBuilder) address(file string) string {
	if file == emptyModule {
		return file
	}
	if file == "" || !tree.Within(b.root, file) {
		return ""
	}
	return b.BaseURL + strings.TrimPrefix(fileurl.FromPath(strings.TrimPrefix(file[len(b.root):], "/"), true), "file://")
}

func (b *mapBuilder) fillTopLevel(roots []*offer) {
	chosen := map[string]*offer{}
	for _, o := range b.offers {
		if o.err != nil {
			b.Unknown[o.pkg.Label()] = o.err
		}
		if best := chosen[o.name]; o.users > 0 && (best == nil || o.users > best.users) {
			chosen[o.name] = o
		}
	}
	for _, o := range roots {
		if o.users > 0 || chosen[o.name] == nil {
			chosen[o.name] = o
		}
	}
	for _, o := range chosen {
		b.place("", o, nil)
	}
}

func (b *mapBuilder) fillScope(prefix string, view []*offer) {
	covering := b.Covering(prefix)
	for _, o := range view {
		var outer []*offer
		for _, scope := range covering {
			if other := b.placed[scope][o.name]; other != nil {
				outer = append(outer, other)
			}
		}
		// A package without "exports" or "imports" has no entries of its own to hide the outer ones with.
		isOwn := b.address(o.pkg.Dir+"/") == prefix
		if o.name == "#" {
			outer = nil // No package imports another's private names, so those need no blocking.
		}
		if (len(outer) == 0 || outer[0] != o) && (!isOwn || b.hasOwnEntries(o)) {
			b.place(prefix, o, outer)
		}
	}
}

func (b *mapBuilder) hasOwnEntries(o *offer) bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(o.files)), func(file string) bool { return file != "" })
}

// place adds an offer to a scope. A key blocks only where something else would answer for it: a prefix, or another copy further out.
func (b *mapBuilder) place(prefix string, o *offer, outer []*offer) {
	add := func(key, address string) {
		b.Scope(prefix).Entries[key] = &importmap.Entry{Key: key, Address: address}
	}
	for key, file := range o.files {
		if address := b.address(file); address != "" || o.covering(key) != "" {
			add(key, address)
		}
	}
	for _, other := range outer {
		for key, file := range other.files {
			if file != "" && o.files[key] == "" && o.covering(key) == "" {
				add(key, "")
			}
		}
	}
	if scope := cmp.Or(b.Scopes[prefix], b.Imports); scope.Prefix == prefix {
		if b.placed[scope] == nil {
			b.placed[scope] = map[string]*offer{}
		}
		b.placed[scope][o.name] = o
	}
}

// covering is the folder of the offer's nearest prefix above a key.
func (o *offer) covering(key string) string {
	for prefix := range importmap.Prefixes(key) {
		if folder, mapped := o.files[prefix]; mapped && prefix != key {
			return folder
		}
	}
	return ""
}

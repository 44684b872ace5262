package npm

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/jsondoc"
)

// readNested reads version 1, which nests its entries as the folders are, and leaves the root's dependencies to its manifest.
func (r *reader) readNested(doc *jsondoc.Value) error {
	if err := lock.CheckObjects(doc, "dependencies"); err != nil {
		return err
	}
	r.file.LacksPlatforms = true
	root := &graph.Package{Place: ".", Source: graph.Workspace, Name: doc.Get("name").Str(), Version: doc.Get("version").Str()}
	r.in.Describe(root, ".", "")
	r.add(root)
	bodies := map[*graph.Package]*jsondoc.Value{}
	r.addNested(".", doc, bodies)
	if err := cmp.Or(r.in.CheckCount(len(r.file.Packages)-1), r.in.CheckPlaces(r.file.Packages)); err != nil {
		return err
	}
	for _, p := range r.file.Packages[1:] {
		var declared []lock.Declared
		for _, required := range bodies[p].Get("requires").Members() {
			edge := graph.Edge{Name: required.Key, Kind: graph.Prod, Range: required.Str()}
			// Only the target's flag tells that a dependency is optional.
			if to := lock.Nearest(r.byPlace, p.Place, edge.Name); to != nil && to.Optional && !p.Optional {
				edge.Kind = graph.Optional
			}
			declared = append(declared, lock.Declared{Edge: edge, At: required.Span()})
		}
		r.connect(p, declared)
	}
	r.connectRoot(root, doc)
	return nil
}

func (r *reader) addNested(parent string, body *jsondoc.Value, bodies map[*graph.Package]*jsondoc.Value) {
	entries := body.Get("dependencies").Members()
	for i := range entries {
		entry := &entries[i]
		if entry.Kind() != jsondoc.Object {
			r.file.Warnf(entry.Span(), "the entry %q is %s, not an object", entry.Key, entry.Kind())
			continue
		}
		p := nestedPackage(strings.TrimPrefix(parent+"/node_modules/"+entry.Key, "./"), entry)
		if folder, ok := strings.CutPrefix(p.Resolved, "file:"); ok && !lock.IsArchive(folder) {
			folder = r.in.Place(".", folder)
			r.link(p.Place, folder)
			p = r.byPlace[folder]
		} else {
			r.add(p)
		}
		bodies[p] = &entry.Value
		r.addNested(p.Place, &entry.Value, bodies)
	}
}

// nestedPackage reads an entry, whose "version" is the address for anything that is not from a registry.
func nestedPackage(place string, entry *jsondoc.Member) *graph.Package {
	version := entry.Get("version").Str()
	p := &graph.Package{
		Place: place, Name: entry.Key, Resolved: entry.Get("resolved").Str(), Integrity: entry.Get("integrity").Str(),
		Bundled: entry.Get("bundled").IsTrue(), Optional: entry.Get("optional").IsTrue(),
	}
	alias, isAlias := strings.CutPrefix(version, "npm:")
	switch {
	case isAlias:
		p.Name, p.Version = graph.SplitLabel(alias)
		p.Source = graph.Registry
	case lock.IsGit(version):
		p.Source, p.Resolved = graph.Git, version
	case strings.Contains(version, ":"):
		p.Source, p.Resolved = graph.Tarball, version
	default:
		p.Source, p.Version = sourceOf(p.Resolved, version), version
	}
	return p
}

func (r *reader) connectRoot(root *graph.Package, doc *jsondoc.Value) {
	m := r.file.Manifest(r.in, ".")
	for _, d := range lock.Declarations(m.Field, true) {
		d.To = r.byPlace[path.Join("node_modules", d.Name)]
		if d.To == nil && d.IsRequired() {
			r.file.Stalef("package.json asks for %s %s, which the lockfile does not have", d.Name, d.Range)
		} else if d.To != nil && d.Kind != graph.Peer {
			if fits, understood := graph.Satisfies(d.To.Version, d.Range); understood && !fits {
				r.file.Stalef("package.json asks for %s %s, but the lockfile has %s", d.Name, d.Range, d.To.Label())
			}
		}
		root.Edges = append(root.Edges, d.Edge)
	}
	wanted := map[*graph.Package]bool{}
	for _, p := range r.file.Packages {
		for _, edge := range p.Edges {
			wanted[edge.To] = true
		}
	}
	for _, entry := range doc.Get("dependencies").Members() {
		switch to := r.byPlace["node_modules/"+entry.Key]; {
		case to == nil, wanted[to], entry.Get("peer").IsTrue():
		case m == nil:
			// With no manifest, what nothing else requires can only be the root's.
			edge := graph.Edge{Name: entry.Key, Kind: graph.Prod, To: to}
			if entry.Get("dev").IsTrue() {
				edge.Kind = graph.Dev
			}
			root.Edges = append(root.Edges, edge)
		default:
			r.file.Stalef("the lockfile has %s, which no manifest asks for", to.Label())
		}
	}
}

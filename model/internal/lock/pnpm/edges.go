package pnpm

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/manifest"
)

var fields = [...]struct {
	key  string
	kind graph.Kind
}{{"devDependencies", graph.Dev}, {"dependencies", graph.Prod}, {"optionalDependencies", graph.Optional}}

// connect reads an instance's edges. pnpm lists the peers that it found among the dependencies.
func (r *reader) connect(p *graph.Package, instance, facts *yamldoc.Value) {
	var edges lock.Edges
	for _, field := range fields[1:] {
		for _, entry := range instance.Get(field.key).Members() {
			edges.Set(graph.Edge{Name: entry.Key, Kind: field.kind, To: r.find(p, ".", &entry, entry.Str())})
		}
	}
	for _, peer := range facts.Get("peerDependencies").Members() {
		edge := edges.At(peer.Key)
		edge.Kind, edge.Range = graph.Peer, peer.Str()
	}
	p.Edges = edges.List
}

func (r *reader) connectImporter(p *graph.Package, importer *yamldoc.Value) {
	var edges lock.Edges
	specifiers := importer.Get("specifiers").Index()
	for _, field := range fields {
		for _, entry := range importer.Get(field.key).Members() {
			written := cmp.Or(entry.Get("specifier").Str(), specifiers[entry.Key].Str())
			to := r.find(p, p.Place, &entry, cmp.Or(entry.Get("version").Str(), entry.Str()))
			edges.Set(graph.Edge{Name: entry.Key, Kind: field.kind, Range: r.catalogs.Range(entry.Key, written), To: to})
		}
	}
	// Only the manifest tells which of them are peers that pnpm installed unasked, and has the links that pnpm may leave out.
	m, _ := manifest.In(r.in.Root.At(p.Place))
	omitsLinks := r.doc.Get("settings").Get("excludeLinksFromLockfile").IsTrue()
	for _, declared := range lock.Declarations(m.Field, true) {
		if folder, isLink := strings.CutPrefix(declared.Range, "link:"); isLink && omitsLinks {
			declared.To = r.locals.Link(r.in.Place(p.Place, folder), declared.Name)
			edges.Set(declared.Edge)
		} else if declared.Kind == graph.Peer {
			edge := edges.At(declared.Name)
			edge.Kind, edge.Range = graph.Peer, r.catalogs.Range(declared.Name, declared.Range)
		}
	}
	p.Edges = edges.List
}

// find follows a reference, which is a link from the folder base, a version of the entry's name, or a whole key.
func (r *reader) find(from *graph.Package, base string, entry *yamldoc.Value, reference string) *graph.Package {
	if strings.HasPrefix(reference, "link:<root>") {
		return r.part(from, entry.Key, reference)
	}
	if folder, ok := strings.CutPrefix(reference, "link:"); ok {
		return r.locals.Link(r.in.Place(base, folder), entry.Key)
	}
	key := entry.Key + "@" + reference
	switch r.major {
	case "5":
		key = "/" + entry.Key + "/" + reference
	case "6":
		key = "/" + key
	}
	to := cmp.Or(r.byKey[key], r.byKey[reference])
	if to == nil {
		r.file.Warnf(entry.At, "%s depends on %s %s, which the lockfile does not have", from.Label(), entry.Key, reference)
		if r.isKey(reference) {
			key = reference
		}
		r.missing = append(r.missing, key)
		r.endsInReference = r.endsInReference || strings.HasSuffix(r.in.Text.Text, " "+reference) && !strings.Contains(r.in.Text.Text[entry.At.Start:], "\n")
	}
	return to
}

// part is a folder inside the package that depends on it, which only an install has.
func (r *reader) part(holder *graph.Package, name, reference string) *graph.Package {
	key := holder.Label() + " " + reference
	if r.byKey[key] == nil {
		r.byKey[key] = &graph.Package{Name: name, Source: graph.Tarball, Optional: holder.Optional}
		r.file.Packages = append(r.file.Packages, r.byKey[key])
	}
	return r.byKey[key]
}

// isKey tells a whole key from a version, which before version 9 is all that starts with a digit.
func (r *reader) isKey(reference string) bool {
	if r.major != "9" {
		return strings.TrimLeft(reference, "0123456789") == reference
	}
	name, rest := graph.SplitLabel(withoutSuffix(reference))
	return rest != "" && !strings.Contains(name, ":")
}

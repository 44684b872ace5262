// Package deno reads deno.lock.
package deno

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/jsondoc"
)

// Read reads a lockfile of version 3, 4 or 5.
func Read(in lock.Input) (*lock.File, error) {
	doc, syntaxErr := jsondoc.Parse(in.Text)
	if syntaxErr != nil {
		return nil, syntaxErr
	}
	version, err := in.KnownVersion(doc, "version", "Deno", "3", "4", "5")
	if err != nil {
		return nil, err
	}
	r := reader{
		in: in, file: &lock.File{Version: version},
		byKey: map[string]*graph.Package{}, byName: map[string][]*graph.Package{}, specifiers: map[string]string{}, members: map[string]*graph.Package{},
	}
	if version == "3" {
		return r.file, r.read(doc, doc.Get("packages"))
	}
	return r.file, r.read(doc, doc)
}

type reader struct {
	in     lock.Input
	file   *lock.File
	locals *lock.Locals
	// The keys of byKey and byName start with "npm:" or "jsr:", but for remote modules, whose key is their URL.
	byKey      map[string]*graph.Package
	byName     map[string][]*graph.Package
	specifiers map[string]string
	members    map[string]*graph.Package
}

var registries = [...]string{"jsr", "npm"}

func (r *reader) read(doc, packages *jsondoc.Value) error {
	if err := r.in.CheckCount(len(packages.Get("npm").Members()) + len(packages.Get("jsr").Members()) + len(doc.Get("remote").Members())); err != nil {
		return err
	}
	if err := cmp.Or(lock.CheckObjects(doc, "packages", "remote", "workspace"), lock.CheckObjects(packages, "specifiers", "npm", "jsr")); err != nil {
		return err
	}
	r.locals = lock.NewLocals(r.in, r.file)
	members := r.addMembers(doc.Get("workspace"))
	for _, registry := range registries {
		for _, entry := range packages.Get(registry).Members() {
			r.add(registry, &entry)
		}
	}
	for _, specifier := range packages.Get("specifiers").Members() {
		key := specifier.Str()
		if r.file.Version != "3" {
			key = nameOf(specifier.Key) + "@" + key
		}
		// The bare name stands for its specifier where there is only one.
		if name := nameOf(specifier.Key); r.specifiers[name] == "" {
			r.specifiers[name] = key
		}
		r.specifiers[specifier.Key] = key
		if r.byKey[key] == nil && r.members[nameOf(key)] == nil {
			r.file.Warnf(specifier.Span(), "%s resolves to %s, which the lockfile does not have", specifier.Key, key)
		}
	}
	for _, registry := range registries {
		for _, entry := range packages.Get(registry).Members() {
			r.connect(registry, &entry)
		}
	}
	r.addRemotes(doc)
	for _, member := range members {
		r.connectMember(member)
	}
	r.file.MarkOptional()
	if r.in.Root.At("package.json") != nil {
		r.file.Sharing.Reach = reach
	}
	return nil
}

// reach is for the node_modules that Deno makes. The root's has every workspace, and all that one of them declares.
func reach(_ string, p *graph.Package) lock.Reach {
	if p.IsLocal() || slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.From.IsLocal() }) {
		return lock.Everyone
	}
	return lock.Packages
}

// nameOf is the registry and name in a specifier such as "npm:@a/b@^1/c".
func nameOf(specifier string) string {
	name, _ := splitSpecifier(specifier)
	return name
}

func (r *reader) add(registry string, entry *jsondoc.Member) {
	name, version := graph.SplitLabel(entry.Key)
	version, _, _ = strings.Cut(version, "_")
	p := &graph.Package{Name: name, Version: version, Source: graph.JSR, Checksum: entry.Get("integrity").Str()}
	if registry == "npm" {
		p.Source, p.Integrity, p.Checksum, p.Resolved = graph.Registry, p.Checksum, "", entry.Get("tarball").Str()
		// Deno records the bare SHA-1 of a package that is too old to have a better hash.
		p.Integrity = cmp.Or(lock.IntegrityOfSHA1(p.Integrity), p.Integrity)
		r.file.NotePlatform(p, lock.ListsIn(entry.Get))
		p.Install.HasScript = entry.Get("scripts").IsTrue()
	}
	r.byKey[registry+":"+entry.Key], r.byName[registry+":"+name] = p, append(r.byName[registry+":"+name], p)
	r.file.Packages = append(r.file.Packages, p)
}

var fields = [...]struct {
	key  string
	kind graph.Kind
}{{"optionalPeers", graph.Peer}, {"dependencies", graph.Prod}, {"optionalDependencies", graph.Optional}}

func (r *reader) connect(registry string, entry *jsondoc.Member) {
	p := r.byKey[registry+":"+entry.Key]
	var edges lock.Edges
	add := func(edge graph.Edge, at *jsondoc.Value) {
		if edge.To == nil && edge.Kind == graph.Prod {
			r.file.Warnf(at.Span(), "%s depends on %s, which the lockfile does not have", p.Label(), at.Str())
		}
		// A JSR package may import one name in several versions, or from both registries. The later ones keep their specifier.
		if registry == "jsr" && cmp.Or(edges.At(edge.Name).To, edge.To) != edge.To {
			edge.Name = at.Str()
		}
		if edge.To != nil && hasPeer(entry.Key, edge.To) {
			edge.Kind = graph.Peer
		}
		edges.Set(edge)
	}
	for _, field := range fields {
		for _, member := range entry.Get(field.key).Members() {
			add(graph.Edge{Name: member.Key, Kind: field.kind, To: r.byKey["npm:"+member.Str()]}, &member.Value)
		}
		for _, item := range entry.Get(field.key).Items() {
			edge := r.npmEdge(item.Str())
			if registry == "jsr" {
				edge = r.specifierEdge(item.Str())
			}
			edge.Kind = field.kind
			add(edge, &item.Value)
		}
	}
	p.Edges = edges.List
}

// hasPeer looks in a key's suffix, where one underscore leads a package's own peer and more lead that peer's.
func hasPeer(key string, peer *graph.Package) bool {
	mark := "_" + strings.ReplaceAll(peer.Label(), "/", "+")
	return strings.Count(key, mark) > strings.Count(key, "_"+mark)
}

// npmEdge reads "name" where the lockfile has one such package, else "name@version" or "alias@npm:name@version".
func (r *reader) npmEdge(written string) graph.Edge {
	name, rest := graph.SplitLabel(written)
	if strings.HasPrefix(rest, "npm:") {
		return graph.Edge{Name: name, To: cmp.Or(r.byKey[rest], r.only(rest))}
	}
	return graph.Edge{Name: name, To: cmp.Or(r.byKey["npm:"+written], r.only("npm:"+written))}
}

func (r *reader) only(name string) *graph.Package {
	if copies := r.byName[name]; len(copies) == 1 {
		return copies[0]
	}
	return nil
}

// specifierEdge reads "jsr:name@range", which lacks the range where the lockfile has one specifier of that name.
func (r *reader) specifierEdge(specifier string) graph.Edge {
	name, versions := splitSpecifier(specifier)
	_, bare, _ := strings.Cut(name, ":")
	to := cmp.Or(r.byKey[r.specifiers[specifier]], r.members[name])
	if to == nil && versions == "" {
		to = r.only(name)
	}
	return graph.Edge{Name: bare, Kind: graph.Prod, Range: versions, To: to}
}

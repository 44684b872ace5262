// Package bun reads bun.lock.
package bun

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
)

// BinaryHeader is how bun.lockb begins.
const BinaryHeader = "#!/usr/bin/env bun\nbun-lockfile-format"

// Read reads a lockfile of version 0 to 3, and refuses the binary bun.lockb.
func Read(in lock.Input) (*lock.File, error) {
	if strings.HasPrefix(in.Text.Text, BinaryHeader) || path.Ext(in.Text.Path) == ".lockb" {
		return nil, in.Text.Errorf("mapview cannot read Bun's binary lockfile; convert it with " +
			"`bun install --save-text-lockfile --frozen-lockfile --lockfile-only`, then delete bun.lockb")
	}
	doc, syntaxErr := jsondoc.ParseWithComments(in.Text)
	if syntaxErr != nil {
		return nil, syntaxErr
	}
	version, err := in.KnownVersion(doc, "lockfileVersion", "Bun", "0", "1", "2", "3")
	if err != nil {
		return nil, err
	}
	r := reader{
		in: in, doc: doc, file: lock.NewFixed(version), catalogs: catalogsIn(doc.Get),
		byKey: map[string]*graph.Package{}, archived: map[string]*jsondoc.Value{}, patches: map[string]string{},
	}
	return r.file, r.read()
}

type reader struct {
	in     lock.Input
	doc    *jsondoc.Value
	file   *lock.File
	locals *lock.Locals
	// A key is the names that lead from the root to a package in the hoisted tree, joined by slashes.
	byKey map[string]*graph.Package
	// archived has the manifest's fields of each package that comes as a tarball.
	archived map[string]*jsondoc.Value
	patches  map[string]string
	catalogs lock.Catalogs
}

// node is a package whose edges are still to be found.
type node struct {
	pkg    *graph.Package
	key    string
	fields *jsondoc.Value
}

func (r *reader) read() error {
	entries := slices.Clone(r.doc.Get("packages").Members())
	if err := r.in.CheckCount(len(entries)); err != nil {
		return err
	}
	if kind := r.doc.Get("workspaces").Kind(); kind != jsondoc.Object {
		return r.in.Text.Errorf(`"workspaces" must be an object in a Bun lockfile, but it is %s`, kind)
	}
	if err := lock.CheckObjects(r.doc, "packages"); err != nil {
		return err
	}
	for _, patch := range r.doc.Get("patchedDependencies").Members() {
		r.patches[patch.Key] = r.in.Place(".", patch.Str())
	}
	r.locals = lock.NewLocals(r.in, r.file)
	var nodes []node
	for _, member := range r.doc.Get("workspaces").Members() {
		p := r.locals.Workspace(member.Key, "")
		p.Name, p.Version = cmp.Or(member.Get("name").Str(), p.Name), cmp.Or(member.Get("version").Str(), p.Version)
		nodes = append(nodes, node{pkg: p, fields: &member.Value})
	}
	workspaces := len(nodes)
	// A package's place follows from its parent's, whose key is shorter.
	slices.SortStableFunc(entries, func(a, b jsondoc.Member) int { return len(a.Key) - len(b.Key) })
	keys := map[*graph.Package]string{}
	for i := range entries {
		if err := r.in.CheckNesting(entries[i].Key); err != nil {
			return err
		}
		if next := r.add(&entries[i]); next.pkg != nil && !lock.StaysInPlace(next.pkg) {
			nodes = append(nodes, next)
		} else if keys[next.pkg] == "" {
			keys[next.pkg] = next.key
		}
	}
	for i, n := range nodes {
		if i < workspaces && n.pkg.ID != "." {
			n.key = cmp.Or(keys[n.pkg], n.pkg.Name)
		}
		if err := r.in.CheckNesting(n.key); err != nil {
			return err
		}
		r.connect(n)
	}
	if settings := r.settings(); r.isIsolated(settings) {
		r.file.Isolate(r.in)
		r.file.Sharing.Reach = settings.reach
	}
	r.file.MarkOptional()
	m, _ := manifest.In(r.in.Root)
	r.file.Recorded = &lock.Recorded{Workspaces: workspace.PatternsOf(m.Field("workspaces")), Catalogs: catalogsIn(m.Field, m.Field("workspaces").Get)}
	return nil
}

// add reads an entry: "name@resolution", then whichever it has of a registry, its manifest's fields, and a hash.
func (r *reader) add(entry *jsondoc.Member) node {
	items := entry.Items()
	if len(items) == 0 || items[0].Str() == "" {
		r.file.Warnf(entry.Span(), `the entry %q is not an array that starts with "name@version"`, entry.Key)
		return node{}
	}
	name, resolution := graph.SplitLabel(items[0].Str())
	protocol, target, hasProtocol := strings.Cut(resolution, ":")
	place := r.placeOf(entry.Key)
	n := node{key: entry.Key}
	p := &graph.Package{ID: place, Name: name, Source: graph.Tarball, Resolved: resolution}
	for i := 1; i < len(items); i++ {
		if items[i].Kind() == jsondoc.Object {
			n.fields = &items[i].Value
		} else if algorithm, _, _ := strings.Cut(items[i].Str(), "-"); slices.Contains([]string{"sha1", "sha256", "sha384", "sha512"}, algorithm) {
			p.Integrity = items[i].Str()
		}
	}
	switch {
	case protocol == "workspace", protocol == "root", protocol == "link":
		p = r.locals.Link(target, name)
		r.file.Links[place] = p
	case lock.IsGit(resolution):
		p.Source = graph.Git
	case lock.IsURL(resolution):
	case lock.IsArchive(resolution):
		p.Resolved = "file:" + r.in.Place(".", strings.TrimPrefix(resolution, "file:"))
	case protocol == "file" && r.isPart(entry.Key):
		p.Resolved = ""
	case protocol == "file":
		r.in.Copy(p, r.in.Place(".", target))
	case hasProtocol:
		r.file.Warnf(entry.Span(), "%s has the unknown protocol %q", entry.Key, protocol)
	default:
		p.Source, p.Version, p.Resolved = graph.Registry, resolution, ""
		if len(items) > 1 && lock.IsArchive(items[1].Str()) {
			p.Resolved = items[1].Str()
		}
	}
	if !lock.StaysInPlace(p) {
		p.Place, p.Patch, p.Bundled = place, r.patches[items[0].Str()], n.fields.Get("bundled").IsTrue()
		if parent, _ := cutKey(entry.Key); r.byKey[parent] != nil && r.byKey[parent].Bundled {
			p.Bundled = true
		}
		r.file.NotePlatform(p, lock.ListsIn(n.fields.Get))
		r.file.Packages = append(r.file.Packages, p)
	}
	n.pkg, r.byKey[entry.Key] = p, p
	if !p.IsLocal() {
		r.archived[entry.Key] = n.fields
	}
	return n
}

// isPart reports whether a "file:" entry is a folder inside its dependent's tarball, and not one of the project's.
func (r *reader) isPart(key string) bool {
	parent, name := cutKey(key)
	return strings.HasPrefix(cmp.Or(r.archived[parent].Get("dependencies").Get(name), r.archived[parent].Get("optionalDependencies").Get(name)).Str(), "file:")
}

// cutKey splits off a key's last name, which has two parts if it is scoped.
func cutKey(key string) (parent, name string) {
	at := strings.LastIndexByte(key, '/')
	if before := strings.LastIndexByte(key[:max(at, 0)], '/'); at > 0 && key[before+1] == '@' {
		at = before
	}
	return key[:max(at, 0)], key[at+1:]
}

func (r *reader) placeOf(key string) string {
	place := ""
	for {
		parent, name := cutKey(key)
		place = "/node_modules/" + name + place
		switch holder := r.byKey[parent]; {
		case parent == "":
			return place[1:]
		case holder != nil:
			return strings.TrimPrefix(holder.Place+place, "./")
		}
		key = parent
	}
}

func (r *reader) connect(n node) {
	r.file.Connect(n.pkg, lock.Declarations(n.fields.Get, n.pkg.IsLocal()), func(d *lock.Declared) *graph.Package {
		d.Range = r.catalogs.Range(d.Name, d.Range)
		for key := n.key; key != ""; key, _ = cutKey(key) {
			if to := r.byKey[key+"/"+d.Name]; to != nil {
				return to
			}
		}
		return r.byKey[d.Name]
	})
}

// Package npm reads package-lock.json and npm-shrinkwrap.json.
package npm

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
)

// Read reads a lockfile of version 1 to 4.
func Read(in lock.Input) (*lock.File, error) {
	doc, syntaxErr := jsondoc.Parse(in.Text)
	if syntaxErr != nil {
		return nil, syntaxErr
	}
	version, err := in.KnownVersion(doc, "lockfileVersion", "npm", "1", "2", "3", "4")
	if err != nil {
		return nil, err
	}
	r := reader{in: in, file: lock.NewFixed(version), byPlace: map[string]*graph.Package{}}
	// Version 2 has both forms, and npm makes do with the older if a tool has dropped the newer.
	if version == "1" || doc.Get("packages") == nil && doc.Get("dependencies") != nil {
		return r.file, r.readNested(doc)
	}
	if err := r.readFlat(doc); err != nil {
		return nil, err
	}
	if in.Npmrc["install-strategy"] == "linked" {
		r.file.Isolate(in)
	}
	return r.file, nil
}

type reader struct {
	in   lock.Input
	file *lock.File
	// byPlace has links too, as the packages that they lead to.
	byPlace map[string]*graph.Package
}

func (r *reader) readFlat(doc *jsondoc.Value) error {
	packages := doc.Get("packages")
	if packages.Kind() != jsondoc.Object {
		return r.in.Text.Errorf(`"packages" must be an object in a lockfile of version %s, but it is %s`, r.file.Version, packages.Kind())
	}
	entries := packages.Members()
	if err := r.in.CheckCount(len(entries)); err != nil {
		return err
	}
	root := packages.Get("")
	patterns := workspace.PatternsOf(root.Get("workspaces"))
	if err := patterns.Check(r.in.Root); err != nil {
		return err
	}
	isWorkspace := patterns.Matcher()
	bodies := []*jsondoc.Value{root}
	r.add(&graph.Package{
		Place: ".", Source: graph.Workspace, Version: root.Get("version").Str(),
		Name: cmp.Or(root.Get("name").Str(), doc.Get("name").Str(), r.in.Root.Name()),
	})
	for i := range entries {
		switch entry := &entries[i]; {
		case entry.Kind() != jsondoc.Object:
			r.file.Warnf(entry.Span(), "the entry %q is %s, not an object", entry.Key, entry.Kind())
		case entry.Key != "" && !entry.Get("link").IsTrue():
			r.add(flatPackage(entry, isWorkspace))
			bodies = append(bodies, &entry.Value)
		}
	}
	for i := range entries {
		if entry := &entries[i]; entry.Get("link").IsTrue() {
			r.link(entry.Key, r.in.Place(".", entry.Get("resolved").Str()))
		}
	}
	if err := r.in.CheckPlaces(r.file.Packages); err != nil {
		return err
	}
	for i, body := range bodies {
		p := r.file.Packages[i]
		r.file.NotePlatform(p, lock.ListsIn(body.Get))
		if folder, ok := strings.CutPrefix(p.Resolved, "file:"); ok && p.Source == graph.Tarball && !lock.IsArchive(folder) {
			// With --install-links, npm copies a folder.
			p.Source, p.Resolved = graph.Link, "file:"+r.in.Place(".", folder)
		}
		// npm installs no development dependencies for a copy, nor anything for a folder outside the project.
		declared := lock.Declarations(body.Get, lock.StaysInPlace(p) && lock.IsInside(p.Place))
		if !lock.IsInside(p.Place) {
			declared = slices.DeleteFunc(declared, func(d lock.Declared) bool { return lock.Nearest(r.byPlace, p.Place, d.Name) == nil })
		}
		// What comes inside a tarball need have no entry.
		if bundled := body.Get("bundleDependencies"); bundled != nil && !p.IsLocal() {
			p.Install.Bundles = true
			declared = slices.DeleteFunc(declared, func(d lock.Declared) bool {
				return slices.Contains(bundled.Strings(), d.Name) && r.byPlace[p.Place+"/node_modules/"+d.Name] == nil
			})
		}
		r.connect(p, declared)
	}
	m, _ := manifest.In(r.in.Root)
	r.file.Recorded = &lock.Recorded{Workspaces: workspace.PatternsOf(m.Field("workspaces"))}
	return nil
}

func flatPackage(entry *jsondoc.Member, isWorkspace func(place string) bool) *graph.Package {
	p := &graph.Package{
		Place:     entry.Key,
		Name:      entry.Get("name").Str(),
		Version:   entry.Get("version").Str(),
		Resolved:  entry.Get("resolved").Str(),
		Integrity: entry.Get("integrity").Str(),
		Bundled:   entry.Get("inBundle").IsTrue(),
		Optional:  entry.Get("optional").IsTrue() || entry.Get("devOptional").IsTrue(),
		Patch:     entry.Get("patched").Get("path").Str(),
		Install:   graph.Install{Node: entry.Get("engines").Get("node").Str(), HasScript: entry.Get("hasInstallScript").IsTrue()},
	}
	if p.Name == "" {
		p.Name = nameFromPlace(p.Place)
	}
	switch {
	case lock.InNodeModules(p.Place):
		p.Source = sourceOf(p.Resolved, p.Version)
	case isWorkspace(p.Place):
		p.Source = graph.Workspace
	default:
		p.Source = graph.Link
	}
	return p
}

// nameFromPlace is the name that npm leaves out because the folder gives it, a scope's folder included.
func nameFromPlace(place string) string {
	name := lock.NameAt(place)
	if scope := lock.NameAt(strings.TrimSuffix(place, "/"+name)); !lock.InNodeModules(place) && strings.HasPrefix(scope, "@") {
		return scope + "/" + name
	}
	return name
}

func sourceOf(resolved, version string) graph.Source {
	switch {
	case lock.IsGit(resolved):
		return graph.Git
	case strings.HasPrefix(resolved, "file:"), lock.IsURL(resolved) && !strings.Contains(resolved, version):
		return graph.Tarball
	}
	return graph.Registry
}

func (r *reader) add(p *graph.Package) {
	p.ID = p.Place
	r.byPlace[p.Place] = p
	r.file.Packages = append(r.file.Packages, p)
}

func (r *reader) link(place, target string) {
	// npm writes no entry for a folder that was missing when it ran.
	if r.byPlace[target] == nil {
		p := &graph.Package{Place: target, Source: graph.Link}
		r.in.Describe(p, target, lock.NameAt(place))
		r.add(p)
	}
	// A package may depend on a folder inside itself, which npm lists as if it were installed there.
	if p := r.byPlace[target]; lock.InNodeModules(target) && !graph.IsName(lock.NameAt(target)) {
		p.Source = graph.Link
		if !graph.IsName(p.Name) {
			p.Name = lock.NameAt(place)
		}
	}
	r.byPlace[place], r.file.Links[place] = r.byPlace[target], r.byPlace[target]
}

func (r *reader) connect(p *graph.Package, declared []lock.Declared) {
	r.file.Connect(p, declared, func(d *lock.Declared) *graph.Package {
		to := lock.Nearest(r.byPlace, p.Place, d.Name)
		// A tarball's address can look like a registry's; only the range tells them apart.
		if to != nil && to.Source == graph.Registry && lock.IsURL(d.Range) && d.Range == to.Resolved {
			to.Source = graph.Tarball
		}
		return to
	})
}

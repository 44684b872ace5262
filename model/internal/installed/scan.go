// Package installed reads the package graph from a node_modules tree, and holds it against a lockfile's.
package installed

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
)

// Scan reads the root, its workspaces and every package installed for them. A broken manifest
// costs only its package's version and dependencies, and comes back as a warning.
func Scan(root *tree.Node) (g *graph.Graph, warnings []error, err error) {
	patterns, err := workspace.Declared(root)
	if err != nil {
		return nil, nil, err
	}
	s := scanner{root: root, byDir: map[*tree.Node]*graph.Package{}}
	for _, place := range append([]string{"."}, patterns.Find(root)...) {
		s.packageAt(root.At(place)).Source = graph.Workspace
	}
	for len(s.unread) > 0 {
		level := s.unread
		s.unread = nil
		for i, found := range parallel.Map(level, inspect) {
			s.add(level[i].pkg, found)
		}
	}
	if err := Unreadable(root); err != nil {
		s.warnings = []error{err}
	}
	return graph.New(s.packages), s.warnings, nil
}

type scanner struct {
	root     *tree.Node
	byDir    map[*tree.Node]*graph.Package
	packages []*graph.Package
	unread   []placed
	warnings []error
}

func (s *scanner) packageAt(dir *tree.Node) *graph.Package {
	if dir == nil || s.byDir[dir] != nil {
		return s.byDir[dir]
	}
	place := tree.Rel(s.root.Path(), dir.Path())
	p := &graph.Package{ID: place, Place: place, Dir: dir.Path(), Source: graph.Registry}
	if !lock.InNodeModules(place) {
		p.Source = graph.Link
	}
	s.byDir[dir] = p
	s.packages, s.unread = append(s.packages, p), append(s.unread, placed{p, dir})
	return p
}

// placed is a package with its folder.
type placed struct {
	pkg *graph.Package
	dir *tree.Node
}

// inspection is what a package's folder says.
type inspection struct {
	manifest *manifest.Manifest
	declared []lock.Declared
	// dirs has the folder of each declared package, which may be nil, and then those of the others in its node_modules.
	dirs     []*tree.Node
	warnings []error
}

func inspect(p placed) (found inspection) {
	warn := func(err error) {
		if err != nil {
			found.warnings = append(found.warnings, err)
		}
	}
	m, err := manifest.Valid(p.dir)
	warn(err)
	found.manifest, found.declared = m, lock.Declarations(m.Field, p.pkg.Source == graph.Workspace)
	for _, declared := range found.declared {
		dir, err := Visible(p.dir, declared.Name)
		warn(err)
		found.dirs = append(found.dirs, dir)
	}
	// What no manifest asks for is installed all the same, and can be imported.
	if p.pkg.Source != graph.Link {
		modules := p.dir.At("node_modules")
		names, err := Names(modules)
		warn(err)
		for _, name := range names {
			if extra := modules.At(name); extra.At("package.json").IsFile() {
				found.dirs = append(found.dirs, extra)
			}
		}
	}
	return found
}

func (s *scanner) add(p *graph.Package, found inspection) {
	s.warnings = append(s.warnings, found.warnings...)
	p.Name = lock.NameAt(p.Dir)
	if m := found.manifest; m != nil {
		p.Name, p.Version = cmp.Or(m.Name, p.Name), m.Version
	}
	p.Edges = slices.Grow(p.Edges, len(found.declared))
	for i, declared := range found.declared {
		declared.To = s.packageAt(found.dirs[i])
		if to := declared.To; to != nil && to.Source == graph.Registry {
			to.Source = sourceOfRange(declared.Range)
		}
		p.Edges = append(p.Edges, declared.Edge)
	}
	for _, extra := range found.dirs[len(found.declared):] {
		s.packageAt(extra)
	}
}

func sourceOfRange(versions string) graph.Source {
	switch {
	case lock.IsGit(versions):
		return graph.Git
	case lock.IsURL(versions), strings.HasPrefix(versions, "file:"):
		return graph.Tarball
	}
	return graph.Registry
}

// Visible finds the folder that a package's name leads to from dir, or returns nil.
// The error is about the first place on the way that could not be read.
func Visible(dir *tree.Node, name string) (found *tree.Node, first error) {
	if !graph.IsName(name) {
		return nil, nil
	}
	for ; ; dir = dir.Parent() {
		modules, err := dir.Locate("node_modules")
		if err == nil {
			found, err = modules.Locate(name)
		}
		first = cmp.Or(first, err)
		if found.IsDir() {
			return found, first
		}
		if dir == dir.Parent() {
			return nil, first
		}
	}
}

// Unreadable says why a folder's node_modules cannot be listed, if it has one.
func Unreadable(dir *tree.Node) error {
	modules, err := dir.Locate("node_modules")
	if err == nil {
		_, err = modules.Entries()
	}
	return err
}

// Names lists the packages in a node_modules folder, which may be nil.
func Names(modules *tree.Node) ([]string, error) {
	entries, err := modules.Entries()
	var names []string
	for _, entry := range entries {
		switch {
		case entry.Kind == tree.File, strings.HasPrefix(entry.Name, "."):
		case strings.HasPrefix(entry.Name, "@"):
			scoped, scopeErr := Names(modules.At(entry.Name))
			err = cmp.Or(err, scopeErr)
			for _, name := range scoped {
				names = append(names, entry.Name+"/"+name)
			}
		default:
			names = append(names, entry.Name)
		}
	}
	return names, err
}

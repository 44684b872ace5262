// Package graph is a project's packages and the dependencies between them.
package graph

import (
	"cmp"
	"slices"
	"strings"
)

// Source is where a package comes from.
type Source string

// The sources of a package.
const (
	Registry  Source = "registry"
	Workspace Source = "workspace"
	Git       Source = "git"
	Tarball   Source = "tarball"
	Link      Source = "link"
	JSR       Source = "jsr"
	Remote    Source = "remote"
)

// Kind is how a dependency is declared.
type Kind string

// The kinds of dependency.
const (
	Prod     Kind = "prod"
	Dev      Kind = "dev"
	Optional Kind = "optional"
	Peer     Kind = "peer"
)

// Package is one installed instance, so two may share a name and version.
type Package struct {
	// ID is unique in its graph. The root's is ".", and a workspace's is its folder.
	ID string
	// Name is the real name, not an alias. Version has no peer or patch suffix.
	Name, Version string
	Source        Source
	// Place is the folder, relative to the root, that the lockfile gives the package. It is empty if the package manager chooses.
	Place string
	// Dir is the package's real folder in the project's tree. It is empty if the package is not installed.
	Dir string
	// Resolved is the tarball, repository or folder that the lockfile names, if it names one.
	Resolved string
	// Integrity is the tarball's hash, as in Subresource Integrity. Checksum is a hash in the package manager's own form.
	Integrity, Checksum string
	// Patch is set if the package is patched: the patch file relative to the root if that is known, else its hash.
	Patch string
	// Bundled packages come inside the tarball of the package that holds them.
	Bundled bool
	// Optional packages may be left out of an install, as those for other platforms are.
	Optional bool
	// Install is what else the lockfile records.
	Install Install
	// Edges are the dependencies, by name.
	Edges []Edge
	// Dependents are the edges that lead here.
	Dependents []*Edge
	// Index is the package's position in Graph.Packages.
	Index int
}

// Install is what a lockfile records of how a package installs. No format records all of it.
type Install struct {
	// Node is the range in "engines".
	Node string
	// HasScript reports a script that runs on install.
	HasScript bool
	// Bundles reports dependencies that come inside the tarball.
	Bundles bool
	// OS, CPU and Libc are the platforms that the package is for, with spaces between them.
	OS, CPU, Libc string
	// Unpatched is Yarn's checksum of the package before its patches.
	Unpatched string
	// Modules has the hash of each module of a remote package, by its address.
	Modules map[string]string
}

// Edge is one declared dependency.
type Edge struct {
	// Name is what the importer writes, which may be an alias.
	Name string
	Kind Kind
	// Range is what the manifest asks for, if that is known.
	Range string
	// To is nil for a dependency that nothing satisfies, such as an optional peer.
	From, To *Package
}

// Label is "name@version", or as much of it as the package has.
func (p *Package) Label() string {
	if p.Version == "" {
		return p.Name
	}
	return p.Name + "@" + p.Version
}

// IsLocal reports whether the package's files are the project's own, and so are never installed.
func (p *Package) IsLocal() bool { return p.Source == Workspace || p.Source == Link }

// Edge finds a dependency by the name that the importer writes, or returns nil.
func (p *Package) Edge(name string) *Edge {
	if i, ok := slices.BinarySearchFunc(p.Edges, name, func(e Edge, name string) int { return strings.Compare(e.Name, name) }); ok {
		return &p.Edges[i]
	}
	return nil
}

// Graph holds every package of a project. It does not change once made.
type Graph struct {
	// Packages has the root first, then the workspaces, then the rest by name and version.
	Packages []*Package
	byID     map[string]*Package
	byName   map[string][]*Package
}

// New orders the packages and their edges, and links each to its dependents. One package must have the ID ".".
func New(packages []*Package) *Graph {
	slices.SortFunc(packages, func(a, b *Package) int {
		if order := cmp.Or(rank(a)-rank(b), strings.Compare(a.Name, b.Name)); order != 0 {
			return order
		}
		return cmp.Or(CompareVersions(a.Version, b.Version), strings.Compare(a.ID, b.ID))
	})
	g := &Graph{Packages: packages, byID: make(map[string]*Package, len(packages)), byName: map[string][]*Package{}}
	for i, p := range packages {
		p.Index = i
		g.byID[p.ID] = p
		g.byName[p.Name] = append(g.byName[p.Name], p)
		slices.SortStableFunc(p.Edges, func(a, b Edge) int { return strings.Compare(a.Name, b.Name) })
		for j := range p.Edges {
			edge := &p.Edges[j]
			edge.From = p
			if edge.To != nil {
				edge.To.Dependents = append(edge.To.Dependents, edge)
			}
		}
	}
	return g
}

func rank(p *Package) int {
	switch {
	case p.ID == ".":
		return 0
	case p.Source == Workspace:
		return 1
	}
	return 2
}

// Root is the project's own package.
func (g *Graph) Root() *Package { return g.Packages[0] }

// Workspaces are the root and its workspaces.
func (g *Graph) Workspaces() []*Package {
	if end := slices.IndexFunc(g.Packages, func(p *Package) bool { return p.Source != Workspace }); end >= 0 {
		return g.Packages[:end:end]
	}
	return g.Packages
}

// ByID finds a package, or returns nil.
func (g *Graph) ByID(id string) *Package { return g.byID[id] }

// Copies are the packages of one name, oldest first.
func (g *Graph) Copies(name string) []*Package { return g.byName[name] }

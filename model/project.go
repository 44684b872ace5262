// Package model says what a project is: its root, its files, its settings and its package graph.
package model

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/installed"
	"github.com/mapview-app/mapview/model/internal/locked"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/tree"
)

// Project is a JavaScript project at one moment. It never changes, so goroutines share it freely;
// to see a change to its files, use With or open it again.
type Project struct {
	// Name is the root manifest's name, or the folder's.
	Name string
	// Root is the real path of the project's folder in Files.
	Root string
	// Exists is false if there is no manifest or lockfile at or above the folder that was opened. Root is then that folder.
	Exists bool
	// Files is the tree that imports resolve in.
	Files *tree.Index
	// Locked reports that Files shows what the lockfile would install, in place of any real node_modules.
	Locked bool
	Config Config
	// PnP is set for a locked project that Yarn runs with Plug'n'Play.
	PnP *PnP
	// Lockfile is the path of the lockfile that is read, and Manager is whose it is. Both are empty if there is none.
	Lockfile, Manager string
	// Revision is the git revision that the project was opened at, and empty for a working tree.
	Revision string
	// ImportMap is set for a project that is only a page or an import map, and is its path.
	ImportMap string
	// PackageMap is the same for a Node package map.
	PackageMap string
	// IgnoredLockfiles are the names of other lockfiles beside it.
	IgnoredLockfiles []string

	opening  opening
	guard    *guard
	listing  func() listing
	lockfile func() (*reading, error)
	scan     func() (*reading, error)
	bind     func() (*reading, error)
	byDir    func() map[string]*graph.Package
	// localPlaces has the folders of the workspaces and linked packages, relative to the root.
	localPlaces func() map[string]bool
}

// Graph is the lockfile's graph, or the installed one if there is no lockfile.
func (p *Project) Graph() (*graph.Graph, error) {
	read, err := p.bind()
	if err != nil {
		return nil, err
	}
	return read.graph, nil
}

// OutOfRange lists the edges of Graph whose version is outside the range that their dependent declares. It is empty if
// there is no graph. Where there is a lockfile it reads only that, so the packages may have no Dir until Graph is called.
func (p *Project) OutOfRange() []*graph.Edge {
	if g := p.unboundGraph(); g != nil {
		return g.OutOfRange()
	}
	return nil
}

// unboundGraph is Graph, but does not look into node_modules if there is a lockfile. It is nil if there is no graph.
func (p *Project) unboundGraph() *graph.Graph {
	read := p.bind
	if p.lockfile != nil && p.ImportMap == "" {
		read = p.lockfile
	}
	if found, err := read(); err == nil {
		return found.graph
	}
	return nil
}

// IsLocalPackage reports whether a folder is a workspace or a linked package, which the project's own install covers.
func (p *Project) IsLocalPackage(dir string) bool { return p.localPlaces()[tree.Rel(p.Root, dir)] }

// MayDownload reports that a look into a package may wait for the registry.
func (p *Project) MayDownload() bool { return p.Locked && p.opening.Fetch != nil }

// WorkspaceFault says why the list of workspaces cannot be read, as from a pnpm-workspace.yaml that does not parse. It is nil if it can.
func (p *Project) WorkspaceFault() error {
	_, err := workspace.Declared(p.Files.At(p.Root))
	return err
}

func (p *Project) findLocalPlaces() map[string]bool {
	root := p.Files.At(p.Root)
	// A fault in the patterns is reported with the graph.
	patterns, _ := workspace.Declared(root)
	places := map[string]bool{".": true}
	for _, place := range patterns.Find(root) {
		places[place] = true
	}
	if g := p.unboundGraph(); g != nil {
		for _, pkg := range g.Packages {
			if pkg.IsLocal() {
				places[pkg.Place] = true
			}
		}
	}
	return places
}

// Layout is the graph of exactly the packages that are in Files: unlike Graph, it follows node_modules where that
// is out of sync with the lockfile, and has a package for each folder.
func (p *Project) Layout() (*graph.Graph, error) {
	if p.Locked || !p.Exists || p.ImportMap != "" {
		return p.Graph()
	}
	read, err := p.scan()
	if err != nil {
		return nil, err
	}
	return read.graph, nil
}

// PackageAt finds the package of the Layout whose folder is dir, or returns nil.
func (p *Project) PackageAt(dir string) *graph.Package { return p.byDir()[dir] }

func (p *Project) indexByDir() map[string]*graph.Package {
	byDir := map[string]*graph.Package{}
	if g, err := p.Layout(); err == nil {
		for _, pkg := range g.Packages {
			byDir[pkg.Dir] = pkg
		}
	}
	return byDir
}

// InstalledPath is where the package manager would put a file of the locked install, for a pattern that goes by the path.
// It leaves out the peers in a folder's name, and any nesting. Any other path stays as it is.
func (p *Project) InstalledPath(file string) string {
	before, slot, isStored := strings.Cut(file, "/node_modules/"+locked.Store+"/")
	if !isStored || !p.Locked {
		return file
	}
	if read, err := p.lockfile(); err == nil && (read.file.Sharing.Nests || read.file.Sharing.PnP) {
		_, inside, _ := strings.Cut(slot, "/")
		return before + "/" + inside
	}
	store := map[string]string{"pnpm": ".pnpm", "bun": ".bun", "deno": ".deno"}[p.Manager]
	return before + "/node_modules/" + cmp.Or(store, ".store") + "/" + slot
}

// FixesLayout reports whether the lockfile says where each package is installed, as npm's and Bun's do.
func (p *Project) FixesLayout() bool {
	read, err := p.bind()
	return err == nil && read.file != nil && read.file.FixesLayout
}

// Warnings are the faults that cost only a part of the graph, such as one broken manifest.
func (p *Project) Warnings() []error {
	if read, err := p.bind(); err == nil {
		return read.warnings
	}
	return nil
}

// Drift has a sentence for each place where node_modules is out of sync with the lockfile.
func (p *Project) Drift() []string {
	if read, err := p.bind(); err == nil {
		return read.drift
	}
	return nil
}

// InstalledIn lists the packages in a folder's node_modules, as far as that can be read.
func InstalledIn(dir *tree.Node) []string {
	if modules := dir.At("node_modules"); modules.IsDir() {
		return slices.Clone(namesIn.Of(modules))
	}
	return nil
}

var namesIn = tree.NewFact(func(modules *tree.Node) []string {
	names, _ := installed.Names(modules)
	return names
})

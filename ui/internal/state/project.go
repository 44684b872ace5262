package state

import (
	"cmp"
	"context"
	"errors"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	loading "github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/watch"
)

// Project is a project with all that the views need at once. It never changes, so background work may read it.
type Project struct {
	*model.Project
	Origin   Origin
	Resolver *resolve.Resolver
	Loader   *loading.Loader
	// Graph is nil if GraphErr is set. Imports can be traced without it.
	Graph    *graph.Graph
	GraphErr error
	// Sources are the project's own scripts and components, relative to its root.
	Sources []string
	// StyleSheets and NamingFiles are the others that can name a file: the latter are configurations and manifests.
	StyleSheets, NamingFiles []string
	// Refs and Commits are the revisions to offer. If git could not list them, GitErr says why.
	Refs, Commits []git.Revision
	GitErr        error
	// Downloads is nil until the user allows them.
	Downloads *model.Downloads
	// Faults are what could not be read, or is out of step.
	Faults []error
	// Reloaded reports that this is a newer reading of the project before it, so that views keep their place.
	Reloaded bool

	targets watch.Targets
	// recent is the path of this system that opens it again, and is empty for the demo.
	recent string
}

func load(ctx context.Context, origin Origin, downloads *model.Downloads, progress func(stage string)) (*Project, Load) {
	opened, err := origin.open(downloads)
	if err != nil {
		return nil, Load{Origin: origin, Err: err}
	}
	p := &Project{Project: opened, Origin: origin, Downloads: downloads}
	p.Resolver, err = resolve.New(opened)
	if err != nil {
		return nil, Load{Origin: origin, Err: err}
	}
	p.Loader = loading.New(p.Resolver)
	progress("Reading the packages")
	p.Graph, p.GraphErr = opened.Graph()
	if !opened.Exists {
		return nil, Load{Origin: origin, Err: p.GraphErr, NoProject: true, Inner: opened.Nested()}
	}
	if ctx.Err() != nil {
		return nil, Load{Origin: origin, Err: ctx.Err()}
	}
	if origin.Tree == tree.Disk() {
		p.recent = tree.ToOS(p.reopenPath())
	}
	p.Refs, p.Commits, p.GitErr = origin.revisions(opened.Root)
	progress("Listing the source files")
	p.listSources()
	p.targets = p.findTargets()
	return p, Load{Origin: origin}
}

// listSources also collects the faults, of which those of the listing are the last to be known.
func (p *Project) listSources() {
	var err error
	p.Sources, err = p.Project.Sources()
	p.StyleSheets, p.NamingFiles = p.Project.StyleSheets(), p.Resolver.NamingFiles(trace.Query{Profile: profile.Auto})
	p.Faults = slices.DeleteFunc(append([]error{p.GraphErr, err}, p.Warnings()...), func(err error) bool { return err == nil })
	for _, sentence := range p.Drift() {
		p.Faults = append(p.Faults, errors.New(sentence))
	}
}

// Importers are all the files from which a trace can start, but for pages.
func (p *Project) Importers() []string { return slices.Concat(p.Sources, p.StyleSheets, p.NamingFiles) }

func (p *Project) findTargets() watch.Targets {
	return p.Origin.targets(p).With(p.Origin.suspects(p.Faults...))
}

// Committed is the project's last commit, or nil. It runs git, so it belongs in the background.
func (p *Project) Committed() tree.Tree {
	if p.Origin.Tree != tree.Disk() {
		return nil
	}
	committed, err := git.At(p.Root, "HEAD")
	if err != nil {
		return nil
	}
	return committed
}

// FolderInRepository is a project's folder as GitHub's annotations need it. It runs git, so it belongs in the background.
func FolderInRepository(p *model.Project) string {
	repository, err := git.Open(p.Root)
	if err != nil {
		return "."
	}
	return tree.Rel(repository.Root, p.Root)
}

// WorkspaceOf is the innermost workspace that holds a file, which is relative to the root. The project must have a graph.
func (p *Project) WorkspaceOf(file string) *graph.Package {
	for dir := path.Dir(file); dir != path.Dir(dir); dir = path.Dir(dir) {
		if found := p.Graph.ByID(dir); found != nil && found.Source == graph.Workspace {
			return found
		}
	}
	return p.Graph.Root()
}

// Duplicates are the names that have several copies: first by the versions that the workspaces get, then by all the versions.
func (p *Project) Duplicates() (names []string) {
	if p.Graph == nil {
		return nil
	}
	weights := map[string][2]int{}
	for _, pkg := range p.Graph.Packages {
		copies := p.Graph.Copies(pkg.Name)
		if pkg.Name == "" || len(copies) < 2 || pkg != copies[0] {
			continue
		}
		own, all := map[string]bool{}, map[string]bool{}
		for _, one := range copies {
			if all[one.Version] = true; slices.ContainsFunc(one.Dependents, func(e *graph.Edge) bool { return e.From.IsLocal() && e.Kind != graph.Dev }) {
				own[one.Version] = true
			}
		}
		names, weights[pkg.Name] = append(names, pkg.Name), [2]int{len(own), len(all)}
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Or(weights[b][0]-weights[a][0], weights[b][1]-weights[a][1]) })
	return names
}

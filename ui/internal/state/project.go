package state

import (
	"context"
	"errors"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	loading "github.com/mapview-app/mapview/resolve/load"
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
	// Sources are the project's own files that can import, relative to its root.
	Sources []string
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
		return nil, Load{Origin: origin, Err: p.GraphErr, NoProject: true}
	}
	if ctx.Err() != nil {
		return nil, Load{Origin: origin, Err: ctx.Err()}
	}
	if origin.Tree == tree.Disk() {
		p.recent = tree.ToOS(p.reopenPath())
	}
	p.Refs, p.Commits, p.GitErr = origin.revisions(opened.Root)
	progress("Listing the source files")
	p.Sources, err = opened.Sources()
	p.Faults = slices.DeleteFunc(append([]error{p.GraphErr, err}, opened.Warnings()...), func(err error) bool { return err == nil })
	p.targets = origin.targets(p).With(origin.suspects(p.Faults...))
	for _, sentence := range opened.Drift() {
		p.Faults = append(p.Faults, errors.New(sentence))
	}
	return p, Load{Origin: origin}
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

package state

import (
	"context"
	"errors"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve"
)

// Origin is where a project is loaded from.
type Origin struct {
	model.Folder
	// Revision, if set, is the git revision to show in place of the folder's own files.
	Revision string
	// Fetch allows downloads. The user is asked first.
	Fetch bool
	// Earlier is the path of an older version to compare it with, if one comes with it.
	Earlier string
	// Example is an import to show first, if one comes with it.
	Example Place
	// Start is the place to open on, if it has a View.
	Start Place
	Maps  Maps
}

// Maps are what --import-map, --base-url and --package-map say, with absolute paths.
type Maps struct{ ImportMap, BaseURL, PackageMap string }

// Demo is the origin of the demo.
func Demo() Origin {
	now, before := model.Demo()
	return Origin{Folder: now, Earlier: path.Join("..", path.Base(before.Path)), Example: Place{View: Trace, Specifier: "lumen-dom/server", From: "src/render.js"}}
}

// Project is a project with all that the views need at once. It never changes, so background work may read it.
type Project struct {
	*model.Project
	Origin   Origin
	Resolver *resolve.Resolver
	// Graph is nil if GraphErr is set. Imports can be traced without it.
	Graph    *graph.Graph
	GraphErr error
	// Sources are the project's own files that can import, relative to its root.
	Sources []string
	// Refs and Commits are the revisions to offer. There are none outside a git repository.
	Refs, Commits []git.Revision
	// Downloads is nil until the user allows them.
	Downloads *model.Downloads
	// Faults are what could not be read, or is out of step.
	Faults []error
	// Reloaded reports that this is a newer reading of the project before it, so that views keep their place.
	Reloaded bool
}

// Load is the newest attempt to open a project.
type Load struct {
	Origin Origin
	// Stage says what is being done, and is empty once the attempt is over.
	Stage string
	Err   error
	// NoProject reports that the error is only that the folder holds no project.
	NoProject bool
}

// Open loads a project in the background and swaps it in.
func (s *State) Open(origin Origin) {
	s.setLoad(Load{Origin: origin, Stage: "Finding the project"})
	given, downloads := s.given, s.downloads(origin)
	s.loading.Run(func(ctx context.Context) func() {
		project, outcome := load(origin, downloads, func(stage string) {
			s.loading.Post(ctx, func() { s.setLoad(Load{Origin: origin, Stage: stage}) })
		})
		if outcome.NoProject && origin.Start.View == Diff {
			// Two files can be compared outside any project.
			return func() {
				s.Place, origin.Start = origin.Start, Place{}
				s.setLoad(Load{Origin: origin})
			}
		}
		if outcome.Err != nil {
			return func() { s.setLoad(outcome) }
		}
		rules, err := project.rules(given)
		if outcome.Err = err; err != nil {
			return func() { s.setLoad(outcome) }
		}
		return func() { s.swap(project, rules, outcome) }
	})
}

// Reload reads the last project that was asked for afresh.
func (s *State) Reload() {
	if s.Load.Origin.Tree != nil {
		s.Open(s.Load.Origin)
	}
}

// Abandon gives up a load that has failed or is under way, and returns to the project before it.
func (s *State) Abandon() {
	s.loading.Cancel()
	var before Load
	if s.Project != nil {
		before.Origin = s.Project.Origin
	}
	s.setLoad(before)
}

func (s *State) setLoad(load Load) {
	s.Load = load
	s.LoadChanged.emit()
}

func (s *State) swap(project *Project, rules Rules, outcome Load) {
	project.Reloaded = s.Project != nil && s.Project.Root == project.Root && s.Project.ImportMap == project.ImportMap
	// What the user picked survives a reload, unless the project's own settings are what changed.
	if !project.Reloaded || !rules.same(s.initial) {
		s.Rules = rules
	}
	s.Rules.maps = rules.maps
	if !project.Reloaded {
		s.Place, s.behind, s.ahead = Place{View: s.Place.View}, nil, nil
	}
	s.going.Cancel()
	s.Project, s.initial = project, rules
	s.ProjectChanged.emit()
	if start := project.Origin.Start; !project.Reloaded && start.View != "" {
		s.Place = project.shortened(start)
	}
	s.setLoad(outcome)
}

func load(origin Origin, downloads *model.Downloads, progress func(stage string)) (*Project, Load) {
	opened, err := origin.open(downloads)
	if err != nil {
		return nil, Load{Origin: origin, Err: err}
	}
	p := &Project{Project: opened, Origin: origin, Downloads: downloads}
	if p.Resolver, err = resolve.New(opened); err != nil {
		return nil, Load{Origin: origin, Err: err}
	}
	progress("Reading the packages")
	if p.Graph, p.GraphErr = opened.Graph(); !opened.Exists {
		return nil, Load{Origin: origin, Err: p.GraphErr, NoProject: true}
	}
	p.Refs, p.Commits = origin.revisions(opened.Root)
	progress("Listing the source files")
	p.Sources, err = opened.Sources()
	p.Faults = slices.DeleteFunc(append([]error{p.GraphErr, err}, opened.Warnings()...), func(err error) bool { return err == nil })
	for _, sentence := range opened.Drift() {
		p.Faults = append(p.Faults, errors.New(sentence))
	}
	return p, Load{Origin: origin}
}

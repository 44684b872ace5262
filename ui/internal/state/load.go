package state

import (
	"context"
	"time"

	"github.com/mapview-app/mapview/ui/internal/prefs"
	"github.com/mapview-app/mapview/ui/internal/watch"
)

// Load is the newest attempt to open a project.
type Load struct {
	Origin Origin
	// Stage says what is being done, and is empty once the attempt is over.
	Stage string
	Err   error
	// NoProject reports that the error is only that the folder holds no project.
	NoProject bool
	// Inner has the projects in its subfolders, relative to it.
	Inner []string
	// Background reports that the open project is being read again, and stays in use meanwhile.
	Background bool
}

// Open loads a project in the background and swaps it in.
func (s *State) Open(origin Origin) { s.open(origin, false) }

// SetRevision shows the project as it was at a revision, or as it is if that is empty.
func (s *State) SetRevision(revision string) {
	origin := s.Project.Origin
	origin.Revision = revision
	s.Open(origin)
}

// Reload reads the last project that was asked for afresh.
func (s *State) Reload() {
	if last := s.Load; last.Origin.Tree != nil {
		s.open(last.Origin, last.Background || s.Project != nil && last.Stage == "" && last.Err == nil)
	}
}

func (s *State) open(origin Origin, background bool) {
	given, downloads, started := s.given, s.downloads(origin), watch.Targets{Read: time.Now()}
	reach := func(stage string) { s.setLoad(Load{Origin: origin, Stage: stage, Background: background}) }
	reach("Finding the project")
	s.loading.Run(func(ctx context.Context) func() {
		project, outcome := load(ctx, origin, downloads, func(stage string) { s.loading.Post(ctx, func() { reach(stage) }) })
		var rules Rules
		if outcome.Err == nil {
			rules, outcome.Err = project.rules(given)
		}
		if outcome.Err == nil {
			project.targets = started.With(project.targets)
			return func() { s.swap(project, rules) }
		}
		targets := started.With(origin.targets(project)).With(origin.suspects(outcome.Err))
		return func() { s.fail(outcome, targets) }
	})
}

// fail goes on watching, so that the project opens once its fault is mended.
func (s *State) fail(outcome Load, targets watch.Targets) {
	if start := outcome.Origin.Start; outcome.NoProject && start.View == Diff || start.View == Learn {
		// Two files can be compared outside any project, and a lesson brings its own.
		outcome.Origin.Start = Place{}
		s.Place, outcome = start, Load{Origin: outcome.Origin}
	}
	if s.Project != nil && s.Project.Origin == outcome.Origin {
		targets, s.Outdated = targets.With(s.Project.targets), outcome.Err
	}
	s.watch(targets)
	s.setLoad(outcome)
}

// Abandon gives up a load that has failed or is under way, and returns to the project before it.
func (s *State) Abandon() {
	s.loading.Cancel()
	s.endDownloads()
	if s.Project == nil {
		s.watch(watch.Targets{})
		s.setLoad(Load{})
		return
	}
	if s.Project.Origin != s.Load.Origin {
		s.watch(s.Project.targets)
	}
	wasBackground := s.Load.Background
	// The attempt ended the project's own downloads, and only a new reading brings them back.
	s.setLoad(Load{Origin: s.Project.Origin})
	if s.Project.Origin.Fetch && !wasBackground {
		s.Reload()
	}
}

func (s *State) setLoad(load Load) {
	s.Load = load
	s.LoadChanged.emit()
}

func (s *State) swap(project *Project, rules Rules) {
	project.Reloaded = s.Project != nil && s.Project.Root == project.Root && s.Project.ImportMap == project.ImportMap
	// What the user picked survives a reload, unless the project's own settings are what changed.
	if !project.Reloaded || !rules.same(s.initial) {
		s.Rules, s.loan = rules, nil
	}
	s.Rules.maps = rules.maps
	if !project.Reloaded {
		s.Place, s.behind, s.ahead, s.applied = Place{View: s.Place.View}, nil, nil, nil
	}
	s.going.Cancel()
	// The start is for this once, and no reload returns to it.
	start := project.Origin.Start
	project.Origin.Start = Place{}
	s.Project, s.initial, s.Outdated, s.saved = project, rules, nil, nil
	s.ProjectChanged.emit()
	if start.View != "" {
		s.Place = project.shortened(start)
	}
	if !project.Reloaded && project.recent != "" {
		s.Prefer(func(v *prefs.Values) { v.Remember(project.recent) })
	}
	s.watch(project.targets)
	s.setLoad(Load{Origin: project.Origin})
}

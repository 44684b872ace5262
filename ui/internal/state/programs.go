package state

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
)

// reloadPause lets the view in front answer first after a save, since the programs' files are all the project's.
const reloadPause = 250 * time.Millisecond

func (s *State) findPrograms() {
	project, pause := s.Project, reloadPause
	if !project.Reloaded {
		s.Programs, pause = nil, 0
	}
	s.findingPrograms.Run(func(ctx context.Context) func() {
		if !job.Pause(ctx, pause) {
			return nil
		}
		var programs trace.Programs
		if project.ImportMap == "" {
			// What could not be listed is among the project's Faults.
			programs, _ = project.Resolver.Programs()
		}
		return func() {
			s.Programs = &programs
			s.ProgramsChanged.emit()
		}
	})
}

// KnownPrograms is empty until the programs have been found.
func (s *State) KnownPrograms() []trace.Program {
	if s.Programs == nil {
		return nil
	}
	return s.Programs.List
}

// ProgramsAndTooling also has the dependencies' commands and the readers of configurations.
func (s *State) ProgramsAndTooling() []trace.Program {
	if s.Programs == nil {
		return nil
	}
	return slices.Concat(s.Programs.List, s.Programs.Tooling)
}

// Referrers are the files to offer: those that can import, and the pages at which a program starts.
func (s *State) Referrers() []string {
	var pages []string
	for _, program := range s.KnownPrograms() {
		for _, entry := range program.Entries {
			if script.IsPage(entry) {
				pages = append(pages, entry)
			}
		}
	}
	slices.Sort(pages)
	return slices.Concat(s.Project.Importers(), slices.Compact(pages))
}

// GoInProgram is Go with a program's rules, or with each file's own if it has no name. The conditions stay.
func (s *State) GoInProgram(name string, place Place) {
	place.Profile, place.Program, place.Conditions = profile.Auto, name, strings.Join(s.Chosen().Conditions, ",")
	s.Go(place)
}

// InProgram turns a query in a load that auto made, which names only a profile, back into one for a program.
// It stays as it is if that would change its profile.
func (p *Project) InProgram(name string, q trace.Query) trace.Query {
	asked := q
	asked.Profile, asked.Program = profile.Auto, name
	if choice, err := p.Resolver.Choose(asked); err == nil && choice.Profile == q.Profile {
		return asked
	}
	return q
}

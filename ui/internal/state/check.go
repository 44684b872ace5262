package state

import (
	"context"
	"reflect"
	"slices"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

type finishedCheck struct {
	resolver *resolve.Resolver
	options  check.Options
	report   *check.Report
}

// CheckOptions ask for a whole check under some profiles, or with none under each file's own program.
func (r Rules) CheckOptions(profiles []string) check.Options {
	r.Profile, r.Program = "", ""
	return check.Options{Profiles: profiles, Query: r.Query(Place{}), Load: true, Nested: true}
}

// NamedProfiles has the profile, unless that is auto.
func (r Rules) NamedProfiles() []string {
	if r.Profile == profile.Auto {
		return nil
	}
	return []string{r.Profile}
}

// Check keeps its last report, which views that ask the same then share. Unlike the other methods, it belongs in the background.
func (s *State) Check(ctx context.Context, project *Project, options check.Options) (*check.Report, error) {
	if last := s.lastCheck.Load(); last != nil && last.resolver == project.Resolver && reflect.DeepEqual(last.options, options) {
		return last.report, nil
	}
	report, err := check.Run(ctx, project.Resolver, options)
	if err == nil && options.Load {
		s.lastCheck.Store(&finishedCheck{project.Resolver, options, report})
	}
	return report, err
}

// AsChecked is InProgram for a query in a check's load, unless the check named its profiles.
func (p *Project) AsChecked(q trace.Query, options check.Options) trace.Query {
	if len(options.Profiles) > 0 {
		return q
	}
	return p.InProgram(options.Query.Program, q)
}

// PlaceOf is the trace of what a check has found, or the first copy of its package. It is zero if there is neither.
func (p *Project) PlaceOf(f *check.Finding, options check.Options) (place Place) {
	switch q, g := f.Query, p.Graph; {
	// A cycle fails only from the file at which its program starts.
	case f.Load != nil && f.Load.Cycle != nil && f.Project == "":
		first := slices.Concat(f.Load.Chain, f.Load.Cycle.Imports)[0].Query
		first.Specifier, first.Mode, first.Written = "", "", ""
		place = Tracing(p.Root, p.AsChecked(first, options))
		place.Load = true
	case q.Profile != "":
		if f.Load != nil {
			q = p.AsChecked(q, options)
		}
		place = Tracing(p.Root, q)
		place.Load = f.Load != nil
		if !f.At.IsZero() && !place.Load {
			place.Line = f.At.Line()
		}
		if q.Written != "" && !place.Load {
			place.Mode = ""
		}
	case g != nil && f.Package != "" && len(g.Copies(f.Package)) > 0:
		place = Place{View: Graph, Package: g.Copies(f.Package)[0].ID}
	}
	return place
}

// GoToFinding goes to a finding's place, in the nested project that has it if one does. It reports whether there is such a place.
func (s *State) GoToFinding(f *check.Finding, options check.Options) bool {
	place := s.Project.PlaceOf(f, options)
	switch {
	case f.Project != "" && place.View == Trace:
		place.From, place.Program = f.Query.From, ""
		s.OpenNested(f.Project, place)
	case f.Project != "":
		s.OpenNested(f.Project, Place{View: Check})
	case place.View != "":
		s.Go(place)
	default:
		return false
	}
	return true
}

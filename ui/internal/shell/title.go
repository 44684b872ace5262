package shell

import (
	"context"
	"path"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// followTitle keeps the place in the window's title, which tells one window from another in a task switcher.
func followTitle(s *state.State) {
	naming := job.New(s.Dispatch)
	update := func() {
		if project, place, rules := s.Project, s.Place, s.Rules; project != nil {
			naming.Run(func(context.Context) func() {
				title := source.Printable(describe(project, place, rules) + " — " + project.Name + " — mapview")
				return func() { s.Window.SetTitle(title) }
			})
		}
	}
	for _, signal := range []*state.Signal{&s.HistoryChanged, &s.LoadChanged, &s.RulesChanged} {
		signal.Listen(update)
	}
}

func describe(project *state.Project, place state.Place, rules state.Rules) string {
	if place.View == state.Trace && place.Specifier != "" {
		return place.Specifier + destination(project.Resolver.Trace(rules.Query(place)))
	}
	if project.Graph != nil && place.Package != "" {
		if pkg := project.Graph.ByID(place.Package); pkg != nil {
			return pkg.Label()
		}
	}
	return string(place.View)
}

func destination(t *trace.Trace) string {
	if t.Failure != nil || t.Path == "" {
		return ""
	}
	return " → " + path.Base(t.Path)
}

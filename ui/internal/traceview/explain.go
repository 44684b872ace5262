package traceview

import (
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/explain"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// explain traces the import behind a pasted error. Any other text stays in the field, as a specifier.
func (v *View) explain(text string) {
	project := v.state.Project
	if project == nil || len(strings.Fields(text)) < 3 {
		return
	}
	options := explain.Options{Query: v.state.Chosen().WithoutProgram().Query(state.Place{})}
	// The error's own tool counts, whichever profile is in force.
	options.Query.Profile, options.Query.From = "", ""
	v.explaining.Run(func(ctx context.Context) func() {
		options.Committed = project.Committed()
		report, err := explain.Log(ctx, project.Resolver, strings.NewReader(text), options)
		_, written := resolve.PastedImport(text)
		if err != nil || len(report.Errors) == 0 && (report.Leads == nil || written != "") {
			return func() {
				if written == "" {
					v.state.Tell("mapview does not recognise an error in the pasted text")
				}
			}
		}
		return func() {
			v.explained = report
			v.pasted = slices.DeleteFunc(slices.Clone(report.Errors), func(e explain.Error) bool { return e.Trace == nil })
			if len(v.pasted) > 0 {
				v.openError(v.pasted[0])
				return
			}
			v.ask(state.Place{})
			v.untraced = text
			v.deck.Raise(v.loads.Container)
			v.loads.ShowExplanation(project, report)
		}
	})
}

func (v *View) openError(e explain.Error) {
	v.state.Go(state.Tracing(v.state.Project.Root, e.Trace.Asked()))
}

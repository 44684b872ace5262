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
		if err != nil || len(report.Errors) == 0 {
			return func() {
				if _, written := resolve.PastedImport(text); written == "" {
					v.state.Tell("The pasted text has no import error that mapview knows")
				}
			}
		}
		return func() {
			first := report.Errors[0]
			v.explained = report
			v.pasted = slices.DeleteFunc(slices.Clone(report.Errors), func(e explain.Error) bool { return e.Trace == nil })
			if len(v.pasted) > 0 {
				v.openError(v.pasted[0])
				return
			}
			v.ask(state.Place{})
			if first.Load.Fails() {
				first.Differences = []string{first.Load.Failures[0].Message}
			}
			v.state.Tell(strings.Join(append([]string{first.Verdict()}, first.Differences...), ". "))
		}
	})
}

func (v *View) openError(e explain.Error) {
	v.state.Go(state.Tracing(v.state.Project.Root, e.Trace.Asked()))
}

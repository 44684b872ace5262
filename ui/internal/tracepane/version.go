package tracepane

import (
	"context"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// versionSearch looks, on a click, for a version of a dependency under which a failing import works.
type versionSearch struct {
	d       *Debugger
	running *job.Latest
	// asked is the import that was searched for in a project, and answer is the row for that.
	asked   trace.Query
	project *state.Project
	answer  kit.Row
}

// rows is empty unless the import on show fails, and another version could mend it.
func (v *versionSearch) rows() []kit.Row {
	e, project := v.d.shown, v.d.state.Project
	fails := e.Failure != nil && !e.Failure.IsOpen() || e.Load.Fails()
	switch {
	case !fails || project == nil || !diffview.HasOtherVersions(project.Project, e.Query):
		return nil
	case v.project == project && sameImport(v.asked, e.Query):
		return []kit.Row{v.answer}
	}
	name, _ := manifest.SplitSpecifier(e.Query.Specifier)
	row := versionRow(kit.Text("Another version of "), kit.Code(name), kit.Text(" may work"))
	if !project.Origin.Fetch {
		return []kit.Row{linked(row, "Allow downloads to find one…", v.d.state.AskToFetch)}
	}
	return []kit.Row{linked(row, "Find one", func() { v.search(project, e.Query, name) })}
}

func versionRow(words ...kit.Span) kit.Row { return labelled(kit.Muted("Version"), words...) }

func (v *versionSearch) search(project *state.Project, q trace.Query, name string) {
	s := v.d.state
	v.asked, v.project, v.answer = q, project, versionRow(kit.Muted("Trying other versions of "+name+"…"))
	v.d.showAlso()
	options := diffview.Options{Query: s.Rules.WithoutProgram().Query(state.Place{})}
	v.running.Run(func(ctx context.Context) func() {
		version, err := diffview.WorkingVersion(ctx, project.Project, q, options)
		return func() {
			switch {
			case err != nil:
				v.answer = versionRow(kit.Text(tree.ShortError(project.Root, err)).In(look.Warn))
			case version == "":
				v.answer = versionRow(kit.Text("No version of " + name + " was found in which this import works and no other breaks"))
			default:
				found := versionRow(kit.Code(version).In(look.Good), kit.Text(" is the newest in which this import works and no other breaks"))
				v.answer = linked(found, "Try it", func() { s.Go(state.Place{View: state.Diff, Try: version}) })
			}
			v.d.showAlso()
		}
	})
}

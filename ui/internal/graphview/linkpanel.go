package graphview

import (
	"cmp"
	"context"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// linkPanel lists the imports behind the selected line, or those that a program's picture stops at.
type linkPanel struct {
	*fyne.Container
	state       *state.State
	title, list *kit.List
	finding     *job.Latest
}

func newLinkPanel(s *state.State) *linkPanel {
	p := &linkPanel{state: s, title: kit.NewParagraph(), list: kit.NewList(), finding: job.New(s.Dispatch)}
	p.Container = kit.Column(kit.Band(kit.NewFill(look.Page), kit.Pad(6, 0, p.title)), p.list)
	return p
}

func (p *linkPanel) show(link *diagram.Link, b bundle) {
	if link == nil {
		p.finding.Cancel()
		return
	}
	heading := kit.Line(kit.Headline(graphcanvas.NameOf(link.From) + " → " + graphcanvas.NameOf(link.To)))
	p.title.SetRows([]kit.Row{heading, kit.Line(kit.Muted("Finding the imports…"))})
	p.list.Wrap = false
	p.list.SetRows(nil)
	p.Refresh()
	project := p.state.Project
	p.finding.Run(func(ctx context.Context) func() {
		finder, count := newImportFinder(project, b.program), 0
		var rows []kit.Row
		for _, edge := range link.Edges {
			imports, err := finder.behind(ctx, edge)
			count, rows = count+len(imports), append(rows, p.edgeRows(project, b, edge, imports, err)...)
		}
		return func() {
			p.title.SetRows([]kit.Row{heading, kit.Line(kit.Muted(linkSummary(link, b, count)))})
			p.list.SetRows(rows)
			p.Refresh()
		}
	})
}

func (p *linkPanel) showUnfollowed(b bundle) {
	p.finding.Cancel()
	p.title.SetRows([]kit.Row{
		kit.Line(kit.Headline(source.Count(len(b.program.Unfollowed), "import") + " could not be followed")),
		kit.Line(kit.Muted("So " + b.name + " may load more than is drawn.")),
	})
	var rows []kit.Row
	for _, problem := range b.program.Unfollowed {
		if at := problem.At; !at.IsZero() {
			row := kit.Line(kit.Code(report.Place(b.project.Root, at)).In(look.Accent))
			row.Open = func() {
				p.state.Go(state.Place{View: state.Trace, From: tree.Short(b.project.Root, at.File.Path), Line: at.Line()})
			}
			rows = append(rows, row)
		}
		rows = append(rows, kit.Line(kit.Text(cmp.Or(problem.Verdict.Reason, problem.Message))))
	}
	p.list.Wrap = true
	p.list.SetRows(rows)
	p.Refresh()
}

func linkSummary(link *diagram.Link, b bundle, imports int) string {
	summary := source.Count(imports, "import") + " found"
	if b.program != nil {
		summary += " in " + b.name
	}
	isDirect := map[*graph.Package]bool{}
	for _, p := range link.From.Packages() {
		isDirect[p] = true
	}
	for _, edge := range link.Edges {
		if !isDirect[edge.From] {
			return summary + ", counting the packages that " + link.From.Package.Name + " brings."
		}
	}
	return summary + "."
}

func (p *linkPanel) edgeRows(project *state.Project, b bundle, edge *graph.Edge, imports []written, err error) []kit.Row {
	rows := []kit.Row{kit.Heading(workspaceName(edge.From)+" → "+workspaceName(edge.To), strconv.Itoa(len(imports)))}
	if b.program == nil {
		rows = append(rows, kit.Line(kit.Muted("Declared as "), kit.Code(edgeRemark(edge)).In(look.Muted)))
	}
	for _, in := range imports {
		rows = append(rows, p.importRow(project, b.program != nil, in))
	}
	switch {
	case project.Locked && !edge.From.IsLocal() && err != nil && project.Downloads == nil:
		rows = append(rows, kit.Row{Cells: []kit.Cell{
			kit.Flex(kit.Text("? Unknown, since it is not installed.").In(look.Warn)), kit.Link("Download…", p.state.AskToFetch),
		}})
	case err != nil:
		rows = append(rows, kit.Line(kit.Text("? "+tree.ShortError(project.Root, err)).In(look.Warn)))
	case len(imports) == 0:
		rows = append(rows, kit.Line(kit.Muted("None of its files is known to import it.")))
	}
	return rows
}

// importRow names the file within its package, since the heading above has said which that is.
func (p *linkPanel) importRow(project *state.Project, isInProgram bool, in written) kit.Row {
	file := tree.Short(project.Root, in.query.From)
	shown := file
	if tree.InNodeModules(in.query.From) {
		_, shown = project.Resolver.Owner(in.query.From)
	}
	specifier := kit.Flex(kit.Code(" " + strconv.QuoteToGraphic(in.query.Specifier)))
	cells := []kit.Cell{kit.Name(1.4, kit.Code(shown+":"+strconv.Itoa(in.line)).In(look.Accent)), specifier}
	if in.timing != trace.Eager {
		cells = append(cells, kit.Aside(kit.Strong(string(in.timing))))
	}
	return kit.Row{Cells: cells, Paths: []string{file}, Open: func() {
		if isInProgram {
			p.state.Go(state.Tracing(project.Root, project.InProgram(p.state.Rules.Program, in.query)))
		} else {
			p.state.Go(state.Place{View: state.Trace, Specifier: in.query.Specifier, From: file, Written: in.query.Written})
		}
	}}
}

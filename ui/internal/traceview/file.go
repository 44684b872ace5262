package traceview

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
)

// filePanel shows a referrer's source with each import marked by its verdict, why the file is loaded, and the selected import's trace.
type filePanel struct {
	*fyne.Container
	state              *state.State
	source             *sourcepane.Pane
	trace              *tracepane.Pane
	about, links, uses *kit.List
	split              *fyne.Container
	file               tracedFile
	showLoad           func()
	tracing, finding   *job.Latest
}

func newFilePanel(s *state.State, showLoad func()) *filePanel {
	p := &filePanel{
		state: s, source: sourcepane.New(), trace: tracepane.NewSide(s.Go), showLoad: showLoad,
		about: kit.NewParagraph(kit.Line()), links: kit.NewParagraph(kit.Line()), uses: kit.NewList(),
		tracing: job.New(s.Dispatch), finding: job.New(s.Dispatch),
	}
	p.source.OnOpen, p.trace.Source.OnOpen, p.uses.Wrap = s.OpenInEditor, s.OpenInEditor, true
	left := container.New(layout.NewGridLayoutWithRows(2), p.source.Container, kit.Column(kit.NewFill(look.Line), p.uses))
	p.split = kit.Split(0.56, left, kit.Titled(p.links, p.trace.Container))
	p.Container = kit.Column(kit.Band(kit.NewFill(look.Page), kit.Pad(4, 0, p.about)), p.split)
	s.ProgramsChanged.Listen(p.describe)
	return p
}

func (p *filePanel) cancel() {
	p.tracing.Cancel()
	p.finding.Cancel()
}

func (p *filePanel) show(file tracedFile) {
	isSameFile := p.file.path == file.path
	p.file = file
	p.describe()
	kit.ShowSide(p.split, len(file.imports) > 0)
	if file.err != nil {
		p.state.Tell("Its imports are unknown: " + tree.ShortError(p.state.Project.Root, file.err))
	}
	if len(file.imports) == 0 {
		p.source.Annotate(p.state.Project.Root, file.start, []sourcepane.Note{})
	} else {
		p.mark(file.first)
		p.showTrace(file.firstTrace)
	}
	if !isSameFile {
		p.uses.SetRows([]kit.Row{kit.Heading(whyTitle, "following the programs…")})
	}
	p.findUses()
}

func (p *filePanel) describe() {
	const labelWidth = 64
	rows := p.file.answerer.Rows(labelWidth, p.state.KnownPrograms())
	if len(rows) > 0 {
		rows[0].Cells, rows[0].Open = append(rows[0].Cells, kit.Aside(kit.Strong("What it loads").In(look.Accent))), p.showLoad
	}
	p.about.SetRows(rows)
	p.Layout.Layout(p.Objects, p.Size())
}

const whyTitle = "Why it is loaded"

// findUses is apart from the imports, since the first time it reads the whole project.
func (p *filePanel) findUses() {
	s, project, program, file := p.state, p.state.Project, p.state.Rules.Program, p.file.path
	p.finding.Run(func(context.Context) func() {
		uses := project.Resolver.UsesOf(program, file)
		return func() {
			chains := programview.ChainRows(s, project.Root, uses, func(chain trace.Chain) {
				s.GoInProgram(chain.Program, state.Place{View: state.Trace, From: tree.Short(project.Root, file)})
			})
			imports := programview.ImportRows(s, project.Root, uses)
			counts := source.Count(len(uses.Chains), "program") + "; imported in " + source.Count(len(uses.Imports), "place")
			p.uses.Replace(slices.Concat(
				titled(whyTitle, counts, chains, programview.NotLoaded(program)),
				[]kit.Row{kit.Line()},
				titled("Imported by", strconv.Itoa(len(uses.Imports)), imports, programview.NotImported),
			))
		}
	})
}

func titled(title, remark string, rows []kit.Row, ifNone string) []kit.Row {
	if len(rows) == 0 {
		return []kit.Row{kit.Heading(title, ""), kit.Line(kit.Muted(ifNone))}
	}
	return append([]kit.Row{kit.Heading(title, remark)}, rows...)
}

func (p *filePanel) choose(index int) {
	p.mark(index)
	resolver, query := p.state.Project.Resolver, p.file.imports[index].Query
	p.tracing.Run(func(context.Context) func() {
		t := resolver.Trace(query)
		return func() { p.showTrace(t) }
	})
}

func (p *filePanel) showTrace(t *trace.Trace) {
	side := cmp.Or(t.Program, t.Query.Profile) + " under " + string(t.Query.Mode)
	if t.Guess {
		side += ", a guess"
	}
	p.trace.ShowSide(side, t, -1)
}

func (p *filePanel) mark(index int) {
	notes := make([]sourcepane.Note, len(p.file.imports))
	for i, imported := range p.file.imports {
		notes[i] = imported.note
		notes[i].Open = func() { p.choose(i) }
	}
	chosen, root := p.file.imports[index], p.state.Project.Root
	whole := kit.Line(kit.Text("Open the whole trace, with its fixes").In(look.Accent))
	whole.Open = func() {
		q := chosen.Query
		p.state.Go(state.Place{View: state.Trace, Specifier: q.Specifier, From: tree.Short(root, p.file.path), Written: q.Written})
	}
	notes[index].Open = whole.Open
	if chosen.Failure == nil && script.IsSource(chosen.Path) {
		notes[index].Open = func() { p.state.Go(state.Place{View: state.Trace, From: tree.Short(root, chosen.Path)}) }
		whole.Cells = append(whole.Cells, kit.Aside(kit.Muted("Click the import again to follow it")))
	}
	p.links.SetRows([]kit.Row{whole})
	p.source.Annotate(root, chosen.At, notes)
}

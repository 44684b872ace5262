package traceview

import (
	"context"
	"path"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// filePage says of a file what is wrong in it, who imports it, and how each program's entry reaches it.
type filePage struct {
	*fyne.Container
	state                  *state.State
	page                   *kit.Page
	about                  *kit.List
	problems, imports, why *section
	// names stands in for imports and why, in a file that has only names.
	names *section
	file  *tracedFile
	// uses is nil until the file's have been found.
	uses     *trace.Uses
	showLoad func()
	finding  *job.Latest
}

// section is a card under a caption.
type section struct {
	*fyne.Container
	caption, rows *kit.List
}

func newSection() *section {
	s := &section{caption: kit.NewParagraph(), rows: kit.NewParagraph()}
	s.Container = kit.Pad(4, kit.Gap, kit.Column(s.caption, kit.Card(look.Page, s.rows)))
	return s
}

func (s *section) set(title, remark string, rows []kit.Row, ifNone string) {
	if len(rows) == 0 {
		rows, remark = []kit.Row{kit.Line(kit.Muted(ifNone))}, ""
	}
	s.caption.SetRows([]kit.Row{kit.Caption(title, kit.Aside(kit.Muted(remark)))})
	s.rows.SetRows(rows)
}

func newFilePage(s *state.State, showLoad func()) *filePage {
	p := &filePage{state: s, showLoad: showLoad, problems: newSection(), imports: newSection(), why: newSection(), names: newSection()}
	p.about, p.finding = kit.NewParagraph(), job.New(s.Dispatch)
	about := kit.Band(kit.NewFill(look.Panel), kit.Pad(8, 4, p.about))
	p.page = kit.NewPage(0, about, p.problems.Container, p.names.Container, p.imports.Container, p.why.Container)
	p.Container = container.NewStack(p.page)
	s.ProgramsChanged.Listen(p.describe)
	return p
}

const (
	importsTitle = "IMPORTED BY"
	whyTitle     = "HOW IT IS REACHED"
)

func (p *filePage) show(file *tracedFile) {
	if p.file == nil || p.file.path != file.path {
		p.imports.set(importsTitle, "", nil, "Reading the project…")
		p.why.set(whyTitle, "", nil, "Following the programs…")
		p.page.Offset.Y = 0
	}
	p.file, p.uses = file, nil
	problems := p.problemRows()
	p.problems.Hidden = len(problems) == 0
	p.problems.set("IMPORTS THAT DO NOT RESOLVE", "", problems, "")
	p.names.Hidden, p.imports.Hidden, p.why.Hidden = !file.hasOnlyNames(), file.hasOnlyNames(), file.hasOnlyNames()
	if file.hasOnlyNames() {
		found := slices.DeleteFunc(slices.Clone(file.imports), func(i markedImport) bool { return i.Failure != nil })
		p.names.set("WHAT IT NAMES", "", p.importRows(found), "It names no module that resolves.")
	} else {
		p.findUses()
	}
	p.describe()
}

func (p *filePage) describe() {
	if p.file == nil {
		return
	}
	const labelWidth = 64
	title := kit.Line(kit.Headline(path.Base(p.file.path)), kit.Muted("   "+source.Count(len(p.file.imports), "import")))
	title.Cells, title.Open = append(title.Cells, kit.Aside(kit.Strong("What it loads").In(look.Accent))), p.showLoad
	rows := append([]kit.Row{title}, p.file.answerer.Rows(labelWidth, p.state.KnownPrograms())...)
	if p.file.hasOnlyNames() {
		rows = []kit.Row{kit.Line(kit.Headline(path.Base(p.file.path)), kit.Muted("   "+source.Count(len(p.file.imports), "name")))}
	}
	if p.file.err != nil {
		cause := "Its imports are unknown: " + tree.ShortError(p.file.project.Root, p.file.err)
		rows = append(rows, kit.Line(kit.Text(cause).In(look.Warn)))
	}
	p.about.SetRows(rows)
	p.page.Relayout()
}

func (p *filePage) problemRows() []kit.Row {
	return p.importRows(slices.DeleteFunc(slices.Clone(p.file.imports), func(i markedImport) bool { return i.Failure == nil }))
}

func (p *filePage) importRows(imports []markedImport) (rows []kit.Row) {
	const most, signWidth = 30, 18
	for _, imported := range imports[:min(len(imports), most)] {
		words := kit.Flex(kit.Code(imported.Query.Specifier).In(look.Accent), kit.Text("  "), imported.note.Text)
		rows = append(rows, kit.Row{
			Cells: []kit.Cell{kit.Fixed(signWidth, imported.note.Sign), words, kit.Aside(kit.Muted("line " + strconv.Itoa(imported.At.Line())))},
			Open:  func() { p.state.Go(p.file.placeOf(imported)) },
		})
	}
	if more := len(imports) - len(rows); more > 0 {
		rows = append(rows, kit.Line(kit.Muted("and "+strconv.Itoa(more)+" more, which the source marks")))
	}
	return rows
}

// findUses is apart from the imports, since the first time it reads the whole project.
func (p *filePage) findUses() {
	s, project, program, file := p.state, p.file.project, p.state.Rules.Program, p.file.path
	p.finding.Run(func(context.Context) func() {
		uses := project.Resolver.UsesOf(program, file)
		return func() {
			p.uses = &uses
			chains := programview.ChainRows(s, project.Root, uses, func(chain trace.Chain) {
				s.GoInProgram(chain.Program, state.Place{View: state.Trace, From: tree.Short(project.Root, file)})
			})
			imports := programview.ImportRows(s, project.Root, uses)
			p.imports.set(importsTitle, source.Count(len(uses.Imports), "place"), imports, programview.NotImported)
			p.why.set(whyTitle, source.Count(len(uses.Chains), "program"), chains, programview.NotLoaded(program))
			p.page.Relayout()
		}
	})
}

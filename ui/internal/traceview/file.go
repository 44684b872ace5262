package traceview

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
)

// filePanel shows a referrer's source with each import marked by its outcome, beside the trace of the selected one.
type filePanel struct {
	*fyne.Container
	state  *state.State
	source *sourcepane.Pane
	trace  *tracepane.Pane
	links  *kit.List
	file   tracedFile
}

type tracedFile struct {
	text    *source.File
	imports []tracedImport
	err     error
}

type tracedImport struct {
	at source.Span
	*trace.Trace
	isUnbuilt bool
}

func newFilePanel(s *state.State) *filePanel {
	p := &filePanel{state: s, source: sourcepane.New(), trace: tracepane.NewSide(s.Go), links: kit.NewParagraph(kit.Line())}
	p.source.OnOpen, p.trace.Source.OnOpen = s.OpenInEditor, s.OpenInEditor
	p.Container = kit.Split(0.56, p.source.Container, kit.Titled(p.links, p.trace.Container))
	return p
}

// traceFile has no text if the query's referrer is no source file. It belongs in the background.
func traceFile(ctx context.Context, project *state.Project, q trace.Query) (file tracedFile) {
	const largest = 8 << 20
	name := tree.FromOS(project.Root, q.From)
	if q.From == "" || !script.IsSource(name) || !project.Files.At(name).IsFile() {
		return file
	}
	module := project.ModuleAt(name)
	file.err = module.Err
	for _, r := range module.Requests {
		if q.Specifier, q.Written, q.TypeOnly = r.Specifier, r.Kind, r.TypeOnly; ctx.Err() == nil && r.Specifier != "" && !r.At.IsZero() {
			t := project.Resolver.Trace(q)
			file.text, file.imports = r.At.File, append(file.imports, tracedImport{r.At, t, project.Resolver.IsUnbuilt(t.Failure)})
		}
	}
	slices.SortStableFunc(file.imports, func(a, b tracedImport) int { return a.at.Start - b.at.Start })
	if file.text == nil {
		var err error
		file.text, err = project.Files.Text(name, largest)
		file.err = cmp.Or(file.err, err)
	}
	return file
}

// show opens on the first import that fails, or else on the first.
func (p *filePanel) show(file tracedFile) {
	p.file = file
	kit.ShowSide(p.Container, len(file.imports) > 0)
	if file.err != nil {
		p.state.Tell("Its imports are unknown: " + tree.ShortError(p.state.Project.Root, file.err))
	}
	if len(file.imports) == 0 {
		p.source.Annotate(p.state.Project.Root, source.Span{File: file.text}, []sourcepane.Note{})
		return
	}
	p.choose(max(0, slices.IndexFunc(file.imports, func(i tracedImport) bool { return i.Failure != nil && !i.isUnbuilt })))
}

func (p *filePanel) choose(index int) {
	notes := make([]sourcepane.Note, len(p.file.imports))
	for i, imported := range p.file.imports {
		notes[i] = imported.note()
		notes[i].Open = func() { p.choose(i) }
	}
	chosen, root := p.file.imports[index], p.state.Project.Root
	whole := kit.Line(kit.Text("Open the whole trace, with its fixes").In(look.Accent))
	whole.Open = func() {
		p.state.Go(state.Place{View: state.Trace, Specifier: chosen.Query.Specifier, From: tree.Short(root, chosen.Query.From), Written: chosen.Query.Written})
	}
	notes[index].Open = whole.Open
	if chosen.Failure == nil && script.IsSource(chosen.Path) {
		notes[index].Open = func() { p.state.Go(state.Place{View: state.Trace, From: tree.Short(root, chosen.Path)}) }
		whole.Cells = append(whole.Cells, kit.Aside(kit.Muted("Click the import again to follow it")))
	}
	p.links.SetRows([]kit.Row{whole})
	p.source.Annotate(root, chosen.at, notes)
	p.trace.ShowSide(chosen.Query.Profile+" under "+string(chosen.Query.Mode), chosen.Trace, -1)
}

func (i tracedImport) note() sourcepane.Note {
	mark := func(sign, text string, ink, wash fyne.ThemeColorName) sourcepane.Note {
		return sourcepane.Note{At: i.at, Sign: kit.Code(sign).In(ink), Text: kit.Text(text).In(ink), Fill: wash}
	}
	switch {
	case i.isUnbuilt:
		return mark("?", "not built", look.Warn, look.WarnWash)
	case i.Failure.IsOpen():
		return mark("?", "unknown", look.Warn, look.WarnWash)
	case i.Failure != nil:
		return mark("✗", i.Diagnosis, look.Bad, look.BadWash)
	}
	note := mark("✓", "", look.Good, "")
	note.Text = kit.Muted("→ " + cmp.Or(i.InPackage, i.URL))
	if i.Package != "" && tree.InNodeModules(i.Path) {
		note.Text = kit.Muted("→ " + i.Package + "  " + i.InPackage)
	}
	return note
}

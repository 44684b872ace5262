package traceview

import (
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
)

// followReferrer marks the referrer's imports. It reads them only when the file or the rules have changed, and not on each keystroke.
func (v *View) followReferrer(project *state.Project, query trace.Query, place state.Place) {
	if v.referrer.isFor(project, query) {
		v.reading.Cancel()
		v.showReferrer(place)
		return
	}
	v.reading.Run(func(context.Context) func() {
		file := traceFile(project, query)
		return func() {
			v.referrer = file
			v.showReferrer(place)
		}
	})
}

func (v *View) showReferrer(place state.Place) {
	file, isTracing := v.referrer, place.Specifier != ""
	kit.ShowPane(v.sources, v.source.Container, file.text != nil)
	kit.ShowPane(v.sources, v.trace.Evidence, isTracing)
	if file.text != nil {
		v.markImports(place)
	}
	switch {
	case isTracing, v.loadsEntry(place), v.untraced != "":
	case file.text == nil:
		v.deck.Raise(v.empty)
	default:
		v.deck.Raise(v.bench)
		v.reports.Raise(v.file.Container)
		v.file.show(file)
	}
}

func (v *View) markImports(place state.Place) {
	file := v.referrer
	chosen := file.importAt(place)
	notes := make([]sourcepane.Note, len(file.imports))
	for i, imported := range file.imports {
		notes[i] = imported.note
		notes[i].Open = func() { v.open(imported, i == chosen && place.Specifier != "") }
		notes[i].Menu = func() []*fyne.MenuItem { return v.importMenu(imported) }
	}
	v.source.Tags = v.tagsOf(file)
	switch {
	case chosen >= 0:
		v.source.Annotate(file.project.Root, file.imports[chosen].At, notes)
	case place.Line > 0:
		v.source.Annotate(file.project.Root, file.text.LineSpan(place.Line), notes)
	default:
		v.source.ShowFile(file.project.Root, file.text, notes)
	}
}

// open traces an import, or follows it into the next file if it is traced already.
func (v *View) open(imported markedImport, isTraced bool) {
	if isTraced && script.MayImport(imported.Path) {
		v.follow(imported)
		return
	}
	v.state.Go(v.referrer.placeOf(imported))
	v.trace.Focus()
}

func (v *View) follow(imported markedImport) {
	v.state.Go(state.Place{View: state.Trace, From: tree.Short(v.referrer.project.Root, imported.Path)})
}

func (v *View) importMenu(imported markedImport) []*fyne.MenuItem {
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Trace this import", func() { v.open(imported, false) }),
		{Label: "Go to its file", Disabled: !script.MayImport(imported.Path), Action: func() { v.follow(imported) }},
		fyne.NewMenuItem("Open in editor", func() { v.state.OpenInEditor(imported.At.File.Path, imported.At.Line()) }),
		kit.CopyItem("Copy the specifier", imported.Query.Specifier),
	}
}

func (v *View) tagsOf(file *tracedFile) []kit.Span {
	var starts []string
	for _, program := range v.state.KnownPrograms() {
		if program.Role != trace.Checks && slices.Contains(program.Entries, tree.Short(file.project.Root, file.path)) {
			starts = append(starts, program.Name)
		}
	}
	if len(starts) == 0 {
		return nil
	}
	// The file's own name needs the room more.
	const longestName = 16
	whose := starts[0]
	if len(starts) > 1 || len(whose) > longestName {
		whose = source.Count(len(starts), "program")
	}
	return []kit.Span{kit.Badge("entry of "+whose, look.Muted, look.Line)}
}

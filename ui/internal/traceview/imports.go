package traceview

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/verdict"
)

// tracedFile is a file with all that is needed to show it without reading another.
type tracedFile struct {
	// path is the real one.
	path     string
	text     *source.File
	answerer programview.Answerer
	imports  []markedImport
	// first is the import to open on, and start is the line to open on where there is none.
	first      int
	firstTrace *trace.Trace
	start      source.Span
	err        error
}

type markedImport struct {
	trace.Imported
	note sourcepane.Note
}

// traceFile has no text if the query's referrer is neither a source file nor a page. It belongs in the background.
func traceFile(project *state.Project, q trace.Query, line int) (file tracedFile) {
	const largest = 8 << 20
	name := tree.FromOS(project.Root, q.From)
	found := project.Files.At(name)
	if q.From == "" || !found.IsFile() || !canImport(name) {
		return file
	}
	q.From, file.path = found.Path(), found.Path()
	file.answerer = programview.AnswererOf(project.Resolver, load.AsEntry(project.Resolver, q))
	imports, err := project.Resolver.ImportsOf(q)
	if file.err = err; !script.IsPage(name) {
		file.err = cmp.Or(err, project.ModuleAt(name).Err)
	}
	for _, imported := range imports {
		if !imported.At.IsZero() {
			file.imports = append(file.imports, markedImport{imported, noteOn(project.Resolver, imported)})
		}
	}
	if len(file.imports) == 0 {
		file.text, err = project.Files.Text(name, largest)
		file.start, file.err = startOfLine(file.text, line), cmp.Or(file.err, err)
		return file
	}
	slices.SortStableFunc(file.imports, func(a, b markedImport) int { return a.At.Start - b.At.Start })
	file.text, file.first = file.imports[0].At.File, firstToShow(file.imports, line)
	file.firstTrace = project.Resolver.Trace(file.imports[file.first].Query)
	return file
}

func canImport(name string) bool {
	return script.IsSource(name) || script.IsTypeScript(name) || script.IsPage(name)
}

func startOfLine(text *source.File, line int) source.Span {
	start := source.Span{File: text}
	for ; text != nil && line > 1; line-- {
		start.Start += strings.IndexByte(text.Text[start.Start:], '\n') + 1
	}
	start.End = start.Start
	return start
}

// firstToShow is the import on a line, or else the first fault, the first doubt, or the first of all.
func firstToShow(imports []markedImport, line int) int {
	for _, fits := range []func(markedImport) bool{
		func(i markedImport) bool { return line > 0 && i.At.Line() >= line },
		func(i markedImport) bool { return i.Verdict.Status == trace.Fault },
		func(i markedImport) bool { return i.Verdict.Status == trace.Doubt },
	} {
		if at := slices.IndexFunc(imports, fits); at >= 0 {
			return at
		}
	}
	return 0
}

func noteOn(resolver *resolve.Resolver, i trace.Imported) sourcepane.Note {
	mark := verdict.MarkOf(i.Failure, i.Verdict.Status)
	note := sourcepane.Note{At: i.At, Sign: kit.Code(mark.Sign).In(mark.Ink)}
	if i.Failure == nil {
		note.Text = kit.Muted("→ " + destination(resolver, i.Result))
		return note
	}
	text := i.Failure.Likeliest().Message
	switch i.Verdict.Status {
	case trace.Fault:
	case trace.Doubt:
		text = mark.Word + ": " + text
	case trace.Unanswered:
		text = mark.Word
	default:
		text = mark.Word + ": " + i.Verdict.Reason
	}
	note.Text, note.Fill = kit.Text(text).In(mark.Ink), mark.Wash
	return note
}

func destination(resolver *resolve.Resolver, result trace.Result) string {
	pkg, inside := resolver.Owner(result.Path)
	if pkg != "" && tree.InNodeModules(result.Path) {
		return pkg + "  " + inside
	}
	return cmp.Or(inside, result.URL)
}

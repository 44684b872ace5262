package traceview

import (
	"cmp"
	"reflect"
	"slices"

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

// tracedFile is a referrer with all that is needed to show it without reading another file.
type tracedFile struct {
	// project and query are what it was read for.
	project *state.Project
	query   trace.Query
	// path is the real one. text is nil if the referrer can name no file.
	path     string
	text     *source.File
	answerer programview.Answerer
	imports  []markedImport
	err      error
}

type markedImport struct {
	trace.Imported
	note sourcepane.Note
}

// ofWholeFile leaves out what a query says of one import.
func ofWholeFile(q trace.Query) trace.Query {
	q.Specifier, q.Written, q.Mode = "", "", ""
	return q
}

// traceFile belongs in the background.
func traceFile(project *state.Project, q trace.Query) *tracedFile {
	const largest = 8 << 20
	q = ofWholeFile(q)
	file, name := &tracedFile{project: project, query: q}, tree.FromOS(project.Root, q.From)
	found := project.Files.At(name)
	if q.From == "" || !found.IsFile() || !script.MayImport(name) && !slices.Contains(project.NamingFiles, tree.Short(project.Root, name)) {
		return file
	}
	q.From, file.path = found.Path(), found.Path()
	file.answerer = programview.AnswererOf(project.Resolver, load.AsEntry(project.Resolver, q))
	imports, err := project.Resolver.ImportsOf(q)
	hasRecord := script.MayImport(name) && !script.IsPage(name)
	if file.err = err; hasRecord {
		file.err = cmp.Or(err, project.ModuleAt(name).Err)
	}
	for _, imported := range imports {
		if !imported.At.IsZero() {
			file.imports = append(file.imports, markedImport{imported, noteOn(project.Resolver, imported)})
		}
	}
	if len(file.imports) == 0 {
		file.text, err = project.Files.Text(name, largest)
		file.err = cmp.Or(file.err, err)
		return file
	}
	if hasRecord {
		file.markRepeats(project.ModuleAt(name))
	}
	slices.SortStableFunc(file.imports, func(a, b markedImport) int { return a.At.Start - b.At.Start })
	file.text = file.imports[0].At.File
	return file
}

// markRepeats adds each later place of an import, since the resolver lists only its first.
func (f *tracedFile) markRepeats(module *script.Module) {
	type written struct {
		specifier string
		kind      script.ImportKind
		typeOnly  bool
	}
	first, isMarked := map[written]markedImport{}, map[int]bool{}
	for _, i := range f.imports {
		first[written{i.Query.Specifier, i.Query.Written, i.Query.TypeOnly}], isMarked[i.At.Start] = i, true
	}
	for _, request := range module.Requests {
		if repeat, ok := first[written{request.Specifier, request.Kind, request.TypeOnly}]; ok && !isMarked[request.At.Start] {
			repeat.At, repeat.note.At = request.At, request.At
			f.imports = append(f.imports, repeat)
		}
	}
}

// hasOnlyNames is true of a configuration that is data, and of a package.json. Nothing loads such a file.
func (f *tracedFile) hasOnlyNames() bool { return !script.MayImport(f.path) }

func (f *tracedFile) isFor(project *state.Project, q trace.Query) bool {
	return f != nil && f.project == project && reflect.DeepEqual(f.query, ofWholeFile(q))
}

// importAt is the index of the import that a place names, by its specifier or its line, or -1.
func (f *tracedFile) importAt(place state.Place) int {
	isNamed := func(i markedImport) bool { return place.Specifier == "" || i.Query.Specifier == place.Specifier }
	onLine := slices.IndexFunc(f.imports, func(i markedImport) bool { return isNamed(i) && i.At.Line() == place.Line })
	if onLine >= 0 || place.Specifier == "" {
		return onLine
	}
	return slices.IndexFunc(f.imports, isNamed)
}

func (f *tracedFile) placeOf(i markedImport) state.Place {
	from := tree.Short(f.project.Root, f.path)
	return state.Place{View: state.Trace, Specifier: i.Query.Specifier, From: from, Written: i.Query.Written, Line: i.At.Line()}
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

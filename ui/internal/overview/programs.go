package overview

import (
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/problemview"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/recordview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const (
	programsTitle = "PROGRAMS"
	mostPrograms  = 8
)

// weight is the source that a program loads, before any bundler has shaken or minified it.
type weight struct {
	packages, bytes, lazyBytes int
	// isPartial reports that some of what it imports could not be followed.
	isPartial bool
}

// shownPrograms leave the configurations folded, since nearly every tool has one.
func (v *View) shownPrograms() []trace.Program {
	all := v.state.KnownPrograms()
	if v.unfolded[programsTitle] == 0 {
		all = slices.DeleteFunc(slices.Clone(all), func(p trace.Program) bool { return p.Role == trace.Configures })
	}
	return programview.Foremost(all, v.shown(programsTitle, mostPrograms, len(all)))
}

func (v *View) showPrograms() {
	all := v.state.Programs
	var heading, rest []kit.Row
	var contents [][]kit.Row
	switch {
	case v.state.Project.ImportMap != "":
	case all == nil:
		heading = []kit.Row{kit.Caption(programsTitle), kit.Line(kit.Muted("Following each from its entries…"))}
	case len(all.List) == 0:
		const none = "No script, configuration or published entry shows what runs this project."
		heading = []kit.Row{kit.Caption(programsTitle, recordview.Button(v.state, all.Recording)...), kit.Line(kit.Muted(none))}
	default:
		caption := kit.Caption(programsTitle)
		caption.Cells[0].Spans = append(caption.Cells[0].Spans, kit.Muted("    "+report.ProgramsSummary(*all)))
		caption.Cells = append(caption.Cells, recordview.Button(v.state, all.Recording)...)
		heading = []kit.Row{caption}
		shown := v.shownPrograms()
		for _, p := range shown {
			contents = append(contents, v.programRows(p))
		}
		rest = v.unfolder(programsTitle, len(all.List)-len(shown))
	}
	v.programsCaption.SetRows(heading)
	v.programs.set(contents...)
	v.morePrograms.SetRows(rest)
}

func (v *View) programRows(p trace.Program) []kit.Row {
	title := kit.Row{Cells: append([]kit.Cell{kit.Name(1, kit.Headline(p.Name))}, problemview.StateOf(v.state.Problems, p)...)}
	tool := kit.Line(kit.Muted(report.ProgramText(p)))
	if p.Approximate {
		tool.Tip = "mapview has no exact profile for this tool, so its answers are guesses"
		tool.Cells = append(tool.Cells, recordview.Button(v.state, p.Recording)...)
	}
	rows := slices.Concat([]kit.Row{title, tool}, v.weightRows(p), []kit.Row{v.entryRow(p), v.originRow(p)})
	for i := range rows {
		rows[i].Menu = func() []*fyne.MenuItem { return programview.Menu(v.state, p) }
		if rows[i].Open == nil && programview.CanLoad(p) {
			rows[i].Open = func() { programview.ShowLoad(v.state, p) }
		}
	}
	return rows
}

func (v *View) weightRows(p trace.Program) []kit.Row {
	files := source.Count(len(programview.FilesOf(p)), "file")
	w, isWeighed := v.weights[p.Name]
	switch {
	case p.Role == trace.Checks:
		return []kit.Row{kit.Line(kit.Text("Checks " + files + ", and runs none")), kit.Line()}
	case !isWeighed:
		return []kit.Row{kit.Line(kit.Text(files)), kit.Line()}
	}
	largest := 0
	for _, other := range v.weights {
		largest = max(largest, other.bytes)
	}
	size := report.ByteSize(w.bytes)
	if w.isPartial {
		size = "≥ " + size
	}
	words := kit.Line(kit.Strong(size), kit.Text("  ·  "+files+", "+source.Count(w.packages, "package")))
	// Every bar has the same room, so that they can be compared.
	lazy := kit.Cell{Width: 80, Trailing: true}
	if w.lazyBytes > 0 {
		lazy.Spans = []kit.Span{{Text: report.ByteSize(w.lazyBytes) + " lazy", Ink: look.Muted, Size: kit.Small}}
	}
	bar := kit.Row{Cells: []kit.Cell{{Bars: kit.Weight(w.bytes-w.lazyBytes, w.bytes, largest)}, lazy}}
	words.Tip = "The source that it loads, before a bundler shakes or minifies it. A click lists it by package."
	bar.Tip = words.Tip
	return []kit.Row{words, bar}
}

// weigh follows the programs that are on show, one by one.
func (v *View) weigh() {
	project, query := v.state.Project, v.state.Chosen().Query(state.Place{})
	programs := slices.DeleteFunc(slices.Clone(v.shownPrograms()), func(p trace.Program) bool { return !programview.CanLoad(p) })
	v.weighing.Run(func(ctx context.Context) func() {
		for _, p := range programs {
			query.Profile, query.Program = profile.Auto, p.Name
			loaded, err := project.Loader.Program(ctx, query, load.Options{Sizes: true, Lazy: true})
			if err != nil {
				continue // Its card says no more than how many files it has.
			}
			v.weighing.Post(ctx, func() {
				v.weights[p.Name] = weightOf(loaded)
				v.showPrograms()
				v.page.Relayout()
			})
		}
		return func() {}
	})
}

func weightOf(loaded *trace.Load) weight {
	w := weight{isPartial: len(loaded.Unread) > 0 || loaded.Fails()}
	for _, pkg := range loaded.Packages {
		w.bytes, w.lazyBytes = w.bytes+pkg.Bytes, w.lazyBytes+pkg.LazyBytes
		if tree.InNodeModules(pkg.Dir) {
			w.packages++
		}
	}
	return w
}

func detail(label string, cells ...kit.Cell) kit.Row {
	const labelWidth = 84
	return kit.Row{Cells: append([]kit.Cell{kit.Fixed(labelWidth, kit.Muted(label))}, cells...)}
}

func (v *View) entryRow(p trace.Program) kit.Row {
	label := "starts at"
	if p.Role == trace.Checks {
		label = "includes"
	}
	if len(p.Entries) == 0 {
		return detail(label, kit.Flex(kit.Muted("no entry was found")))
	}
	row := opening(detail(label, kit.Name(1, kit.Code(p.Entries[0]).In(look.Accent))), func() { v.openEntry(p, p.Entries[0]) })
	if others := p.Entries[1:]; len(others) > 0 {
		row.Cells, row.Tip = append(row.Cells, kit.Aside(kit.Muted("+"+strconv.Itoa(len(others))))), "Also "+source.List(others, 8)
	}
	return row
}

// openEntry picks the program only if another would answer, so that it does not stay picked for nothing.
func (v *View) openEntry(p trace.Program, entry string) {
	place, name := state.Place{View: state.Trace, From: entry, Load: script.IsPage(entry)}, p.Name
	if slices.Contains(p.Files, entry) {
		name = ""
	}
	v.state.GoInProgram(name, place)
}

// originRow has the line that shows that a program exists.
func (v *View) originRow(p trace.Program) kit.Row {
	if p.At.IsZero() {
		return detail("known from", kit.Flex(kit.Muted(p.Origin)))
	}
	row := detail("known from", kit.Name(1, kit.Code(report.Place(v.state.Project.Root, p.At)).In(look.Accent)))
	if p.At.End > p.At.Start {
		row.Tip = p.At.Excerpt()
	}
	return opening(row, func() { v.state.OpenInEditor(p.At.File.Path, p.At.Line()) })
}

// Package sidebar lists the programs, the problems, and the chosen program's files.
package sidebar

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/problemview"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const (
	mostPrograms = 6
	mostProblems = 6
	mostDoubts   = 3
	signWidth    = 16
)

// Sidebar follows the project, the check and the place by itself.
type Sidebar struct {
	*fyne.Container
	List  *kit.List
	state *state.State
	// chosen is the program whose files are listed. It has no name for the files that none reaches.
	chosen           trace.Program
	listsAllPrograms bool
	files            *fileTree
	// shownFile is the file that the tree was last opened at.
	shownFile string
}

// New makes the sidebar.
func New(s *state.State) *Sidebar {
	b := &Sidebar{List: kit.NewList(), state: s, files: newFileTree(nil)}
	b.Container = container.NewStack(kit.NewFill(look.Panel), kit.Pad(6, 0, b.List))
	s.ProjectChanged.Listen(func() {
		if !s.Project.Reloaded {
			b.chosen, b.listsAllPrograms, b.files, b.shownFile = trace.Program{}, false, newFileTree(nil), ""
			b.show()
		}
	})
	s.ProgramsChanged.Listen(b.followPrograms)
	s.ProblemsChanged.Listen(func() {
		b.files = b.files.with(b.filesOf(b.chosen))
		b.show()
	})
	s.HistoryChanged.Listen(b.followPlace)
	return b
}

// programs end with one that has no name, if there are files that none reaches.
func (b *Sidebar) programs() []trace.Program {
	all := b.state.Programs
	if all == nil {
		return nil
	}
	programs := slices.Clone(all.List)
	if rest := slices.Concat(all.Unreached, all.Pinned); len(rest) > 0 {
		programs = append(programs, trace.Program{Files: rest})
	}
	return programs
}

// followPrograms keeps the choice through a reload. At first it is the program that ships the most files.
func (b *Sidebar) followPrograms() {
	programs := b.programs()
	at := slices.IndexFunc(programs, func(p trace.Program) bool { return p.Name == b.chosen.Name })
	switch {
	case at >= 0 && len(b.chosen.Files)+len(b.chosen.Entries) > 0:
		b.chosen, b.files = programs[at], b.files.with(b.filesOf(programs[at]))
	case len(programs) > 0:
		b.choose(programview.Foremost(programs, 1)[0])
	default:
		b.choose(trace.Program{})
	}
	b.shownFile = ""
	b.followPlace()
	b.show()
}

func (b *Sidebar) choose(p trace.Program) { b.chosen, b.files = p, newFileTree(b.filesOf(p)) }

// followPlace opens the tree at the file on show, in the program that answers for it.
func (b *Sidebar) followPlace() {
	file := ""
	if place := b.state.Place; place.View == state.Trace {
		file = place.From
	}
	if file == b.shownFile {
		return
	}
	b.shownFile = file
	if file != "" && !slices.Contains(b.chosen.Files, file) {
		programs := b.programs()
		if at := slices.IndexFunc(programs, func(p trace.Program) bool { return slices.Contains(p.Files, file) }); at >= 0 {
			b.choose(programs[at])
		}
	}
	if slices.Contains(b.chosen.Files, file) {
		b.files.reveal(file)
	}
	b.show()
}

func (b *Sidebar) show() {
	if b.state.Project == nil {
		return
	}
	top := slices.Concat(b.programRows(), b.problemRows(), b.filesCaption())
	lines, tallies := b.files.lines(), b.talliesByPath()
	b.List.Update(len(top)+len(lines), func(i int) kit.Row {
		if i < len(top) {
			return top[i]
		}
		return b.fileRow(lines[i-len(top)], tallies)
	})
	b.List.Mark(-1)
}

func (b *Sidebar) programRows() []kit.Row {
	if b.state.Project.ImportMap != "" {
		return nil
	}
	if b.state.Programs == nil {
		return []kit.Row{kit.Caption("PROGRAMS"), kit.Line(kit.Muted("Finding them…")), kit.Line()}
	}
	isListed := b.foremost()
	rows, hidden := []kit.Row{kit.Caption("PROGRAMS", kit.Aside(kit.Muted(strconv.Itoa(len(b.state.Programs.List)))))}, 0
	for _, p := range b.programs() {
		if isListed[p.Name] || b.listsAllPrograms {
			rows = append(rows, b.programRow(p))
		} else {
			hidden++
		}
	}
	toggle := func() {
		b.listsAllPrograms = !b.listsAllPrograms
		b.show()
	}
	if hidden > 0 {
		rows = append(rows, link("and "+strconv.Itoa(hidden)+" more", toggle))
	} else if b.listsAllPrograms {
		rows = append(rows, link("Show fewer", toggle))
	}
	return append(rows, kit.Line())
}

// foremost names the programs that have a line unasked: the chosen one, those with a problem, and then the largest.
func (b *Sidebar) foremost() map[string]bool {
	all, isListed := b.state.KnownPrograms(), map[string]bool{"": true, b.chosen.Name: true}
	isSound := func(p trace.Program) bool { return problemview.TallyOf(b.state.Problems, p.Name).Faults == 0 }
	isConfiguration := func(p trace.Program) bool { return p.Role == trace.Configures }
	largest := programview.Foremost(slices.DeleteFunc(slices.Clone(all), isConfiguration), mostPrograms)
	for _, p := range append(slices.DeleteFunc(slices.Clone(all), isSound), largest...) {
		if len(isListed) <= mostPrograms {
			isListed[p.Name] = true
		}
	}
	return isListed
}

func link(words string, open func()) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Flex(kit.Text(words).In(look.Accent))}, Open: open}
}

func (b *Sidebar) programRow(p trace.Program) kit.Row {
	const longestBesideItsTool = 22
	var row kit.Row
	switch {
	case p.Name == "":
		row.Cells = append([]kit.Cell{kit.Flex(kit.Muted("Reached by none"))}, problemview.TallyOf(b.state.Problems, "").Badges()...)
		row.Cells = append(row.Cells, kit.Aside(kit.Muted(source.Count(len(b.filesOf(p)), "file"))))
		row.Tip = "No program is known to load these files, so their rules are a guess or come from mapview.toml"
	case len(p.Name) > longestBesideItsTool:
		row.Cells = []kit.Cell{kit.Name(1, kit.Text(p.Name))}
	default:
		row.Cells = []kit.Cell{kit.Flex(kit.Text(p.Name), kit.Muted("  "+p.Tool))}
	}
	if p.Name != "" {
		row.Cells = append(row.Cells, problemview.StateOf(b.state.Problems, p)...)
		row.Tip = report.ProgramText(p)
		row.Menu = func() []*fyne.MenuItem { return programview.Menu(b.state, p) }
	}
	if p.Name == b.chosen.Name {
		row.Fill = look.AccentMark
	}
	row.Open = func() {
		b.choose(p)
		b.show()
	}
	return row
}

func (b *Sidebar) problemRows() []kit.Row {
	s, p := b.state, b.state.Problems
	caption := kit.Caption("PROBLEMS", kit.Link("All", func() { s.Go(problemview.All) }))
	caption.Tip = "Every finding in full, with a filter, other profiles and Save"
	if p == nil || p.Report == nil {
		sign, words, _ := problemview.Verdict(s)
		return []kit.Row{caption, {Cells: []kit.Cell{kit.Fixed(signWidth, sign), kit.Flex(kit.Muted(words))}}, kit.Line()}
	}
	faults, open := problemview.Split(p.Causes)
	caption.Cells[0].Spans[0].Text += "  " + strconv.Itoa(p.Report.Faults())
	rows := append([]kit.Row{caption}, b.causeRows(faults, mostProblems)...)
	if len(faults) == 0 {
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth, kit.Code("✓").In(look.Good)), kit.Flex(kit.Muted("None found"))}})
	}
	if names := problemview.TwiceNames(p); len(names) > 0 {
		words, place := source.Count(len(names), "package")+" loaded twice", problemview.All
		if len(names) == 1 && !p.Report.Twice[0].BothFormats {
			words, place = "Two copies of "+names[0], state.Place{View: state.Scopes, Specifier: names[0]}
		}
		rows = append(rows, kit.Row{
			Cells: []kit.Cell{kit.Fixed(signWidth, kit.Code("!").In(look.Warn)), kit.Flex(kit.Text(words).In(look.Warn))},
			Tip:   "A note, and no problem: " + source.List(names, 8), Open: func() { s.Go(place) },
		})
	}
	if len(open) > 0 {
		rows = slices.Concat(rows, []kit.Row{kit.Caption("NOT CHECKED  " + strconv.Itoa(p.Report.Unchecked()))}, b.causeRows(open, mostDoubts))
	}
	return append(rows, kit.Line())
}

// causeRows count the places that they leave out, so that the rows add up to their caption.
func (b *Sidebar) causeRows(causes []check.Group, most int) (rows []kit.Row) {
	for _, cause := range causes[:min(len(causes), most)] {
		sign := problemview.Sign(cause.Kind)
		cells := []kit.Cell{kit.Fixed(signWidth, sign), kit.Name(1, kit.Text(problemview.Name(cause.Finding)).In(sign.Ink))}
		row := kit.Row{Cells: append(cells, problemview.Marks(b.state.Problems, cause)...), Tip: cause.Cause + "\n" + cause.Place()}
		rows = append(rows, problemview.Linked(b.state, cause, row))
	}
	if hidden := problemview.Places(causes[len(rows):]); hidden > 0 {
		rows = append(rows, link("and "+strconv.Itoa(hidden)+" more", func() { b.state.Go(problemview.All) }))
	}
	return rows
}

package overview

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const (
	mostPrograms = 8
	indent       = 14
)

func (v *View) programRows() []kit.Row {
	listed, all := list{title: "Programs"}, v.state.Programs
	switch {
	case v.state.Project.ImportMap != "":
		return nil
	case all == nil:
		return section(listed.title, "", kit.Line(kit.Muted("Following each from its entries…")))
	}
	var programs, configurations []trace.Program
	for _, p := range all.List {
		if p.Role == trace.Configures {
			configurations = append(configurations, p)
		} else {
			programs = append(programs, p)
		}
	}
	var rows []kit.Row
	shown := programview.Foremost(programs, v.shown(listed, mostPrograms, len(programs)))
	for _, p := range shown {
		rows = append(rows, v.paragraphOf(p)...)
	}
	rows = slices.Concat(rows, v.unfolder(listed, len(programs)-len(shown)), v.configurationRows(configurations))
	if len(rows) == 0 {
		rows = append(rows, kit.Line(kit.Muted("No script, configuration or published entry shows what runs this project.")))
	}
	return section(listed.title, report.ProgramsSummary(*all), rows...)
}

func (v *View) paragraphOf(p trace.Program) []kit.Row {
	name := kit.Flex(kit.Strong(p.Name), kit.Text("  "+report.ProgramText(p)), kit.Muted("  ·  "+source.Count(len(p.Files), "file")))
	if p.Approximate {
		name.Spans = append(name.Spans, kit.Muted("  ·  "), kit.Strong("a guess: no exact profile").In(look.Warn))
	}
	title := kit.Row{Cells: []kit.Cell{name}}
	if p.Role != trace.Checks && len(p.Entries) > 0 {
		title.Cells = append(title.Cells, kit.Aside(kit.Text("What it loads").In(look.Accent)))
		title.Open = func() { v.state.GoInProgram(p.Name, state.Place{View: state.Trace, Load: true}) }
	}
	return slices.Concat([]kit.Row{title}, v.entryRows(p), []kit.Row{v.originRow(p)})
}

func detail(label string, spans ...kit.Span) kit.Row {
	return kit.Row{Cells: append(margin(label), kit.Flex(spans...))}
}

func margin(label string) []kit.Cell {
	return []kit.Cell{kit.Fixed(indent), kit.Fixed(labelWidth-indent, kit.Muted(label))}
}

// entryRows fold a long list into one row.
func (v *View) entryRows(p trace.Program) (rows []kit.Row) {
	const mostUnfolded = 2
	label, entries := "starts at", list{title: "Entries", owner: p.Name}
	if p.Role == trace.Checks {
		label = "includes"
	}
	switch count := len(p.Entries); {
	case count == 0:
		return []kit.Row{detail(label, kit.Muted("no entry was found"))}
	case count > mostUnfolded && v.unfolded[entries] == 0:
		row := detail(label, kit.Code(p.Entries[0]), kit.Text("  and "+strconv.Itoa(count-1)+" more").In(look.Accent))
		row.Open = func() { v.unfold(entries) }
		return []kit.Row{row}
	}
	for _, entry := range p.Entries[:v.shown(entries, mostUnfolded, len(p.Entries))] {
		row := detail(label, kit.Code(entry).In(look.Accent))
		row.Open = func() { v.openEntry(p, entry) }
		rows, label = append(rows, row), ""
	}
	return append(rows, v.unfolder(entries, len(p.Entries)-len(rows), margin("")...)...)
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
		return detail("known from", kit.Muted(p.Origin))
	}
	row := detail("known from", kit.Code(report.Place(v.state.Project.Root, p.At)).In(look.Accent))
	if p.At.End > p.At.Start {
		row.Cells[2].Spans = append(row.Cells[2].Spans, kit.Code("  "+startOf(p.At.Excerpt())).In(look.Muted))
	}
	row.Open = func() { v.state.OpenInEditor(p.At.File.Path, p.At.Line()) }
	return row
}

// startOf keeps a long script to one row.
func startOf(line string) string {
	const most = 40
	if runes := []rune(line); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return strings.TrimSuffix(line, ",")
}

// configurationRows start as one row, since nearly every tool has a configuration.
func (v *View) configurationRows(programs []trace.Program) (rows []kit.Row) {
	listed := list{title: "Configurations"}
	shown := v.shown(listed, 0, len(programs))
	if shown == 0 && len(programs) > 0 {
		names := make([]string, len(programs))
		for i, p := range programs {
			names[i] = p.Name
		}
		row := kit.Line(kit.Strong(listed.title), kit.Text("  "+source.List(names, 3)).In(look.Accent))
		row.Open = func() { v.unfold(listed) }
		return []kit.Row{row}
	}
	for _, p := range programs[:shown] {
		rows = append(rows, v.paragraphOf(p)...)
	}
	return append(rows, v.unfolder(listed, len(programs)-shown)...)
}

func (v *View) unreachedRows() []kit.Row {
	if v.state.Programs == nil || len(v.state.Programs.Unreached) == 0 {
		return nil
	}
	advice := "They are unused, or their program is not found; [[programs]] in " + model.ConfigName + " names one."
	return v.pathSection("No program reaches", "file", advice, v.state.Programs.Unreached, func(file string) {
		v.state.GoInProgram("", state.Place{View: state.Trace, From: file})
	})
}

func (v *View) nestedRows() []kit.Row {
	if v.state.Programs == nil || len(v.state.Programs.Nested) == 0 {
		return nil
	}
	return v.pathSection("Nested projects", "project", "Each has a lockfile and programs of its own.", v.state.Programs.Nested, func(dir string) {
		v.state.OpenNested(dir, state.Place{View: state.Overview})
	})
}

// pathSection lists paths as links, folded if they are many, above a remark.
func (v *View) pathSection(title, noun, remark string, paths []string, open func(path string)) []kit.Row {
	listed := list{title: title}
	var rows []kit.Row
	for _, path := range paths[:v.shown(listed, mostLines, len(paths))] {
		row := kit.Line(kit.Code(path).In(look.Accent))
		row.Open = func() { open(path) }
		rows = append(rows, row)
	}
	rows = append(rows, v.unfolder(listed, len(paths)-len(rows))...)
	rows = append(rows, kit.Line(kit.Muted(remark)))
	return section(title, source.Count(len(paths), noun), rows...)
}

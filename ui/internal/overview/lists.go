package overview

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func (v *View) rangeRows() []kit.Row {
	const title = "Versions out of range"
	g := v.state.Project.Graph
	if g == nil || v.state.Project.ImportMap != "" || len(g.OutOfRange()) == 0 {
		return nil
	}
	var rows []kit.Row
	edges := g.OutOfRange()
	for _, edge := range edges[:v.shown(title, mostLines/2, len(edges))] {
		rows = append(rows, opening(signed(look.Warn, kit.Text(edge.Mismatch())), v.goTo(state.Place{View: state.Graph, Package: edge.To.ID})))
	}
	return titled(title, strconv.Itoa(len(edges)), append(rows, v.unfolder(title, len(edges)-len(rows))...)...)
}

func (v *View) duplicateRows() []kit.Row {
	const countWidth = 32
	p := v.state.Project
	names := p.Duplicates()
	if len(names) == 0 {
		return nil
	}
	var rows []kit.Row
	for _, name := range names[:min(len(names), mostLines)] {
		var versions []string
		for _, one := range p.Graph.Copies(name) {
			versions = append(versions, one.Version)
		}
		count := kit.Fixed(countWidth, kit.Strong("×"+strconv.Itoa(len(versions))).In(look.Warn))
		words := kit.Flex(kit.Code(name).In(look.Accent), kit.Muted("  "+source.List(slices.Compact(versions), 4)))
		rows = append(rows, kit.Row{Cells: []kit.Cell{count, words}, Open: v.goTo(state.Place{View: state.Scopes, Specifier: name})})
	}
	rest := more(len(names)-len(rows), v.goTo(state.Place{View: state.Scopes, Duplicates: true}))
	return titled("Duplicates", source.Count(len(names), "package"), append(rows, rest...)...)
}

func (v *View) unreachedRows() []kit.Row {
	if v.state.Programs == nil {
		return nil
	}
	advice := "They are unused, or their program is not found. Record a run that loads them, or name it in " + model.ConfigName + "."
	return v.pathRows("No program reaches", "file", advice, v.state.Programs.Unreached, func(file string) {
		v.state.GoInProgram("", state.Place{View: state.Trace, From: file})
	})
}

// toolingRows lead to the line that runs a dependency's command, or to the names in a configuration.
func (v *View) toolingRows() []kit.Row {
	if v.state.Programs == nil {
		return nil
	}
	var names []string
	places := map[string]state.Place{}
	for _, p := range v.state.Programs.Tooling {
		place := state.Place{View: state.Trace}
		if !p.At.IsZero() {
			place.From, place.Line = tree.Short(v.state.Project.Root, p.At.File.Path), p.At.Line()
		} else if len(p.Entries) > 0 {
			place.From = p.Entries[0]
		}
		names, places[p.Name] = append(names, p.Name), place
	}
	const remark = "The commands that scripts run, and the configurations that name modules."
	return v.pathRows("Tooling", "program", remark, names, func(name string) { v.state.GoInProgram("", places[name]) })
}

func (v *View) nestedRows() []kit.Row {
	if v.state.Programs == nil {
		return nil
	}
	return v.pathRows("Nested projects", "project", "Each has a lockfile and programs of its own.", v.state.Programs.Nested, func(dir string) {
		v.state.OpenNested(dir, state.Place{View: state.Overview})
	})
}

// pathRows list paths as links, folded if they are many, above a remark.
func (v *View) pathRows(title, noun, remark string, paths []string, open func(path string)) []kit.Row {
	if len(paths) == 0 {
		return nil
	}
	var rows []kit.Row
	for _, path := range paths[:v.shown(title, mostLines-1, len(paths))] {
		rows = append(rows, opening(kit.Line(kit.Code(path).In(look.Accent)), func() { open(path) }))
	}
	rows = append(rows, v.unfolder(title, len(paths)-len(rows))...)
	return titled(title, source.Count(len(paths), noun), append(rows, kit.Line(kit.Muted(remark)))...)
}

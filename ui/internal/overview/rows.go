package overview

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// mostLines keeps each part short enough for all to be on one screen.
const mostLines = 6

const labelWidth = 96

func section(title, remark string, rows ...kit.Row) []kit.Row {
	return slices.Concat([]kit.Row{kit.Heading(title, remark)}, rows, []kit.Row{kit.Line()})
}

func (v *View) link(place state.Place, cells ...kit.Cell) kit.Row {
	return kit.Row{Cells: cells, Open: func() { v.state.Go(place) }}
}

func (v *View) more(count int, place state.Place) []kit.Row {
	if count <= mostLines {
		return nil
	}
	return []kit.Row{v.link(place, kit.Flex(kit.Text("and "+strconv.Itoa(count-mostLines)+" more").In(look.Accent)))}
}

// list names one that can be unfolded. owner is the program whose entries it has, if it has those.
type list struct{ title, owner string }

// shown is how many of a list's items to show.
func (v *View) shown(l list, usual, count int) int { return min(usual+v.unfolded[l], count) }

// unfold adds only so many items at a time, since every row is measured.
func (v *View) unfold(l list) {
	const step = 100
	v.unfolded[l] += step
	v.show()
}

// unfolder is the link to more of a list, if it has more.
func (v *View) unfolder(l list, hidden int, margin ...kit.Cell) []kit.Row {
	if hidden == 0 {
		return nil
	}
	more := kit.Flex(kit.Text("and " + strconv.Itoa(hidden) + " more").In(look.Accent))
	return []kit.Row{{Cells: append(margin, more), Open: func() { v.unfold(l) }}}
}

func verdict(ink fyne.ThemeColorName, spans ...kit.Span) kit.Cell {
	sign := map[fyne.ThemeColorName]string{look.Good: "✓ ", look.Warn: "! ", look.Bad: "✗ "}[ink]
	return kit.Flex(slices.Insert(spans, 0, kit.Code(sign).In(ink))...)
}

func (v *View) importRows(r *check.Report, options check.Options, err error) []kit.Row {
	inCheck := state.Place{View: state.Check, Load: true}
	if err != nil {
		return section("Imports", "", v.link(inCheck, verdict(look.Warn, kit.Text(tree.ShortError(v.state.Project.Root, err)))))
	}
	if r.Files == 0 && len(r.Findings) == 0 {
		return section("Imports", "", kit.Line(kit.Muted("It has no source files to check.")))
	}
	ink := look.Good
	if r.Faults() > 0 {
		ink = look.Bad
	} else if len(r.Findings) > 0 {
		ink = look.Warn
	}
	rows := []kit.Row{v.link(inCheck, verdict(ink, kit.Strong(r.Verdict())))}
	if !options.Load {
		rows[0].Cells = append(rows[0].Cells, kit.Aside(kit.Muted("checking that they load…")))
	}
	groups := r.Groups()
	for _, g := range groups[:min(len(groups), mostLines)] {
		open := func() {
			if !v.state.GoToFinding(&g.Finding, options) {
				v.state.Go(inCheck)
			}
		}
		kind := kit.Strong(string(g.Kind)).In(look.Warn)
		if g.Kind.IsFault() {
			kind.Ink = look.Bad
		}
		where := "  " + g.Place()
		if len(g.Others) > 0 {
			where += " and " + strconv.Itoa(len(g.Others)) + " more"
		}
		subject := kit.Flex(kit.Code(g.Subject()).In(look.Accent), kit.Muted(where))
		rows = append(rows,
			kit.Row{Open: open, Cells: []kit.Cell{kit.Fixed(labelWidth, kind), subject}},
			kit.Row{Open: open, Cells: []kit.Cell{kit.Fixed(labelWidth), kit.Flex(kit.Text(g.Cause))}})
	}
	rows = append(rows, v.more(len(groups), inCheck)...)
	if len(r.Twice) > 0 {
		names := make([]string, len(r.Twice))
		for i, twice := range r.Twice {
			names[i] = twice.Name
		}
		rows = append(rows, v.fact("loaded twice", inCheck, kit.Code(source.List(slices.Compact(names), 3)).In(look.Accent)))
	}
	extent := r.Extent()
	if len(options.Profiles) > 0 {
		extent += ", under " + options.Profiles[0]
	}
	return section("Imports", extent, rows...)
}

func (v *View) rangeRows() []kit.Row {
	g := v.state.Project.Graph
	if g == nil || v.state.Project.ImportMap != "" {
		return nil
	}
	edges := g.OutOfRange()
	if len(edges) == 0 {
		return section("Versions out of range", "", kit.Row{Cells: []kit.Cell{verdict(look.Good, kit.Text("None, among the ranges that the lockfile or the install records"))}})
	}
	var rows []kit.Row
	ranges := list{title: "Versions out of range"}
	for _, edge := range edges[:v.shown(ranges, mostLines, len(edges))] {
		rows = append(rows, v.link(state.Place{View: state.Graph, Package: edge.To.ID}, verdict(look.Warn, kit.Text(edge.Mismatch()))))
	}
	return section(ranges.title, strconv.Itoa(len(edges)), append(rows, v.unfolder(ranges, len(edges)-len(rows))...)...)
}

func (v *View) fact(label string, place state.Place, spans ...kit.Span) kit.Row {
	return v.link(place, kit.Fixed(labelWidth, kit.Muted(label)), kit.Flex(spans...))
}

func (v *View) projectRows() []kit.Row {
	p, inGraph := v.state.Project, state.Place{View: state.Graph}
	var rows []kit.Row
	switch {
	case p.ImportMap != "":
		rows = append(rows, v.fact("Import map", state.Place{View: state.Map}, kit.Code(tree.Short(p.Root, p.ImportMap)).In(look.Accent)))
	case p.Graph != nil:
		size := source.Count(len(p.Graph.Packages), "package")
		if workspaces := len(p.Graph.Workspaces()) - 1; workspaces > 0 {
			size = source.Count(workspaces, "workspace") + ", " + size
		}
		how := "  " + cmp.Or(p.Manager, "no lockfile")
		if p.Locked {
			how += ", read from the lockfile"
		}
		rows = append(rows, v.fact("Packages", inGraph, kit.Text(size).In(look.Accent), kit.Muted(how)))
	}
	return section(p.Name, "", rows...)
}

func (v *View) duplicateRows() []kit.Row {
	p := v.state.Project
	names := p.Duplicates()
	if len(names) == 0 {
		return nil
	}
	var rows []kit.Row
	for _, name := range names[:min(len(names), mostLines)] {
		copies := p.Graph.Copies(name)
		var versions []string
		for _, one := range slices.CompactFunc(slices.Clone(copies), func(a, b *graph.Package) bool { return a.Version == b.Version }) {
			versions = append(versions, one.Version)
		}
		rows = append(rows, v.link(state.Place{View: state.Scopes, Specifier: name},
			kit.Fixed(32, kit.Strong("×"+strconv.Itoa(len(copies))).In(look.Warn)), kit.Flex(kit.Code(name).In(look.Accent), kit.Muted("  "+source.List(versions, 4)))))
	}
	return section("Duplicates", source.Count(len(names), "package"), append(rows, v.more(len(names), state.Place{View: state.Scopes})...)...)
}

func (v *View) branchRows(r *diffview.Report, err error) []kit.Row {
	const title = "What this branch changes"
	inDiff := state.Place{View: state.Diff, Old: v.state.Project.Origin.Earlier, New: v.state.Project.Origin.Revision}
	if err != nil {
		cause, _, _ := strings.Cut(tree.ShortError(v.state.Project.Root, err), "\n")
		return section(title, "", v.link(inDiff, kit.Flex(kit.Muted("Unknown: "+cause))))
	}
	text, severity := r.Verdict()
	ink := map[diffview.Severity]fyne.ThemeColorName{diffview.Harmless: look.Good, diffview.Notable: look.Warn, diffview.Grave: look.Bad}[severity]
	return section(title, "since "+r.Old.Label, v.link(inDiff, verdict(ink, kit.Text(text))))
}

package diffpage

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
)

// tableLine is a row of a scope, or the scope's heading if row is nil.
type tableLine struct {
	scope *diffview.ScopeChange
	row   *diffview.Row
}

func (r *result) fillTable() {
	var lines []tableLine
	wanted := r.filter.Text
	for i := range r.report.Scopes {
		scope, headed := &r.report.Scopes[i], false
		for j := range scope.Rows {
			row := &scope.Rows[j]
			if !strings.Contains(scope.Name, wanted) && !strings.Contains(row.Specifier, wanted) &&
				!strings.Contains(row.Old, wanted) && !strings.Contains(row.New, wanted) {
				continue
			}
			if !headed {
				lines, headed = append(lines, tableLine{scope: scope}), true
			}
			lines = append(lines, tableLine{scope, row})
		}
	}
	switch {
	case len(lines) > 0:
		r.table.SetLazy(len(lines), func(i int) kit.Row { return r.line(lines[i]) })
	case wanted != "":
		r.table.SetRows([]kit.Row{kit.Line(kit.Muted("No changed entry matches the filter."))})
	case len(r.report.Unexamined) > 0:
		r.table.SetRows([]kit.Row{kit.Line(kit.Muted("Nothing that could be examined leads elsewhere."))})
	default:
		r.table.SetRows([]kit.Row{kit.Line(kit.Muted("Every specifier leads to the same file on both sides."))})
	}
}

func tableRow(specifier kit.Span, before, after kit.Cell) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Name(0.85, specifier), kit.Fixed(kit.Gap), before, kit.Fixed(2), after}}
}

func (r *result) line(line tableLine) kit.Row {
	if line.row == nil {
		title := "In " + line.scope.Name
		if line.scope.Name == "." {
			title = "In the project's root"
		}
		return kit.Heading(title, source.Count(len(line.scope.Rows), "change"))
	}
	before, after := line.row.Marks()
	specifier := kit.Code(line.row.Specifier)
	var open func()
	// Only the open project can be traced, so a row leads somewhere if that is its new side.
	if p, scope := r.state.Project, line.scope.New; p != nil && scope != nil && scope.Dir != "" &&
		line.row.New != "" && r.report.New.Project.Root == p.Root && r.report.New.Project.Lockfile == p.Lockfile {
		specifier.Ink, open = look.Accent, func() { r.state.TraceEntry(scope.Dir, line.row.Specifier) }
	}
	row := tableRow(specifier,
		sideCell(line.row, before, removed, look.BadWash, look.BadMark),
		sideCell(line.row, after, added, look.GoodWash, look.GoodMark))
	row.Open = open
	return row
}

func sideCell(row *diffview.Row, segments []diffview.Segment, kind group, wash, mark fyne.ThemeColorName) kit.Cell {
	if len(segments) == 0 {
		return kit.Flex(kit.Code("   "), kit.Muted("no such entry"))
	}
	cell := kit.Cell{Fill: wash, Spans: []kit.Span{kit.Code(" " + kind.sign + " ").In(kind.ink)}}
	for _, segment := range segments {
		span := kit.Code(segment.Text)
		if segment.Changed {
			span.Fill = mark
		}
		cell.Spans = append(cell.Spans, span)
	}
	// A long name that only repeats the specifier would push the change out of sight.
	const longName = 16
	if name, _ := manifest.SplitSpecifier(row.Specifier); len(name) > longName && !segments[0].Changed {
		if rest, repeats := strings.CutPrefix(segments[0].Text, name+"@"); repeats {
			cell.Spans[1].Text = "…@" + rest
		}
	}
	if row.Unexamined {
		cell.Spans = append(cell.Spans, kit.Text("  not examined").In(look.Warn))
	}
	return cell
}

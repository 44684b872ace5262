package diffpage

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// notBuilt is the target of a file that a build has yet to make.
const notBuilt = "(not built)"

// tableLine is a row of a scope, or the scope's heading if row is nil.
type tableLine struct {
	group *diffview.ItemGroup
	row   *diffview.Row
}

func (r *result) showScopes(groups []diffview.ItemGroup) {
	var lines []tableLine
	for i := range groups {
		lines = append(lines, tableLine{group: &groups[i]})
		for _, it := range groups[i].Items {
			lines = append(lines, tableLine{&groups[i], it.Row})
		}
	}
	r.raise(r.sheet.Container, tableRow(kit.Strong("Specifier"), kit.Flex(kit.Strong("Old")), kit.Flex(kit.Strong("New"))))
	r.sheet.set(len(lines), func(i int) kit.Row { return r.line(lines[i]) }, nil)
}

func tableRow(specifier kit.Span, before, after kit.Cell) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Name(0.7, specifier), kit.Fixed(kit.Gap), before, kit.Fixed(2), after}}
}

func (r *result) line(line tableLine) kit.Row {
	if line.row == nil {
		return headingOf(*line.group)
	}
	before, after := line.row.Marks()
	specifier := kit.Code(line.row.Specifier)
	var open func()
	// Only the open project can be traced, so a row leads somewhere if that is its new side.
	if p, scope := r.state.Project, line.group.Scope.New; p != nil && scope != nil && scope.Dir != "" && line.group.Scope.In == "" &&
		line.row.New != "" && r.report.Map == diffview.Table && r.report.New.Label == cmp.Or(p.Origin.Revision, diffview.WorkingTree) {
		specifier.Ink, open = look.Accent, func() { r.state.TraceEntry(scope.Dir, line.row.Specifier) }
	}
	row := tableRow(specifier, sideCell(line.row, line.row.OldFails, before, removedSide), sideCell(line.row, line.row.NewFails, after, addedSide))
	row.Open = open
	return row
}

func sideCell(row *diffview.Row, fails bool, segments []diffview.Segment, style sideStyle) kit.Cell {
	if len(segments) == 0 {
		return kit.Flex(kit.Code("   "), kit.Muted("no such entry"))
	}
	if fails {
		text := " ✗ "
		for _, segment := range segments {
			text += segment.Text
		}
		if text == " ✗ "+notBuilt {
			return kit.Flex(kit.Code("   "), kit.Muted("not built"))
		}
		return kit.Cell{Fill: look.WarnWash, Spans: []kit.Span{kit.Code(text).In(look.Bad)}}
	}
	cell := style.cell(segments)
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

package diffpage

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
)

// notBuilt is the target of a file that a build has yet to make.
const notBuilt = "(not built)"

// tableLine is a row of a scope, or the scope's heading if row is nil.
type tableLine struct {
	group *diffview.ItemGroup
	row   *diffview.Row
	// asked makes it the line below a row, which says how programs ask for that.
	asked []diffview.Span
}

func (r *result) showScopes(groups []diffview.ItemGroup) {
	var lines []tableLine
	for i := range groups {
		lines = append(lines, tableLine{group: &groups[i]})
		for _, it := range groups[i].Items {
			lines = append(lines, tableLine{group: &groups[i], row: it.Row})
			if asked := r.pages.HowAsked(*it.Row); asked != nil {
				lines = append(lines, tableLine{asked: asked})
			}
		}
	}
	r.raise(r.sheet.Container, tableRow(kit.Strong("Specifier"), kit.Flex(kit.Strong("Old")), kit.Flex(kit.Strong("New"))))
	r.sheet.set(len(lines), func(i int) kit.Row { return r.line(lines[i]) }, r.whole())
}

const specifierWeight = 0.7

func tableRow(specifier kit.Span, before, after kit.Cell) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Name(specifierWeight, specifier), kit.Fixed(kit.Gap), before, kit.Fixed(2), after}}
}

func (r *result) line(line tableLine) kit.Row {
	if line.asked != nil {
		remark := kit.Cell{Spans: slices.Insert(phrase.Spans(line.asked), 0, kit.Code("   ")), Weight: 2}
		return kit.Row{Cells: []kit.Cell{{Weight: specifierWeight}, kit.Fixed(kit.Gap), remark, kit.Fixed(2)}}
	}
	if line.row == nil {
		return r.headingOf(*line.group)
	}
	before, after := line.row.Marks()
	specifier := kit.Code(line.row.Specifier)
	var open func()
	scope := line.group.Scope.New
	isInstalled := scope != nil && scope.Dir != "" && line.group.Scope.In == ""
	if isInstalled && line.row.New != "" && r.report.Map == diffview.Table && r.showsOpenProject() {
		specifier.Ink, open = look.Accent, func() { r.state.TraceEntry(scope.Dir, line.row.Specifier) }
	}
	row := tableRow(specifier, sideCell(line.row, line.row.OldFails, before, removedSide), sideCell(line.row, line.row.NewFails, after, addedSide))
	if row.Open = open; line.row.IsUsed && line.row.Programs == "" {
		row.Cells[0].Spans[0].Bold, row.Tip = true, "A program imports this"
	}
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

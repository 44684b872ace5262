package diffpage

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// exportRows sets both versions' exports side by side. A package that only one side has gets one column.
func (p *packagePage) exportRows(part diffview.PagePart) []kit.Row {
	const most, sameTitle = 14, "same exports"
	var rows []kit.Row
	if len(part.Exports) > 0 || p.unfolded[sameTitle] {
		rows = append(rows, p.exportHeading())
	}
	shown := p.shown(part.Title, len(part.Exports), most)
	rows = slices.Concat(rows, p.targetRows(part.Exports[:shown]), p.more(part.Title, len(part.Exports)-shown))
	switch {
	case p.unfolded[sameTitle]:
		rows = append(rows, p.targetRows(part.SameExports)...)
	case len(part.SameExports) > 0:
		rows = append(rows, p.unfolder(sameTitle, "Show the "+strconv.Itoa(len(part.SameExports))+" that are the same"))
	}
	return rows
}

func (p *packagePage) isOneSided() bool { return p.Columns[0] == "" || p.Columns[1] == "" }

func exportRow(key, conditions kit.Span, sides ...kit.Cell) kit.Row {
	cells := []kit.Cell{{Spans: []kit.Span{key}, Weight: 0.55}, {Spans: []kit.Span{conditions}, Weight: 0.55}}
	for _, side := range sides {
		cells = append(cells, kit.Fixed(2), side)
	}
	return kit.Row{Cells: cells}
}

func (p *packagePage) exportHeading() kit.Row {
	caption := func(text string) kit.Span { return kit.Span{Text: text, Ink: look.Muted, Bold: true, Size: kit.Small} }
	column := func(version string) kit.Cell { return kit.Flex(kit.Code("   "), caption(version)) }
	if p.isOneSided() {
		return exportRow(caption("Subpath"), caption("Condition"), column(p.Columns[0]+p.Columns[1]))
	}
	return exportRow(caption("Subpath"), caption("Condition"), column(p.Columns[0]), column(p.Columns[1]))
}

func (p *packagePage) targetRows(targets []diffview.ExportRow) (rows []kit.Row) {
	for i, target := range targets {
		key, conditions := kit.Code(target.Key), kit.Code(target.Conditions).In(look.Key)
		if i > 0 && target.Key == targets[i-1].Key {
			key.Text = ""
		}
		switch same := kit.Flex(kit.Code("   " + target.New).In(look.Muted)); {
		case p.isOneSided():
			rows = append(rows, exportRow(key, conditions, kit.Flex(kit.Code("   "+target.Old+target.New))))
		case target.Old == target.New:
			rows = append(rows, exportRow(key, conditions, same, same))
		default:
			before, after := target.Marks()
			rows = append(rows, exportRow(key, conditions, removedSide.cell(before), addedSide.cell(after)))
		}
	}
	return rows
}

// sideStyle is how one side of a table shows what it has.
type sideStyle struct {
	sign            string
	ink, wash, mark fyne.ThemeColorName
}

var (
	removedSide = sideStyle{"−", look.Bad, look.BadWash, look.BadMark}
	addedSide   = sideStyle{"+", look.Good, look.GoodWash, look.GoodMark}
)

// cell marks the segments that changed, unless that is all of them.
func (s sideStyle) cell(segments []diffview.Segment) kit.Cell {
	if len(segments) == 0 {
		return kit.Flex()
	}
	cell := kit.Cell{Fill: s.wash, Spans: []kit.Span{kit.Code(" " + s.sign + " ").In(s.ink)}}
	for _, segment := range segments {
		span := kit.Code(segment.Text)
		if segment.Changed && len(segments) > 1 {
			span.Fill = s.mark
		}
		cell.Spans = append(cell.Spans, span)
	}
	return cell
}

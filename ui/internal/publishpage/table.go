package publishpage

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// table has a row for each entry and a column for each tool. The arrow keys move through its cells.
type table struct {
	*fyne.Container
	head, rows *kit.List
	onCell     func(row *check.PublishedRow, column int)
	// onFold is told that other rows are to be shown.
	onFold func()

	pkg    *check.PublishedPackage
	shown  []*check.PublishedRow
	column int
	// isUnfolded lists each of the rows that are alike.
	canFold, isUnfolded    bool
	nameWidth, columnWidth float32
}

const tableMargin = 6

func newTable(onCell func(*check.PublishedRow, int), onFold func()) *table {
	t := &table{head: kit.NewParagraph(), rows: kit.NewList(), onCell: onCell, onFold: onFold}
	t.head.Wrap = false
	t.rows.OnSelect = func(row int) { t.choose(row, t.column) }
	t.rows.OnWidth = func(float32) { t.redraw() }
	t.rows.OnKey = func(key fyne.KeyName) {
		if step := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyRight: 1}[key]; step != 0 && t.rows.Selected() >= 0 {
			t.choose(t.rows.Selected(), min(max(t.column+step, 0), len(t.pkg.Columns)-1))
		}
	}
	t.Container = kit.Pad(tableMargin, tableMargin, kit.Column(t.head, t.rows))
	return t
}

// heightWithin shows whole rows only.
func (t *table) heightWithin(most float32) float32 {
	const around = 2*kit.RowHeight + 2*tableMargin
	return around + kit.RowHeight*float32(max(min(len(t.shown), int((most-around)/kit.RowHeight)), 1))
}

// keyOf names a cell in a way that outlives a reload.
func keyOf(p *check.PublishedPackage, row *check.PublishedRow, column int) string {
	return row.Name + " " + p.Columns[column].Profile + " " + string(p.Columns[column].Mode)
}

func (t *table) key() string { return keyOf(t.pkg, t.shown[t.rows.Selected()], t.column) }

// show selects the cell with a key, or else the worst.
func (t *table) show(p *check.PublishedPackage, filter, key string) {
	if t.pkg == nil || t.pkg.Name != p.Name {
		t.isUnfolded = false
	}
	t.pkg, t.shown, t.column = p, p.Folded(), 0
	t.canFold = len(t.shown) < len(p.Rows) && filter == ""
	if t.isUnfolded || filter != "" {
		t.shown = slices.DeleteFunc(slices.Clone(p.Rows), func(row *check.PublishedRow) bool {
			return !strings.Contains(strings.ToLower(row.Name), strings.ToLower(strings.TrimSpace(filter)))
		})
	}
	t.rows.SetLazy(len(t.shown), t.row)
	t.redraw()
	for _, fits := range []func(*check.PublishedRow, int) bool{
		func(row *check.PublishedRow, column int) bool { return keyOf(p, row, column) == key },
		func(row *check.PublishedRow, column int) bool { return row.Cells[column].Status == trace.Fault },
		func(row *check.PublishedRow, column int) bool {
			return row.Name == "." && row.Cells[column].Status != trace.Ignored
		},
		func(*check.PublishedRow, int) bool { return true },
	} {
		if row, column := t.find(fits); row >= 0 {
			t.column = column
			t.rows.Select(row)
			return
		}
	}
}

// find gives a negative row if no cell fits.
func (t *table) find(fits func(*check.PublishedRow, int) bool) (row, column int) {
	for row, shown := range t.shown {
		for column := range shown.Cells {
			if fits(shown, column) {
				return row, column
			}
		}
	}
	return -1, 0
}

// markFirstOf moves the selection to a cell that a finding spoils, if one is on show, and tells nobody.
func (t *table) markFirstOf(f *check.PublishedFinding) bool {
	row, column := t.find(func(row *check.PublishedRow, column int) bool { return slices.Contains(row.Cells[column].Findings, f) })
	if row >= 0 {
		t.column = column
	}
	t.rows.Mark(row)
	t.redraw()
	return row >= 0
}

func (t *table) choose(row, column int) {
	t.column = column
	t.rows.Mark(row)
	t.redraw()
	t.onCell(t.shown[row], column)
}

func (t *table) redraw() {
	if t.pkg == nil || len(t.pkg.Columns) == 0 {
		return
	}
	const narrowestName, widestName, narrowestColumn, widestColumn = 130, 320, 44, 96
	longest := ""
	for _, row := range t.shown {
		if len(row.Title()) > len(longest) {
			longest = row.Title()
		}
	}
	room, columns := t.rows.Size().Width-2*kit.Gap, float32(len(t.pkg.Columns))
	t.nameWidth = max(min(kit.Code(longest).Width()+3*kit.Gap, widestName, room/4), narrowestName)
	t.columnWidth = float32(int(min(max((room-t.nameWidth)/columns, narrowestColumn), widestColumn)))
	t.head.SetRows(t.headRows())
	t.rows.Redraw()
}

func (t *table) headRows() []kit.Row {
	tools, modes := []kit.Cell{kit.Fixed(t.nameWidth)}, []kit.Cell{kit.Fixed(t.nameWidth, caption("ENTRY"))}
	if len(t.shown) == 0 {
		modes[0].Spans = []kit.Span{kit.Muted("No entry matches")}
	}
	for i, column := range t.pkg.Columns {
		if i > 0 && t.pkg.Columns[i-1].Profile == column.Profile {
			tools[len(tools)-1].Width += t.columnWidth
		} else {
			tools = append(tools, kit.Fixed(t.columnWidth, kit.Strong(" "+column.Profile)))
		}
		mode := kit.Span{Text: " " + string(column.Mode), Ink: look.Muted, Size: kit.Small}
		if i == t.column && t.rows.Selected() >= 0 {
			mode.Ink, mode.Bold = look.Accent, true
		}
		modes = append(modes, kit.Fixed(t.columnWidth, mode))
	}
	if t.hasRoomForFiles() {
		modes = append(modes, kit.Flex(caption("  LEADS TO")))
	}
	if t.canFold {
		tools[0].Spans, tools[0].Open = []kit.Span{kit.Text("List every entry").In(look.Accent)}, t.toggleFolding
		if t.isUnfolded {
			tools[0].Spans[0].Text = "Fold those alike"
		}
	}
	return []kit.Row{{Cells: tools}, {Cells: modes}}
}

func caption(text string) kit.Span {
	return kit.Span{Text: text, Ink: look.Muted, Bold: true, Size: kit.Small}
}

func (t *table) hasRoomForFiles() bool {
	const narrowest = 150
	return t.rows.Size().Width-t.nameWidth-t.columnWidth*float32(len(t.pkg.Columns)) >= narrowest
}

func (t *table) toggleFolding() {
	t.isUnfolded = !t.isUnfolded
	t.onFold()
}

func (t *table) row(at int) kit.Row {
	row := t.shown[at]
	name := kit.Name(0, kit.Code(row.Title()))
	name.Width = t.nameWidth
	cells := []kit.Cell{name}
	for column, cell := range row.Cells {
		m := marks[cell.Status]
		badge := kit.Badge(m.symbol+" "+strings.Replace(cell.Word, "FAIL", "fails", 1), m.ink, m.wash)
		switch {
		case cell.Word == "-":
			badge = kit.Badge(m.symbol, m.ink, "")
		case cell.Status == trace.Ignored:
			badge = kit.Badge(cell.Word, m.ink, "")
		case cell.Status == trace.Fault:
			badge.Fill = m.fill
		}
		if badge.Width() > t.columnWidth {
			badge.Text = m.symbol
		}
		if at == t.rows.Selected() && column == t.column {
			badge.Ink, badge.Fill = look.Page, m.ink
		}
		cells = append(cells, kit.Cell{Width: t.columnWidth, Spans: []kit.Span{badge}, Open: func() {
			t.rows.Focus()
			t.choose(at, column)
		}})
	}
	if file := row.Cells[t.column].File; t.hasRoomForFiles() && row.Alike == 0 {
		cells = append(cells, kit.Name(1, kit.Code(" "+file).In(look.Muted)))
	}
	return kit.Row{Cells: cells}
}

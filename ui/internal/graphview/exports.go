package graphview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// exportsTable shows a package's subpaths by condition. Its first row and column are the headings.
type exportsTable struct {
	*fyne.Container
	state   *state.State
	note    *kit.List
	table   *widget.Table
	surface *resolve.Surface
}

func newExportsTable(s *state.State) *exportsTable {
	e := &exportsTable{state: s, note: kit.NewParagraph(), surface: &resolve.Surface{}}
	e.table = widget.NewTable(
		func() (int, int) { return 1 + len(e.surface.Rows), 1 + len(e.surface.Columns) },
		func() fyne.CanvasObject {
			return container.NewStack(kit.NewFill(look.Page), kit.NewLabel(kit.Code("m")))
		},
		func(id widget.TableCellID, cell fyne.CanvasObject) {
			parts, fill := cell.(*fyne.Container).Objects, look.Page
			if id.Row == 0 || id.Col == 0 {
				fill = look.Panel
			}
			parts[0].(*kit.Fill).SetColor(fill)
			parts[1].(*kit.Label).Set(e.span(id))
		})
	e.table.StickyRowCount, e.table.StickyColumnCount = 1, 1
	e.table.OnSelected = e.open
	e.Container = kit.Column(kit.Pad(4, 0, e.note), e.table)
	return e
}

func (e *exportsTable) set(surface *resolve.Surface) {
	e.surface = surface
	note := "Click a cell for its trace. A condition is added to import."
	if !surface.HasExports {
		note = `It has no "exports", so any of its files can be imported.`
	}
	e.note.SetRows([]kit.Row{kit.Line(kit.Muted(note))})
	for column := range 1 + len(surface.Columns) {
		var longest kit.Span
		for row := range 1 + len(surface.Rows) {
			if span := e.span(widget.TableCellID{Row: row, Col: column}); len(span.Text) > len(longest.Text) {
				longest = span
			}
		}
		e.table.SetColumnWidth(column, kit.NewLabel(longest).MinSize().Width+kit.Gap)
	}
	e.table.ScrollToOffset(fyne.Position{})
	e.Refresh()
}

func (e *exportsTable) span(id widget.TableCellID) kit.Span {
	switch {
	case id.Row > len(e.surface.Rows) || id.Col > len(e.surface.Columns):
		return kit.Code("")
	case id.Row == 0 && id.Col == 0:
		return kit.Code("subpath").In(look.Muted)
	case id.Row == 0:
		return kit.Code(e.surface.Columns[id.Col-1].String()).In(look.Key)
	}
	row := e.surface.Rows[id.Row-1]
	switch {
	case id.Col == 0:
		// This column never scrolls away, so it must leave room for the others.
		const mostRunes = 28
		if runes := []rune(row.Subpath); len(runes) > mostRunes {
			return kit.Code("…" + string(runes[len(runes)-mostRunes+1:]))
		}
		return kit.Code(row.Subpath)
	case row.Cells[id.Col-1].File == "":
		return kit.Code("✗ no file").In(look.Bad)
	case id.Col > 1 && row.Cells[id.Col-1].File == row.Cells[0].File:
		return kit.Code("= import").In(look.Muted)
	}
	return kit.Code(row.Cells[id.Col-1].File).In(look.Accent)
}

// open goes to a cell's trace. For a pattern, that is of the first specifier that it stands for.
func (e *exportsTable) open(id widget.TableCellID) {
	e.table.UnselectAll()
	if id.Row == 0 {
		return
	}
	project, q := e.state.Project, e.surface.Rows[id.Row-1].Cells[max(id.Col-1, 0)].Query
	place := state.Place{View: state.Trace, Specifier: q.Specifier, Mode: q.Mode, Conditions: strings.Join(q.Conditions, ",")}
	if dir := strings.TrimSuffix(q.From, "/"); dir != project.Root {
		place.From = tree.Short(project.Root, dir) + "/"
	}
	e.state.GoToExample(place)
}

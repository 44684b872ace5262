package shell

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// notices is a strip under the header for faults that cost only a part of the project. It shows one, or all on a click.
type notices struct {
	list     *kit.List
	strip    *fyne.Container
	rows     []kit.Row
	relayout func()
}

func newNotices(s *state.State, relayout func()) fyne.CanvasObject {
	n := &notices{list: kit.NewList(), relayout: relayout}
	n.strip = kit.Band(kit.NewFill(look.WarnWash), n.list)
	n.strip.Hide()
	var shown *state.Project
	s.LoadChanged.Listen(func() {
		project := s.Project
		if s.Load.Err != nil {
			project = nil // The failure is in front, and the faults of the project behind it would only confuse.
		}
		if project != shown {
			shown, n.rows = project, faultRows(project, s.Outdated)
			n.show(false)
		}
	})
	return n.strip
}

func faultRows(project *state.Project, outdated error) (rows []kit.Row) {
	if project == nil {
		return nil
	}
	if outdated != nil {
		rows = sourcepane.ErrorRows(project.Root, outdated)
		cell := &rows[0].Cells[0]
		cell.Spans = slices.Insert(cell.Spans, 0, kit.Text("Answers may be out of date, since the project cannot be read again:  "))
	}
	for _, err := range project.Faults {
		rows = append(rows, sourcepane.ErrorRows(project.Root, err)...)
	}
	return rows
}

func (n *notices) show(all bool) {
	const mostInSight = 8
	count, toggle := min(len(n.rows), 1), fmt.Sprintf("Show %d more", len(n.rows)-1)
	if all {
		count, toggle = len(n.rows), "Show less"
	}
	n.list.SetLazy(count, n.rowMaker(toggle, func() { n.show(!all) }))
	n.list.SetMinLines(min(count, mostInSight))
	n.strip.Hidden = count == 0
	n.relayout()
}

func (n *notices) rowMaker(label string, toggle func()) func(int) kit.Row {
	rows := n.rows
	return func(i int) kit.Row {
		row := kit.Row{Cells: append([]kit.Cell{kit.Fixed(72, kit.Strong("Warning").In(look.Warn))}, rows[i].Cells...)}
		if i == 0 && len(rows) > 1 {
			row.Cells, row.Open = append(row.Cells, kit.Aside(kit.Text(label).In(look.Accent))), toggle
		}
		return row
	}
}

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
	var (
		project  *state.Project
		outdated bool
	)
	s.LoadChanged.Listen(func() {
		// While the failure itself is in front, it needs no notice.
		isOutdated := s.Outdated != nil && s.Load.Err == nil
		if s.Project == project && isOutdated == outdated {
			return
		}
		project, outdated, n.rows = s.Project, isOutdated, nil
		if outdated {
			n.rows = sourcepane.ErrorRows(project.Root, s.Outdated)
			cell := &n.rows[0].Cells[0]
			cell.Spans = slices.Insert(cell.Spans, 0, kit.Text("Answers may be out of date, since the project cannot be read again:  "))
		}
		for _, err := range project.Faults {
			n.rows = append(n.rows, sourcepane.ErrorRows(project.Root, err)...)
		}
		n.show(false)
	})
	return n.strip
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

package shell

import (
	"fmt"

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
	s.ProjectChanged.Listen(func() {
		n.rows = nil
		for _, err := range s.Project.Faults {
			n.rows = append(n.rows, sourcepane.ErrorRows(s.Project.Root, err)...)
		}
		n.show(false)
	})
	return n.strip
}

// newMessage is a strip for what the state has to tell, which a click dismisses.
func newMessage(s *state.State, relayout func()) fyne.CanvasObject {
	text := kit.NewParagraph()
	strip := kit.Band(kit.NewFill(look.AccentWash), kit.Pad(3, 0, text))
	strip.Hide()
	s.MessageChanged.Listen(func() {
		text.SetRows([]kit.Row{{
			Cells: []kit.Cell{kit.Flex(kit.Text(s.Message)), kit.Aside(kit.Text("Dismiss").In(look.Accent))},
			Open:  func() { s.Tell("") },
		}})
		strip.Hidden = s.Message == ""
		relayout()
	})
	return strip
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

package shell

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// newMessage is a strip for what the state has to tell, which a click dismisses.
func newMessage(s *state.State, relayout func()) fyne.CanvasObject {
	text := kit.NewParagraph()
	strip := kit.Band(kit.NewFill(look.AccentWash), kit.Pad(3, 0, text))
	update := func() {
		var rows []kit.Row
		for line := range strings.SplitSeq(s.Message, "\n") {
			rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Flex(kit.Text(line))}, Open: func() { s.Tell("") }})
		}
		if action := s.MessageAction; action.Label != "" {
			rows[0].Cells = append(rows[0].Cells, kit.Link(action.Label+"   ", action.Do))
		}
		rows[0].Cells = append(rows[0].Cells, kit.Aside(kit.Text("Dismiss").In(look.Accent)))
		text.SetRows(rows)
		strip.Hidden = s.Message == ""
		relayout()
	}
	s.MessageChanged.Listen(update)
	update()
	return strip
}

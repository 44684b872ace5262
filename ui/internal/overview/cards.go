package overview

import (
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// mostLines keeps each card short enough for all to be on one screen.
const mostLines = 6

const signWidth = 18

// cards is a grid whose cards are used again, since Fyne holds on to a dropped widget.
type cards struct {
	*fyne.Container
	lists []*kit.List
	wraps bool
}

func newCards(narrowest float32, wraps bool) *cards {
	return &cards{Container: kit.Grid(narrowest), wraps: wraps}
}

// set has a card for each list of rows that is not empty.
func (c *cards) set(contents ...[]kit.Row) {
	for len(c.lists) < len(contents) {
		list := kit.NewParagraph()
		list.Wrap = c.wraps
		c.lists, c.Objects = append(c.lists, list), append(c.Objects, kit.Card(look.Page, list))
	}
	for i, list := range c.lists {
		var rows []kit.Row
		if i < len(contents) {
			rows = contents[i]
		}
		c.Objects[i].(*fyne.Container).Hidden = len(rows) == 0
		list.SetRows(rows)
	}
}

func titled(title, remark string, rows ...kit.Row) []kit.Row {
	return append([]kit.Row{{Cells: []kit.Cell{kit.Flex(kit.Strong(title)), kit.Aside(kit.Muted(remark))}}}, rows...)
}

func signed(ink fyne.ThemeColorName, spans ...kit.Span) kit.Row {
	sign := map[fyne.ThemeColorName]string{look.Good: "✓", look.Warn: "!", look.Bad: "✗"}[ink]
	return kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth, kit.Code(sign).In(ink)), kit.Flex(spans...)}}
}

func opening(row kit.Row, open func()) kit.Row {
	row.Open = open
	return row
}

// more is the link to the rest of a list, if it has more.
func more(hidden int, open func()) []kit.Row {
	if hidden <= 0 {
		return nil
	}
	return []kit.Row{opening(kit.Line(kit.Text("and "+strconv.Itoa(hidden)+" more").In(look.Accent)), open)}
}

// shown is how many items to show of the list with a title.
func (v *View) shown(title string, usual, count int) int { return min(usual+v.unfolded[title], count) }

// unfolder adds only so many items at a time, since every row is measured.
func (v *View) unfolder(title string, hidden int) []kit.Row {
	const step = 60
	return more(hidden, func() {
		v.unfolded[title] += step
		v.show()
		v.weigh()
	})
}

package kit

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// FocusedList is the list that has the keyboard, or nil.
func FocusedList(c fyne.Canvas) *List {
	if s, ok := c.Focused().(*sheet); ok {
		return s.list
	}
	return nil
}

// TextSearch is a strip that finds text in a list, such as a file's source.
type TextSearch struct {
	*fyne.Container
	Field    *Entry
	count    *Label
	list     *List
	relayout func()
	canvas   fyne.Canvas
	// found is the row of the last match.
	found int
}

// NewTextSearch makes a strip that is hidden. relayout is called when it comes or goes.
func NewTextSearch(c fyne.Canvas, relayout func()) *TextSearch {
	t := &TextSearch{Field: NewEntry(), count: NewLabel(), relayout: relayout, canvas: c}
	t.Field.PlaceHolder = "Find in this pane"
	t.Field.OnChanged, t.Field.OnSubmitted = func(string) { t.find(0) }, func(string) { t.find(1) }
	buttons := container.NewHBox(t.count,
		NewIconButton(theme.MoveUpIcon(), "The match before", func() { t.find(-1) }),
		NewIconButton(theme.MoveDownIcon(), "The next match (Enter)", func() { t.find(1) }),
		NewIconButton(theme.CancelIcon(), "Close (Escape)", t.Close))
	t.Container = Toolbar(container.NewBorder(nil, nil, nil, buttons, t.Field))
	t.Hide()
	return t
}

// Open starts a search of a list.
func (t *TextSearch) Open(list *List) {
	t.list, t.found = list, 0
	t.Show()
	t.relayout()
	FocusAll(t.canvas, t.Field)
	t.find(0)
}

// Close gives the keyboard back to the list.
func (t *TextSearch) Close() {
	if t.Visible() {
		t.list.highlight("")
		t.list.FocusOn(t.canvas)
		t.Hide()
		t.relayout()
	}
}

// find goes to the next match for 1 and the one before for -1. For 0, it stays at a row that still matches.
func (t *TextSearch) find(direction int) {
	wanted := strings.ToLower(t.Field.Text)
	var rows []int
	for i := 0; wanted != "" && i < t.list.Len(); i++ {
		if strings.Contains(strings.ToLower(t.list.Row(i).copied()), wanted) {
			rows = append(rows, i)
		}
	}
	t.list.highlight(wanted)
	switch at, _ := slices.BinarySearch(rows, t.found); {
	case wanted == "":
		t.count.Set()
	case len(rows) == 0:
		t.count.Set(Muted("no match"))
	default:
		at = (at + direction + len(rows)) % len(rows)
		t.found = rows[at]
		t.list.Mark(t.found)
		t.count.Set(Muted(fmt.Sprintf("%d of %d", at+1, len(rows))))
	}
	t.Refresh()
}

func (l *List) highlight(lower string) {
	l.wanted = lower
	l.sheet.Refresh()
}

// matches are the parts of a span that a search has found, each at its own place.
func (p placed) matches(wanted string) (parts []placed) {
	lower := strings.ToLower(p.Text)
	for from := 0; wanted != "" && len(lower) == len(p.Text); {
		at := strings.Index(lower[from:], wanted)
		if at < 0 {
			break
		}
		before, part := p, p
		before.Text, part.Text = p.Text[:from+at], p.Text[from+at:from+at+len(wanted)]
		part.x += before.Width()
		parts, from = append(parts, part), from+at+len(wanted)
	}
	return parts
}

package kit

import (
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
)

// caret is a place in a list's text: a line, and how far along it.
type caret struct {
	line int
	x    float32
}

// selection is the text between where a drag began and where it is now.
type selection struct{ anchor, end caret }

func caretAt(at fyne.Position) caret { return caret{int(math.Floor(float64(at.Y / RowHeight))), at.X} }

func selectionAt(at fyne.Position) selection { return selection{caretAt(at), caretAt(at)} }

// extendTo takes a slip of the hand during a click for no selection.
func (s *selection) extendTo(at fyne.Position) {
	const slip = 4
	s.end = caretAt(at)
	if s.end.line == s.anchor.line && math.Abs(float64(s.end.x-s.anchor.x)) < slip {
		s.end = s.anchor
	}
}

func (s selection) isEmpty() bool { return s.anchor == s.end }

func (s selection) ordered() (first, last caret) {
	if s.end.line < s.anchor.line || s.end.line == s.anchor.line && s.end.x < s.anchor.x {
		return s.end, s.anchor
	}
	return s.anchor, s.end
}

// part is as much of a span on a line as is selected, at its own place. It has no text if nothing is.
func (s selection) part(line int, p placed) placed {
	first, last := s.ordered()
	if s.isEmpty() || line < first.line || line > last.line || p.isGutter {
		return placed{}
	}
	// A character is in once the pointer is past its middle.
	const halfGlyph = 3
	if line == last.line && last.x < p.x+p.Width() {
		p.Span, _ = p.cut(max(last.x-p.x+halfGlyph, 0))
	}
	if line == first.line && first.x > p.x {
		var before Span
		before, p.Span = p.cut(first.x - p.x + halfGlyph)
		p.x += before.Width()
	}
	return p
}

// selectedText has a space between cells, and no break where a row was only wrapped.
func (s *sheet) selectedText() string {
	first, last := s.selection.ordered()
	var text strings.Builder
	for n := max(first.line, 0); n <= last.line && n < s.list.lines(); n++ {
		line, cell := s.list.line(n), -1
		if n > max(first.line, 0) && !line.Continues {
			text.WriteByte('\n')
		}
		for _, p := range line.place(s.list.Size().Width, true) {
			if part := s.selection.part(n, p); part.Text != "" {
				if cell >= 0 && cell != p.cell {
					text.WriteByte(' ')
				}
				cell = p.cell
				text.WriteString(part.Text)
			}
		}
	}
	return text.String()
}

func (s *sheet) selectAll() {
	s.selection = selection{end: caret{s.list.lines() - 1, math.MaxFloat32}}
	s.list.Focus()
	s.Refresh()
}

// TypedShortcut copies the selected text, or else the selected row.
func (s *sheet) TypedShortcut(shortcut fyne.Shortcut) {
	switch shortcut.(type) {
	case *fyne.ShortcutSelectAll:
		s.selectAll()
	case *fyne.ShortcutCopy:
		if !s.selection.isEmpty() {
			Copy(s.selectedText())
		} else if s.list.selected >= 0 {
			Copy(s.list.Row(s.list.selected).copied())
		}
	default:
		passShortcut(s, shortcut)
	}
}

func (s *sheet) TappedSecondary(e *fyne.PointEvent) {
	line, _ := s.lineAt(e.Position)
	if line.Cells != nil {
		line.Row = s.list.Row(line.index)
	}
	ShowMenu(s, e.AbsolutePosition, s.menu(line.Row))
}

func (s *sheet) menu(row Row) (items []*fyne.MenuItem) {
	if row.Menu != nil {
		items = append(row.Menu(), fyne.NewMenuItemSeparator())
	}
	if !s.selection.isEmpty() {
		items = append(items, CopyItem("Copy", s.selectedText()))
	}
	if text := row.copied(); text != "" {
		items = append(items, CopyItem("Copy the line", text))
	}
	for _, path := range row.Paths {
		label := "Copy the full path"
		if len(row.Paths) > 1 {
			label += " of " + source.Printable(path[strings.LastIndexByte(path, '/')+1:])
		}
		items = append(items, CopyItem(label, path))
	}
	return append(items, fyne.NewMenuItem("Select all", s.selectAll))
}

// Copy puts text on the clipboard.
func Copy(text string) { fyne.CurrentApp().Clipboard().SetContent(text) }

// CopyItem is a menu item that copies a text.
func CopyItem(label, text string) *fyne.MenuItem {
	return fyne.NewMenuItem(label, func() { Copy(text) })
}

// ShowMenu opens a menu at a place in the window that holds an object.
func ShowMenu(object fyne.CanvasObject, at fyne.Position, items []*fyne.MenuItem) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(object); c != nil {
		DismissOffers(c)
		widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), c, at)
	}
}

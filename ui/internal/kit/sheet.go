package kit

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// sheet is a List's full-height surface: it paints the lines in sight and takes the input.
type sheet struct {
	widget.BaseWidget
	list *List
	// hovered is the row under the pointer, if it responds. isOnLink reports that a click there would open something.
	hovered  int
	isOnLink bool
	// isPressed is set from a press until it turns out to be a click or a drag.
	isPressed bool
	selection selection
}

func newSheet(list *List) *sheet {
	s := &sheet{list: list, hovered: -1}
	s.ExtendBaseWidget(s)
	return s
}

func (s *sheet) CreateRenderer() fyne.WidgetRenderer { return &sheetRenderer{sheet: s} }

func (s *sheet) lineAt(at fyne.Position) (line wrappedLine, ok bool) {
	if n := int(at.Y / RowHeight); at.Y >= 0 && n < s.list.lines() {
		return s.list.line(n), true
	}
	return line, false
}

// cellAt is zero outside the line's cells.
func (s *sheet) cellAt(line wrappedLine, x float32) (cell Cell, width float32) {
	left := float32(Gap)
	for i, width := range line.widths(s.list.Size().Width) {
		if left += width; x < left {
			return line.Cells[i], width
		}
	}
	return cell, 0
}

func (s *sheet) hover(row int) {
	if row != s.hovered {
		s.hovered = row
		s.Refresh()
	}
}

func (s *sheet) MouseDown(e *desktop.MouseEvent) {
	HideTip(s)
	if s.isPressed = e.Button == desktop.MouseButtonPrimary; s.isPressed {
		s.selection = selectionAt(e.Position)
		s.Refresh()
	}
}

// MouseUp makes the click, since a press may still become a drag that selects text.
func (s *sheet) MouseUp(e *desktop.MouseEvent) {
	wasPressed := s.isPressed
	s.isPressed = false
	line, ok := s.lineAt(e.Position)
	if !wasPressed || !s.selection.isEmpty() {
		return
	}
	if !s.list.isParagraph() && !s.list.LeavesKeyboard {
		s.list.Focus()
	}
	if !ok {
		return
	}
	if cell, _ := s.cellAt(line, e.Position.X); cell.Open != nil {
		if s.list.OnSelect != nil {
			s.list.Select(line.index)
		}
		cell.Open()
	} else {
		s.list.Click(line.index)
	}
}

func (s *sheet) Dragged(e *fyne.DragEvent) {
	s.selection.extendTo(e.Position)
	if !s.selection.isEmpty() {
		s.list.Focus()
	}
	s.list.keepInSight(e.Position.Y)
	s.Refresh()
}

func (s *sheet) DragEnd() {}

func (s *sheet) Cursor() desktop.Cursor {
	if s.isOnLink {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

func (s *sheet) MouseMoved(e *desktop.MouseEvent) {
	line, ok := s.lineAt(e.Position)
	if !ok {
		s.MouseOut()
		return
	}
	cell, width := s.cellAt(line, e.Position.X)
	s.isOnLink = line.Open != nil || cell.Open != nil
	if s.list.responds(line.index) {
		s.hover(line.index)
	} else {
		s.hover(-1)
	}
	tip := append([]string{line.Tip}, line.Paths...)
	if widthOf(cell.Spans) > width+0.5 {
		tip = slices.Insert(tip, 0, cell.text())
	}
	tip = slices.DeleteFunc(slices.Compact(tip), func(text string) bool { return text == "" })
	ShowTip(s, strings.Join(tip, "\n"), e.AbsolutePosition)
}

func (s *sheet) MouseIn(e *desktop.MouseEvent) { s.MouseMoved(e) }

func (s *sheet) MouseOut() {
	s.isOnLink = false
	s.hover(-1)
	HideTip(s)
}

// Disabled keeps the Tab key from stopping at a paragraph with nothing to open or to copy.
func (s *sheet) Disabled() bool {
	return s.list.isParagraph() && s.selection.isEmpty() && !s.list.hasLinks()
}

func (s *sheet) Enable()        {}
func (s *sheet) Disable()       {}
func (s *sheet) TypedRune(rune) {}

func (s *sheet) TypedKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeyEscape && !s.selection.isEmpty() {
		s.selection = selection{}
	} else {
		s.list.typedKey(e.Name)
	}
	s.Refresh()
}

// FocusGained marks a paragraph's first link, since nothing else would show where the keyboard is.
func (s *sheet) FocusGained() {
	if s.list.isParagraph() && s.selection.isEmpty() {
		s.list.Step(1)
		s.Refresh()
	}
}

func (s *sheet) FocusLost() {
	if s.list.isParagraph() {
		s.list.selected = -1
	}
	if !s.isPressed {
		s.selection = selection{}
	}
	s.Refresh()
}

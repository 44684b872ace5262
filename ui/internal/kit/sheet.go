package kit

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// sheet is a List's full-height surface: it paints the lines in sight and takes the input.
type sheet struct {
	widget.BaseWidget
	list    *List
	hovered int
}

func newSheet(list *List) *sheet {
	s := &sheet{list: list, hovered: -1}
	s.ExtendBaseWidget(s)
	return s
}

func (s *sheet) CreateRenderer() fyne.WidgetRenderer { return &sheetRenderer{sheet: s} }

// rowAt gives the row under the pointer if it responds, else -1.
func (s *sheet) rowAt(at fyne.Position) int {
	if n := int(at.Y / RowHeight); n >= 0 && n < s.list.lines() {
		if row := s.list.line(n).index; s.list.responds(row) {
			return row
		}
	}
	return -1
}

func (s *sheet) hover(row int) {
	if row != s.hovered {
		s.hovered = row
		s.Refresh()
	}
}

func (s *sheet) MouseDown(e *desktop.MouseEvent) {
	if row := s.rowAt(e.Position); row >= 0 && e.Button == desktop.MouseButtonPrimary {
		if s.list.OnSelect != nil {
			s.list.Focus()
		}
		s.list.Click(row)
	}
}

func (s *sheet) Cursor() desktop.Cursor {
	if s.hovered >= 0 && s.list.row(s.hovered).Open != nil {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// Disabled keeps the Tab key from stopping at a paragraph with no link.
func (s *sheet) Disabled() bool { return s.list.Snug && !s.list.hasLinks() }
func (s *sheet) Enable()        {}
func (s *sheet) Disable()       {}

func (s *sheet) MouseUp(*desktop.MouseEvent)      {}
func (s *sheet) MouseIn(e *desktop.MouseEvent)    { s.MouseMoved(e) }
func (s *sheet) MouseMoved(e *desktop.MouseEvent) { s.hover(s.rowAt(e.Position)) }
func (s *sheet) MouseOut()                        { s.hover(-1) }
func (s *sheet) TypedRune(rune)                   {}
func (s *sheet) TypedKey(e *fyne.KeyEvent) {
	s.list.typedKey(e.Name)
	s.Refresh()
}

// FocusGained marks a paragraph's first link, since nothing else would show where the keyboard is.
func (s *sheet) FocusGained() {
	if s.list.Snug {
		s.list.Step(1)
		s.Refresh()
	}
}

func (s *sheet) FocusLost() {
	if s.list.Snug {
		s.list.selected = -1
		s.Refresh()
	}
}

type sheetRenderer struct {
	sheet *sheet
	// The pools outlive a repaint, and the counts say how much of each is in use.
	boxes               []*canvas.Rectangle
	texts               []*canvas.Text
	boxCount, textCount int
	objects             []fyne.CanvasObject
}

func (r *sheetRenderer) Destroy()                     {}
func (r *sheetRenderer) Layout(fyne.Size)             { r.Refresh() }
func (r *sheetRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *sheetRenderer) MinSize() fyne.Size {
	return fyne.NewSize(0, float32(r.sheet.list.lines())*RowHeight)
}

func (r *sheetRenderer) Refresh() {
	list := r.sheet.list
	r.objects, r.boxCount, r.textCount = r.objects[:0], 0, 0
	first, end := int(list.scroll.Offset.Y/RowHeight), list.lines()
	if !list.Snug {
		end = min(end, first+int(list.Size().Height/RowHeight)+2)
	}
	for n := max(first, 0); n < end && list.Size().Width > 0; n++ {
		r.paint(list.line(n), float32(n)*RowHeight, list.Size().Width)
	}
	canvas.Refresh(r.sheet)
}

func (r *sheetRenderer) paint(line wrappedLine, y, width float32) {
	r.box(line.Fill, 0, y, width, RowHeight)
	switch line.index {
	case r.sheet.list.selected:
		r.box(look.AccentWash, 0, y, width, RowHeight)
		r.box(look.Accent, 0, y, 2, RowHeight)
	case r.sheet.hovered:
		r.box(theme.ColorNameHover, 0, y, width, RowHeight)
	}
	left := float32(Gap)
	for i, room := range line.widths(width) {
		cell := line.Cells[i]
		r.box(cell.Fill, left, y, room, RowHeight)
		x, spans := left, cell.shorten(room)
		if cell.Trailing {
			x += room - widthOf(spans)
		}
		for _, span := range spans {
			r.box(span.Fill, x, y+2, span.Width(), RowHeight-4)
			r.text(span, x, y)
			x += span.Width()
		}
		left += room
	}
}

func (r *sheetRenderer) box(fill fyne.ThemeColorName, x, y, width, height float32) {
	if fill == "" {
		return
	}
	box := take(&r.boxes, &r.boxCount)
	box.FillColor = theme.Color(fill)
	box.Move(fyne.NewPos(x, y))
	box.Resize(fyne.NewSize(width, height))
	r.objects = append(r.objects, box)
}

func (r *sheetRenderer) text(span Span, x, y float32) {
	text := take(&r.texts, &r.textCount)
	text.Text, text.TextSize, text.TextStyle = source.Printable(span.Text), span.size(), span.style()
	text.Color = theme.Color(cmp.Or(span.Ink, look.Ink))
	// Prose and code share a baseline, though their fonts differ in height.
	const baseline = 15.5
	size, ascent := fyne.CurrentApp().Driver().RenderedTextSize(text.Text, text.TextSize, text.TextStyle, nil)
	text.Move(fyne.NewPos(x, y+baseline-ascent))
	text.Resize(size)
	r.objects = append(r.objects, text)
}

func take[T any](pool *[]*T, used *int) *T {
	if *used == len(*pool) {
		*pool = append(*pool, new(T))
	}
	*used++
	return (*pool)[*used-1]
}

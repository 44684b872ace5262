package kit

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// List shows rows of styled text. It draws only the lines in sight, and unlike Fyne's own list
// leaves no space between them, so that a run of marked rows reads as one block.
type List struct {
	widget.BaseWidget
	// Wrap breaks long rows instead of shortening them. It measures every row, so it suits short lists.
	Wrap bool
	// Snug makes the list as tall as its rows.
	Snug bool
	// Verbatim shows the rows' text as it is, as for a file's. Otherwise it is put in the window's terms.
	Verbatim bool
	// LeavesKeyboard keeps a click from taking the keyboard, as for the offers below a field.
	LeavesKeyboard bool
	// Page, if set, is what scrolls a snug list's selection into sight.
	Page *Page
	// OnSelect, if set, makes every row selectable, by mouse and by arrow key.
	OnSelect func(row int)
	// OnKey is told of each key that the list has no use for.
	OnKey func(fyne.KeyName)
	// Intercept is asked first about each key, and reports whether it has dealt with it.
	Intercept func(fyne.KeyName) bool
	// OnWidth is told of each new width.
	OnWidth func(width float32)

	count     int
	row       func(int) Row
	wrapped   []wrappedLine
	selected  int
	minHeight float32
	// wanted is the text that a search is for, in lower case.
	wanted string
	sheet  *sheet
	scroll *container.Scroll
}

type wrappedLine struct {
	Row
	index int
}

// NewList makes an empty list.
func NewList() *List {
	l := &List{selected: -1}
	l.sheet = newSheet(l)
	l.scroll = container.NewVScroll(l.sheet)
	l.scroll.OnScrolled = func(fyne.Position) { l.sheet.Refresh() }
	l.ExtendBaseWidget(l)
	return l
}

// NewParagraph makes a list that wraps its rows and is as tall as they are.
func NewParagraph(rows ...Row) *List {
	l := NewList()
	l.Wrap, l.Snug = true, true
	l.SetRows(rows)
	return l
}

// CreateRenderer implements fyne.Widget.
func (l *List) CreateRenderer() fyne.WidgetRenderer {
	if l.Snug {
		return widget.NewSimpleRenderer(l.sheet)
	}
	return widget.NewSimpleRenderer(l.scroll)
}

// SetRows replaces the rows and returns to the top.
func (l *List) SetRows(rows []Row) { l.SetLazy(len(rows), func(i int) Row { return rows[i] }) }

// SetLazy is SetRows for long lists: a row is made when it comes into sight.
func (l *List) SetLazy(count int, row func(int) Row) {
	l.count, l.row, l.selected, l.sheet.hovered, l.sheet.selection = count, row, -1, -1, selection{}
	if !l.Verbatim {
		l.row = func(i int) Row { return row(i).reworded() }
	}
	l.scroll.Offset.Y = 0
	l.reflow()
}

// Replace is SetRows for a new form of the same text: it stays where it was scrolled to.
func (l *List) Replace(rows []Row) {
	offset := l.scroll.Offset.Y
	l.SetRows(rows)
	l.scrollTo(offset)
}

// Update is SetLazy for a new form of the same list: it stays where it was scrolled to, and keeps its selection.
func (l *List) Update(count int, row func(int) Row) {
	offset, selected := l.scroll.Offset.Y, l.selected
	l.SetLazy(count, row)
	l.selected = min(selected, count-1)
	l.scrollTo(offset)
}

// Redraw asks a lazy list for its rows again.
func (l *List) Redraw() { l.reflow() }

// SetMinLines keeps room for that many lines.
func (l *List) SetMinLines(lines int) { l.minHeight = float32(lines) * RowHeight }

// MinSize implements fyne.Widget.
func (l *List) MinSize() fyne.Size {
	if l.Snug {
		return l.sheet.MinSize()
	}
	return fyne.NewSize(0, l.minHeight)
}

// FullHeight is the height at which no row is out of sight.
func (l *List) FullHeight() float32 { return float32(l.lines()) * RowHeight }

// Len is the number of rows.
func (l *List) Len() int { return l.count }

// Row gives one row.
func (l *List) Row(i int) Row { return l.row(i) }

// String is the text of every row, one to a line.
func (l *List) String() string {
	rows := make([]string, l.count)
	for i := range rows {
		rows[i] = l.row(i).String()
	}
	return strings.Join(rows, "\n")
}

// Resize implements fyne.Widget.
func (l *List) Resize(size fyne.Size) {
	before := l.Size()
	if size == before {
		return
	}
	l.BaseWidget.Resize(size)
	l.reflow()
	if l.OnWidth != nil && size.Width != before.Width {
		l.OnWidth(size.Width)
	}
}

func (l *List) reflow() {
	l.wrapped = l.wrapped[:0]
	for i := 0; l.Wrap && i < l.count; i++ {
		for _, line := range l.row(i).wrap(l.Size().Width) {
			l.wrapped = append(l.wrapped, wrappedLine{line, i})
		}
	}
	l.Refresh()
	l.sheet.Refresh()
}

func (l *List) lines() int {
	if l.Wrap {
		return len(l.wrapped)
	}
	return l.count
}

func (l *List) line(n int) wrappedLine {
	if l.Wrap {
		return l.wrapped[n]
	}
	return wrappedLine{l.row(n), n}
}

func (l *List) top(row int) float32 {
	if l.Wrap {
		row, _ = slices.BinarySearchFunc(l.wrapped, row, func(line wrappedLine, row int) int { return line.index - row })
	}
	return float32(row) * RowHeight
}

// Focus gives the list the keyboard.
func (l *List) Focus() {
	if c := fyne.CurrentApp().Driver().CanvasForObject(l); c != nil {
		l.FocusOn(c)
	}
}

// FocusOn is Focus for a list that may never have been painted, and so does not know its canvas.
func (l *List) FocusOn(c fyne.Canvas) { c.Focus(l.sheet) }

// Selected is the selected row, or -1.
func (l *List) Selected() int { return l.selected }

// Select marks a row, brings it into sight and tells OnSelect.
func (l *List) Select(row int) {
	if row < 0 || row >= l.count {
		return
	}
	l.Mark(row)
	if l.OnSelect != nil {
		l.OnSelect(row)
	}
}

// Mark is Select without telling anyone. For -1, it leaves no row marked.
func (l *List) Mark(row int) {
	if l.selected = row; row >= 0 {
		l.scrollTo(min(max(l.scroll.Offset.Y, l.top(row+1)-l.Size().Height), l.top(row)))
	}
	l.sheet.Refresh()
}

// keepInSight follows a drag past the list's edge.
func (l *List) keepInSight(y float32) {
	if !l.Snug {
		l.scrollTo(min(max(l.scroll.Offset.Y, y-l.Size().Height), y))
	}
}

// RevealOnPage brings the selected row of a snug list into sight.
func (l *List) RevealOnPage() {
	if l.Page != nil && l.selected >= 0 {
		l.Page.Reveal(l, l.top(l.selected))
	}
}

// isParagraph tells text, with perhaps some links, from a list to pick from.
func (l *List) isParagraph() bool { return l.Snug && l.OnSelect == nil }

// Reveal scrolls a row to a third of the way down, where its surroundings show too.
func (l *List) Reveal(row int) {
	l.scrollTo(l.top(row) - float32(int(l.Size().Height/3/RowHeight))*RowHeight)
}

// InSight reports whether a row's first line is on screen.
func (l *List) InSight(row int) bool {
	y := l.top(row) - l.scroll.Offset.Y
	return y >= 0 && y+RowHeight <= l.Size().Height
}

func (l *List) scrollTo(y float32) {
	if l.Size().Height > 0 {
		l.scroll.Offset.Y = max(min(y, l.sheet.MinSize().Height-l.Size().Height), 0)
	}
	l.scroll.Refresh()
}

// Click does what a click on the row does.
func (l *List) Click(row int) {
	open := l.row(row).Open
	if l.responds(row) {
		l.Select(row)
	}
	if open != nil {
		open()
	}
}

func (l *List) responds(row int) bool { return l.OnSelect != nil || l.row(row).link() != nil }

// link is what Enter does: the row's own link, or else that of its first cell to have one.
func (r Row) link() func() {
	if at := slices.IndexFunc(r.Cells, func(cell Cell) bool { return cell.Open != nil }); r.Open == nil && at >= 0 {
		return r.Cells[at].Open
	}
	return r.Open
}

func (l *List) hasLinks() bool {
	for row := range l.count {
		if l.row(row).link() != nil {
			return true
		}
	}
	return false
}

// Step moves the selection to the next row that responds, downward for 1 and upward for -1.
func (l *List) Step(direction int) {
	for row := l.selected + direction; row >= 0 && row < l.count; row += direction {
		if l.responds(row) {
			l.Select(row)
			l.RevealOnPage()
			return
		}
	}
}

func (l *List) typedKey(key fyne.KeyName) {
	if l.Intercept != nil && l.Intercept(key) {
		return
	}
	switch key {
	case fyne.KeyDown:
		l.Step(1)
	case fyne.KeyUp:
		l.Step(-1)
	case fyne.KeyPageDown:
		l.scrollTo(l.scroll.Offset.Y + l.Size().Height - RowHeight)
	case fyne.KeyPageUp:
		l.scrollTo(l.scroll.Offset.Y - l.Size().Height + RowHeight)
	case fyne.KeyReturn, fyne.KeyEnter:
		if l.selected >= 0 && l.row(l.selected).link() != nil {
			l.row(l.selected).link()()
		} else if l.selected >= 0 && l.OnKey != nil {
			l.OnKey(fyne.KeyReturn)
		}
	case fyne.KeyEscape, fyne.KeyF11:
		PassKey(l, key)
	default:
		if l.OnKey != nil {
			l.OnKey(key)
		}
	}
}

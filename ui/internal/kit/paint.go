package kit

import (
	"cmp"
	"math"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// placed is a span at its distance from the start of its line.
type placed struct {
	Span
	x        float32
	cell     int
	isGutter bool
}

// place sets a line's spans in a width. They are shortened to fit their cells, unless they are wanted whole.
func (r Row) place(width float32, whole bool) (spans []placed) {
	left := float32(Gap)
	for i, room := range r.widths(width) {
		cell, x := r.Cells[i], left
		shown := cell.Spans
		if !whole {
			shown = cell.shorten(room)
		}
		if cell.Trailing {
			x += room - widthOf(shown)
		}
		for _, span := range shown {
			spans = append(spans, placed{span, x, i, cell.Gutter})
			x += span.Width()
		}
		left += room
	}
	return spans
}

// painter draws boxes and text, from pools that outlive a repaint.
type painter struct {
	boxes               []*canvas.Rectangle
	texts               []*canvas.Text
	boxCount, textCount int
	objects             []fyne.CanvasObject
	// scale is the pixels to a unit.
	scale float32
}

func (p *painter) Destroy()                     {}
func (p *painter) Objects() []fyne.CanvasObject { return p.objects }

func (p *painter) begin() {
	p.objects, p.boxCount, p.textCount, p.scale = p.objects[:0], 0, 0, 1
	if windows := fyne.CurrentApp().Driver().AllWindows(); len(windows) > 0 {
		p.scale = max(windows[0].Canvas().Scale(), 0.1)
	}
}

func (p *painter) box(fill fyne.ThemeColorName, x, y, width, height, radius float32) {
	if fill == "" {
		return
	}
	box := take(&p.boxes, &p.boxCount)
	box.FillColor, box.CornerRadius = theme.Color(fill), radius
	box.Move(fyne.NewPos(x, y))
	box.Resize(fyne.NewSize(width, height))
	p.objects = append(p.objects, box)
}

func (p *painter) fill(span Span, x, y float32) {
	var radius float32
	if span.Pill {
		radius = RowHeight/2 - 2
	}
	p.box(span.Fill, x, y+2, span.Width(), RowHeight-4, radius)
}

// text sets a leading sign apart. It may come from another font, whose ascent Fyne would use for the words too.
func (p *painter) text(span Span, x, y float32) {
	x += span.padding()
	if first, size := utf8.DecodeRuneInString(span.Text); unicode.IsSymbol(first) && size > 1 && !span.Mono {
		sign := span
		sign.Text, sign.Pill, span.Text = span.Text[:size], false, span.Text[size:]
		p.run(sign, x, y)
		x += sign.Width()
	}
	p.run(span, x, y)
}

func (p *painter) run(span Span, x, y float32) {
	text := take(&p.texts, &p.textCount)
	text.Text, text.TextSize, text.TextStyle = source.Printable(span.Text), span.size(), span.style()
	text.Color = theme.Color(cmp.Or(span.Ink, look.Ink))
	// Prose and code share a baseline, though their fonts differ in height. Fyne rounds each ascent up to a whole pixel.
	const baseline = 16
	size, ascent := fyne.CurrentApp().Driver().RenderedTextSize(text.Text, text.TextSize, text.TextStyle, nil)
	ascent = float32(math.Ceil(float64(ascent*p.scale))) / p.scale
	text.Move(fyne.NewPos(x, y+baseline-ascent))
	text.Resize(size)
	p.objects = append(p.objects, text)
}

func take[T any](pool *[]*T, used *int) *T {
	if *used == len(*pool) {
		*pool = append(*pool, new(T))
	}
	*used++
	return (*pool)[*used-1]
}

type sheetRenderer struct {
	painter
	sheet *sheet
}

func (r *sheetRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *sheetRenderer) MinSize() fyne.Size {
	return fyne.NewSize(0, float32(r.sheet.list.lines())*RowHeight)
}

func (r *sheetRenderer) Refresh() {
	list := r.sheet.list
	r.begin()
	first, end := int(list.scroll.Offset.Y/RowHeight), list.lines()
	if !list.Snug {
		end = min(end, first+int(list.Size().Height/RowHeight)+2)
	}
	for n := max(first, 0); n < end && list.Size().Width > 0; n++ {
		r.paint(n, list.Size().Width)
	}
	canvas.Refresh(r.sheet)
}

func (r *sheetRenderer) paint(n int, width float32) {
	line, y := r.sheet.list.line(n), float32(n)*RowHeight
	r.box(line.Fill, 0, y, width, RowHeight, 0)
	switch line.index {
	case r.sheet.list.selected:
		r.box(look.AccentWash, 0, y, width, RowHeight, 0)
		r.box(look.Accent, 0, y, 2, RowHeight, 0)
	case r.sheet.hovered:
		r.box(theme.ColorNameHover, 0, y, width, RowHeight, 0)
	}
	left := float32(Gap)
	for i, room := range line.widths(width) {
		r.box(line.Cells[i].Fill, left, y, room, RowHeight, 0)
		r.bars(line.Cells[i].Bars, left, y, room)
		left += room
	}
	for _, span := range line.place(width, false) {
		r.fill(span.Span, span.x, y)
		for _, match := range span.matches(r.sheet.list.wanted) {
			r.box(look.WarnMark, match.x, y+2, match.Width(), RowHeight-4, 0)
		}
		if part := r.sheet.selection.part(n, span); part.Text != "" {
			r.box(look.Selected, part.x, y, part.Width(), RowHeight, 0)
		}
		r.text(span.Span, span.x, y)
	}
}

func (r *sheetRenderer) bars(bars []Bar, x, y, room float32) {
	const height = 6
	for _, bar := range bars {
		if bar.Share > 0 {
			r.box(bar.Fill, x, y+(RowHeight-height)/2, max(room*min(bar.Share, 1), height), height, height/2)
		}
	}
}

// Package kit holds the small widgets that every view is built from.
package kit

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// RowHeight is the height of every line of a list.
const RowHeight = 22

// Gap is the space at the edges of a list and between its columns.
const Gap = 10

// Span is a run of text in one style.
type Span struct {
	Text       string
	Ink, Fill  fyne.ThemeColorName
	Mono, Bold bool
	// Pill rounds the fill, and leaves some room within it.
	Pill bool
	Size TextSize
}

// TextSize is how much larger than usual a span is.
type TextSize float32

// The sizes beside the usual one.
const (
	Small TextSize = -2
	Large TextSize = 2
)

// Badge is a short word or a number on a rounded fill.
func Badge(text string, ink, fill fyne.ThemeColorName) Span {
	return Span{Text: text, Ink: ink, Fill: fill, Bold: true, Pill: true, Size: Small}
}

// Headline is a span of large, bold prose.
func Headline(text string) Span { return Span{Text: text, Bold: true, Size: Large} }

// Text is a span of prose.
func Text(text string) Span { return Span{Text: text} }

// Strong is a span of bold prose.
func Strong(text string) Span { return Span{Text: text, Bold: true} }

// Muted is a span of prose that stands back.
func Muted(text string) Span { return Span{Text: text, Ink: look.Muted} }

// Code is a span of fixed-width text.
func Code(text string) Span { return Span{Text: text, Mono: true} }

// In gives the span another ink.
func (s Span) In(ink fyne.ThemeColorName) Span {
	s.Ink = ink
	return s
}

func (s Span) style() fyne.TextStyle { return fyne.TextStyle{Monospace: s.Mono, Bold: s.Bold} }

func (s Span) size() float32 {
	if s.Mono {
		return 12 + float32(s.Size)
	}
	return 13 + float32(s.Size)
}

func (s Span) padding() float32 {
	if s.Pill {
		return 7
	}
	return 0
}

// Width is the room that the span takes. Fyne measures text only on the UI goroutine.
func (s Span) Width() float32 {
	return fyne.MeasureText(source.Printable(s.Text), s.size(), s.style()).Width + 2*s.padding()
}

// cut splits the span after the most characters that fit the width.
func (s Span) cut(width float32) (head, tail Span) {
	const narrowestGlyph = 3
	ends := []int{}
	for at := range s.Text + " " {
		ends = append(ends, at)
		if float32(len(ends)*narrowestGlyph) > width {
			break
		}
	}
	head, tail = s, s
	over := sort.Search(len(ends), func(i int) bool {
		head.Text = s.Text[:ends[i]]
		return head.Width() > width
	})
	end := ends[max(over-1, 0)]
	head.Text, tail.Text = s.Text[:end], s.Text[end:]
	return head, tail
}

// Cell is one column of a row.
type Cell struct {
	Spans []Span
	// Width fixes the cell's width. Cells without one share what is left, by Weight, which defaults to 1.
	Width, Weight float32
	Fill          fyne.ThemeColorName
	// Trailing aligns the text with the cell's end.
	Trailing bool
	// KeepEnd shortens a cell of one span at its start, for names that differ only in their ends.
	KeepEnd bool
	// Gutter leaves the cell out of what is selected and copied, as for the numbers of lines.
	Gutter bool
	// Bars are drawn one over another, from the cell's start.
	Bars []Bar
	// Open, if set, makes the cell a link of its own.
	Open func()

	// fitsText makes the cell as wide as its text, and at most Width if that is set.
	fitsText bool
}

// fixedWidth is 0 for a flexible cell. Text is measured only here, on the UI goroutine, so that rows can be made on any.
func (c Cell) fixedWidth() float32 {
	switch {
	case !c.fitsText:
		return c.Width
	case c.Width > 0:
		return min(c.Width, widthOf(c.Spans)+Gap)
	}
	return widthOf(c.Spans) + Gap
}

// Bar is a weight, as a share of its cell's width.
type Bar struct {
	Share float32
	Fill  fyne.ThemeColorName
}

// Weight is the bars for a whole and, darker, a part of it, against the largest of their kind.
func Weight(part, whole, largest int) []Bar {
	share := func(n int) float32 { return float32(n) / float32(max(largest, 1)) }
	return []Bar{{share(whole), look.AccentMark}, {share(part), look.Accent}}
}

func (c Cell) text() string {
	var text strings.Builder
	for _, span := range c.Spans {
		text.WriteString(span.Text)
	}
	return text.String()
}

// Link is an Aside that a click follows.
func Link(words string, open func()) Cell {
	cell := Aside(Text(words).In(look.Accent))
	cell.Open = open
	return cell
}

// Flex is a cell that takes its share of the row.
func Flex(spans ...Span) Cell { return Cell{Spans: spans} }

// Name is a flexible cell for a path or a package's name, which keeps its end when it is shortened.
func Name(weight float32, span Span) Cell {
	return Cell{Spans: []Span{span}, Weight: weight, KeepEnd: true}
}

// Fixed is a cell of the given width.
func Fixed(width float32, spans ...Span) Cell { return Cell{Spans: spans, Width: width} }

// Aside is a cell just wide enough for its text, for the end of a row. A Width is then the most that it may take.
func Aside(spans ...Span) Cell {
	return Cell{Spans: spans, fitsText: true, Trailing: true}
}

func widthOf(spans []Span) (width float32) {
	for _, span := range spans {
		width += span.Width()
	}
	return width
}

// Row is one entry of a list.
type Row struct {
	Cells []Cell
	Fill  fyne.ThemeColorName
	// Open, if set, makes the row a link: it runs when the row is clicked or chosen by key.
	Open func()
	// Tip is the row's tooltip. Paths are the full paths of the files that it names in short.
	Tip   string
	Paths []string
	// Menu, if set, gives the first items of the row's right-click menu.
	Menu func() []*fyne.MenuItem
	// Continues reports that the row is the rest of the line before it.
	Continues bool
}

// Line is a row of one cell.
func Line(spans ...Span) Row { return Row{Cells: []Cell{Flex(spans...)}} }

// Heading is a row that opens a section, with a remark at its end.
func Heading(title, remark string) Row {
	return Row{Cells: []Cell{Flex(Strong(title)), Aside(Muted(remark))}, Fill: look.Panel}
}

// Foldable starts a row with the sign of a group that is folded or open, and makes a click toggle that.
func (r Row) Foldable(isFolded bool, toggle func()) Row {
	const width = 14
	sign := "▾"
	if isFolded {
		sign = "▸"
	}
	r.Cells, r.Open = append([]Cell{Fixed(width, Code(sign).In(look.Muted))}, r.Cells...), toggle
	return r
}

// String is the row's text, with a space between cells.
func (r Row) String() string {
	var cells []string
	for _, cell := range r.Cells {
		if text := cell.text(); text != "" {
			cells = append(cells, text)
		}
	}
	return strings.Join(cells, " ")
}

func (r Row) copied() string {
	r.Cells = slices.DeleteFunc(slices.Clone(r.Cells), func(cell Cell) bool { return cell.Gutter })
	return r.String()
}

// widths shares a list's width among the row's cells.
func (r Row) widths(total float32) []float32 {
	free, weights := total-2*Gap, float32(0)
	widths := make([]float32, len(r.Cells))
	for i, cell := range r.Cells {
		widths[i] = cell.fixedWidth()
		if free -= widths[i]; widths[i] == 0 {
			weights += cmp.Or(cell.Weight, 1)
		}
	}
	for i, cell := range r.Cells {
		if widths[i] == 0 {
			widths[i] = max(free, 0) * cmp.Or(cell.Weight, 1) / weights
		}
	}
	return widths
}

// wrap breaks the row into as many lines as its fullest flexible cell needs.
func (r Row) wrap(total float32) []Row {
	const mostLines, narrowest = 40, 60
	var lines []Row
	widths := r.widths(total)
	// A cell keeps its room on the lines where it has no text.
	r.Cells = slices.Clone(r.Cells)
	for i := range r.Cells {
		r.Cells[i].Width, r.Cells[i].fitsText = r.Cells[i].fixedWidth(), false
	}
	for rest, more := r.Cells, true; more; {
		line := r
		line.Continues = r.Continues || len(lines) > 0
		line.Cells, rest, more = slices.Clone(rest), slices.Clone(rest), false
		for i, cell := range line.Cells {
			rest[i].Spans, rest[i].Bars = nil, nil
			if cell.Width == 0 && widths[i] >= narrowest && len(lines) < mostLines {
				line.Cells[i].Spans, rest[i].Spans = breakLine(cell.Spans, widths[i])
				more = more || len(rest[i].Spans) > 0
			}
		}
		lines = append(lines, line)
	}
	return lines
}

// breakLine breaks after a space, failing that after a slash, failing that anywhere.
func breakLine(spans []Span, width float32) (line, rest []Span) {
	for i, span := range spans {
		if needed := span.Width(); needed <= width {
			width -= needed
			continue
		}
		head, tail := span.cut(width)
		end := cmp.Or(strings.LastIndexByte(head.Text, ' ')+1, strings.LastIndexByte(head.Text, '/')+1)
		if end == 0 && i > 1 && strings.IndexAny(span.Text, ",.;:)") == 0 { // Punctuation stays with its word.
			return spans[:i-1], spans[i-1:]
		}
		if end > 0 || i > 0 {
			head.Text, tail.Text = span.Text[:end], span.Text[end:]
		}
		return append(spans[:i:i], head), append([]Span{tail}, spans[i+1:]...)
	}
	return spans, nil
}

// shorten gives the cell's spans, with an ellipsis for what outgrows the width.
func (c Cell) shorten(width float32) []Span {
	spans := c.Spans
	if len(spans) == 0 || widthOf(spans) <= width+0.5 {
		return spans
	}
	width -= Code("…").Width()
	if c.KeepEnd {
		end, runes := spans[0], []rune(spans[0].Text)
		first := sort.Search(len(runes), func(i int) bool {
			end.Text = string(runes[i:])
			return end.Width() <= width
		})
		end.Text = "…" + string(runes[first:])
		return []Span{end}
	}
	for i, span := range spans {
		if needed := span.Width(); needed <= width {
			width -= needed
			continue
		}
		head, _ := span.cut(width)
		head.Text += "…"
		return append(spans[:i:i], head)
	}
	return spans
}

// Package sourcepane shows a file with one span of it marked, and errors beside the line at fault.
package sourcepane

import (
	"cmp"
	"path"
	"sort"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

const (
	markerWidth = 12
	numberWidth = 54
	tab         = "  "
)

// Pane shows one file.
type Pane struct {
	*fyne.Container
	// Title names the file and line, and Lines holds the text.
	Title, Lines *kit.List
	// OnOpen, if set, makes the title a link to the marked line in the user's editor.
	OnOpen func(path string, line int)

	span    source.Span
	tokens  []token
	pieces  []piece
	columns int
	// notes are in the order of their spans.
	notes []Note
}

// Note marks a span by an outcome, and makes its line a link.
type Note struct {
	At source.Span
	// Sign stands before the line, and Text after it if there is room.
	Sign, Text kit.Span
	Fill       fyne.ThemeColorName
	Open       func()
}

// Annotate is Mark with notes. It stays where it was scrolled to while the file is the same.
func (p *Pane) Annotate(root string, span source.Span, notes []Note) {
	if span.File == p.span.File && p.notes != nil {
		p.span, p.notes = span, notes
		shown := *p
		p.Lines.Update(len(p.pieces), shown.row)
		return
	}
	p.notes = notes
	p.Mark(root, span)
}

// annotate adds the first note of a piece to its row.
func (p *Pane) annotate(row *kit.Row, piece piece) {
	at := sort.Search(len(p.notes), func(i int) bool { return p.notes[i].At.Start >= piece.start })
	if at == len(p.notes) || p.notes[at].At.Start >= piece.end {
		return
	}
	// Of several on one line, the marked one shows, and a click moves on to the next.
	first, next := at, at
	for i := first; i < len(p.notes) && p.notes[i].At.Start < piece.end; i++ {
		if p.notes[i].At == p.span {
			at, next = i, i
		} else if i > first && p.notes[i-1].At == p.span {
			next = i
		}
	}
	note := p.notes[at]
	row.Cells[0].Spans, row.Open = []kit.Span{note.Sign}, p.notes[next].Open
	row.Fill = cmp.Or(row.Fill, note.Fill)
	row.Cells[2].Spans = append(row.Cells[2].Spans, kit.Code("   "), note.Text)
}

// piece is as much of a line as fits the pane. Only a line's first piece has a number.
type piece struct{ start, end, number int }

// New makes an empty pane.
func New() *Pane {
	p := &Pane{Title: kit.NewParagraph(), Lines: kit.NewList()}
	p.Title.Wrap, p.Lines.Verbatim = false, true
	p.Lines.OnWidth = func(float32) { p.draw() }
	p.Container = kit.Titled(p.Title, p.Lines)
	return p
}

// Mark shows the span's file, named as seen from root, and scrolls to the span.
// Of a file that may hold a secret, it shows only that.
func (p *Pane) Mark(root string, span source.Span) {
	line := span.Line()
	if why := span.File.WhyWithheld(); why != "" {
		span, p.notes = source.Span{File: &source.File{Path: span.File.Path, Text: "Not shown: it may hold a secret,\nsince " + why}}, nil
	}
	if span.File != p.span.File {
		p.tokens, p.pieces = []token{{len(span.File.Text), look.Ink}}, nil
		if strings.HasPrefix(path.Ext(span.File.Path), ".json") {
			p.tokens = jsonTokens(span.File.Text)
		} else if script.IsSource(span.File.Path) && len(span.File.Text) <= mostColoured {
			p.tokens = scriptTokens(span.File.Text)
		}
	}
	p.span = span
	title := kit.Row{Cells: []kit.Cell{
		kit.Name(1, kit.Code(tree.Short(root, span.File.Path))),
		kit.Aside(kit.Muted("line " + strconv.Itoa(line))),
	}}
	if p.OnOpen != nil {
		title.Cells = append(title.Cells, kit.Aside(kit.Text(" Open in editor").In(look.Accent)))
		title.Open = func() { p.OnOpen(span.File.Path, line) }
	}
	p.Title.SetRows([]kit.Row{title})
	p.Refresh()
	p.draw()
}

func (p *Pane) draw() {
	if p.span.IsZero() {
		return
	}
	const fewestColumns = 20
	room := p.Lines.Size().Width - markerWidth - numberWidth - 2*kit.Gap
	if columns := max(int(room/kit.Code("m").Width())-1, fewestColumns); columns != p.columns || p.pieces == nil {
		p.columns, p.pieces = columns, cutLines(p.span.File.Text, columns)
	}
	// The list may repaint before the next draw, so its rows come from a copy that Mark does not touch.
	shown := *p
	p.Lines.SetLazy(len(p.pieces), shown.row)
	p.Lines.Reveal(p.firstMarked())
}

func (p *Pane) firstMarked() int {
	return sort.Search(len(p.pieces), func(i int) bool { return p.pieces[i].start > p.span.Start }) - 1
}

func cutLines(text string, columns int) []piece {
	var pieces []piece
	offset, number := 0, 0
	for line := range strings.Lines(text) {
		number++
		content := strings.TrimRight(line, "\r\n")
		next, used := piece{start: offset, number: number}, 0
		for at, r := range content {
			if used >= columns {
				next.end = offset + at
				pieces = append(pieces, next)
				next, used = piece{start: offset + at}, 0
			}
			used++
			if r == '\t' {
				used += len(tab) - 1
			}
		}
		next.end = offset + len(content)
		pieces = append(pieces, next)
		offset += len(line)
	}
	return pieces
}

func (p *Pane) row(i int) kit.Row {
	piece := p.pieces[i]
	var row kit.Row
	marker, number := kit.Code("").In(look.Accent), kit.Code("").In(look.Muted)
	if piece.number > 0 {
		number.Text = strconv.Itoa(piece.number) + "  "
	}
	first := i == p.firstMarked()
	if first {
		marker.Text, number.Ink = "▶", look.Accent
	}
	if first || piece.start < p.span.End && piece.end > p.span.Start {
		row.Fill = look.AccentWash
	}
	row.Cells = []kit.Cell{
		kit.Fixed(markerWidth, marker),
		{Spans: []kit.Span{number}, Width: numberWidth, Trailing: true},
		kit.Flex(p.spans(piece, first)...),
	}
	p.annotate(&row, piece)
	return row
}

// spans colours a piece. The span's exact text is marked on its first line; further lines have the row's wash alone.
func (p *Pane) spans(piece piece, marked bool) []kit.Span {
	var spans []kit.Span
	for at := piece.start; at < piece.end; {
		token := p.tokens[sort.Search(len(p.tokens), func(i int) bool { return p.tokens[i].end > at })]
		span, end := kit.Code("").In(token.ink), min(token.end, piece.end)
		switch {
		case at < p.span.Start:
			end = min(end, p.span.Start)
		case at < p.span.End && marked:
			span.Fill, end = look.AccentMark, min(end, p.span.End)
		}
		span.Text = strings.ReplaceAll(p.span.File.Text[at:end], "\t", tab)
		spans, at = append(spans, span), end
	}
	return spans
}

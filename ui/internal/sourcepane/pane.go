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
	numberWidth = 48
	tab         = "  "
)

// Pane shows one file.
type Pane struct {
	*fyne.Container
	// Title names the file and line, and Lines holds the text.
	Title, Lines *kit.List
	// OnOpen, if set, makes the title a link to the marked line in the user's editor.
	OnOpen func(path string, line int)
	// Tags follow the file's name in the title.
	Tags []kit.Span

	span source.Span
	// isUnmarked is set while the span only says which file to show.
	isUnmarked bool
	tokens     []token
	pieces     []piece
	columns    int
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
	Menu       func() []*fyne.MenuItem
}

// Annotate is Mark with notes. While the file is the same, it scrolls only to bring the span into sight.
func (p *Pane) Annotate(root string, span source.Span, notes []Note) {
	p.show(root, span, notes, false)
}

// ShowFile is Annotate with nothing marked.
func (p *Pane) ShowFile(root string, file *source.File, notes []Note) {
	p.show(root, source.Span{File: file}, notes, true)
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
	row.Fill, row.Menu = cmp.Or(note.Fill, row.Fill), note.Menu
	// The code comes first, and the note has what room is left.
	const narrowest = 60
	words := kit.Aside(note.Text)
	free := p.Lines.Size().Width - markerWidth - numberWidth - 3*kit.Gap
	for _, span := range row.Cells[2].Spans {
		free -= span.Width()
	}
	if words.Width, words.Gutter = free, true; free < narrowest {
		row.Tip = note.Text.Text
	} else {
		row.Cells = append(row.Cells, words)
	}
}

// piece is as much of a line as fits the pane. Only a line's first piece has a number.
type piece struct{ start, end, number int }

// New makes an empty pane.
func New() *Pane {
	p := &Pane{Title: kit.NewParagraph(), Lines: kit.NewList()}
	p.Title.Wrap, p.Lines.Verbatim = false, true
	p.Lines.OnWidth = func(float32) { p.draw(false) }
	p.Container = kit.Titled(p.Title, p.Lines)
	return p
}

// Mark shows the span's file, named as seen from root, and scrolls to the span.
// Of a file that may hold a secret, it shows only that.
func (p *Pane) Mark(root string, span source.Span) { p.show(root, span, nil, false) }

func (p *Pane) show(root string, span source.Span, notes []Note, isUnmarked bool) {
	p.setTitle(root, span, isUnmarked)
	if why := span.File.WhyWithheld(); why != "" {
		span, notes = source.Span{File: &source.File{Path: span.File.Path, Text: "Not shown: it may hold a secret,\nsince " + why}}, nil
	}
	before := p.span.File
	p.span, p.notes, p.isUnmarked = span, notes, isUnmarked
	if span.File != before {
		p.tokens, p.pieces = tokensOf(span.File), nil
	}
	p.Layout.Layout(p.Objects, p.Size())
	p.draw(notes != nil && before != nil && before.Path == span.File.Path)
}

func tokensOf(file *source.File) []token {
	switch {
	case strings.HasPrefix(path.Ext(file.Path), ".json"), strings.HasSuffix(file.Path, "rc") && strings.HasPrefix(file.Text, "{"):
		return jsonTokens(file.Text)
	case script.IsStyleSheet(file.Path) && len(file.Text) <= mostColoured:
		return styleTokens(file.Text)
	case script.IsSource(file.Path) && len(file.Text) <= mostColoured:
		return scriptTokens(file.Text)
	}
	return []token{{len(file.Text), look.Ink}}
}

func (p *Pane) setTitle(root string, span source.Span, isUnmarked bool) {
	name, line := tree.Short(root, span.File.Path), span.Line()
	title := kit.Row{Cells: []kit.Cell{kit.Name(1, kit.Code(name))}}
	if !tree.InNodeModules(span.File.Path) {
		title.Paths = []string{tree.ToOS(span.File.Path)}
	}
	for _, tag := range p.Tags {
		title.Cells = append(title.Cells, kit.Aside(tag))
	}
	if !isUnmarked {
		title.Cells = append(title.Cells, kit.Aside(kit.Muted("line "+strconv.Itoa(line))))
	}
	if p.OnOpen != nil {
		title.Cells = append(title.Cells, kit.Aside(kit.Text(" Open in editor").In(look.Accent)))
		title.Open = func() { p.OnOpen(span.File.Path, line) }
	}
	p.Title.SetRows([]kit.Row{title})
}

func (p *Pane) draw(staysPut bool) {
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
	if staysPut {
		p.Lines.Update(len(p.pieces), shown.row)
	} else {
		p.Lines.SetLazy(len(p.pieces), shown.row)
	}
	if !p.isUnmarked && (!staysPut || !p.Lines.InSight(p.firstMarked())) {
		p.Lines.Reveal(p.firstMarked())
	}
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
	row := kit.Row{Continues: piece.number == 0}
	marker, number := kit.Code("").In(look.Accent), kit.Code("").In(look.Muted)
	if piece.number > 0 {
		number.Text = strconv.Itoa(piece.number) + "  "
	}
	first := i == p.firstMarked() && !p.isUnmarked
	if first {
		marker.Text, number.Ink = "▶", look.Accent
	}
	if first || piece.start < p.span.End && piece.end > p.span.Start {
		row.Fill = look.AccentWash
	}
	row.Cells = []kit.Cell{
		{Spans: []kit.Span{marker}, Width: markerWidth, Gutter: true},
		{Spans: []kit.Span{number}, Width: numberWidth, Trailing: true, Gutter: true},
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

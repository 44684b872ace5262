// Package text renders a report for a terminal.
package text

import (
	"fmt"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/resolve/report"
)

// Render gives the report for a terminal. Unless it is Unabridged, a long list ends early and says how much it leaves out.
func Render(r *changes.Report, style report.Style) string {
	w := textWriter{Style: style}
	verdict, severity := r.Verdict()
	w.line(w.Paint(outline.Tones[severity], verdict))
	w.line(w.Paint(report.Faint, outline.Heading(r)))
	if coverage := r.Coverage(); coverage != "" && !r.IsEmpty() {
		w.line(w.Paint(report.Faint, coverage))
	}
	for _, s := range outline.Of(r) {
		if !r.Unabridged {
			s = outline.Condensed(s)
		}
		w.line("\n", w.Paint(report.Strong, s.Title))
		left := s.Count()
		room := left
		if s.Lengthy && !r.Unabridged {
			room = min(left, outline.MostItems)
		}
		for _, g := range s.Groups {
			shown := min(len(g.Items), room)
			w.group(g.Title, g.Items[:shown])
			left, room = left-shown, room-shown
		}
		if left > 0 {
			w.line("  ", w.Paint(report.Faint, fmt.Sprintf("and %d more, which --all lists", left)))
		}
	}
	if omitted := outline.Omitted(r); omitted != "" {
		w.line("\n", w.Paint(report.Faint, omitted+"; --all lists them"))
	}
	return w.out.String()
}

// Item is one item with its details.
func Item(it outline.Item, style report.Style) string {
	w := textWriter{Style: style}
	w.items("", []outline.Item{it}, report.Plain)
	return w.out.String()
}

type textWriter struct {
	report.Style
	out strings.Builder
}

func (w *textWriter) line(parts ...string) { w.out.WriteString(strings.Join(parts, "") + "\n") }

func (w *textWriter) group(title []outline.Span, items []outline.Item) {
	indent := "  "
	if len(title) > 0 && len(items) > 0 {
		w.line(indent, w.spans(title))
		indent += "  "
	}
	w.items(indent, items, report.Plain)
}

func (w *textWriter) items(indent string, items []outline.Item, labelTone report.Tone) {
	width := 0
	for _, it := range items {
		if it.Label != "" {
			width = max(width, len(it.Label)+1)
		}
	}
	for _, it := range items {
		if it.Tone == report.Plain {
			it.Tone = labelTone
		}
		w.line(indent, w.Paint(it.Tone, report.Pad(it.Label, width)), w.spans(it.Line))
		w.items(indent+"  ", it.Details, report.Faint)
	}
}

func (w *textWriter) spans(spans []outline.Span) string {
	var text strings.Builder
	for _, s := range spans {
		text.WriteString(w.Paint(s.Tone, s.Text))
	}
	return text.String()
}

package diffview

import (
	"fmt"
	"strings"

	"github.com/mapview-app/mapview/resolve/report"
)

var severityTones = map[Severity]report.Tone{Harmless: report.Good, Notable: report.Warning, Grave: report.Bad}

// Text is the report for a terminal. Unless all is set, a long list ends early and says how much it leaves out.
func (r *Report) Text(style report.Style, all bool) string {
	w := textWriter{Style: style}
	verdict, severity := r.Verdict()
	w.line(w.Paint(severityTones[severity], verdict))
	w.line(w.Paint(report.Faint, r.heading()))
	for _, s := range r.outline() {
		w.line("\n", w.Paint(report.Strong, s.title))
		left := s.count()
		room := left
		if s.lengthy && !all {
			room = min(left, 30)
		}
		for _, g := range s.groups {
			shown := min(len(g.items), room)
			w.group(g.title, g.items[:shown])
			left, room = left-shown, room-shown
		}
		if left > 0 {
			w.line("  ", w.Paint(report.Faint, fmt.Sprintf("and %d more, which --all lists", left)))
		}
	}
	return w.out.String()
}

type textWriter struct {
	report.Style
	out strings.Builder
}

func (w *textWriter) line(parts ...string) { w.out.WriteString(strings.Join(parts, "") + "\n") }

func (w *textWriter) group(title []span, items []item) {
	indent := "  "
	if len(title) > 0 && len(items) > 0 {
		w.line(indent, w.spans(title))
		indent += "  "
	}
	w.items(indent, items, report.Plain)
}

func (w *textWriter) items(indent string, items []item, labelTone report.Tone) {
	width := 0
	for _, it := range items {
		if it.label != "" {
			width = max(width, len(it.label)+1)
		}
	}
	for _, it := range items {
		if it.tone == report.Plain {
			it.tone = labelTone
		}
		w.line(indent, w.Paint(it.tone, report.Pad(it.label, width)), w.spans(it.line))
		w.items(indent+"  ", it.details, report.Faint)
	}
}

func (w *textWriter) spans(spans []span) string {
	var text strings.Builder
	for _, s := range spans {
		text.WriteString(w.Paint(s.tone, s.text))
	}
	return text.String()
}

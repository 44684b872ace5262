package diffview

import (
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// Text is the report for a terminal.
func (r *Report) Text(style report.Style) string {
	w := textWriter{Style: style}
	w.line(w.Paint(report.Faint, r.Old.Label+" → "+r.New.Label+", under "+r.Query.Profile))
	if r.IsEmpty() {
		w.line("No package and no mapping changed.")
	}
	if len(r.Unexamined) > 0 {
		w.heading(source.Count(len(r.Unexamined), "package") + " not examined")
		for _, gap := range r.Unexamined {
			w.line("  ", w.Paint(report.Warning, gap.Package), ": ", w.Paint(report.Plain, gap.Reason))
		}
	}
	if len(r.Packages) > 0 {
		w.heading("Packages")
	}
	for _, change := range r.Packages {
		w.line("  ", w.Paint(packageTones[change.Kind], report.Pad(string(change.Kind), len(Downgraded))), " ", w.Paint(report.Plain, change.Name()+" "+change.Versions()))
	}
	for _, scope := range r.Scopes {
		w.heading("In " + scope.Name)
		for _, row := range scope.Rows {
			w.row(row)
		}
	}
	return w.out.String()
}

var packageTones = map[PackageKind]report.Tone{
	Added: report.Good, Removed: report.Bad, Upgraded: report.Accent, Downgraded: report.Warning, Changed: report.Warning,
}

type textWriter struct {
	report.Style
	out strings.Builder
}

func (w *textWriter) line(parts ...string) { w.out.WriteString(strings.Join(parts, "") + "\n") }

func (w *textWriter) heading(text string) { w.line("\n", w.Paint(report.Strong, text)) }

func (w *textWriter) row(row Row) {
	before, after := row.Marks()
	specifier := w.Paint(report.Plain, row.Specifier) + "  "
	gap := ""
	if row.Unexamined {
		gap = w.Paint(report.Faint, "  (files not examined)")
	}
	switch {
	case row.Old == "":
		w.line("  ", w.Paint(report.Good, "+ "), specifier, w.Paint(report.Good, row.New), gap)
	case row.New == "":
		w.line("  ", w.Paint(report.Bad, "- "), specifier, w.Paint(report.Bad, row.Old), gap)
	default:
		w.line("  ~ ", specifier, w.marked(before, report.Removed), " → ", w.marked(after, report.Added), gap)
	}
}

func (w *textWriter) marked(segments []Segment, tone report.Tone) string {
	var text strings.Builder
	for _, segment := range segments {
		if segment.Changed {
			text.WriteString(w.Paint(tone, segment.Text))
		} else {
			text.WriteString(w.Paint(report.Plain, segment.Text))
		}
	}
	return text.String()
}

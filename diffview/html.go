package diffview

import (
	_ "embed" // for the page's style
	"fmt"
	"html"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

//go:embed page.css
var pageStyle string

var toneClasses = map[report.Tone]string{
	report.Faint: "faint", report.Good: "good", report.Bad: "bad", report.Warning: "warning", report.Accent: "accent",
	report.Added: "added", report.Removed: "removed",
}

// HTML is the report as one page, which has no script and loads nothing.
func (r *Report) HTML() string {
	var w htmlWriter
	verdict, severity := r.Verdict()
	fmt.Fprintf(&w, `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>mapview: %s</title>
<style>
%s</style>
<header class="%s"><h1>%s</h1><p>%s</p></header>
`, escape(r.heading()), pageStyle, toneClasses[severityTones[severity]], escape(verdict), escape(r.heading()))
	for _, s := range r.outline() {
		const shortEnough = 40
		open := ""
		if !s.folded || s.count() <= shortEnough {
			open = " open"
		}
		fmt.Fprintf(&w, "<details%s><summary>%s <span class=count>%d</span></summary>\n", open, s.title, s.count())
		for _, g := range s.groups {
			w.group(g, r)
		}
		w.WriteString("</details>\n")
	}
	return w.String() + "</html>\n"
}

func escape(text string) string { return html.EscapeString(source.Printable(text)) }

type htmlWriter struct{ strings.Builder }

func (w *htmlWriter) group(g group, r *Report) {
	if len(g.title) > 0 {
		fmt.Fprintf(w, "<h3>%s</h3>\n", htmlSpans(g.title))
	}
	if g.items[0].row == nil {
		w.items(g.items)
		return
	}
	fmt.Fprintf(w, "<table><tr><th>Specifier<th>%s<th>%s\n", escape(r.Old.Label), escape(r.New.Label))
	for _, it := range g.items {
		before, after := it.row.Marks()
		fmt.Fprintf(w, "<tr><td>%s%s%s\n", htmlSpans(it.line[:1]), cell(*it.row, before, report.Removed), cell(*it.row, after, report.Added))
	}
	w.WriteString("</table>\n")
}

func cell(row Row, segments []Segment, tone report.Tone) string {
	if len(segments) == 0 {
		return "<td>"
	}
	spans := markedSpans(segments, tone)
	if row.Unexamined {
		spans = append(spans, faint(" not examined"))
	}
	return `<td class="side-` + toneClasses[tone] + `">` + htmlSpans(spans)
}

func (w *htmlWriter) items(items []item) {
	if len(items) == 0 {
		return
	}
	w.WriteString("<ul>\n")
	for _, it := range items {
		w.WriteString("<li>")
		if it.label != "" {
			fmt.Fprintf(w, `<b class="%s">%s</b> `, toneClasses[it.tone], it.label)
		}
		fmt.Fprintf(w, "<div>%s\n", htmlSpans(it.line))
		w.items(it.details)
		w.WriteString("</div>\n")
	}
	w.WriteString("</ul>\n")
}

func htmlSpans(spans []span) string {
	var out strings.Builder
	for _, s := range spans {
		tag := "span"
		if s.code {
			tag = "code"
		}
		if class := toneClasses[s.tone]; class != "" {
			fmt.Fprintf(&out, `<%s class="%s">%s</%[1]s>`, tag, class, escape(s.text))
		} else if s.code {
			out.WriteString("<code>" + escape(s.text) + "</code>")
		} else {
			out.WriteString(escape(s.text))
		}
	}
	return out.String()
}

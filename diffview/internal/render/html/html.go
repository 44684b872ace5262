// Package html renders a report for a browser.
package html

import (
	_ "embed" // for the page's style
	"fmt"
	"html"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

//go:embed page.css
var pageStyle string

var toneClasses = map[report.Tone]string{
	report.Faint: "faint", report.Good: "good", report.Bad: "bad", report.Warning: "warning", report.Accent: "accent",
	report.Added: "added", report.Removed: "removed",
}

// Render gives the report as one page, which has no script and loads nothing.
func Render(r *changes.Report) string {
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
`, escape(outline.Heading(r)), pageStyle, toneClasses[outline.Tones[severity]], escape(verdict), escape(outline.Heading(r)))
	for _, s := range outline.Of(r) {
		const shortEnough = 40
		open := ""
		if !s.Folded || s.Count() <= shortEnough {
			open = " open"
		}
		fmt.Fprintf(&w, "<details%s><summary>%s <span class=count>%d</span></summary>\n", open, s.Title, s.Count())
		for _, g := range outline.Unindented(s) {
			w.group(g, r)
		}
		w.WriteString("</details>\n")
	}
	if omitted := outline.Omitted(r); omitted != "" {
		fmt.Fprintf(&w, "<p class=faint>%s; --all lists them.</p>\n", omitted)
	}
	return w.String() + "</html>\n"
}

func escape(text string) string { return html.EscapeString(source.Printable(text)) }

type htmlWriter struct{ strings.Builder }

func (w *htmlWriter) group(g outline.ItemGroup, r *changes.Report) {
	if len(g.Title) > 0 {
		fmt.Fprintf(w, "<h3>%s</h3>\n", htmlSpans(g.Title))
	}
	if g.Items[0].Row == nil {
		w.items(g.Items)
		return
	}
	fmt.Fprintf(w, "<table><tr><th>Specifier<th>%s<th>%s\n", escape(r.Old.Label), escape(r.New.Label))
	for _, it := range g.Items {
		before, after := it.Row.Marks()
		fmt.Fprintf(w, "<tr><td>%s%s%s\n", htmlSpans(it.Line[:1]), cell(*it.Row, before, report.Removed), cell(*it.Row, after, report.Added))
	}
	w.WriteString("</table>\n")
}

func cell(row changes.Row, segments []changes.Segment, tone report.Tone) string {
	if len(segments) == 0 {
		return "<td>"
	}
	spans := outline.Marked(segments, tone)
	if row.Unexamined {
		spans = append(spans, outline.Span{Text: " not examined", Tone: report.Faint})
	}
	return `<td class="side-` + toneClasses[tone] + `">` + htmlSpans(spans)
}

func (w *htmlWriter) items(items []outline.Item) {
	if len(items) == 0 {
		return
	}
	w.WriteString("<ul>\n")
	for _, it := range items {
		w.WriteString("<li>")
		if it.Label != "" {
			fmt.Fprintf(w, `<b class="%s">%s</b> `, toneClasses[it.Tone], it.Label)
		}
		fmt.Fprintf(w, "<div>%s\n", htmlSpans(it.Line))
		w.items(it.Details)
		w.WriteString("</div>\n")
	}
	w.WriteString("</ul>\n")
}

func htmlSpans(spans []outline.Span) string {
	var out strings.Builder
	for _, s := range spans {
		tag := "span"
		if s.Code {
			tag = "code"
		}
		if class := toneClasses[s.Tone]; class != "" {
			fmt.Fprintf(&out, `<%s class="%s">%s</%[1]s>`, tag, class, escape(s.Text))
		} else if s.Code {
			out.WriteString("<code>" + escape(s.Text) + "</code>")
		} else {
			out.WriteString(escape(s.Text))
		}
	}
	return out.String()
}

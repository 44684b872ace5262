package html

import (
	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/diffview/internal/pages"
	"github.com/mapview-app/mapview/resolve/report"
)

func (w *writer) mapTable(g outline.ItemGroup) {
	w.printf("<table><tr><th>Specifier<th>%s<th>%s\n", escape(w.report.Old.Label), escape(w.report.New.Label))
	for _, it := range g.Items {
		before, after := it.Row.Marks()
		remark := ""
		if it.Row.Unexamined {
			remark = " not examined"
		}
		w.printf("<tr><td>%s%s%s\n", htmlSpans(it.Line[:1]), cell(before, report.Removed, remark), cell(after, report.Added, remark))
	}
	w.WriteString("</table>\n")
}

func cell(segments []changes.Segment, tone report.Tone, remark string) string {
	if len(segments) == 0 {
		return "<td>"
	}
	spans := outline.Marked(segments, tone)
	if len(segments) == 1 { // The cell's own colour says enough.
		spans[0].Tone = report.Plain
	}
	if remark != "" {
		spans = append(spans, outline.Span{Text: remark, Tone: report.Faint})
	}
	return `<td class="side-` + toneClasses[tone] + `">` + htmlSpans(spans)
}

func (w *writer) exportsTable(change changes.PackageChange, rows []pages.ExportRow) {
	if len(rows) == 0 {
		return
	}
	isOneSided := change.Old == nil || change.New == nil
	if isOneSided {
		w.printf("<table class=exports><tr><th>Subpath<th>Condition<th>%s\n", escape(change.Versions()))
	} else {
		w.printf("<table class=exports><tr><th>Subpath<th>Condition<th>%s<th>%s\n", escape(change.Old.Version), escape(change.New.Version))
	}
	for i, row := range rows {
		if i > 0 && row.Key == rows[i-1].Key {
			w.WriteString("<tr class=further><td>")
		} else {
			w.printf("<tr><td><code>%s</code>", escape(row.Key))
		}
		w.printf("<td><code class=faint>%s</code>", escape(row.Conditions))
		switch before, after := row.Marks(); {
		case isOneSided:
			w.printf("<td><code>%s</code>\n", escape(row.Old+row.New))
		case row.Old == row.New:
			w.printf("<td><code class=faint>%s</code><td><code class=faint>%[1]s</code>\n", escape(row.New))
		default:
			w.printf("%s%s\n", cell(before, report.Removed, ""), cell(after, report.Added, ""))
		}
	}
	w.WriteString("</table>\n")
}

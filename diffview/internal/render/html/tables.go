package html

import (
	"math"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/diffview/internal/pages"
	"github.com/mapview-app/mapview/resolve/report"
)

func (w *writer) mapTable(g outline.ItemGroup) {
	w.printf("<table class=map><tr><th>Specifier<th>%s<th>%s\n", escape(w.report.Old.Label), escape(w.report.New.Label))
	for _, it := range g.Items {
		before, after := it.Row.Marks()
		remark := ""
		if it.Row.Unexamined {
			remark = " not examined"
		}
		w.printf("<tr><td>%s<div>%s</div>", htmlSpans(it.Line[:1]), htmlSpans(w.pages.HowAsked(*it.Row)))
		w.printf("%s%s\n", cell(before, report.Removed, remark), cell(after, report.Added, remark))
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

// programs has a row for each, which opens on its packages.
func (w *writer) programs(items []outline.Item) {
	for _, it := range items {
		w.printf("<details class=row%s><summary><span>%s</span></summary>\n", openIf(len(items) == 1), htmlSpans(it.Line))
		w.items(w.pages.Besides(it))
		w.WriteString("<table class=loads>\n")
		for _, load := range w.pages.Loads(it.Program) {
			name, class := htmlSpans(load.Item.Line), "warning"
			if load.Item.Package != nil {
				name = `<a href="#` + w.anchors[w.pages.Key(*load.Item.Package)] + `">` + name + "</a>"
			}
			if load.Share < 0 {
				class = "good"
			}
			w.printf("<tr><td>%s<td>%s<td class=faint>%s<td>%s", label(load.Item), name, load.Sizes, load.Growth)
			w.printf("<td><div class=\"bar %s\" style=\"width: %.0f%%\"></div>\n", class, 100*math.Abs(load.Share))
		}
		w.WriteString("</table></details>\n")
	}
}

// ownExports is the table of a workspace, which has no row among the packages.
func (w *writer) ownExports(change changes.PackageChange) {
	page := w.pages.Package(change)
	w.WriteString("<details class=more><summary>Before and after</summary>\n")
	for _, part := range page.Parts {
		w.exports(page, part)
	}
	w.WriteString("</details>\n")
}

func (w *writer) exports(page pages.Package, part pages.Part) {
	w.exportsTable(page.Columns, part.Exports)
	if len(part.SameExports) > 0 {
		w.printf("<details class=more><summary>Show the %d that are the same</summary>\n", len(part.SameExports))
		w.exportsTable(page.Columns, part.SameExports)
		w.WriteString("</details>\n")
	}
}

func (w *writer) exportsTable(columns [2]string, rows []pages.ExportRow) {
	if len(rows) == 0 {
		return
	}
	isOneSided := columns[0] == "" || columns[1] == ""
	if isOneSided {
		w.printf("<table class=exports><tr><th>Subpath<th>Condition<th>%s\n", escape(columns[0]+columns[1]))
	} else {
		w.printf("<table class=exports><tr><th>Subpath<th>Condition<th>%s<th>%s\n", escape(columns[0]), escape(columns[1]))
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

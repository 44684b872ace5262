// Package html renders a report for a browser.
package html

import (
	_ "embed" // for the page's style
	"fmt"
	"html"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/diffview/internal/pages"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

//go:embed page.css
var pageStyle string

var toneClasses = map[report.Tone]string{
	report.Faint: "faint", report.Good: "good", report.Bad: "bad", report.Warning: "warning", report.Accent: "accent",
	report.Added: "added", report.Removed: "removed",
}

var signs = map[changes.Severity]string{changes.Harmless: "✓", changes.Notable: "!", changes.Grave: "✗"}

// Picture draws the change as an SVG element, or gives nothing. It may link a package to the address that linkOf gives.
type Picture func(isDark bool, linkOf func(changes.PackageChange) string) string

type writer struct {
	strings.Builder
	report *changes.Report
	pages  *pages.Pages
	// packagePages has the packages that open, and anchors the ID of every package's row.
	packagePages map[string]pages.Package
	anchors      map[string]string
}

func (w *writer) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

// Render gives the report as one page, which has no script and loads nothing. The picture may be nil.
func Render(r *changes.Report, picture Picture) string {
	w := &writer{report: r, pages: pages.Of(r)}
	w.readPackages()
	verdict, severity := r.Verdict()
	w.printf(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<title>mapview: %s</title>
<style>
%s</style>
<header class="%s"><h1>%s %s</h1><p>%[1]s</p>
`, escape(outline.Heading(r)), pageStyle, toneClasses[outline.Tones[severity]], signs[severity], escape(verdict))
	if coverage := r.Coverage(); coverage != "" && !r.IsEmpty() {
		w.printf("<p>%s</p>\n", escape(coverage))
	}
	w.WriteString("</header>\n")
	w.contents()
	for i, s := range w.pages.Sections {
		w.section(i, s, picture)
	}
	if omitted := pages.Omitted(w.pages); omitted != "" {
		w.printf("<p class=faint>%s; --all lists them.</p>\n", escape(omitted))
	}
	return w.String() + "</html>\n"
}

func escape(text string) string { return html.EscapeString(source.Printable(text)) }

func (w *writer) contents() {
	if len(w.pages.Sections) < 2 {
		return
	}
	w.WriteString("<nav>\n")
	for i, s := range w.pages.Sections {
		w.printf("<a href=\"#section-%d\">%s <span class=count>%d</span></a>\n", i, escape(s.Title), w.pages.Count(s))
	}
	w.WriteString("</nav>\n")
}

func openIf(isOpen bool) string {
	if isOpen {
		return " open"
	}
	return ""
}

func (w *writer) section(index int, s outline.Section, picture Picture) {
	const shortEnough = 12
	// The packages are folded by their causes instead.
	isOpen := !s.Folded || !w.pages.IsMinor(s) && (s.Count() <= shortEnough || s.Kind == outline.PackageSection)
	w.printf("<details class=section%s>", openIf(isOpen))
	w.printf("<summary>%s <span class=count>%d</span></summary>\n", escape(s.Title), w.pages.Count(s))
	// A link to what is inside a fold opens it.
	w.printf("<div id=\"section-%d\">\n", index)
	if s.Kind == outline.PackageSection && !w.pages.IsMinor(s) {
		w.picture(picture)
	}
	for _, g := range s.Groups {
		switch {
		case s.Kind == outline.PackageSection:
			w.packageGroup(g)
		case s.Kind == outline.ProgramSection:
			w.programs(g.Items)
		case len(g.Title) > 0:
			w.printf("<details class=group%s><summary>", openIf(s.Count() <= shortEnough || len(s.Groups) == 1))
			w.printf("<span>%s</span><span class=count>%d</span></summary>\n", htmlSpans(w.pages.Title(g)), len(g.Items))
			w.group(s.Kind, g)
			w.WriteString("</details>\n")
		default:
			w.group(s.Kind, g)
		}
	}
	w.WriteString("</div></details>\n")
}

// picture has one for each colour scheme, since an SVG's colours are in its elements.
func (w *writer) picture(draw Picture) {
	if draw == nil {
		return
	}
	linkOf := func(change changes.PackageChange) string { return "#" + w.anchors[w.pages.Key(change)] }
	if light := draw(false, linkOf); light != "" {
		w.printf("<figure class=light>%s</figure>\n<figure class=dark>%s</figure>\n", light, draw(true, linkOf))
	}
}

func (w *writer) group(kind outline.SectionKind, g outline.ItemGroup) {
	if g.Items[0].Row != nil {
		w.mapTable(g)
		return
	}
	w.WriteString("<ul>\n")
	for _, it := range g.Items {
		w.item(it, w.pages.Alike(kind, it))
	}
	w.WriteString("</ul>\n")
}

func (w *writer) items(items []outline.Item) {
	if len(items) == 0 {
		return
	}
	w.WriteString("<ul>\n")
	for _, it := range items {
		w.item(it, 1)
	}
	w.WriteString("</ul>\n")
}

// item writes a line that stands for some findings, with its details.
func (w *writer) item(it outline.Item, findings int) {
	w.printf("<li>%s<div>%s", label(it), htmlSpans(it.Line))
	if findings > 1 {
		w.printf(" <span class=count>×%d</span>", findings)
	}
	if anchor := w.anchors[w.pages.Key(w.packageBehind(it))]; anchor != "" {
		w.printf(` <a href="#%s">See the package</a>`, anchor)
	}
	w.WriteString("\n")
	w.items(it.Details)
	if it.Surface != nil && changes.IsOwnSurface(*it.Surface) {
		w.ownExports(it.Surface.Package)
	}
	w.WriteString("</div>\n")
}

func label(it outline.Item) string {
	if it.Label == "" {
		return ""
	}
	return fmt.Sprintf(`<b class="%s">%s</b> `, toneClasses[it.Tone], escape(it.Label))
}

// spaced keeps the two spaces that set the parts of a line apart.
func spaced(text string) string { return strings.ReplaceAll(escape(text), "  ", "&ensp; ") }

func htmlSpans(spans []outline.Span) string {
	var out strings.Builder
	for _, s := range spans {
		tag := "span"
		if s.Code {
			tag = "code"
		}
		if class := toneClasses[s.Tone]; class != "" {
			fmt.Fprintf(&out, `<%s class="%s">%s</%[1]s>`, tag, class, spaced(s.Text))
		} else if s.Code {
			out.WriteString("<code>" + escape(s.Text) + "</code>")
		} else {
			out.WriteString(spaced(s.Text))
		}
	}
	return out.String()
}

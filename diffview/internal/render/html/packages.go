package html

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/diffview/internal/pages"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
)

// packageBehind is the change that an item is about, or the zero one.
func (w *writer) packageBehind(it outline.Item) changes.PackageChange {
	switch {
	case it.Package != nil:
		return *it.Package
	case it.Surface != nil:
		return it.Surface.Package
	case it.Import != nil && it.Details != nil:
		because, _ := w.pages.Because(*it.Import)
		return because
	}
	return changes.PackageChange{}
}

// readPackages makes the pages that a reviewer may open: those of the direct dependencies, and of the packages that a finding is about.
// One for each of a thousand others would make the file large, and might download them.
func (w *writer) readPackages() {
	hasPage := map[string]bool{}
	for _, s := range w.pages.Sections {
		for i := 0; s.Kind != outline.PackageSection && i < len(s.Groups); i++ {
			for _, it := range s.Groups[i].Items {
				hasPage[w.pages.Key(w.packageBehind(it))] = true
			}
		}
	}
	w.anchors, w.packagePages = map[string]string{}, map[string]pages.Package{}
	for i, change := range w.report.Packages {
		w.anchors[w.pages.Key(change)] = "package-" + strconv.Itoa(i)
	}
	for _, change := range w.pages.Packages {
		if change.Name() == change.Cause || change.IsDirect() {
			hasPage[w.pages.Key(change)] = true
		}
	}
	opening := slices.DeleteFunc(slices.Clone(w.report.Packages), func(change changes.PackageChange) bool {
		return !hasPage[w.pages.Key(change)]
	})
	for _, page := range parallel.Map(opening, w.pages.Package) {
		w.packagePages[w.pages.Key(page.Change)] = page
	}
}

func (w *writer) packageGroup(g outline.ItemGroup) {
	switch {
	case g.Package != nil && len(g.Title) > 0:
		w.packageRow(g.Items[0], len(g.Items)-1)
	case len(g.Title) > 0:
		w.printf("<details class=group><summary><span>%s</span>%s</summary>\n", htmlSpans(g.Title), packageCount(len(g.Items)))
		w.packageRows(g.Items)
		w.WriteString("</details>\n")
	default:
		w.packageRows(g.Items)
	}
}

func packageCount(n int) string { return "<span class=count>" + source.Count(n, "package") + "</span>" }

func (w *writer) packageRows(items []outline.Item) {
	for _, it := range items {
		w.packageRow(it, 0)
	}
}

// packageRow opens on the package's page, if it has one. That lists the other changes of its fold, so each has one row in the report.
func (w *writer) packageRow(it outline.Item, others int) {
	key, line := w.pages.Key(*it.Package), label(it)+"<span>"+htmlSpans(it.Line)+"</span>"
	page, opens := w.packagePages[key]
	if !opens {
		w.printf("<div class=row id=\"%s\">%s</div>\n", w.anchors[key], line)
		return
	}
	if others > 0 {
		line += packageCount(1 + others)
	}
	isOpen := len(w.pages.Packages) == others+1 && it.Package.Name() == it.Package.Cause
	w.printf("<details class=row%s><summary>%s</summary>\n<article id=\"%s\">\n", openIf(isOpen), line, w.anchors[key])
	w.facts(page)
	for _, part := range page.Parts {
		if listsPackages := len(part.Items) > 0 && part.Items[0].Package != nil; !listsPackages || others > 0 {
			w.part(page, part)
		}
	}
	w.WriteString("</article></details>\n")
}

func (w *writer) facts(page pages.Package) {
	w.WriteString("<ul class=facts>\n")
	for _, fact := range page.Facts {
		w.item(fact, 1)
	}
	for _, link := range page.Links {
		w.printf("<li><b>%s</b> ", link.Label)
		w.printf("<div><a href=\"%s\" rel=\"noopener nofollow\">%s</a></div>\n", escape(link.Address), escape(link.Site()))
	}
	w.WriteString("</ul>\n")
}

func (w *writer) part(page pages.Package, part pages.Part) {
	w.printf("<h3>%s", escape(part.Title))
	if part.Count > 0 {
		w.printf(" <span class=count>%d</span>", part.Count)
	}
	w.WriteString("</h3>\n")
	if part.Remark != "" {
		w.printf("<p class=faint>%s</p>\n", escape(part.Remark))
	}
	w.exports(page, part)
	write := w.uses
	if len(part.Items) > 0 && part.Items[0].Package != nil {
		write = w.packageRows
	}
	const most = 10
	if len(part.Items) <= most+2 {
		write(part.Items)
		return
	}
	write(part.Items[:most])
	w.printf("<details class=more><summary>and %d more</summary>\n", len(part.Items)-most)
	write(part.Items[most:])
	w.WriteString("</details>\n")
}

// uses has a row for the imports that are alike, which opens on their places.
func (w *writer) uses(items []outline.Item) {
	for _, it := range items {
		line := label(it) + "<span>" + htmlSpans(it.Line) + "</span>"
		if len(it.Details) == 0 {
			w.printf("<div class=row>%s</div>\n", line)
			continue
		}
		w.printf("<details class=row><summary>%s</summary>\n", line)
		w.items(it.Details)
		w.WriteString("</details>\n")
	}
}

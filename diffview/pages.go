package diffview

import (
	"github.com/mapview-app/mapview/diffview/internal/pages"
	"github.com/mapview-app/mapview/diffview/internal/render/html"
)

type (
	// Pages is a report for a reader who can open folds and follow links: its sections, and a page for each package.
	Pages = pages.Pages
	// PackagePage is all that is known of one package's change.
	PackagePage = pages.Package
	// PagePart is what stands under one of a page's headings.
	PagePart = pages.Part
	// ExportRow is one target of a package's "exports", or one of its entry fields, before and after.
	ExportRow = pages.ExportRow
)

// Pages is the report as the window and the HTML show it.
func (r *Report) Pages() *Pages { return pages.Of(r.changes()) }

// HTMLWith is HTML with a picture of the change, such as ChangeSVG in ui/diagram draws. The picture goes into the page as it is.
func (r *Report) HTMLWith(draw func(r *Report, isDark bool, linkOf func(PackageChange) string) string) string {
	return html.Render(r.changes(), func(isDark bool, linkOf func(PackageChange) string) string { return draw(r, isDark, linkOf) })
}

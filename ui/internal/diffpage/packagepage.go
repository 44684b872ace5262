package diffpage

import (
	"context"
	"net/url"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
)

// packagePage is a package's page while it is on show.
type packagePage struct {
	diffview.PackagePage
	result  *result
	picture *diagram.Change
	// unfolded has the titles of the parts that show all their rows.
	unfolded map[string]bool
}

// showPackage opens a package's page. A change to its surface, if one is given, comes before the other parts.
func (r *result) showPackage(change diffview.PackageChange, surface *diffview.SurfaceChange) {
	if !r.sheet.Visible() {
		r.showLines(nil, nil, kit.Line(packageTitle(change)...))
	}
	shown := r.comparison
	r.preparing.Run(func(ctx context.Context) func() {
		// A page that is ready at once replaces the last one with no flicker. Another may wait for a download.
		const patience = 200 * time.Millisecond
		slow := time.AfterFunc(patience, func() {
			r.preparing.Post(ctx, func() {
				r.entitle(kit.Line(packageTitle(change)...))
				r.sheet.set(1, func(int) kit.Row { return kit.Line(kit.Muted("Reading its package.json…")) }, nil)
			})
		})
		defer slow.Stop()
		p := &packagePage{PackagePage: shown.pages.Package(change), result: r, unfolded: map[string]bool{}}
		p.picture = diagram.ChangeOf(shown.report, slices.Insert(slices.Clone(p.Along), 0, p.Change))
		if surface != nil && len(surface.Items) > 0 {
			part := diffview.PagePart{Title: "It " + surface.Text}
			for _, text := range surface.Items {
				part.Items = append(part.Items, diffview.Item{Line: []diffview.Span{{Text: text, Code: true}}})
			}
			p.Parts = slices.Insert(p.Parts, 0, part)
		}
		return p.show
	})
}

var kindColours = map[diffview.PackageKind][2]fyne.ThemeColorName{
	diffview.Added: {look.Good, look.GoodMark}, diffview.Removed: {look.Bad, look.BadMark}, diffview.Upgraded: {look.Accent, look.AccentMark},
	diffview.Downgraded: {look.Warn, look.WarnMark}, diffview.Changed: {look.Warn, look.WarnMark},
}

func packageTitle(change diffview.PackageChange) []kit.Span {
	spans := []kit.Span{kit.Headline(change.Name()), {Text: "   " + change.Versions() + "   ", Size: kit.Large}}
	if colours, isChanged := kindColours[change.Kind]; isChanged {
		spans = append(spans, kit.Badge(string(change.Kind), colours[0], colours[1]), kit.Text(" "))
	}
	if change.IsMajor() {
		spans = append(spans, kit.Badge("major", look.Warn, look.WarnMark))
	}
	return spans
}

func (p *packagePage) show() {
	r, title := p.result, kit.Line(packageTitle(p.Change)...)
	if cause := p.Change.Cause; cause != "" && cause != p.Change.Name() {
		title.Cells = append(title.Cells, kit.Aside(kit.Muted("through "+cause)))
	}
	var showsPicture bool
	var draw func()
	draw = func() {
		rows, label := p.rows(), "Picture"
		if showsPicture {
			rows, label = nil, "Page"
		}
		row := title
		row.Cells = append(slices.Clone(title.Cells), kit.Link(label, func() {
			showsPicture = !showsPicture
			draw()
		}))
		r.showLines(rows, p.picture, row)
	}
	draw()
}

func (p *packagePage) rows() (rows []kit.Row) {
	for _, link := range p.Links {
		site := kit.Flex(kit.Text(link.Site()).In(look.Accent))
		row := kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth, kit.Muted(link.Label)), site}, Tip: "Opens in your browser"}
		row.Open = func() { p.result.browse(link.Address) }
		rows = append(rows, row)
	}
	for _, fact := range p.Facts {
		row := itemRow(fact)
		if phrase.Ink(fact.Tone) == "" {
			row.Cells[0].Spans[0] = kit.Muted(fact.Label)
		}
		rows = append(rows, row)
	}
	for _, part := range p.Parts {
		rows = append(rows, p.partRows(part)...)
	}
	return rows
}

func (r *result) browse(address string) {
	parsed, err := url.Parse(address)
	if err == nil {
		err = r.openLink(parsed)
	}
	if err != nil {
		kit.Copy(address)
		r.state.Tell("No browser opened, so the address is copied: " + address)
	}
}

func (p *packagePage) partRows(part diffview.PagePart) []kit.Row {
	heading := kit.Heading(part.Title, "")
	if len(part.Items) > 0 {
		heading.Cells[0].Spans = append(heading.Cells[0].Spans, kit.Muted("   "+strconv.Itoa(len(part.Items))))
	}
	rows := []kit.Row{{}, heading}
	if part.Remark != "" {
		rows = append(rows, kit.Line(kit.Muted(part.Remark)))
	}
	if len(part.Exports)+len(part.SameExports) > 0 {
		return append(rows, p.exportRows(part)...)
	}
	var items []kit.Row
	for _, it := range part.Items {
		items = append(items, p.result.leadingRow(it))
	}
	const most = 6
	return append(rows, p.shortened(part.Title, items, most)...)
}

// leadingRow is an item's row, which opens its package or its import.
func (r *result) leadingRow(it diffview.Item) kit.Row {
	row := itemRow(it)
	switch {
	case it.Package != nil:
		row.Open = func() { r.goTo(r.pages.Key(*it.Package)) }
	case it.Import != nil:
		row.Open = func() { r.goToImport(*it.Import) }
	}
	return row
}

// goToImport opens the entry of an import's cause.
func (r *result) goToImport(change diffview.ImportChange) {
	first := r.pages.ImportsLike(change)[0]
	for _, section := range r.sections {
		for _, it := range section.Groups[0].Items {
			if it.Import != nil && it.Import.Use == first.Use {
				r.goTo(itemKey(section, it))
				return
			}
		}
	}
}

// shortened is the first of some rows, and a link to the rest. A page with nothing after them has them all.
func (p *packagePage) shortened(title string, rows []kit.Row, most int) []kit.Row {
	if p.unfolded[title] || len(rows) <= most+1 || title == p.Parts[len(p.Parts)-1].Title {
		return rows
	}
	return append(rows[:most:most], p.unfolder(title, "and "+strconv.Itoa(len(rows)-most)+" more"))
}

func (p *packagePage) unfolder(title, words string) kit.Row {
	row := kit.Line(kit.Text(words).In(look.Accent))
	row.Open = func() {
		p.unfolded[title] = true
		rows, sheet := p.rows(), p.result.sheet
		sheet.lines.Wrap = len(rows) <= mostWrapped
		sheet.lines.Replace(rows)
		sheet.arrange()
	}
	return row
}

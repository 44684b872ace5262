package diffpage

import (
	"cmp"
	"context"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// packagePage is a package's page while it is on show.
type packagePage struct {
	diffview.PackagePage
	result  *result
	picture *diagram.Change
	// unfolded has the parts that show all their rows, and the items that show their details.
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
		if p.Change.Kind != "" {
			p.picture = diagram.ChangeOf(shown.report, slices.Insert(slices.Clone(p.Along), 0, p.Change))
		}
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
	diffview.Added: {look.Good, look.GoodMark}, diffview.Removed: {look.Bad, look.BadMark},
	diffview.Upgraded:   {look.Accent, look.AccentMark},
	diffview.Downgraded: {look.Warn, look.WarnMark}, diffview.Changed: {look.Warn, look.WarnMark},
}

func packageTitle(change diffview.PackageChange) []kit.Span {
	spans := []kit.Span{kit.Headline(nameOf(change)), {Text: "   " + change.Versions() + "   ", Size: kit.Large}}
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
	if pkg := p.Change.New; pkg != nil && pkg.Source == graph.Registry && p.Change.Old != nil && (r.isTrial || r.showsOpenProject()) {
		title.Cells = append(title.Cells, kit.Link("Try a version", func() { r.chooseVersion(pkg) }))
	}
	if p.picture == nil {
		r.showLines(p.rows(), nil, title)
		return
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

// chooseVersion asks which version of a package to try.
func (r *result) chooseVersion(pkg *graph.Package) {
	kit.Ask(r.state.Window, "Try a version of "+pkg.Name, "Version, range or tag", "Try", func(version string) {
		r.state.Go(placeOfTrial(source.Command(pkg.Name + "@" + cmp.Or(strings.TrimSpace(version), "latest"))))
	})
}

func (p *packagePage) rows() (rows []kit.Row) {
	for _, fact := range p.Facts {
		row := itemRow(fact)
		if phrase.Ink(fact.Tone) == "" {
			row.Cells[0].Spans[0] = kit.Muted(fact.Label)
		}
		rows = append(rows, row)
	}
	for _, link := range p.Links {
		site := kit.Flex(kit.Text(link.Site()).In(look.Accent))
		row := kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth, kit.Muted(link.Label)), site}, Tip: "Opens in your browser"}
		row.Open = func() { p.result.browse(link.Address) }
		rows = append(rows, row)
	}
	for _, part := range p.Parts {
		if len(rows) > 0 {
			rows = append(rows, kit.Row{})
		}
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
	if part.Count > 0 {
		heading.Cells[0].Spans = append(heading.Cells[0].Spans, kit.Muted("   "+strconv.Itoa(part.Count)))
	}
	rows := []kit.Row{heading}
	if part.Remark != "" {
		rows = append(rows, kit.Line(kit.Muted(part.Remark)))
	}
	if len(part.Exports)+len(part.SameExports) > 0 {
		return append(rows, p.exportRows(part)...)
	}
	const most = 6
	shown := p.shown(part.Title, len(part.Items), most)
	for _, it := range part.Items[:shown] {
		rows = append(rows, p.itemRows(it)...)
	}
	return append(rows, p.more(part.Title, len(part.Items)-shown)...)
}

// itemRows is an item, which folds its details if it has some.
func (p *packagePage) itemRows(it diffview.Item) []kit.Row {
	rows, key := []kit.Row{p.result.leadingRow(it)}, it.Label+textOf(it.Line)
	if len(it.Details) == 0 {
		return rows
	}
	sign := "  ▸"
	if p.unfolded[key] {
		sign = "  ▾"
		for _, detail := range it.Details {
			row := p.result.leadingRow(detail)
			row.Cells = slices.Insert(row.Cells, 0, kit.Fixed(wordWidth+signWidth))
			rows = append(rows, row)
		}
	}
	line := &rows[0].Cells[len(rows[0].Cells)-1]
	line.Spans, rows[0].Open = append(line.Spans, kit.Code(sign).In(look.Muted)), func() { p.toggle(key) }
	return rows
}

// leadingRow is an item's row, which opens its package or its import.
func (r *result) leadingRow(it diffview.Item) kit.Row {
	row := itemRow(it)
	switch {
	case it.Package != nil:
		row.Open = func() { r.goTo(r.pages.Key(*it.Package)) }
	case it.Import != nil && len(r.pages.ImportsLike(*it.Import)) > 0:
		row.Open = func() { r.goToImport(*it.Import) }
	case it.Import != nil && r.showsOpenProject():
		use := it.Import.Use
		row.Open = func() {
			r.state.Go(state.Place{View: state.Trace, From: use.File, Specifier: use.Specifier, Mode: use.Mode, Written: use.Written})
		}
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

// shown is how many of a part's rows to show. The last part has room for all.
func (p *packagePage) shown(title string, count, most int) int {
	if p.unfolded[title] || count <= most+1 || title == p.Parts[len(p.Parts)-1].Title {
		return count
	}
	return most
}

// more is the link to a part's hidden rows, if it has any.
func (p *packagePage) more(title string, hidden int) []kit.Row {
	if hidden == 0 {
		return nil
	}
	return []kit.Row{p.unfolder(title, "and "+strconv.Itoa(hidden)+" more")}
}

func (p *packagePage) unfolder(key, words string) kit.Row {
	row := kit.Line(kit.Text(words).In(look.Accent))
	row.Open = func() { p.toggle(key) }
	return row
}

func (p *packagePage) toggle(key string) {
	p.unfolded[key] = !p.unfolded[key]
	rows, sheet := p.rows(), p.result.sheet
	sheet.lines.Wrap = len(rows) <= mostWrapped
	sheet.lines.Replace(rows)
	sheet.arrange()
}

package diffpage

import (
	"cmp"
	"net/url"
	"slices"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
)

// result shows a report: the verdict, the list of changes, and the detail of the selected one.
type result struct {
	*fyne.Container
	comparison
	state *state.State
	// tree has every entry that the filter lets through, and entries those that no fold hides.
	tree, entries []entry
	// toggled has the keys of the folds that the user has closed or opened, and selected is that of the entry on show.
	toggled  map[string]bool
	selected string
	// skipsSummary opens a report on its first finding.
	skipsSummary bool
	// onSelect is told of each new selection. goTo follows a link to the entry with a key, and openLink one to the web.
	onSelect func()
	goTo     func(key string)
	openLink func(*url.URL) error

	wash                           *kit.Fill
	verdict, changes               *kit.List
	filter                         *kit.Entry
	download, toScopes, maps, save *widget.Button

	title           *kit.List
	sheet           *illustrated
	traces          *tracepane.Pair
	scopes          *graphcanvas.Scopes
	preparing       *job.Latest
	deck            kit.Deck
	detail, actions *fyne.Container
	// body has the list with its detail, which is split, or whatever the view puts in their place.
	body  kit.Deck
	split *fyne.Container
}

// comparison is a report with what the window needs of it.
type comparison struct {
	report   *diffview.Report
	pages    *diffview.Pages
	sections []diffview.Section
	// wholeMap is the title of the last section, if that has every row of the map.
	wholeMap string
	// whole is the picture of all the package changes, or nil.
	whole func() *diagram.Change
	// commit is set if the sides are that and its parent.
	commit *git.Commit
	// isTrial reports that the new side exists only in memory.
	isTrial bool
}

// prepare may run off the UI goroutine. The sections have the whole map, which costs one folded row here.
func prepare(report *diffview.Report, commit *git.Commit) comparison {
	c := comparison{report: report, pages: report.Pages(), commit: commit}
	c.whole = sync.OnceValue(func() *diagram.Change { return diagram.ChangeOf(report, c.pages.Packages) })
	c.sections = slices.Clone(c.pages.Sections)
	onlyMap := diffview.Report{Old: report.Old, New: report.New, Map: report.Map, Scopes: report.Scopes, Unabridged: true}
	for _, wholeMap := range onlyMap.Outline() {
		c.wholeMap = wholeMap.Title
		c.sections = append(slices.DeleteFunc(c.sections, func(s diffview.Section) bool { return s.Title == wholeMap.Title }), wholeMap)
	}
	return c
}

// verdictWidth is the least that the verdict keeps beside the buttons. They go below it otherwise.
const verdictWidth = 520

var mapNames = map[diffview.MapKind]string{diffview.Table: "Table", diffview.ImportMap: "Import map", diffview.PackageMap: "Package map"}

func newResult(s *state.State, chooseMap func(diffview.MapKind)) *result {
	r := &result{
		state: s, wash: kit.NewFill(look.Page), filter: kit.NewEntry(), verdict: kit.NewParagraph(), changes: kit.NewList(),
		title: kit.NewParagraph(), sheet: newIllustrated(s.Dispatch), traces: tracepane.NewPair(s.Go),
		onSelect: func() {}, openLink: fyne.CurrentApp().OpenURL,
	}
	r.goTo = func(key string) { r.open(key) }
	r.scopes, r.preparing, r.toScopes = graphcanvas.NewScopes(s.Dispatch), job.New(s.Dispatch), widget.NewButton("Scopes", r.showScopeMap)
	r.filter.PlaceHolder, r.filter.TextStyle.Monospace = "Filter the changes", true
	r.filter.OnChanged = func(string) {
		onMap := r.scopes.Visible()
		if r.fill(); onMap {
			r.showScopeMap()
		}
	}
	r.filter.OnSubmitted = func(string) { r.changes.Focus() }
	r.changes.OnSelect = func(row int) {
		r.selected = r.entries[row].key
		r.entries[row].show()
		r.onSelect()
	}
	r.sheet.canvas.OnSelect = r.followCard
	r.download = widget.NewButtonWithIcon("Download…", theme.DownloadIcon(), s.AskToFetch)
	r.download.Importance = widget.HighImportance
	r.maps = kit.NewPicker("", func() (items []*fyne.MenuItem) {
		for _, kind := range []diffview.MapKind{diffview.Table, diffview.ImportMap, diffview.PackageMap} {
			items = append(items, kit.Choice(mapNames[kind], kind == r.report.Map, func() { chooseMap(kind) }))
		}
		return items
	})
	r.save = kit.NewPicker("Save", r.saveItems)
	r.actions = container.NewCenter(kit.Pad(0, kit.Gap, container.NewHBox(r.download, r.toScopes, r.maps, r.save)))
	r.deck = kit.NewDeck(r.sheet.Container, r.traces.Container, r.scopes)
	r.detail = kit.Titled(r.title, r.deck.Container)
	r.split = kit.WithUpperShare(0.3, kit.LeftFirst(0.34, kit.Column(kit.Toolbar(r.filter), r.changes), r.detail))
	r.body = kit.NewDeck(r.split)
	r.Container = kit.Column(kit.Band(r.wash, kit.Pad(6, 0, kit.Flow(4, kit.Stretch(verdictWidth, r.verdict), r.actions))), r.body.Container)
	return r
}

var severities = map[diffview.Severity]struct {
	sign      string
	ink, wash fyne.ThemeColorName
}{
	diffview.Harmless: {"✓", look.Good, look.GoodWash},
	diffview.Notable:  {"!", look.Warn, look.WarnWash},
	diffview.Grave:    {"✗", look.Bad, look.BadWash},
}

func (r *result) show(c comparison) {
	report := c.report
	sameSides := r.report != nil && r.report.Old.Label == report.Old.Label && r.report.New.Label == report.New.Label
	otherMap := sameSides && r.report.Map != report.Map
	r.comparison = c
	text, severity := report.Verdict()
	style := severities[severity]
	r.wash.SetColor(style.wash)
	answer := kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth, kit.Code(style.sign).In(style.ink)), kit.Flex(kit.Strong(text))}}
	r.verdict.SetRows(append([]kit.Row{answer}, r.scopeOfReview()...))

	project := r.state.Project
	r.download.Hidden = project == nil || project.Origin.Fetch ||
		!slices.ContainsFunc(report.Unexamined, func(gap diffview.Unexamined) bool { return gap.Fetchable })
	r.toScopes.Hidden = len(report.Scopes) == 0
	r.maps.Hidden = report.New.Project.ImportMap+report.New.Project.PackageMap+report.Old.Project.PackageMap != ""
	r.maps.SetText("Map: " + mapNames[report.Map])
	r.Refresh()
	if !sameSides {
		r.toggled, r.selected = map[string]bool{}, ""
		r.filter.SetText("")
	}
	r.fill()
	if otherMap {
		r.openSection(diffview.MapSection)
	}
	if r.state.Place.View == state.Diff && r.state.Window.Canvas().Focused() == nil {
		r.changes.Focus()
	}
}

// belowVerdict is a row that starts where the verdict's words do.
func belowVerdict(spans ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth), kit.Flex(spans...)}}
}

// scopeOfReview says what was compared and what was checked, and leads to what could not be.
func (r *result) scopeOfReview() []kit.Row {
	report := r.report
	const dot = "  ·  "
	spans := []kit.Span{kit.Muted(report.Old.Label + " → " + report.New.Label)}
	if r.commit != nil {
		spans = append(spans, kit.Muted(dot+kit.Date(r.commit.Time)+dot), kit.Text(r.commit.Subject))
		if r.commit.IsMerge {
			spans = append(spans, kit.Muted(dot+"a merge, against its first parent"))
		}
	}
	if report.New.Project.ImportMap == "" && !report.ByTool {
		spans = append(spans, kit.Muted(dot+"under "+report.Query.Profile))
	}
	rows := []kit.Row{belowVerdict(spans...)}
	if len(report.Unexamined) > 0 {
		rows[0] = belowVerdict(append(spans, kit.Muted(dot), kit.Text("See what was not examined").In(look.Accent))...)
		rows[0].Open = func() { r.openSection(diffview.UnexaminedSection) }
	}
	if coverage := report.Coverage(); coverage != "" && !report.IsEmpty() {
		rows = append(rows, belowVerdict(kit.Muted(coverage)))
	}
	return rows
}

// openSection goes to the last section of a kind, which for the map is the whole one.
func (r *result) openSection(kind diffview.SectionKind) {
	for _, section := range slices.Backward(r.sections) {
		if section.Kind == kind {
			r.goToSection(section)
			return
		}
	}
}

// goToSection also unfolds it.
func (r *result) goToSection(section diffview.Section) {
	r.toggled[section.Title] = r.startsFolded(section)
	r.goTo(section.Title)
}

// showsOpenProject reports that the new side is the project that the other views show, so that its imports can be traced.
func (r *result) showsOpenProject() bool {
	p := r.state.Project
	return p != nil && p.Root == r.report.New.Project.Root && r.report.New.Label == cmp.Or(p.Origin.Revision, diffview.WorkingTree)
}

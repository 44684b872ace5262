package diffpage

import (
	"net/url"
	"slices"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/source"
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
	// whole is the picture of all the package changes, or nil.
	whole func() *diagram.Change
	// commit is set if the sides are that and its parent.
	commit *git.Commit
}

// prepare may run off the UI goroutine. The sections have the whole map, which costs one folded row here.
func prepare(report *diffview.Report, commit *git.Commit) comparison {
	c := comparison{report: report, pages: report.Pages(), commit: commit}
	c.whole = sync.OnceValue(func() *diagram.Change { return diagram.ChangeOf(report, c.pages.Packages) })
	unabridged := *report
	unabridged.Unabridged = true
	isMap := func(s diffview.Section) bool { return s.Kind == diffview.MapSection }
	c.sections = slices.DeleteFunc(slices.Clone(c.pages.Sections), isMap)
	c.sections = append(c.sections, slices.DeleteFunc(unabridged.Outline(), func(s diffview.Section) bool { return !isMap(s) })...)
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
	r.verdict.SetRows(slices.Concat([]kit.Row{answer}, r.commitRows(), []kit.Row{r.scopeOfReview()}, r.omissions()))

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

// commitRows name the commit, if the sides are one and its parent.
func (r *result) commitRows() []kit.Row {
	if r.commit == nil {
		return nil
	}
	about := "  ·  " + kit.Date(r.commit.Time)
	if r.commit.IsMerge {
		about += "  ·  a merge, against its first parent"
	}
	return []kit.Row{belowVerdict(kit.Text(r.commit.Subject), kit.Muted(about))}
}

// scopeOfReview says what was compared, and leads to what could not be.
func (r *result) scopeOfReview() kit.Row {
	report := r.report
	spans := []kit.Span{kit.Muted(report.Old.Label + " → " + report.New.Label)}
	if report.New.Project.ImportMap == "" {
		rules := "under " + report.Query.Profile
		if report.ByTool {
			rules = "each under its own tool"
		}
		spans = append(spans, kit.Muted("  ·  "+source.Count(report.ImportCount, "import")+" of your own, "+rules))
	}
	if len(report.Unexamined) == 0 {
		return belowVerdict(spans...)
	}
	row := belowVerdict(append(spans, kit.Muted("  ·  "), kit.Text("See what was not examined").In(look.Accent))...)
	row.Open = func() { r.openSection(diffview.UnexaminedSection) }
	return row
}

// omissions account for what the list leaves out.
func (r *result) omissions() []kit.Row {
	withoutMap := *r.report
	withoutMap.Scopes = nil
	text := withoutMap.Pages().Omitted
	if text == "" {
		return nil
	}
	row := belowVerdict(kit.Muted(text+"  ·  "), kit.Text("List all").In(look.Accent))
	row.Open = func() {
		whole := *r.report
		whole.Unabridged = true
		r.show(prepare(&whole, r.commit))
	}
	return []kit.Row{row}
}

func (r *result) openSection(kind diffview.SectionKind) {
	if at := slices.IndexFunc(r.sections, func(s diffview.Section) bool { return s.Kind == kind }); at >= 0 {
		r.goTo(r.sections[at].Title)
	}
}

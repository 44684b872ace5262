package diffpage

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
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
	state   *state.State
	report  *diffview.Report
	outline []diffview.Section
	picture picture
	// entries are the rows of changes.
	entries []entry
	// toggled has the groups that the user has folded or opened, by their titles.
	toggled map[string]bool

	wash                                    *kit.Fill
	verdict, changes                        *kit.List
	filter                                  *kit.Entry
	download, toGraph, toScopes, maps, save *widget.Button

	title, lines    *kit.List
	traces          *tracepane.Pair
	canvas          *graphcanvas.Canvas
	scopes          *graphcanvas.Scopes
	nesting         *job.Latest
	deck            kit.Deck
	detail, actions *fyne.Container
}

// verdictWidth is the least that the verdict keeps beside the buttons. They go below it otherwise.
const verdictWidth = 520

var mapNames = map[diffview.MapKind]string{diffview.Table: "Table", diffview.ImportMap: "Import map", diffview.PackageMap: "Package map"}

func newResult(s *state.State, chooseMap func(diffview.MapKind)) *result {
	r := &result{
		state: s, wash: kit.NewFill(look.Page), filter: kit.NewEntry(), verdict: kit.NewParagraph(), changes: kit.NewList(),
		title: kit.NewParagraph(), lines: kit.NewList(), traces: tracepane.NewPair(s.Go), canvas: graphcanvas.New(s.Dispatch),
	}
	r.scopes, r.nesting, r.toScopes = graphcanvas.NewScopes(s.Dispatch), job.New(s.Dispatch), widget.NewButton("Scopes", r.showScopeMap)
	r.filter.PlaceHolder, r.filter.TextStyle.Monospace = "Filter the changes", true
	r.filter.OnChanged = func(string) {
		onMap := r.scopes.Visible()
		if r.fill(); onMap {
			r.showScopeMap()
		}
	}
	r.filter.OnSubmitted = func(string) { r.changes.Focus() }
	r.changes.OnSelect = func(row int) { r.entries[row].show() }
	r.canvas.OnSelect = func(p *graph.Package) {
		r.changes.Select(slices.IndexFunc(r.entries, func(e entry) bool { return p != nil && e.release == p.ID }))
	}
	r.download = widget.NewButtonWithIcon("Download…", theme.DownloadIcon(), s.AskToFetch)
	r.download.Importance = widget.HighImportance
	r.toGraph = widget.NewButton("Graph", func() {
		r.filter.SetText("")
		r.selectSection(diffview.PackageSection)
	})
	r.maps = kit.NewPicker("", func() (items []*fyne.MenuItem) {
		for _, kind := range []diffview.MapKind{diffview.Table, diffview.ImportMap, diffview.PackageMap} {
			items = append(items, kit.Choice(mapNames[kind], kind == r.report.Map, func() { chooseMap(kind) }))
		}
		return items
	})
	r.save = kit.NewPicker("Save", r.saveItems)
	r.actions = container.NewCenter(kit.Pad(0, kit.Gap, container.NewHBox(r.download, r.toGraph, r.toScopes, r.maps, r.save)))
	r.deck = kit.NewDeck(r.lines, r.traces.Container, r.canvas, r.scopes)
	r.detail = kit.Titled(r.title, r.deck.Container)
	r.Container = kit.Column(
		kit.Band(r.wash, kit.Pad(6, 0, kit.Flow(4, kit.Stretch(verdictWidth, r.verdict), r.actions))),
		kit.WithUpperShare(0.3, kit.LeftFirst(0.31, kit.Column(kit.Toolbar(r.filter), r.changes), r.detail)))
	return r
}

var severities = map[diffview.Severity]struct {
	sign      string
	ink, wash fyne.ThemeColorName
}{
	diffview.Harmless: {"✓ ", look.Good, look.GoodWash},
	diffview.Notable:  {"! ", look.Warn, look.WarnWash},
	diffview.Grave:    {"✗ ", look.Bad, look.BadWash},
}

func (r *result) show(report *diffview.Report, outline []diffview.Section) {
	sameSides := r.report != nil && r.report.Old.Label == report.Old.Label && r.report.New.Label == report.New.Label
	otherMap := sameSides && r.report.Map != report.Map
	r.report, r.outline, r.picture = report, outline, picture{}
	text, severity := report.Verdict()
	style := severities[severity]
	r.wash.SetColor(style.wash)
	rows := []kit.Row{kit.Line(kit.Code(style.sign).In(style.ink), kit.Strong(text)), r.scopeOfReview()}
	r.verdict.SetRows(append(rows, r.omissions()...))

	project := r.state.Project
	r.download.Hidden = project == nil || project.Origin.Fetch ||
		!slices.ContainsFunc(report.Unexamined, func(gap diffview.Unexamined) bool { return gap.Fetchable })
	r.toGraph.Hidden, r.toScopes.Hidden = len(report.Packages) == 0, len(report.Scopes) == 0
	r.maps.Hidden = report.New.Project.ImportMap+report.New.Project.PackageMap+report.Old.Project.PackageMap != ""
	r.maps.SetText("Map: " + mapNames[report.Map])
	r.Refresh()
	if !sameSides {
		r.toggled = map[string]bool{}
		r.filter.SetText("")
	}
	r.fill()
	if otherMap {
		r.selectSection(diffview.MapSection)
	}
	if r.state.Place.View == state.Diff && r.state.Window.Canvas().Focused() == nil {
		r.changes.Focus()
	}
}

// scopeOfReview says what was compared, and leads to what could not be.
func (r *result) scopeOfReview() kit.Row {
	report := r.report
	spans := []kit.Span{kit.Code("  "), kit.Muted(report.Old.Label + " → " + report.New.Label)}
	if report.New.Project.ImportMap == "" {
		rules := "under " + report.Query.Profile
		if report.ByTool {
			rules = "each under its own tool"
		}
		spans = append(spans, kit.Muted("  ·  "+source.Count(report.ImportCount, "import")+" of your own, "+rules))
	}
	if len(report.Unexamined) == 0 {
		return kit.Line(spans...)
	}
	row := kit.Line(append(spans, kit.Muted("  ·  "), kit.Text("See what was not examined").In(look.Accent))...)
	row.Open = func() {
		r.filter.SetText("")
		r.selectSection(diffview.UnexaminedSection)
	}
	return row
}

// omissions account for what the verdict counts and the list leaves out. The list always has the whole map.
func (r *result) omissions() []kit.Row {
	withoutMap := *r.report
	withoutMap.Scopes = nil
	text := withoutMap.Omitted()
	if text == "" {
		return nil
	}
	row := kit.Line(kit.Code("  "), kit.Muted(text+"  ·  "), kit.Text("List all").In(look.Accent))
	row.Open = func() {
		whole := *r.report
		whole.Unabridged = true
		r.show(&whole, whole.Outline())
	}
	return []kit.Row{row}
}

func (r *result) selectSection(kind diffview.SectionKind) {
	if row := slices.IndexFunc(r.entries, func(e entry) bool { return e.section != nil && e.section.Kind == kind }); row >= 0 {
		r.changes.Select(row)
		r.changes.Reveal(row)
	}
}

// matches reports whether the filter lets through something that has these texts.
func (r *result) matches(texts ...string) bool {
	wanted := strings.ToLower(strings.TrimSpace(r.filter.Text))
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(strings.ToLower(text), wanted) })
}

// list makes the rows again, and keeps the selection.
func (r *result) list() {
	var entries []entry
	for _, section := range r.outline {
		entries = append(entries, r.sectionEntries(r.filtered(section))...)
	}
	r.entries = entries
	r.changes.Update(len(entries), func(i int) kit.Row { return entries[i].row })
}

func (r *result) fill() {
	r.changes.SetRows(nil)
	r.list()
	switch {
	case len(r.entries) > 0:
		r.changes.Select(max(0, slices.IndexFunc(r.entries, func(e entry) bool { return !e.isHeading })))
	case r.filter.Text == "" && !r.report.IsEmpty():
		r.showLines([]kit.Row{kit.Line(kit.Muted(r.report.Omitted()))}, kit.Line(kit.Strong("Nothing to review")))
	case r.report.IsEmpty():
		r.showLines([]kit.Row{kit.Line(kit.Muted("Both sides have the same packages, and every specifier leads to the same file."))}, kit.Line(kit.Strong("No changes")))
	default:
		r.showLines(nil, kit.Line(kit.Muted("No change matches the filter.")))
	}
}

func (r *result) draw(changes ...diffview.PackageChange) {
	r.picture = pictureOf(r.report, changes)
	r.canvas.SetTagged(r.picture.graph, r.picture.tags)
}

func (r *result) raise(pane fyne.CanvasObject, title ...kit.Row) {
	r.nesting.Cancel()
	r.title.SetRows(title)
	r.detail.Layout.Layout(r.detail.Objects, r.detail.Size())
	r.deck.Raise(pane)
}

func (r *result) showLines(lines []kit.Row, title ...kit.Row) {
	r.raise(r.lines, title...)
	r.lines.Wrap = len(lines) <= mostWrapped
	r.lines.SetRows(lines)
}

// mostWrapped is the longest list that is worth measuring, so that none of its lines is shortened.
const mostWrapped = 300

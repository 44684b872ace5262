package scopepage

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// table lists the project's duplicates. Its slower columns fill in as they are known.
type table struct {
	*fyne.Container
	state                 *state.State
	summary, header, rows *kit.List
	headerBand            *fyne.Container

	duplicates []duplicate
	facts
	sortedBy   *column
	isReversed bool

	// stale is set after a change. The work waits until the table is in front, since it reads the whole project.
	stale     bool
	measuring *job.Latest
}

// facts are by a duplicate's name. Each is nil until it is known.
type facts struct {
	merges  map[string]merge
	sizes   map[string]int64
	loaders map[string][]string
	// whyNoLoaders says why that cannot be known.
	whyNoLoaders string
}

func newTable(s *state.State) *table {
	t := &table{
		state: s, summary: kit.NewParagraph(), header: kit.NewList(), rows: kit.NewList(),
		stale: true, measuring: job.New(s.Dispatch),
	}
	t.header.Snug = true
	t.rows.OnWidth = func(float32) { t.showRows() }
	t.headerBand = kit.Band(kit.NewFill(look.Panel), kit.Pad(2, 0, t.header))
	t.Container = kit.Column(kit.Pad(6, 0, t.summary), t.headerBand, t.rows)
	s.ProjectChanged.Listen(func() {
		if t.outdate(); !s.Project.Reloaded {
			t.facts, t.sortedBy, t.isReversed = facts{}, nil, false
			t.rows.SetRows(nil)
		}
	})
	s.ProblemsChanged.Listen(func() {
		if !t.stale {
			t.readLoaders()
			t.show()
		}
	})
	return t
}

// isShort reports that the table would leave most of the view empty.
func (t *table) isShort() bool {
	const mostRows = 8
	return len(t.duplicates) <= mostRows && t.state.Project.Graph != nil
}

// foremost is the name of the duplicate that matters most, or empty.
func (t *table) foremost() string {
	if at := slices.IndexFunc(t.duplicates, func(d duplicate) bool { return d.rank == 0 }); at >= 0 {
		return t.duplicates[at].name
	}
	return ""
}

func (t *table) outdate() {
	t.stale = true
	t.measuring.Cancel()
}

// update reads the project if it has changed. What was known of it stays on show meanwhile.
func (t *table) update() {
	if !t.stale {
		return
	}
	project := t.state.Project
	t.stale, t.duplicates = false, duplicatesOf(project)
	all := slices.Clone(t.duplicates)
	t.measuring.Run(func(ctx context.Context) func() {
		merges := byName(ctx, all, func(d duplicate) merge { return mergeOf(project, d) })
		t.measuring.Post(ctx, func() {
			t.merges = merges
			t.show()
		})
		sizes := byName(ctx, all, func(d duplicate) int64 { return sizeOf(ctx, project, d) })
		return func() {
			t.sizes = sizes
			t.show()
		}
	})
	t.readLoaders()
	t.show()
}

// readLoaders takes them from the window's one check, once that has followed the imports into the packages.
func (t *table) readLoaders() {
	switch problems := t.state.Problems; {
	case problems != nil && problems.Err != nil:
		t.loaders, t.whyNoLoaders = map[string][]string{}, tree.ShortError(t.state.Project.Root, problems.Err)
	case problems != nil && problems.Options.Load:
		t.loaders, t.whyNoLoaders = loadersOf(problems.Report.Twice), ""
	default:
		t.loaders, t.whyNoLoaders = nil, ""
	}
}

func (t *table) show() {
	slices.SortFunc(t.duplicates, func(a, b duplicate) int {
		var order int
		if t.sortedBy != nil {
			order = t.sortedBy.compare(t.facts, a, b)
		}
		if t.isReversed {
			order = -order
		}
		return cmp.Or(order, a.rank-b.rank)
	})
	t.summary.SetRows(t.summaryRows())
	t.headerBand.Hidden = len(t.duplicates) == 0
	t.showRows()
	t.Layout.Layout(t.Objects, t.Size())
}

func (t *table) showRows() {
	shown := columnsWithin(t.rows.Size().Width)
	var header kit.Row
	for _, c := range shown {
		title := kit.Strong(c.title)
		if c == t.sortedBy {
			arrows := map[bool]string{false: " ▴", true: " ▾"}
			title = kit.Strong(c.title + arrows[c.startsDescending != t.isReversed]).In(look.Accent)
		}
		cell := c.sized(title)
		cell.Open = func() { t.sortBy(c) }
		header.Cells = append(header.Cells, cell, c.gap())
	}
	t.header.SetRows([]kit.Row{header})
	t.rows.Update(len(t.duplicates), func(i int) kit.Row { return t.row(t.duplicates[i], shown) })
}

func (t *table) row(d duplicate, shown []*column) kit.Row {
	row := kit.Row{Tip: t.tip(d), Open: func() { t.state.Go(state.Place{View: state.Scopes, Specifier: d.name}) }}
	row.Menu = func() []*fyne.MenuItem {
		newest := state.Place{View: state.Graph, Package: d.copies[len(d.copies)-1].ID}
		return []*fyne.MenuItem{
			fyne.NewMenuItem("Who gets which copy", row.Open),
			fyne.NewMenuItem("Show in graph", func() { t.state.Go(newest) }),
			kit.CopyItem("Copy name", d.name),
		}
	}
	for _, c := range shown {
		row.Cells = append(row.Cells, c.sized(c.spans(t, d)...), c.gap())
	}
	return row
}

// tip has the reasons behind a row's verdict.
func (t *table) tip(d duplicate) string {
	const mostReasons = 4
	tip := d.name + " " + source.List(d.versions, len(d.versions))
	if programs := t.loaders[d.name]; len(programs) > 0 {
		tip += "\nLoaded more than once by " + source.List(programs, mostPrograms)
	}
	reasons := t.merges[d.name].reasons
	for _, reason := range reasons[:min(len(reasons), mostReasons)] {
		// Its sentence names a flag of the command line, and the summary says what the window offers.
		if mergeKinds[reason.Kind] != mergeUnknown {
			tip += "\n" + reason.Text
		}
	}
	return tip
}

// sortBy turns the order round if the table is sorted by that column already.
func (t *table) sortBy(c *column) {
	t.sortedBy, t.isReversed = c, t.sortedBy == c && !t.isReversed
	t.rows.SetRows(nil)
	t.show()
}

func (t *table) sortItems() (items []*fyne.MenuItem) {
	for _, c := range columns {
		items = append(items, kit.Choice(c.title, c == t.sortedBy, func() { t.sortBy(c) }))
	}
	return items
}

func (t *table) summaryRows() []kit.Row {
	project := t.state.Project
	switch {
	case project.Graph == nil:
		cause := kit.Text(tree.ShortError(project.Root, project.GraphErr))
		return []kit.Row{kit.Line(kit.Headline("The duplicates cannot be listed")), kit.Line(cause)}
	case len(t.duplicates) == 0:
		advice := kit.Muted("Type a specifier to see who asks for it.")
		return []kit.Row{kit.Line(kit.Headline("No package has more than one copy")), kit.Line(advice)}
	}
	title := kit.Headline(source.Count(len(t.duplicates), "package") + " with more than one copy")
	rows := []kit.Row{kit.Line(title), kit.Line(t.totals()...)}
	if t.whyNoLoaders != "" {
		rows = append(rows, kit.Line(kit.Text("What the programs load is unknown: "+t.whyNoLoaders).In(look.Warn)))
	}
	if project.Locked {
		const caution = "From the lockfile, not from an install. Some ranges and loads need the packages' own files.  "
		row := kit.Line(kit.Text(caution).In(look.Warn))
		if !project.Origin.Fetch {
			row.Cells[0].Spans, row.Open = append(row.Cells[0].Spans, kit.Text("Download…").In(look.Accent)), t.state.AskToFetch
		}
		rows = append(rows, row)
	}
	return rows
}

func (t *table) totals() []kit.Span {
	var copies, mergeable, loadedTwice int
	var bytes int64
	for _, d := range t.duplicates {
		copies, bytes = copies+len(d.copies), bytes+max(t.sizes[d.name], 0)
		if m, isKnown := t.merges[d.name]; isKnown && m.kind == mergesWhole {
			mergeable++
		}
		if len(t.loaders[d.name]) > 0 {
			loadedTwice++
		}
	}
	text := source.Count(copies, "copy")
	if bytes > 0 {
		text += ", " + report.ByteSize(int(bytes))
	}
	if mergeable > 0 {
		text += "  ·  " + strconv.Itoa(mergeable) + " could be merged into one"
	}
	if loadedTwice > 0 {
		text += "  ·  " + strconv.Itoa(loadedTwice) + " loaded twice by one program"
	}
	return []kit.Span{kit.Text(text), kit.Muted("  ·  Click a row for its map")}
}

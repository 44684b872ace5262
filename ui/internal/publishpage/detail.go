package publishpage

import (
	"context"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
)

// detail has the trace of a cell, in the project of a user, or the line that a finding is about.
type detail struct {
	*fyne.Container
	state   *state.State
	heading *kit.List
	trace   *tracepane.Pane
	source  *sourcepane.Pane
	blank   *fyne.Container
	deck    kit.Deck
	tracing *job.Latest
}

func newDetail(s *state.State) *detail {
	d := &detail{
		state: s, heading: kit.NewParagraph(), trace: tracepane.New(s.Go), source: sourcepane.New(), tracing: job.New(s.Dispatch),
		blank: kit.Empty("There is nothing to trace", "Choose another cell."),
	}
	d.deck = kit.NewDeck(kit.Empty("Tracing", "Following the entry as a user gets it."), d.blank, d.trace.Container, d.source.Container)
	d.Container = kit.Column(kit.Pad(4, 0, d.heading), d.deck.Container)
	return d
}

// side is one of the things that there are to see of a cell or a finding.
type side struct {
	title string
	show  func()
	// chain has the imports that lead there.
	chain []string
}

func (d *detail) showCell(p *check.PublishedPackage, row *check.PublishedRow, column int) {
	cell := row.Cells[column]
	title := []kit.Span{kit.Code(row.Name), kit.Muted("  under " + p.Columns[column].Profile)}
	if row.Name[0] == '.' {
		title[0] = kit.Code(report.Statement(cell.Query))
	}
	var sides []side
	if cell.Query.Profile != "" {
		sides = []side{{title: "The entry", show: func() { d.showTrace(p, cell.Query) }}}
	}
	first := 0
	if len(cell.Findings) > 0 {
		f := *cell.Findings[0]
		// A finding keeps the question of the first tool that met it.
		f.Query.Profile = cell.Query.Profile
		more := d.sidesOf(p, &f)
		if len(f.Chain) == 0 && f.Query.Specifier != "" {
			more = more[1:]
		} else if len(f.Chain) > 0 && cell.Status == f.Status {
			first = len(sides)
		}
		sides = append(sides, more...)
	}
	d.offer(title, cell.Reason, sides, first)
}

func (d *detail) showFinding(p *check.PublishedPackage, f *check.PublishedFinding) {
	d.offer([]kit.Span{kit.Strong(capitalised(f.Level())), kit.Muted("  " + f.Place())}, "", d.sidesOf(p, f), 0)
}

func (d *detail) sidesOf(p *check.PublishedPackage, f *check.PublishedFinding) (sides []side) {
	if f.Query.Specifier != "" {
		sides = append(sides, side{"The import", func() { d.showTrace(p, f.Query) }, f.ShortChain()})
	}
	if !f.At.IsZero() {
		sides = append(sides, side{"The line", func() { d.showLine(p, f) }, f.ShortChain()})
	}
	return sides
}

// offer shows one side, with links to the others.
func (d *detail) offer(title []kit.Span, remark string, sides []side, chosen int) {
	d.tracing.Cancel()
	cells := []kit.Cell{kit.Flex(title...)}
	for i, s := range sides {
		link := kit.Aside(kit.Badge(s.title, look.Accent, ""))
		if link.Open = func() { d.offer(title, remark, sides, i) }; i == chosen {
			link.Spans[0].Fill = look.AccentMark
		}
		if len(sides) > 1 {
			cells = append(cells, link)
		}
	}
	rows := []kit.Row{{Cells: cells}}
	if remark != "" {
		rows = append(rows, kit.Line(kit.Text(remark+".")))
	}
	shown := side{show: func() { d.deck.Raise(d.blank) }}
	if chosen < len(sides) {
		shown = sides[chosen]
	}
	for _, hop := range shown.chain {
		rows = append(rows, kit.Line(kit.Code("→ "+hop).In(look.Muted)))
	}
	d.heading.SetRows(rows)
	d.Layout.Layout(d.Objects, d.Size())
	shown.show()
}

func (d *detail) showTrace(p *check.PublishedPackage, q trace.Query) {
	d.tracing.Run(func(ctx context.Context) func() {
		t := p.Trace(ctx, q)
		return func() {
			d.deck.Raise(d.trace.Container)
			d.trace.ShowTrace(t)
		}
	})
}

func (d *detail) showLine(p *check.PublishedPackage, f *check.PublishedFinding) {
	root := d.state.Project.Root
	if d.source.OnOpen = nil; p.Manager != "" {
		d.source.OnOpen = func(_ string, line int) { d.state.OpenInEditor(tree.FromOS(root, f.File), line) }
	}
	d.deck.Raise(d.source.Container)
	d.source.Mark(root, f.At)
}

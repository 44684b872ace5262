package traceview

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
)

const letterWidth = 22

// panel is the Compare panel: the answers of every profile, beside the selected one's trace and the query's own.
type panel struct {
	*fyne.Container
	title       *kit.List
	list        *kit.List
	adopt       *widget.Button
	single      *tracepane.Pane
	pair        *tracepane.Pair
	fault       *sourcepane.Fault
	bar, result *fyne.Container
	deck, sides kit.Deck
	tracing     *job.Latest

	project     *state.Project
	comparison  *resolve.Comparison
	own, chosen *trace.Trace
	// targets has the trace of each row of the list, and nil for a row that has none.
	targets []*trace.Trace
}

func newPanel(s *state.State, ask func(trace.Query), leave func()) *panel {
	p := &panel{
		list: kit.NewList(), single: tracepane.NewSide(s.Go), pair: tracepane.NewPair(s.Go),
		fault: sourcepane.NewFault(), tracing: job.New(s.Dispatch),
	}
	for _, pane := range []*tracepane.Pane{p.single, p.pair.Old, p.pair.New} {
		pane.Source.OnOpen = s.OpenInEditor
	}
	p.list.Wrap, p.list.OnSelect = true, p.choose
	p.adopt = widget.NewButton("", func() { ask(p.chosen.Asked()) })
	var title fyne.CanvasObject
	p.title, title = kit.NewTitle()
	p.bar = container.NewBorder(nil, nil, nil, container.NewHBox(p.adopt, widget.NewButton("Close", leave)), title)
	p.sides = kit.NewDeck(container.NewStack(), p.single.Container, p.pair.Container)
	p.result = kit.LeftFirst(0.31, p.list, p.sides.Container)
	p.deck = kit.NewDeck(p.result, p.fault.Container)
	p.Container = kit.Column(kit.Toolbar(p.bar), p.deck.Container)
	return p
}

func (p *panel) setTitle(remark string) {
	p.title.SetRows([]kit.Row{kit.Line(kit.Strong("Compare"), kit.Muted("  ·  "+remark))})
	p.bar.Refresh()
}

// wait takes away the answers for an earlier query.
func (p *panel) wait() {
	p.tracing.Cancel()
	p.adopt.Hide()
	p.comparison, p.targets = nil, []*trace.Trace{nil}
	p.list.SetRows([]kit.Row{kit.Line(kit.Muted("Asking every profile…"))})
	p.sides.Raise(p.sides.Objects[0])
	p.deck.Raise(p.result)
	p.setTitle("asking every profile…")
}

func (p *panel) fail(root string, err error) {
	p.setTitle("no answers")
	p.deck.Raise(p.fault.Container)
	p.fault.Set("This import cannot be compared", root, err)
}

func (p *panel) show(project *state.Project, c *resolve.Comparison) {
	p.project, p.own, p.chosen, p.targets = project, c.Groups[0].Traces[0], nil, nil
	p.comparison = c
	var rows []kit.Row
	add := func(target *trace.Trace, more ...kit.Row) {
		rows, p.targets = append(rows, more...), append(p.targets, slices.Repeat([]*trace.Trace{target}, len(more))...)
	}
	for _, note := range c.Notes {
		add(nil, kit.Row{Fill: look.WarnWash, Cells: []kit.Cell{kit.Fixed(letterWidth, kit.Strong("!").In(look.Warn)), kit.Flex(kit.Text(report.NoteText(note)))}})
	}
	first := 0
	for i, g := range c.Groups {
		if i <= 1 { // The panel opens on the first answer that differs, if one does.
			first = len(rows)
		}
		add(g.Traces[0], groupRows(i, g)...)
	}
	add(nil, kit.Line(), kit.Heading("Profiles", "~ is approximate"))
	for _, m := range members(c) {
		add(m.trace, m.row())
	}
	p.setTitle(source.Count(len(c.Groups), "answer") + ", compared with " + asker(p.own))
	p.list.SetRows(rows)
	p.list.Select(first)
}

func asker(t *trace.Trace) string { return t.Query.Profile + " under " + string(t.Query.Mode) }

func (p *panel) choose(row int) {
	project, own, chosen := p.project, p.own, p.targets[row]
	if chosen == nil || chosen == p.chosen {
		return
	}
	p.chosen, p.adopt.Hidden = chosen, chosen == own
	p.adopt.SetText("Switch to " + source.Printable(asker(chosen)))
	p.bar.Refresh()
	// A comparison's traces lack the diagnosis and the fixes.
	p.tracing.Run(func(context.Context) func() {
		ours := project.Resolver.Trace(own.Asked())
		if chosen == own {
			return func() {
				p.sides.Raise(p.single.Container)
				p.single.ShowSide(asker(own), ours, -1)
			}
		}
		theirs := project.Resolver.Trace(chosen.Asked())
		inOurs, inTheirs := trace.Parting(ours, theirs)
		return func() {
			p.sides.Raise(p.pair.Container)
			p.pair.Names = [2]string{asker(own), asker(chosen)}
			p.pair.Show(ours, theirs, inOurs, inTheirs)
		}
	})
}

// letter names a group, in the colour of its verdict.
func letter(group int, t *trace.Trace) (kit.Cell, fyne.ThemeColorName) {
	ink, wash := look.Good, look.GoodWash
	if t.Failure.IsOpen() {
		ink, wash = look.Warn, look.WarnWash
	} else if t.Failure != nil {
		ink, wash = look.Bad, look.BadWash
	}
	return kit.Fixed(letterWidth, kit.Strong(strings.Repeat(string(rune('A'+group%26)), 1+group/26)).In(ink)), wash
}

func groupRows(index int, g resolve.Group) []kit.Row {
	t := g.Traces[0]
	answer := kit.Flex(kit.Strong(cmp.Or(t.InPackage, t.URL)))
	if t.Failure != nil {
		answer = kit.Flex(kit.Strong(t.Failure.Message))
	} else if t.Package != "" {
		answer.Spans = append(answer.Spans, kit.Muted("  in  "), kit.Text(t.Package))
	}
	name, wash := letter(index, t)
	rows := []kit.Row{{Fill: wash, Cells: []kit.Cell{name, answer}}}
	indented := func(span kit.Span) {
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(letterWidth), kit.Flex(span)}})
	}
	if g.Parting != "" {
		indented(kit.Text(g.Parting))
	}
	for _, line := range report.Members(g) {
		indented(kit.Muted(line))
	}
	for _, line := range report.ReceivedUnder(g) {
		indented(kit.Text(line).In(look.Warn))
	}
	for _, line := range report.LoadFailures(g) {
		indented(kit.Text(line).In(look.Bad))
	}
	return rows
}

// member is a profile's part in a group. If that is both modes, the trace is of the query's own.
type member struct {
	trace *trace.Trace
	group int
	modes string
}

func members(c *resolve.Comparison) []member {
	var all []member
	for i, g := range c.Groups {
		for _, t := range g.Traces {
			at := slices.IndexFunc(all, func(m member) bool { return m.group == i && m.trace.Query.Profile == t.Query.Profile })
			if at < 0 {
				all = append(all, member{t, i, string(t.Query.Mode)})
			} else {
				all[at].modes = "both modes"
			}
		}
	}
	slices.SortStableFunc(all, func(a, b member) int { return strings.Compare(a.trace.Query.Profile, b.trace.Query.Profile) })
	return all
}

func (m member) row() kit.Row {
	group, _ := letter(m.group, m.trace)
	name := kit.Flex(kit.Code(m.trace.Query.Profile))
	if m.trace.Approximate {
		name.Spans = append(name.Spans, kit.Text("  approximate").In(look.Warn))
	}
	return kit.Row{Cells: []kit.Cell{group, name, kit.Aside(kit.Muted(m.modes))}}
}

// Package loadpane is the Load panel: what an import loads, with each chain of imports beside the line of the selected one.
package loadpane

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Panel is the Load panel.
type Panel struct {
	*fyne.Container
	List   *kit.List
	Source *sourcepane.Pane
	// Ring draws the cycle of the selected problem, above its source.
	Ring *Ring
	// TraceHop opens the selected import's trace.
	TraceHop *widget.Button
	// Lazy follows the lazy imports too.
	Lazy *widget.Check
	// Title sums up the load.
	Title *kit.List

	state            *state.State
	ask              func(Question)
	question         Question
	answer           Answer
	bar, split, side *fyne.Container
	outline          outline
}

// Question is what the panel asks of a load, beyond what is loaded.
type Question struct {
	// Why is a package or a file to show the chain of imports to.
	Why            string
	Lazy, ListsAll bool
}

// Answer is a load, with whom it is for.
type Answer struct {
	*trace.Load
	Answerer programview.Answerer
	// Start is the import, the file or the program that is loaded, and Heading names it.
	Start   *trace.Trace
	Heading string
}

// New makes an empty panel, which calls ask when the user changes the question, and leave when they close it.
func New(s *state.State, ask func(Question), leave func()) *Panel {
	p := &Panel{state: s, ask: ask, List: kit.NewList(), Source: sourcepane.New(), Ring: newRing()}
	p.Source.OnOpen = s.OpenInEditor
	p.List.Wrap, p.List.OnSelect = true, p.choose
	p.TraceHop = widget.NewButton("Trace this import", p.traceHop)
	p.Lazy = widget.NewCheck("Lazy imports too", func(isOn bool) {
		if question := p.question; isOn != question.Lazy {
			question.Lazy = isOn
			ask(question)
		}
	})
	p.List.OnKey = func(key fyne.KeyName) {
		if key == fyne.KeySpace {
			p.traceHop()
		}
	}
	var title fyne.CanvasObject
	p.Title, title = kit.NewTitle()
	p.bar = container.NewBorder(nil, nil, nil, container.NewHBox(p.TraceHop, p.Lazy, widget.NewButton("Close", leave)), title)
	p.side = kit.Column(p.Ring, p.Source.Container)
	p.split = kit.LeftFirst(0.54, p.List, p.side)
	p.Container = kit.Column(kit.Toolbar(p.bar), p.split)
	return p
}

// Wait takes away the load of an earlier import.
func (p *Panel) Wait(question Question) {
	p.outline, p.question, p.answer = outline{}, question, Answer{}
	p.outline.add(kit.Line(kit.Muted("Following its imports…")), target{})
	p.Lazy.Show()
	p.Lazy.SetChecked(question.Lazy)
	p.List.SetRows(p.outline.rows)
	kit.ShowSide(p.split, false)
	p.TraceHop.Hide()
	p.setTitle(kit.Muted("following its imports…"))
}

// Show lists a load, and selects the line that fails. It starts with the chain that was asked for, if one was.
func (p *Panel) Show(project *state.Project, answer Answer) {
	load := answer.Load
	p.answer = answer
	p.outline = outline{state: p.state, project: project, root: project.Root, question: p.question, ask: p.ask}
	for _, row := range answer.Answerer.Rows(labelWidth, p.state.ProgramsAndTooling()) {
		p.outline.add(row, target{})
	}
	p.outline.addLoad(load, answer.Answerer.Guess)
	summary := kit.Text(report.LoadSummary(load))
	if load.Fails() && answer.Answerer.Guess {
		summary = kit.Text("probably does not load: " + load.Failures[0].Code).In(look.Warn)
	} else if load.Fails() {
		summary = summary.In(look.Bad)
	}
	p.setTitle(summary)
	p.List.SetRows(p.outline.rows)
	if p.question.Why != "" || len(load.Failures)+len(load.Unread) > 0 {
		p.selectFirstEnd()
	}
}

func (p *Panel) selectFirstEnd() {
	if first := slices.IndexFunc(p.outline.targets, func(t target) bool { return t.isEnd }); first >= 0 {
		p.List.Select(first)
	}
}

// Fail says why nothing could be loaded.
func (p *Panel) Fail(root string, err error) {
	p.outline = outline{}
	p.outline.add(kit.Line(kit.Text(tree.ShortError(root, err))), target{})
	p.setTitle(kit.Text("it cannot be loaded").In(look.Warn))
	p.List.SetRows(p.outline.rows)
}

func (p *Panel) setTitle(remark kit.Span) {
	p.Title.SetRows([]kit.Row{kit.Line(kit.Strong("Load"), kit.Muted("  ·  "), remark)})
	p.bar.Refresh()
}

func (p *Panel) choose(row int) {
	chosen := p.outline.targets[row]
	p.TraceHop.Hidden = chosen.hop == nil
	p.bar.Refresh()
	p.Ring.set(p.outline.root, chosen.cycle)
	p.side.Refresh()
	if kit.ShowSide(p.split, !chosen.at.IsZero()); !chosen.at.IsZero() {
		p.Source.Mark(p.outline.root, chosen.at)
	}
}

func (p *Panel) traceHop() {
	row := p.List.Selected()
	if row < 0 || p.outline.targets[row].hop == nil {
		return
	}
	query := p.outline.targets[row].hop.Query
	if rules := p.state.Rules; rules.Profile == profile.Auto {
		query = p.outline.project.InProgram(rules.Program, query)
	}
	p.state.Go(state.Tracing(p.outline.root, query))
}

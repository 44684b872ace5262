// Package tracepane shows one trace: the answer, the steps, and the line that decides the selected step.
package tracepane

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
	"github.com/mapview-app/mapview/ui/sourcepane"
	"github.com/mapview-app/mapview/ui/state"
)

// Pane shows a trace.
type Pane struct {
	*fyne.Container
	Answer, Steps *kit.List
	Source        *sourcepane.Pane

	shown         Explained
	goTo          func(state.Place)
	wash          *kit.Fill
	rule, details *kit.List
	noSource      *fyne.Container
	right         kit.Deck
}

// New makes an empty pane, whose links lead through goTo.
func New(goTo func(state.Place)) *Pane {
	return newPane(goTo, func(steps, source fyne.CanvasObject) *fyne.Container { return kit.Split(0.52, steps, source) })
}

func newPane(goTo func(state.Place), arrange func(steps, source fyne.CanvasObject) *fyne.Container) *Pane {
	p := &Pane{
		Answer: kit.NewParagraph(), Steps: kit.NewList(), Source: sourcepane.New(),
		goTo: goTo, wash: kit.NewFill(look.Panel), rule: kit.NewParagraph(),
		details: kit.NewList(),
	}
	p.details.Wrap = true
	p.noSource = kit.Titled(kit.NewParagraph(kit.Line(kit.Strong("This step"))), p.details)
	p.Steps.Wrap, p.Steps.OnSelect = true, p.selected
	p.right = kit.NewDeck(p.noSource, p.Source.Container)
	left := kit.Titled(p.rule, p.Steps)
	p.Container = kit.Column(kit.Band(p.wash, kit.Pad(8, 0, p.Answer)), arrange(left, p.right.Container))
	return p
}

// Show replaces the trace, and selects the step that decided it.
func (p *Pane) Show(e Explained) {
	p.show(e, append(e.answerRows(p.goTo), e.adviceRows()...), e.Deciding())
}

func (p *Pane) show(e Explained, answer []kit.Row, step int) {
	p.shown = e
	_, _, wash := e.verdict()
	p.wash.SetColor(wash)
	p.Answer.SetRows(answer)
	p.Steps.SetRows(stepRows(e.Steps))
	p.showRule("")
	p.details.SetRows(nil)
	p.right.Raise(p.noSource)
	p.Layout.Layout(p.Objects, p.Size())
	p.Steps.Select(step)
}

// Focus lets the arrow keys walk the steps.
func (p *Pane) Focus() { p.Steps.Focus() }

func (p *Pane) showRule(rule string) {
	p.rule.SetRows([]kit.Row{{Cells: []kit.Cell{kit.Fixed(labelWidth, kit.Strong("Steps")), {Spans: []kit.Span{kit.Code(rule).In(look.Muted)}, Trailing: true}}}})
}

func (p *Pane) selected(row int) {
	step := p.shown.Steps[row]
	p.showRule(step.Rule)
	if step.Span.IsZero() {
		p.details.SetRows(detailRows(p.shown.Root, step))
		p.right.Raise(p.noSource)
		return
	}
	p.right.Raise(p.Source.Container)
	p.Source.Mark(p.shown.Root, step.Span)
}

// Package tracepane shows one trace: the answer, the steps, and the line that decides the selected step.
package tracepane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
	"github.com/mapview-app/mapview/ui/sourcepane"
)

// Pane shows a trace.
type Pane struct {
	*fyne.Container
	Answer, Steps *kit.List
	Source        *sourcepane.Pane

	shown         Explained
	wash          *kit.Fill
	rule, details *kit.List
	noSource      *fyne.Container
	right         kit.Deck
	// steps holds the list of steps, and whatever lies over it.
	steps *fyne.Container
}

func newPane() *Pane {
	p := &Pane{
		Answer: kit.NewParagraph(), Steps: kit.NewList(), Source: sourcepane.New(),
		wash: kit.NewFill(look.Panel), rule: kit.NewParagraph(), details: kit.NewList(),
	}
	p.details.Wrap, p.rule.Wrap = true, false
	p.noSource = kit.Titled(kit.NewParagraph(kit.Line(kit.Strong("This step"))), p.details)
	p.Steps.Wrap, p.Steps.OnSelect = true, p.selected
	p.right, p.steps = kit.NewDeck(p.noSource, p.Source.Container), container.NewStack(p.Steps)
	return p
}

func (p *Pane) arranged(arrange func(steps, source fyne.CanvasObject) *fyne.Container) *Pane {
	p.Container = kit.Column(kit.Band(p.wash, kit.Pad(8, 0, p.Answer)), arrange(kit.Titled(p.rule, p.steps), p.right.Container))
	return p
}

func (p *Pane) show(e Explained, answer, steps []kit.Row, step int) {
	p.shown = e
	_, _, wash := e.verdict()
	p.wash.SetColor(wash)
	p.Answer.SetRows(answer)
	p.Steps.SetRows(steps)
	p.showRule("")
	p.details.SetRows(nil)
	p.right.Raise(p.noSource)
	p.Layout.Layout(p.Objects, p.Size())
	p.Steps.Select(step)
}

// Focus lets the arrow keys walk the steps.
func (p *Pane) Focus() { p.Steps.Focus() }

func (p *Pane) showRule(rule string) {
	const titleWidth = 130
	p.rule.SetRows([]kit.Row{{Cells: []kit.Cell{
		kit.Fixed(titleWidth, kit.Strong("Steps"), kit.Muted("   ↑ ↓ to walk")),
		{Spans: []kit.Span{kit.Code(rule).In(look.Muted)}, Trailing: true},
	}}})
}

func (p *Pane) mark(span source.Span) {
	p.right.Raise(p.Source.Container)
	p.Source.Mark(p.shown.Root, span)
}

func (p *Pane) selected(row int) {
	step := p.shown.Steps[row]
	p.showRule(step.Rule)
	if step.Span.IsZero() {
		p.details.SetRows(detailRows(p.shown.Root, step))
		p.right.Raise(p.noSource)
		return
	}
	p.mark(step.Span)
}

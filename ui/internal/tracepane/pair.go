package tracepane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Pair shows two traces of one import side by side, under the notes and the first fix for the new one.
type Pair struct {
	*fyne.Container
	Old, New *Pane
	// Names head the two sides.
	Names  [2]string
	advice *kit.List
	sides  *fyne.Container
}

// NewPair makes an empty pair. Its traces may be of no open project, so it links only to lessons.
func NewPair(goTo func(state.Place)) *Pair {
	p := &Pair{Old: NewSide(goTo), New: NewSide(goTo), Names: [2]string{"Old", "New"}, advice: kit.NewParagraph()}
	p.sides = kit.Split(0.5, p.Old.Container, p.New.Container)
	p.Container = kit.Column(kit.Band(kit.NewFill(look.Page), p.advice), p.sides)
	return p
}

// Show selects a step in each trace. Where a step is negative, the one that decided the trace is selected.
// With no trace before, the new one is alone.
func (p *Pair) Show(before, after *trace.Trace, beforeStep, afterStep int) {
	e := Explained{Trace: after}
	advice := e.noteRows()
	if len(after.Fixes) > 0 {
		advice = append(advice, e.fixRow("Fix", after.Fixes[0]))
	}
	p.advice.SetRows(advice)
	p.Layout.Layout(p.Objects, p.Size())
	if kit.ShowPane(p.sides, p.Old.Container, before != nil); before != nil {
		p.Old.ShowSide(p.Names[0], before, beforeStep)
	}
	p.New.ShowSide(p.Names[1], after, afterStep)
}

// NewSide makes a narrow pane, with the source below the steps.
func NewSide(goTo func(state.Place)) *Pane {
	return newPane(goTo).arranged(func(steps, source fyne.CanvasObject) *fyne.Container {
		return container.New(layout.NewGridLayoutWithRows(2), steps, kit.Column(kit.NewFill(look.Line), source))
	})
}

// ShowSide shows a trace under a name, at a step or, if that is negative, at the one that decided it.
func (p *Pane) ShowSide(side string, t *trace.Trace, step int) {
	e := Explained{Trace: t}
	if step < 0 {
		step = t.Deciding()
	}
	headline := e.answerRows(nil)[0]
	title := kit.Row{Cells: []kit.Cell{headline.Cells[0], {Spans: []kit.Span{kit.Muted(side)}, Trailing: true}}}
	if t.Failure != nil {
		title.Cells = []kit.Cell{title.Cells[0], kit.Flex(kit.Code(t.Failure.Likeliest().Code).In(look.Muted)), kit.Aside(kit.Muted(side))}
	}
	p.show(e, append([]kit.Row{title, {Cells: headline.Cells[1:]}}, e.verdictRows()...), stepRows(t.Steps), step)
	p.Steps.Reveal(step)
}

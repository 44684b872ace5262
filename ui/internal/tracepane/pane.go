// Package tracepane shows one trace: the answer, the steps, and the line that decides the selected step.
package tracepane

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/lesson"
)

// Pane shows a trace.
type Pane struct {
	*fyne.Container
	Answer, Steps *kit.List
	Source        *sourcepane.Pane
	// Explanation takes the place of the source while the user asks for it.
	Explanation *kit.List
	// OnKey is told of each key that the steps have no use for.
	OnKey func(fyne.KeyName)
	// Evidence holds whichever of those goes with the selected step.
	Evidence *fyne.Container

	shown                 Explained
	wash                  *kit.Fill
	rule, details, stage  *kit.List
	noSource, explanation *fyne.Container
	explaining            bool
	goTo                  func(state.Place)
	right                 kit.Deck
	// relayout follows a change of the answer's height, and onStep one of the selection.
	relayout, onStep, focus func()
}

func newPane(goTo func(state.Place)) *Pane {
	p := &Pane{
		Answer: kit.NewParagraph(), Steps: kit.NewList(), Source: sourcepane.New(), Explanation: kit.NewList(), goTo: goTo,
		wash: kit.NewFill(look.Panel), rule: kit.NewParagraph(), details: kit.NewList(), stage: kit.NewParagraph(),
	}
	p.details.Wrap, p.rule.Wrap, p.stage.Wrap = true, false, false
	p.noSource = kit.Titled(kit.NewParagraph(kit.Line(kit.Strong("This step"))), p.details)
	p.Steps.Wrap, p.Steps.OnSelect = true, p.selected
	p.Explanation.Wrap = true
	p.explanation = kit.Titled(p.stage, p.Explanation)
	p.Steps.OnKey = func(key fyne.KeyName) {
		if key == fyne.KeyE || key == fyne.KeyF1 {
			p.ToggleExplanation()
		} else if p.OnKey != nil {
			p.OnKey(key)
		}
	}
	p.Steps.Intercept = func(key fyne.KeyName) bool { return key == fyne.KeyEscape && p.closeExplanation() }
	p.right = kit.NewDeck(p.noSource, p.explanation, p.Source.Container)
	p.Evidence, p.onStep, p.focus = p.right.Container, func() {}, p.Steps.Focus
	p.relayout = func() { p.Layout.Layout(p.Objects, p.Size()) }
	return p
}

func (p *Pane) arranged(arrange func(steps, source fyne.CanvasObject) *fyne.Container) *Pane {
	p.Container = kit.Column(kit.Band(p.wash, kit.Pad(8, 0, p.Answer)), arrange(kit.Titled(p.rule, p.Steps), p.Evidence))
	return p
}

func (p *Pane) show(e Explained, answer, steps []kit.Row, step int) {
	p.shown = e
	p.wash.SetColor(e.mark().Wash)
	p.Answer.SetRows(answer)
	p.Steps.SetRows(steps)
	p.showRule("")
	p.details.SetRows(nil)
	p.right.Raise(p.noSource)
	p.relayout()
	if p.Steps.Select(step); step < 0 {
		p.details.SetRows([]kit.Row{kit.Line(kit.Muted("The resolver took no step."))})
		p.onStep()
	}
}

// Focus lets the arrow keys walk the steps.
func (p *Pane) Focus() { p.focus() }

// New makes a wide pane for a trace of no open project, with the source beside the steps.
func New(goTo func(state.Place)) *Pane {
	return newPane(goTo).arranged(func(steps, source fyne.CanvasObject) *fyne.Container { return kit.LeftFirst(0.54, steps, source) })
}

// ShowTrace shows a trace at the step that decided it.
func (p *Pane) ShowTrace(t *trace.Trace) {
	e := Explained{Trace: t}
	answer := e.answerRows(nil)
	answer[0].Cells = append(answer[0].Cells, kit.Aside(kit.Muted(t.Query.Profile+" under "+string(t.Query.Mode))))
	p.show(e, slices.Concat(answer, e.conditionRows(), e.verdictRows(), e.noteRows(), e.loadRows()), stepRows(t.Steps), t.Deciding())
}

func (p *Pane) showRule(rule string) {
	const titleWidth = 130
	link := "Explain"
	if p.explaining {
		link = "Source"
	}
	p.rule.SetRows([]kit.Row{{Open: p.ToggleExplanation, Cells: []kit.Cell{
		kit.Fixed(titleWidth, kit.Strong("Steps"), kit.Code(" ↑↓").In(look.Muted), kit.Muted(" to walk")),
		{Spans: []kit.Span{kit.Code(rule).In(look.Muted)}, Trailing: true},
		kit.Aside(kit.Strong(link).In(look.Accent), kit.Muted(" (E)")),
	}}})
}

func (p *Pane) mark(span source.Span) {
	p.right.Raise(p.Source.Container)
	p.Source.Annotate(p.shown.Root, span, p.notesIn(span.File))
}

// notesIn has the outcome of each step that a line of a file decides.
func (p *Pane) notesIn(file *source.File) []sourcepane.Note {
	notes, selected := []sourcepane.Note{}, p.Steps.Selected()
	for i, step := range p.shown.Steps {
		// The marked text speaks for the selected step, whichever others it decides.
		isBehindSelected := selected >= 0 && i != selected && step.Span == p.shown.Steps[selected].Span
		if step.Span.File == file && step.Outcome != trace.Noted && !isBehindSelected {
			sign := marks[step.Outcome]
			notes = append(notes, sourcepane.Note{
				At: step.Span, Sign: sign, Text: kit.Text(string(step.Outcome)).In(sign.Ink), Open: func() { p.Steps.Select(i) },
			})
		}
	}
	slices.SortStableFunc(notes, func(a, b sourcepane.Note) int { return a.At.Start - b.At.Start })
	return notes
}

func (p *Pane) selected(row int) {
	step := p.shown.Steps[row]
	p.showRule(step.Rule)
	switch {
	case p.explaining:
		p.explain(row)
	case step.Span.IsZero():
		rule := explanationRows(lesson.ExplainIn(p.shown.Trace, row), p.goTo)
		p.details.SetRows(append(detailRows(p.shown.Root, step), rule...))
		p.right.Raise(p.noSource)
	default:
		p.mark(step.Span)
	}
	p.onStep()
}

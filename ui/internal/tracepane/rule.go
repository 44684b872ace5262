package tracepane

import (
	"fmt"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/lesson"
)

// ToggleExplanation shows the rule behind the selected step in place of its source, or the source again.
// The explanation follows the selection.
func (p *Pane) ToggleExplanation() {
	p.explaining = !p.explaining
	p.Steps.Select(max(p.Steps.Selected(), 0))
	p.Focus()
}

// explain puts the step's stage in the title, since a small pane has the outline out of sight.
func (p *Pane) explain(step int) {
	e := lesson.ExplainIn(p.shown.Trace, step)
	rows, title := explanationRows(e, p.goTo), kit.Line(kit.Strong("The rule"))
	if e.At >= 0 {
		title.Cells = append(title.Cells, kit.Aside(kit.Text(fmt.Sprintf("stage %d of %d ↓", e.At+1, len(e.Outline))).In(look.Accent)))
		title.Open = func() { p.Explanation.Reveal(len(rows) - len(e.Outline) + e.At) }
	}
	if e.Words == "" {
		rows = append(detailRows(p.shown.Root, p.shown.Steps[step]), rows...)
	}
	p.stage.SetRows([]kit.Row{title})
	p.right.Raise(p.explanation)
	p.explanation.Refresh()
	p.Explanation.SetRows(rows)
}

func explanationRows(e lesson.Explanation, goTo func(state.Place)) []kit.Row {
	rows := append(kit.Prose(e.Words), kit.Line())
	if e.Rule != "" {
		rows = append(rows, labelled(kit.Muted("Its name"), kit.Code(e.Rule)))
	}
	if e.Lesson != nil {
		link := labelled(kit.Muted("Lesson"), kit.Strong(e.Lesson.Title+" →").In(look.Accent))
		link.Open = func() { goTo(state.Place{View: state.Learn, Lesson: e.Lesson.ID}) }
		rows = append(rows, link)
	}
	if len(e.Outline) > 0 {
		rows = append(rows, kit.Line(), kit.Heading("Where it is in the algorithm", ""))
	}
	for i, stage := range e.Outline {
		row := kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth), kit.Flex(kit.Inline(stage, look.Muted)...)}}
		if i == e.At {
			row = kit.Row{Fill: look.AccentWash, Cells: []kit.Cell{kit.Fixed(markWidth, kit.Code("▶").In(look.Accent)), kit.Flex(kit.Inline(stage, look.Ink)...)}}
		}
		rows = append(rows, row)
	}
	return rows
}

func (p *Pane) closeExplanation() bool {
	wasOpen := p.explaining
	if wasOpen {
		p.ToggleExplanation()
	}
	return wasOpen
}

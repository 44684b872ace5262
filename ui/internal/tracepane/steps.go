package tracepane

import (
	"cmp"
	"strconv"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// marks give each outcome a shape of its own.
var marks = map[trace.Outcome]kit.Span{
	trace.Noted:      kit.Code("·").In(look.Muted),
	trace.Found:      kit.Code("✓").In(look.Good),
	trace.Chosen:     kit.Code("●").In(look.Good),
	trace.NoMatch:    kit.Code("○").In(look.Muted),
	trace.NotActive:  kit.Code("○").In(look.Muted),
	trace.NotReached: kit.Code("–").In(look.Muted),
	trace.Failed:     kit.Code("✗").In(look.Bad),
	trace.NotKnown:   kit.Code("?").In(look.Warn),
}

const (
	numberWidth  = 24
	markWidth    = 18
	outcomeWidth = 92
)

func stepRows(steps []trace.Step) []kit.Row {
	// Outcomes line up in one column, however deep their conditions are nested.
	const widestColumn = 260
	var column float32
	for _, step := range steps {
		if step.Kind == trace.Condition {
			column = max(column, min(indent(step)+kit.Code(step.Subject).Width()+2*kit.Gap, widestColumn))
		}
	}
	rows, number := make([]kit.Row, len(steps)), 0
	for i, step := range steps {
		lead := kit.Fixed(indent(step))
		if step.Depth == 0 {
			number++
			lead.Spans = []kit.Span{kit.Code(strconv.Itoa(number)).In(look.Muted)}
		}
		rows[i].Cells = append([]kit.Cell{lead, kit.Fixed(markWidth, marks[step.Outcome])}, stepCells(step, column)...)
	}
	return rows
}

func indent(step trace.Step) float32 { return numberWidth + float32(step.Depth)*markWidth }

func stepCells(step trace.Step, column float32) []kit.Cell {
	ink := look.Ink
	switch step.Outcome {
	case trace.NoMatch, trace.NotActive, trace.NotReached:
		ink = look.Muted
	case trace.Failed:
		ink = look.Bad
	}
	if step.Kind != trace.Condition {
		return []kit.Cell{kit.Flex(kit.Text(step.Text).In(ink))}
	}
	outcome := kit.Span{Text: string(step.Outcome), Ink: marks[step.Outcome].Ink, Bold: step.Outcome == trace.Chosen}
	return []kit.Cell{
		kit.Fixed(max(column-indent(step), outcomeWidth/2), kit.Code(step.Subject).In(ink)),
		kit.Fixed(outcomeWidth, outcome),
		kit.Flex(kit.Muted(step.Text)),
	}
}

// detailRows describe a step that no line of a file decides.
func detailRows(root string, step trace.Step) []kit.Row {
	rows := []kit.Row{kit.Line(kit.Strong(cmp.Or(step.Text, step.Subject)))}
	if step.Path != "" && len(step.Details) == 0 {
		rows = append(rows, labelled(kit.Muted("Looked at"), kit.Code(tree.Short(root, step.Path))))
	}
	label := "Tried"
	for _, place := range step.Details {
		rows, label = append(rows, labelled(kit.Muted(label), kit.Code(place))), ""
	}
	return append(rows, kit.Line())
}

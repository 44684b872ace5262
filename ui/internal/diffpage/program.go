package diffpage

import (
	"math"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
)

// showProgram has each package of which a program loads more or less, with a bar for the difference.
func (r *result) showProgram(it diffview.Item) {
	const sizesWidth, growthWidth = 150, 76
	var rows []kit.Row
	for _, load := range r.pages.Loads(it.Program) {
		row, bar := r.leadingRow(load.Item), kit.Bar{Share: float32(math.Abs(load.Share)), Fill: look.Warn}
		if load.Share < 0 {
			bar.Fill = look.Good
		}
		if row.Open != nil {
			row.Cells[1].Spans[0].Ink = look.Accent
		}
		row.Cells = append(row.Cells,
			kit.Cell{Spans: []kit.Span{kit.Muted(load.Sizes)}, Width: sizesWidth, Trailing: true},
			kit.Cell{Spans: []kit.Span{kit.Text(load.Growth)}, Width: growthWidth, Trailing: true},
			kit.Fixed(kit.Gap), kit.Cell{Bars: []kit.Bar{bar}, Weight: 0.7})
		rows = append(rows, row)
	}
	it.Details = r.pages.Besides(it)
	title := kit.Line(append([]kit.Span{kit.Headline(it.Program)}, phrase.Spans(it.Line[1:])...)...)
	r.showLines(rows, r.whole(), append([]kit.Row{title}, detailRows(it, 0)...)...)
}

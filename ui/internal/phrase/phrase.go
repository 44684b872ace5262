// Package phrase draws the lines of a diff's outline.
package phrase

import (
	"cmp"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

var inks = map[report.Tone]fyne.ThemeColorName{
	report.Faint: look.Muted, report.Good: look.Good, report.Bad: look.Bad, report.Warning: look.Warn, report.Accent: look.Accent,
}

// Ink is a tone's colour, and empty for the plain one.
func Ink(tone report.Tone) fyne.ThemeColorName { return inks[tone] }

// Spans is a line in its styles.
func Spans(line []diffview.Span) []kit.Span {
	spans := make([]kit.Span, len(line))
	for i, s := range line {
		spans[i] = kit.Text(s.Text)
		if s.Code {
			spans[i] = kit.Code(s.Text)
		}
		spans[i].Ink = cmp.Or(inks[s.Tone], spans[i].Ink)
	}
	return spans
}

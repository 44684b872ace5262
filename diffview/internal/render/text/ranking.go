package text

import (
	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/resolve/report"
)

// Ranking gives the ranking of the upgrades for a terminal.
func Ranking(r changes.Ranking, style report.Style) string {
	w := textWriter{Style: style}
	verdict, severity := r.Verdict()
	w.line(w.Paint(outline.Tones[severity], verdict))
	if len(r.Upgrades) > 0 {
		w.line(w.Paint(report.Faint, r.Coverage()))
	}
	for _, s := range outline.OfRanking(r) {
		w.line("\n", w.Paint(report.Strong, s.Title))
		w.group(nil, s.Groups[0].Items)
	}
	return w.out.String()
}

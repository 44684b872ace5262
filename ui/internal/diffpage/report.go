package diffpage

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Report shows a comparison that was made elsewhere, without the controls that would make it again.
type Report struct{ result *result }

// NewReport makes an empty display.
func NewReport(s *state.State) Report {
	r := newResult(s, nil)
	r.actions.Hide()
	r.skipsSummary = true
	return Report{r}
}

// Content is the display's widgets.
func (r Report) Content() fyne.CanvasObject { return r.result.Container }

// Show replaces the report.
func (r Report) Show(report *diffview.Report) {
	r.result.selected = ""
	r.result.show(prepare(report, nil))
}

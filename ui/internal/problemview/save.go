package problemview

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/saving"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// SaveItems save a check in each format that mapview check has.
func SaveItems(s *state.State, r *check.Report) []*fyne.MenuItem {
	project := s.Project
	if r == nil {
		return []*fyne.MenuItem{{Label: "There is no check to save yet", Disabled: true}}
	}
	annotations := saving.Text(func() string { return r.Annotations(state.FolderInRepository(project.Project)) })
	annotations.Name = "GitHub annotations"
	return saving.Items(s, "check", saving.Text(func() string { return r.FullText(report.Style{}) }), saving.JSON(r.Document), annotations)
}

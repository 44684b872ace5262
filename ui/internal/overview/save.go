package overview

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/problemview"
	"github.com/mapview-app/mapview/ui/internal/saving"
)

// saveItems save the check, and the programs as mapview programs lists them.
func (v *View) saveItems() []*fyne.MenuItem {
	s := v.state
	var items []*fyne.MenuItem
	if s.Problems != nil && s.Problems.Options.Load {
		items = problemview.SaveItems(s, s.Problems.Report)
	} else {
		items = problemview.SaveItems(s, nil)
	}
	if s.Programs == nil {
		return items
	}
	root, all := s.Project.Root, *s.Programs
	return append(append(items, fyne.NewMenuItemSeparator()), saving.Items(s, "programs",
		saving.Text(func() string { return report.ProgramsText(all, true, report.Style{}) }),
		saving.JSON(func() report.Programs { return report.ProgramsOf(root, all) }))...)
}

package shell

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/kit"
)

const workingTree = "Working tree"

func (h *header) revisionItems() []*fyne.MenuItem {
	s := h.state
	current := s.Project.Origin.Revision
	items := []*fyne.MenuItem{kit.Choice(workingTree, current == "", func() { s.SetRevision("") })}
	items = append(items, kit.RevisionChoices(current, s.SetRevision, s.Project.Refs, s.Project.Commits)...)
	return append(items, fyne.NewMenuItem("Another…", func() { kit.Ask(s.Window, "Show a revision", "Revision", "Show", s.SetRevision) }))
}

package shell

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/kit"
)

const workingTree = "Working tree"

func (h *header) revisionItems() []*fyne.MenuItem {
	s := h.state
	current := s.Project.Origin.Revision
	items := []*fyne.MenuItem{kit.Choice(workingTree, current == "", func() { s.SetRevision("") })}
	for _, revisions := range [][]git.Revision{s.Project.Refs, s.Project.Commits} {
		const most = 8
		items = append(items, fyne.NewMenuItemSeparator())
		for _, revision := range revisions[:min(len(revisions), most)] {
			items = append(items, kit.Choice(revisionLabel(revision), revision.Name == current, func() { s.SetRevision(revision.Name) }))
		}
	}
	return append(items, fyne.NewMenuItem("Another…", func() { kit.Ask(s.Window, "Show a revision", "Revision", "Show", s.SetRevision) }))
}

func revisionLabel(revision git.Revision) string {
	const longest = 48
	subject := []rune(revision.Subject)
	if len(subject) > longest {
		subject = append(subject[:longest-1], '…')
	}
	return source.Printable(revision.Name + "   " + string(subject))
}

package kit

import (
	"time"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/source"
)

// RevisionChoices offers the first few revisions of each list, under a separator.
func RevisionChoices(current string, choose func(name string), lists ...[]git.Revision) []*fyne.MenuItem {
	const most = 8
	var items []*fyne.MenuItem
	for _, revisions := range lists {
		if len(revisions) > 0 {
			items = append(items, fyne.NewMenuItemSeparator())
		}
		for _, revision := range revisions[:min(len(revisions), most)] {
			items = append(items, Choice(revisionLabel(revision), revision.Name == current, func() { choose(revision.Name) }))
		}
	}
	return items
}

func revisionLabel(revision git.Revision) string {
	const longest = 48
	subject := []rune(revision.Subject)
	if len(subject) > longest {
		subject = append(subject[:longest-1], '…')
	}
	return source.Printable(revision.Name + "   " + Date(revision.Time) + "   " + string(subject))
}

// Date is the day of a commit where the user is, and empty if that is not known.
func Date(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.Local().Format(time.DateOnly)
}

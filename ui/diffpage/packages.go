package diffpage

import (
	"cmp"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
)

// group is a section of the list of packages.
type group struct {
	title, sign string
	ink         fyne.ThemeColorName
}

var (
	changed = group{"Changed", "~", look.Warn}
	added   = group{"Added", "+", look.Good}
	removed = group{"Removed", "−", look.Bad}
	groups  = []group{changed, added, removed}
)

var directions = map[diffview.PackageKind]string{diffview.Upgraded: "↑", diffview.Downgraded: "↓"}

func groupOf(kind diffview.PackageKind) group {
	switch kind {
	case diffview.Added:
		return added
	case diffview.Removed:
		return removed
	}
	return changed
}

const signWidth = 16

func (r *result) packageRows() []kit.Row {
	var rows []kit.Row
	for _, group := range groups {
		var members []kit.Row
		for _, change := range r.report.Packages {
			if groupOf(change.Kind) == group {
				members = append(members, r.packageRow(change))
			}
		}
		if len(members) > 0 {
			rows = append(append(rows, kit.Heading(group.title, strconv.Itoa(len(members)))), members...)
		}
	}
	if len(rows) == 0 {
		rows = append(rows, kit.Line(kit.Muted("Both sides have the same packages.")))
	}
	return rows
}

func gapRows(gaps []diffview.Unexamined) []kit.Row {
	if len(gaps) == 0 {
		return nil
	}
	rows, reason := []kit.Row{kit.Heading("Not examined", strconv.Itoa(len(gaps)))}, ""
	for _, gap := range gaps {
		// Most share one reason, which is given once.
		if gap.Reason != reason {
			reason = gap.Reason
			rows = append(rows, kit.Line(kit.Muted("Because "+reason+":")))
		}
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth, kit.Code("?").In(look.Warn)), kit.Name(1, kit.Code(gap.Package))}})
	}
	return rows
}

func (r *result) packageRow(change diffview.PackageChange) kit.Row {
	group, versions := groupOf(change.Kind), change.Versions()
	if change.Kind == diffview.Changed {
		versions += ", other files"
	}
	return kit.Row{
		Cells: []kit.Cell{
			kit.Fixed(signWidth, kit.Code(cmp.Or(directions[change.Kind], group.sign)).In(group.ink)),
			kit.Name(1, kit.Code(change.Name())),
			kit.Aside(kit.Code(versions).In(look.Muted)),
		},
		Open: func() { r.filter.SetText(change.Name()) },
	}
}

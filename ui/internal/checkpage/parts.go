package checkpage

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// part keeps the findings of one weight apart, so that a doubt is never read as a problem.
type part struct {
	title, remark string
	wash          fyne.ThemeColorName
	has           func(check.Kind) bool
	causes        []check.Group
}

// parts are asked in turn, and the first that has a kind takes it.
var parts = []part{
	{title: "Problems", remark: "these fail mapview check", wash: look.BadWash, has: check.Kind.IsFault},
	{title: "Doubts", remark: "they may well work, and are not counted as problems", wash: look.WarnWash, has: isDoubt},
	{title: "Not checked", remark: "not counted as problems", wash: look.Panel, has: func(check.Kind) bool { return true }},
}

func isDoubt(kind check.Kind) bool { return kind == check.Doubt }

// parted leaves out the parts that are empty.
func parted(causes []check.Group) []part {
	filled := slices.Clone(parts)
	for _, cause := range causes {
		at := slices.IndexFunc(filled, func(p part) bool { return p.has(cause.Kind) })
		filled[at].causes = append(filled[at].causes, cause)
	}
	return slices.DeleteFunc(filled, func(p part) bool { return len(p.causes) == 0 })
}

func (p part) heading() kit.Row {
	count := 0
	for _, cause := range p.causes {
		count += 1 + len(cause.Others)
	}
	row := kit.Heading(p.title+"  "+strconv.Itoa(count), p.remark)
	row.Fill = p.wash
	return row
}

package scopepage

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// side lists every scope that asks, under its answer, above the reasons for the copies. It works from the keyboard, as the map does not.
type side struct {
	*fyne.Container
	askers, reasons *kit.List
	// isChosen is whether the user wants it, and nil until they have said.
	isChosen *bool
}

func newSide() *side {
	sd := &side{askers: kit.NewList(), reasons: kit.NewList()}
	sd.reasons.Wrap = true
	sd.Container = kit.Tiers(0.58, sd.askers, sd.reasons)
	return sd
}

func (sd *side) isEmpty() bool { return sd.askers.Len() == 0 }

// sideLine is a scope that asks, or with none the heading of an answer.
type sideLine struct {
	answer *scopes.Answer
	scope  *scopes.Scope
}

func (sd *side) show(chart scopes.Chart, reasons []why.Reason, v *View) {
	var lines []sideLine
	for _, answer := range chart.Answers {
		if len(answer.Strong) > 0 {
			lines = append(lines, sideLine{answer: answer})
		}
		askers := slices.DeleteFunc(slices.Clone(answer.Scopes), func(s *scopes.Scope) bool { return !answer.Strong[s] })
		slices.SortFunc(askers, func(a, b *scopes.Scope) int { return a.Package.Index - b.Package.Index })
		for _, s := range askers {
			lines = append(lines, sideLine{answer, s})
		}
	}
	sd.askers.SetLazy(len(lines), func(i int) kit.Row {
		if lines[i].scope == nil {
			return v.answerRow(lines[i].answer)
		}
		return v.askerRow(lines[i].scope, chart.Specifier)
	})
	rows := []kit.Row{kit.Heading("Why there are several copies", "")}
	for _, reason := range reasons {
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(12, kit.Muted("•")), kit.Flex(kit.Text(reason.Text))}})
	}
	sd.reasons.SetRows(rows)
	kit.ShowSide(sd.Container, len(reasons) > 0)
}

const letterWidth = 20

func (v *View) answerRow(answer *scopes.Answer) kit.Row {
	count := kit.Aside(kit.Muted(strconv.Itoa(len(answer.Strong))))
	letter := kit.Fixed(letterWidth, kit.Strong(answer.Letter))
	row := kit.Row{Fill: look.Panel, Cells: []kit.Cell{letter, kit.Flex(kit.Strong(answer.Text)), count}}
	if answer.Copy != nil {
		row.Tip, row.Open = "Show "+answer.Copy.Label()+" in the graph", func() { v.showInGraph(answer.Copy) }
	}
	return row
}

func (v *View) askerRow(s *scopes.Scope, specifier string) kit.Row {
	const longestRange = 10
	name := s.Name
	if !s.Package.IsLocal() {
		name = s.Package.Label()
	}
	cells := []kit.Cell{kit.Fixed(letterWidth), kit.Name(1, kit.Code(name).In(look.Accent))}
	if asked := s.Declares(specifier).Range; len(asked) <= longestRange {
		cells = append(cells, kit.Aside(kit.Code(asked).In(look.Muted)))
	}
	return kit.Row{
		Cells: cells, Tip: v.canvas.TipOf(s), Open: func() { v.open(s) },
		Menu: func() []*fyne.MenuItem { return v.canvas.MenuOf(s) },
	}
}

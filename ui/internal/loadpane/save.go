package loadpane

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/saving"
)

// SaveItems save the load on show, if there is one.
func (p *Panel) SaveItems() []*fyne.MenuItem {
	a, question := p.answer, p.question
	if a.Load == nil {
		return nil
	}
	text := func() string {
		return report.LoadText(a.Start.Root, a.Heading, report.Rules(a.Start), question.Why, a.Load, report.Style{}, true)
	}
	document := func() report.Answer {
		answer := report.AnswerOf(a.Start.Result)
		answer.Load = report.LoadOf(a.Start.Root, a.Load)
		return answer
	}
	return saving.Items(p.state, "load", saving.Text(text), saving.JSON(document))
}

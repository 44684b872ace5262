package shell

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/problemview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// newStatus is the line at the window's foot: what is open, and what the check makes of it.
func newStatus(s *state.State) fyne.CanvasObject {
	line := kit.NewParagraph(kit.Line(kit.Muted("No project is open")))
	line.Wrap = false
	update := func() {
		if s.Project == nil {
			return
		}
		sign, words, _ := problemview.Verdict(s)
		verdict := kit.Aside(sign, kit.Muted(" "+words))
		if p := s.Problems; p != nil && p.New() > 0 {
			verdict = kit.Aside(sign, kit.Strong(" "+source.Count(p.New(), "new problem")+" since you saved").In(look.Bad))
		}
		const widest = 520
		verdict.Width, verdict.Open = widest, func() { s.Go(problemview.All) }
		line.SetRows([]kit.Row{{Cells: []kit.Cell{kit.Flex(kit.Strong(s.Project.Name), kit.Muted(facts(s.Project))), verdict}}})
	}
	s.LoadChanged.Listen(update)
	s.ProblemsChanged.Listen(update)
	return container.NewStack(kit.NewFill(look.Panel), kit.Column(kit.NewFill(look.Line), line))
}

func facts(p *state.Project) string {
	facts := []string{"", cmp.Or(p.Manager, "no lockfile")}
	if p.ImportMap != "" {
		facts[1] = "import map"
	}
	if p.Graph != nil {
		facts = append(facts, source.Count(len(p.Graph.Packages), "package"))
	}
	if p.Locked {
		facts = append(facts, "from the lockfile")
	}
	return strings.Join(facts, "  ·  ")
}

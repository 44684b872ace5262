package tracepane

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/searchtree"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// search draws the folders that a trace touched, or lists its steps. The pane's list of steps holds the selection for both.
type search struct {
	*fyne.Container
	d                       *Debugger
	heading, tree, sentence *kit.List
	drawn, listed           *fyne.Container
}

func newSearch(d *Debugger) *search {
	s := &search{d: d, heading: kit.NewParagraph(), tree: kit.NewParagraph(), sentence: kit.NewParagraph()}
	s.heading.Wrap, s.tree.Wrap, s.tree.Verbatim, d.Steps.Snug = false, false, true, true
	s.tree.OnSelect, s.tree.Intercept = s.chooseLine, s.typedKey
	s.tree.OnKey = d.Steps.OnKey
	d.Steps.Intercept = s.typedKey
	s.drawn = kit.Card(look.Page, s.tree, kit.Pad(4, kit.Gap, kit.NewFill(look.Line)), s.sentence)
	s.listed = kit.Card(look.Page, d.Steps)
	s.listed.Hide()
	s.Container = kit.Column(s.heading, s.drawn, s.listed)
	return s
}

func (s *search) inFront() *kit.List {
	if s.listed.Visible() {
		return s.d.Steps
	}
	return s.tree
}

func (s *search) toggle() {
	s.drawn.Hidden, s.listed.Hidden = s.listed.Hidden, s.drawn.Hidden
	s.follow()
	s.Refresh()
	s.d.Focus()
}

func (s *search) typedKey(key fyne.KeyName) bool {
	switch key {
	case fyne.KeyDown, fyne.KeyRight:
		s.step(1)
	case fyne.KeyUp, fyne.KeyLeft:
		s.step(-1)
	case fyne.KeyL:
		s.toggle()
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		if _, act := s.d.StepAction(s.d.Steps.Selected()); act != nil {
			act()
		}
	case fyne.KeyEscape:
		return s.d.closeExplanation()
	default:
		return false
	}
	return true
}

func (s *search) step(direction int) {
	s.d.Steps.Select(s.d.Steps.Selected() + direction)
	s.inFront().RevealOnPage()
}

// chooseLine goes on to the line's next step, if the selected one is on it already.
func (s *search) chooseLine(row int) {
	var steps []int
	if lines := s.d.shown.search; row < len(lines) {
		steps = lines[row].Steps()
	}
	if len(steps) == 0 {
		s.follow()
		return
	}
	s.d.Steps.Select(steps[(slices.Index(steps, s.d.Steps.Selected())+1)%len(steps)])
}

// follow shows the selected step.
func (s *search) follow() {
	e, step := s.d.shown, s.d.Steps.Selected()
	var rows []kit.Row
	current := -1
	for i, line := range e.search {
		row, isCurrent := lineRow(e.Root, line, step)
		if rows = append(rows, row); isCurrent {
			current = i
		}
	}
	if e.moreCopies > 0 {
		more := kit.Line(kit.Text("and " + source.Count(e.moreCopies, "more package") + " of that name").In(look.Accent))
		more.Open = func() { s.d.state.Go(state.Place{View: state.Scopes, Specifier: e.copiesOf}) }
		rows = append(rows, more)
	}
	s.tree.SetRows(rows)
	s.tree.Mark(current)
	s.heading.SetRows([]kit.Row{s.headingRow(step)})
	s.sentence.SetRows(s.sentenceRows(step))
	s.d.relayout()
}

func (s *search) headingRow(step int) kit.Row {
	arrow := func(sign string, direction int) kit.Cell {
		cell := kit.Aside(kit.Code(sign).In(look.Accent))
		cell.Open = func() {
			s.step(direction)
			s.d.Focus()
		}
		return cell
	}
	other := "As a list"
	if s.listed.Visible() {
		other = "As a tree"
	}
	count := kit.Aside(kit.Muted(fmt.Sprintf("step %d of %d", step+1, len(s.d.shown.Steps))))
	row := kit.Caption("THE SEARCH", arrow("◀", -1), count, arrow("▶", 1), kit.Fixed(kit.Gap),
		kit.Link(other, s.toggle), kit.Link("Explain", s.d.ToggleExplanation))
	row.Tip = "The arrow keys step through it. L lists the steps and conditions, and E explains the rule."
	return row
}

func (s *search) sentenceRows(index int) []kit.Row {
	if index < 0 {
		return nil
	}
	step := s.d.shown.Steps[index]
	row := kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth, marks[step.Outcome]), kit.Flex(kit.Text(step.Sentence()))}}
	return []kit.Row{s.d.withActions(row, index)}
}

var inks = map[trace.Outcome]fyne.ThemeColorName{
	trace.Found: look.Good, trace.Chosen: look.Good, trace.Failed: look.Bad, trace.NotKnown: look.Warn,
}

func lineRow(root string, line searchtree.Line, step int) (row kit.Row, isCurrent bool) {
	mark, isCurrent := line.Shown(step)
	name, note := kit.Code(line.Name), []kit.Span{kit.Muted(mark.Words)}
	switch ink := inks[mark.Outcome]; {
	case ink != "":
		note = []kit.Span{marks[mark.Outcome], kit.Text(" " + mark.Words).In(ink)}
	case mark.Outcome == trace.NoMatch || mark.Outcome == trace.NotReached:
		name.Ink = look.Muted
	}
	branch := kit.Code(line.Branch).In(look.Muted)
	row.Cells = []kit.Cell{kit.Fixed(branch.Width()+0.1, branch), kit.Name(1, name), aside(note)}
	if isCurrent {
		row.Fill = look.AccentWash
	}
	if line.Path != "" {
		row.Paths = []string{tree.Short(root, line.Path)}
	}
	if len(mark.Tried) > 0 {
		row.Tip = "Tried " + strings.ReplaceAll(strings.Join(mark.Tried, "\n"), root+"/", "")
	}
	return row, isCurrent
}

// aside leaves the name some room beside a long note.
func aside(note []kit.Span) kit.Cell {
	const widest = 220
	cell := kit.Aside(note...)
	cell.Width = widest
	return cell
}

package learnpage

import (
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/lesson"
)

// catalog lists the built-in lessons, with the learner's progress.
type catalog struct {
	*fyne.Container
	state         *state.State
	courses       map[string]*course
	summary, list *kit.List
	resume        *widget.Button
}

func newCatalog(s *state.State, courses map[string]*course) *catalog {
	c := &catalog{state: s, courses: courses, summary: kit.NewParagraph(), list: kit.NewList()}
	c.list.Wrap = true
	c.resume = &widget.Button{Icon: theme.MediaPlayIcon(), Importance: widget.HighImportance, OnTapped: func() { c.list.Click(c.next()) }}
	open := widget.NewButtonWithIcon("Open a lesson file…", theme.FolderOpenIcon(), func() { PickLesson(s) })
	bar := container.NewBorder(nil, nil, nil, container.NewCenter(container.NewHBox(open, c.resume)), c.summary)
	c.Container = kit.Column(kit.Toolbar(bar), kit.Pad(kit.Gap, kit.Gap, c.list))
	return c
}

// next is the first lesson that is not done, or -1.
func (c *catalog) next() int {
	return slices.IndexFunc(lesson.BuiltIn(), func(l *lesson.Lesson) bool { return !c.state.Progress.IsDone(l.ID) })
}

func (c *catalog) show() {
	var rows []kit.Row
	done := 0
	for i, l := range lesson.BuiltIn() {
		mark, status, page := kit.Code("○").In(look.Muted), kit.Muted(source.Count(len(l.Pages), "page")), 0
		if c.state.Progress.IsDone(l.ID) {
			mark, status, done = kit.Code("✓").In(look.Good), kit.Text("done").In(look.Good), done+1
		} else if begun := c.courses[l.ID]; begun != nil {
			page = max(begun.firstOpen(), 0)
			mark, status = kit.Code("●").In(look.Accent), kit.Text(fmt.Sprintf("at page %d of %d", page+1, len(l.Pages))).In(look.Accent)
		}
		rows = append(rows, kit.Row{Open: func() { c.state.Go(placeOf(l.ID, page)) }, Cells: []kit.Cell{
			kit.Fixed(22, mark), kit.Fixed(28, kit.Code(strconv.Itoa(i+1)).In(look.Muted)),
			{Spans: []kit.Span{kit.Strong(plain(l.Title))}, Weight: 0.45}, kit.Flex(kit.Inline(l.Summary, look.Muted)...),
			{Spans: []kit.Span{status}, Width: 110, Trailing: true},
		}})
	}
	c.summary.SetRows([]kit.Row{
		kit.Line(kit.Strong("Learn how an import resolves"), kit.Muted(fmt.Sprintf("  ·  %d of %d done", done, len(rows)))),
		kit.Line(kit.Muted("Each lesson is a small project. Predict the answer, see the real resolver give it, then edit the files and watch it change.")),
	})
	c.resume.Hidden = done == len(rows)
	c.resume.Text = "Continue"
	if done+len(c.courses) == 0 {
		c.resume.Text = "Start"
	}
	c.list.SetRows(rows)
	c.Refresh()
	c.list.Select(max(c.next(), 0))
	c.list.FocusOn(c.state.Window.Canvas())
}

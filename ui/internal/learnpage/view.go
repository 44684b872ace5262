// Package learnpage is the Learn view: the list of lessons, and a lesson's prose beside its files and its live trace.
package learnpage

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/lesson"
)

// View is the Learn view. It needs no project.
type View struct {
	state   *state.State
	catalog *catalog
	reader  *reader
	fault   *sourcepane.Fault
	deck    kit.Deck
	opening *job.Latest
	// place is where the user last was in this view.
	place state.Place
	// courses keep each opened lesson's predictions and edits, by its ID.
	courses map[string]*course
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, opening: job.New(s.Dispatch), courses: map[string]*course{}, place: placeOf(state.AllLessons, 0)}
	v.catalog, v.reader = newCatalog(s, v.courses), newReader(s, v.readFile)
	retry := widget.NewButtonWithIcon("Read it again", theme.ViewRefreshIcon(), v.readFile)
	v.fault = sourcepane.NewFault(kit.Pad(6, kit.Gap, container.NewHBox(retry, listButton(s))))
	v.deck = kit.NewDeck(v.catalog.Container, v.reader.Container, v.fault.Container)
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.deck.Container }

// Visit shows the place's lesson, or the list.
func (v *View) Visit(place state.Place) {
	v.opening.Cancel()
	if place.Lesson != "" {
		v.place = place
	}
	v.state.Amend(v.place)
	switch builtIn := lesson.Named(v.place.Lesson); {
	case v.place.Lesson == state.AllLessons:
		v.deck.Raise(v.catalog.Container)
		v.catalog.show()
	case builtIn != nil:
		v.show(builtIn)
	default:
		v.readFile()
	}
}

// PickLesson asks for a teacher's own file, and opens it.
func PickLesson(s *state.State) {
	kit.PickFile(s.Window, s.SaveFolder(), func(file string) { s.Go(placeOf(file, 0)) })
}

func placeOf(id string, page int) state.Place {
	return state.Place{View: state.Learn, Lesson: id, Page: page}
}

func listButton(s *state.State) *widget.Button {
	return widget.NewButtonWithIcon("Lessons", theme.ListIcon(), func() { s.Go(placeOf(state.AllLessons, 0)) })
}

// readFile runs at every visit, since a teacher writes with the window open.
func (v *View) readFile() {
	file := v.place.Lesson
	v.opening.Run(func(context.Context) func() {
		l, err := lesson.Load(tree.Disk(), file)
		return func() {
			if err != nil {
				v.deck.Raise(v.fault.Container)
				v.fault.Set("This lesson cannot be opened", tree.Parent(file), err)
				return
			}
			v.show(l)
		}
	})
}

func (v *View) show(l *lesson.Lesson) {
	c := v.courses[l.ID]
	if c == nil || !c.isOf(l) {
		c = newCourse(l)
		v.courses[l.ID] = c
	}
	c.turnTo(min(v.place.Page, len(l.Pages)-1))
	v.deck.Raise(v.reader.Container)
	v.reader.show(c)
}

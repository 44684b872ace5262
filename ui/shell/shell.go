// Package shell is the frame around the views: header, tabs, menus and notices.
package shell

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/diffpage"
	"github.com/mapview-app/mapview/ui/graphview"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/state"
	"github.com/mapview-app/mapview/ui/traceview"
	"github.com/mapview-app/mapview/ui/welcome"
)

// view is what the shell asks of a page. A view follows the project and the rules by itself, through the state.
type view interface {
	Content() fyne.CanvasObject
	// Visit is called when the view is in front and the place has changed.
	Visit(state.Place)
}

type page struct {
	name state.View
	view view
	// standalone pages work without a project.
	standalone bool
}

// Shell fills a window.
type Shell struct {
	state   *state.State
	pages   []page
	welcome *welcome.View
	deck    kit.Deck
}

// New puts the shell into the state's window.
func New(s *state.State) *Shell {
	// Fyne keeps the first fonts that it measures with, so the theme comes before any widget.
	applyAppearance()
	sh := &Shell{state: s, welcome: welcome.New(s), pages: []page{
		{name: state.Trace, view: traceview.New(s)},
		{name: state.Graph, view: graphview.New(s)},
		{name: state.Diff, view: diffpage.New(s), standalone: true},
	}}
	contents := []fyne.CanvasObject{sh.welcome.Container}
	for _, page := range sh.pages {
		contents = append(contents, page.view.Content())
	}
	sh.deck = kit.NewDeck(contents...)

	frame := kit.Column()
	frame.Objects = []fyne.CanvasObject{newHeader(s, sh.pages), newNotices(s, frame.Refresh), sh.deck.Container}
	s.Window.SetPadded(false)
	s.Window.SetContent(frame)
	s.Window.SetMainMenu(sh.menu())
	s.PlaceChanged.Listen(sh.raise)
	s.LoadChanged.Listen(func() {
		// A failure comes to the front even over a page that needs no project.
		if sh.raise(); s.Load.Err != nil {
			s.Window.Canvas().Unfocus()
			sh.deck.Raise(sh.welcome.Container)
		}
	})
	return sh
}

func (sh *Shell) raise() {
	s := sh.state
	ready := s.Project != nil && s.Load.Stage == "" && s.Load.Err == nil
	// A hidden entry would go on taking keystrokes.
	s.Window.Canvas().Unfocus()
	for _, page := range sh.pages {
		if page.name == s.Place.View && (ready || page.standalone && s.Load.Stage == "") {
			sh.deck.Raise(page.view.Content())
			page.view.Visit(s.Place)
			return
		}
	}
	sh.deck.Raise(sh.welcome.Container)
}

// Package shell is the frame around the views: header, tabs, menus and notices.
package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/checkpage"
	"github.com/mapview-app/mapview/ui/internal/diffpage"
	"github.com/mapview-app/mapview/ui/internal/finder"
	"github.com/mapview-app/mapview/ui/internal/graphview"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/learnpage"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/mappage"
	"github.com/mapview-app/mapview/ui/internal/overview"
	"github.com/mapview-app/mapview/ui/internal/publishpage"
	"github.com/mapview-app/mapview/ui/internal/scopepage"
	"github.com/mapview-app/mapview/ui/internal/sidebar"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/traceview"
	"github.com/mapview-app/mapview/ui/internal/welcome"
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
	hasSidebar bool
}

// Shell fills a window.
type Shell struct {
	state      *state.State
	pages      []page
	welcome    *welcome.View
	header     *header
	finder     *finder.Finder
	deck       kit.Deck
	sidebar    *sidebar.Sidebar
	workspace  *workspace
	textSearch *kit.TextSearch
	usersScale float64
	// shown is the project that the deck was last raised for.
	shown *state.Project
}

// New puts the shell into the state's window.
func New(s *state.State) *Shell {
	sh := &Shell{state: s, usersScale: usersScale()}
	if sh.textSize() != usualText {
		sh.applyTextSize()
	}
	// Fyne keeps the first fonts that it measures with, so the theme comes before any widget.
	sh.applyAppearance()
	sh.welcome, sh.finder = welcome.New(s), finder.New(s)
	sh.pages = []page{
		{name: state.Overview, view: overview.New(s), hasSidebar: true},
		{name: state.Trace, view: traceview.New(s), hasSidebar: true},
		{name: state.Graph, view: graphview.New(s)},
		{name: state.Scopes, view: scopepage.New(s)},
		{name: state.Map, view: mappage.New(s)},
		{name: state.Diff, view: diffpage.New(s), standalone: true},
		{name: state.Learn, view: learnpage.New(s), standalone: true},
		{name: state.Check, view: checkpage.New(s), hasSidebar: true},
		{name: state.Publish, view: publishpage.New(s)},
	}
	s.KeepChecked()
	sh.header = newHeader(sh)
	contents := []fyne.CanvasObject{sh.welcome.Container}
	for _, page := range sh.pages {
		contents = append(contents, page.view.Content())
	}
	sh.deck = kit.NewDeck(contents...)

	sh.sidebar = sidebar.New(s)
	sh.workspace = newWorkspace(sh.sidebar.Container, sh.deck.Container)
	frame := kit.Column()
	relayout := func() { frame.Layout.Layout(frame.Objects, frame.Size()) }
	sh.textSearch = kit.NewTextSearch(s.Window.Canvas(), relayout)
	frame.Objects = []fyne.CanvasObject{
		kit.Band(kit.NewFill(look.Panel), sh.header.bar), newMessage(s, relayout), newNotices(s, relayout), sh.textSearch.Container,
		container.NewBorder(nil, newStatus(s), nil, nil, sh.workspace.Container),
	}
	s.Window.SetPadded(false)
	s.Window.SetContent(kit.WithTips(frame, s.Dispatch))
	s.Window.Canvas().SetOnTypedKey(sh.typedKey)
	// A menu item has one shortcut, and keyboards have plus in two more places.
	for _, plus := range []fyne.Shortcut{shifted(fyne.KeyEqual), shortcut(fyne.KeyPlus)} {
		s.Window.Canvas().AddShortcut(plus, func(fyne.Shortcut) { sh.enlargeText() })
	}
	s.Window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) { sh.drop(dropped) })
	sh.setMenu()
	followTitle(s)
	s.PreferencesChanged.Listen(sh.setMenu)
	s.PlaceChanged.Listen(func() {
		sh.textSearch.Close()
		kit.HideTip(frame)
		// A hidden entry would go on taking keystrokes.
		s.Window.Canvas().Unfocus()
		sh.raise()
	})
	s.LoadChanged.Listen(sh.followLoad)
	return sh
}

// show brings a view to the front as the user left it.
func (sh *Shell) show(name state.View) {
	if sh.state.Place.View != name || sh.welcome.Visible() {
		sh.state.Go(state.Place{View: name})
	}
}

// drop opens one folder or file, and compares two.
func (sh *Shell) drop(dropped []fyne.URI) {
	switch s := sh.state; len(dropped) {
	case 1:
		s.OpenPath(tree.FromOS("/", dropped[0].Path()))
	case 2:
		s.Go(state.Place{View: state.Diff, Old: dropped[0].Path(), New: dropped[1].Path()})
	default:
		s.Tell("Drop one folder or file to open it, or two to compare them.")
	}
}

func (sh *Shell) followLoad() {
	s, canvas := sh.state, sh.state.Window.Canvas()
	inUse := !sh.welcome.Visible()
	switch {
	case s.Load.Err != nil || s.Load.Stage != "" && !s.Load.Background:
		// A failure comes to the front even over a page that needs no project.
		if inUse {
			canvas.Unfocus()
		}
		sh.raiseWelcome()
	case !inUse:
		sh.raise()
	case s.Project != sh.shown:
		// A reload must not take the keyboard from where the user is typing.
		focused := canvas.Focused()
		sh.raise()
		if focused != nil {
			canvas.Focus(focused)
		}
	}
}

func (sh *Shell) raise() {
	s := sh.state
	settled := s.Load.Stage == "" || s.Load.Background
	sh.shown = s.Project
	for _, page := range sh.pages {
		if page.name == s.Place.View && settled && (page.standalone || s.Project != nil && s.Load.Err == nil) {
			sh.workspace.offer(page.hasSidebar)
			sh.deck.Raise(page.view.Content())
			page.view.Visit(s.Place)
			return
		}
	}
	sh.raiseWelcome()
}

func (sh *Shell) raiseWelcome() {
	sh.workspace.offer(false)
	sh.deck.Raise(sh.welcome.Container)
}

// toggleSidebar goes to the Overview from a view that has none.
func (sh *Shell) toggleSidebar() {
	if !sh.workspace.isOffered {
		sh.show(state.Overview)
		if sh.sidebar.Visible() {
			return
		}
	}
	sh.workspace.toggle()
}

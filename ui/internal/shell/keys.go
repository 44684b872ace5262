package shell

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/kit"
)

// typedKey gets the keys that nothing in the window has a use for.
func (sh *Shell) typedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyEscape:
		sh.escape()
	case fyne.KeyF11:
		sh.toggleFullScreen()
	}
}

// escape closes the one thing that lies foremost.
func (sh *Shell) escape() {
	s := sh.state
	inFront, canClose := sh.inFront().(interface{ Escape() bool })
	switch top := s.Window.Canvas().Overlays().Top(); {
	case top != nil:
		top.Hide()
		s.Window.Canvas().Overlays().Remove(top)
	case sh.textSearch.Visible():
		sh.textSearch.Close()
	case canClose && inFront.Escape():
	case s.Message != "":
		s.Tell("")
	case sh.workspace.isNarrow() && sh.workspace.isToggled:
		sh.workspace.toggle()
	case s.Window.FullScreen():
		sh.toggleFullScreen()
	}
}

// search finds text in the list that has the keyboard. Otherwise it goes to the view's own field, or opens the finder.
func (sh *Shell) search() {
	if list := kit.FocusedList(sh.state.Window.Canvas()); list != nil && !list.Snug {
		sh.textSearch.Open(list)
	} else if inFront, ok := sh.inFront().(interface{ Find() }); ok {
		inFront.Find()
	} else {
		sh.find()
	}
}

func (sh *Shell) toggleFullScreen() {
	sh.state.Window.SetFullScreen(!sh.state.Window.FullScreen())
}

// inFront is nil while the welcome page is.
func (sh *Shell) inFront() view {
	for _, page := range sh.pages {
		if page.view.Content().Visible() {
			return page.view
		}
	}
	return nil
}

package shell

import (
	"cmp"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/prefs"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// KeepSize gives the window the size that it last had, and remembers the one that it has when save is called.
// Fyne tells nobody of the close when a signal, such as Ctrl+C in the terminal, ends it.
func KeepSize(s *state.State) (save func()) {
	const smallest, largest = 400, 8192
	side := func(saved, usual int) float32 { return float32(min(max(cmp.Or(saved, usual), smallest), largest)) }
	s.Window.Resize(fyne.NewSize(side(s.Preferences.Width, 1280), side(s.Preferences.Height, 720)))
	return func() {
		size := s.Window.Canvas().Size()
		s.Preferences.Change(func(v *prefs.Values) { v.Width, v.Height = int(size.Width), int(size.Height) })
	}
}

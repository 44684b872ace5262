package ui

import (
	"runtime"

	"fyne.io/fyne/v2"
)

// keepStill turns Fyne's animations off, for which it has no setting in code. Its caret fades in and out, and repaints
// the whole window for that as long as a field has the focus.
func keepStill(application fyne.App) {
	// On macOS, Fyne panics on a change of theme unless the settings are its own.
	if runtime.GOOS != "darwin" {
		fyne.SetCurrentApp(stillApp{application})
	}
}

type stillApp struct{ fyne.App }

func (a stillApp) Settings() fyne.Settings { return stillSettings{a.App.Settings()} }

type stillSettings struct{ fyne.Settings }

func (stillSettings) ShowAnimations() bool { return false }

// Package ui is mapview's window.
package ui

import (
	"fmt"
	"os"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	_ "github.com/mapview-app/mapview/ui/internal/locale" // must be initialised before Fyne
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/shell"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const appID = "app.mapview"

// Run shows the window until it is closed. It must be called from the main goroutine.
func Run(options Options) error {
	if err := checkDisplay(); err != nil {
		return fmt.Errorf("cannot open the window: %w", err)
	}
	window := newApp(options.Version).NewWindow("mapview")
	dispatch, stopDispatch := oneAtATime(fyne.Do)
	s := state.New(window, dispatch, state.Rules{Profile: options.Profile, Conditions: options.Conditions})
	s.Place.View = state.Overview
	s.Recall()
	defer s.Preferences.Wait()
	shell.New(s)
	defer s.Watch()()
	if options.Demo || options.Start.Path != "" {
		s.Open(options.origin())
	}
	saveSize := shell.KeepSize(s)
	window.ShowAndRun()
	stopDispatch()
	s.Preferences.OnError = func(err error) { fmt.Fprintln(os.Stderr, "mapview: the preferences were not saved:", err) }
	saveSize()
	return nil
}

// newApp names the application only once it is made. One that has an ID from the start keeps Fyne's own preferences
// on disk, and logs errors as it saves them at exit; one that never has any logs an error in each file dialog.
func newApp(version string) fyne.App {
	metadata := fyne.AppMetadata{Name: "mapview", Version: version, Icon: look.Icon(), Migrations: map[string]bool{"fyneDo": true}}
	app.SetMetadata(metadata)
	application := app.NewWithID("")
	metadata.ID = appID
	app.SetMetadata(metadata)
	keepStill(application)
	dropStopHook(application)
	return application
}

// dropStopHook keeps a quit from hanging. Fyne 2.7 queues this hook for a main loop that is already ending, and now
// and then waits for it for ever. The hook only saves Fyne's own preferences, which mapview does not use.
func dropStopHook(application fyne.App) {
	if lifecycle, ok := application.Lifecycle().(interface{ SetOnStoppedHookExecuted(hook func()) }); ok {
		lifecycle.SetOnStoppedHookExecuted(nil)
	}
}

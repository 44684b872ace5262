// Package ui is mapview's window.
package ui

import (
	"fmt"
	"os"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	_ "github.com/mapview-app/mapview/ui/internal/locale" // must be initialised before Fyne
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/shell"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Options say what the window opens on.
type Options struct {
	// Dir is a path in the disk's tree. The window opens the project that holds it, or offers to pick one.
	Dir string
	// Revision and Fetch are as --rev and --fetch.
	Revision string
	Fetch    bool
	// Demo opens the demo instead.
	Demo bool
	// Profile and Conditions, if set, override the project's settings.
	Profile    string
	Conditions []string
	// Maps apply to the first project, and Start is the place in it to open on.
	Maps    Maps
	Start   Place
	Version string
}

type (
	// Maps are the import map or package map through which imports resolve.
	Maps = state.Maps
	// Place is a view and what it shows.
	Place = state.Place
	// View is the name of a tab, such as "Trace".
	View = state.View
)

const appID = "app.mapview"

// Run shows the window until it is closed. It must be called from the main goroutine.
func Run(options Options) error {
	if err := checkDisplay(); err != nil {
		return fmt.Errorf("cannot open the window: %w", err)
	}
	window := newApp(options.Version).NewWindow("mapview")
	s := state.New(window, fyne.Do, state.Rules{Profile: options.Profile, Conditions: options.Conditions})
	s.Recall()
	defer s.Preferences.Wait()
	shell.New(s)
	defer s.Watch()()
	if options.Demo || options.Dir != "" {
		s.Open(options.origin())
	}
	saveSize := shell.KeepSize(s)
	window.ShowAndRun()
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
	return application
}

func (o Options) origin() state.Origin {
	origin := state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: o.Dir}, Revision: o.Revision, Fetch: o.Fetch}
	if o.Demo {
		origin = state.Demo()
	}
	origin.Maps, origin.Start = o.Maps, o.Start
	return origin
}

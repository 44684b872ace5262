// Package ui is mapview's window.
package ui

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	_ "github.com/mapview-app/mapview/ui/internal/locale" // must be initialised before Fyne
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/prefs"
	"github.com/mapview-app/mapview/ui/internal/shell"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/lesson"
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
	preferences, unreadable := prefs.Open()
	s.Preferences = preferences
	progress, lost := lesson.OpenProgress()
	s.Progress = progress
	shell.New(s)
	if lost != nil {
		s.Tell("Your progress in the lessons cannot be read, and is left as it is: " + lost.Error())
	}
	if unreadable != nil {
		s.Tell("Your preferences cannot be read, and are left as they are: " + unreadable.Error())
	}
	preferences.OnError = func(err error) { fmt.Fprintln(os.Stderr, "mapview: the preferences were not saved:", err) }
	defer preferences.Wait()
	defer s.Watch()()
	if options.Demo || options.Dir != "" {
		s.Open(options.origin())
	}
	shell.KeepSize(s)
	window.ShowAndRun()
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

// checkDisplay connects to the display before Fyne does, which would panic on failure.
func checkDisplay() (err error) {
	failure := errors.New("there is no display")
	if name := os.Getenv("DISPLAY"); name != "" {
		failure = fmt.Errorf("the display %s does not answer", name)
	} else if runtime.GOOS == "linux" {
		failure = errors.New("there is no display, since DISPLAY is not set")
	}
	// GLFW only logs a failure to connect, and panics in the next call.
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	defer func() {
		if recover() != nil {
			err = failure
		}
	}()
	if err := glfw.Init(); err != nil {
		return fmt.Errorf("%w: %w", failure, err)
	}
	glfw.DefaultWindowHints()
	return nil
}

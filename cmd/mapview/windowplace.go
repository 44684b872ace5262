package main

import (
	"cmp"
	"fmt"
	"os"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/trace"
)

// windowPlace is ui.Place, which a build without a window cannot import. An empty Path is the working folder.
type windowPlace struct {
	Path, View, Specifier, From, Expect string
	Mode                                trace.Mode
	Package, Old, New, Lesson           string
	History, Depth                      int
	Focus, Toward, Map, With            string
	Bytes, All, NoLoad                  bool
	Why                                 string
	Lazy, OnDisk                        bool
	Pasted, Try                         string
	Upgrades                            bool
	Tarball                             string
}

// windowRequest is all that the window opens on.
type windowRequest struct {
	Start       windowPlace
	Revision    string
	Fetch, Demo bool
	Query       trace.Query
	// Conditions are the query's. Its JSON would not tell none from the project's own.
	Conditions []string
}

// requestVariable carries a windowRequest, as JSON, from the build without a window to the one with it.
const requestVariable = "MAPVIEW_WINDOW_REQUEST"

func (a *app) openWindowAt(place windowPlace) error {
	q := a.query()
	place.Path = cmp.Or(place.Path, q.ImportMap, a.dir)
	return a.showWindow(windowRequest{Start: place, Revision: a.revision, Fetch: a.fetch, Demo: a.demo, Query: q, Conditions: q.Conditions})
}

// openRequested opens the window that the other build has asked for.
func (a *app) openRequested(request string) error {
	// The user's editor, and any mapview started from it, must not inherit it.
	_ = os.Unsetenv(requestVariable) // It fails only on an invalid name.
	var r windowRequest
	if err := json.Unmarshal([]byte(request), &r); err != nil {
		return fmt.Errorf("%s: %w", requestVariable, err)
	}
	return a.showWindow(r)
}

// windowFlag adds --window. Call it after the flags that shape printed output, which it then excludes.
func windowFlag(command *cobra.Command) *bool {
	window := command.Flags().Bool("window", false, "show this in the window")
	for _, name := range []string{"format", "output", "fail-on"} {
		if command.Flags().Lookup(name) != nil {
			command.MarkFlagsMutuallyExclusive("window", name)
		}
	}
	return window
}

// withoutWindow adds what can be done instead to the reason why there is no window.
func withoutWindow(reason error) error {
	var names []string
	for _, command := range new(app).rootCommand().Commands() {
		if command.IsAvailableCommand() {
			names = append(names, command.Name())
		}
	}
	return fmt.Errorf("%w\nThese commands work in a terminal: %s. For example:\n"+
		"  mapview --demo trace lumen-dom/server --from src/render.js", reason, strings.Join(names, ", "))
}

// windowMode leaves a pasted import statement to the tool, which may make a require of it.
func windowMode(q trace.Query) trace.Mode {
	return cmp.Or(q.Mode, map[script.ImportKind]trace.Mode{script.Require: trace.Require, script.Dynamic: trace.Import}[q.Written])
}

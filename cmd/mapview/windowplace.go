package main

import (
	"cmp"
	"fmt"
	"strings"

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
	Bytes                               bool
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

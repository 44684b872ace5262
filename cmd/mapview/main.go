// Command mapview answers why a JavaScript import resolves where it does.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

func main() {
	setPace(usualPace)
	if version == "" {
		version = builtVersion()
	}
	// Cobra would answer a double click on Windows by telling the user to open a terminal.
	cobra.MousetrapHelpText = ""
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// The exit codes.
const (
	exitDone    = 0
	exitFinding = 1
	exitUsage   = 2

	exitInterrupted = 130
)

// exitCode ends a command that has already said all there is to say.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr}
	root := a.rootCommand()
	root.SetArgs(args)
	err := root.ExecuteContext(context.Background())
	if code, said := errors.AsType[exitCode](err); said {
		return int(code)
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok && failed.Op == "write" && failed.Path == os.Stdout.Name() {
		err = fmt.Errorf("standard output cannot be written: %w", failed.Err)
	}
	if err != nil {
		a.warn(tree.ShortError(a.dir, err))
		return exitUsage
	}
	return exitDone
}

// warn writes to standard error. Every line gets the prefix, so that a name with a line break cannot start one of its own.
func (a *app) warn(message string) {
	for line := range strings.Lines(message) {
		fmt.Fprintln(a.stderr, "mapview: "+source.Printable(strings.TrimRight(strings.ReplaceAll(line, "\t", "  "), "\n")))
	}
}

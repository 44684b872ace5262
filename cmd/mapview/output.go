package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
)

// output is the --format and --output of a command that reports.
type output struct {
	*app
	format, file string
}

// formatFlag refuses an unknown format before any work is done.
type formatFlag struct {
	value   *string
	formats []string
}

func (f formatFlag) String() string { return *f.value }
func (f formatFlag) Type() string   { return "FORMAT" }

func (f formatFlag) Set(value string) error {
	if !slices.Contains(f.formats, value) {
		return fmt.Errorf("the choices are %s", source.List(f.formats, len(f.formats)))
	}
	*f.value = value
	return nil
}

// outputFlags adds the flags. The first format is the default.
func (a *app) outputFlags(command *cobra.Command, formats ...string) *output {
	o := &output{app: a, format: formats[0]}
	command.Flags().Var(formatFlag{value: &o.format, formats: formats}, "format", strings.Join(formats, ", "))
	command.Flags().StringVarP(&o.file, "output", "o", "", "write to `FILE`, atomically")
	complete(command, "format", func() []string { return formats })
	return o
}

// destination is the output file's path. The demo has no folder on disk, so there it starts from the real one.
func (o *output) destination() string {
	if o.demo {
		return o.file
	}
	return tree.ToOS(o.path(o.file))
}

func (o *output) toStdout() bool { return o.file == "" || o.file == "-" }

func (o *output) style() report.Style {
	file, isFile := o.stdout.(*os.File)
	terminal := isFile && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
	forced := os.Getenv("FORCE_COLOR") != "" && os.Getenv("FORCE_COLOR") != "0"
	return report.Style{Colour: o.toStdout() && os.Getenv("NO_COLOR") == "" && (terminal || forced)}
}

func (o *output) write(render func(io.Writer) error) error {
	if !o.toStdout() {
		return store.WriteFile(o.destination(), render)
	}
	buffered := bufio.NewWriterSize(o.stdout, 64<<10)
	if err := render(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}

func (o *output) text(text string) error {
	return o.write(func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

func writeJSON[T any](o *output, value T) error {
	return o.write(func(w io.Writer) error { return report.WriteJSON(w, value) })
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/lesson"
)

func (a *app) learnCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "learn [NAME|NUMBER|FILE]",
		Short: "Learn module resolution in short lessons, on the real resolver",
		Long: "Learn module resolution in short lessons, on the real resolver.\n\n" +
			"With no argument, it lists the lessons. In a terminal, a lesson asks you to predict each answer before it\n" +
			"shows the trace, and explains any step; elsewhere it is printed whole. FILE is a lesson of your own.",
		Example: "  mapview learn\n  mapview learn 1\n  mapview learn my-lesson.toml --window",
		Args:    cobra.MaximumNArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return lessonNames(), cobra.ShellCompDirectiveDefault
		},
	}
	out := a.outputFlags(command, "text", "json")
	window := windowFlag(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		for _, name := range []string{"profile", "mode", "conditions", "rev", "fetch", "import-map", "base-url", "package-map"} {
			if command.Flags().Changed(name) {
				return fmt.Errorf("learn cannot take --%s: a lesson brings its own project and rules", name)
			}
		}
		if len(args) == 0 && *window {
			return a.openWindowAt(windowPlace{View: "Learn"})
		} else if len(args) == 0 {
			return listLessons(out)
		}
		l, err := a.findLesson(args[0])
		switch {
		case err != nil:
			return err
		case *window:
			return a.openWindowAt(windowPlace{View: "Learn", Lesson: l.ID})
		case out.format == "json":
			return out.write(l.WriteJSON)
		}
		return takeLesson(out, l)
	}
	return command
}

func lessonNames() (names []string) {
	for _, l := range lesson.BuiltIn() {
		names = append(names, l.ID)
	}
	return names
}

// findLesson prefers a built-in lesson, so that a file called "exports" or "1" does not hide one.
func (a *app) findLesson(name string) (*lesson.Lesson, error) {
	if l := lesson.Named(name); l != nil {
		return l, nil
	}
	path, disk := a.path(name), tree.NewIndex(tree.Disk())
	if disk.At(path) == nil && !strings.ContainsAny(name, `./\`) {
		return nil, fmt.Errorf("there is no lesson %q%s", name, cmp.Or(source.DidYouMean(name, lessonNames()), `; "mapview learn" lists them`))
	}
	return lesson.Load(tree.Disk(), path)
}

func (a *app) progress() *lesson.Progress {
	progress, err := lesson.OpenProgress()
	if err != nil {
		a.warn("warning: progress is not remembered: " + err.Error())
	}
	return progress
}

type listedLesson struct {
	Number  int    `json:"number"`
	Name    string `json:"name"`
	Title   string `json:"title"`
	Summary string `json:"summary"`
	Done    bool   `json:"done"`
}

func listLessons(out *output) error {
	var listed []listedLesson
	progress, width := out.progress(), 0
	for i, l := range lesson.BuiltIn() {
		listed = append(listed, listedLesson{Number: i + 1, Name: l.ID, Title: l.Title, Summary: l.Summary, Done: progress.IsDone(l.ID)})
		width = max(width, len(l.ID))
	}
	if out.format == "json" {
		return writeJSON(out, listed)
	}
	var text strings.Builder
	style, done, next := out.style(), 0, ""
	for _, l := range listed {
		mark := " "
		if l.Done {
			mark, done = style.Paint(report.Good, "✓"), done+1
		} else if next == "" {
			next = " Next: mapview learn " + l.Name
		}
		fmt.Fprintf(&text, "%s %2d  %s  %s\n", mark, l.Number, style.Paint(report.Accent, report.Pad(l.Name, width)), l.Title)
	}
	fmt.Fprintf(&text, "\n%d of %d done.%s\n", done, len(listed), next)
	return out.text(text.String())
}

func (a *app) isInteractive() bool {
	in, _ := a.stdin.(*os.File)
	out, _ := a.stdout.(*os.File)
	return in != nil && out != nil && term.IsTerminal(int(in.Fd())) && term.IsTerminal(int(out.Fd()))
}

func takeLesson(out *output, l *lesson.Lesson) error {
	if !out.toStdout() || !out.isInteractive() {
		return out.write(func(w io.Writer) error { return l.Print(w, out.style()) })
	}
	err := l.Walk(out.stdin, out.stdout, out.style())
	if errors.Is(err, lesson.ErrUnfinished) {
		return nil
	} else if err != nil {
		return err
	}
	if err := out.progress().MarkDone(l.ID); err != nil {
		out.warn("warning: progress was not saved: " + err.Error())
	}
	return nil
}

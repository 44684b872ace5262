package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/resolve/report"
)

func (a *app) historyCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "history SPECIFIER",
		Short: "List the commits that changed where an import leads, or whether it loads",
		Long: "List the commits that changed where an import leads, or whether it loads, newest first.\n\n" +
			"It examines those that touched the lockfile, a manifest or the configuration, and checks nothing out.\n" +
			"Ctrl+C stops it. The exit code is 2 if no commit could be examined.",
		Example: "  mapview history chalk --from src/cli.js --fetch",
		Args:    exactly(1, "one specifier"),
	}
	from := fromFlag(command)
	command.ValidArgsFunction = a.completeSpecifier(from)
	most := command.Flags().Int("max-count", 500, "examine at most `N` commits")
	out := a.outputFlags(command, "text", "json")
	window := windowFlag(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		switch {
		case *most < 1:
			return errors.New("--max-count must be at least 1")
		case a.demo:
			return errors.New("the demo has no commits; run history in a git repository")
		}
		resolver, err := a.open()
		if err != nil {
			return err
		}
		q, err := a.locatedQuery(resolver, args[0], *from)
		if err != nil {
			return err
		}
		if *window {
			return a.openWindowAt(windowPlace{View: "Trace", Specifier: q.Specifier, From: q.From, Mode: windowMode(q), History: *most})
		}
		// Each commit leaves a parsed lockfile behind, and little lives on.
		setPace(steadyPace(400))
		// Each entry is printed when it is found, so that stopping loses none.
		var text strings.Builder
		isLive, status := out.format == "text" && out.file == "", a.statusLine()
		emit := func(lines string) {
			status("")
			if isLive {
				fmt.Fprint(a.stdout, lines)
			} else {
				text.WriteString(lines)
			}
		}
		style := out.style()
		emit(style.Paint(report.Strong, "History of "+report.Statement(q)) + "\n\n")
		history, err := diffview.HistoryOf(command.Context(), resolver, q, diffview.HistoryOptions{
			Most: *most, Fetch: a.downloads(),
			Progress: func(done, all int) { status(fmt.Sprintf("Examining commit %d of %d", done, all)) },
			Found:    func(entry diffview.HistoryEntry) { emit(entry.Text(style) + "\n") },
		})
		if err != nil {
			return err
		}
		for _, line := range history.Summary() {
			emit(style.Paint(report.Plain, line) + "\n")
		}
		if out.format == "json" {
			err = out.write(history.WriteJSON)
		} else if !isLive {
			err = out.text(text.String())
		}
		if err == nil && history.Examined == 0 {
			return exitCode(exitUsage)
		}
		return err
	}
	return command
}

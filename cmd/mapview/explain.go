package main

import (
	"cmp"
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/explain"
)

func (a *app) explainCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "explain [FILE]",
		Short: "Find the import behind an error message or a log, and say why it fails",
		Long: "Read an error message or a whole log, from FILE or standard input, and trace each import that it complains of.\n" +
			"If the import works here, it says what may differ where the error was printed.\n\n" +
			"The exit code is 2 if it recognises no import error in the text, which does not rule one out.",
		Example: "  npm test 2>&1 | mapview explain\n  mapview explain ci.log",
		Args:    cobra.MaximumNArgs(1),
	}
	out := a.outputFlags(command, "text", "json")
	window := windowFlag(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		resolver, err := a.open()
		if err != nil {
			return err
		}
		name, log := "standard input", a.stdin
		if len(args) == 1 && args[0] != "-" {
			file, err := os.Open(tree.ToOS(a.path(args[0])))
			if err != nil {
				return &source.Error{Path: a.path(args[0]), Cause: errors.Unwrap(err).Error()}
			}
			defer func() { _ = file.Close() }()
			name, log = args[0], file
		}
		options := explain.Options{Query: a.autoQuery()}
		// Without a commit, there is only less to say.
		if committed, err := git.At(resolver.Project().Root, "HEAD"); err == nil {
			options.Committed = committed
		}
		var read logCopy
		if *window {
			log = io.TeeReader(log, &read)
		}
		report, err := explain.Log(command.Context(), resolver, log, options)
		if err != nil {
			return err
		}
		// The command that writes to the pipe must not be cut short.
		_, _ = io.Copy(io.Discard, log)
		// The window explains the text anew, by the log's own tool, and so has the cause and the fixes that only the log shows.
		if *window && a.rules.Profile+a.rules.Program == "" && len(report.Errors) > 0 {
			if text := read.around(report.Errors[0].Message); text != "" {
				return a.openWindowAt(windowPlace{View: "Trace", Pasted: text})
			}
		}
		a.versionFinder(command.Context(), resolver.Project()).addToErrors(report.Errors)
		return out.explained(report, name, *window)
	}
	return command
}

func (o *output) explained(report *explain.Report, name string, inWindow bool) (err error) {
	var none error
	if len(report.Errors) == 0 {
		none = errors.New("found no cause for " + name + ", after checking it against the import errors that mapview knows; " +
			"if it was piped, add 2>&1, and else try mapview trace")
	}
	switch {
	case o.format == "json":
		err = writeJSON(o, report.Document())
	case none != nil && report.Leads == nil:
	case inWindow && none == nil && report.Errors[0].Trace != nil:
		q := report.Errors[0].Trace.Asked()
		o.rules.Profile, o.rules.ImportMap = q.Profile, q.ImportMap
		err = o.traceInWindow(q, "", false)
	case inWindow && none == nil && report.Errors[0].Symptom != nil:
		err = o.openWindowAt(windowPlace{View: "Trace", Pasted: report.Errors[0].Message})
	default:
		err = o.text(report.Text(o.style()))
	}
	return cmp.Or(err, none)
}

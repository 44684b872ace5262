package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/lesson"
)

func (a *app) traceCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "trace [SPECIFIER | FILE:LINE:COLUMN]",
		Short: "Show where an import leads, with each step and each condition",
		Long: "Show where an import leads, with each step and each condition.\n\n" +
			"SPECIFIER may be pasted with its quotes or its whole statement. The exit code is 1 if the import\n" +
			"does not resolve, and 2 if the answer is unknown. It also says if the import resolves but does not load,\n" +
			"which leaves the exit code at 0. With only --from, it lists where each of that file's imports leads.",
		Example: "  mapview trace react-dom/server --from src/render.js\n  mapview trace \"require('chalk')\" --profile node18",
	}
	from := fromFlag(command)
	command.ValidArgsFunction = a.completeSpecifier(from)
	expect := command.Flags().String("expect", "", "ask why the import does not lead to `FILE`")
	out := a.outputFlags(command, "text", "json")
	noLoad := noLoadFlag(command)
	window := windowFlag(command)
	lessonFile := command.Flags().String("save-lesson", "", "also save the trace in `FILE`, as a lesson with just the files that it touched")
	command.MarkFlagsMutuallyExclusive("window", "save-lesson")
	command.Args = func(command *cobra.Command, args []string) error {
		if len(args) == 0 && *from != "" && *expect == "" && *lessonFile == "" {
			return nil
		}
		return exactly(1, "one specifier")(command, args)
	}
	command.RunE = func(_ *cobra.Command, args []string) error {
		expected := ""
		if *expect != "" {
			expected = a.path(resolve.PastedReferrer(*expect))
		}
		if specifier := strings.Join(args, ""); *window && !strings.Contains(specifier, ":") {
			return a.traceInWindow(a.pastedQuery(specifier, *from), expected, *noLoad)
		}
		resolver, err := a.open()
		if err != nil {
			return err
		}
		if len(args) == 0 {
			return out.importsOf(resolver, a.pastedQuery("", *from))
		}
		q, err := a.locatedQuery(resolver, args[0], *from)
		if err != nil {
			return err
		}
		if *window {
			return a.traceInWindow(q, expected, *noLoad)
		}
		t := resolver.Trace(q)
		if t.Failure != nil && t.Failure.Cause == trace.BadQuery {
			return t.Failure
		}
		if !*noLoad {
			t.Load, err = load.New(resolver).Import(command.Context(), t.Asked(), load.Options{Statement: args[0]})
		}
		if err != nil {
			return err
		}
		asJSON, text := report.TraceOf(t), report.Text(t, out.style())
		if expected != "" {
			expectation := resolver.Expect(t, expected)
			asJSON.Expect, text = report.ExpectationOf(t.Root, expectation), text+report.ExpectationText(t, expectation, out.style())
		}
		if out.format == "json" {
			err = writeJSON(out, asJSON)
		} else {
			err = out.text(resolver.Project().PnP.ByPackage(text))
		}
		if err == nil && *lessonFile != "" {
			err = saveLesson(&output{app: a, file: *lessonFile}, resolver, t)
		}
		return cmp.Or(err, verdict(t.Failure))
	}
	return command
}

func saveLesson(to *output, resolver *resolve.Resolver, t *trace.Trace) error {
	saved, err := lesson.FromTrace(resolver, t)
	if err != nil {
		return fmt.Errorf("no lesson was saved: %w", err)
	}
	return to.text(string(saved))
}

func (a *app) traceInWindow(q trace.Query, expected string, noLoad bool) error {
	return a.openWindowAt(windowPlace{View: "Trace", Specifier: q.Specifier, From: q.From, Mode: windowMode(q), Expect: expected, NoLoad: noLoad})
}

func fromFlag(command *cobra.Command) *string {
	return command.Flags().String("from", "", "the `FILE` or URL that has the import (default: the project's root)")
}

func exactly(count int, what string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) != count {
			return fmt.Errorf("%s takes %s, and got %d; see %q", command.Name(), what, len(args), command.CommandPath()+" --help")
		}
		return nil
	}
}

func (a *app) pastedQuery(specifier, from string) trace.Query {
	q := a.autoQuery()
	q.Specifier, q.Written = resolve.PastedImport(specifier)
	q.From = a.referrer(resolve.PastedReferrer(from))
	return q
}

// referrer makes a path absolute, and leaves a URL and a final slash as they are.
func (a *app) referrer(from string) string {
	if from == "" || strings.HasPrefix(from, "/") || resolve.IsURL(from) {
		return from
	}
	if strings.HasSuffix(from, "/") {
		return a.path(from) + "/"
	}
	return a.path(from)
}

func verdict(failure *trace.Failure) error {
	switch {
	case failure == nil:
		return nil
	case failure.IsOpen():
		return exitCode(exitUsage)
	}
	return exitCode(exitFinding)
}

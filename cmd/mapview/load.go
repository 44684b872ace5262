package main

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *app) loadCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "load FILE | SPECIFIER",
		Short: "Say whether a program or an import loads, through all its dependencies",
		Long: "Follow every import that runs on loading, through the dependencies, and say whether all of it loads.\n" +
			"Nothing is run. It also shows what each package adds, and any package that is loaded twice.\n" +
			"A page stands for its module scripts.\n\n" +
			"The argument is a specifier if --from is given, or if there is no such file. The exit code is 1 if it does\n" +
			"not resolve or does not load, and 2 if that is unknown.",
		Example: "  mapview load src/server.js\n  mapview load index.html --lazy\n  mapview load chalk --from cli.cjs --profile node18\n" +
			"  mapview load src/server.js --why debug",
		Args: exactly(1, "one file or specifier"),
	}
	c := &loadCommand{from: fromFlag(command), output: a.outputFlags(command, "text", "json")}
	command.Flags().StringVar(&c.why, "why", "", "show the shortest chain of imports to a `PACKAGE_OR_FILE`")
	command.Flags().BoolVar(&c.all, "all", false, "in text, list every failure, doubt and package")
	command.Flags().BoolVar(&c.lazy, "lazy", false, "also follow import() and all else that may run later, and mark what only that reaches")
	window := windowFlag(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		resolver, err := a.open()
		if err != nil {
			return err
		}
		file := resolver.Project().Files.At(a.path(resolve.PastedReferrer(args[0])))
		switch isFile := *c.from == "" && file.IsFile(); {
		case isFile && *window:
			return c.inWindow(resolver, trace.Query{From: file.Path()})
		case isFile:
			return c.loadFile(command.Context(), resolver, file.Path())
		case *c.from == "" && looksLikeFile(args[0]) && resolver.Resolve(a.pastedQuery(args[0], "")).Failure != nil:
			return &source.Error{Path: a.path(args[0]), Cause: "no such file"}
		case *window:
			return c.inWindow(resolver, a.pastedQuery(args[0], *c.from))
		}
		return c.loadImport(command.Context(), resolver, args[0])
	}
	return command
}

func looksLikeFile(name string) bool { return script.IsSource(name) || script.IsPage(name) }

// loadView stands for the Trace view with its Load panel open.
const loadView = "Load"

type loadCommand struct {
	*output
	from      *string
	why       string
	all, lazy bool
}

func (c *loadCommand) options(resolver *resolve.Resolver) load.Options {
	options := load.Options{Sizes: true, Why: c.why, Lazy: c.lazy}
	if file := resolver.Project().Files.At(c.path(c.why)); c.why != "" && file.IsFile() {
		options.Why = file.Path()
	}
	return options
}

func (c *loadCommand) inWindow(resolver *resolve.Resolver, q trace.Query) error {
	return c.openWindowAt(windowPlace{
		View: loadView, Specifier: q.Specifier, From: q.From, Mode: windowMode(q), Why: c.options(resolver).Why, All: c.all, Lazy: c.lazy,
	})
}

func (c *loadCommand) loadFile(ctx context.Context, resolver *resolve.Resolver, file string) error {
	q := c.autoQuery()
	q.From = file
	q = load.AsEntry(resolver, q)
	loaded, err := load.New(resolver).File(ctx, q, c.options(resolver))
	if err != nil {
		return err
	}
	// The query is known to be good.
	choice, _ := resolver.Choose(q)
	t := &trace.Trace{Root: resolver.Project().Root, Load: loaded, Query: trace.Query{Profile: choice.Profile}, ProfileOrigin: choice.Origin}
	t.URL, t.Chosen = fileurl.FromPath(file, false), choice.Profile
	return c.show("load "+tree.Short(t.Root, file), t)
}

func (c *loadCommand) loadImport(ctx context.Context, resolver *resolve.Resolver, pasted string) (err error) {
	t := resolver.Trace(c.pastedQuery(pasted, *c.from))
	switch {
	case t.Failure != nil && t.Failure.Cause == trace.BadQuery:
		return t.Failure
	case t.Historical:
		return fmt.Errorf("%s is a design that never ran, so nothing loads under it", t.Query.Profile)
	case t.Failure != nil && c.format == "json":
		return cmp.Or(writeJSON(c.output, report.AnswerOf(t.Result)), verdict(t.Failure))
	case t.Failure != nil:
		t.Steps = nil
		return cmp.Or(c.text(report.Text(t, c.style())), verdict(t.Failure))
	}
	options := c.options(resolver)
	options.Statement = pasted
	t.Load, err = load.New(resolver).Import(ctx, t.Asked(), options)
	if err != nil {
		return err
	}
	return c.show(report.Statement(t.Query)+" from "+tree.Short(t.Root, t.Query.From), t)
}

func (c *loadCommand) show(heading string, t *trace.Trace) (err error) {
	if c.format == "json" {
		answer := report.AnswerOf(t.Result)
		answer.Load = report.LoadOf(t.Root, t.Load)
		err = writeJSON(c.output, answer)
	} else {
		err = c.text(report.LoadText(t.Root, heading, report.Rules(t), c.why, t.Load, c.style(), c.all))
	}
	switch {
	case err != nil:
		return err
	case t.Load.Fails():
		return exitCode(exitFinding)
	case t.Load.Outcome == trace.LoadUnknown:
		return exitCode(exitUsage)
	}
	return nil
}

func noLoadFlag(command *cobra.Command) *bool {
	return command.Flags().Bool("no-load", false, "only resolve it, and do not follow what it imports in turn")
}

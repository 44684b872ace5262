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
		Use:   "load FILE | PROGRAM | SPECIFIER",
		Short: "Say whether a program or an import loads, through all its dependencies",
		Long: "Follow every import that runs on loading, through the dependencies, and say whether all of it loads.\n" +
			"Nothing is run. It also shows what each package adds, and any package that is loaded twice.\n" +
			"A page stands for its module scripts, and a name from mapview programs for all of that program's entries.\n\n" +
			"The argument is a specifier if --from is given, or if there is no such file or program. With --program, it may\n" +
			"be left out. The exit code is 1 if it does not resolve or does not load, and 2 if that is unknown.",
		Example: "  mapview load src/server.js\n  mapview load index.html --lazy\n  mapview load chalk --from cli.cjs --profile node18\n" +
			"  mapview load build --why debug",
	}
	c := &loadCommand{from: fromFlag(command), output: a.outputFlags(command, "text", "json")}
	command.Flags().StringVar(&c.why, "why", "", "show the shortest chain of imports to a `PACKAGE_OR_FILE`")
	command.Flags().BoolVar(&c.all, "all", false, "in text, list every failure, doubt and package")
	command.Flags().BoolVar(&c.lazy, "lazy", false, "also follow import() and all else that may run later, and mark what only that reaches")
	c.window = windowFlag(command)
	command.Args = func(command *cobra.Command, args []string) error {
		if len(args) == 0 && a.rules.Program != "" && *c.from == "" {
			return nil
		}
		return exactly(1, "one file, program or specifier")(command, args)
	}
	command.RunE = func(_ *cobra.Command, args []string) error {
		resolver, err := a.open()
		if err != nil {
			return err
		}
		if len(args) == 0 {
			return c.loadProgram(command.Context(), resolver, a.rules.Program)
		}
		return c.run(command.Context(), resolver, args[0])
	}
	return command
}

func (c *loadCommand) run(ctx context.Context, resolver *resolve.Resolver, argument string) error {
	q, file := c.pastedQuery(argument, *c.from), resolver.Project().Files.At(c.path(resolve.PastedReferrer(argument)))
	switch isFile := *c.from == "" && file.IsFile(); {
	case isFile && *c.window:
		return c.inWindow(resolver, trace.Query{From: file.Path()})
	case isFile:
		return c.loadFile(ctx, resolver, file.Path())
	case *c.from == "" && c.isProgram(resolver, argument):
		return c.loadProgram(ctx, resolver, argument)
	case *c.from == "" && looksLikeFile(argument) && resolver.Resolve(q).Failure != nil:
		return &source.Error{Path: c.path(argument), Cause: "no such file"}
	case *c.window:
		return c.inWindow(resolver, q)
	}
	return c.loadImport(ctx, resolver, argument)
}

// isProgram lets a package such as vitest win over a program of that name, which --program still means.
func (c *loadCommand) isProgram(resolver *resolve.Resolver, name string) bool {
	q := c.autoQuery()
	q.Program = name
	return c.rules.Program == "" && resolver.Check(q) == nil && resolver.Resolve(c.pastedQuery(name, "")).Failure != nil
}

func looksLikeFile(name string) bool { return script.IsSource(name) || script.IsPage(name) }

// loadView stands for the Trace view with its Load panel open.
const loadView = "Load"

type loadCommand struct {
	*output
	from      *string
	window    *bool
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
	q.Profile = choice.Profile
	t := &trace.Trace{Root: resolver.Project().Root, Load: loaded, Query: q, ProfileOrigin: choice.Origin}
	t.Result = trace.Result{URL: fileurl.FromPath(file, false), Chosen: choice.Profile, Program: choice.Program, Guess: choice.Guess}
	return c.show(resolver, "load "+tree.Short(t.Root, file)+report.InProgram(t), t)
}

func (c *loadCommand) loadProgram(ctx context.Context, resolver *resolve.Resolver, name string) error {
	if *c.window {
		c.rules.Program = name
		return c.inWindow(resolver, trace.Query{})
	}
	q := c.autoQuery()
	q.Program = name
	loaded, err := load.New(resolver).Program(ctx, q, c.options(resolver))
	if err != nil {
		return err
	}
	p, _ := resolver.Program(name)
	t := &trace.Trace{Root: resolver.Project().Root, Load: loaded, Query: trace.Query{Profile: p.Profile}, ProfileOrigin: p.Origin}
	t.Approximate, t.Result = p.Approximate, trace.Result{Chosen: p.Profile, Program: name, Guess: p.Approximate}
	return c.show(resolver, "load the program "+name+", from "+source.List(p.Entries, 3), t)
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
		return cmp.Or(c.text(resolver.Project().PnP.ByPackage(report.Text(t, c.style()))), verdict(t.Failure))
	}
	options := c.options(resolver)
	options.Statement = pasted
	t.Load, err = load.New(resolver).Import(ctx, t.Asked(), options)
	if err != nil {
		return err
	}
	return c.show(resolver, report.Statement(t.Query)+" from "+tree.Short(t.Root, t.Query.From)+report.InProgram(t), t)
}

func (c *loadCommand) show(resolver *resolve.Resolver, heading string, t *trace.Trace) (err error) {
	if c.format == "json" {
		answer := report.AnswerOf(t.Result)
		answer.Load = report.LoadOf(t.Root, t.Load)
		err = writeJSON(c.output, answer)
	} else {
		text := report.LoadText(t.Root, heading, report.Rules(t), c.why, t.Load, c.style(), c.all)
		err = c.text(resolver.Project().PnP.ByPackage(text))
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

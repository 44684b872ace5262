package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *app) compareCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "compare SPECIFIER",
		Short: "Show one import under each profile and mode, and where their answers first differ",
		Long: "Show one import under each profile and mode, and where their answers first differ.\n\n" +
			"Each answer is compared with that of --profile and --mode. The historical profiles take part only if --with names them.",
		Example: "  mapview compare uuid --from src/id.js\n  mapview compare uuid --profile webpack --with node24,bun",
		Args:    exactly(1, "one specifier"),
	}
	from := fromFlag(command)
	command.ValidArgsFunction = a.completeSpecifier(from)
	with := command.Flags().StringSlice("with", nil, "compare with these `PROFILES` only")
	out := a.outputFlags(command, "text", "json")
	noLoad := noLoadFlag(command)
	window := windowFlag(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		q := a.pastedQuery(args[0], *from)
		if *window {
			return a.compareInWindow(q, *with, *noLoad)
		}
		resolver, err := a.open()
		if err != nil {
			return err
		}
		comparison, err := resolver.Compare(q, *with)
		if err == nil && !*noLoad {
			err = load.New(resolver).Compare(command.Context(), comparison, load.Options{Statement: args[0]})
		}
		switch {
		case err != nil:
			return err
		case out.format == "json":
			err = writeJSON(out, report.ComparisonOf(comparison))
		default:
			err = out.text(report.ComparisonText(comparison, out.style()))
		}
		if err == nil && comparison.Groups[0].Traces[0].Failure.IsOpen() {
			return exitCode(exitUsage)
		}
		return err
	}
	return command
}

// compareView stands for the Trace view with its Compare panel open.
const compareView = "Compare"

func (a *app) compareInWindow(q trace.Query, with []string, noLoad bool) error {
	return a.openWindowAt(windowPlace{View: compareView, Specifier: q.Specifier, From: q.From, Mode: windowMode(q), With: strings.Join(with, ","), NoLoad: noLoad})
}

package main

import (
	"math"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve/report"
)

func (a *app) whyCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "why NAME[@RANGE]",
		Short:   "Show each copy of a package, what pulls it in, and why there is more than one",
		Example: "  mapview why semver\n  mapview why 'react@<19' --all",
		Args:    exactly(1, "one package"),
	}
	command.ValidArgsFunction = a.completePackage()
	all := command.Flags().Bool("all", false, "list the chain from every workspace")
	out := a.outputFlags(command, "text", "json")
	command.RunE = func(_ *cobra.Command, args []string) error {
		project, g, err := a.openGraph()
		if err != nil {
			return err
		}
		answer, err := why.Explain(project, args[0])
		if len(project.IgnoredLockfiles) > 0 {
			a.warn("warning: the graph is from " + report.ReadFrom(project))
		}
		mostChains := 5
		switch {
		case err != nil:
			return err
		case out.format == "json":
			return writeJSON(out, report.WhyOf(answer))
		case len(answer.Copies) == 0:
			return out.text(out.style().Paint(report.Plain, why.Absent(g, args[0])) + "\n")
		case *all:
			mostChains = math.MaxInt
		}
		return out.text(report.WhyText(answer, mostChains, out.style()))
	}
	return command
}

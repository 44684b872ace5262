package main

import (
	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/resolve/report"
)

func (a *app) graphCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "graph",
		Short:   "Show the package graph",
		Example: "  mapview graph\n  mapview graph --format json --output graph.json",
		Args:    exactly(0, "no arguments"),
	}
	out := a.outputFlags(command, "text", "json")
	command.RunE = func(*cobra.Command, []string) error {
		project, g, err := a.openGraph()
		if err != nil {
			return err
		}
		if out.format == "json" {
			return writeJSON(out, report.GraphOf(project, g))
		}
		return out.text(report.GraphText(project, g, out.style()))
	}
	return command
}

package main

import (
	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
)

func (a *app) programsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "programs",
		Short: "List what builds, runs and tests the project, and the files that nothing loads",
		Long: "List the project's programs: each is a tool, its settings and its entries. An import is answered by the\n" +
			"program that reaches its file, and is a guess in a file that none reaches. Other commands take a name as --program.",
		Example: "  mapview programs\n  mapview trace react --from src/cart.js --program test",
		Args:    exactly(0, "no arguments"),
	}
	all := command.Flags().Bool("all", false, "in text, list every program, and every file that none reaches")
	out := a.outputFlags(command, "text", "json")
	command.RunE = func(*cobra.Command, []string) error {
		resolver, err := a.open()
		if err != nil {
			return err
		}
		root := resolver.Project().Root
		if !resolver.Project().Exists {
			_, err := resolver.Project().Graph()
			return err
		}
		programs, err := resolver.Programs()
		if err != nil {
			a.warn("warning: " + tree.ShortError(root, err))
		}
		if out.format == "json" {
			return writeJSON(out, report.ProgramsOf(root, programs))
		}
		return out.text(report.ProgramsText(programs, *all, out.style()))
	}
	return command
}

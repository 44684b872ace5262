package main

import (
	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
)

func (a *app) mapCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "map",
		Short:   "Show what each package can import, and where that leads",
		Example: "  mapview map --format table\n  mapview map --format json --mode require",
		Args:    exactly(0, "no arguments"),
	}
	out := a.outputFlags(command, "table", "json", "importmap")
	command.RunE = func(*cobra.Command, []string) error {
		resolver, err := a.open()
		if err != nil {
			return err
		}
		if a.rules.ImportMap != "" && (out.format == "importmap" || !command.Flags().Changed("format")) {
			return a.normaliseImportMap(resolver, out)
		}
		table, err := resolver.Table(a.query())
		if err != nil {
			return err
		}
		project := resolver.Project()
		a.warnAbout(project)
		if out.format == "json" {
			return writeJSON(out, report.TableOf(project.Root, table))
		}
		return out.text(report.TableText(project.Root, table, out.style()))
	}
	return command
}

func (a *app) normaliseImportMap(resolver *resolve.Resolver, out *output) error {
	m, err := resolver.ImportMap(a.query())
	if err != nil {
		return err
	}
	for _, warning := range m.Warnings {
		a.warn("warning: " + tree.ShortError(a.dir, warning))
	}
	return writeJSON(out, m.Document())
}

package main

import (
	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
)

func (a *app) diffCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "diff OLD NEW",
		Short:   "Show what changed between two folders or lockfiles",
		Example: "  mapview diff ../before .\n  mapview diff old/package-lock.json package-lock.json --format json",
		Args:    exactly(2, "two folders or lockfiles"),
	}
	out := a.outputFlags(command, "text", "json")
	command.RunE = func(command *cobra.Command, args []string) error {
		side := func(name string) diffview.Side {
			return diffview.Side{Label: name, Folder: model.Folder{Tree: a.tree(), Path: a.path(name)}}
		}
		changes, err := diffview.Compare(command.Context(), side(args[0]), side(args[1]), a.query())
		if err != nil {
			return err
		}
		if out.format == "json" {
			return out.write(changes.WriteJSON)
		}
		return out.text(changes.Text(out.style()))
	}
	return command
}

package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
)

type cacheJSON struct {
	Dir      string `json:"dir"`
	Packages int    `json:"packages"`
	Bytes    int64  `json:"bytes"`
	Cleared  bool   `json:"cleared"`
}

func (a *app) cacheCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "cache",
		Short:   "Show or clear mapview's cache of packages",
		Example: "  mapview cache\n  mapview cache --clear",
		Args:    exactly(0, "no arguments"),
	}
	clearing := command.Flags().Bool("clear", false, "remove every package; the package managers' own caches are left alone")
	out := a.outputFlags(command, "text", "json")
	command.RunE = func(*cobra.Command, []string) error {
		usage, err := model.MeasureCache()
		if err == nil && *clearing {
			err = model.ClearCache()
		}
		held := fmt.Sprintf("%s, %.1f MB", source.Count(usage.Packages, "package"), float64(usage.Bytes)/1e6)
		switch {
		case err != nil:
			return err
		case out.format == "json":
			return writeJSON(out, cacheJSON{Dir: usage.Dir, Packages: usage.Packages, Bytes: usage.Bytes, Cleared: *clearing})
		case usage.Dir == "":
			return out.text("There is no cache: this system has no cache folder, and MAPVIEW_CACHE is not set\n")
		case *clearing:
			return out.text("Removed " + held + ", from " + usage.Dir + "\n")
		}
		return out.text(held + ", in " + usage.Dir + "\n")
	}
	return command
}

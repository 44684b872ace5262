package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
)

func (a *app) gitDiffCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "git-diff PATH OLD-FILE OLD-HASH OLD-MODE NEW-FILE NEW-HASH NEW-MODE",
		Short: `Act as git's diff driver, so that "git diff" on a lockfile shows the summary`,
		Example: `  git config diff.mapview.command 'mapview git-diff --'` + "\n" +
			`  echo 'package-lock.json diff=mapview' >> .gitattributes`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			// git gives up on all the other files if a driver fails, so a fault is shown in place of the summary.
			out := &output{app: a}
			style := out.style()
			style.Colour = style.Colour || os.Getenv("GIT_PAGER_IN_USE") != "" && os.Getenv("NO_COLOR") == ""
			return out.text(style.Paint(report.Strong, "mapview diff "+args[0]) + "\n" + a.summariseForGit(command, args, style) + "\n")
		},
	}
}

// summariseForGit compares the two lockfiles that git hands over, both in the project as it is in the working tree.
func (a *app) summariseForGit(command *cobra.Command, args []string, style report.Style) string {
	const instead = `; "git diff --no-ext-diff" shows its text` + "\n"
	if len(args) < 7 {
		return "The file is not merged yet" + instead
	}
	var sides [2]diffview.Side
	for i, at := range []int{1, 4} {
		if args[at] == "/dev/null" {
			return "The lockfile is " + [...]string{"new", "deleted"}[i] + instead
		}
		label := diffview.WorkingTree
		if hash := args[at+1]; strings.Trim(hash, "0.") != "" {
			label = fmt.Sprintf("%.7s", hash)
		}
		sides[i] = diffview.Side{Label: label, Folder: model.Folder{Tree: tree.Disk(), Path: tree.Parent(a.path(args[0]))}, Lockfile: a.path(args[at])}
	}
	changes, err := diffview.Compare(command.Context(), sides[0], sides[1], diffview.Options{Query: a.autoQuery(), Fetch: a.downloads()})
	if err != nil {
		return style.Paint(report.Bad, err.Error()) + instead
	}
	return changes.Text(style, false)
}

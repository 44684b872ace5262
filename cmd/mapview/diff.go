package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/diagram"
)

type diffCommand struct {
	*output
	mapKind string
	failOn  []string
	all     bool
	window  *bool
}

func (a *app) diffCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "diff [OLD [NEW]]",
		Short: "Show how a lockfile change affects your imports",
		Long: "Show how a lockfile change affects your imports.\n\n" +
			"A side is a git revision, a folder, a lockfile or a map file. NEW defaults to the working tree, and OLD to the\n" +
			"merge base with the default branch. A...B means what it does in git.",
		Example: "  mapview diff --fetch\n  mapview diff main...feature --format markdown --fail-on broken,integrity\n  mapview diff old/index.html index.html",
		Args:    cobra.MaximumNArgs(2),
	}
	command.RunE = a.reportFlags(command).run
	return command
}

// reportFlags adds the flags that shape and gate the report of a comparison.
func (a *app) reportFlags(command *cobra.Command) *diffCommand {
	d := &diffCommand{output: a.outputFlags(command, "text", "markdown", "json", "html", "patch", "github"), mapKind: string(diffview.Table)}
	kinds := []string{string(diffview.Table), string(diffview.ImportMap), string(diffview.PackageMap)}
	command.Flags().Var(formatFlag{value: &d.mapKind, formats: kinds}, "map", "the map to compare: "+strings.Join(kinds, ", "))
	command.Flags().StringSliceVar(&d.failOn, "fail-on", nil, "exit with 1 on any of these `KINDS`: "+strings.Join(diffview.Gates(), ", "))
	command.Flags().BoolVar(&d.all, "all", false, "list all that the report would only count")
	complete(command, "map", func() []string { return kinds })
	complete(command, "fail-on", diffview.Gates)
	d.window = windowFlag(command)
	return d
}

// comparisonRoom is large, since nearly all that a comparison reads is kept until its end.
const comparisonRoom = 320 << 20

func (d *diffCommand) checkGates() error {
	for _, gate := range d.failOn {
		if gates := diffview.Gates(); !slices.Contains(gates, gate) {
			return fmt.Errorf("--fail-on has no kind %q; the kinds are %s", gate, source.List(gates, len(gates)))
		}
	}
	return nil
}

func (d *diffCommand) options() diffview.Options {
	return diffview.Options{Query: d.autoQuery(), Map: diffview.MapKind(d.mapKind), Fetch: d.downloads()}
}

func (d *diffCommand) run(command *cobra.Command, args []string) error {
	if err := d.checkGates(); err != nil {
		return err
	}
	if d.revision != "" && len(args) == 2 {
		return errors.New("--rev is the new side, so give only the old one")
	}
	if len(args) == 0 && d.demo {
		_, earlier := model.Demo()
		args = []string{tree.Rel(d.dir, earlier.Path)}
	}
	args = append(args, "", "")
	if *d.window {
		return d.showInWindow(args[0], args[1])
	}
	setPace(roomyPace(comparisonRoom))
	before, after, err := diffview.Sides(model.Folder{Tree: d.tree(), Path: d.dir}, args[0], cmp.Or(args[1], d.revision))
	if err != nil {
		return err
	}
	changes, err := diffview.Compare(command.Context(), before, after, d.options())
	if err != nil {
		return err
	}
	d.warnAboutSides(changes)
	if err := d.report(command, changes); err != nil || !d.fails(changes.Counts()) {
		return err
	}
	d.sayHowToAccept(changes)
	return exitCode(exitFinding)
}

// fails reports whether there is a finding of a kind that --fail-on names.
func (d *diffCommand) fails(counts map[string]int) bool {
	return slices.ContainsFunc(d.failOn, func(gate string) bool { return counts[gate] > 0 })
}

// sayHowToAccept names the first finding that has failed the gate and can be accepted.
func (d *diffCommand) sayHowToAccept(changes *diffview.Report) {
	for _, section := range changes.Outline() {
		for _, it := range section.Groups[0].Items {
			if it.Accept != nil && slices.Contains(d.failOn, it.Accept.Kind) {
				fmt.Fprintf(d.stderr, "\nIf that is meant, accept it in %s, with a reason:\n\n%s", model.ConfigName, diffview.InTOML(*it.Accept))
				return
			}
		}
	}
}

func (d *diffCommand) showInWindow(before, after string) error {
	return d.openWindowAt(windowPlace{
		View: "Diff", Old: d.sideFromAnywhere(before), New: cmp.Or(d.sideFromAnywhere(after), d.revision), Map: d.mapKind, Mode: d.autoQuery().Mode, All: d.all,
	})
}

// sideFromAnywhere makes a path absolute, since the window reads the names of sides at the project's root.
func (a *app) sideFromAnywhere(name string) string {
	if name == "" || a.demo || tree.RealPath(a.path(name)) == "" {
		return name
	}
	return tree.ToOS(a.path(name))
}

func (a *app) warnAboutSides(changes *diffview.Report) {
	// A project's warnings about its map are a browser's of today.
	if rules, _ := changes.New.Resolver.Profile(changes.Query.Profile); rules.ReadsMap {
		return
	}
	for _, version := range []diffview.Version{changes.Old, changes.New} {
		a.warnAbout(version.Project, version.Label+": ")
	}
}

func (d *diffCommand) report(command *cobra.Command, changes *diffview.Report) error {
	// Whoever names a kind of map wants to see it.
	changes.Unabridged, changes.ListsMap = d.all, command.Flags().Changed("map")
	switch d.format {
	case "json":
		return d.write(changes.WriteJSON)
	case "markdown":
		return d.text(changes.Markdown())
	case "html":
		return d.text(changes.HTMLWith(diagram.ChangeSVG))
	case "patch":
		return d.text(changes.Patch())
	case "github":
		return d.text(changes.Annotations(placeInRepository(changes.New.Project)))
	}
	return d.text(changes.Text(d.style(), d.all))
}

// placeInRepository is where GitHub has the project's root.
func placeInRepository(project *model.Project) string {
	repository, err := git.Open(project.Root)
	if err != nil {
		return "."
	}
	return tree.Rel(repository.Root, project.Root)
}

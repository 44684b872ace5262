package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

type tryCommand struct {
	*diffCommand
	trial diffview.Trial
	patch string
}

func (a *app) tryCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "try [NAME@VERSION...]",
		Short: "Ask what an upgrade, another Node or a setting would break",
		Long: "Ask what an upgrade, another Node or a setting would break, before you make the change.\n\n" +
			"It gives the report of diff, changes no file and runs no package manager. Where an upgrade breaks an import, it names\n" +
			"the newest version that does not. VERSION may be a range or a tag. The registry is asked only with --fetch.\n\n" +
			"With --all alone, it ranks the latest version of every outdated direct dependency.",
		Example: "  mapview try chalk@5 --fetch\n  mapview try react@latest react-dom@latest --fetch\n  mapview try --all --fetch\n" +
			"  mapview try --node 22\n  mapview try --set type=module\n" +
			"  mapview try --set tsconfig.json:compilerOptions.moduleResolution=nodenext\n  mapview try --patch change.diff",
	}
	t := &tryCommand{diffCommand: a.reportFlags(command)}
	flags := command.Flags()
	flags.Lookup("all").Usage = "alone, try every outdated direct dependency; with a change, list all that the report would only count"
	flags.StringVar(&t.trial.Node, "node", "", "run the project on Node `VERSION`, such as 22 or 20.19")
	flags.StringArrayVar(&t.trial.Settings, "set", nil, "set `[FILE:]KEY=VALUE` in package.json or in a configuration; an empty VALUE removes the key")
	flags.StringVar(&t.patch, "patch", "", "apply the unified diff in `FILE`, or - for standard input")
	command.RunE = t.run
	return command
}

func (t *tryCommand) run(command *cobra.Command, args []string) error {
	if err := t.checkGates(); err != nil {
		return err
	}
	t.trial.Upgrades = args
	ranks := t.all && len(args)+len(t.trial.Settings) == 0 && t.trial.Node+t.patch == ""
	if *t.window {
		return t.showInWindow(ranks)
	}
	side, err := t.side()
	if err != nil {
		return err
	}
	setPace(thriftyPace(roomyPace(comparisonRoom)))
	if ranks {
		return t.rank(command.Context(), side)
	}
	if t.trial.Patch, err = t.readPatch(); err != nil {
		return err
	}
	changes, err := diffview.Try(command.Context(), side, t.trial, t.options())
	if err != nil {
		return err
	}
	t.warnAbout(changes.Old.Project, "")
	if err := t.report(command, changes); err != nil || !t.fails(changes.Counts()) {
		return err
	}
	return exitCode(exitFinding)
}

// side is the project as it is, or at --rev.
func (a *app) side() (diffview.Side, error) {
	side := diffview.Side{Label: diffview.WorkingTree, Folder: model.Folder{Tree: a.tree(), Path: a.dir}}
	if a.revision == "" {
		return side, nil
	}
	revision, err := git.At(a.dir, a.revision)
	side.Label, side.Tree = a.revision, revision
	return side, err
}

const largestPatch = 64 << 20

func (t *tryCommand) readPatch() (*source.File, error) {
	switch t.patch {
	case "":
		return nil, nil
	case "-":
		text, err := io.ReadAll(io.LimitReader(t.stdin, largestPatch))
		return source.Decode("standard input", text), err
	}
	return tree.NewIndex(t.tree()).Text(t.path(t.patch), largestPatch)
}

func (t *tryCommand) showInWindow(ranks bool) error {
	if t.patch == "-" {
		return errors.New("the window cannot read a patch from standard input; save it to a file")
	}
	words := slices.Clone(t.trial.Upgrades)
	for _, setting := range t.trial.Settings {
		words = append(words, "--set", setting)
	}
	if t.trial.Node != "" {
		words = append(words, "--node", t.trial.Node)
	}
	if t.patch != "" {
		words = append(words, "--patch", t.sideFromAnywhere(t.patch))
	}
	place := windowPlace{View: "Diff", Upgrades: ranks || len(words) == 0, Map: t.mapKind, Mode: t.autoQuery().Mode, All: t.all && !ranks}
	place.Try = source.Command(words...)
	return t.openWindowAt(place)
}

func (t *tryCommand) rank(ctx context.Context, side diffview.Side) error {
	if t.format != "text" && t.format != "json" {
		return fmt.Errorf("--all ranks the upgrades as text or json, not as %s", t.format)
	}
	gates := slices.Sorted(maps.Keys(diffview.Ranking{}.Counts()))
	if slices.ContainsFunc(t.failOn, func(gate string) bool { return !slices.Contains(gates, gate) }) {
		return fmt.Errorf("with --all, --fail-on takes only %s", source.List(gates, len(gates)))
	}
	// The first Ctrl+C ends the search and prints what it has found. The second ends mapview.
	ctx, stop := stopOnInterrupt(ctx)
	defer stop()
	options, status := t.options(), t.statusLine()
	if options.Fetch != nil {
		options.Fetch.Context, options.Fetch.Progress = ctx, nil
	}
	ranking, err := diffview.RankUpgrades(ctx, side, options, func(sofar diffview.Ranking) {
		if done, total := sofar.Progress(); done < total {
			status(fmt.Sprintf("Trying %d of %d; Ctrl+C shows what is known", done+1, total))
		} else {
			status("Listing the versions of the dependencies")
		}
	})
	status("")
	isStopped := errors.Is(err, context.Canceled)
	if err != nil && !isStopped {
		return err
	}
	if t.format == "json" {
		err = t.write(ranking.WriteJSON)
	} else {
		err = t.text(ranking.Text(t.style()))
	}
	switch {
	case err != nil:
		return err
	case isStopped:
		return exitCode(exitInterrupted)
	case t.fails(ranking.Counts()):
		return exitCode(exitFinding)
	}
	return nil
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// app is one run of the command line: its streams, and the flags that all commands share.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer

	// dir is the working folder, after -C, as a real path in the disk's tree.
	dir         string
	dirFlag     string
	revision    string
	demo, fetch bool
	// rules has the flags that are fields of every query.
	rules trace.Query
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "mapview [DIR]",
		Short: "Why does this JavaScript import resolve there?",
		Long: "mapview explains why a JavaScript import resolves where it does.\n\n" +
			"With no command, it opens its window on the project in DIR, or on a lockfile, a page or an import map.",
		Example:       "  mapview --demo\n  mapview trace react-dom/server --from src/render.js",
		Version:       version,
		Args:          a.folderOrCommand,
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(command *cobra.Command, _ []string) error {
			// The window has its own way to end.
			if command.HasParent() && !command.Flags().Changed("window") && command.Annotations[ownSignals] == "" {
				tidyOnInterrupt()
			}
			return a.enterFolder()
		},
		RunE: func(_ *cobra.Command, args []string) error {
			if request := os.Getenv(requestVariable); request != "" {
				return a.openRequested(request)
			}
			var place windowPlace
			if len(args) == 1 {
				place.Path = a.path(args[0])
			}
			return a.openWindowAt(place)
		},
	}
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	flags := root.PersistentFlags()
	flags.StringVarP(&a.dirFlag, "directory", "C", "", "run as if in `DIR`; the project's root is found upward from there")
	flags.BoolVar(&a.demo, "demo", false, "use the built-in demo project")
	flags.StringVar(&a.rules.Profile, "profile", "", "the profile `NAME` (default: auto, the tool that handles the file; for resolve and map, the project's Node)")
	flags.StringVar(&a.rules.Program, "program", "", "answer for the program `NAME`, from mapview programs (default: the first that reaches the file)")
	flags.StringVar((*string)(&a.rules.Mode), "mode", "", "the `MODE`: import or require (default: what the import becomes under the tool)")
	flags.StringSliceVar(&a.rules.Conditions, "conditions", nil, "extra conditions, as `A,B`")
	flags.StringVar(&a.revision, "rev", "", "the project as it was at the git revision `REV`, with the packages that its lockfile names")
	flags.BoolVar(&a.fetch, "fetch", false, "allow downloads of locked packages that are not on this machine")
	flags.StringVar(&a.rules.ImportMap, "import-map", "", "resolve through the import map in `FILE`: JSON, deno.json or an HTML page")
	flags.StringVar(&a.rules.BaseURL, "base-url", "", "the `URL` that the import map, or the project's root, is served from")
	flags.StringVar(&a.rules.PackageMap, "package-map", "", "resolve through a Node package map in `FILE`")
	complete(root, "profile", func() []string { return append([]string{profile.Auto}, profile.Names()...) })
	complete(root, "mode", func() []string { return []string{string(trace.Import), string(trace.Require)} })
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %q", err, command.CommandPath()+" --help")
	})
	root.AddCommand(
		a.explainCommand(), a.traceCommand(), a.compareCommand(), a.loadCommand(), a.resolveCommand(), a.graphCommand(),
		a.programsCommand(), a.whyCommand(), a.mapCommand(), a.checkCommand(), a.diffCommand(), a.tryCommand(),
		a.recordCommand(), a.historyCommand(), a.gitDiffCommand(), a.learnCommand(), a.cacheCommand(),
	)
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		completion.Example = "  source <(mapview completion bash)\n  mapview completion fish > ~/.config/fish/completions/mapview.fish"
	}
	return root
}

// folderOrCommand tells a misspelt command from a folder that is not there.
func (a *app) folderOrCommand(root *cobra.Command, args []string) error {
	if err := a.enterFolder(); err != nil || len(args) == 0 {
		return err
	}
	if _, err := os.Stat(tree.ToOS(a.path(args[0]))); err == nil && len(args) == 1 {
		return nil
	}
	var names []string
	for _, command := range root.Commands() {
		names = append(names, command.Name())
	}
	return fmt.Errorf("%q is neither a command nor one folder to open%s", args[0], source.DidYouMean(args[0], names))
}

func (a *app) enterFolder() error {
	if a.dir != "" {
		return nil
	}
	if a.demo {
		now, _ := model.Demo()
		a.dir = tree.FromOS(now.Path, a.dirFlag)
		return nil
	}
	working, err := os.Getwd()
	if err != nil {
		return fmt.Errorf("the working folder cannot be read: %w", err)
	}
	asked := tree.FromOS(tree.FromOS("/", working), a.dirFlag)
	a.dir = tree.RealPath(asked)
	if a.dir != "" {
		return nil
	}
	if _, err := os.Stat(tree.ToOS(asked)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return &source.Error{Path: asked, Cause: "cannot be entered: " + errors.Unwrap(err).Error()}
	}
	return &source.Error{Path: asked, Cause: "no such folder"}
}

// path makes an argument absolute.
func (a *app) path(argument string) string { return tree.FromOS(a.dir, argument) }

// query is what the common flags ask.
func (a *app) query() trace.Query { return a.withAbsoluteMaps(a.rules) }

// autoQuery is query for a command whose default is the tool that handles each file.
func (a *app) autoQuery() trace.Query {
	q := a.query()
	q.Profile = cmp.Or(q.Profile, profile.Auto)
	return q
}

func (a *app) withAbsoluteMaps(q trace.Query) trace.Query {
	if q.PackageMap != "" {
		q.PackageMap = a.path(q.PackageMap)
	}
	if q.ImportMap != "" {
		q.ImportMap = a.path(q.ImportMap)
	}
	return q
}

package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/resolve/check"
)

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check [--published [TARBALL | FOLDER]...]",
		Short: "Resolve every import in the project's own sources",
		Long: "Resolve every import in the project's own sources, and the [[expect]] entries in mapview.toml.\n\n" +
			"Each import is judged by the tool that handles its file, with that tool's configuration. --profile names\n" +
			"other rules for every file, and takes several names, as A,B.\n\n" +
			"--published checks the project's packages as their users get them: it loads each entry of what would be packed,\n" +
			"or of a tarball, without the devDependencies, under each profile that the package serves.\n\n" +
			"The exit code is 1 for a problem, and otherwise 2 if a file or a package could not be read.",
		Example: "  mapview check\n  mapview check --load\n  mapview check --profile node24,webpack\n  mapview check --format github\n" +
			"  mapview check --published\n  mapview check --published my-package-1.0.0.tgz",
	}
	out := a.outputFlags(command, "text", "json", "github")
	loads := command.Flags().Bool("load", false, "also follow each program through the dependencies, and report what does not load")
	all := command.Flags().Bool("all", false, "in text, list every doubt, unknown and note")
	published := command.Flags().Bool("published", false, "check what the packages would publish, or the given tarballs and folders")
	window := windowFlag(command)
	command.MarkFlagsMutuallyExclusive("published", "load")
	command.Args = func(command *cobra.Command, args []string) error {
		if *published {
			return nil
		}
		return exactly(0, "no arguments")(command, args)
	}
	command.RunE = func(_ *cobra.Command, args []string) error {
		if *window {
			return a.checkInWindow(*published, args)
		}
		setPace(keepingPace)
		resolver, err := a.open()
		if err != nil {
			return err
		}
		profiles := strings.FieldsFunc(a.rules.Profile, func(r rune) bool { return r == ',' || r == ' ' })
		if *published {
			return out.checkPublished(command.Context(), resolver, profiles, args, *all)
		}
		makeRoomFor(resolver.Project())
		options := check.Options{Profiles: profiles, Query: a.query(), Load: *loads, Nested: true}
		options.Brief = out.format == "text" && !*all && !a.fetch
		checked, err := check.Run(command.Context(), resolver, options)
		if err != nil {
			return a.atRevision(err)
		}
		a.versionFinder(command.Context(), resolver.Project()).addToFindings(checked.Findings)
		switch {
		case out.format == "json":
			err = writeJSON(out, checked.Document())
		case out.format == "github":
			err = out.text(checked.Annotations(placeInRepository(resolver.Project())))
		case *all:
			err = out.text(checked.FullText(out.style()))
		default:
			err = out.text(checked.Text(out.style()))
		}
		switch {
		case err != nil:
			return err
		case checked.Faults() > 0:
			return exitCode(exitFinding)
		case slices.ContainsFunc(checked.Findings, func(f check.Finding) bool { return f.Kind == check.Unreadable && f.Project == "" }):
			return exitCode(exitUsage)
		}
		return nil
	}
	return command
}

// makeRoomFor spares the check of a very large project the early collections, which take a tenth of its time and free little.
func makeRoomFor(project *model.Project) {
	const manyFiles, room = 5000, 512 << 20
	// The check reports what cannot be listed.
	if sources, _ := project.Sources(); len(sources) >= manyFiles {
		setPace(roomyPace(room))
	}
}

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *app) mapCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "map",
		Short: "Write the project's import map, package map or resolution table",
		Long: "Write the project's import map, package map or resolution table. The format json is the table in JSON.\n\n" +
			"With --import-map, write that map in normal form, with a warning for each entry that is dropped.",
		Example: "  mapview map --format importmap --output importmap.json\n  mapview map --format importmap --entry index.html\n" +
			"  mapview map --format packagemap --output package-map.json\n" +
			"  mapview map --format table --mode require\n  mapview map --import-map index.html",
		Args: exactly(0, "no arguments"),
	}
	out := a.outputFlags(command, "table", "json", "importmap", "packagemap")
	entries := command.Flags().StringArray("entry", nil, "in an import map, have only what this script or HTML `FILE` reaches; may be repeated")
	command.RunE = func(*cobra.Command, []string) error {
		resolver, err := a.open()
		switch {
		case err != nil:
			return err
		case len(*entries) > 0 && (out.format != "importmap" || a.rules.ImportMap != ""):
			return errors.New("--entry needs --format importmap, and does not go with --import-map")
		case a.rules.ImportMap != "" && out.format == "packagemap":
			return errors.New("an import map cannot be written as a package map")
		case a.rules.ImportMap != "" && (out.format == "importmap" || !command.Flags().Changed("format")):
			return out.normalisedImportMap(resolver)
		}
		a.warnOfSource(resolver.Project())
		switch {
		case len(*entries) > 0:
			return out.importMapFor(command.Context(), resolver, *entries)
		case out.format == "importmap":
			return out.importMap(resolver)
		case out.format == "packagemap":
			return out.packageMap(resolver)
		}
		return out.table(resolver)
	}
	return command
}

// warnOfSource says what a map rests on where that is in doubt, since its formats have no room for it.
func (a *app) warnOfSource(project *model.Project) {
	if _, err := project.Graph(); err != nil && project.Lockfile != "" {
		a.warn("warning: the map is of node_modules, and could not be compared with the lockfile: " + tree.ShortError(a.dir, err))
	} else if project.Locked && len(project.IgnoredLockfiles) > 0 {
		a.warn("warning: the map is of " + report.ReadFrom(project))
	}
	a.warnAbout(project, "")
}

func (o *output) table(resolver *resolve.Resolver) error {
	table, err := resolver.Table(o.query())
	if err != nil {
		return err
	}
	if o.format == "json" {
		return writeJSON(o, report.TableOf(resolver.Project().Root, table))
	}
	return o.text(report.TableText(resolver.Project().Root, table, o.style()))
}

func (o *output) normalisedImportMap(resolver *resolve.Resolver) error {
	m, err := resolver.ImportMap(o.query())
	if err != nil {
		return err
	}
	for _, warning := range m.Warnings {
		o.warn("warning: " + tree.ShortError(o.dir, warning))
	}
	return writeJSON(o, m.Document())
}

func (o *output) importMap(resolver *resolve.Resolver) error {
	generated, err := resolver.GenerateImportMap(o.query())
	if err != nil {
		return err
	}
	o.warnOfLayout(resolver)
	if labels := slices.Sorted(maps.Keys(generated.Unknown)); len(labels) > 0 {
		o.warn(fmt.Sprintf("warning: the map lacks %s, whose entries are unknown: %s; for example, %s",
			source.Count(len(labels), "package"), source.List(labels, 10), tree.ShortError(o.dir, generated.Unknown[labels[0]])))
	}
	byReason := map[string][]string{}
	for _, entry := range resolver.Unloadable(generated) {
		byReason[entry.Reason] = append(byReason[entry.Reason], entry.Package)
	}
	for _, reason := range slices.Sorted(maps.Keys(byReason)) {
		o.warn("warning: a browser cannot load a package if " + reason + ": " + strings.Join(slices.Compact(byReason[reason]), ", "))
	}
	return writeJSON(o, generated.Document())
}

func (o *output) importMapFor(ctx context.Context, resolver *resolve.Resolver, entries []string) error {
	const mostWarnings = 10
	for i, entry := range entries {
		entries[i] = o.path(entry)
	}
	generated, err := resolver.GenerateImportMapFor(ctx, o.query(), entries)
	if err != nil {
		return err
	}
	o.warnOfLayout(resolver)
	root := resolver.Project().Root
	if sources := generated.Sources; len(sources) > 0 {
		o.warn(fmt.Sprintf("warning: the entry reaches %s that a browser cannot load without a build, such as %s", source.Count(len(sources), "file"), tree.Short(root, sources[0])))
	}
	// One warning will do for all that is wrong with one file.
	told := map[string]bool{}
	problems := slices.DeleteFunc(slices.Concat(generated.Load.Unread, generated.Load.Failures, generated.Load.Doubts), func(p trace.LoadProblem) bool {
		about := p.Message
		if len(p.Chain) > 0 {
			about = cmp.Or(p.Chain[len(p.Chain)-1].To, about)
		}
		isTold := told[about]
		told[about] = true
		return isTold
	})
	for _, p := range problems[:min(len(problems), mostWarnings)] {
		o.warn("warning: " + strings.TrimPrefix(report.Place(root, p.At)+": ", ": ") + p.Message)
	}
	if len(problems) > mostWarnings {
		o.warn("warning: and " + source.Count(len(problems)-mostWarnings, "more problem"))
	}
	return writeJSON(o, generated.Document())
}

func (o *output) packageMap(resolver *resolve.Resolver) error {
	dir := resolver.Project().Root
	// Node takes the URLs from the map's real path.
	if file := o.path(o.file); !o.toStdout() && !o.demo {
		dir = tree.RealPath(tree.Parent(file))
		if tree.RealPath(file) != "" {
			dir = tree.Parent(tree.RealPath(file))
		}
	}
	m, err := resolver.PackageMap(dir)
	if err != nil {
		return err
	}
	o.warnOfLayout(resolver)
	return writeJSON(o, m)
}

func (o *output) warnOfLayout(resolver *resolve.Resolver) {
	if p := resolver.Project(); p.Locked && !p.FixesLayout() {
		o.warn("warning: " + p.Manager + " chooses where packages go, so these addresses are mapview's own; for a map to load, generate it from an installed project")
	}
}

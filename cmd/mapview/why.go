package main

import (
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *app) whyCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "why NAME[@RANGE] | FILE",
		Short: "Show what pulls a package or a file in: who imports it, in which programs, and why there is more than one copy",
		Long: "Show each import of a package or a file in the project's own files, and the shortest chain to it from each\n" +
			"program's entries, with whether that is eager or lazy. For a package, also show each copy and what depends on it.",
		Example: "  mapview why semver\n  mapview why 'react@<19' --all\n  mapview why src/chart.js --program build",
		Args:    exactly(1, "one package or file"),
	}
	command.ValidArgsFunction = a.completePackage()
	c := &whyCommand{output: a.outputFlags(command, "text", "json")}
	command.Flags().BoolVar(&c.all, "all", false, "list every import, and the chain from every workspace and program")
	command.RunE = func(_ *cobra.Command, args []string) (err error) {
		c.resolver, err = a.open()
		if err != nil {
			return err
		}
		if err := c.resolver.Check(trace.Query{Program: a.rules.Program}); err != nil {
			return err
		}
		file := c.resolver.Project().Files.At(a.path(resolve.PastedReferrer(args[0])))
		switch {
		case file.IsFile() && !c.isPackage(args[0]):
			return c.whyFile(file.Path())
		case strings.HasPrefix(args[0], ".") || strings.HasPrefix(args[0], "/"):
			return &source.Error{Path: a.path(args[0]), Cause: "no such file"}
		}
		return c.whyPackage(args[0])
	}
	return command
}

type whyCommand struct {
	*output
	resolver *resolve.Resolver
	all      bool
}

// isPackage lets a package such as chart.js win over a file of that name, which ./chart.js still means.
func (c *whyCommand) isPackage(name string) bool {
	if strings.Contains(name, "/") && !strings.HasPrefix(name, "@") {
		return false
	}
	g, err := c.resolver.Project().Graph()
	return err == nil && len(g.Copies(name)) > 0
}

func (c *whyCommand) most(usual int) int {
	if c.all {
		return math.MaxInt
	}
	return usual
}

func (c *whyCommand) whyFile(file string) error {
	root, uses := c.resolver.Project().Root, c.resolver.UsesOf(c.rules.Program, file)
	if c.format == "json" {
		document := report.UsesOf(root, uses)
		document.File = tree.Short(root, file)
		return writeJSON(c.output, document)
	}
	return c.text(c.style().Paint(report.Strong, tree.Short(root, file)) + "\n\n" + report.UsesText(root, uses, c.most(10), c.style()))
}

func (c *whyCommand) whyPackage(name string) error {
	project := c.resolver.Project()
	g, err := project.Graph()
	c.warnAbout(project, "")
	if err != nil {
		return c.atRevision(err)
	}
	answer, err := why.Explain(project, name)
	if len(project.IgnoredLockfiles) > 0 {
		c.warn("warning: the graph is from " + report.ReadFrom(project))
	}
	if err != nil {
		return err
	}
	var dirs []string
	for _, one := range answer.Copies {
		if dir := project.Files.At(one.Dir); one.Dir != "" && dir.IsDir() && dir.Path() != project.Root {
			dirs = append(dirs, dir.Path())
		}
	}
	uses := c.resolver.UsesOf(c.rules.Program, dirs...)
	switch {
	case c.format == "json":
		return writeJSON(c.output, struct {
			report.Why
			report.Uses
		}{report.WhyOf(answer), report.UsesOf(project.Root, uses)})
	case len(answer.Copies) == 0:
		return c.text(c.style().Paint(report.Plain, why.Absent(g, name)) + "\n")
	}
	text := report.WhyText(answer, c.most(5), c.style())
	// A lockfile alone has no files to speak of.
	if sources, _ := project.Sources(); len(sources) > 0 && len(dirs) > 0 {
		text += "\n" + report.UsesText(project.Root, uses, c.most(5), c.style())
	}
	return c.text(text)
}

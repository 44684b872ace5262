package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/diagram"
)

func (a *app) graphCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "graph",
		Short: "Show the package graph",
		Example: "  mapview graph\n  mapview graph --format json --output graph.json\n" +
			"  mapview graph --format svg --focus react --output react.svg\n" +
			"  mapview graph --format mermaid --focus semver --toward why\n" +
			"  mapview graph --format png --program build --output bundle.png\n" +
			"  mapview graph --format png --specifier react --output who-gets-react.png",
		Args: exactly(0, "no arguments"),
	}
	out := a.outputFlags(command, "text", "json", "dot", "mermaid", "svg", "png")
	flags, toward := command.Flags(), string(diagram.Dependencies)
	focus := flags.String("focus", "", "start from the packages that match `NAME[@RANGE]`")
	depth := flags.Int("depth", 0, "draw `N` levels (default: all for dot and mermaid, the window's overview for svg and png)")
	directions := []string{toward, string(diagram.Dependents), string(diagram.Why)}
	direction := directionFlag{formatFlag{value: &toward, formats: directions}}
	flags.Var(direction, "toward", "what to draw of the focus: dependencies, dependents, why")
	complete(command, "toward", func() []string { return directions })
	scopeMap := scopeFlags(command)
	window := windowFlag(command)
	command.RunE = func(command *cobra.Command, _ []string) error {
		drawn := out.format != "text" && out.format != "json"
		switch {
		case flags.Changed("depth") && *depth < 1:
			return errors.New("--depth must be 1 or more")
		case flags.Changed("toward") && *focus == "":
			return errors.New("--toward needs --focus")
		case scopeMap.isWanted():
			return a.drawScopes(command.Context(), scopeMap, out, *window)
		case !drawn && !*window && (flags.Changed("depth") || *focus != ""):
			return errors.New("--focus, --toward and --depth need --format dot, mermaid, svg or png")
		case *window && *focus == "":
			return a.openWindowAt(windowPlace{View: "Graph", Depth: *depth})
		}
		resolver, g, err := a.openGraph()
		if err != nil {
			return err
		}
		project := resolver.Project()
		ids, err := focused(project, g, *focus)
		switch {
		case err != nil:
			return err
		case *window && (flags.Changed("toward") || *depth > 0):
			last, all := ids[len(ids)-1], strings.Join(ids, "\n")
			return a.openWindowAt(windowPlace{View: "Graph", Package: last, Focus: all, Toward: toward, Depth: *depth})
		case *window:
			return a.openWindowAt(windowPlace{View: "Graph", Package: ids[len(ids)-1]})
		case drawn:
			filter := diagram.Filter{Focus: ids, Toward: diagram.Toward(toward), Depth: *depth}
			return a.drawGraph(command.Context(), out, resolver, g, filter)
		case out.format == "json":
			return writeJSON(out, report.GraphOf(project, g))
		}
		return out.text(report.GraphText(project, g, out.style()))
	}
	return command
}

type directionFlag struct{ formatFlag }

func (directionFlag) Type() string { return "SIDE" }

// focused gives the IDs of the packages that --focus names, oldest first.
func focused(project *model.Project, g *graph.Graph, wanted string) (ids []string, err error) {
	if wanted == "" {
		return nil, nil
	}
	answer, err := why.Explain(project, wanted)
	if err == nil {
		for _, c := range answer.Copies {
			ids = append(ids, c.ID)
		}
	}
	switch {
	case len(ids) > 0:
		return ids, nil
	case g.ByID(wanted) != nil:
		return []string{wanted}, nil
	case err != nil:
		return nil, fmt.Errorf("--focus: %w", err)
	}
	return nil, errors.New(why.Absent(g, wanted))
}

func (o *output) pictureFormat() (diagram.Format, error) {
	format := diagram.Format(o.format)
	if file, isFile := o.stdout.(*os.File); format == diagram.PNG && o.toStdout() && isFile && term.IsTerminal(int(file.Fd())) {
		return "", errors.New("a PNG cannot be printed to a terminal; name a file with --output")
	}
	return format, nil
}

package main

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/ui/diagram"
)

// readableCards is the most packages that a picture shows unless --depth asks for more.
const readableCards = 60

// drawGraph writes what a filter keeps of a project's graph. A picture is the one that the window has.
func (a *app) drawGraph(ctx context.Context, out *output, resolver *resolve.Resolver, g *graph.Graph, f diagram.Filter) error {
	format, err := out.pictureFormat()
	if err != nil {
		return err
	}
	if f.Depth == 0 && !format.IsPicture() {
		f.Depth = diagram.AllLevels
	}
	view := diagram.FilteredView(g, f)
	if format.IsPicture() {
		if view, err = a.pictureView(ctx, resolver, g, f); err != nil {
			return err
		}
	}
	scene, err := diagram.Layout(ctx, view)
	if err != nil {
		return err
	}
	return out.write(func(w io.Writer) error {
		return diagram.Export(w, diagram.Frame{Scene: scene, Palette: diagram.Light()}, format)
	})
}

func (a *app) pictureView(ctx context.Context, resolver *resolve.Resolver, g *graph.Graph, f diagram.Filter) (diagram.View, error) {
	var program *diagram.Program
	drawn := g
	if q := a.query(); q.Program != "" {
		loaded, crossings, err := load.New(resolver).Crossings(ctx, q)
		if err != nil {
			return diagram.View{}, err
		}
		if len(loaded.Packages) == 0 {
			return diagram.View{}, fmt.Errorf("the program %s has no entry that is a script or a page", q.Program)
		}
		program = diagram.ProgramOf(q.Program, g, loaded, crossings)
		drawn = program.Graph
	}
	if len(f.Focus) > 0 && !slices.ContainsFunc(f.Focus, func(id string) bool { return drawn.ByID(id) != nil }) {
		return diagram.View{}, fmt.Errorf("the program %s is not known to load %s", a.rules.Program, g.ByID(f.Focus[0]).Name)
	}
	asksWhy := len(f.Focus) > 0 && f.Toward == diagram.Why
	isSketch := resolver.Project().ImportMap == "" && (asksWhy || f.Depth == 0 && len(f.Focus) == 0)
	if f.Depth == 0 && !isSketch {
		f.Depth = diagram.DepthWithin(drawn, f, readableCards)
	}
	view := diagram.FilteredView(drawn, f).OfProgram(program).Coloured(diagram.ByDuplicates(drawn, g))
	if isSketch {
		view = view.Sketch()
	}
	return view, nil
}

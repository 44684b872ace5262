package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/diagram"
)

// scopeOptions are the flags of graph that ask for the scope map.
type scopeOptions struct {
	onDisk, inBytes bool
	specifier       string
}

func scopeFlags(command *cobra.Command) *scopeOptions {
	o, flags := &scopeOptions{}, command.Flags()
	flags.BoolVar(&o.onDisk, "scopes", false, "draw the scope map as it nests on disk: which package lies inside which")
	flags.StringVar(&o.specifier, "specifier", "", "draw the scope map of who asks for `SPECIFIER`, and which copy each gets")
	flags.BoolVar(&o.inBytes, "bytes", false, "draw the scope map as it nests on disk, sized by bytes")
	for _, name := range []string{"scopes", "specifier", "bytes"} {
		command.MarkFlagsMutuallyExclusive(name, "focus")
		command.MarkFlagsMutuallyExclusive(name, "depth")
	}
	return o
}

func (o *scopeOptions) isWanted() bool { return *o != scopeOptions{} }

func (a *app) drawScopes(ctx context.Context, o *scopeOptions, out *output, inWindow bool) error {
	q := a.pastedQuery(o.specifier, "")
	if inWindow {
		return a.openWindowAt(windowPlace{View: "Scopes", Specifier: q.Specifier, Mode: windowMode(q), OnDisk: o.onDisk, Bytes: o.inBytes})
	}
	format, err := out.pictureFormat()
	if err != nil {
		return err
	}
	if !format.IsPicture() {
		return errors.New("the scope map needs --format svg, --format png or --window")
	}
	resolver, err := a.open()
	if err != nil {
		return err
	}
	top, err := scopes.Of(ctx, resolver.Project(), o.inBytes)
	if err != nil {
		return err
	}
	var answers []*scopes.Answer
	if q.Specifier != "" {
		if answers, err = scopes.Ask(ctx, resolver, top, q); err != nil {
			return err
		}
	}
	arrange := scopes.ByDependency
	if o.onDisk || o.inBytes {
		arrange = scopes.OnDisk
	}
	chart := arrange(resolver.Project(), top, q.Specifier, answers)
	chart.InBytes = o.inBytes && resolver.Project().ImportMap == ""
	size := diagram.Point{X: 1280, Y: 720}
	frame := diagram.ScopeFrame{Map: diagram.LayOutChart(chart, size), Answers: chart.Answers, Palette: diagram.Light()}
	return out.write(func(w io.Writer) error { return diagram.ExportScopes(w, frame, size, format) })
}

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
	isAsked, inBytes bool
	specifier        string
}

func scopeFlags(command *cobra.Command) *scopeOptions {
	o, flags := &scopeOptions{}, command.Flags()
	flags.BoolVar(&o.isAsked, "scopes", false, "draw the scope map: which package lies inside which")
	flags.StringVar(&o.specifier, "specifier", "", "colour the scope map by the copy that `SPECIFIER` gets in each scope")
	flags.BoolVar(&o.inBytes, "bytes", false, "size the scope map by bytes, not by packages")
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
		return a.openWindowAt(windowPlace{View: "Scopes", Specifier: q.Specifier, Mode: windowMode(q), Bytes: o.inBytes})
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
	size := diagram.Point{X: 1280, Y: 720}
	frame := diagram.ScopeFrame{Map: diagram.LayOutScopes(top, size), Palette: diagram.Light()}
	if q.Specifier != "" {
		if frame.Answers, err = scopes.Ask(ctx, resolver, top, q); err != nil {
			return err
		}
	}
	return out.write(func(w io.Writer) error { return diagram.ExportScopes(w, frame, size, format) })
}

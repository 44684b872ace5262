package main

import (
	"context"
	"errors"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *app) checkInWindow(isPublished bool, args []string) error {
	switch {
	case !isPublished:
		return a.openWindowAt(windowPlace{View: "Check"})
	case len(args) == 0:
		return a.openWindowAt(windowPlace{View: "Publish"})
	case len(args) > 1:
		return errors.New("the window shows one tarball or folder at a time")
	}
	return a.openWindowAt(windowPlace{View: "Publish", Tarball: a.path(args[0])})
}

// checkPublished is check --published. The arguments are tarballs and folders.
func (o *output) checkPublished(ctx context.Context, resolver *resolve.Resolver, profiles, args []string, all bool) error {
	status := o.statusLine()
	options := check.PublishedOptions{
		Home: o.dir, Profiles: profiles, Conditions: o.query().Conditions, Progress: func(name string) { status("Checking " + name) },
	}
	for _, name := range args {
		options.Paths = append(options.Paths, o.path(name))
	}
	checked, err := check.Published(ctx, resolver, options)
	if status(""); err != nil {
		return o.atRevision(err)
	}
	switch o.format {
	case "json":
		err = o.write(checked.WriteJSON)
	case "github":
		err = o.text(checked.Annotations(placeInRepository(resolver.Project())))
	default:
		err = o.text(checked.Text(o.style(), all))
	}
	switch {
	case err != nil:
		return err
	case checked.Count(trace.Fault) > 0:
		return exitCode(exitFinding)
	case checked.HasUnreadable():
		return exitCode(exitUsage)
	}
	return nil
}

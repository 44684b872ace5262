//go:build cgo

package main

import (
	"cmp"

	"github.com/mapview-app/mapview/ui"
)

func (a *app) openWindowAt(place windowPlace) error {
	if err := ui.Run(a.windowOptions(place)); err != nil {
		return withoutWindow(err)
	}
	return nil
}

func (a *app) windowOptions(place windowPlace) ui.Options {
	q, view := a.query(), ui.View(place.View)
	if place.View == compareView {
		view = "Trace"
	}
	return ui.Options{
		Dir: cmp.Or(place.Path, q.ImportMap, a.dir), Revision: a.revision, Fetch: a.fetch, Demo: a.demo,
		Profile: q.Profile, Conditions: q.Conditions, Version: version,
		Maps: ui.Maps{ImportMap: q.ImportMap, BaseURL: q.BaseURL, PackageMap: q.PackageMap},
		Start: ui.Place{
			View: view, Specifier: place.Specifier, From: place.From, Mode: place.Mode, Expect: place.Expect,
			Package: place.Package, Old: place.Old, New: place.New, Compare: place.View == compareView, Lesson: place.Lesson,
		},
	}
}

//go:build cgo

package main

import (
	"cmp"

	"github.com/mapview-app/mapview/ui"
)

func (a *app) openWindowAt(place windowPlace) error {
	q := a.query()
	place.Path = cmp.Or(place.Path, q.ImportMap, a.dir)
	err := ui.Run(ui.Options{
		Start: ui.Place(place), Revision: a.revision, Fetch: a.fetch, Demo: a.demo, Profile: q.Profile, Conditions: q.Conditions,
		ImportMap: q.ImportMap, BaseURL: q.BaseURL, PackageMap: q.PackageMap, Version: version,
	})
	if err != nil {
		return withoutWindow(err)
	}
	return nil
}

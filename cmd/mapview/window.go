//go:build cgo

package main

import "github.com/mapview-app/mapview/ui"

func (*app) showWindow(r windowRequest) error {
	leaveOwnConsole()
	err := ui.Run(ui.Options{
		Start: ui.Place(r.Start), Revision: r.Revision, Fetch: r.Fetch, Demo: r.Demo, Profile: r.Query.Profile, Conditions: r.Conditions,
		ImportMap: r.Query.ImportMap, BaseURL: r.Query.BaseURL, PackageMap: r.Query.PackageMap, Program: r.Query.Program, Version: version,
	})
	if err != nil {
		return withoutWindow(err)
	}
	return nil
}

//go:build cgo

package main

import "github.com/mapview-app/mapview/ui"

func (a *app) openWindow() error {
	return ui.Run(ui.Options{Dir: a.dir, Revision: a.revision, Fetch: a.fetch, Demo: a.demo, Profile: a.rules.Profile, Conditions: a.rules.Conditions, Version: version})
}

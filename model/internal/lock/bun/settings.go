package bun

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tomldoc"
)

// catalogsIn reads the catalogs among the fields of some objects.
func catalogsIn(objects ...func(key string) *jsondoc.Value) lock.Catalogs {
	catalogs := lock.Catalogs{}
	for _, field := range objects {
		for _, entry := range field("catalog").Members() {
			catalogs[[2]string{"default", entry.Key}] = entry.Str()
		}
		for _, catalog := range field("catalogs").Members() {
			for _, entry := range catalog.Members() {
				catalogs[[2]string{catalog.Key, entry.Key}] = entry.Str()
			}
		}
	}
	return catalogs
}

// installSettings are those under [install] in bunfig.toml.
type installSettings struct {
	Linker             string
	PublicHoistPattern []string
	HoistPattern       []string
}

func (r *reader) settings() installSettings {
	var settings struct{ Install installSettings }
	if file := r.in.Root.At("bunfig.toml"); file.IsFile() {
		text, err := file.Text(manifest.MaxSize)
		if err != nil {
			r.file.Warnings = append(r.file.Warnings, err)
		} else if err := tomldoc.Pick(text, &settings); err != nil {
			r.file.Warnings = append(r.file.Warnings, err)
		}
	}
	install := settings.Install
	install.Linker = cmp.Or(install.Linker, r.in.Npmrc["node-linker"], r.in.Npmrc["install-strategy"])
	install.PublicHoistPattern = append(install.PublicHoistPattern, strings.Fields(r.in.Npmrc["public-hoist-pattern"])...)
	return install
}

func (s installSettings) reach(name string, p *graph.Package) lock.Reach {
	switch {
	case lock.StaysInPlace(p):
	case lock.MatchesNames(s.PublicHoistPattern, name):
		return lock.Everyone
	case s.HoistPattern == nil, lock.MatchesNames(s.HoistPattern, name):
		return lock.Packages
	}
	return lock.Nobody
}

// isIsolated reports whether Bun would install the project as pnpm does, and not as the lockfile's keys describe.
// That is the default for a project with workspaces from "configVersion" 1 on.
func (r *reader) isIsolated(settings installSettings) bool {
	if settings.Linker != "" {
		return slices.Contains([]string{"isolated", "linked", "pnpm"}, settings.Linker)
	}
	version := r.doc.Get("configVersion").Raw()
	return version != "" && version != "0" && len(r.doc.Get("workspaces").Members()) > 1
}

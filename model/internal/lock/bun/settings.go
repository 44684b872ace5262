package bun

import (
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

// isIsolated reports whether Bun would install the project as pnpm does, and not as the lockfile's keys describe.
// That is the default for a project with workspaces from "configVersion" 1 on.
func (r *reader) isIsolated() bool {
	var settings struct{ Install struct{ Linker string } }
	if file := r.in.Root.At("bunfig.toml"); file.IsFile() {
		text, err := file.Text(manifest.MaxSize)
		if err != nil {
			r.file.Warnings = append(r.file.Warnings, err)
		} else if err := tomldoc.Pick(text, &settings); err != nil {
			r.file.Warnings = append(r.file.Warnings, err)
		}
	}
	if settings.Install.Linker != "" {
		return settings.Install.Linker == "isolated"
	}
	version := r.doc.Get("configVersion").Raw()
	return version != "" && version != "0" && len(r.doc.Get("workspaces").Members()) > 1
}

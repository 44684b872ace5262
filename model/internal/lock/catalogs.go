package lock

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
)

// Catalogs are ranges by the name of their catalog, "default" for the unnamed one, and the name of their package.
type Catalogs map[[2]string]string

// Range replaces a "catalog:" reference with the range that it stands for, if that is known.
func (c Catalogs) Range(name, written string) string {
	if catalog, ok := strings.CutPrefix(written, "catalog:"); ok {
		return cmp.Or(c[[2]string{cmp.Or(strings.TrimSpace(catalog), "default"), name}], written)
	}
	return written
}

// CatalogsIn reads the catalogs of pnpm-workspace.yaml or .yarnrc.yml.
func CatalogsIn(settings *yamldoc.Value) Catalogs {
	catalogs := Catalogs{}
	for _, entry := range settings.Get("catalog").Members() {
		catalogs[[2]string{"default", entry.Key}] = entry.Str()
	}
	for _, catalog := range settings.Get("catalogs").Members() {
		for _, entry := range catalog.Members() {
			catalogs[[2]string{catalog.Key, entry.Key}] = entry.Str()
		}
	}
	return catalogs
}

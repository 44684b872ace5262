package cache

import (
	"os"
	"path/filepath"

	"github.com/mapview-app/mapview/model/internal/releases"
	"github.com/mapview-app/mapview/model/store"
)

// The lists lie among the archives, where every release of mapview counts their bytes and clears them.
func (c Cache) releasesFile(key Key) string {
	return filepath.Join(string(c), format, string(key)+".releases.json")
}

// Releases gives a package's list of versions, or nil if there is none or it is damaged.
func (c Cache) Releases(key Key) *releases.List {
	if info, err := os.Stat(c.releasesFile(key)); c == inMemory || err != nil || !info.Mode().IsRegular() {
		return nil
	}
	stored, _ := os.ReadFile(c.releasesFile(key)) // What cannot be read does not decode.
	return releases.Decode(stored)
}

// KeepReleases stores a list. If it cannot, the registry is asked again next time.
func (c Cache) KeepReleases(key Key, list *releases.List) {
	if c != inMemory && os.MkdirAll(filepath.Dir(c.releasesFile(key)), 0o700) == nil {
		_ = store.WriteFile(c.releasesFile(key), list.Encode)
	}
}

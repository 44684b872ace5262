package stores

import (
	"encoding/base32"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// HasVersion reports whether a folder holds a package of that version.
func HasVersion(dir *tree.Node, version string) bool {
	if !dir.IsDir() {
		return false
	}
	m, _ := manifest.In(dir)
	return m != nil && graph.CompareVersions(m.Version, version) == 0
}

// Bun finds a package by its name and version alone: Bun keeps no hash beside the files.
// It gives nil if several registries have left one, since nothing tells which is meant.
func (s *Stores) Bun(p *graph.Package) *tree.Node {
	// A folder's name has a hash in place of a version's prerelease and build parts.
	release := p.Version + "@@"
	if at := strings.IndexAny(p.Version, "-+"); at >= 0 {
		release = p.Version[:at+1]
	}
	scope, name := path.Split(p.Name)
	for _, cache := range s.bun {
		if scope != "" {
			cache = listings([]string{filepath.Join(cache.dir, scope)})[0]
		}
		var found []*tree.Node
		for _, folder := range cache.startingWith(name + "@" + release) {
			if !strings.HasSuffix(folder, "@@@1") { // A patched copy has a further suffix.
				continue
			}
			if dir := s.onDisk(filepath.Join(cache.dir, folder)); HasVersion(dir, p.Version) {
				found = append(found, dir)
			}
		}
		if len(found) == 1 {
			return found[0]
		}
	}
	return nil
}

// Deno finds a package for which Deno has noted the same hash as the lockfile.
func (s *Stores) Deno(p *graph.Package, hash integrity.Hash) *tree.Node {
	name := p.Name
	if name != strings.ToLower(name) {
		name = "_" + strings.ToLower(base32.StdEncoding.WithPadding(base32.NoPadding).EncodeToString([]byte(name)))
	}
	for _, host := range s.deno {
		folder := filepath.Join(host, name, p.Version)
		if _, err := os.Stat(folder); err != nil || !denoNoted(filepath.Join(host, name, "registry.json"), p.Version, hash) {
			continue
		}
		// The lock file is there for as long as Deno has not finished unpacking.
		if dir := s.onDisk(folder); dir.IsDir() && dir.At(".deno_sync_lock") == nil {
			return dir
		}
	}
	return nil
}

func denoNoted(file, version string, hash integrity.Hash) bool {
	content, err := os.Open(file)
	if err != nil {
		return false
	}
	defer content.Close()
	versions, err := registry.ReadMetadata(content)
	return err == nil && slices.Contains(versions[version].Hashes(), hash)
}

package stores

import (
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/pack"
)

// Berry is Committed.Find for Yarn's global cache.
func (s *Stores) Berry(p *graph.Package) pack.Files {
	for _, cache := range s.berry {
		for _, name := range cache.berryZips(p) {
			file := filepath.Join(cache.dir, name)
			if info, err := os.Stat(file); err == nil {
				if files := openBerryZip(pack.OnDisk(file), info.Size(), p); files != nil {
					return files
				}
			}
		}
	}
	return nil
}

// berryZips lists the archives that may hold a package. Without a checksum, only a plain version can be told by its name.
func (l *listing) berryZips(p *graph.Package) []string {
	slug := strings.ReplaceAll(p.Name, "/", "-") + "-"
	switch {
	case p.Checksum == "" && (p.Integrity != "" || p.Patch != "" || p.Source != graph.Registry):
		return nil
	case p.Patch != "":
		return l.startingWith(slug + "patch-")
	case p.Source == graph.Registry:
		return l.startingWith(slug + "npm-" + p.Version + "-")
	}
	return l.startingWith(slug)
}

func openBerryZip(archive io.ReaderAt, size int64, p *graph.Package) pack.Files {
	if p.Checksum != "" {
		// The checksum is the archive's SHA-512, after the version of the cache that made it.
		hash := integrity.FromHex("sha512", p.Checksum[strings.LastIndexByte(p.Checksum, '/')+1:])
		if hash.Check(io.NewSectionReader(archive, 0, size), nil) != nil {
			return nil
		}
	}
	files, err := pack.FromZip(archive, size, "node_modules/"+p.Name+"/")
	if err != nil || len(files) == 0 || p.Checksum == "" && !HasVersion(files.Folder(), p.Version) {
		return nil
	}
	return files
}

package stores

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/tree"
)

// Committed is the Yarn cache that a project keeps among its own files.
type Committed struct {
	dir  func() *tree.Node
	zips listing
}

// CommittedIn reads nothing yet.
func CommittedIn(root *tree.Node) *Committed {
	c := &Committed{dir: sync.OnceValue(func() *tree.Node { return root.At(".yarn/cache") })}
	c.zips.names = sync.OnceValue(func() []string {
		entries, _ := c.dir().Entries()
		names := make([]string, len(entries))
		for i, entry := range entries {
			names[i] = entry.Name
		}
		slices.Sort(names)
		return names
	})
	return c
}

// Find gives a package's files, with its patch if it has one, or nil.
func (c *Committed) Find(p *graph.Package) pack.Files {
	for _, name := range c.zips.berryZips(p) {
		if file := c.dir().At(name); file.IsFile() {
			content, _ := file.Bytes(pack.MaxSize)
			if files := openBerryZip(bytes.NewReader(content), int64(len(content)), p); files != nil {
				return files
			}
		}
	}
	return nil
}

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

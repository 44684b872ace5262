package stores

import (
	"bytes"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/npmrc"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Committed is what Yarn keeps among a project's own files: Berry's cache, and Yarn 1's offline mirror.
type Committed struct {
	roots []*tree.Node
	zips  []*listing
	// mirror is relative to each root, and empty if there is none.
	mirror func() string
}

// CommittedIn reads nothing yet. checkout may be nil.
func CommittedIn(root, checkout *tree.Node) *Committed {
	c := &Committed{roots: []*tree.Node{root, checkout}}
	for _, root := range c.roots {
		c.zips = append(c.zips, &listing{names: sync.OnceValue(func() (names []string) {
			entries, _ := root.At(berryCache).Entries()
			for _, entry := range entries {
				names = append(names, entry.Name)
			}
			slices.Sort(names)
			return names
		})})
	}
	c.mirror = sync.OnceValue(func() string {
		if file := root.At(".yarnrc"); file.IsFile() {
			if text, err := file.Text(manifest.MaxSize); err == nil {
				return npmrc.ClassicSettings(text)["yarn-offline-mirror"]
			}
		}
		return ""
	})
	return c
}

const berryCache = ".yarn/cache"

// Find gives a package's files, with its patch if it has one, or nil.
func (c *Committed) Find(p *graph.Package) pack.Files {
	for i, root := range c.roots {
		for _, name := range c.zips[i].berryZips(p) {
			if file := root.At(berryCache).At(name); file.IsFile() {
				content, _ := file.Bytes(pack.MaxSize)
				if files := openBerryZip(bytes.NewReader(content), int64(len(content)), p); files != nil {
					return files
				}
			}
		}
	}
	return nil
}

// Mirrored lists the tarballs in the offline mirror that may be a package's. The caller checks the hash.
func (c *Committed) Mirrored(p *graph.Package) (files []*tree.Node) {
	for _, root := range c.roots {
		if file := root.At(c.mirror()).At(strings.ReplaceAll(p.Name, "/", "-") + "-" + p.Version + ".tgz"); c.mirror() != "" && file.IsFile() {
			files = append(files, file)
		}
	}
	return files
}

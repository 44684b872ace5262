// Package contents finds the files of a package as it was published: among the project's own files,
// in mapview's cache, in the package managers' caches, or by a download.
package contents

import (
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/cache"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/npmrc"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/internal/stores"
	"github.com/mapview-app/mapview/model/tree"
)

// Download gets a registry's package into a cache. The hash is zero if the lockfile has none.
type Download func(p registry.Wanted, hash integrity.Hash, into cache.Cache, key cache.Key) (pack.Files, error)

// Finder serves one project. Its errors are all *tree.UnavailableError.
type Finder struct {
	root      *tree.Node
	manager   string
	committed *stores.Committed
	// named is what the project says of a package's registry, and yarn is the user's own settings for Yarn.
	named    func() func(name string) npmrc.Named
	yarn     func() npmrc.Config
	cache    cache.Cache
	stores   func() *stores.Stores
	download Download
	places   []place
}

// Project is the one whose packages are looked for.
type Project struct {
	Files         *tree.Index
	Root, Manager string
	// Checkout is the same folder on disk, for a project at a revision. What git ignores is only there.
	Checkout *tree.Node
}

// Machine is the package managers' caches, once they are looked for.
type Machine struct {
	once   sync.Once
	stores *stores.Stores
}

// New reads nothing yet. download is nil if none is allowed.
func New(p Project, machine *Machine, download Download) *Finder {
	root := p.Files.At(p.Root)
	f := &Finder{
		root: root, manager: p.Manager, committed: stores.CommittedIn(root, p.Checkout), cache: cache.Default(), download: download,
		stores: func() *stores.Stores {
			machine.once.Do(func() { machine.stores = stores.Find(p.Root) })
			return machine.stores
		},
		named: sync.OnceValue(func() func(string) npmrc.Named { return npmrc.Registries(p.Files, p.Root) }),
		yarn:  sync.OnceValue(func() npmrc.Config { return npmrc.Of("yarn") }),
	}
	f.places = []place{f.inProject, f.inMirror, f.inCache, f.inPnpm, f.inTarballs, f.inBerry, f.inDeno, f.inBun, f.inRegistry}
	return f
}

// InProject looks among the project's own files alone.
func InProject(root *tree.Node) *Finder {
	f := &Finder{root: root, committed: stores.CommittedIn(root, nil), stores: func() *stores.Stores { return &stores.Stores{} }}
	f.places = []place{f.inProject, func(w wanted) (pack.Files, error) {
		return nil, Unavailable(w.Package, "it is not among the project's own files")
	}}
	return f
}

// Unavailable makes the error for a package whose files no download would get.
func Unavailable(p *graph.Package, format string, args ...any) *tree.UnavailableError {
	return &tree.UnavailableError{Package: p.Label(), Reason: fmt.Sprintf(format, args...)}
}

// Patched finds a package that Yarn has stored with its patches applied, or returns nil.
func (f *Finder) Patched(p *graph.Package) *tree.Node {
	files := f.committed.Find(p)
	if files == nil {
		files = f.stores().Berry(p)
	}
	if files == nil {
		return nil
	}
	return files.Folder()
}

// Find gives the folder of a package that has no patch.
func (f *Finder) Find(p *graph.Package) (*tree.Node, error) {
	if !graph.IsName(p.Name) {
		return nil, Unavailable(p, "its name is not that of a package")
	}
	if files := f.committed.Find(p); files != nil {
		return files.Folder(), nil
	}
	w := wanted{Package: p, hash: hashOf(p)}
	switch {
	case !w.hash.IsZero():
		w.key = cache.ByHash(w.hash)
	case p.Integrity != "":
		return nil, Unavailable(p, "its integrity hash in the lockfile is not one that mapview can check")
	default:
		w.key = cache.ByName(p.Label(), p.Checksum+f.ownRegistry(p.Name))
	}
	return f.first(w, f.places)
}

// ownRegistry is part of the key of a package that no hash can check, and is empty for one from the default registry.
// An entry without it may hold the default registry's package of the same name, and so is never opened for this one.
func (f *Finder) ownRegistry(name string) string {
	if f.named == nil {
		return ""
	}
	address := f.named()(name).Address
	if key, own := f.yarn().RegistryOf(name); address == "" && key != "registry" && f.manager == "yarn" {
		address = own
	}
	if address == "" && !strings.HasPrefix(name, "@jsr/") {
		return ""
	}
	return "\n" + address
}

type wanted struct {
	*graph.Package
	hash integrity.Hash
	key  cache.Key
}

func hashOf(p *graph.Package) integrity.Hash {
	if _, fragment, ok := strings.Cut(p.Resolved, "#"); ok && p.Integrity == "" && p.Source != graph.Git {
		return integrity.FromHex("sha1", fragment) // Yarn classic's older lockfiles have no other.
	}
	return integrity.Parse(p.Integrity)
}

func (w wanted) isPublished() bool {
	return w.Source == graph.Registry && registry.CanHold(w.Name, w.Version)
}

// place gives nil, and no error, if it does not have the package.
type place func(wanted) (pack.Files, error)

// first takes the files from the first place that has them. Damage shows only when a file is read,
// and the places after it then stand in.
func (f *Finder) first(w wanted, places []place) (*tree.Node, error) {
	for i, look := range places {
		found, err := look(w)
		if err != nil {
			return nil, err
		}
		if found == nil {
			continue
		}
		next := sync.OnceValues(func() (*tree.Node, error) { return f.first(w, places[i+1:]) })
		files := make(pack.Files, len(found))
		for name, read := range found {
			files[name] = func(limit int64) ([]byte, error) {
				content, err := read(limit)
				if _, tooLarge := errors.AsType[*tree.TooLargeError](err); err == nil || tooLarge {
					return content, err
				}
				dir, err := next()
				if err != nil {
					return nil, err
				}
				if file := dir.At(name); file.IsFile() {
					return file.Bytes(limit)
				}
				return nil, Unavailable(w.Package, "its copy in a cache is damaged; clear mapview's cache and use --fetch")
			}
		}
		return files.Folder(), nil
	}
	return nil, Unavailable(w.Package, "its copy in mapview's cache was damaged or removed during this run")
}

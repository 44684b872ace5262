// Package contents finds the files of a package as it was published: among the project's own files,
// in mapview's cache, in the package managers' caches, or by a download.
package contents

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/cache"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/internal/stores"
	"github.com/mapview-app/mapview/model/tree"
)

// Download gets a registry's package into a cache. The hash is zero if the lockfile has none.
type Download func(p *graph.Package, hash integrity.Hash, into cache.Cache, key cache.Key) (pack.Files, error)

// Finder serves one project. Its errors are all *tree.UnavailableError.
type Finder struct {
	root      *tree.Node
	committed *stores.Committed
	cache     cache.Cache
	stores    func() *stores.Stores
	download  Download
}

// New reads nothing yet. download is nil if none is allowed.
func New(root *tree.Node, download Download) *Finder {
	return &Finder{root: root, committed: stores.CommittedIn(root), cache: cache.Default(), stores: sync.OnceValue(stores.Find), download: download}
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
	w := wanted{Package: p, hash: hashOf(p), key: cache.ByName(p.Label(), p.Checksum)}
	if !w.hash.IsZero() {
		w.key = cache.ByHash(w.hash)
	} else if p.Integrity != "" {
		return nil, Unavailable(p, "its integrity hash in the lockfile is not one that mapview can check")
	}
	return f.first(w, []place{f.inProject, f.inCache, f.inPnpm, f.inTarballs, f.inBerry, f.inDeno, f.inBun, f.inRegistry})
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

func (f *Finder) inProject(w wanted) (pack.Files, error) {
	file := f.localTarball(w.Package)
	switch {
	case file == nil:
		return nil, nil
	case file.IsDir():
		return readFolder(file)
	}
	tarball, err := file.Bytes(pack.MaxSize)
	if err != nil {
		return nil, Unavailable(w.Package, "%s", tree.ShortError(f.root.Path(), err))
	}
	if w.hash.IsZero() {
		w.hash = integrity.Of(tarball)
	}
	files, err := cache.Unpack(bytes.NewReader(tarball), w.hash)
	if err != nil {
		return nil, Unavailable(w.Package, "%v (%s)", err, tree.Short(f.root.Path(), file.Path()))
	}
	return files, nil
}

func isLocalTarball(p *graph.Package) bool {
	return p.Source == graph.Tarball && p.Resolved != "" && !lock.IsURL(p.Resolved)
}

// localTarball looks from the root, as most lockfiles mean it, and then from the workspaces that ask, as Yarn's does.
func (f *Finder) localTarball(p *graph.Package) *tree.Node {
	if !isLocalTarball(p) {
		return nil
	}
	name, _, _ := strings.Cut(strings.TrimPrefix(p.Resolved, "file:"), "#")
	name, _, _ = strings.Cut(name, "::")
	file := f.root.At(name)
	for _, edge := range p.Dependents {
		if file == nil && edge.From.IsLocal() {
			file = f.root.At(path.Join(edge.From.Place, name))
		}
	}
	return file
}

func (f *Finder) inCache(w wanted) (pack.Files, error) {
	if w.hash.IsZero() && !w.isPublished() {
		return nil, nil
	}
	return f.cache.Open(w.key), nil
}

func (f *Finder) inPnpm(w wanted) (pack.Files, error) {
	if w.hash.IsZero() || !w.isPublished() {
		return nil, nil
	}
	return f.stores().Pnpm(w.Package, w.hash), nil
}

// inTarballs copies what it finds into mapview's cache, because a tarball cannot be read in parts.
func (f *Finder) inTarballs(w wanted) (pack.Files, error) {
	if w.hash.IsZero() {
		return nil, nil
	}
	for _, name := range f.stores().Tarballs(w.Package, w.hash) {
		if _, err := os.Stat(name); err != nil {
			continue
		}
		files, err := f.cache.Add(w.key, func(keep func(io.Reader, integrity.Hash) error) error {
			tarball, err := os.Open(name)
			if err != nil {
				return err
			}
			defer tarball.Close()
			return keep(tarball, w.hash)
		})
		if errors.Is(err, pack.ErrTooLarge) || errors.Is(err, pack.ErrTooMany) {
			return nil, Unavailable(w.Package, "%v", err)
		} else if err == nil {
			return files, nil
		}
	}
	return nil, nil
}

func (f *Finder) inBerry(w wanted) (pack.Files, error) {
	if w.Checksum == "" && (!w.hash.IsZero() || f.root.At("yarn.lock") == nil) {
		return nil, nil
	}
	return f.stores().Berry(w.Package), nil
}

func (f *Finder) inDeno(w wanted) (pack.Files, error) {
	if w.hash.IsZero() || !w.isPublished() {
		return nil, nil
	}
	return readFolder(f.stores().Deno(w.Package, w.hash))
}

// inBun serves only Bun's own projects, which get these very files: there is no hash to check them against.
func (f *Finder) inBun(w wanted) (pack.Files, error) {
	if !w.isPublished() || f.root.At("bun.lock") == nil {
		return nil, nil
	}
	return readFolder(f.stores().Bun(w.Package))
}

// readFolder takes a folder that cannot be listed in full for a miss.
func readFolder(dir *tree.Node) (pack.Files, error) {
	if files, err := pack.FromFolder(dir); err == nil && len(files) > 0 {
		return files, nil
	}
	return nil, nil
}

func (f *Finder) inRegistry(w wanted) (pack.Files, error) {
	switch {
	case w.Source == graph.Git:
		return nil, Unavailable(w.Package, "it comes from a git repository, which mapview does not download; install it")
	case isLocalTarball(w.Package):
		return nil, Unavailable(w.Package, "its tarball %s is not among the project's files", w.Resolved)
	case w.Source != graph.Registry:
		return nil, Unavailable(w.Package, "it does not come from a registry, and mapview downloads from nowhere else; install it")
	case !w.isPublished():
		return nil, Unavailable(w.Package, "the lockfile gives it no version that a registry could have; install it")
	case f.download == nil:
		missing := Unavailable(w.Package, "it is not installed or cached; --fetch would download it")
		missing.Fetchable = true
		return nil, missing
	}
	files, err := f.download(w.Package, w.hash, f.cache, w.key)
	if err != nil {
		return nil, Unavailable(w.Package, "%v", err)
	}
	return files, nil
}

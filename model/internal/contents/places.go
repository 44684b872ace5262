package contents

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/cache"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/tree"
)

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

// inMirror looks in Yarn 1's offline mirror.
func (f *Finder) inMirror(w wanted) (pack.Files, error) {
	if w.hash.IsZero() || !w.isPublished() || f.manager != "yarn" {
		return nil, nil
	}
	for _, file := range f.committed.Mirrored(w.Package) {
		if tarball, err := file.Bytes(pack.MaxSize); err == nil {
			if files, err := cache.Unpack(bytes.NewReader(tarball), w.hash); err == nil {
				return files, nil
			}
		}
	}
	return nil, nil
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
	files, err := f.download(registry.Wanted{Name: w.Name, Version: w.Version, Manager: f.manager, Named: f.named()(w.Name)}, w.hash, f.cache, w.key)
	if err != nil {
		return nil, Unavailable(w.Package, "%v", err)
	}
	return files, nil
}

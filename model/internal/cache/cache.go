// Package cache is mapview's own store of packages: one zip archive for each, written whole or not at all.
package cache

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/store"
)

// The folder of each format's archives is prefix and a number, so that two versions of mapview can share a cache.
const (
	prefix = "packages-v"
	format = prefix + "1"
)

// Cache is the cache's folder. If it cannot be written, packages are kept in memory.
type Cache string

// InMemory is the cache that keeps nothing.
const InMemory Cache = ""

// Default is the cache that the environment names.
func Default() Cache {
	if dir := os.Getenv("MAPVIEW_CACHE"); dir != "" {
		return Cache(dir)
	}
	if dir, err := os.UserCacheDir(); err == nil {
		return Cache(filepath.Join(dir, "mapview"))
	}
	return InMemory
}

// Key names an entry.
type Key string

// ByHash is the key of the tarball that has a hash.
func ByHash(h integrity.Hash) Key { return Key(h.Algorithm + "-" + h.Hex()[:min(64, len(h.Hex()))]) }

// ByName is the key of a package whose lockfile has no hash of its tarball. It never equals one that ByHash gives.
func ByName(label, checksum string) Key {
	return Key("named-" + integrity.Of([]byte(label + "\n" + checksum)).Hex()[:64])
}

func (c Cache) file(key Key) string { return filepath.Join(string(c), format, string(key)+".zip") }

// Open gives an entry's files, or nil if there is none or its list of files is damaged.
func (c Cache) Open(key Key) pack.Files {
	info, err := os.Stat(c.file(key))
	if c == InMemory || err != nil {
		return nil
	}
	files, _ := pack.FromZip(pack.OnDisk(c.file(key)), info.Size(), "")
	return files
}

// Add unpacks a tarball, and keeps it under the key only if it has the hash.
func (c Cache) Add(key Key, tarball io.Reader, hash integrity.Hash) (pack.Files, error) {
	started := false
	repack := func(archive io.Writer) error {
		started = true
		return hash.Check(tarball, func(r io.Reader) error { return pack.Repack(archive, r) })
	}
	if c != InMemory && os.MkdirAll(filepath.Dir(c.file(key)), 0o700) == nil {
		err := store.WriteFile(c.file(key), repack)
		if err == nil || started {
			// Where a file that is being read cannot be replaced, the entry of the run that won is as good.
			if files := c.Open(key); files != nil && (err == nil || errors.Is(err, fs.ErrPermission)) {
				return files, nil
			} else if err == nil {
				err = zip.ErrFormat
			}
			return nil, err
		}
	}
	var archive bytes.Buffer
	if err := repack(&archive); err != nil {
		return nil, err
	}
	return pack.FromZip(bytes.NewReader(archive.Bytes()), int64(archive.Len()), "")
}

// Usage counts the packages of all formats, and the bytes that they and any killed run's leftovers take.
func (c Cache) Usage() (packages int, size int64, err error) {
	err = c.eachFormat(func(dir string) error {
		entries, err := os.ReadDir(dir)
		for _, entry := range entries {
			if info, err := entry.Info(); err == nil {
				size += info.Size()
			}
			if strings.HasSuffix(entry.Name(), ".zip") {
				packages++
			}
		}
		return err
	})
	return packages, size, err
}

// Clear removes the packages of all formats, and nothing else that the folder may hold.
func (c Cache) Clear() error { return c.eachFormat(os.RemoveAll) }

func (c Cache) eachFormat(visit func(dir string) error) error {
	entries, err := os.ReadDir(string(c))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for _, entry := range entries {
		if number, ok := strings.CutPrefix(entry.Name(), prefix); ok && number != "" && strings.Trim(number, "0123456789") == "" {
			err = errors.Join(err, visit(filepath.Join(string(c), entry.Name())))
		}
	}
	return err
}

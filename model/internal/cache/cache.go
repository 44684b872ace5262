// Package cache is mapview's own store of packages: one zip archive for each, written atomically.
package cache

import (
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

// inMemory is the cache that keeps nothing.
const inMemory Cache = ""

// Default is the cache that the environment names.
func Default() Cache {
	if dir := os.Getenv("MAPVIEW_CACHE"); dir != "" {
		return Cache(dir)
	}
	if dir, err := os.UserCacheDir(); err == nil {
		return Cache(filepath.Join(dir, "mapview"))
	}
	return inMemory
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
	if c == inMemory || err != nil || !info.Mode().IsRegular() {
		return nil
	}
	files, _ := pack.FromRepacked(pack.OnDisk(c.file(key)), info.Size())
	return files
}

// Source hands a tarball, and the hash that it must have, to keep. It may be asked twice.
type Source func(keep func(io.Reader, integrity.Hash) error) error

// Add unpacks a tarball, and keeps it under the key only if it has its hash.
func (c Cache) Add(key Key, source Source) (files pack.Files, err error) {
	if c != inMemory && os.MkdirAll(filepath.Dir(c.file(key)), 0o700) == nil {
		err = source(func(tarball io.Reader, hash integrity.Hash) (err error) {
			files, err = c.write(key, tarball, hash)
			return err
		})
		if !errors.Is(err, errUnwritable) {
			return files, err
		}
	}
	err = source(func(tarball io.Reader, hash integrity.Hash) (err error) {
		files, err = Unpack(tarball, hash)
		return err
	})
	return files, err
}

// Unpack keeps a tarball's files in memory, if it has the hash.
func Unpack(tarball io.Reader, hash integrity.Hash) (pack.Files, error) {
	var archive bytes.Buffer
	if err := repack(&archive, tarball, hash); err != nil {
		return nil, err
	}
	return pack.FromRepacked(bytes.NewReader(archive.Bytes()), int64(archive.Len()))
}

func repack(archive io.Writer, tarball io.Reader, hash integrity.Hash) error {
	return hash.Check(tarball, func(r io.Reader) error { return pack.Repack(archive, r) })
}

// errUnwritable says that the tarball has been read in vain, through no fault of its own.
var errUnwritable = errors.New("the cache cannot be written")

func (c Cache) write(key Key, tarball io.Reader, hash integrity.Hash) (pack.Files, error) {
	// A write would follow a link, and would keep a mode that forbids reading.
	if info, err := os.Lstat(c.file(key)); err == nil && (!info.Mode().IsRegular() || info.Mode()&0o400 == 0) && os.RemoveAll(c.file(key)) != nil {
		return Unpack(tarball, hash)
	}
	var disk watchedWriter
	var refusal error
	err := store.WriteFile(c.file(key), func(file io.Writer) error {
		disk.Writer = file
		refusal = repack(&disk, tarball, hash)
		return refusal
	})
	switch {
	case disk.Writer == nil:
		return Unpack(tarball, hash)
	case refusal != nil && !disk.failed:
		return nil, refusal
	}
	if files := c.Open(key); files != nil && err == nil {
		return files, nil
	}
	return nil, errUnwritable
}

// watchedWriter tells a full disk from a bad tarball.
type watchedWriter struct {
	io.Writer
	failed bool
}

func (w *watchedWriter) Write(content []byte) (int, error) {
	n, err := w.Writer.Write(content)
	w.failed = w.failed || err != nil
	return n, err
}

// Usage counts the packages of all formats, and the bytes that they and any killed run's leftovers take.
func (c Cache) Usage() (packages int, size int64, err error) {
	err = c.eachFormat(func(dir string) error {
		if info, err := os.Stat(dir); err != nil || !info.IsDir() {
			return nil // Clear removes it all the same.
		}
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

// Package userfile keeps one versioned TOML file in the user's configuration folder, which several runs may share.
package userfile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/model/tree"
)

// File holds a T.
type File[T any] struct {
	// Path is a path of this system.
	Path    string
	version int
}

// Open reads the file with a name, whose format is at most the given version. One that does not exist holds the zero T.
// A File comes beside the error of one that cannot be read, since it may yet be mended. It is nil if the system has no such folder.
func Open[T any](name string, version int) (*File[T], T, error) {
	var none T
	dir, err := os.UserConfigDir()
	if err != nil {
		return nil, none, err
	}
	f := &File[T]{Path: filepath.Join(dir, "mapview", name), version: version}
	contents, err := f.read()
	if err != nil {
		return f, none, err
	}
	return f, contents, nil
}

func (f *File[T]) read() (contents T, err error) {
	stored, err := os.ReadFile(f.Path)
	if errors.Is(err, fs.ErrNotExist) {
		return contents, nil
	}
	if err == nil {
		err = tomldoc.Decode(source.Decode(tree.FromOS("/", f.Path), stored), f.version, &contents)
	}
	return contents, err
}

// Update reads the file afresh before it changes it, so as to keep what another run has written since.
// What cannot be read is never overwritten.
func (f *File[T]) Update(change func(*T)) error {
	contents, err := f.read()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(f.Path), 0o700); err != nil {
		return err
	}
	change(&contents)
	return store.WriteFile(f.Path, func(w io.Writer) error { return toml.NewEncoder(w).Encode(contents) })
}

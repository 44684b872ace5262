package tree

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

// Disk is this machine's file system.
func Disk() Tree { return disk{} }

type disk struct{}

func (disk) List(dir string) ([]Entry, error) {
	if aboveVolumes(dir) {
		return nil, errors.ErrUnsupported
	}
	found, err := os.ReadDir(ToOS(dir))
	entries := make([]Entry, len(found))
	for i, entry := range found {
		entries[i] = Entry{Name: entry.Name(), Kind: kindOfMode(entry.Type(), dir, entry.Name())}
	}
	return entries, err
}

func kindOfMode(mode fs.FileMode, dir, name string) Kind {
	switch {
	case mode&fs.ModeSymlink != 0:
		return Link
	case mode&fs.ModeIrregular != 0:
		// Go reports a Windows junction, which npm and pnpm use for links, as irregular.
		if _, err := os.Readlink(ToOS(Join(dir, name))); err == nil {
			return Link
		}
	}
	if mode.IsDir() {
		return Dir
	}
	return File
}

// statError keeps only the errors that leave it open whether a path names anything.
func statError(err error) error {
	if errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EIO) {
		return err
	}
	return nil
}

var errNotRegular = errors.New("not a regular file")

func (disk) ReadLink(name string) (string, error) {
	target, err := os.Readlink(ToOS(name))
	if onWindows && filepath.IsAbs(target) {
		return FromOS("/", strings.TrimPrefix(target, `\\?\`)), err
	}
	return filepath.ToSlash(target), err
}

// RealPath follows the links of a path on disk. It is empty if the path leads nowhere.
func RealPath(name string) string {
	resolved, err := filepath.EvalSymlinks(ToOS(name))
	if err != nil {
		return ""
	}
	return FromOS("/", resolved)
}

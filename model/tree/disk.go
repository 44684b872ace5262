package tree

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"syscall"
)

// Disk is this machine's file system.
func Disk() Tree { return disk{} }

type disk struct{}

// IsOnDisk is true of a folder that is listed and read as the disk's are. A tree that lays something over another passes it on.
func (disk) IsOnDisk(string) bool { return true }

func isOnDisk(t Tree, dir string) bool {
	layer, ok := t.(interface{ IsOnDisk(dir string) bool })
	return ok && layer.IsOnDisk(dir)
}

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

// openFlags keeps a named pipe in a stranger's project from blocking the open.
const openFlags = os.O_RDONLY | syscall.O_NONBLOCK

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

func (disk) Stat(name string) (Kind, error) {
	if aboveVolumes(name) {
		return Dir, nil
	}
	// Windows would look for such a path on whichever drive is current.
	if onWindows && Volume(name) == "" {
		return Missing, nil
	}
	info, err := os.Lstat(ToOS(name))
	switch {
	case err == nil:
		return kindOfMode(info.Mode(), Parent(name), path.Base(name)), nil
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EIO):
		return Missing, err
	}
	return Missing, nil
}

var errIrregular = errors.New("not a regular file")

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

package tree

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
)

// Disk is this machine's file system.
func Disk() Tree { return disk{} }

type disk struct{}

const onWindows = runtime.GOOS == "windows"

// FromOS turns a path of this system, absolute or relative to the folder dir of a tree, into a tree's path.
// It takes backslashes for slashes wherever a drive letter shows that the path comes from Windows.
func FromOS(dir, name string) string {
	if onWindows || hasDrive(name) {
		name = strings.ReplaceAll(name, `\`, "/")
	}
	switch {
	case hasDrive(name):
		return path.Clean("/" + strings.ToUpper(name[:1]) + name[1:])
	case onWindows && strings.HasPrefix(name, "//"):
		return path.Clean(uncPrefix + name[2:])
	case path.IsAbs(name):
		if isClean(name[1:]) {
			return name
		}
		return path.Clean(name)
	}
	return Below(dir, name)
}

// uncPrefix stands for the two backslashes of a Windows network path, which a clean path cannot hold.
const uncPrefix = "/UNC/"

// ToOS turns a tree's path into one of this system.
func ToOS(name string) string {
	if !onWindows {
		return name
	}
	if share, ok := strings.CutPrefix(name, uncPrefix); ok {
		name = "//" + share
	} else if name != "" && hasDrive(name[1:]) {
		name = name[1:3] + "/" + strings.TrimPrefix(name[3:], "/")
	}
	return filepath.FromSlash(name)
}

func hasDrive(name string) bool {
	return len(name) >= 2 && name[1] == ':' && 'a' <= name[0]|0x20 && name[0]|0x20 <= 'z' &&
		(len(name) == 2 || name[2] == '/' || name[2] == '\\')
}

// aboveVolumes reports whether a path is one of the folders that exist only to hold Windows' drives and shares.
func aboveVolumes(name string) bool {
	return onWindows && (name == "/" || strings.HasPrefix(name+"/", uncPrefix) && strings.Count(name, "/") <= 2)
}

func (disk) List(dir string) ([]Entry, error) {
	if aboveVolumes(dir) {
		return nil, errors.ErrUnsupported
	}
	return readDir(dir)
}

func readDirPortably(dir string) ([]Entry, error) {
	folder, err := os.OpenFile(ToOS(dir), openFlags, 0)
	if err != nil {
		return nil, err
	}
	defer folder.Close()
	found, err := folder.ReadDir(-1)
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
	info, err := os.Lstat(ToOS(name))
	switch {
	case err == nil:
		return kindOfMode(info.Mode(), Parent(name), path.Base(name)), nil
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EIO):
		return Missing, err
	}
	return Missing, nil
}

func (disk) Read(name string, limit int64) ([]byte, error) {
	file, err := os.OpenFile(ToOS(name), openFlags, 0)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.Mode()&^fs.ModeIrregular&fs.ModeType != 0:
		return nil, errors.New("not a regular file")
	case info.Size() > limit:
		return nil, &TooLargeError{Limit: limit}
	}
	content := make([]byte, info.Size())
	_, err = io.ReadFull(file, content)
	return content, err
}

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

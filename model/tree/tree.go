// Package tree is the one read-only file tree through which mapview reads a project.
//
// A path in a tree is absolute and uses slashes on every system: C:\app is /C:/app, as in a file URL.
package tree

import (
	"errors"
	"fmt"
	"path"
	"strings"
)

// Kind is what a path names.
type Kind uint8

// The kinds of entry.
const (
	Missing Kind = iota
	File
	Dir
	Link
)

// Entry is one name in a folder.
type Entry struct {
	Name string
	Kind Kind
}

// Tree is a source of files: a disk, a git revision, a lesson, or what a lockfile would install.
// It never follows links; an Index does, and asks only about paths that lead through none.
// A Tree is safe for concurrent use.
type Tree interface {
	// List gives a folder's entries in any order.
	List(dir string) ([]Entry, error)
	// Stat gives Missing, and no error, for a path that names nothing.
	Stat(path string) (Kind, error)
	// Read fails with a *TooLargeError on a file of more than limit bytes.
	Read(file string, limit int64) ([]byte, error)
	ReadLink(link string) (string, error)
}

// UnavailableError says that a package's files are not available, so that nothing is known about them.
type UnavailableError struct {
	// Package is the package's name and version.
	Package string
	// Reason says why, and what would get the files.
	Reason string
	// Fetchable reports that allowing a download would help.
	Fetchable bool
	// Unplaced reports that it is not the files that are unknown, but which copy an install puts there. Package is then only a name.
	Unplaced bool
}

func (e *UnavailableError) Error() string {
	if e.Unplaced {
		return "the lockfile does not say what " + e.Package + " is here: " + e.Reason
	}
	return "the files of " + e.Package + " are not available: " + e.Reason
}

// TooLargeError refuses a file that is over its limit.
type TooLargeError struct{ Limit int64 }

func (e *TooLargeError) Error() string {
	return fmt.Sprintf("larger than %d MB, which is mapview's limit for this kind of file", e.Limit>>20)
}

// maxLinks is how many links one path may lead through, as on Linux.
const maxLinks = 40

// ErrLinkLoop is the error for a path that leads through more than maxLinks links.
var ErrLinkLoop = errors.New("a loop of links, or more than 40 in a row")

// Within reports whether name is dir or lies below it.
func Within(dir, name string) bool {
	return dir == "/" || strings.HasPrefix(name, dir) && (len(name) == len(dir) || name[len(dir)] == '/')
}

// Rel is the way from dir to name, which may start with "..".
func Rel(dir, name string) string {
	up := ""
	for ; !Within(dir, name) && dir != "."; dir = path.Dir(dir) {
		up += "../"
	}
	return path.Clean(up + strings.TrimPrefix(name[min(len(dir), len(name)):], "/"))
}

// Short is how to show a path to someone who stands in root: relative if it lies inside.
func Short(root, name string) string {
	if name == "" || root == "" || !Within(root, name) {
		return ToOS(name)
	}
	if short := strings.TrimPrefix(name[len(root):], "/"); short != "" {
		return short
	}
	return "."
}

// ShortError is an error's message with the paths in it relative to root.
func ShortError(root string, err error) string {
	message := " " + err.Error()
	if root != "" && root != "/" {
		message = strings.ReplaceAll(message, " "+root+"/", " ")
	}
	return withBareDrives(message)[1:]
}

// Join appends a name to a clean folder path without cleaning the result.
func Join(dir, name string) string {
	if dir == "/" {
		return dir + name
	}
	return dir + "/" + name
}

// Below is the path.Join of the system that holds a clean folder path. It is quick on the usual shapes of a relative path.
func Below(dir, relative string) string {
	if volume := Volume(dir); volume != "" {
		return onVolume(volume, dir[len(volume):]+"/"+relative)
	}
	at, rest := dir, strings.TrimPrefix(relative, "./")
	for ; strings.HasPrefix(rest, "../") && len(at) > 1 && !strings.HasSuffix(at, "/"); rest = rest[len("../"):] {
		at = Parent(at)
	}
	switch {
	case !strings.HasPrefix(dir, "/") || strings.HasSuffix(at, "/"):
	case rest == ".":
		return at
	case isClean(rest):
		return Join(at, rest)
	}
	return path.Join(dir, relative)
}

// isClean reports that no part of a relative path is empty, "." or "..".
func isClean(relative string) bool {
	for part := range strings.SplitSeq(relative, "/") {
		if part == "" || part == "." || part == ".." {
			return false
		}
	}
	return true
}

// Parent is the folder that holds a clean path. The root is its own parent, and so is the empty path.
func Parent(name string) string {
	return name[:max(strings.LastIndexByte(name, '/'), min(len(name), 1))]
}

// Upward yields dir and each folder above it, as far as the root or the volume. The empty path has none.
func Upward(dir string) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		for at, top := dir, Volume(dir); at != "" && yield(at) && len(at) > 1 && at != top; {
			at = Parent(at)
		}
	}
}

// InNodeModules reports whether a path lies below a folder of that name.
func InNodeModules(name string) bool { return strings.Contains(name, "/node_modules/") }

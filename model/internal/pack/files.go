// Package pack holds the files of one package, from a tarball or a zip archive, and reads each only when asked.
package pack

import (
	"io/fs"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/tree"
)

// File reads a file, or fails with a *tree.TooLargeError if it has more than limit bytes.
type File func(limit int64) ([]byte, error)

// Files are a package's files, by their path in it.
type Files map[string]File

// Sized is a File whose size is known before it is read.
func Sized(size int64, read func() ([]byte, error)) File {
	return func(limit int64) ([]byte, error) {
		if size > limit {
			return nil, &tree.TooLargeError{Limit: limit}
		}
		return read()
	}
}

// longestPath is Linux's limit, past which no package manager could unpack a file.
const longestPath = 4096

// Inside cleans the path of an entry, and reports whether it stays in its package on every system.
func Inside(name string) (string, bool) {
	if len(name) > longestPath || strings.HasPrefix(name, "/") || strings.HasPrefix(name, `\`) || strings.Contains(name, "\x00") {
		return "", false
	}
	var parts []string
	for part := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == '/' || r == '\\' }) {
		if part == ".." {
			return "", false
		}
		if part != "." {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, "/"), len(parts) > 0 && len(parts) <= jsondoc.MaxDepth
}

// FromFolder lists the files below a folder, bundled packages included. It follows no link to a folder.
func FromFolder(dir *tree.Node) (Files, error) {
	files := Files{}
	return files, files.addFolder(dir, "")
}

func (f Files) addFolder(dir *tree.Node, prefix string) error {
	entries, err := dir.Entries()
	for _, entry := range entries {
		if node := dir.At(entry.Name); node.IsFile() {
			f[prefix+entry.Name] = node.Bytes
		} else if entry.Kind == tree.Dir && err == nil {
			err = f.addFolder(node, prefix+entry.Name+"/")
		}
	}
	return err
}

// Folder shows the files as the root of a tree of their own, so that no path leads out of them.
func (f Files) Folder() *tree.Node {
	names := tree.NewMemory("/", nil)
	for name := range f {
		names.Add(name, tree.File, "")
	}
	return tree.NewIndex(&folder{Memory: names, files: f}).At("/")
}

type folder struct {
	*tree.Memory
	files Files
}

func (f *folder) Read(name string, limit int64) ([]byte, error) {
	if read := f.files[name[1:]]; read != nil {
		return read(limit)
	}
	return nil, fs.ErrNotExist
}

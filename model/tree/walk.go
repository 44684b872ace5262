package tree

import (
	"cmp"
	"errors"
	"strings"
)

// Files lists the files below a folder, relative to it and in order. It follows no link to a folder,
// and leaves out node_modules and whatever skip, if given, refuses. It returns what it could read beside any error.
func (n *Node) Files(skip func(name string, isDir bool) bool) ([]string, error) {
	var files []string
	var errs []error
	var visit func(dir *Node)
	visit = func(dir *Node) {
		listed, err := dir.list()
		errs = append(errs, dir.named(err))
		for _, child := range listed {
			name := strings.TrimPrefix(child.path[len(n.path):], "/")
			switch {
			case child.Name() == "node_modules", child.Name() == ".git", skip != nil && skip(name, child.IsDir()):
			case child.IsDir():
				visit(child)
			case child.IsFile() || dir.At(child.Name()).IsFile():
				files = append(files, name)
			}
		}
	}
	if n.IsDir() {
		visit(cmp.Or(n.original, n))
	}
	return files, errors.Join(errs...)
}

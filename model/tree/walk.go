package tree

import "errors"

// Files lists the files below a folder, relative to it and in order. It follows no link to a folder,
// and leaves out node_modules and whatever skip, if given, refuses. It returns what it could read beside any error.
func (n *Node) Files(skip func(name string, isDir bool) bool) ([]string, error) {
	var files []string
	var errs []error
	var visit func(dir *Node, prefix string)
	visit = func(dir *Node, prefix string) {
		entries, err := dir.Entries()
		errs = append(errs, err)
		for _, entry := range entries {
			name, isDir := prefix+entry.Name, entry.Kind == Dir
			switch {
			case entry.Name == "node_modules", entry.Name == ".git", skip != nil && skip(name, isDir):
			case isDir:
				visit(dir.At(entry.Name), name+"/")
			case entry.Kind == File || dir.At(entry.Name).IsFile():
				files = append(files, name)
			}
		}
	}
	visit(n, "")
	return files, errors.Join(errs...)
}

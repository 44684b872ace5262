package publish

import (
	"io/fs"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// layout is the tree of an Install. Its Memory has the user's manifest, the folders of the packages and the links between them.
type layout struct {
	*tree.Memory
	root   string
	mounts map[string]*mount
	// absent has the dependencies that the project has not installed.
	absent map[string]bool
}

// mount shows a package's files in a folder of the layout.
type mount struct {
	dir string
	// origin is the package's folder in the project, and nil for a tarball.
	files, origin *tree.Node
	// packed is set for a package that is not installed but packed, and manifest is then its package.json.
	packed   *Package
	manifest string
	// err says why nothing is known of the files.
	err error
}

func (l *layout) put(m *mount, above, name string) {
	m.dir = tree.Join(above, "node_modules/"+name)
	l.mounts[m.dir] = m
	l.Add(m.dir, tree.Dir, "")
}

func (l *layout) link(above, name string, to *mount) {
	if at := tree.Join(above, "node_modules/"+name); !l.has(above, name) {
		l.Add(at, tree.Link, tree.Rel(tree.Parent(at), to.dir))
	}
}

func (l *layout) has(above, name string) bool {
	kind, _ := l.Memory.Stat(tree.Join(above, "node_modules/"+name))
	return kind != tree.Missing
}

// holder is the innermost package around a path, with the path in it. It may be nil.
func (l *layout) holder(name string) (m *mount, inside string) {
	for dir := range tree.Upward(name) {
		if m := l.mounts[dir]; m != nil {
			return m, strings.TrimPrefix(name[len(dir):], "/")
		}
	}
	return nil, ""
}

// find gives nil for what no package has. The node_modules of an installed package is not its own.
func (l *layout) find(name string) (*tree.Node, error) {
	switch m, inside := l.holder(name); {
	case m == nil, tree.Within("node_modules", inside) && m.files == m.origin:
		return nil, nil
	case m.err != nil:
		return nil, m.err
	default:
		return m.files.Find(inside)
	}
}

func kindOf(n *tree.Node) tree.Kind {
	switch {
	case n.IsDir():
		return tree.Dir
	case n.IsFile():
		return tree.File
	}
	return tree.Missing
}

func (l *layout) Stat(name string) (tree.Kind, error) {
	if kind, _ := l.Memory.Stat(name); kind != tree.Missing {
		return kind, nil
	}
	found, err := l.find(name)
	return kindOf(found), err
}

func (l *layout) List(dir string) ([]tree.Entry, error) {
	entries, absent := l.Memory.List(dir)
	found, err := l.find(dir)
	if err != nil {
		return nil, err
	}
	if found == nil {
		return entries, absent
	}
	own, err := found.Entries()
	laidOut := entries
	for _, entry := range own {
		entry.Kind, _ = l.Stat(tree.Join(dir, entry.Name))
		if entry.Kind != tree.Missing && !slices.ContainsFunc(laidOut, func(other tree.Entry) bool { return other.Name == entry.Name }) {
			entries = append(entries, entry)
		}
	}
	return entries, err
}

func (l *layout) Read(file string, limit int64) ([]byte, error) {
	m, inside := l.holder(file)
	switch found, err := l.find(file); {
	case m == nil:
		return l.Memory.Read(file, limit)
	case err != nil:
		return nil, err
	case !found.IsFile():
		return nil, fs.ErrNotExist
	case m.packed != nil && inside == "package.json":
		return []byte(m.manifest), nil
	default:
		return found.Bytes(limit)
	}
}

// Withholds keeps back what the project would, although every file is in node_modules here.
func (l *layout) Withholds(file *source.File) string {
	m, inside := l.holder(file.Path)
	if m == nil || !m.origin.At(inside).IsFile() {
		return ""
	}
	original, err := m.origin.At(inside).Text(script.MaxSize)
	if err != nil {
		return "it cannot be read"
	}
	return original.WhyWithheld()
}

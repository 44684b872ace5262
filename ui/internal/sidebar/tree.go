package sidebar

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"
)

// fileTree is some paths by their folders, with those that the user has opened.
type fileTree struct {
	root   *entry
	isOpen map[string]bool
}

// entry is a file, or a folder. count is the files in it.
type entry struct {
	path     string
	children map[string]*entry
	count    int
}

// treeLine is a file or a folder, which takes in any folders that lead straight on from it.
type treeLine struct {
	*entry
	name  string
	depth int
}

// fewFiles are shown without a click.
const fewFiles = 25

func newFileTree(files []string) *fileTree {
	t := (&fileTree{isOpen: map[string]bool{}}).with(files)
	if t.root.count <= fewFiles {
		for _, file := range files {
			t.reveal(file)
		}
	}
	return t
}

// with is a tree of other files, in which the same folders are open.
func (t *fileTree) with(files []string) *fileTree {
	root := &entry{children: map[string]*entry{}}
	for _, file := range slices.Compact(slices.Sorted(slices.Values(files))) {
		at := root
		for name := range strings.SplitSeq(file, "/") {
			if at.count++; at.children == nil {
				at.children = map[string]*entry{}
			}
			if at.children[name] == nil {
				at.children[name] = &entry{path: strings.TrimPrefix(at.path+"/"+name, "/")}
			}
			at = at.children[name]
		}
	}
	return &fileTree{root: root, isOpen: t.isOpen}
}

func (t *fileTree) reveal(file string) {
	for dir := path.Dir(file); dir != path.Dir(dir); dir = path.Dir(dir) {
		t.isOpen[dir] = true
	}
}

func (t *fileTree) lines() []treeLine { return t.appendLines(nil, t.root, 0) }

func (t *fileTree) appendLines(lines []treeLine, folder *entry, depth int) []treeLine {
	foldersFirst := func(a, b string) int {
		return cmp.Or(min(folder.children[b].count, 1)-min(folder.children[a].count, 1), strings.Compare(a, b))
	}
	for _, name := range slices.SortedFunc(maps.Keys(folder.children), foldersFirst) {
		line := treeLine{folder.children[name], name, depth}
		for only := line.onlyFolder(); only != nil; only = line.onlyFolder() {
			line.entry, line.name = only, line.name+"/"+path.Base(only.path)
		}
		if lines = append(lines, line); t.shows(line) {
			lines = t.appendLines(lines, line.entry, depth+1)
		}
	}
	return lines
}

// shows reports whether a folder's files are listed. One that holds most of the files starts open.
func (t *fileTree) shows(line treeLine) bool {
	isOpen, isDecided := t.isOpen[line.path]
	return line.count > 0 && (isOpen || !isDecided && 2*line.count > t.root.count)
}

func (e *entry) onlyFolder() *entry {
	for _, child := range e.children {
		if len(e.children) == 1 && child.count > 0 {
			return child
		}
		break
	}
	return nil
}

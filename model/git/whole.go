package git

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// Whole is the working tree around a folder as git sees it. What a sparse checkout leaves out, and a submodule that is not
// checked out, is not deleted, so it comes from HEAD. It is the plain disk if there is nothing of the kind.
func Whole(dir string) tree.Tree {
	r, err := Open(dir)
	if err != nil {
		return tree.Disk()
	}
	sparse, _ := r.run("config", "--bool", "core.sparseCheckout")
	if kind, _ := tree.Disk().Stat(tree.Join(r.Root, ".gitmodules")); sparse != "true" && kind == tree.Missing {
		return tree.Disk()
	}
	listing, _ := r.run("ls-files", "-t", "--stage", "-z")
	head, err := At(r.Root, "HEAD")
	w := &whole{Tree: tree.Disk(), head: head, absent: map[string]bool{}, below: map[string][]string{}}
	for line := range strings.SplitSeq(listing, "\x00") {
		facts, name, _ := strings.Cut(line, "\t")
		name = tree.Join(r.Root, name)
		if strings.HasPrefix(facts, "S ") || strings.HasPrefix(facts, "H 160000") {
			w.add(name, r.Root)
		}
	}
	if err != nil || len(w.absent) == 0 {
		return tree.Disk()
	}
	return w
}

type whole struct {
	tree.Tree
	head *Tree
	// absent has each outermost path that is not on disk, and below has their names by folder.
	absent map[string]bool
	below  map[string][]string
}

// add takes a path that git does not expect on disk. An empty folder is as good as none.
func (w *whole) add(name, root string) {
	isAbsent := func(name string) bool {
		kind, _ := w.Tree.Stat(name)
		entries, _ := w.Tree.List(name)
		return kind == tree.Missing || kind == tree.Dir && len(entries) == 0
	}
	if w.isFromHead(name) || !isAbsent(name) {
		return
	}
	for tree.Parent(name) != root && isAbsent(tree.Parent(name)) {
		name = tree.Parent(name)
	}
	w.absent[name], w.below[tree.Parent(name)] = true, append(w.below[tree.Parent(name)], path.Base(name))
}

func (w *whole) isFromHead(name string) bool {
	for at := range tree.Upward(name) {
		if w.absent[at] {
			return true
		}
	}
	return false
}

func (w *whole) of(name string) tree.Tree {
	if w.isFromHead(name) {
		return w.head
	}
	return w.Tree
}

func (w *whole) Stat(name string) (tree.Kind, error) { return w.of(name).Stat(name) }

func (w *whole) Read(file string, limit int64) ([]byte, error) { return w.of(file).Read(file, limit) }

func (w *whole) ReadLink(link string) (string, error) { return w.of(link).ReadLink(link) }

func (w *whole) List(dir string) ([]tree.Entry, error) {
	entries, err := w.of(dir).List(dir)
	for _, name := range w.below[dir] {
		kind, _ := w.head.Stat(tree.Join(dir, name))
		if kind != tree.Missing && !slices.ContainsFunc(entries, func(e tree.Entry) bool { return e.Name == name }) {
			entries = append(entries, tree.Entry{Name: name, Kind: kind})
		}
	}
	return entries, err
}

package tree

import (
	"slices"
	"sync"
)

// Witness notes the files whose content is looked at, so that what was learnt can outlive an edit to any other file.
// It is safe for concurrent use.
type Witness struct {
	files *Index

	mu     sync.Mutex
	latest *Index
	read   map[string]bool
}

// NewWitness starts with an index of which it has read nothing.
func NewWitness(x *Index) *Witness {
	w := &Witness{files: x.mirrored(x.tree), latest: x, read: map[string]bool{}}
	w.files.mirror.witness = w
	return w
}

// Files is the index to read through. To ask for a fact of a file is to read it.
func (w *Witness) Files() *Index { return w.files }

// Follow goes on from one index to what Edited has made of it, and reports whether it could. It must be at the first,
// it must have read none of the edited files, and isAlike must be true of each. Whoever reads one from now on gets its new text.
func (w *Witness) Follow(before, edited *Index, isAlike func(was, is *Node) bool) bool {
	if edited.mirror == nil || edited.mirror.original != w.files.mirror.original {
		return false
	}
	var names []string
	for name, file := range edited.tree.(*overlay).files {
		if file != changeTo(before.tree, name) {
			names = append(names, name)
		}
	}
	differs := func(name string) bool { return !isAlike(before.At(name), edited.At(name)) }
	// isAlike may read more, so the witness looks again.
	return w.move(before, before, names) && !slices.ContainsFunc(names, differs) && w.move(before, edited, names)
}

func (w *Witness) move(from, to *Index, unread []string) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.latest != from || slices.ContainsFunc(unread, func(name string) bool { return w.read[name] }) {
		return false
	}
	w.latest = to
	return true
}

func (w *Witness) note(n *Node) *Node {
	w.mu.Lock()
	w.read[n.path] = true
	w.mu.Unlock()
	return n.Unwitnessed()
}

// Unwitnessed is the same file for a reader that no witness notes, and that therefore checks its own findings after an edit.
func (n *Node) Unwitnessed() *Node {
	if n == nil || n.original == nil || n.index.mirror.witness == nil {
		return n
	}
	w := n.index.mirror.witness
	w.mu.Lock()
	latest := w.latest
	w.mu.Unlock()
	if latest.mirror == nil {
		return n.original
	}
	found, _ := latest.reflect(n.original, nil)
	return found
}

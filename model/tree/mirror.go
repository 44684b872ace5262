package tree

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
)

// Edited is With for new texts of files that are there, and that no fact of another file or of a folder reads, such as sources.
// The two indexes then share every fact but those of the edited files.
func (x *Index) Edited(changes ...Change) *Index { return x.mirrored(x.overlaid(changes)) }

// mirror is the part of an index that has the names of another, and leaves the search for them to that.
type mirror struct {
	// original is never a mirror itself.
	original *Index
	// nodes has the mirror's node for each of the original's.
	nodes sync.Map
	// recent has those that were asked for lately, by the hash of the original, and is much quicker to ask.
	recent  [2048]atomic.Pointer[Node]
	witness *Witness
}

func (x *Index) mirrored(t Tree) *Index {
	mirrored := &Index{tree: t, mirror: &mirror{original: x}}
	if x.mirror != nil {
		mirrored.mirror.original = x.mirror.original
	}
	mirrored.mirror.original.firstMirror.CompareAndSwap(nil, mirrored.mirror)
	return mirrored.guardedLike(x)
}

// reflect gives a mirror's node for what its original has found.
func (x *Index) reflect(original *Node, err error) (*Node, error) {
	if original == nil {
		return nil, err
	}
	// Most indexes have one mirror, which then needs no table. A later one must not be kept alive by the original.
	if original.index.firstMirror.Load() == x.mirror {
		if original.reflection.Load() == nil {
			original.reflection.CompareAndSwap(nil, x.newReflection(original))
		}
		return original.reflection.Load(), err
	}
	slot := &x.mirror.recent[maphash.Comparable(seed, original)%uint64(len(x.mirror.recent))]
	if recent := slot.Load(); recent != nil && recent.original == original {
		return recent, err
	}
	known, isKnown := x.mirror.nodes.Load(original)
	if !isKnown {
		known, _ = x.mirror.nodes.LoadOrStore(original, x.newReflection(original))
	}
	slot.Store(known.(*Node))
	return known.(*Node), err
}

func (x *Index) newReflection(original *Node) *Node {
	n := &Node{index: x, original: original, path: original.path, nameAt: original.nameAt, kind: original.kind}
	n.isEdited = changeTo(x.tree, n.path) != changeTo(original.index.tree, n.path)
	if n.parent = n; original.parent != original {
		n.parent, _ = x.reflect(original.parent, nil)
	}
	return n
}

func changeTo(t Tree, file string) *changedFile {
	if o, ok := t.(*overlay); ok {
		return o.files[file]
	}
	return nil
}

// holder is the node that reads this one's content and keeps its facts.
func (n *Node) holder() *Node {
	switch {
	case n.original == nil:
		return n
	case n.index.mirror.witness != nil && n.kind == File:
		return n.index.mirror.witness.note(n).holder()
	case n.isEdited:
		return n
	}
	return n.original
}

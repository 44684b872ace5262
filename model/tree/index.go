package tree

import (
	"hash/maphash"
	"iter"
	"strings"
	"sync/atomic"

	"github.com/mapview-app/mapview/model/source"
)

// Index follows a tree's links and remembers what it has learnt, so that each fact is read once.
// It is safe for concurrent use, and never sees a later change to the tree.
type Index struct {
	tree Tree
	root *Node
	// folders has those that paths have lately named, by the hash of the path. It saves a search at every level.
	folders *[4096]atomic.Pointer[namedFolder]
	// home is the volume of the first path that was asked for, which is the one that the user named.
	home atomic.Pointer[string]
	// mirror is set where the index has no nodes of its own to search.
	mirror *mirror
	// firstMirror is the one whose nodes this index's own nodes point to.
	firstMirror atomic.Pointer[mirror]
	guard       atomic.Pointer[source.Guard]
}

// SetGuard gives a guard to each text that is read from now on, also through an index that is made of this one.
func (x *Index) SetGuard(guard source.Guard) { x.guard.Store(&guard) }

func (x *Index) guardedLike(other *Index) *Index {
	x.guard.Store(other.guard.Load())
	return x
}

// NewIndex starts an empty index of a tree.
func NewIndex(t Tree) *Index {
	x := &Index{tree: t, folders: new([4096]atomic.Pointer[namedFolder])}
	x.root = &Node{index: x, kind: Dir, path: "/", nameAt: 1, folder: &folder{onDisk: isOnDisk(t, "/")}}
	x.root.parent = x.root
	return x
}

// Tree is the tree that the index reads.
func (x *Index) Tree() Tree { return x.tree }

// Node is a file or folder at its real path. A nil *Node is a missing one.
type Node struct {
	index  *Index
	parent *Node
	path   string
	folder *folder
	facts  Facts
	// shared has the facts of the content, once one has been asked for.
	shared atomic.Pointer[Facts]
	target atomic.Pointer[linkTarget]
	// original is set for the node of a mirror, and isEdited where that has another text.
	original *Node
	// reflection is the node that the index's first mirror has for this one.
	reflection atomic.Pointer[Node]
	wasRead    atomic.Bool
	nameAt     int32
	kind       Kind
	isEdited   bool
}

type linkTarget struct {
	node  *Node
	links int
}

type namedFolder struct {
	path string
	linkTarget
}

var seed = maphash.MakeSeed()

// Find follows a path and its links to a file or folder. It gives nil for a path that leads nowhere,
// with an error if that is not known for sure or is due to a loop.
func (x *Index) Find(path string) (*Node, error) {
	if x.mirror != nil {
		return x.reflect(x.mirror.original.Find(path))
	}
	if x.home.Load() == nil {
		x.home.CompareAndSwap(nil, new(Volume(path)))
	}
	// No system has a longer path, and each of its parts would be a level of recursion.
	if len(path) > 4096 {
		return x.root.Find(path)
	}
	found, err := x.walk(path)
	return found.node, err
}

func (x *Index) walk(path string) (linkTarget, error) {
	slash := strings.LastIndexByte(path, '/')
	found, err := x.folderAt(path[:max(slash, 0)])
	if err == nil {
		found.node, err = found.node.walk(path[slash+1:], &found.links)
	}
	return found, err
}

func (x *Index) folderAt(path string) (linkTarget, error) {
	if path == "" {
		return linkTarget{node: x.root}, nil
	}
	slot := &x.folders[maphash.String(seed, path)%uint64(len(x.folders))]
	if known := slot.Load(); known != nil && known.path == path {
		return known.linkTarget, nil
	}
	found, err := x.walk(path)
	switch {
	case err != nil:
	case found.node != nil && found.node.path == path:
		slot.Store(&namedFolder{path: found.node.path, linkTarget: found})
	default:
		slot.Store(&namedFolder{path: strings.Clone(path), linkTarget: found})
	}
	return found, err
}

// At is Find for callers to whom an unreadable entry is as good as a missing one.
func (x *Index) At(path string) *Node {
	found, _ := x.Find(path)
	return found
}

// Upward yields dir and each folder above it, with what At gives for that path.
func (x *Index) Upward(dir string) iter.Seq2[string, *Node] {
	return func(yield func(string, *Node) bool) {
		var found *Node
		for at := range Upward(dir) {
			if found != nil && found.parent.path == at {
				found = found.parent
			} else {
				found = x.At(at)
			}
			if !yield(at, found) {
				return
			}
		}
	}
}

// Find follows a path from this folder.
func (n *Node) Find(path string) (*Node, error) {
	if n != nil && n.original != nil {
		return n.index.reflect(n.original.Find(path))
	}
	links := 0
	return n.walk(path, &links)
}

// Locate is Find with an error that names the path, also for a loop of links.
func (n *Node) Locate(path string) (*Node, error) {
	found, err := n.Find(path)
	if err != nil {
		return nil, nameError(Below(n.Path(), path), err)
	}
	return found, nil
}

// At is Find without the error.
func (n *Node) At(path string) *Node {
	found, _ := n.Find(path)
	return found
}

func (n *Node) walk(path string, links *int) (*Node, error) {
	for rest, more := path, true; more; {
		var name string
		name, rest, more = strings.Cut(rest, "/")
		if !n.IsDir() {
			return nil, nil
		}
		switch name {
		case "", ".":
		case "..":
			n = n.parent
		default:
			child, err := n.child(name)
			if child != nil && child.kind == Link {
				child, err = child.follow(links)
			}
			if err != nil {
				return nil, err
			}
			n = child
		}
	}
	return n, nil
}

func (n *Node) follow(links *int) (*Node, error) {
	if known := n.target.Load(); known != nil {
		*links += known.links
		if *links > maxLinks {
			return nil, ErrLinkLoop
		}
		return known.node, nil
	}
	before := *links
	*links++
	if *links > maxLinks {
		return nil, ErrLinkLoop
	}
	target, err := n.index.tree.ReadLink(n.Path())
	if err != nil {
		return nil, n.named(err)
	}
	start := n.parent
	if strings.HasPrefix(target, "/") {
		start = n.index.root
	}
	found, err := start.walk(target, links)
	if err == nil {
		n.target.Store(&linkTarget{node: found, links: *links - before})
	}
	return found, err
}

// IsDir reports whether the node is a folder.
func (n *Node) IsDir() bool { return n != nil && n.kind == Dir }

// IsFile reports whether the node is a file.
func (n *Node) IsFile() bool { return n != nil && n.kind == File }

// Name is the last part of the node's path.
func (n *Node) Name() string { return n.path[n.nameAt:] }

// Parent is the folder that holds the node. The root is its own parent.
func (n *Node) Parent() *Node { return n.parent }

// Path is the node's real path.
func (n *Node) Path() string { return n.path }

package tree

import (
	"strings"
	"sync"
	"sync/atomic"
)

// Index follows a tree's links and remembers what it has learnt, so that each fact is read once.
// It is safe for concurrent use, and never sees a later change to the tree.
type Index struct {
	tree Tree
	root *Node
	// listFirst trades many system calls for one listing. Other trees answer Stat at no cost,
	// while listing one of their folders may mean a download.
	listFirst bool
	// folders has a linkTarget for each folder that a path has named, which saves a search at every level.
	folders sync.Map
	// home is the volume of the first path that was asked for, which is the one that the user named.
	home atomic.Pointer[string]
}

// NewIndex starts an empty index of a tree.
func NewIndex(t Tree) *Index {
	_, onDisk := t.(disk)
	x := &Index{tree: t, listFirst: onDisk}
	x.root = &Node{index: x, kind: Dir, folder: &folder{path: "/"}}
	x.root.parent = x.root
	return x
}

// Tree is the tree that the index reads.
func (x *Index) Tree() Tree { return x.tree }

// Node is a file or folder at its real path. A nil *Node is a missing one.
type Node struct {
	index  *Index
	parent *Node
	name   string
	folder *folder
	facts  Facts
	target atomic.Pointer[linkTarget]
	kind   Kind
}

type linkTarget struct {
	node  *Node
	links int
}

// Find follows a path and its links to a file or folder. It gives nil for a path that leads nowhere,
// with an error if that is not known for sure or is due to a loop.
func (x *Index) Find(path string) (*Node, error) {
	if x.home.Load() == nil {
		x.home.CompareAndSwap(nil, new(Volume(path)))
	}
	slash := strings.LastIndexByte(path, '/')
	if !x.listFirst || slash <= 0 || path[0] != '/' {
		return x.root.Find(path)
	}
	dir, err := x.folderAt(path[:slash])
	if err != nil {
		return nil, err
	}
	return dir.node.walk(path[slash+1:], &dir.links)
}

// folderAt starts from a known folder just above, if there is one.
func (x *Index) folderAt(path string) (found linkTarget, err error) {
	const levels = 3
	found, rest := linkTarget{node: x.root}, path
	for above, level := path, 0; level < levels && above != "/"; above, level = Parent(above), level+1 {
		if known, ok := x.folders.Load(above); ok && level == 0 {
			return known.(linkTarget), nil
		} else if ok {
			found, rest = known.(linkTarget), path[len(above)+1:]
			break
		}
	}
	found.node, err = found.node.walk(rest, &found.links)
	if err == nil {
		x.folders.Store(strings.Clone(path), found)
	}
	return found, err
}

// At is Find for callers to whom an unreadable entry is as good as a missing one.
func (x *Index) At(path string) *Node {
	found, _ := x.Find(path)
	return found
}

// Find follows a path from this folder.
func (n *Node) Find(path string) (*Node, error) {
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
func (n *Node) Name() string { return n.name }

// Parent is the folder that holds the node. The root is its own parent.
func (n *Node) Parent() *Node { return n.parent }

// Path is the node's real path.
func (n *Node) Path() string {
	if n.folder != nil {
		return n.folder.path
	}
	return Join(n.parent.folder.path, n.name)
}

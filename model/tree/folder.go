package tree

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"
)

type folder struct {
	// onDisk has the folder listed once it is asked for many names. Other trees answer Stat at no cost,
	// while listing one of their folders may mean a download.
	onDisk bool

	listOnce sync.Once
	listed   []*Node
	byHash   nameHashes
	listErr  error
	isListed atomic.Bool
	// probed has the first names that were asked of a folder on disk, the missing ones too.
	probed [mostProbes]atomic.Pointer[Node]

	mu     sync.Mutex
	byName map[string]*Node
}

// mostProbes is how many calls of lstat cost about as much as a listing. Most folders of a dependency are asked for no more.
const mostProbes = 3

// unprobed fills the probes that a folder has left when it is listed.
var unprobed = new(Node)

func (n *Node) child(name string) (*Node, error) {
	child, err := n.lookUp(name)
	if child != nil && child.kind == Missing {
		child = nil
	}
	return child, err
}

// lookUp may give a node of the kind Missing, which stands for a name that was asked for in vain.
func (n *Node) lookUp(name string) (*Node, error) {
	if !n.folder.onDisk {
		return n.statChild(name)
	}
	// A listing has the nodes that were probed before it.
	if !n.folder.isListed.Load() {
		if known := n.probe(name); known != nil {
			return known, nil
		}
	}
	listed, err := n.list()
	hasOtherCase := false
	for at := range n.folder.byHash.candidates(name) {
		if listed[at].Name() == name {
			return listed[at], nil
		}
		hasOtherCase = hasOtherCase || compareFolded(listed[at].Name(), name) == 0
	}
	// Only the disk knows whether it takes another letter case or Unicode form for a listed name.
	if err == nil && !hasOtherCase && isASCII(name) {
		return nil, nil
	}
	if known := n.probe(name); known != nil {
		return known, nil
	}
	return n.statChild(name)
}

// probe asks the disk about one name. It gives nil where the listing has to answer.
func (n *Node) probe(name string) *Node {
	// Windows opens a file to describe it, and finds names that no listing has, such as "nul".
	if onWindows {
		return nil
	}
	for i := range n.folder.probed {
		slot := &n.folder.probed[i]
		if slot.Load() == nil {
			path := Join(n.path, name)
			kind, err := n.index.tree.Stat(path)
			if err != nil {
				return nil
			}
			slot.CompareAndSwap(nil, n.adopt(new(Node), path, kind))
		}
		if known := slot.Load(); known == unprobed {
			return nil
		} else if known.Name() == name {
			return known
		}
	}
	return nil
}

func (n *Node) statChild(name string) (*Node, error) {
	f := n.folder
	f.mu.Lock()
	known := f.byName[name]
	f.mu.Unlock()
	if known != nil {
		return known, nil
	}
	path := Join(n.path, name)
	if home := n.index.home.Load(); home != nil && isOtherHost(*home, path) {
		return nil, nameError(`\\`+name, errOtherHost)
	}
	kind, err := n.index.tree.Stat(path)
	if kind == Missing && err != nil {
		return nil, nameError(path, err)
	}
	return n.intern(path, kind), nil
}

func (n *Node) intern(path string, kind Kind) *Node {
	child, f := n.adopt(new(Node), path, kind), n.folder
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.byName == nil {
		f.byName = map[string]*Node{}
	}
	if f.byName[child.Name()] == nil {
		f.byName[child.Name()] = child
	}
	return f.byName[child.Name()]
}

func (n *Node) adopt(child *Node, path string, kind Kind) *Node {
	child.index, child.parent, child.path, child.kind = n.index, n, path, kind
	child.nameAt = int32(len(strings.TrimSuffix(n.path, "/")) + 1)
	if kind == Dir {
		child.folder = &folder{onDisk: isOnDisk(n.index.tree, path)}
	}
	return child
}

func (n *Node) list() ([]*Node, error) {
	f := n.folder
	f.listOnce.Do(func() {
		entries, err := n.index.tree.List(n.path)
		slices.SortFunc(entries, func(a, b Entry) int {
			return cmp.Or(compareFolded(a.Name, b.Name), strings.Compare(a.Name, b.Name))
		})
		f.listed, f.listErr = n.nodesOf(entries), err
		f.byHash = hashNames(f.listed)
		f.isListed.Store(true)
	})
	return f.listed, f.listErr
}

// nodesOf keeps the nodes that were made before the listing, since they hold facts.
func (n *Node) nodesOf(entries []Entry) []*Node {
	nodes := make([]*Node, 0, len(entries))
	var block []Node
	if n.folder.onDisk {
		block = make([]Node, len(entries))
		for i := range n.folder.probed {
			n.folder.probed[i].CompareAndSwap(nil, unprobed)
		}
	}
	for i, entry := range entries {
		var child *Node
		if block == nil {
			child = n.intern(Join(n.path, entry.Name), entry.Kind)
		} else if child = n.probe(entry.Name); child == nil {
			child = n.adopt(&block[i], Join(n.path, entry.Name), entry.Kind)
		}
		// A file that has come since it was asked for stays missing.
		if child.kind != Missing {
			nodes = append(nodes, child)
		}
	}
	return nodes
}

func compareFolded(a, b string) int {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			if order := int(lower(a[i])) - int(lower(b[i])); order != 0 {
				return order
			}
		}
	}
	return len(a) - len(b)
}

func lower(c byte) byte {
	if 'A' <= c && c <= 'Z' {
		return c + 'a' - 'A'
	}
	return c
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Entries lists a folder by name. What is no folder has none.
func (n *Node) Entries() ([]Entry, error) {
	if !n.IsDir() {
		return nil, nil
	}
	listed, err := cmp.Or(n.original, n).list()
	entries := make([]Entry, len(listed))
	for i, child := range listed {
		entries[i] = Entry{Name: child.Name(), Kind: child.kind}
	}
	return entries, n.named(err)
}

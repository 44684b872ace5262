package tree

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

type folder struct {
	path     string
	listOnce sync.Once
	listed   []*Node
	listErr  error

	mu     sync.Mutex
	byName map[string]*Node
}

func (n *Node) child(name string) (*Node, error) {
	if n.index.listFirst {
		listed, err := n.list()
		at, found := slices.BinarySearchFunc(listed, name, func(n *Node, name string) int { return compareFolded(n.name, name) })
		for i := at; found && i < len(listed) && strings.EqualFold(listed[i].name, name); i++ {
			if listed[i].name == name {
				return listed[i], nil
			}
		}
		// Only the disk knows whether it takes another letter case or Unicode form for a listed name.
		if err == nil && !found && isASCII(name) {
			return nil, nil
		}
	}
	return n.statChild(name)
}

func (n *Node) statChild(name string) (*Node, error) {
	f := n.folder
	f.mu.Lock()
	known := f.byName[name]
	f.mu.Unlock()
	if known != nil {
		return known, nil
	}
	path := Join(f.path, name)
	if home := n.index.home.Load(); home != nil && isOtherHost(*home, path) {
		return nil, nameError(`\\`+name, errOtherHost)
	}
	kind, err := n.index.tree.Stat(path)
	if kind == Missing {
		return nil, nameError(path, err)
	}
	return n.intern(Entry{Name: strings.Clone(name), Kind: kind}), nil
}

func (n *Node) intern(entry Entry) *Node {
	f := n.folder
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.byName == nil {
		f.byName = map[string]*Node{}
	}
	if f.byName[entry.Name] == nil {
		f.byName[entry.Name] = n.adopt(new(Node), entry)
	}
	return f.byName[entry.Name]
}

func (n *Node) adopt(child *Node, entry Entry) *Node {
	child.index, child.parent, child.name, child.kind = n.index, n, entry.Name, entry.Kind
	if entry.Kind == Dir {
		child.folder = &folder{path: Join(n.folder.path, entry.Name)}
	}
	return child
}

func (n *Node) list() ([]*Node, error) {
	f := n.folder
	f.listOnce.Do(func() {
		entries, err := n.index.tree.List(f.path)
		slices.SortFunc(entries, func(a, b Entry) int {
			return cmp.Or(compareFolded(a.Name, b.Name), strings.Compare(a.Name, b.Name))
		})
		f.listed, f.listErr = make([]*Node, len(entries)), err
		var block []Node
		if n.index.listFirst {
			block = make([]Node, len(entries))
		}
		for i, entry := range entries {
			if block != nil {
				f.listed[i] = n.adopt(&block[i], entry)
			} else {
				f.listed[i] = n.intern(entry)
			}
		}
	})
	return f.listed, f.listErr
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
	listed, err := n.list()
	entries := make([]Entry, len(listed))
	for i, child := range listed {
		entries[i] = Entry{Name: child.name, Kind: child.kind}
	}
	return entries, n.named(err)
}

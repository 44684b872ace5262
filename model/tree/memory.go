package tree

import (
	"io/fs"
	"path"
	"strings"
)

// Memory is a tree held in memory. Fill it first; it is read-only once an Index has it.
type Memory struct {
	// FoldCase makes names match in any letter case, as on the usual disks of macOS and Windows.
	FoldCase bool
	root     memoryEntry
}

type memoryEntry struct {
	kind     Kind
	content  string
	children map[string]*memoryEntry
}

// NewMemory makes a tree of the given files, below root. As in ls -l, the name "a -> b" makes a link.
// A name that ends in a slash makes an empty folder.
func NewMemory(root string, files map[string]string) *Memory {
	m := &Memory{root: memoryEntry{kind: Dir}}
	m.Add(root, Dir, "")
	for name, content := range files {
		if link, target, ok := strings.Cut(name, " -> "); ok {
			m.Add(path.Join(root, link), Link, target)
		} else if strings.HasSuffix(name, "/") {
			m.Add(path.Join(root, name), Dir, "")
		} else {
			m.Add(path.Join(root, name), File, content)
		}
	}
	return m
}

// Add puts an entry in the tree, with the folders that lead to it. A link's content is its target.
func (m *Memory) Add(name string, kind Kind, content string) {
	entry := &m.root
	for part := range segments(name) {
		if entry.children == nil {
			*entry = memoryEntry{kind: Dir, children: map[string]*memoryEntry{}}
		}
		if entry.children[part] == nil {
			entry.children[part] = &memoryEntry{}
		}
		entry = entry.children[part]
	}
	if entry.children == nil {
		entry.kind, entry.content = kind, content
	}
}

func segments(name string) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		for part := range strings.SplitSeq(name, "/") {
			if part != "" && !yield(part) {
				return
			}
		}
	}
}

func (m *Memory) find(name string) *memoryEntry {
	entry := &m.root
	for part := range segments(name) {
		child := entry.children[part]
		if child == nil && m.FoldCase {
			for other, candidate := range entry.children {
				if strings.EqualFold(other, part) {
					child = candidate
				}
			}
		}
		if child == nil {
			return &memoryEntry{}
		}
		entry = child
	}
	return entry
}

// List implements Tree.
func (m *Memory) List(dir string) ([]Entry, error) {
	entry := m.find(dir)
	if entry.kind != Dir {
		return nil, fs.ErrNotExist
	}
	entries := make([]Entry, 0, len(entry.children))
	for name, child := range entry.children {
		entries = append(entries, Entry{Name: name, Kind: child.kind})
	}
	return entries, nil
}

// Stat implements Tree.
func (m *Memory) Stat(name string) (Kind, error) { return m.find(name).kind, nil }

// Read implements Tree.
func (m *Memory) Read(file string, limit int64) ([]byte, error) {
	entry := m.find(file)
	switch {
	case entry.kind != File:
		return nil, fs.ErrNotExist
	case int64(len(entry.content)) > limit:
		return nil, &TooLargeError{Limit: limit}
	}
	return []byte(entry.content), nil
}

// ReadLink implements Tree.
func (m *Memory) ReadLink(link string) (string, error) {
	if entry := m.find(link); entry.kind == Link {
		return entry.content, nil
	}
	return "", fs.ErrNotExist
}

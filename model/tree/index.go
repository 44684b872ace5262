package tree

import (
	"cmp"
	"errors"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/source"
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
	facts  atomic.Pointer[factCell]
	target atomic.Pointer[linkTarget]
	kind   Kind
}

type folder struct {
	path     string
	listOnce sync.Once
	listed   []*Node
	listErr  error

	mu     sync.Mutex
	byName map[string]*Node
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
	if found.node, err = found.node.walk(rest, &found.links); err == nil {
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
		if *links += known.links; *links > maxLinks {
			return nil, ErrLinkLoop
		}
		return known.node, nil
	}
	before := *links
	if *links++; *links > maxLinks {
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

// Bytes reads a file of at most limit bytes. Contents are not kept: a Fact keeps what is learnt from them.
func (n *Node) Bytes(limit int64) ([]byte, error) {
	// A stranger's package.json may be a link to it, and a trace quotes the line of a manifest that does not parse.
	if strings.EqualFold(strings.TrimPrefix(n.Name(), "."), "npmrc") {
		return nil, n.named(errors.New("npm's configuration may hold a token"))
	}
	content, err := n.index.tree.Read(n.Path(), limit)
	return content, n.named(err)
}

// Text reads and decodes a file of at most limit bytes.
func (n *Node) Text(limit int64) (*source.File, error) {
	content, err := n.Bytes(limit)
	if err != nil {
		return nil, err
	}
	return source.Decode(n.Path(), content), nil
}

// Text reads the file that a path leads to, and says what is wrong if there is none.
func (x *Index) Text(path string, limit int64) (*source.File, error) {
	file, err := x.Find(path)
	switch {
	case err != nil:
		return nil, nameError(path, err)
	case file == nil:
		return nil, &source.Error{Path: path, Cause: "no such file"}
	case file.IsDir():
		return nil, &source.Error{Path: path, Cause: "a folder, where a file is needed"}
	}
	return file.Text(limit)
}

// OptionalText is Text for a file that need not exist, and gives nil if there is none.
func (x *Index) OptionalText(path string, limit int64) (*source.File, error) {
	if file, err := x.Find(path); err == nil && !file.IsFile() {
		return nil, nil
	}
	return x.Text(path, limit)
}

func (n *Node) named(err error) error {
	if err == nil {
		return nil
	}
	return nameError(n.Path(), err)
}

func nameError(path string, err error) error {
	_, unavailable := errors.AsType[*UnavailableError](err)
	if _, named := errors.AsType[*source.Error](err); err == nil || named || unavailable {
		return err
	}
	if wrapper, ok := errors.AsType[*fs.PathError](err); ok {
		err = wrapper.Err
	}
	return &source.Error{Path: path, Cause: "cannot be read: " + err.Error(), Unread: true}
}

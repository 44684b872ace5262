package git

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/mapview-app/mapview/model/tree"
)

// Tree is the files of one commit, at the place where the working tree has them.
type Tree struct {
	// Revision is the name by which the commit was asked for.
	Revision string

	root     string
	top      *entry
	hashSize int
	listed   atomic.Int64
}

type entry struct {
	id        string
	kind      tree.Kind
	submodule bool
	// path is set for a folder. objects has the entry's content, and is a submodule's own inside one.
	path    string
	objects *objects

	facts    tree.Facts
	once     sync.Once
	children map[string]*entry
	err      error
}

// At opens a revision of the repository that holds dir.
func At(dir, revision string) (*Tree, error) {
	repository, err := Open(dir)
	if err != nil {
		return nil, err
	}
	commit, err := repository.commit(revision)
	if err != nil {
		return nil, err
	}
	t := repository.treeOf(commit, revision)
	// A folder that cannot be listed would pass for one that holds no project.
	if _, err := t.List(dir); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s cannot be read at %s: %w", tree.ToOS(dir), revision, err)
	}
	return t, nil
}

func (r *Repository) treeOf(commit, revision string) *Tree {
	top := &entry{id: commit + "^{tree}", kind: tree.Dir, path: r.Root, objects: cmp.Or(r.objects, &objects{repository: r})}
	return &Tree{Revision: revision, root: r.Root, top: top, hashSize: len(commit) / 2}
}

const (
	maxTreeSize = 256 << 20
	maxLinkSize = 1 << 20
	// Folders that share their content let a commit of a few kilobytes hold billions of files.
	maxEntries = 2_000_000
)

var (
	errSubmodule = errors.New("it is in a submodule, which is not checked out or lacks that commit; run \"git submodule update --init\"")
	errTooMany   = errors.New("the revision has more than 2,000,000 files and folders, which is mapview's limit")
)

func (t *Tree) children(dir *entry) (map[string]*entry, error) {
	dir.once.Do(func() { dir.children, dir.err = t.readFolder(dir) })
	return dir.children, dir.err
}

func (t *Tree) readFolder(dir *entry) (map[string]*entry, error) {
	id, from := dir.id, dir.objects
	if dir.submodule {
		inner, err := Open(dir.path)
		if err != nil || inner.Root != dir.path {
			return nil, errSubmodule
		}
		id, from = id+"^{tree}", inner.objects
	}
	if t.listed.Load() > maxEntries {
		return nil, errTooMany
	}
	listing, err := from.read(id, maxTreeSize)
	if err != nil && dir.submodule {
		return nil, errSubmodule
	} else if err != nil {
		return nil, err
	}
	children, err := parseTree(listing, t.hashSize)
	for name, child := range children {
		child.objects = from
		if child.kind == tree.Dir {
			child.path = tree.Join(dir.path, name)
		}
		children[name] = from.shared(dir.path, name, child)
	}
	t.listed.Add(int64(len(children)))
	return children, err
}

// parseTree reads git's own form of a folder: for each entry, a mode, a space, a name, a zero byte and a raw hash.
func parseTree(listing []byte, hashSize int) (map[string]*entry, error) {
	children := map[string]*entry{}
	for len(listing) > 0 {
		header, rest, _ := bytes.Cut(listing, []byte{0})
		mode, name, ok := strings.Cut(string(header), " ")
		if !ok || len(rest) < hashSize {
			return nil, errors.New("git's listing of the folder is damaged")
		}
		child := &entry{id: hex.EncodeToString(rest[:hashSize]), kind: tree.File}
		switch mode {
		case "40000", "040000", "160000":
			child.kind, child.submodule = tree.Dir, mode == "160000"
		case "120000":
			child.kind = tree.Link
		}
		// git checks out no such name, and a walk through one would never end.
		if name != "." && name != ".." && name != "" && !strings.Contains(name, "/") {
			children[name] = child
		}
		listing = rest[hashSize:]
	}
	return children, nil
}

func (t *Tree) find(name string) (*entry, error) {
	if !tree.Within(t.root, name) {
		return &entry{}, nil
	}
	found := t.top
	for part := range strings.FieldsFuncSeq(name[len(t.root):], func(r rune) bool { return r == '/' }) {
		if found.kind != tree.Dir {
			return &entry{}, nil
		}
		children, err := t.children(found)
		found = children[part]
		if found == nil {
			return &entry{}, err
		}
	}
	return found, nil
}

// Stat implements tree.Tree.
func (t *Tree) Stat(name string) (tree.Kind, error) {
	if tree.Within(name, t.root) {
		return tree.Dir, nil
	}
	found, err := t.find(name)
	return found.kind, err
}

// List implements tree.Tree.
func (t *Tree) List(dir string) ([]tree.Entry, error) {
	if dir != t.root && tree.Within(dir, t.root) {
		next, _, _ := strings.Cut(tree.Rel(dir, t.root), "/")
		return []tree.Entry{{Name: next, Kind: tree.Dir}}, nil
	}
	found, err := t.ofKind(dir, tree.Dir)
	if err != nil {
		return nil, err
	}
	children, err := t.children(found)
	entries := make([]tree.Entry, 0, len(children))
	for name, child := range children {
		entries = append(entries, tree.Entry{Name: name, Kind: child.kind})
	}
	return entries, err
}

func (t *Tree) ofKind(name string, kind tree.Kind) (*entry, error) {
	found, err := t.find(name)
	if err == nil && found.kind != kind {
		err = fs.ErrNotExist
	}
	return found, err
}

// Read implements tree.Tree.
func (t *Tree) Read(file string, limit int64) ([]byte, error) {
	found, err := t.ofKind(file, tree.File)
	if err != nil {
		return nil, err
	}
	return found.objects.read(found.id, limit)
}

// ReadLink implements tree.Tree.
func (t *Tree) ReadLink(link string) (string, error) {
	found, err := t.ofKind(link, tree.Link)
	if err != nil {
		return "", err
	}
	target, err := found.objects.read(found.id, maxLinkSize)
	return string(target), err
}

// FactsOf implements tree.Revision.
func (t *Tree) FactsOf(file string) *tree.Facts {
	if found, err := t.ofKind(file, tree.File); err == nil {
		return &found.facts
	}
	return nil
}

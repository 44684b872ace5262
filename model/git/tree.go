package git

import (
	"bytes"
	"encoding/hex"
	"errors"
	"io/fs"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/tree"
)

// Tree is the files of one commit, at the place where the working tree has them.
type Tree struct {
	// Revision is the name by which the commit was asked for, and Commit is its hash.
	Revision, Commit string

	root    string
	top     *entry
	objects objects
}

type entry struct {
	id        string
	kind      tree.Kind
	submodule bool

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
	return repository.Tree(revision)
}

// Tree opens a revision.
func (r *Repository) Tree(revision string) (*Tree, error) {
	commit, err := r.Commit(revision)
	if err != nil {
		return nil, err
	}
	return &Tree{Revision: revision, Commit: commit, root: r.Root, top: &entry{id: commit + "^{tree}", kind: tree.Dir}, objects: objects{repository: r}}, nil
}

const (
	maxTreeSize = 256 << 20
	maxLinkSize = 1 << 20
)

func (t *Tree) children(dir *entry) (map[string]*entry, error) {
	dir.once.Do(func() {
		if dir.submodule {
			dir.err = errors.New("it is in a submodule, whose files are not part of this revision")
			return
		}
		var listing []byte
		if listing, dir.err = t.objects.read(dir.id, maxTreeSize); dir.err == nil {
			dir.children, dir.err = parseTree(listing, len(t.Commit)/2)
		}
	})
	return dir.children, dir.err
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
		if found = children[part]; found == nil {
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
	return t.objects.read(found.id, limit)
}

// ReadLink implements tree.Tree.
func (t *Tree) ReadLink(link string) (string, error) {
	found, err := t.ofKind(link, tree.Link)
	if err != nil {
		return "", err
	}
	target, err := t.objects.read(found.id, maxLinkSize)
	return string(target), err
}

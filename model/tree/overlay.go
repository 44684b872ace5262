package tree

import (
	"io/fs"
	"maps"
	"path"
	"slices"
	"sync"
)

// Change adds a file, replaces its text or removes it. The folders that lead to a new file come with it.
type Change struct {
	Path, Text string
	Removed    bool
}

// With is the index of this one's files after some changes, whose paths must be real. Nothing is written.
// The two share what has been listed, and the facts that follow from the content of a file that has not changed.
func (x *Index) With(changes ...Change) *Index { return NewIndex(x.overlaid(changes)).guardedLike(x) }

// overlay is a tree with changes. Its base is never an overlay, so that no generation keeps the one before it alive.
type overlay struct {
	base  *Index
	files map[string]*changedFile
	// folders has the names that the changes add to each folder, and as Missing those that they take away.
	folders func() map[string]map[string]Kind
}

type changedFile struct {
	Change
	facts Facts
}

func (x *Index) overlaid(changes []Change) *overlay {
	next := &overlay{base: x, files: map[string]*changedFile{}}
	if before, ok := x.tree.(*overlay); ok {
		next.base, next.files = before.base, maps.Clone(before.files)
	}
	for _, change := range changes {
		next.files[change.Path] = &changedFile{Change: change}
	}
	next.folders = sync.OnceValue(next.changedFolders)
	return next
}

func (o *overlay) changedFolders() map[string]map[string]Kind {
	folders := map[string]map[string]Kind{}
	set := func(name string, kind Kind) {
		if folders[Parent(name)] == nil {
			folders[Parent(name)] = map[string]Kind{}
		}
		folders[Parent(name)][path.Base(name)] = kind
	}
	for name, file := range o.files {
		if file.Removed {
			set(name, Missing)
		} else {
			set(name, File)
		}
	}
	for name, file := range o.files {
		for dir := Parent(name); !file.Removed && dir != "/"; dir = Parent(dir) {
			set(dir, Dir)
		}
	}
	return folders
}

func (o *overlay) List(dir string) ([]Entry, error) {
	folder, err := o.base.Find(dir)
	if err != nil {
		return nil, err
	}
	changed := o.folders()[dir]
	if !folder.IsDir() && changed == nil {
		return nil, fs.ErrNotExist
	}
	entries, err := folder.Entries()
	entries = slices.DeleteFunc(entries, func(entry Entry) bool {
		_, isChanged := changed[entry.Name]
		return isChanged
	})
	for name, kind := range changed {
		if kind != Missing {
			entries = append(entries, Entry{Name: name, Kind: kind})
		}
	}
	return entries, err
}

func (o *overlay) Stat(name string) (Kind, error) {
	if name == "/" {
		return Dir, nil
	}
	if kind, isChanged := o.folders()[Parent(name)][path.Base(name)]; isChanged {
		return kind, nil
	}
	found, err := o.base.Find(Parent(name))
	if !found.IsDir() {
		return Missing, err
	}
	if found, err = found.child(path.Base(name)); found == nil {
		return Missing, err
	}
	return found.kind, nil
}

func (o *overlay) Read(file string, limit int64) ([]byte, error) {
	switch changed := o.files[file]; {
	case changed == nil:
		if found := o.base.At(file); found != nil {
			found.wasRead.Store(true)
		}
		return o.base.tree.Read(file, limit)
	case changed.Removed:
		return nil, fs.ErrNotExist
	case int64(len(changed.Text)) > limit:
		return nil, &TooLargeError{Limit: limit}
	default:
		return []byte(changed.Text), nil
	}
}

func (o *overlay) ReadLink(link string) (string, error) { return o.base.tree.ReadLink(link) }

// FactsOf implements Revision.
func (o *overlay) FactsOf(file string) *Facts {
	if changed := o.files[file]; changed != nil {
		return &changed.facts
	}
	if found := o.base.At(file); found != nil {
		return found.contentFacts()
	}
	return nil
}

func (o *overlay) IsOnDisk(dir string) bool { return isOnDisk(o.base.tree, dir) }

// IsChanged reports that a file is not as the tree below has it.
func (o *overlay) IsChanged(file string) bool { return o.files[file] != nil }

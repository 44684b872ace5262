package tree

import (
	"maps"
	"os"
	"slices"
	"time"
)

// IsOutdated reports that the disk differs from what an index, made at some time, has learnt of a folder and all in it.
// What With has changed counts as learnt. An index of any other tree is never outdated.
func (x *Index) IsOutdated(dir string, made time.Time) bool {
	o := x.overlaid(nil)
	if o.base.tree != Disk() {
		return false
	}
	for name, file := range o.files {
		content, err := Disk().Read(name, int64(len(file.Text)))
		if kind, _ := Disk().Stat(name); (kind == Missing) != file.Removed || !file.Removed && (err != nil || string(content) != file.Text) {
			return true
		}
	}
	folder := o.base.At(dir)
	return folder.IsDir() && o.isOutdated(folder, made)
}

func (o *overlay) isOutdated(n *Node, made time.Time) bool {
	switch {
	case o.IsChanged(n.path):
		return false
	case n.kind == File:
		return n.wasRead.Load() && isModified(n.path, made)
	case n.kind != Dir:
		return false
	}
	known, isListed := n.knownChildren()
	// An editor that saves by renaming modifies the folder, and leaves its names as they were.
	if (isListed || len(known) > 0) && isModified(n.path, made) && o.hasOtherNames(n.path, known, isListed) {
		return true
	}
	return slices.ContainsFunc(known, func(child *Node) bool { return o.isOutdated(child, made) })
}

func (o *overlay) hasOtherNames(dir string, known []*Node, isListed bool) bool {
	var names []string
	for _, child := range known {
		names = append(names, child.path)
	}
	if isListed {
		entries, _ := Disk().List(dir) // A folder that has gone is missed in the one above.
		for _, entry := range entries {
			names = append(names, Join(dir, entry.Name))
		}
	}
	return slices.ContainsFunc(names, func(name string) bool {
		was, _ := o.Stat(name)
		is, _ := Disk().Stat(name)
		return was != is
	})
}

// knownChildren has the names that were asked for in vain too. It asks the tree nothing.
func (n *Node) knownChildren() (known []*Node, isListed bool) {
	f := n.folder
	if isListed = f.isListed.Load(); isListed {
		return f.listed, true
	}
	for i := range f.probed {
		if child := f.probed[i].Load(); child != nil && child != unprobed {
			known = append(known, child)
		}
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.AppendSeq(known, maps.Values(f.byName)), false
}

// isModified leaves out a date in the future, which would be newer than every index.
func isModified(name string, since time.Time) bool {
	info, err := os.Lstat(ToOS(name))
	return err != nil || info.ModTime().After(since) && info.ModTime().Before(time.Now())
}

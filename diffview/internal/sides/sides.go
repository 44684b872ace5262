// Package sides turns the two names of a comparison into file trees. It is the only part that knows git.
package sides

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/tree"
)

// Side is one of the two versions: a project's folder in some tree, a lockfile, or a map file.
type Side struct {
	// Label is what the report calls it.
	Label string
	model.Folder
	// Lockfile, if set, is read in place of the folder's own.
	Lockfile string
}

// WorkingTree is the label of the side that is the folder as it is.
const WorkingTree = "working tree"

// Named reads the two names that someone gave in a folder. Each is a path or a git revision, and is refused if it is both.
// An empty newName is the working tree, and an empty oldName the merge base with the default branch.
// Alone, oldName may be A..B or A...B, as in git.
func Named(here model.Folder, oldName, newName string) (before, after Side, err error) {
	fromMergeBase, find := oldName == "", side
	if left, right, isRange := strings.Cut(oldName, ".."); isRange && newName == "" && !strings.HasPrefix(right, "/") {
		right, threeDots := strings.CutPrefix(right, ".")
		left, right = cmp.Or(left, "HEAD"), cmp.Or(right, "HEAD")
		if !exists(here, oldName) || isRevision(here, left) && isRevision(here, right) && oldName != ".." {
			oldName, newName, fromMergeBase, find = left, right, threeDots, revisionSide
		}
	}
	after = (Side{Label: WorkingTree, Folder: here})
	if newName != "" {
		after, err = find(here, newName)
		if err != nil {
			return before, after, err
		}
	}
	if fromMergeBase {
		before, err = mergeBase(here, oldName, after)
	} else {
		before, err = find(here, oldName)
	}
	if _, isCommit := before.Tree.(*git.Tree); isCommit && newName == "" {
		after.Tree = git.Whole(here.Path)
	}
	return before, after, err
}

func exists(here model.Folder, name string) bool {
	return tree.NewIndex(here.Tree).At(tree.FromOS(here.Path, name)) != nil
}

func isRevision(here model.Folder, name string) bool {
	if here.Tree != tree.Disk() || strings.HasPrefix(name, ".") || filepath.IsAbs(name) {
		return false
	}
	_, err := git.At(here.Path, name)
	return err == nil
}

func side(here model.Folder, name string) (Side, error) {
	switch {
	case !exists(here, name) && here.Tree != tree.Disk():
		return Side{}, fmt.Errorf("%s: no such file or folder", name)
	case !exists(here, name):
		s, err := revisionSide(here, name)
		if err != nil {
			err = fmt.Errorf("%s: no such file or folder, and %w", name, err)
		}
		return s, err
	case isRevision(here, name):
		// If the path won, a change could hide by adding a folder with the name of the branch that it is compared with.
		return Side{}, fmt.Errorf("%s is both a path and a revision; write ./%[1]s for the path, or %[1]s~0 for the revision", name)
	}
	return pathSide(here, name), nil
}

func revisionSide(here model.Folder, name string) (Side, error) {
	if here.Tree != tree.Disk() {
		return Side{}, fmt.Errorf("%s: this project has no revisions", name)
	}
	revision, err := git.At(here.Path, name)
	if err != nil {
		return Side{}, err
	}
	s := Side{Label: name, Folder: model.Folder{Tree: revision, Path: here.Path}}
	// The folder that someone stands in may be newer than the revision, where the project around it is not.
	if !exists(s.Folder, ".") {
		if project, err := model.Open(here.Tree, here.Path); err == nil {
			s.Path = project.Root
		}
	}
	return s, nil
}

// pathSide takes a lockfile that lies in no project, such as a saved copy, for one of the project that is here.
func pathSide(here model.Folder, name string) Side {
	s := Side{Label: name, Folder: model.Folder{Tree: here.Tree, Path: tree.FromOS(here.Path, name)}}
	files := tree.NewIndex(here.Tree)
	if file := files.At(s.Path); file.IsFile() && !model.IsPackage(file.Parent()) && model.IsLockfile(file) && model.IsPackage(files.At(here.Path)) {
		s.Folder, s.Lockfile = here, s.Path
	}
	return s
}

func mergeBase(here model.Folder, branch string, after Side) (Side, error) {
	repository, err := git.Open(here.Path)
	if err != nil {
		return Side{}, fmt.Errorf("%w, so name the two sides to compare", err)
	}
	if branch == "" {
		branch, err = repository.DefaultBranch()
		if err != nil {
			return Side{}, err
		}
	}
	head := "HEAD"
	if revision, ok := after.Tree.(*git.Tree); ok {
		head = revision.Revision
	}
	base, err := repository.MergeBase(branch, head)
	if err != nil {
		return Side{}, err
	}
	s, err := revisionSide(here, base)
	s.Label = "merge base with " + branch
	return s, err
}

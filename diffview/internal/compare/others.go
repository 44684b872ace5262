package compare

import (
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/tree"
)

// A repository may hold several projects. Those at or below the compared one are examined too, and the others are listed.

// folders are the two folders that are compared. Paths in them are relative.
type folders struct {
	files [2]*tree.Index
	dirs  [2]string
}

func (f folders) at(side int, name string) string { return path.Join(f.dirs[side], name) }

// changedLockfiles lists those that differ, from the top of the repository if both sides are versions of one folder.
func (f folders) changedLockfiles() (names []string) {
	top := "."
	if repository, err := git.Open(f.dirs[newSide]); err == nil && f.dirs[oldSide] == f.dirs[newSide] {
		top = tree.Rel(f.dirs[newSide], repository.Root)
	}
	for side, files := range f.files {
		// A folder that cannot be listed is reported with the sources.
		found, _ := model.LockfilesIn(files.At(f.at(side, top)))
		for _, name := range found {
			names = append(names, tree.Rel(f.dirs[side], f.at(side, path.Join(top, name))))
		}
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool {
		// One side may lie inside the other.
		if f.dirs[oldSide] != f.dirs[newSide] && (f.holds(oldSide, f.at(newSide, name)) || f.holds(newSide, f.at(oldSide, name))) {
			return true
		}
		return f.text(oldSide, name) == f.text(newSide, name)
	})
}

func (f folders) holds(side int, file string) bool {
	return tree.Within(f.dirs[side], file) && tree.Within(f.dirs[1-side], f.dirs[side])
}

func (f folders) text(side int, name string) string {
	const largest = 1 << 30
	text, err := f.files[side].Text(f.at(side, name), largest)
	if err != nil {
		return ""
	}
	return strings.ReplaceAll(text.Text, "\r\n", "\n")
}

func (f folders) sidesAt(dir string, before, after sides.Side) (sides.Side, sides.Side) {
	before.Path, after.Path = f.at(oldSide, dir), f.at(newSide, dir)
	return before, after
}

func (f folders) hasProject(dir string) bool {
	return !slices.ContainsFunc([]int{oldSide, newSide}, func(side int) bool { return !model.IsPackage(f.files[side].At(f.at(side, dir))) })
}

// Compare reads both sides as their lockfiles describe them, and finds what differs.
// Either side's installed packages lend their files to the other.
func Compare(ctx context.Context, before, after sides.Side, options Options) (*changes.Report, error) {
	f := folders{[2]*tree.Index{tree.NewIndex(before.Tree), tree.NewIndex(after.Tree)}, [2]string{before.Path, after.Path}}
	r, err := compareProject(ctx, before, after, options)
	if before.Lockfile+after.Lockfile != "" || !f.files[oldSide].At(before.Path).IsDir() || !f.files[newSide].At(after.Path).IsDir() {
		return r, err
	}
	if err == nil {
		f.dirs = [2]string{r.Old.Project.Root, r.New.Project.Root}
	} else if !errors.Is(err, model.ErrNoProject) {
		return nil, err
	}
	changed := f.changedLockfiles()
	if err != nil {
		// The folder is no project itself, so the first one in it leads.
		all, _ := model.LockfilesIn(f.files[newSide].At(after.Path))
		all = slices.DeleteFunc(slices.Concat(changed, all), func(name string) bool { return strings.HasPrefix(name, "../") || !f.hasProject(path.Dir(name)) })
		if len(all) == 0 {
			return nil, err
		}
		was, is := f.sidesAt(path.Dir(all[0]), before, after)
		r, err = compareProject(ctx, was, is, options)
		if err != nil {
			return nil, fmt.Errorf("in %s: %w", path.Dir(all[0]), err)
		}
		r.In = path.Dir(all[0])
	}
	r.IsRewritten = len(changed) > 0
	examined := map[string]*changes.Report{tree.Rel(f.dirs[newSide], r.New.Project.Root): r}
	for _, name := range changed {
		if reason := f.examine(ctx, r, name, examined, before, after, options); reason != "" {
			r.Unexamined = append(r.Unexamined, changes.Unexamined{Package: tree.Rel(r.New.Project.Root, f.at(newSide, name)), IsFile: true, Reason: reason})
		}
	}
	return r, ctx.Err()
}

// examine adds a lockfile's project to a report, or else says why not.
func (f folders) examine(ctx context.Context, r *changes.Report, name string, examined map[string]*changes.Report, before, after sides.Side, options Options) (reason string) {
	dir := path.Dir(name)
	other, isTried := examined[dir]
	switch {
	case isTried && other == nil:
		return "its project cannot be read"
	case isTried:
	case strings.HasPrefix(name, "../"):
		return "it is another project's, outside this one; compare from a folder that holds both, with -C"
	case f.text(newSide, name) == "" && !f.hasProject(dir):
		r.Notes = append(r.Notes, "The project in "+dir+" is removed")
		return ""
	case !f.hasProject(dir):
		return "its folder is not a project on both sides, so there is nothing to compare it with"
	default:
		was, is := f.sidesAt(dir, before, after)
		var err error
		other, err = compareProject(ctx, was, is, options)
		examined[dir] = other
		if err != nil {
			return tree.ShortError(f.dirs[newSide], err)
		}
		r.Add(other, tree.Rel(r.New.Project.Root, other.New.Project.Root))
	}
	if other.Old.Project.Lockfile != f.at(oldSide, name) && other.New.Project.Lockfile != f.at(newSide, name) && f.text(newSide, name) != "" {
		return "another lockfile beside it is the one that is read"
	}
	return ""
}

package model

import (
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/patch"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// With is the project after some changes, whose paths are absolute or relative to the root. Nothing is written.
// It shares the records of all other files, and the package graph unless that may depend on a changed file.
func (p *Project) With(changes ...tree.Change) (*Project, error) {
	changes, err := p.withRealPaths(changes)
	if err != nil {
		return nil, err
	}
	next, err := p.changed(changes)
	if err == nil && slices.ContainsFunc(changes, func(c tree.Change) bool { return changesSecrets(c, p, next) }) {
		return next.opening.anew().open()
	}
	return next, err
}

// Patched is the project after a unified diff. Its paths start at the top of the repository, as git writes them, or else at the root.
func (p *Project) Patched(diff string) (*Project, error) {
	changes, err := patch.Changes(p.Files.At(p.Root), diff)
	if repository, gitErr := git.Open(p.Root); gitErr == nil && repository.Root != p.Root {
		fromTop, topErr := patch.Changes(p.Files.At(repository.Root), diff)
		isInProject := func(c tree.Change) bool { return tree.Within(p.Root, c.Path) }
		if topErr == nil && (err != nil || slices.ContainsFunc(fromTop, isInProject)) {
			changes, err = fromTop, nil
		}
	}
	if err != nil {
		return nil, err
	}
	return p.With(changes...)
}

// anew shares no text with the earlier openings, since a text keeps the guard under which it was read.
func (o opening) anew() opening {
	o.files = tree.NewIndex(o.tree).With(slices.Collect(maps.Values(o.changes))...)
	o.guard, o.isNested = nil, false
	return o
}

func (o opening) with(changes []tree.Change) opening {
	o.files, o.changes = o.files.With(changes...), maps.Clone(o.changes)
	if o.changes == nil {
		o.changes = map[string]tree.Change{}
	}
	for _, change := range changes {
		o.changes[change.Path] = change
	}
	return o
}

func (p *Project) changed(changes []tree.Change) (*Project, error) {
	next := *p
	next.opening = p.opening.with(changes)
	switch {
	case slices.ContainsFunc(changes, p.mayChangePackages):
		return next.opening.open()
	case !slices.ContainsFunc(changes, p.isMoreThanEdit):
		next.Files = p.Files.Edited(changes...)
	default:
		next.Files, next.listing = p.Files.With(changes...), sync.OnceValue(next.listSources)
	}
	if !p.Locked {
		next.opening.files = next.Files
	}
	return &next, nil
}

// withRealPaths lets a new text go through a link, while a removal takes the link itself.
func (p *Project) withRealPaths(changes []tree.Change) ([]tree.Change, error) {
	changes = slices.Clone(changes)
	for i, change := range changes {
		name := tree.FromOS(p.Root, change.Path)
		if p.Files.At(name).IsDir() {
			return nil, &source.Error{Path: name, Cause: "a folder, where a file is needed"}
		}
		for at, found := range p.Files.Upward(name) {
			if found == nil || at == name && change.Removed {
				continue
			}
			if at != name && !found.IsDir() {
				return nil, &source.Error{Path: at, Cause: "a file, where a folder is needed"}
			}
			name = path.Join(found.Path(), name[len(at):])
			break
		}
		changes[i].Path = name
	}
	return changes, nil
}

// mayChangePackages is false only for what no package manager reads: the project's own sources, and TypeScript's configurations.
func (p *Project) mayChangePackages(change tree.Change) bool {
	name := path.Base(change.Path)
	isTSConfig := path.Ext(name) == ".json" && (strings.HasPrefix(name, "tsconfig") || strings.HasPrefix(name, "jsconfig"))
	isCode := script.IsSource(name) || script.IsTypeScript(name) || script.IsStyleSheet(name)
	return !isCode && !isTSConfig || strings.HasPrefix(name, ".pnp.") || tree.InNodeModules(change.Path) || p.isCopied(change.Path)
}

// isCopied is true of a file in a folder of which the locked install has a copy.
func (p *Project) isCopied(file string) bool {
	if !p.Locked {
		return false
	}
	read, err := p.lockfile()
	return err == nil && slices.ContainsFunc(read.graph.Packages, func(pkg *graph.Package) bool {
		folder := lock.CopiedFrom(pkg)
		return folder != "" && tree.Within(path.Join(p.Root, folder), file)
	})
}

// isMoreThanEdit is false for a new text of a source file that is there.
func (p *Project) isMoreThanEdit(change tree.Change) bool {
	isCode := script.IsSource(change.Path) || script.IsStyleSheet(change.Path)
	return change.Removed || !isCode || !p.Files.At(change.Path).IsFile()
}

func (p *Project) isChanged(file string) bool {
	changed, ok := p.opening.files.Tree().(interface{ IsChanged(file string) bool })
	return ok && changed.IsChanged(file)
}

// IsOutdated reports that the disk differs from what has been read of a project, which was opened at some time, and from
// what With has been told since. It asks the disk about every file that was read.
func (p *Project) IsOutdated(opened time.Time) bool {
	return p.opening.files.IsOutdated(p.Root, opened)
}

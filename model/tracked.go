package model

import (
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/gitcmd"
	"github.com/mapview-app/mapview/model/tree"
)

// trackedFiles are those in git's index.
type trackedFiles struct {
	top string
	// names are sorted, and relative to the top.
	names []string
}

// listTracked is nil where git cannot say: outside a repository, and at a revision, which has only tracked files.
func (p *Project) listTracked() *trackedFiles {
	top, found := gitcmd.Top(tree.ToOS(p.Root))
	if !found || p.Revision != "" || p.Files.At(tree.FromOS("/", top)).At(".git") == nil {
		return nil
	}
	listing, err := gitcmd.In(context.Background(), top, "ls-files", "--recurse-submodules", "-z").Output()
	if err != nil {
		return nil
	}
	names := strings.Split(string(listing), "\x00")
	slices.Sort(names)
	return &trackedFiles{top: tree.FromOS("/", top), names: names}
}

func (t *trackedFiles) has(file string) bool {
	_, isListed := slices.BinarySearch(t.names, tree.Rel(t.top, file))
	return isListed
}

func (t *trackedFiles) hasAnyIn(dir string) bool {
	prefix := tree.Rel(t.top, dir) + "/"
	at, _ := slices.BinarySearch(t.names, prefix)
	return at < len(t.names) && strings.HasPrefix(t.names[at], prefix)
}

// tracks reports whether git tracks a file, or any file in a folder. No .gitignore holds for those.
// It starts git, so it is only asked of what a pattern matches.
func (p *Project) tracks(entry *tree.Node) bool {
	if entry == nil || tree.InNodeModules(entry.Path()+"/") {
		return false
	}
	if p.Revision != "" {
		return true
	}
	switch tracked := p.guard.tracked(); {
	case tracked == nil:
		return false
	case entry.IsDir():
		return tracked.hasAnyIn(entry.Path())
	default:
		return tracked.has(entry.Path())
	}
}

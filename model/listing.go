package model

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/ignore"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// listing has the project's own files at and below a folder, relative to the root.
type listing struct {
	names, sheets []string
	// nested are the folders with a lockfile of their own.
	nested []string
	err    error
}

func (p *Project) listSources() listing {
	root := p.Files.At(p.Root)
	all := lister{project: p, root: root, lockfiles: LockfileNames()}
	switch {
	case isProject(root), p.ImportMap != "":
		return all.list(root, false)
	case !p.Exists && p.Files.At(p.Repository()).At(".git") != nil:
		// Any other folder may be as large as a home folder.
		return listing{nested: all.list(root, false).nested}
	}
	return listing{}
}

// isProject is true of a package, and of a folder that Deno has locked, since that needs no manifest.
func isProject(dir *tree.Node) bool {
	return workspace.IsPackage(dir) || workspace.Has(dir, "deno.lock")
}

type lister struct {
	project   *Project
	root      *tree.Node
	lockfiles []string
}

func (l lister) nameOf(path string) string { return strings.TrimPrefix(path[len(l.root.Path()):], "/") }

func (l lister) isAnotherProject(dir *tree.Node) bool {
	if !l.project.Exists {
		return isProject(dir)
	}
	return workspace.HasAny(dir, l.lockfiles) && isProject(dir) && !l.project.locksWorkspace(dir)
}

// locksWorkspace reports that the project's lockfile has the dependencies of a workspace. No manager then reads a lockfile left in it.
func (p *Project) locksWorkspace(dir *tree.Node) bool {
	place := tree.Rel(p.Root, dir.Path())
	patterns, _ := workspace.Declared(p.Files.At(p.Root))
	if p.lockfile == nil || !patterns.Matcher()(place) {
		return false
	}
	g := p.unboundGraph()
	if g == nil || g.ByID(place) == nil {
		return false
	}
	return slices.ContainsFunc(g.ByID(place).Edges, func(edge graph.Edge) bool { return edge.To != nil && !edge.To.IsLocal() })
}

// list follows no link to a folder. It reads the folders side by side, and keeps the order of their names.
// In an ignored folder it takes only what git tracks.
func (l lister) list(dir *tree.Node, isIgnored bool) listing {
	entries, err := dir.Entries()
	if dir != l.root && l.isAnotherProject(dir) {
		return listing{nested: []string{l.nameOf(dir.Path())}}
	}
	ignoresFolder := func(folder *tree.Node) bool { return isIgnored || ignore.IgnoresFolder(folder) }
	keeps := func(name string) bool {
		return !isIgnored && !ignore.Ignores(dir, name, false) || l.project.tracks(dir.At(name))
	}
	var folders []*tree.Node
	for _, entry := range entries {
		if folder := folderToEnter(dir, entry); folder != nil && (!ignoresFolder(folder) || l.project.tracks(folder)) {
			folders = append(folders, folder)
		}
	}
	found := listing{err: err}
	inner := parallel.Map(folders, func(folder *tree.Node) listing { return l.list(folder, ignoresFolder(folder)) })
	for _, entry := range entries {
		switch name := entry.Name; {
		case len(folders) > 0 && folders[0].Name() == name:
			found.add(inner[0])
			folders, inner = folders[1:], inner[1:]
		case entry.Kind == tree.Dir:
		case script.IsStyleSheet(name) && keeps(name):
			found.sheets = append(found.sheets, l.nameOf(tree.Join(dir.Path(), name)))
		case isWrittenSource(name) && keeps(name) && dir.At(name).IsFile():
			found.names = append(found.names, l.nameOf(tree.Join(dir.Path(), name)))
		}
	}
	return found
}

// listAhead has the index list the folders that git does not ignore, until ctx is done.
func listAhead(ctx context.Context, dir *tree.Node) {
	entries, _ := dir.Entries() // The index keeps the error for whoever needs the folder.
	for _, entry := range entries {
		if folder := folderToEnter(dir, entry); folder != nil && ctx.Err() == nil && !ignore.IgnoresFolder(folder) {
			listAhead(ctx, folder)
		}
	}
}

// folderToEnter is nil for an entry that holds no sources.
func folderToEnter(dir *tree.Node, entry tree.Entry) *tree.Node {
	if entry.Kind != tree.Dir || entry.Name == "node_modules" || entry.Name == ".git" || entry.Name == ".yarn" {
		return nil
	}
	// A git tree may list any name, even "..".
	if folder := dir.At(entry.Name); folder.IsDir() && folder != dir && folder.Parent() == dir {
		return folder
	}
	return nil
}

func isWrittenSource(name string) bool {
	return script.IsSource(name) && !strings.HasPrefix(name, ".pnp.") && !strings.HasSuffix(name, ".min.js")
}

func (l *listing) add(inner listing) {
	l.names, l.sheets, l.nested = append(l.names, inner.names...), append(l.sheets, inner.sheets...), append(l.nested, inner.nested...)
	if inner.err != nil {
		l.err = errors.Join(l.err, inner.err)
	}
}

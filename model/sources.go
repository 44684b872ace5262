package model

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/ignore"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Sources lists the project's own source files, relative to its root. It leaves out what git ignores, what tools
// generate, and any folder with a lockfile of its own, which is another project. It returns what it could list beside any error.
func (p *Project) Sources() ([]string, error) {
	listed := p.listing()
	return slices.Clone(listed.names), listed.err
}

// StyleSheets is Sources for CSS, Sass and Less.
func (p *Project) StyleSheets() []string { return slices.Clone(p.listing().sheets) }

// Nested lists the projects inside this one, which Sources leaves out, relative to its root. Those inside them are theirs to list.
// A folder of a git repository that is no project itself may have some too.
func (p *Project) Nested() []string {
	if p.ImportMap != "" {
		return nil
	}
	return slices.Clone(p.listing().nested)
}

// OpenNested opens one of Nested as this project was opened, but with its own lockfile.
func (p *Project) OpenNested(dir string) (*Project, error) {
	inner := p.opening
	inner.path, inner.Lockfile, inner.Lenders, inner.isNested, inner.guard = tree.Join(p.Root, dir), "", nil, true, nil
	nested, err := inner.open()
	if err == nil && nested.Repository() == p.Repository() {
		nested.guard.tracked = p.guard.tracked
	}
	return nested, err
}

// ModuleAt gives the record of a source file, whose path is absolute or relative to the root. One that cannot be read has only an error.
func (p *Project) ModuleAt(name string) *script.Module {
	if !path.IsAbs(name) {
		name = path.Join(p.Root, name)
	}
	if file := p.Files.At(name); file.IsFile() {
		return script.ModuleOf(file)
	}
	_, err := p.Files.Text(name, script.MaxSize)
	return &script.Module{File: &source.File{Path: name}, Err: err}
}

// Imports reads and parses source files, named relative to the root. A file that cannot be read has only an error.
//
// Deprecated: Use ModuleAt.
func (p *Project) Imports(names []string) []script.Scan {
	modules := parallel.Map(names, p.ModuleAt)
	files := make([]*source.File, len(names))
	for i, m := range modules {
		files[i] = m.File
	}
	scans := script.Imports(files)
	for i, m := range modules {
		scans[i].Err = m.Err
	}
	return scans
}

// IsPackage reports whether a folder has a manifest: Node's, or Deno's.
func IsPackage(dir *tree.Node) bool { return workspace.IsPackage(dir) }

// Repository is the top of the git repository that holds the project, or else the project's root.
func (p *Project) Repository() string {
	for at, dir := range p.Files.Upward(p.Root) {
		if at != "/" && dir.At(".git") != nil {
			return at
		}
	}
	return p.Root
}

// Ignores reports whether git would ignore a file in the project or its repository, which need not exist, or a folder above it.
// It ignores no file that it tracks.
func (p *Project) Ignores(file string) bool {
	if !p.matchesGitignore(file) {
		return false
	}
	found := p.Files.At(file)
	return !found.IsFile() || found.Path() != file || !p.tracks(found)
}

func (p *Project) matchesGitignore(file string) bool {
	top := p.Root
	if !tree.Within(top, file) {
		top = p.Repository()
	}
	if !tree.Within(top, file) {
		return false
	}
	dir, missing := p.Files.At(top), ""
	for part := range strings.SplitSeq(tree.Rel(top, file), "/") {
		// What is not there may be meant as a folder.
		name, inner := missing+part, dir.At(missing+part)
		isOwnFolder := inner.IsDir() && inner.Parent() == dir && inner.Name() == name
		if isOwnFolder && ignore.IgnoresFolder(inner) || !isOwnFolder && ignore.Ignores(dir, name, !inner.IsFile()) {
			return true
		}
		missing = name + "/"
		if inner.IsDir() {
			dir, missing = inner, ""
		}
	}
	return false
}

// LockfilesIn lists the lockfiles at and below a folder, relative to it, but for those that git ignores.
func LockfilesIn(dir *tree.Node) ([]string, error) {
	names := LockfileNames()
	return dir.Files(func(name string, isDir bool) bool {
		base := path.Base(name)
		return !isDir && !slices.Contains(names, base) || base == ".yarn" || ignore.Ignores(dir.At(path.Dir(name)), base, isDir)
	})
}

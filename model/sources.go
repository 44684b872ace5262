package model

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/ignore"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Sources lists the project's own source files, relative to its root. It leaves out what git ignores, what tools
// generate, and any folder with a lockfile of its own, which is another project. It returns what it could list beside any error.
func (p *Project) Sources() ([]string, error) {
	root := p.Files.At(p.Root)
	if !workspace.IsPackage(root) && p.ImportMap == "" {
		return nil, nil
	}
	lockfiles := LockfileNames()
	return root.Files(func(name string, isDir bool) bool {
		base := path.Base(name)
		switch {
		case isDir && (base == ".yarn" || workspace.HasAny(root.At(name), lockfiles)):
			return true
		case !isDir && (!script.IsSource(base) || strings.HasPrefix(base, ".pnp.") || strings.HasSuffix(base, ".min.js")):
			return true
		}
		return ignore.Ignores(root.At(path.Dir(name)), base, isDir)
	})
}

// Imports reads and parses source files, named relative to the root. A file that cannot be read has only an error.
func (p *Project) Imports(names []string) []script.Scan {
	// A slice at a time, since the parser holds all that it is given at once.
	const atOnce = 256
	scans := make([]script.Scan, 0, len(names))
	for chunk := range slices.Chunk(names, atOnce) {
		texts, faults := make([]*source.File, len(chunk)), make([]error, len(chunk))
		for i, name := range chunk {
			if texts[i], faults[i] = p.Files.Text(path.Join(p.Root, name), script.MaxSize); faults[i] != nil {
				texts[i] = &source.File{}
			}
		}
		for i, scan := range script.Imports(texts) {
			scan.Err = cmp.Or(faults[i], scan.Err)
			scans = append(scans, scan)
		}
	}
	return scans
}

// IsPackage reports whether a folder has a manifest: Node's, or Deno's.
func IsPackage(dir *tree.Node) bool { return workspace.IsPackage(dir) }

// Ignores reports whether git would ignore a file in the project, which need not exist, or a folder above it.
func (p *Project) Ignores(file string) bool {
	if !tree.Within(p.Root, file) {
		return false
	}
	dir, missing := p.Files.At(p.Root), ""
	for part := range strings.SplitSeq(tree.Rel(p.Root, file), "/") {
		// What is not there may be meant as a folder.
		name, inner := missing+part, dir.At(missing+part)
		if ignore.Ignores(dir, name, !inner.IsFile()) {
			return true
		}
		if missing = name + "/"; inner.IsDir() {
			dir, missing = inner, ""
		}
	}
	return false
}

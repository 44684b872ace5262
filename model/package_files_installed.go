package model

import (
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
)

func (s *packageFiles) fromInstalls(wanted *graph.Package) *tree.Node {
	for _, install := range s.installs {
		if dir := installedCopy(install(), wanted); dir != nil && s.hasSamePatches(install(), wanted) {
			return dir
		}
	}
	return nil
}

// hasSamePatches compares the patch files themselves, since they keep their names from one revision to the next.
func (s *packageFiles) hasSamePatches(install *Project, wanted *graph.Package) bool {
	for _, name := range patchFiles(wanted) {
		ours, _ := readPatch(s.root, name)
		if theirs, _ := readPatch(install.Files.At(install.Root), name); ours != theirs {
			return false
		}
	}
	return true
}

// installedCopy finds an installed package with the same files as the wanted one. The install's lockfile knows of patches and
// sources, so it speaks first; the folders themselves speak for what it does not list.
func installedCopy(p *Project, wanted *graph.Package) *tree.Node {
	if p == nil {
		return nil
	}
	listed := map[string]bool{}
	for _, read := range []func() (*graph.Graph, error){p.Graph, p.Layout} {
		g, err := read()
		if err != nil {
			continue
		}
		for _, have := range g.Copies(wanted.Name) {
			if have.Dir != "" && !listed[have.Dir] && sameFiles(have, wanted) {
				return p.Files.At(have.Dir)
			}
			listed[have.Dir] = true
		}
	}
	return nil
}

func sameFiles(a, b *graph.Package) bool {
	if a.Version != b.Version || a.Source != b.Source || a.Patch != b.Patch || graph.HashesDiffer(a, b) {
		return false
	}
	return a.Source == graph.Registry || a.Resolved == b.Resolved
}

package model

import (
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
)

// supply finds the files of locked packages.
type supply struct {
	installs []func() *Project
}

// root is the project's folder in its own tree, where its patches and its Yarn cache are.
func newSupply(root *tree.Node, lenders []Folder, fetch *Downloads) *supply {
	s := &supply{}
	for _, lender := range lenders {
		s.installs = append(s.installs, sync.OnceValue(func() *Project {
			if p, err := (Options{}).openUnlocked(lender.Tree, lender.Path); err == nil && p.isInstalled() {
				return p
			}
			return nil
		}))
	}
	return s
}

func (s *supply) files(wanted *graph.Package) (*tree.Node, error) {
	for _, install := range s.installs {
		if dir := lend(install(), wanted); dir != nil {
			return dir, nil
		}
	}
	return nil, &tree.UnavailableError{Package: wanted.Label(), Reason: "it is not installed"}
}

// lend finds an installed package with the same files as the wanted one. The install's lockfile knows of patches and
// sources, so it speaks first; the folders themselves speak for what it does not list.
func lend(p *Project, wanted *graph.Package) *tree.Node {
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

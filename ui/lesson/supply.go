package lesson

import (
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// checkSupply refuses a lockfile in one of the folders that names a package which none of them has installed.
// Its files would be sought in this machine's caches, and a lesson gives the same answers everywhere.
func checkSupply(files tree.Tree, dirs ...string) error {
	installed := map[string][]*graph.Package{}
	for _, dir := range dirs {
		installed[dir] = installedIn(files, dir)
	}
	for _, dir := range dirs {
		project, err := model.Options{Locked: true}.Open(files, dir)
		if err != nil {
			return err
		}
		if !project.Locked {
			continue
		}
		locked, err := project.Graph()
		if err != nil {
			return err
		}
		for _, wanted := range locked.Packages {
			if !wanted.IsLocal() && !slices.ContainsFunc(dirs, func(lender string) bool {
				return (lender == dir || wanted.Patch == "") && hasCopy(installed[lender], wanted)
			}) {
				return &source.Error{Path: project.Lockfile, Cause: "it names " + wanted.Label() + ", whose files are in no node_modules of the lesson"}
			}
		}
	}
	return nil
}

func installedIn(files tree.Tree, dir string) []*graph.Package {
	project, err := model.Open(files, dir)
	if err != nil || project.Locked {
		return nil
	}
	g, err := project.Graph()
	if err != nil {
		return nil
	}
	return g.Packages
}

func hasCopy(packages []*graph.Package, wanted *graph.Package) bool {
	return slices.ContainsFunc(packages, func(p *graph.Package) bool {
		return p.Dir != "" && p.Label() == wanted.Label() && p.Source == wanted.Source && p.Patch == wanted.Patch &&
			!graph.HashesDiffer(p, wanted) && (p.Source == graph.Registry || p.Resolved == wanted.Resolved)
	})
}

package compare

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
)

// findUses gives each changed package the project's imports that name it, and those of a package from which a program goes on to it.
func (c *comparison) findUses(programs []programLoad) {
	importers := map[*graph.Package]map[*graph.Package]bool{}
	for _, p := range programs {
		for side, v := range c.versions() {
			for _, in := range p.shares[side].Imports {
				from, to := v.Project.PackageAt(in.FromDir), v.Project.PackageAt(in.ToDir)
				if from == nil || to == nil || from.IsLocal() {
					continue
				}
				if importers[to] == nil {
					importers[to] = map[*graph.Package]bool{}
				}
				importers[to][from] = true
			}
		}
	}
	for i, change := range c.Packages {
		side := newSide
		if change.New == nil {
			side = oldSide
		}
		c.Packages[i] = changes.WithUses(change, c.usesOf(side, cmp.Or(change.New, change.Old), importers))
	}
}

func (c *comparison) usesOf(side int, target *graph.Package, importers map[*graph.Package]map[*graph.Package]bool) []changes.UseOutcome {
	leads := map[*graph.Package]bool{}
	copies := c.versions()[side].Graph.Copies(target.Name)
	queue := slices.DeleteFunc(slices.Clone(copies), func(p *graph.Package) bool { return !sameRelease(p, target) })
	for ; len(queue) > 0; queue = queue[1:] {
		if p := queue[0]; !leads[p] {
			leads[p] = true
			for importer := range importers[p] {
				queue = append(queue, importer)
			}
		}
	}
	var direct, indirect []changes.UseOutcome
	for _, j := range c.judged {
		p, outcome := j.packages[side], changes.UseOutcome{Use: j.Use, Kind: j.kind, IsUnexamined: j.unknown || j.doubt != nil}
		switch {
		case c.hasCheckedTypes && mayBeTypeChecked(j.use) && typesPackage(packageName(j.Specifier)) == target.Name:
			direct = append(direct, outcome)
		case !leads[p]:
		case p.Name == target.Name:
			direct = append(direct, outcome)
		case !j.isForTypes:
			outcome.Through = p.Name
			indirect = append(indirect, outcome)
		}
	}
	return append(direct, indirect...)
}

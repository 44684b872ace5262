package compare

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
)

// reach is how far a change goes, by the two graphs alone. Its sets have packages of both.
type reach struct {
	// changed packages have other files, or other dependencies. affected are those and all above them, short of the project's own.
	changed, affected map[*graph.Package]bool
	// names are those of the affected packages, and needed has their labels and those of what a changed one depends on.
	names, needed map[string]bool
	// losesNames reports that a package is gone or has another major version, which can break one that uses it without declaring it.
	losesNames bool
}

func (c *comparison) findReach(pairs []pair) {
	r := reach{changed: map[*graph.Package]bool{}, affected: map[*graph.Package]bool{}, names: map[string]bool{}, needed: map[string]bool{}}
	var queue []*graph.Package
	for _, p := range pairs {
		before, after := p.before.first(), p.after.first()
		if p.any().IsLocal() || c.sameFiles(before, after) && c.sameDependencies(p) {
			continue
		}
		r.losesNames = r.losesNames || before != nil && !before.Optional && (after == nil || changes.Major(before.Version) != changes.Major(after.Version))
		for _, instance := range slices.Concat(p.before, p.after) {
			r.changed[instance], r.affected[instance], queue = true, true, append(queue, instance)
			for _, edge := range instance.Edges {
				if edge.To != nil {
					r.needed[edge.To.Label()] = true
				}
			}
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		r.names[queue[0].Name], r.needed[queue[0].Label()] = true, true
		for _, dependent := range c.undeclaredDependents(queue[0]) {
			if !r.affected[dependent] {
				r.affected[dependent], queue = true, append(queue, dependent)
			}
		}
		for _, edge := range queue[0].Dependents {
			r.names[edge.Name] = true
			if !r.affected[edge.From] && !edge.From.IsLocal() {
				r.affected[edge.From], queue = true, append(queue, edge.From)
			}
		}
	}
	c.reach = r
}

func (c *comparison) sameDependencies(p pair) bool {
	olds, news := c.edgesByName(p.before), c.edgesByName(p.after)
	return !slices.ContainsFunc(unionOfKeys(olds, news), func(name string) bool { return !c.isSameDependency(p, name, olds[name], news[name]) })
}

// noteNeeded records every package below one that could bear on the change and is not available, and not only the first that a load met.
func (c *comparison) noteNeeded(side int, top *graph.Package) {
	if _, isDone := c.searched.LoadOrStore(top, true); top == nil || top.IsLocal() || isDone {
		return
	}
	below, seen := []*graph.Package{top}, map[*graph.Package]bool{top: true}
	for i := 0; i < len(below); i++ { // The loop adds to the list.
		for _, edge := range below[i].Edges {
			if to := edge.To; to != nil && !seen[to] && !to.IsLocal() && (c.reach.affected[to] || c.reach.changed[below[i]]) {
				seen[to], below = true, append(below, to)
			}
		}
	}
	parallel.Map(below, func(p *graph.Package) bool {
		if p.Dir != "" {
			_, err := c.versions()[side].Project.Files.Find(tree.Join(p.Dir, "package.json"))
			if !c.tolerates(err, false) {
				c.gaps.add(p.Label(), err)
			}
		}
		return true
	})
}

func packageName(specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	return name
}

package compare

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/resolve/load"
)

// A package that goes, or gets another major version, can break one that imports it without declaring it. One comparison
// finds that by loading all imports again. Many comparisons with one base ask the base once who does so.

// undeclared has, for the name of a package, the labels of those that import it without declaring it.
type undeclared map[string][]string

// findUndeclared is for a comparison of a side with itself.
func (c *comparison) findUndeclared() undeclared {
	uses := parallel.Map(c.usesInNew(), func(u use) load.Use { return load.Use{Query: c.queryFor(u), In: u.in} })
	found := undeclared{}
	for _, in := range c.loaders[oldSide].Beneath(c.ctx, uses) {
		from, name := c.Old.Project.PackageAt(in.FromDir), packageName(in.Query.Specifier)
		if from == nil || from.IsLocal() {
			continue
		}
		edge, to := from.Edge(name), c.Old.Project.PackageAt(in.ToDir)
		if to != nil && edge != nil && edge.To == to || to == from {
			continue
		}
		if to != nil {
			name = to.Name
		}
		if !slices.Contains(found[name], from.Label()) {
			found[name] = append(found[name], from.Label())
		}
	}
	return found
}

// undeclaredDependents are the packages of both sides that import one without declaring it, if the base knows them.
func (c *comparison) undeclaredDependents(p *graph.Package) (dependents []*graph.Package) {
	if c.undeclared == nil {
		return nil
	}
	for _, label := range c.undeclared()[p.Name] {
		name, _ := graph.SplitLabel(label)
		copies := slices.Concat(c.Old.Graph.Copies(name), c.New.Graph.Copies(name))
		dependents = append(dependents, slices.DeleteFunc(copies, func(other *graph.Package) bool { return other.Label() != label })...)
	}
	return dependents
}

// leadsPastChange reports an import that need not be loaded: on both sides it leads to one file, in no affected package.
func (c *comparison) leadsPastChange(j *judgement) bool {
	before, after := j.outcomes[oldSide], j.outcomes[newSide]
	if c.undeclared == nil || c.changesSettings || c.changesTools || before.Failure != nil || after.Failure != nil || before.Path != after.Path {
		return false
	}
	return !c.reach.affected[ownerOf(&c.Old, before.Path)] && !c.reach.affected[ownerOf(&c.New, after.Path)]
}

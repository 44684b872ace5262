package compare

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
)

// survey is what many comparisons ask of their one base once, so that each can pass over the imports that its change cannot reach.
type survey struct {
	// undeclared has, for the name of a package, the labels of those that import it without declaring it.
	// A single comparison finds what that breaks by loading all imports again.
	undeclared map[string][]string
	// targets has the imports that lead to the only copy of a package, with that package.
	// It is nil for those that lead to a file of the project's own whose names depend on no other module.
	targets map[usePlace]*graph.Package
}

type usePlace struct {
	file, specifier string
	start           int
}

func placeOf(u changes.Use) usePlace { return usePlace{u.File, u.Specifier, u.At.Start} }

// makeSurvey is for a comparison of a side with itself.
func (c *comparison) makeSurvey() survey {
	uses := c.usesInNew()
	asked := parallel.Map(uses, func(u use) load.Use { return load.Use{Query: c.queryFor(u), In: u.in} })
	found := survey{undeclared: c.findUndeclared(asked), targets: map[usePlace]*graph.Package{}}
	for i, file := range parallel.Map(asked, func(u load.Use) string { return c.Old.Resolver.Resolve(u.Query).Path }) {
		switch u, p := uses[i], ownerOf(&c.Old, file); {
		case file == "", u.isName:
		case p != nil && p.Name == packageName(u.Specifier) && len(c.Old.Graph.Copies(p.Name)) == 1:
			found.targets[placeOf(u.Use)] = p
		case !tree.InNodeModules(file) && c.hasOwnNames(file, u):
			found.targets[placeOf(u.Use)] = nil
		}
	}
	return found
}

// hasOwnNames is false of a file that may pass on all the names of another, or whose types may be declared elsewhere.
func (c *comparison) hasOwnNames(file string, u use) bool {
	if !script.IsSource(file) || mayBeTypeChecked(u) && isJavaScript(file) {
		return false
	}
	record := c.Old.Project.ModuleAt(file)
	reExports := slices.ContainsFunc(record.Requests, func(r script.Request) bool { return r.ReExports })
	return record.Syntax != "" && !record.AssignsExports && !reExports
}

func isJavaScript(file string) bool {
	return slices.Contains([]string{".js", ".jsx", ".mjs", ".cjs"}, path.Ext(file))
}

func (c *comparison) findUndeclared(uses []load.Use) map[string][]string {
	found := map[string][]string{}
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
	if c.survey == nil {
		return nil
	}
	for _, label := range c.survey().undeclared[p.Name] {
		name, _ := graph.SplitLabel(label)
		copies := slices.Concat(c.Old.Graph.Copies(name), c.New.Graph.Copies(name))
		dependents = append(dependents, slices.DeleteFunc(copies, func(other *graph.Package) bool { return other.Label() != label })...)
	}
	return dependents
}

// isOutOfReach reports an import that need not even be resolved: it has the same rules, and its target is as it was.
func (c *comparison) isOutOfReach(u use) bool {
	if c.survey == nil || c.changesSettings || c.changesTools || !c.IsOnlyUpgrades {
		return false
	}
	was, isKnown := c.survey().targets[placeOf(u.Use)]
	if was == nil {
		return isKnown
	}
	copies := c.New.Graph.Copies(was.Name)
	isInPlace := len(copies) == 1 && copies[0].Dir == was.Dir && c.sameFiles(was, copies[0])
	return isInPlace && !c.reach.names[was.Name] && !c.reach.names[typesPackage(was.Name)]
}

// leadsPastChange reports an import that need not be loaded: on both sides it leads to one file, in no affected package.
func (c *comparison) leadsPastChange(j *judgement) bool {
	before, after := j.outcomes[oldSide], j.outcomes[newSide]
	if c.survey == nil || before.Failure != nil || after.Failure != nil || before.Path != after.Path {
		return false
	}
	hasSameRules := !c.changesSettings && (!c.changesTools || before.Program == after.Program && c.keepsTool[after.Program])
	return hasSameRules && !c.reach.affected[ownerOf(&c.Old, before.Path)] && !c.reach.affected[ownerOf(&c.New, after.Path)]
}

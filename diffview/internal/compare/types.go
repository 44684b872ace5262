package compare

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// judgeTypes asks TypeScript about an import. It is nil if no script checks the file's types.
func (c *comparison) judgeTypes(u use) *judgement {
	u.isForTypes = true
	j := &judgement{use: u}
	for side := range j.asked {
		j.asked[side].Query, j.asked[side].In = c.queryFor(u), u.in
		j.asked[side].Query.TypeOnly = true
		j.packages[side] = c.versions()[side].Resolver.PackageFor(j.asked[side].Query)
	}
	name := packageName(u.Specifier)
	isInstalled := j.packages[newSide] != nil && !j.packages[newSide].IsLocal()
	j.isSettled = isInstalled && c.sameFiles(j.packages[oldSide], j.packages[newSide]) && !c.reach.names[name] && !c.reach.names[typesPackage(name)]
	j.isSkipped = c.ctx.Err() != nil || j.isSettled && !c.changesSettings && !c.changesTools && !c.asksForMore(u)
	if j.isSkipped {
		return j
	}
	if !c.checkTypes(j, newSide) {
		return nil
	}
	after := &j.outcomes[newSide]
	if after.Failure.IsOpen() {
		err := after.Failure.Err
		j.unknown = !j.isSettled && after.Failure.Likely == nil && !isUnplaced(err) && !c.tolerates(err, false)
		if j.unknown {
			c.gaps.addFile(j.File, err)
		}
	} else if !after.works() || len(after.Load.Failures)+len(after.Load.Doubts) > 0 {
		c.decideTypes(j)
	}
	return j
}

// declarationFiles lists the project's own, which are none of its sources.
func (c *comparison) declarationFiles() []string {
	project := c.New.Project
	if !c.ByTool || len(c.New.Graph.Copies("typescript")) == 0 {
		return nil
	}
	nested := project.Nested()
	// What cannot be listed is reported with the sources.
	names, _ := project.Files.At(project.Root).Files(func(name string, isDir bool) bool {
		return !isDir && !isDeclaration(name) || slices.Contains(nested, name)
	})
	return slices.DeleteFunc(names, func(name string) bool { return project.Ignores(tree.Join(project.Root, name)) })
}

func isDeclaration(file string) bool { return script.IsTypeScript(file) && !script.IsSource(file) }

// typesPackage is the name under which DefinitelyTyped has a package's declarations.
func typesPackage(name string) string {
	if scoped, isScoped := strings.CutPrefix(name, "@"); isScoped {
		name = strings.Replace(scoped, "/", "__", 1)
	}
	return "@types/" + name
}

func (c *comparison) checkTypes(j *judgement, side int) (isChecked bool) {
	checked := c.loaders[side].TypeCheck(j.asked[side])
	if checked != nil {
		j.outcomes[side] = OutcomeOf(c.versions()[side].Resolver, j.asked[side].Query)
		j.outcomes[side].Load = checked
	}
	return checked != nil
}

// decideTypes is for an import that has a problem now. One that it had before is no news, and a doubt that it did not have is a failure.
func (c *comparison) decideTypes(j *judgement) {
	before, after := &j.outcomes[oldSide], &j.outcomes[newSide]
	j.isAdded = c.isAdded(j.use)
	if c.isUnlocked(j, newSide) {
		return
	}
	if !c.checkTypes(j, oldSide) || !before.works() {
		if j.isAdded && !before.Failure.IsOpen() {
			c.decideAdded(j)
		}
		return
	}
	isOld := func(p trace.LoadProblem) bool { return hasProblem(before.Load, p) && !c.isAddedName(j.use, p) }
	after.Load.Failures = slices.DeleteFunc(after.Load.Failures, isOld)
	for _, p := range after.Load.Doubts {
		if p.Name != "" && !hasProblem(before.Load, p) {
			after.Load.Failures = append(after.Load.Failures, p)
		}
	}
	after.Load.Outcome, before.Load = trace.Loads, nil
	if len(after.Load.Failures) > 0 {
		after.Load.Outcome = trace.LoadFails
	}
	if Classify(*before, *after) == changes.Broken && !c.isExcused(j) {
		j.kind = changes.Broken
	}
}

// asksForMore reports an import that is new in its file, or that has a new name.
func (c *comparison) asksForMore(u use) bool {
	if !u.isEdited {
		return false
	}
	had := namesAsked(c.Old.Project.ModuleAt(u.File), u.Specifier)
	return slices.ContainsFunc(namesAsked(u.in, u.Specifier), func(name string) bool { return !slices.Contains(had, name) })
}

// namesAsked has an empty name for each import itself.
func namesAsked(m *script.Module, specifier string) (names []string) {
	for _, r := range m.Requests {
		if r.Specifier == specifier {
			names = append(names, "")
			for _, b := range r.Names {
				names = append(names, b.Name)
			}
		}
	}
	return names
}

// isAddedName reports a missing name that no file on the old side asked for.
func (c *comparison) isAddedName(u use, p trace.LoadProblem) bool {
	return p.Name != "" && u.isEdited && c.oldHasSources() && !slices.ContainsFunc(c.oldImports()[u.Specifier], func(q trace.Query) bool {
		return slices.Contains(namesAsked(c.Old.Project.ModuleAt(q.From), u.Specifier), p.Name)
	})
}

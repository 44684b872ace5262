package compare

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/script"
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
	if j.isSkipped = c.ctx.Err() != nil || j.isSettled && !u.isEdited && !c.changesSettings && !c.changesTools && !c.reach.losesNames; j.isSkipped {
		return j
	}
	if !c.checkTypes(j, newSide) {
		return nil
	}
	after := &j.outcomes[newSide]
	if after.Failure.IsOpen() {
		j.unknown = !j.isSettled && after.Failure.Likely == nil
	} else if !after.works() || len(after.Load.Failures)+len(after.Load.Doubts) > 0 {
		c.decideTypes(j)
	}
	return j
}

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

// isAddedName reports a missing name that the old version of an edited file did not ask for.
func (c *comparison) isAddedName(u use, p trace.LoadProblem) bool {
	if p.Name == "" || !u.isEdited {
		return false
	}
	asks := func(m *script.Module) bool {
		return m.Err != nil && m.File.Text != "" || slices.ContainsFunc(m.Requests, func(r script.Request) bool {
			return r.Specifier == u.Specifier && slices.ContainsFunc(r.Names, func(b script.Binding) bool { return b.Name == p.Name })
		})
	}
	return !slices.ContainsFunc(c.oldImports()[u.Specifier], func(q trace.Query) bool { return asks(c.Old.Project.ModuleAt(q.From)) })
}

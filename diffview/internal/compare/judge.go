package compare

import (
	"errors"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

// judgement is one import on its way to a verdict. Each pair has the old side first.
type judgement struct {
	use
	asked    [2]load.Use
	packages [2]*graph.Package
	outcomes [2]Outcome
	// isSettled reports that the lockfiles show no change to its package or to any below it.
	isSettled bool
	// isSkipped reports that nothing can have changed it.
	isSkipped bool

	kind    changes.ImportKind
	unknown bool
	// isLoadedAgain asks for a load with advice.
	isLoadedAgain [2]bool
}

func (c *comparison) judgeAll(uses []use) []*judgement {
	all := parallel.Map(uses, c.resolveBoth)
	c.loadAll(newSide, all, func(*judgement) bool { return true })
	// What is settled or the project's own matters on the old side only if it fails now.
	c.loadAll(oldSide, all, func(j *judgement) bool {
		after := j.outcomes[newSide].Load
		return !j.isSettled && tree.InNodeModules(j.outcomes[oldSide].Path) || after != nil && (after.Fails() || len(lackedNames(after)) > 0)
	})
	parallel.Map(all, func(j *judgement) bool { c.decide(j); return true })
	return all
}

func (c *comparison) resolveBoth(u use) *judgement {
	j := &judgement{use: u}
	j.asked[oldSide].Query, j.asked[newSide].Query = c.queries(u)
	j.asked[oldSide].In, j.asked[newSide].In = u.in, u.in
	for side, v := range c.versions() {
		j.packages[side] = v.Resolver.PackageFor(j.asked[side].Query)
	}
	was, is := j.packages[oldSide], j.packages[newSide]
	j.isSettled = c.sameFiles(was, is) && !c.reach.affected[was] && !c.reach.affected[is]
	j.isSkipped = c.ctx.Err() != nil || j.isSettled && !c.reach.losesNames && !u.isEdited
	if !j.isSkipped {
		for side, v := range c.versions() {
			j.outcomes[side] = OutcomeOf(v.Resolver, j.asked[side].Query)
		}
	}
	return j
}

func (c *comparison) loadAll(side int, all []*judgement, isNeeded func(*judgement) bool) {
	var needed []*judgement
	var uses []load.Use
	for _, j := range all {
		if j.isSkipped || j.guarded || j.locates || j.outcomes[side].Failure != nil || !isNeeded(j) {
			continue
		}
		if side == oldSide && j.isEdited {
			j.asked[side].In = c.asItWas(j.use)
		}
		needed, uses = append(needed, j), append(uses, j.asked[side])
	}
	for i, loaded := range c.loaders[side].Each(c.ctx, uses) {
		needed[i].outcomes[side].Load = loaded
	}
}

// asItWas is the old side's file, if that has the import. One that the change adds is put to the old packages as it is now.
func (c *comparison) asItWas(u use) *script.Module {
	if c.hadImport(u) {
		return c.Old.Project.ModuleAt(u.File)
	}
	return u.in
}

func (c *comparison) hadImport(u use) bool {
	return slices.ContainsFunc(c.Old.Resolver.Written(c.queryIn(u.File)), func(in trace.Imported) bool {
		return in.Query.Specifier == u.Specifier && in.Timing != trace.ForTypes
	})
}

func (c *comparison) decide(j *judgement) {
	if j.isSkipped {
		return
	}
	before, after := &j.outcomes[oldSide], &j.outcomes[newSide]
	if before.Failure.IsOpen() || after.Failure.IsOpen() {
		j.unknown = c.noteOpen(j)
		return
	}
	if c.isUnlocked(j, oldSide) || c.isUnlocked(j, newSide) {
		// The lockfile's drift is among the gaps.
		j.unknown = !c.isUnlocked(j, oldSide)
		return
	}
	c.confirmLacks(j)
	isWhole := [2]bool{c.isWhole(j, oldSide), c.isWhole(j, newSide)}
	j.kind = Classify(*before, *after)
	switch {
	case j.kind == changes.Broken && c.isExcused(j):
		j.kind = ""
	case j.kind == changes.Broken && after.Failure == nil && !isWhole[oldSide], j.kind == changes.Fixed && !isWhole[newSide]:
		j.kind, j.unknown = "", true
	case j.kind != changes.Broken:
		j.unknown = !isWhole[newSide]
	}
}

// isExcused is true of an import whose failure fails no check either. A doubt is not excused, since the import worked under the same rules.
func (c *comparison) isExcused(j *judgement) bool {
	status := c.New.Resolver.Judge(j.asked[newSide].Query).Status
	return status == trace.Ignored || status == trace.Optional
}

// isUnlocked reports a package that the importer declares and a stale lockfile lacks. An install would add it.
func (c *comparison) isUnlocked(j *judgement, side int) bool {
	project, failure := c.versions()[side].Project, j.outcomes[side].Failure
	if failure == nil || failure.Cause != trace.NoSuchPackage || !project.Locked || len(project.Drift()) == 0 {
		return false
	}
	for _, dir := range project.Files.Upward(tree.Parent(tree.Join(project.Root, j.File))) {
		if m, _ := manifest.In(dir); m.Declaration(packageName(j.Specifier)) != nil {
			return true
		}
	}
	return false
}

// noteOpen reports whether an answer that is unknown may hide a change.
func (c *comparison) noteOpen(j *judgement) bool {
	before, after := j.outcomes[oldSide].Failure, j.outcomes[newSide].Failure
	if j.isSettled {
		return false
	}
	// What a configuration or the hoisting leaves open on both sides alike is no news.
	if missing, ok := errors.AsType[*tree.UnavailableError](errOf(after)); before.IsOpen() && after.IsOpen() && before.Message == after.Message &&
		(!ok || missing.Unplaced) && !c.reach.names[packageName(j.Specifier)] {
		return false
	}
	for side, outcome := range j.outcomes {
		if outcome.Failure.IsOpen() {
			c.gaps.addFile(j.File, outcome.Failure.Err)
		}
		c.noteNeeded(side, j.packages[side])
	}
	return true
}

func errOf(failure *trace.Failure) error {
	if failure == nil {
		return nil
	}
	return failure.Err
}

// lackedNames are the names that the file itself asks for and that may be missing, or may only be types.
func lackedNames(l *trace.Load) (lacked []trace.LoadProblem) {
	for _, p := range l.Doubts {
		if p.Name != "" && len(p.Chain) == 1 {
			lacked = append(lacked, p)
		}
	}
	return lacked
}

// confirmLacks makes a failure of each such name that the old module did have.
func (c *comparison) confirmLacks(j *judgement) {
	after := j.outcomes[newSide].Load
	if after == nil || j.outcomes[oldSide].Failure != nil || !tree.InNodeModules(j.outcomes[newSide].Path) || j.isSettled {
		return
	}
	for _, p := range lackedNames(after) {
		if c.loaders[oldSide].Provides(c.ctx, j.asked[oldSide].Query, p.Name) {
			after.Outcome, after.Failures = trace.LoadFails, append(after.Failures, p)
		}
	}
}

// isWhole reports that a side's load has read all that bears on the change, and records what it has not.
func (c *comparison) isWhole(j *judgement, side int) bool {
	loaded, v := j.outcomes[side].Load, c.versions()[side]
	if loaded == nil || j.isSettled {
		return true
	}
	isWhole := true
	for _, p := range slices.DeleteFunc(slices.Clone(loaded.Unread), func(p trace.LoadProblem) bool { return len(p.Chain) == 0 }) {
		missing, isMissing := errors.AsType[*tree.UnavailableError](p.Err)
		switch owner := ownerOf(v, p.Chain[len(p.Chain)-1].To); {
		case isMissing && missing.Unplaced && c.reach.names[missing.Package], isMissing && c.reach.needed[missing.Package]:
			c.gaps.add(missing.Package, missing)
			c.noteNeeded(side, j.packages[side])
		case !isMissing && c.reach.changed[owner]:
			c.gaps.add(owner.Label(), errors.New(p.Message))
		default:
			continue
		}
		isWhole = false
	}
	return isWhole
}

func ownerOf(v *changes.Version, file string) *graph.Package {
	if !tree.InNodeModules(file) || file[0] != '/' {
		return nil
	}
	for dir := range tree.Upward(file) {
		if p := v.Project.PackageAt(dir); p != nil {
			return p
		}
	}
	return nil
}

package compare

import (
	"slices"
	"sync"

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

	isAdded bool

	kind    changes.ImportKind
	doubt   *changes.ImportDoubt
	unknown bool
	// isAssumed reports that it works if a setting that could not be read leaves it alone.
	isAssumed bool
	// isLoadedAgain asks for a load with advice.
	isLoadedAgain [2]bool
}

func (c *comparison) judgeAll(uses []use) []*judgement {
	all := parallel.Map(uses, c.resolveBoth)
	c.loadAll(newSide, all, func(*judgement) bool { return true })
	// What is settled or the project's own matters on the old side only if it fails now.
	c.loadAll(oldSide, all, func(j *judgement) bool {
		after := j.outcomes[newSide].Load
		mayFail := after != nil && (after.Fails() || len(ownDoubts(after))+len(likelyFailures(after)) > 0)
		return mayFail || !j.isSettled && tree.InNodeModules(j.outcomes[oldSide].Path)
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
	j.isSkipped = c.ctx.Err() != nil || j.isSettled && !c.mayChangeAnyImport() && !u.isEdited
	if !j.isSkipped {
		j.isAdded = c.isAdded(u)
		for side, v := range c.versions() {
			j.outcomes[side] = OutcomeOf(v.Resolver, j.asked[side].Query)
		}
		j.isSkipped = j.isSettled && !u.isEdited && c.leadsPastChange(j)
	}
	return j
}

func (c *comparison) loadAll(side int, all []*judgement, isNeeded func(*judgement) bool) {
	var needed []*judgement
	var uses []load.Use
	for _, j := range all {
		if j.isSkipped || j.guarded && !j.isOfReplacedDependency() || j.locates || j.outcomes[side].Failure != nil || !isNeeded(j) {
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

// isOfReplacedDependency is true of an import whose file can count on one version of its package, and now gets another.
// A try block around it is most often for other errors.
func (j *judgement) isOfReplacedDependency() bool {
	was, is := j.packages[oldSide], j.packages[newSide]
	return was != nil && is != nil && !sameRelease(was, is) && !j.isAdded && !j.isInstalled &&
		slices.ContainsFunc(is.Dependents, func(edge *graph.Edge) bool { return edge.From.IsLocal() && edge.Kind == graph.Prod })
}

// asItWas is the old side's file, if that has the import. One that the change adds is put to the old packages as it is now.
func (c *comparison) asItWas(u use) *script.Module {
	if c.hadImport(u) {
		return c.Old.Project.ModuleAt(u.File)
	}
	return u.in
}

func (c *comparison) decide(j *judgement) {
	if j.isSkipped {
		return
	}
	before, after := &j.outcomes[oldSide], &j.outcomes[newSide]
	if before.Failure.IsOpen() || after.Failure.IsOpen() {
		c.decideOpen(j)
		return
	}
	if c.isUnlocked(j, oldSide) || c.isUnlocked(j, newSide) {
		// The lockfile's drift is among the gaps.
		j.unknown = !c.isUnlocked(j, oldSide)
		return
	}
	c.confirmDoubts(j)
	isWhole := [2]bool{c.isWhole(j, oldSide), c.isWhole(j, newSide)}
	j.kind = Classify(*before, *after)
	switch {
	case j.kind == changes.Broken && c.isExcused(j):
		j.kind = ""
	case j.kind == changes.Broken && after.Failure == nil && !isWhole[oldSide], j.kind == changes.Fixed && !isWhole[newSide]:
		j.kind, j.unknown = "", true
	case j.kind == changes.Broken && c.isDoubtUnderOtherRules(j):
		j.kind, j.doubt = "", c.doubtOf(j)
	case j.kind == changes.Broken && j.mayHandleFailure():
		j.kind, j.doubt = "", c.doubtOf(j)
		j.doubt.Unknown = "The file catches the error, and may have another way"
	case j.kind != changes.Broken:
		j.unknown = !isWhole[newSide]
		c.decideUnbroken(j)
	}
}

// mayHandleFailure is true of a guarded import that fails to load. An async function's try block is no plan for a missing export.
func (j *judgement) mayHandleFailure() bool {
	loaded := j.outcomes[newSide].Load
	return j.guarded && loaded.Fails() && (j.Written != script.Dynamic || !isOfUse(loaded.Failures[0]))
}

// decideUnbroken is for an import that did not go from working to failing.
func (c *comparison) decideUnbroken(j *judgement) {
	switch {
	case j.isAdded:
		c.decideAdded(j)
	case j.kind == changes.FormatChanged && c.lacksManifest(j):
		j.kind = ""
	case j.outcomes[oldSide].Load.Fails() && j.outcomes[newSide].Load.Fails() && c.addsMissingName(j):
		j.kind = changes.Broken
	}
	if j.kind != changes.Broken && !j.isAdded && !j.isSettled && j.outcomes[oldSide].Load != nil {
		j.doubt = newlyLikelyFailure(j)
	}
}

// likelyFailures would be failures if the tool had an exact profile.
func likelyFailures(l *trace.Load) (likely []trace.LoadProblem) {
	if l == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(l.Doubts), func(p trace.LoadProblem) bool { return p.Verdict.Status != trace.Doubt })
}

// newlyLikelyFailure is nil unless the old side loaded without any.
func newlyLikelyFailure(j *judgement) *changes.ImportDoubt {
	before, likely := j.outcomes[oldSide].Load, likelyFailures(j.outcomes[newSide].Load)
	if len(likely) == 0 || before.Fails() || len(likelyFailures(before)) > 0 {
		return nil
	}
	return &changes.ImportDoubt{Use: j.Use, Failure: likely[0].Message, Unknown: likely[0].Verdict.Reason}
}

// isDoubtUnderOtherRules is true of an import that fails under a guess, where it did not work under the same one.
func (c *comparison) isDoubtUnderOtherRules(j *judgement) bool {
	before, after := j.outcomes[oldSide], j.outcomes[newSide]
	if !after.Guess || after.Status == trace.Fault {
		return false
	}
	// Where neither the file nor its package has changed, only the guess can have.
	isOnlyGuess := j.isSettled && !j.isEdited && !c.changesSettings && !c.changesTools && after.Load.Fails() && len(after.Load.Failures[0].Chain) == 1
	return isOnlyGuess || before.Chosen != after.Chosen || before.Program != after.Program && after.Status == trace.Doubt
}

// lacksManifest reports that a package.json which decides the format does not parse on a side. That is among the gaps.
func (c *comparison) lacksManifest(j *judgement) bool {
	for side, v := range c.versions() {
		if hasBrokenManifest(v, j.outcomes[side].Path) || hasBrokenManifest(v, tree.Join(v.Project.Root, j.File)) {
			return true
		}
	}
	return false
}

// addsMissingName is for an import that failed already, and now fails on one more name.
func (c *comparison) addsMissingName(j *judgement) bool {
	before, after := j.outcomes[oldSide].Load, j.outcomes[newSide].Load
	added := slices.DeleteFunc(slices.Clone(after.Failures), func(p trace.LoadProblem) bool {
		return p.Name == "" || len(p.Chain) != 1 || hasProblem(before, p)
	})
	if len(added) > 0 {
		after.Failures = added
	}
	return len(added) > 0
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

// ownDoubts are the doubts about how the file itself uses an import: a name that may be missing or only a type,
// and a call that cannot work but does not run on loading.
func ownDoubts(l *trace.Load) (doubts []trace.LoadProblem) {
	for _, p := range l.Doubts {
		if isOfUse(p) {
			doubts = append(doubts, p)
		}
	}
	return doubts
}

func isOfUse(p trace.LoadProblem) bool { return (p.Name != "" || isOfCall(p)) && len(p.Chain) == 1 }

func isOfCall(p trace.LoadProblem) bool { return p.Code == "INTEROP" || p.Code == "NOT_CALLABLE" }

// confirmDoubts makes a failure of each such doubt that the old module did not raise.
func (c *comparison) confirmDoubts(j *judgement) {
	after := j.outcomes[newSide].Load
	if after == nil || j.outcomes[oldSide].Failure != nil || !tree.InNodeModules(j.outcomes[newSide].Path) {
		return
	}
	servedBefore := sync.OnceValue(func() *trace.Load {
		return c.loaders[oldSide].Each(c.ctx, []load.Use{{Query: j.asked[oldSide].Query, In: j.in}})[0]
	})
	for _, p := range ownDoubts(after) {
		isNew := !isOfCall(p) && !j.isSettled && c.loaders[oldSide].Provides(c.ctx, j.asked[oldSide].Query, p.Name)
		if isNew || isOfCall(p) && servedBefore() != nil && servedBefore().Outcome == trace.Loads && !hasProblem(servedBefore(), p) {
			after.Outcome, after.Failures = trace.LoadFails, append(after.Failures, p)
		}
	}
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

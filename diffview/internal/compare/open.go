package compare

import (
	"cmp"
	"errors"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

// decideOpen is for an import whose answer is unknown on a side. It is a gap only if that may hide a break.
func (c *comparison) decideOpen(j *judgement) {
	before, after := j.outcomes[oldSide], j.outcomes[newSide]
	if j.isAdded && !before.works() && !c.isUnlocked(j, newSide) {
		c.decideAdded(j)
	}
	switch {
	case j.kind != "", j.doubt != nil, j.isAdded && !before.works() && after.isLikelyToFail():
	case j.isSettled, c.isOpenAsBefore(j):
	case before.Failure == nil && after.isLikelyToFail() && !c.changesSettings && !c.isUnlocked(j, newSide) && !c.isExcused(j):
		// No plugin had to provide it before.
		j.kind = changes.Broken
	case after.Failure.IsOpen() && c.tolerates(after.Failure.Err, false):
	case (!before.Failure.IsOpen() || staysOpen(before.Failure)) && c.worksAnyway(j):
		j.isAssumed = after.Failure != nil && after.Failure.Likely != nil
	default:
		c.noteOpen(j)
	}
}

// isOpenAsBefore is true of what a configuration or the hoisting leaves open on both sides alike.
func (c *comparison) isOpenAsBefore(j *judgement) bool {
	before, after := j.outcomes[oldSide].Failure, j.outcomes[newSide].Failure
	if !before.IsOpen() || !after.IsOpen() || before.Message != after.Message || c.reach.names[packageName(j.Specifier)] {
		return false
	}
	missing, isMissing := errors.AsType[*tree.UnavailableError](after.Err)
	return !isMissing || missing.Unplaced
}

func (c *comparison) noteOpen(j *judgement) {
	j.unknown = true
	for side, outcome := range j.outcomes {
		if outcome.Failure.IsOpen() {
			c.gaps.addFile(j.File, outcome.Failure.Err)
		}
		c.noteNeeded(side, j.packages[side])
	}
}

// staysOpen is true of an answer that neither a download nor a mended file would settle.
func staysOpen(failure *trace.Failure) bool {
	missing, isMissing := errors.AsType[*tree.UnavailableError](failure.Err)
	return failure.Likely != nil || isMissing && !missing.Fetchable
}

func isUnplaced(err error) bool {
	missing, isMissing := errors.AsType[*tree.UnavailableError](err)
	return isMissing && missing.Unplaced
}

// worksAnyway reports an import that works on the new side whichever version is hoisted, or if an unread setting leaves it alone.
// If that setting does not, the package's change is nothing to it.
func (c *comparison) worksAnyway(j *judgement) bool {
	after, asked := j.outcomes[newSide], j.asked[newSide]
	switch {
	case !after.Failure.IsOpen():
		return j.isSound() && c.isWhole(j, newSide)
	case isUnplaced(after.Failure.Err):
		asked.Query.Mode = j.Mode
		if _, isProgram := c.New.Resolver.Program(after.Program); isProgram {
			asked.Query.Program = after.Program
		} else {
			asked.Query.Profile = cmp.Or(after.Chosen, asked.Query.Profile)
		}
		return c.everyVersionServes(asked)
	case after.Failure.Likely == nil || after.isLikelyToFail():
		return false
	case after.Failure.Likely.Path == "" || j.guarded || j.locates:
		return true
	}
	// Settings leave a path alone.
	asked.Query.Specifier = "./" + tree.Rel(tree.Parent(tree.Join(c.New.Project.Root, j.File)), after.Failure.Likely.Path)
	asked.Query.Mode = j.Mode
	return c.loadsWhole(asked)
}

// everyVersionServes asks for an undeclared package as the dependents of each of its versions would.
func (c *comparison) everyVersionServes(u load.Use) bool {
	name, subpath := manifest.SplitSpecifier(u.Query.Specifier)
	versions := c.candidatesFor(name, u.Query.From)
	return len(versions) > 0 && !slices.ContainsFunc(versions, func(p *graph.Package) bool {
		asked := u
		asked.Query = resolve.Into(p, subpath, u.Query)
		asked.Query.From += "package.json"
		if failure := c.New.Resolver.Resolve(asked.Query).Failure; failure.IsOpen() && isUnplaced(failure.Err) {
			// A setting such as Vite's dedupe sends even a dependent to the root. Node's rules have none.
			asked.Query.Program, asked.Query.Profile = "", c.Query.Profile
		}
		return p.Dir == "" || asked.Query.Specifier != u.Query.Specifier || !c.loadsWhole(asked)
	})
}

// candidatesFor has the versions that a file may get. A peer is that of a dependent, if they all have one.
func (c *comparison) candidatesFor(name, file string) []*graph.Package {
	versions := c.New.Graph.Copies(name)
	if importer := ownerOf(&c.New, file); importer != nil && manifestOf(&c.New, importer).Field("peerDependencies").Member(name) != nil {
		var given []*graph.Package
		for _, dependent := range importer.Dependents {
			if edge := dependent.From.Edge(name); edge != nil && edge.To != nil {
				given = append(given, edge.To)
			}
		}
		if len(given) == len(importer.Dependents) {
			versions = given
		}
	}
	return slices.CompactFunc(slices.Clone(versions), sameRelease)
}

// loadsWhole reports that an import loads on the new side, and that nothing which bears on the change went unread.
func (c *comparison) loadsWhole(u load.Use) bool {
	loaded := c.loaders[newSide].Each(c.ctx, []load.Use{u})[0]
	return loaded != nil && !loaded.Fails() && len(ownDoubts(loaded)) == 0 && !slices.ContainsFunc(loaded.Unread, func(p trace.LoadProblem) bool {
		gap := c.gapOf(&c.New, p)
		return gap != nil && !c.tolerates(p.Err, false)
	})
}

// gapOf is the package that a part of a load could not read, with the reason. It is nil if that part does not bear on the change.
func (c *comparison) gapOf(v *changes.Version, p trace.LoadProblem) *tree.UnavailableError {
	if len(p.Chain) == 0 {
		return nil
	}
	missing, isMissing := errors.AsType[*tree.UnavailableError](p.Err)
	last := p.Chain[len(p.Chain)-1]
	switch owner := ownerOf(v, last.To); {
	case isMissing && missing.Unplaced && (c.reach.names[missing.Package] || c.reach.changed[ownerOf(v, last.Query.From)]),
		isMissing && c.reach.needed[missing.Package]:
		return missing
	case !isMissing && c.reach.changed[owner]:
		return &tree.UnavailableError{Package: owner.Label(), Reason: p.Message}
	}
	return nil
}

// isWhole reports that a side's load has read all that bears on the change, and records what it has not.
func (c *comparison) isWhole(j *judgement, side int) bool {
	loaded, v := j.outcomes[side].Load, c.versions()[side]
	if loaded == nil || j.isSettled {
		return true
	}
	isWhole := true
	for _, p := range loaded.Unread {
		gap := c.gapOf(v, p)
		if gap == nil || c.tolerates(p.Err, j.isSound()) || gap.Unplaced && c.isHarmlessHoisting(j, side, p.Chain[len(p.Chain)-1]) {
			continue
		}
		isWhole = false
		c.gaps.add(gap.Package, gap)
		if p.Err != nil {
			c.noteNeeded(side, j.packages[side])
		}
	}
	return isWhole
}

// isHarmlessHoisting is for a dependency's import of what it does not declare. The old side matters only if the new one fails.
func (c *comparison) isHarmlessHoisting(j *judgement, side int, hop trace.Hop) bool {
	if side == oldSide {
		return !j.outcomes[newSide].Load.Fails()
	}
	return c.everyVersionServes(load.Use{Query: hop.Query, In: c.New.Project.ModuleAt(hop.Query.From)})
}

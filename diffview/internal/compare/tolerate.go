package compare

import (
	"errors"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
)

// Some files are not to be had, whatever the flags: those of a git repository, or of a version that was unpublished.
// A gate that failed on them each time would be switched off, so they are gaps only where a break is to be feared.

// tolerates reports a package that need not be read, and notes it for the coverage. isSound is for a new side that is known to work.
func (c *comparison) tolerates(err error, isSound bool) bool {
	missing, isMissing := errors.AsType[*tree.UnavailableError](err)
	switch {
	case !isMissing || missing.Fetchable:
		return false
	case missing.Unplaced:
		return c.isOnlyOptional(missing.Package)
	}
	now := labelled(c.New.Graph, missing.Package)
	was := labelled(c.Old.Graph, missing.Package)
	isTolerated := now == nil && was != nil && (isSound || c.staysInGit(was)) ||
		now != nil && (c.isKeptWithinRanges(now) || c.isNoMajorFromGit(now))
	if isTolerated {
		c.tolerated.Store(missing.Package, true)
	}
	return isTolerated
}

// noteMapGap is for what only the map and the exports lack. Which copy is hoisted is no concern of theirs.
func (c *comparison) noteMapGap(label string, err error) {
	if err != nil && !isUnplaced(err) && !c.tolerates(err, true) {
		c.gaps.add(label, err)
	}
}

func labelled(g *graph.Graph, label string) *graph.Package {
	name, _ := graph.SplitLabel(label)
	copies := g.Copies(name)
	if at := slices.IndexFunc(copies, func(p *graph.Package) bool { return p.Label() == label }); at >= 0 {
		return copies[at]
	}
	return nil
}

// isOnlyOptional is true of a package that any install may lack, such as one platform's build.
func (c *comparison) isOnlyOptional(name string) bool {
	copies := c.New.Graph.Copies(name)
	return len(copies) > 0 && !slices.ContainsFunc(copies, func(p *graph.Package) bool { return !p.Optional })
}

// isNoMajorFromGit is true of a commit that follows another of the same major version, or none. Its new source is a risk of its own.
func (c *comparison) isNoMajorFromGit(now *graph.Package) bool {
	earlier := c.Old.Graph.Copies(now.Name)
	isSameMajor := func(was *graph.Package) bool {
		return was.Source == graph.Git && changes.Major(was.Version) == changes.Major(now.Version)
	}
	isOnlyDependenciesChange := slices.ContainsFunc(earlier, func(was *graph.Package) bool { return c.sameFiles(was, now) })
	return now.Source == graph.Git && !isOnlyDependenciesChange && (len(earlier) == 0 || slices.ContainsFunc(earlier, isSameMajor))
}

// staysInGit is true of an old package whose successor cannot be read either, and need not be.
func (c *comparison) staysInGit(was *graph.Package) bool {
	return slices.ContainsFunc(c.New.Graph.Copies(was.Name), c.isNoMajorFromGit)
}

// isKeptWithinRanges is true of a package with the same files as before, below which every dependency keeps its major version.
func (c *comparison) isKeptWithinRanges(now *graph.Package) bool {
	was := labelled(c.Old.Graph, now.Label())
	if !c.sameFiles(was, now) {
		return false
	}
	seen := map[*graph.Package]bool{now: true}
	for queue := [][2]*graph.Package{{was, now}}; len(queue) > 0; queue = queue[1:] {
		before, after := queue[0][oldSide], queue[0][newSide]
		// A new version answers for its own dependencies.
		isSame := c.sameFiles(before, after)
		for _, old := range before.Edges {
			switch edge := after.Edge(old.Name); {
			case old.To == nil || old.To.IsLocal():
			case edge == nil || edge.To == nil || changes.Major(edge.To.Version) != changes.Major(old.To.Version):
				if isSame {
					return false
				}
			case c.reach.affected[edge.To] && !seen[edge.To]:
				seen[edge.To], queue = true, append(queue, [2]*graph.Package{old.To, edge.To})
			}
		}
	}
	return true
}

// isSound reports that an import works on the new side, with no doubt that only the old side could settle.
func (j *judgement) isSound() bool {
	after := j.outcomes[newSide]
	return after.works() && !after.Load.Fails() && (after.Load == nil || len(ownDoubts(after.Load)) == 0)
}

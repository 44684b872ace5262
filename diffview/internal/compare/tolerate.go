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
	isTolerated := now == nil && isSound && labelled(c.Old.Graph, missing.Package) != nil || now != nil && c.isKeptWithinRanges(now)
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

// isKeptWithinRanges is true of a package with the same files as before, whose dependencies all keep their major versions.
func (c *comparison) isKeptWithinRanges(now *graph.Package) bool {
	was := labelled(c.Old.Graph, now.Label())
	return c.sameFiles(was, now) && !slices.ContainsFunc(was.Edges, func(old graph.Edge) bool {
		edge := now.Edge(old.Name)
		return old.To != nil && (edge == nil || edge.To == nil || changes.Major(edge.To.Version) != changes.Major(old.To.Version))
	})
}

// isSound reports that an import works on the new side, with no doubt that only the old side could settle.
func (j *judgement) isSound() bool {
	after := j.outcomes[newSide]
	return after.works() && !after.Load.Fails() && (after.Load == nil || len(ownDoubts(after.Load)) == 0)
}

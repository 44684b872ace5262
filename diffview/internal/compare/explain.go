package compare

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/resolve/trace"
)

// explainAll gives advice only for the first import with each failure to load, since that means loading it again.
func (c *comparison) explainAll(changed []*judgement) []changes.ImportChange {
	seen := map[string]bool{}
	for _, j := range changed {
		if loaded := j.outcomes[newSide].Load; loaded.Fails() && !j.isForTypes {
			j.isLoadedAgain[newSide], seen[loaded.Failures[0].Message] = !seen[loaded.Failures[0].Message], true
		}
	}
	return parallel.Map(changed, c.explain)
}

func (c *comparison) explain(j *judgement) changes.ImportChange {
	var traces [2]*trace.Trace
	for side, v := range c.versions() {
		t := v.Resolver.Trace(j.asked[side].Query)
		t.Load = j.outcomes[side].Load
		if j.outcomes[side].isLikelyToFail() {
			t.Notes = append(t.Notes, trace.Note{Code: changes.UnlessSupplied, Text: t.Verdict.Reason})
			t.Failure = t.Failure.Likeliest()
		}
		if j.isLoadedAgain[side] {
			if advised := c.loaders[side].Explain(c.ctx, j.asked[side]); t.Load == nil || advised.Fails() {
				t.Load = advised
			}
		}
		traces[side] = t
	}
	change := changes.ImportChange{Use: j.Use, Kind: j.kind, Old: traces[oldSide], New: traces[newSide]}
	change.IsAdded = j.isAdded
	*changes.ExtentOf(&change) = changes.Extent{IsForTypes: j.isForTypes, OnlyIn: j.program}
	change.OldStep, change.NewStep = trace.Parting(change.Old, change.New)
	// An import that the old packages would not have served either is nobody's doing but its author's.
	if before := j.outcomes[oldSide]; !j.isAdded || before.works() && (change.New.Failure != nil || !before.Load.Fails()) {
		change.Because = c.because(change)
	}
	if failure := change.LoadFailure(); failure != nil && j.isForTypes && change.Because != nil && change.Because.Old != nil {
		failure.Fixes = append(failure.Fixes, trace.Fix{Text: "Change the import, or keep " + change.Because.Old.Label()})
	}
	return change
}

// because finds the package change behind an import's: the nearest to where it goes wrong.
func (c *comparison) because(change changes.ImportChange) *changes.PackageChange {
	var labels []string
	if failure := change.LoadFailure(); failure != nil {
		v := &c.New
		if change.Kind == changes.Fixed {
			v = &c.Old
		}
		for _, hop := range slices.Backward(failure.Chain) {
			asked := packageName(hop.Query.Specifier)
			if p := cmp.Or(ownerOf(v, hop.To), v.Resolver.PackageFor(hop.Query)); p != nil {
				asked = p.Label()
			}
			labels = append(labels, asked)
		}
	}
	for side, t := range slices.Backward([]*trace.Trace{change.Old, change.New}) {
		v := c.versions()[side]
		if p := cmp.Or(ownerOf(v, t.Path), v.Resolver.PackageFor(t.Asked())); p != nil {
			labels = append(labels, p.Label())
		}
	}
	for _, label := range append(labels, packageName(change.Specifier), typesPackage(packageName(change.Specifier))) {
		at := slices.IndexFunc(c.Packages, func(p changes.PackageChange) bool {
			return !p.IsOnlyPeer() && !changes.IsUntouched(p) && (p.New != nil && p.New.Label() == label || p.Old != nil && p.Old.Label() == label || p.Name() == label)
		})
		if at < 0 {
			continue
		}
		// The old version may stay for another dependent, and this import has still moved from it.
		found := c.Packages[at]
		if was := ownerOf(&c.Old, change.Old.Path); found.Kind == changes.Added && was != nil && was.Name == found.New.Name {
			found.Old = was
			found.Kind = packageKind(found)
		}
		return &found
	}
	return nil
}

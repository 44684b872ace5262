package compare

import (
	"fmt"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
)

func (c *comparison) comparePackages(pairs []pair, risks func(pair) []changes.Flag) {
	var changed []pair
	for i, flags := range parallel.Map(pairs, risks) {
		p := pairs[i]
		change := changes.PackageChange{Old: p.before.first(), New: p.after.first(), Flags: append(flags, c.flags(p)...)}
		change.Kind = packageKind(change)
		if change.Kind != "" {
			c.Packages, changed = append(c.Packages, change), append(changed, p)
		}
	}
	c.findCauses(changed)
}

func packageKind(change changes.PackageChange) changes.PackageKind {
	switch before, after := change.Old, change.New; {
	case before == nil:
		return changes.Added
	case after == nil:
		return changes.Removed
	// Only some lockfiles record the versions of the project's own packages.
	case before.IsLocal() && after.IsLocal():
		if slices.ContainsFunc(change.Flags, changes.Flag.IsRisk) {
			return changes.Changed
		}
	case graph.CompareVersions(before.Version, after.Version) < 0:
		return changes.Upgraded
	case graph.CompareVersions(before.Version, after.Version) > 0:
		return changes.Downgraded
	case len(change.Flags) > 0 || before.Version != after.Version:
		return changes.Changed
	}
	return ""
}

func (c *comparison) flags(p pair) []changes.Flag {
	before, after := p.before.first(), p.after.first()
	if before == nil || after == nil {
		return c.copyFlags(p)
	}
	var flags []changes.Flag
	add := func(kind changes.FlagKind, format string, args ...any) {
		flags = append(flags, changes.Flag{Kind: kind, Text: fmt.Sprintf(format, args...)})
	}
	if from, to := c.sourcesOf(p); from != to && (!before.IsLocal() || !after.IsLocal()) {
		add(changes.SourceFlag, "its source was %s and is %s", from, to)
	}
	if from, to := c.transportsOf(before, after); from != to && len(flags) == 0 {
		add(changes.TransportFlag, "it was fetched by %s and is fetched by %s", from, to)
	}
	if c.patches[before] != c.patches[after] {
		add(changes.PatchFlag, "its patch is %s", patchChange(c.patches[before], c.patches[after]))
	}
	if !sameRelease(before, after) {
		return flags
	}
	if slices.ContainsFunc(p.after, func(instance *graph.Package) bool { return c.hashesDiffer(before, instance) }) &&
		!slices.ContainsFunc(p.before, func(instance *graph.Package) bool { return c.hashesDiffer(before, instance) }) {
		add(changes.IntegrityFlag, "the same version has a different integrity hash")
	}
	if c.manifestsDiffer(before, after) {
		add(changes.PatchFlag, "the same version has a different package.json")
	}
	olds, news := c.edgesByName(p.before), c.edgesByName(p.after)
	for _, name := range unionOfKeys(olds, news) {
		if was, is := olds[name], news[name]; !after.IsLocal() && len(was) > 0 && len(is) > 0 && is[0].Kind == graph.Peer && labels(was) != labels(is) {
			add(changes.PeerFlag, "its peer was %s and is %s", labels(was), labels(is))
		}
	}
	return flags
}

func patchChange(before, after string) string {
	switch {
	case before == "":
		return "new"
	case after == "":
		return "gone"
	}
	return "another"
}

// versionCount counts versions, not folders, since hoisting changes the number of those at will.
func versionCount(g *graph.Graph, name string) int {
	return len(slices.CompactFunc(slices.Clone(g.Copies(name)), func(a, b *graph.Package) bool { return a.Version == b.Version }))
}

func (c *comparison) copyFlags(p pair) []changes.Flag {
	switch was, is := versionCount(c.Old.Graph, p.any().Name), versionCount(c.New.Graph, p.any().Name); {
	case p.before == nil && is > was && is > 1:
		return []changes.Flag{{Kind: changes.DuplicateFlag, Text: fmt.Sprintf("now %d versions", is)}}
	case p.after == nil && is < was && is > 0:
		return []changes.Flag{{Kind: changes.FewerFlag, Text: fmt.Sprintf("%d versions → %d", was, is)}}
	}
	return nil
}

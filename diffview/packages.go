package diffview

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// PackageKind is how a package changed. Its value is the word to show.
type PackageKind string

// The kinds of change to a package.
const (
	Added      PackageKind = "added"
	Removed    PackageKind = "removed"
	Upgraded   PackageKind = "upgraded"
	Downgraded PackageKind = "downgraded"
	// Changed is the same version with another source, hash, patch or peer. Its flags say which.
	Changed PackageKind = "changed"
)

// FlagKind is a kind of Flag.
type FlagKind string

// The kinds of flag.
const (
	IntegrityFlag FlagKind = "integrity"
	SourceFlag    FlagKind = "source"
	PatchFlag     FlagKind = "patch"
	DuplicateFlag FlagKind = "duplicate"
	FewerFlag     FlagKind = "deduplicated"
	PeerFlag      FlagKind = "peer"
)

// Flag is something about a package's change that its version does not show.
type Flag struct {
	Kind FlagKind
	Text string
}

// IsAlarming reports whether a reviewer must look: the files may not be what the version says.
func (f Flag) IsAlarming() bool { return f.Kind == IntegrityFlag || f.Kind == SourceFlag }

// PackageChange is one name and version that differs.
type PackageChange struct {
	Kind PackageKind
	// Old is nil for an added package, and New for a removed one.
	Old, New *graph.Package
	Flags    []Flag
	// Cause is the name of the direct dependency, or of the workspace, that brought the change about.
	// It is empty for a package that nothing depends on.
	Cause string
}

// Name is the package's name.
func (c PackageChange) Name() string { return cmp.Or(c.New, c.Old).Name }

// Versions is "1.0.0 → 2.0.0", or the one version that there is.
func (c PackageChange) Versions() string {
	if c.Old == nil || c.New == nil || c.Old.Version == c.New.Version {
		return cmp.Or(c.New, c.Old).Version
	}
	return c.Old.Version + " → " + c.New.Version
}

func (c *comparison) comparePackages(pairs []pair) {
	var changed []pair
	for _, p := range pairs {
		change := PackageChange{Old: p.before.first(), New: p.after.first(), Flags: c.flags(p)}
		if change.Kind = packageKind(change); change.Kind != "" {
			c.Packages, changed = append(c.Packages, change), append(changed, p)
		}
	}
	c.findCauses(changed)
}

func packageKind(change PackageChange) PackageKind {
	switch before, after := change.Old, change.New; {
	case before == nil:
		return Added
	case after == nil:
		return Removed
	// Only some lockfiles record the versions of the project's own packages.
	case before.IsLocal() && after.IsLocal():
	case graph.CompareVersions(before.Version, after.Version) < 0:
		return Upgraded
	case graph.CompareVersions(before.Version, after.Version) > 0:
		return Downgraded
	case len(change.Flags) > 0 || before.Version != after.Version:
		return Changed
	}
	return ""
}

func (c *comparison) flags(p pair) []Flag {
	before, after := p.before.first(), p.after.first()
	if before == nil || after == nil {
		return c.copyFlags(p)
	}
	var flags []Flag
	add := func(kind FlagKind, format string, args ...any) {
		flags = append(flags, Flag{Kind: kind, Text: fmt.Sprintf(format, args...)})
	}
	if from, to := c.sourcesOf(p); from != to && (!before.IsLocal() || !after.IsLocal()) {
		add(SourceFlag, "its source was %s and is %s", from, to)
	}
	if c.patches[before] != c.patches[after] {
		add(PatchFlag, "its patch is %s", patchChange(c.patches[before], c.patches[after]))
	}
	if !sameRelease(before, after) {
		return flags
	}
	if slices.ContainsFunc(p.after, func(instance *graph.Package) bool { return c.hashesDiffer(before, instance) }) &&
		!slices.ContainsFunc(p.before, func(instance *graph.Package) bool { return c.hashesDiffer(before, instance) }) {
		add(IntegrityFlag, "the same version has another integrity hash")
	}
	if c.manifestsDiffer(before, after) {
		add(PatchFlag, "the same version has another package.json")
	}
	olds, news := c.edgesByName(p.before), c.edgesByName(p.after)
	for _, name := range unionOfKeys(olds, news) {
		if was, is := olds[name], news[name]; !after.IsLocal() && len(was) > 0 && len(is) > 0 && is[0].Kind == graph.Peer && labels(was) != labels(is) {
			add(PeerFlag, "its peer was %s and is %s", labels(was), labels(is))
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

// copyFlags counts versions, not folders, since hoisting changes the number of those at will.
func (c *comparison) copyFlags(p pair) []Flag {
	count := func(g *graph.Graph) int {
		return len(slices.CompactFunc(slices.Clone(g.Copies(p.any().Name)), func(a, b *graph.Package) bool { return a.Version == b.Version }))
	}
	switch was, is := count(c.Old.Graph), count(c.New.Graph); {
	case p.before == nil && is > was && is > 1:
		return []Flag{{DuplicateFlag, fmt.Sprintf("there are now %d versions of it", is)}}
	case p.after == nil && is < was && is > 0:
		return []Flag{{FewerFlag, fmt.Sprintf("its %d versions are down to %d", was, is)}}
	}
	return nil
}

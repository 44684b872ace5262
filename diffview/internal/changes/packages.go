package changes

import (
	"cmp"
	"slices"
	"strings"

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
	EnginesFlag   FlagKind = "engines"
	RangeFlag     FlagKind = "range"
	ScriptFlag    FlagKind = "install-script"
	PlatformFlag  FlagKind = "platform"
	TransportFlag FlagKind = "transport"
	TwiceFlag     FlagKind = "loaded-twice"
)

// RiskKinds are those that go to the top of a report, the gravest first.
var RiskKinds = []FlagKind{IntegrityFlag, SourceFlag, TransportFlag, ScriptFlag, PlatformFlag, EnginesFlag, TwiceFlag, RangeFlag}

// Flag is something about a package's change that its version does not show.
type Flag struct {
	Kind FlagKind
	Text string
}

// IsAlarming reports whether a reviewer must look: the files may not be what the version says.
func (f Flag) IsAlarming() bool { return f.Kind == IntegrityFlag || f.Kind == SourceFlag }

// IsRisk reports whether the flag goes to the top of a report.
func (f Flag) IsRisk() bool { return slices.Contains(RiskKinds, f.Kind) }

// PackageChange is one name and version that differs.
type PackageChange struct {
	Kind PackageKind
	// Old is nil for an added package, and New for a removed one.
	Old, New *graph.Package
	Flags    []Flag
	// Cause is the name of the direct dependency, or of the workspace, that brought the change about.
	// It is empty for a package that nothing depends on.
	Cause string
	// In is the folder of its project, if that is not the report's own.
	In string

	uses []UseOutcome
}

// UsesOf lists the project's imports that reach the package: first those that name it.
func UsesOf(c PackageChange) []UseOutcome { return c.uses }

// WithUses is the change with what UsesOf lists.
func WithUses(c PackageChange, uses []UseOutcome) PackageChange {
	c.uses = uses
	return c
}

// ImportCount is the number of the project's imports that name the package.
func (c PackageChange) ImportCount() (count int) {
	for _, use := range c.uses {
		if use.Through == "" {
			count++
		}
	}
	return count
}

// IsPlatformBuild is true of one platform's build of a package, which follows that package.
func IsPlatformBuild(c PackageChange) bool {
	p := cmp.Or(c.New, c.Old)
	isForPlatform := p.Optional && p.Install.OS+p.Install.CPU != "" && len(p.Dependents) > 0
	return isForPlatform && !c.IsDirect() && !slices.ContainsFunc(c.Flags, Flag.IsRisk)
}

// isOnlyMoved reports that the package's only news is the address of its registry.
func (c PackageChange) isOnlyMoved() bool {
	return c.Kind == Changed && len(c.Flags) == 1 && c.Flags[0].Kind == SourceFlag && c.Old.Source == graph.Registry && c.New.Source == graph.Registry
}

// Listed are the package changes that a report lists. Unless it is Unabridged, it only counts
// a new peer version, a platform's build, and each of many moves to another registry.
func (r *Report) Listed() []PackageChange {
	if r.Unabridged || r.New.Project != nil && r.New.Project.PackageMap != "" {
		return r.Packages
	}
	moves := map[Flag]int{}
	for _, change := range r.Packages {
		if change.isOnlyMoved() {
			moves[change.Flags[0]]++
		}
	}
	return slices.DeleteFunc(slices.Clone(r.Packages), func(c PackageChange) bool {
		return IsUntouched(c) || c.IsOnlyPeer() || IsPlatformBuild(c) || c.isOnlyMoved() && moves[c.Flags[0]] > 1
	})
}

// IsUntouched is true of a package that stays as it is, and is among the changes only since it rules out the project's new Node.
func IsUntouched(c PackageChange) bool {
	return c.Kind == Changed && c.Old.Version == c.New.Version && len(c.Flags) == 1 && c.Flags[0].Kind == EnginesFlag
}

// IsOnlyPeer reports that the package's only news is the version of a peer.
func (c PackageChange) IsOnlyPeer() bool {
	return c.Kind == Changed && len(c.Flags) > 0 && !slices.ContainsFunc(c.Flags, func(f Flag) bool { return f.Kind != PeerFlag })
}

// IsDirect reports that one of the project's own packages depends on it.
func (c PackageChange) IsDirect() bool {
	return slices.ContainsFunc(cmp.Or(c.New, c.Old).Dependents, func(edge *graph.Edge) bool { return edge.From.IsLocal() })
}

// IsMajor reports a version outside the caret range of the old one.
func (c PackageChange) IsMajor() bool {
	return c.Old != nil && c.New != nil && Major(c.Old.Version) != Major(c.New.Version)
}

// Major is the part of a version within which a caret range stays.
func Major(version string) string {
	parts := strings.SplitN(version, ".", 3)
	if parts[0] == "0" && len(parts) > 1 {
		return "0." + parts[1]
	}
	return parts[0]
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

// Group is the changes that one direct dependency or workspace brought about.
type Group struct {
	Cause string
	// In is the folder of its project, if that is not the report's own.
	In string
	// Changes has the cause's own change first, if it has one.
	Changes []PackageChange
}

// Title names the cause.
func (g Group) Title() string { return cmp.Or(g.Cause, "Packages that nothing depends on") }

// Groups sorts the package changes by cause, and those by risk: what breaks an import, what has an alarming flag,
// a major version of a direct dependency, any other change to one, and the rest.
func (r *Report) Groups() []Group {
	var groups []Group
	position, breaks := map[[2]string]int{}, map[[2]string]bool{}
	for _, change := range r.Packages {
		key := [2]string{change.In, change.Cause}
		if _, seen := position[key]; !seen {
			position[key], groups = len(groups), append(groups, Group{Cause: change.Cause, In: change.In})
		}
		if group := &groups[position[key]]; change.Name() == change.Cause {
			group.Changes = slices.Insert(group.Changes, 0, change)
		} else {
			group.Changes = append(group.Changes, change)
		}
	}
	for _, change := range r.Imports {
		if change.Kind == Broken && change.Because != nil {
			breaks[[2]string{change.In, change.Because.Cause}] = true
		}
	}
	rank := func(g Group) int {
		if breaks[[2]string{g.In, g.Cause}] {
			return -1
		}
		return g.rank()
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Or(rank(a)-rank(b), strings.Compare(a.Cause, b.Cause)) })
	return groups
}

func (g Group) rank() int {
	switch {
	case slices.ContainsFunc(g.Changes, func(c PackageChange) bool { return slices.ContainsFunc(c.Flags, Flag.IsAlarming) }):
		return 0
	case g.Changes[0].Name() == g.Cause && g.Changes[0].IsMajor():
		return 1
	case g.Changes[0].Name() == g.Cause:
		return 2
	case g.Cause != "":
		return 3
	}
	return 4
}

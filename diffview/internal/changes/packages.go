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

// Group is the changes that one direct dependency or workspace brought about.
type Group struct {
	Cause string
	// Changes has the cause's own change first, if it has one.
	Changes []PackageChange
}

// Title names the cause.
func (g Group) Title() string { return cmp.Or(g.Cause, "Packages that nothing depends on") }

// Groups sorts the package changes by cause: first the causes with an alarming flag, then those that changed themselves.
func (r *Report) Groups() []Group {
	var groups []Group
	position := map[string]int{}
	for _, change := range r.Packages {
		if _, seen := position[change.Cause]; !seen {
			position[change.Cause], groups = len(groups), append(groups, Group{Cause: change.Cause})
		}
		if group := &groups[position[change.Cause]]; change.Name() == change.Cause {
			group.Changes = slices.Insert(group.Changes, 0, change)
		} else {
			group.Changes = append(group.Changes, change)
		}
	}
	slices.SortFunc(groups, func(a, b Group) int { return cmp.Or(a.rank()-b.rank(), strings.Compare(a.Cause, b.Cause)) })
	return groups
}

func (g Group) rank() int {
	switch {
	case slices.ContainsFunc(g.Changes, func(c PackageChange) bool { return slices.ContainsFunc(c.Flags, Flag.IsAlarming) }):
		return 0
	case g.Changes[0].Name() == g.Cause:
		return 1
	case g.Cause != "":
		return 2
	}
	return 3
}

package diffview

import (
	"cmp"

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
	// Changed is the same version with other files: another source, hash or patch.
	Changed PackageKind = "changed"
)

// PackageChange is one name and version that differs.
type PackageChange struct {
	Kind PackageKind
	// Old is nil for an added package, and New for a removed one.
	Old, New *graph.Package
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

func packageChanges(pairs []pair) []PackageChange {
	var changes []PackageChange
	for _, p := range pairs {
		before, after := p.before.first(), p.after.first()
		if kind := packageKind(before, after); kind != "" {
			changes = append(changes, PackageChange{Kind: kind, Old: before, New: after})
		}
	}
	return changes
}

func packageKind(before, after *graph.Package) PackageKind {
	switch {
	case before == nil:
		return Added
	case after == nil:
		return Removed
	// Only some lockfiles record the versions of the project's own packages.
	case sameFiles(before, after), before.IsLocal() && after.IsLocal():
		return ""
	}
	switch order := graph.CompareVersions(before.Version, after.Version); {
	case order < 0:
		return Upgraded
	case order > 0:
		return Downgraded
	}
	return Changed
}

package pages

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
)

// addMinor gives folded sections to the packages and the exports that the outline only counts.
func (p *Pages) addMinor() {
	listed := *p.report
	listed.Packages, listed.Surfaces = p.Packages, nil
	for _, s := range p.Sections {
		for i := 0; s.Kind == outline.SurfaceSection && i < len(s.Groups[0].Items); i++ {
			listed.Surfaces = append(listed.Surfaces, *s.Groups[0].Items[i].Surface)
		}
	}
	p.omitted = outline.Omitted(&listed)
	minor := []outline.Section{
		{Kind: outline.PackageSection, Title: "Minor package changes", Groups: p.minorPackages(), Folded: true},
		{Kind: outline.SurfaceSection, Title: "Minor changes to exports", Groups: p.minorSurfaces(listed.Surfaces), Folded: true},
	}
	p.minor = slices.DeleteFunc(minor, func(s outline.Section) bool { return s.Count() == 0 })
	p.Sections = append(p.Sections, p.minor...)
}

// IsMinor reports a section that the verdict does not count.
func (p *Pages) IsMinor(s outline.Section) bool {
	return slices.ContainsFunc(p.minor, func(minor outline.Section) bool { return minor.Title == s.Title })
}

func (p *Pages) minorPackages() (groups []outline.ItemGroup) {
	isListed := map[string]bool{}
	for _, change := range p.Packages {
		isListed[p.Key(change)] = true
	}
	var peers, builds, moves []changes.PackageChange
	for _, change := range p.report.Packages {
		switch {
		case isListed[p.Key(change)]:
		case change.IsOnlyPeer():
			peers = append(peers, change)
		case changes.IsPlatformBuild(change):
			builds = append(builds, change)
		default:
			moves = append(moves, change)
		}
	}
	add := func(title string, packages []changes.PackageChange) {
		if len(packages) > 0 {
			groups = append(groups, outline.ItemGroup{Title: []outline.Span{words(title)}, Items: p.items(packages)})
		}
	}
	add("Only a new peer version", peers)
	add("Platform builds", builds)
	add("Only another registry", moves)
	return groups
}

func (p *Pages) minorSurfaces(listed []changes.SurfaceChange) []outline.ItemGroup {
	rest := slices.DeleteFunc(slices.Clone(p.report.Surfaces), func(s changes.SurfaceChange) bool {
		return slices.ContainsFunc(listed, func(other changes.SurfaceChange) bool {
			return other.Package.Old == s.Package.Old && other.Package.New == s.Package.New && other.Kind == s.Kind
		})
	})
	return []outline.ItemGroup{{Items: p.itemsIn(changes.Report{Surfaces: rest}, outline.SurfaceSection)}}
}

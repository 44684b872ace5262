package lock

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
)

// Reach is who finds a package without declaring it.
type Reach uint8

// The reaches.
const (
	// Nobody is for a package that only its dependents find, and everyone if the root is one.
	Nobody Reach = iota
	// Packages is for one that other packages find, but not the project.
	Packages
	Everyone
	// Unsure is for one whose reach depends on what the lockfile does not tell.
	Unsure
)

// Sharing is what a package manager lets importers find beyond their dependencies, where the lockfile leaves the layout open.
type Sharing struct {
	// Reach is nil where nothing is shared.
	Reach func(name string, p *graph.Package) Reach
	// Nests reports one hoisted tree, where a second version lies inside its dependent and is found by all that is there.
	Nests bool
	// PnP is Yarn's Plug'n'Play, under which each workspace finds itself. Only those for which FallsBack is true find what the root declares.
	PnP       bool
	FallsBack func(importer *graph.Package) bool
}

// Always gives every package one reach.
func Always(reach Reach) func(string, *graph.Package) Reach {
	return func(string, *graph.Package) Reach { return reach }
}

// MatchesNames reads a list of patterns as pnpm does: * stands for any text, "!" excludes, and the last that matches decides.
func MatchesNames(patterns []string, name string) bool {
	for _, pattern := range slices.Backward(patterns) {
		if glob, excludes := strings.CutPrefix(pattern, "!"); matchesStars(glob, name) {
			return !excludes
		}
	}
	return len(patterns) > 0 && !slices.ContainsFunc(patterns, func(pattern string) bool { return !strings.HasPrefix(pattern, "!") })
}

func matchesStars(glob, name string) bool {
	parts := strings.Split(glob, "*")
	rest, ok := strings.CutPrefix(name, parts[0])
	if len(parts) == 1 {
		return glob == name
	}
	for _, part := range parts[1 : len(parts)-1] {
		if ok {
			_, rest, ok = strings.Cut(rest, part)
		}
	}
	return ok && strings.HasSuffix(rest, parts[len(parts)-1])
}

// ManagerIsAtLeast goes by the version in the root's "packageManager". isKnown is false if that names none.
func (in Input) ManagerIsAtLeast(version string) (is, isKnown bool) {
	m, _ := manifest.In(in.Root)
	_, declared := graph.SplitLabel(m.Field("packageManager").Str())
	return declared != "" && graph.CompareVersions(declared, version) >= 0, declared != ""
}

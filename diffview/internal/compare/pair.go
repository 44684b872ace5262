package compare

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
)

// release is every instance of one name and version on one side. Where the instances lie is no concern of a diff.
type release []*graph.Package

func (r release) first() *graph.Package {
	if len(r) == 0 {
		return nil
	}
	return r[0]
}

// pair is a release and what it became. One half is empty for a release that was added or removed.
type pair struct{ before, after release }

func (p pair) any() *graph.Package { return cmp.Or(p.after.first(), p.before.first()) }

// identity is what stays the same when a package changes. The root's name may be only its folder's.
func identity(p *graph.Package) string {
	switch {
	case p.ID == ".":
		return "\x00"
	case p.Source == graph.Workspace:
		return "\x00" + p.Name
	}
	return p.Name
}

func releases(g *graph.Graph) map[string][]release {
	byName := map[string][]release{}
	for _, p := range g.Packages {
		known := byName[identity(p)]
		if at := slices.IndexFunc(known, func(r release) bool { return sameRelease(r[0], p) }); at >= 0 {
			known[at] = append(known[at], p)
		} else {
			byName[identity(p)] = append(known, release{p})
		}
	}
	return byName
}

func sameRelease(a, b *graph.Package) bool {
	if a.IsLocal() && b.IsLocal() {
		return a.Place == b.Place
	}
	return a.Version == b.Version && a.Source == b.Source && (a.Source == graph.Registry || a.Source == graph.JSR || origin(a) == origin(b))
}

// origin is a git or tarball package's address in a form that package managers share: for git, the commit.
func origin(p *graph.Package) string {
	if p.Source == graph.Git {
		return p.Resolved[strings.LastIndexAny(p.Resolved, "#/=")+1:]
	}
	return p.Resolved
}

// pairUp matches each release with the same one, else with what its dependents now get, else with one of the same
// major version, else with the newest that is left.
func pairUp(before, after *graph.Graph) []pair {
	olds, news := releases(before), releases(after)
	var names []string
	for name := range olds {
		names = append(names, name)
	}
	for name := range news {
		if olds[name] == nil {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	var pairs []pair
	for _, name := range names {
		pairs = append(pairs, pairReleases(olds[name], news[name])...)
	}
	return pairs
}

func pairReleases(olds, news []release) []pair {
	var pairs []pair
	sameMajor := func(a, b release) bool { return changes.Major(a[0].Version) == changes.Major(b[0].Version) }
	for _, fits := range []func(a, b release) bool{
		func(a, b release) bool { return sameRelease(a[0], b[0]) },
		func(a, b release) bool { return a[0].Version == b[0].Version },
		func(a, b release) bool { return sameMajor(a, b) && shareDependent(a, b) },
		shareDependent,
		sameMajor,
		func(_, _ release) bool { return true },
	} {
		for i := len(olds) - 1; i >= 0; i-- {
			for j := len(news) - 1; j >= 0; j-- {
				if fits(olds[i], news[j]) {
					pairs = append(pairs, pair{before: olds[i], after: news[j]})
					olds, news = slices.Delete(olds, i, i+1), slices.Delete(news, j, j+1)
					break
				}
			}
		}
	}
	for _, left := range olds {
		pairs = append(pairs, pair{before: left})
	}
	for _, left := range news {
		pairs = append(pairs, pair{after: left})
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return graph.CompareVersions(a.any().Version, b.any().Version) })
	return pairs
}

func shareDependent(a, b release) bool {
	dependents := map[string]bool{}
	for _, instance := range a {
		for _, edge := range instance.Dependents {
			dependents[identity(edge.From)] = true
		}
	}
	return slices.ContainsFunc(b, func(instance *graph.Package) bool {
		return slices.ContainsFunc(instance.Dependents, func(edge *graph.Edge) bool { return dependents[identity(edge.From)] })
	})
}

package diagram

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// pile is the packages that one card of a sketch stands for. It has no name if that is a single package.
type pile struct {
	name    string
	members []*graph.Package
	// isRemainder marks a fold of what has nothing in common but to be left over.
	isRemainder bool
	// hasTwin reports another copy of a single package in the graph.
	hasTwin bool

	// tally is set in a sketch of changes, in place of a heft.
	tally *tally

	heft  heft
	joins []*join
	layer int
	card  *Card
}

// pileUp groups packages by a name, in the order of each group's first. A package with no name, or alone under it, stays single.
func pileUp(packages []*graph.Package, nameOf func(*graph.Package) string) (piles []*pile) {
	named := map[string]*pile{}
	for _, p := range packages {
		name := nameOf(p)
		if group := named[name]; group != nil && name != "" {
			group.name, group.members = name, append(group.members, p)
			continue
		}
		named[name] = &pile{members: []*graph.Package{p}}
		piles = append(piles, named[name])
	}
	return piles
}

func singles(packages []*graph.Package) []*pile {
	return pileUp(packages, func(*graph.Package) string { return "" })
}

// byScope folds the siblings of an npm scope, and the copies of a name. It never folds them all, since that would show nothing.
func byScope(packages []*graph.Package) []*pile {
	piles := pileUp(packages, func(p *graph.Package) string {
		if scope, _, isScoped := strings.Cut(p.Name, "/"); isScoped && strings.HasPrefix(scope, "@") && !isWorkspace(p) {
			return scope + "/*"
		}
		return p.Name
	})
	if len(piles) == 1 {
		return singles(packages)
	}
	for _, p := range piles {
		if p.name != "" && p.isOneName() {
			p.name = p.members[0].Name
		}
	}
	return piles
}

// remainder is one weighed fold.
func (v View) remainder(name string, packages []*graph.Package) []*pile {
	return v.weigh([]*pile{{name: name, members: packages, isRemainder: true}})
}

// development is one card for the tools, or none if there are none.
func (v View) development(tools []*graph.Package) []*pile {
	if len(tools) > 1 {
		return v.remainder("Development", tools)
	}
	piles := v.weigh(singles(tools))
	for _, p := range piles {
		p.heft.note = "for development"
	}
	return piles
}

// heaviest makes at most some cards of piles that have the heaviest first, by folding the last.
func (v View) heaviest(piles []*pile, most int) []*pile {
	if most = max(most, 2); len(piles) <= most {
		return piles
	}
	return slices.Concat(piles[:most-1], v.remainder("Lighter ones", membersOf(piles[most-1:])))
}

func nameAfterMostUsed(packages []*graph.Package) string {
	mostUsed := slices.MaxFunc(packages, func(a, b *graph.Package) int { return len(a.Dependents) - len(b.Dependents) })
	return cmp.Or(mostUsed.Name, mostUsed.ID) + ", …"
}

func membersOf(piles []*pile) (packages []*graph.Package) {
	for _, p := range piles {
		packages = append(packages, p.members...)
	}
	return packages
}

// partition splits a list into those of which something holds, and the rest.
func partition[T any](list []T, holds func(T) bool) (yes, no []T) {
	for _, item := range list {
		if holds(item) {
			yes = append(yes, item)
		} else {
			no = append(no, item)
		}
	}
	return yes, no
}

func isWorkspace(p *graph.Package) bool { return p.Source == graph.Workspace }

func (p *pile) isOneName() bool {
	return !slices.ContainsFunc(p.members, func(other *graph.Package) bool { return other.Name != p.members[0].Name })
}

func (p *pile) isWorkspaces() bool {
	return !slices.ContainsFunc(p.members, func(member *graph.Package) bool { return !isWorkspace(member) })
}

// size says what a fold holds.
func (p *pile) size() string {
	if p.isWorkspaces() {
		return source.Count(len(p.members), "workspace")
	}
	return source.Count(len(p.members), "package")
}

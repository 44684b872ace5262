package diagram

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// pile is the packages that one card stands for. It has no name if that is a single package.
type pile struct {
	name    string
	members []*graph.Package
}

// pileUp groups packages by a name, in the order of each group's first. A package with no name, or alone under it, stays single.
func pileUp(packages []*graph.Package, nameOf func(*graph.Package) string) (piles []pile) {
	at := map[string]int{}
	for _, p := range packages {
		name := nameOf(p)
		if i, seen := at[name]; seen && name != "" {
			piles[i].name, piles[i].members = name, append(piles[i].members, p)
			continue
		}
		at[name], piles = len(piles), append(piles, pile{members: []*graph.Package{p}})
	}
	return piles
}

func singles(packages []*graph.Package) []pile {
	return pileUp(packages, func(*graph.Package) string { return "" })
}

// foldPackages makes at most some cards of packages, which come in order of importance.
// Development tools go on one card, as do the siblings of an npm scope and the copies of a name.
func foldPackages(packages []*graph.Package, isTool func(*graph.Package) bool, most int) []pile {
	tools := slices.DeleteFunc(slices.Clone(packages), func(p *graph.Package) bool { return !isTool(p) })
	if len(tools) < 2 || len(tools) == len(packages) {
		tools = nil
	} else {
		packages, most = slices.DeleteFunc(slices.Clone(packages), isTool), most-1
	}
	piles := pileUp(packages, func(p *graph.Package) string {
		if scope, _, isScoped := strings.Cut(p.Name, "/"); isScoped && strings.HasPrefix(scope, "@") && p.Source != graph.Workspace {
			return scope + "/*"
		}
		return p.Name
	})
	for i := range piles {
		if piles[i].name != "" && piles[i].isOneName() {
			piles[i].name = piles[i].members[0].Name
		}
	}
	if len(piles) > most {
		others := pile{name: "others"}
		for _, p := range piles[most-1:] {
			others.members = append(others.members, p.members...)
		}
		piles = append(piles[:most-1], others)
	}
	if tools != nil {
		piles = append(piles, pile{"dev tools", tools})
	}
	return piles
}

func (p pile) isOneName() bool {
	return !slices.ContainsFunc(p.members, func(other *graph.Package) bool { return other.Name != p.members[0].Name })
}

// size says what a fold holds.
func (p pile) size() string {
	count := strconv.Itoa(len(p.members))
	switch {
	case p.members[0].Source == graph.Workspace && p.members[len(p.members)-1].Source == graph.Workspace:
		return count + " workspaces"
	case p.isOneName():
		return count + " copies"
	}
	return count + " packages"
}

// byImportance puts workspaces first, then what the most workspaces use, then what brings the most along.
func byImportance(packages []*graph.Package) []*graph.Package {
	weight := make(map[*graph.Package][2]int, len(packages))
	for _, p := range packages {
		var users int
		for _, edge := range p.Dependents {
			if edge.From.Source == graph.Workspace {
				users++
			}
		}
		weight[p] = [2]int{users, len(p.Dependents) + len(p.Edges)}
	}
	slices.SortFunc(packages, func(a, b *graph.Package) int {
		if isA := a.Source == graph.Workspace; isA != (b.Source == graph.Workspace) {
			return a.Index - b.Index
		}
		return cmp.Or(weight[b][0]-weight[a][0], weight[b][1]-weight[a][1], a.Index-b.Index)
	})
	return slices.Compact(packages)
}

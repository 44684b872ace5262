package diagram

import (
	slash "path"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// strata are workspaces in layers, each building on those after it.
type strata struct {
	// below has the edges between workspaces, less those that would close a cycle.
	below  map[*graph.Package][]*graph.Package
	height map[*graph.Package]int
	isUsed map[*graph.Package]bool
	// pillars are the few workspaces that the most others build on. They are never folded.
	pillars []*graph.Package
}

// stratify breaks a cycle at a development dependency if it has one, since that says least about what builds on what.
func (v View) stratify(workspaces []*graph.Package) strata {
	s := strata{below: map[*graph.Package][]*graph.Package{}, height: map[*graph.Package]int{}, isUsed: map[*graph.Package]bool{}}
	isAmong := map[*graph.Package]bool{}
	for _, p := range workspaces {
		isAmong[p] = true
	}
	for _, isDev := range []bool{false, true} {
		for _, p := range workspaces {
			barren := map[*graph.Package]bool{}
			for i := range p.Edges {
				edge := &p.Edges[i]
				if v.follows(edge) && isAmong[edge.To] && (edge.Kind == graph.Dev) == isDev && !s.leads(edge.To, p, barren) {
					s.below[p], s.isUsed[edge.To] = append(s.below[p], edge.To), true
				}
			}
		}
	}
	const mostPillars = 5
	s.pillars = slices.DeleteFunc(slices.Clone(workspaces), func(p *graph.Package) bool { return !s.isUsed[p] })
	slices.SortStableFunc(s.pillars, func(a, b *graph.Package) int { return len(b.Dependents) - len(a.Dependents) })
	if len(s.pillars) > 0 {
		s.forgetUseWithinFolders(workspaces, topFolder(s.pillars[0]))
	}
	s.pillars, _ = partition(s.pillars, func(p *graph.Package) bool { return s.isUsed[p] })
	s.pillars = s.pillars[:min(len(s.pillars), mostPillars)]
	return s
}

// forgetUseWithinFolders lets a folder such as examples fold whole, though its workspaces build on each other.
// The core folder, which has the most used workspace, keeps its layers.
func (s strata) forgetUseWithinFolders(workspaces []*graph.Package, core string) {
	clear(s.isUsed)
	var use func(*graph.Package)
	use = func(p *graph.Package) {
		if !s.isUsed[p] {
			s.isUsed[p] = true
			for _, next := range s.below[p] {
				use(next)
			}
		}
	}
	for _, p := range workspaces {
		for _, next := range s.below[p] {
			if topFolder(next) == core || topFolder(next) != topFolder(p) {
				use(next)
			}
		}
	}
}

func topFolder(p *graph.Package) string {
	dir := slash.Dir(p.ID)
	for slash.Dir(dir) != "." && slash.Dir(dir) != dir {
		dir = slash.Dir(dir)
	}
	return dir + "/*"
}

// leads notes in barren the packages from which there is no way.
func (s strata) leads(from, to *graph.Package, barren map[*graph.Package]bool) bool {
	leadsOn := func(next *graph.Package) bool { return s.leads(next, to, barren) }
	if from == to || !barren[from] && slices.ContainsFunc(s.below[from], leadsOn) {
		return true
	}
	barren[from] = true
	return false
}

// heightOf is the length of the longest chain of workspaces below one.
func (s strata) heightOf(p *graph.Package) int {
	height, known := s.height[p]
	if !known {
		for _, next := range s.below[p] {
			height = max(height, 1+s.heightOf(next))
		}
		s.height[p] = height
	}
	return height
}

// foldWorkspaces folds them until at most some cards are left. A workspace that nothing builds on may join any other such,
// and the rest only those of their own layer, so that no fold makes a cycle.
func (v View) foldWorkspaces(workspaces []*graph.Package, most int) []*pile {
	piles := singles(workspaces)
	if len(piles) <= most {
		return piles
	}
	s := v.stratify(workspaces)
	folder := func(p *graph.Package) string { return slash.Dir(p.ID) + "/*" }
	widest := topFolder
	if !slices.ContainsFunc(workspaces, func(p *graph.Package) bool { return topFolder(p) != topFolder(workspaces[0]) }) {
		// These are an opened fold of that folder, which would only fold again.
		widest = folder
	}
	anywhere := func(*graph.Package) string { return "Other workspaces" }
	for _, round := range []struct {
		isUsed bool
		nameOf func(*graph.Package) string
	}{{false, widest}, {false, folder}, {true, folder}, {true, anywhere}, {false, anywhere}} {
		piles = s.merge(piles, most, round.isUsed, round.nameOf)
	}
	return piles
}

// merge joins the piles that share a name, the largest group first, and stops when few enough are left.
// It never joins them all, since a fold that is opened would then show itself.
func (s strata) merge(piles []*pile, most int, isUsed bool, nameOf func(*graph.Package) string) []*pile {
	type key struct {
		name   string
		height int
	}
	keyOf := func(p *pile) key {
		switch first := p.members[0]; {
		case s.isUsed[first] != isUsed || first.Index == 0 || slices.Contains(s.pillars, first):
			return key{}
		case isUsed:
			return key{nameOf(first), s.heightOf(first)}
		default:
			return key{name: nameOf(first)}
		}
	}
	for len(piles) > most {
		sizes, largest := map[key]int{}, key{}
		for _, p := range piles {
			if k := keyOf(p); k.name != "" {
				sizes[k]++
				if sizes[k] > sizes[largest] {
					largest = k
				}
			}
		}
		if sizes[largest] < 2 || sizes[largest] == len(piles) {
			break
		}
		merged := &pile{name: largest.name}
		if merged.name == "./*" {
			merged.name = "Top folder"
		}
		piles = slices.DeleteFunc(piles, func(p *pile) bool {
			if keyOf(p) == largest {
				merged.members = append(merged.members, p.members...)
			}
			return keyOf(p) == largest
		})
		if isUsed {
			// Each layer may have a fold of the same folder, which therefore says nothing.
			merged.name = nameAfterMostUsed(merged.members)
		}
		piles = append(piles, merged)
	}
	return piles
}

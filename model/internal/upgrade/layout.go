package upgrade

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
)

// layout gives places in a node_modules that a lockfile fixes. A package goes to the top if no other version is in the way,
// and else inside its dependent.
type layout struct {
	file    *lock.File
	byPlace map[string]*graph.Package
	// queue has the packages whose edges may not lead to what they would find from their place.
	queue []*graph.Package
}

// deepestNesting ends a cycle of packages that each need another version than the one above them.
const deepestNesting = 64

func layOut(file *lock.File, in lock.Input) error {
	l := layout{file: file, byPlace: maps.Clone(file.Links)}
	for _, p := range file.Packages {
		if p.Place != "" {
			l.byPlace[p.Place] = p
		}
	}
	l.vacate()
	for _, p := range file.Packages {
		if l.isPlaced(p) {
			l.queue = append(l.queue, p)
		}
	}
	// The root comes first, so that no other dependent takes its places.
	slices.SortStableFunc(l.queue, func(a, b *graph.Package) int { return depth(a.Place) - depth(b.Place) })
	for ; len(l.queue) > 0; l.queue = l.queue[1:] {
		p := l.queue[0]
		if depth(p.Place) > deepestNesting || len(file.Packages) > mostPackages {
			return in.Text.Errorf("after the upgrade, %s would be nested deeper than mapview's limit", p.Label())
		}
		for i := range p.Edges {
			l.serve(p, &p.Edges[i])
		}
	}
	file.Packages = slices.DeleteFunc(file.Packages, func(p *graph.Package) bool { return !l.isPlaced(p) })
	return nil
}

func depth(place string) int {
	if place == "." {
		return -1
	}
	return strings.Count(place, "node_modules/")
}

func (l *layout) isPlaced(p *graph.Package) bool { return l.byPlace[p.Place] == p }

// vacate clears the places of the versions that the workspaces no longer want, and of all that lay in a folder which is gone.
func (l *layout) vacate() {
	for _, p := range l.file.Packages {
		if p.Source != graph.Workspace {
			continue
		}
		for _, edge := range p.Edges {
			found := lock.Nearest(l.byPlace, p.Place, edge.Name)
			if edge.To != nil && found != nil && !found.IsLocal() && !isSameRelease(found, edge.To) {
				delete(l.byPlace, found.Place)
			}
		}
	}
	for _, place := range slices.Sorted(maps.Keys(l.byPlace)) {
		if holder := holderOf(place); lock.IsSlot(holder) && l.byPlace[holder] == nil {
			delete(l.byPlace, place)
		}
	}
}

// holderOf is the folder whose node_modules has a place.
func holderOf(place string) string { return place[:max(0, strings.LastIndex(place, "/node_modules/"))] }

func isSameRelease(a, b *graph.Package) bool {
	return a == b || a.Label() == b.Label() && a.Source == b.Source && (a.Source == graph.Registry || a.Resolved == b.Resolved)
}

// serve leads an edge to what its package finds, after putting a copy there if that will not do.
func (l *layout) serve(from *graph.Package, edge *graph.Edge) {
	if edge.To == nil || edge.To.IsLocal() {
		return
	}
	found := lock.Nearest(l.byPlace, from.Place, edge.Name)
	switch {
	case found != nil && (isSameRelease(found, edge.To) || edge.Kind == graph.Peer || fitsInstead(found, from, edge)):
		edge.To = found
	case found == nil && !edge.To.Bundled && lock.IsInside(from.Place) && l.hasPeersAtTop(edge.To):
		edge.To = l.put(edge.To, "node_modules/"+edge.Name)
	default:
		edge.To = l.put(edge.To, path.Join(from.Place, "node_modules", edge.Name))
		// What lies inside it may have relied on the copy further up.
		for _, p := range l.file.Packages {
			if p != edge.To && l.isPlaced(p) && strings.HasPrefix(p.Place, from.Place+"/node_modules/") {
				l.queue = append(l.queue, p)
			}
		}
	}
}

// hasPeersAtTop is false of a package that would find a peer outside its range there, though one inside it was chosen.
func (l *layout) hasPeersAtTop(p *graph.Package) bool {
	return !slices.ContainsFunc(p.Edges, func(peer graph.Edge) bool {
		found := l.byPlace["node_modules/"+peer.Name]
		if peer.Kind != graph.Peer || peer.To == nil || found == nil || isSameRelease(found, peer.To) {
			return false
		}
		fits, _ := graph.Satisfies(found.Version, peer.Range)
		return !fits
	})
}

// fitsInstead reports that a dependency's range allows the version that it finds, so that npm would install no second copy.
func fitsInstead(found, from *graph.Package, edge *graph.Edge) bool {
	fits, _ := graph.Satisfies(found.Version, edge.Range)
	// An override may have chosen against the range.
	return fits && !from.IsLocal() && found.Name == edge.To.Name && !edge.IsOutOfRange() && !edge.To.Bundled
}

func (l *layout) put(p *graph.Package, place string) *graph.Package {
	placed := *p
	placed.ID, placed.Place, placed.Edges = place, place, slices.Clone(p.Edges)
	l.byPlace[place], l.file.Packages, l.queue = &placed, append(l.file.Packages, &placed), append(l.queue, &placed)
	return &placed
}

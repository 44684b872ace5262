package locked

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// linkPeers adds a package's peers to its slot in the store, for a lockfile that does not list them.
// If the package's files are not available, no import can start in it either.
func (t *install) linkPeers(slot *entry, p *graph.Package) {
	dir, err := t.contents[p.Index]()
	if err != nil {
		return
	}
	m, _ := manifest.In(dir)
	for _, d := range lock.Declarations(m.Field, false) {
		if d.Kind != graph.Peer || p.Edge(d.Name) != nil || d.Name == p.Name || !lock.IsInstallable(d.Name) {
			continue
		}
		switch found := providers(t.graph, p, &d.Edge); len(found) {
		case 0:
		case 1:
			slot.make("/" + d.Name).link = found[0].Dir
		default:
			slot.make("/" + d.Name).unknown = &tree.UnavailableError{Package: d.Name, Unplaced: true, Reason: fmt.Sprintf(
				"it is a peer of %s, whose dependents have %s and %s, and only an install tells which Yarn gives it",
				p.Label(), found[0].Label(), found[1].Label())}
		}
	}
}

// clone copies a node_modules folder and its scopes, and shares the packages in them.
func (e *entry) clone() *entry {
	copied := &entry{children: make(map[string]*entry, len(e.children))}
	for name, child := range e.children {
		if strings.HasPrefix(name, "@") {
			child = child.clone()
		}
		copied.children[name] = child
	}
	return copied
}

// providers are what the nearest dependents have under a peer's name, without those whose version does not fit
// if another's does. If no dependent has it, a lone copy is hoisted to where every package sees it.
func providers(g *graph.Graph, p *graph.Package, peer *graph.Edge) []*graph.Package {
	var all, fitting []*graph.Package
	seen := map[*graph.Package]bool{p: true}
	for queue := []*graph.Package{p}; len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Dependents {
			found := edge.From
			if seen[found] {
				continue
			}
			seen[found] = true
			if own := found.Edge(peer.Name); own != nil && own.To != nil {
				found = own.To
			} else if found.Name != peer.Name {
				queue = append(queue, found)
				continue
			}
			if slices.Contains(all, found) {
				continue
			}
			all = append(all, found)
			if fits, understood := graph.Satisfies(found.Version, peer.Range); fits || !understood {
				fitting = append(fitting, found)
			}
		}
	}
	if len(fitting) > 0 {
		return fitting
	}
	if copies := g.Copies(peer.Name); len(all) == 0 && len(copies) == 1 && copies[0] != g.Root() {
		return copies
	}
	return all
}

package locked

import (
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/manifest"
)

// withPeers is a package's slot in the store with links to its peers too, for a lockfile that does not list them.
// If the package's files are not at hand, no import can start in it either.
func (t *install) withPeers(slot *entry) *entry {
	p := slot.tenant
	dir, err := t.contents[p.Index]()
	if err != nil {
		return slot
	}
	m, _ := manifest.In(dir)
	full := slot.clone()
	for _, d := range lock.Declarations(m.Field, false) {
		if d.Kind != graph.Peer || p.Edge(d.Name) != nil || d.Name == p.Name || !lock.IsInstallable(d.Name) {
			continue
		}
		if to := provider(t.graph, p, &d.Edge); to != nil {
			full.make("/" + d.Name).link = to.Dir
		}
	}
	return full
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

// provider finds a peer at the nearest dependent that has it, and prefers one whose version fits. If none has it,
// a lone copy is hoisted to where every package sees it.
func provider(g *graph.Graph, p *graph.Package, peer *graph.Edge) *graph.Package {
	var unfit *graph.Package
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
			if fits, understood := graph.Satisfies(found.Version, peer.Range); fits || !understood {
				return found
			}
			if unfit == nil {
				unfit = found
			}
		}
	}
	if copies := g.Copies(peer.Name); len(copies) == 1 && copies[0] != g.Root() {
		return copies[0]
	}
	return unfit
}

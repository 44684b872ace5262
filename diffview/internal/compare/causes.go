package compare

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// findCauses sets the cause of each change. changed runs beside c.Packages.
func (c *comparison) findCauses(changed []pair) {
	isChanged := map[*graph.Package]bool{}
	for i, p := range changed {
		// A package that only got another peer did not bring that about.
		if change := c.Packages[i]; !change.IsOnlyPeer() {
			for _, instance := range slices.Concat(p.before, p.after) {
				isChanged[instance] = true
			}
		}
	}
	causes := map[*graph.Package]string{}
	for _, g := range []*graph.Graph{c.New.Graph, c.Old.Graph} {
		// First along changed packages alone, from the changed workspaces and direct dependencies. What that leaves
		// was changed further down, and goes to the nearest direct dependency above it.
		spread(g, causes, func(p *graph.Package) bool { return isChanged[p] })
		nearest := map[*graph.Package]string{}
		spread(g, nearest, func(p *graph.Package) bool { return !p.IsLocal() || isChanged[p] })
		for p, cause := range nearest {
			causes[p] = cmp.Or(causes[p], cause)
		}
	}
	for i, p := range changed {
		for _, instance := range slices.Concat(p.after, p.before) {
			if !isChanged[instance] {
				instance = changedPeer(instance, isChanged)
			}
			c.Packages[i].Cause = cmp.Or(c.Packages[i].Cause, causes[instance])
		}
	}
}

func changedPeer(p *graph.Package, isChanged map[*graph.Package]bool) *graph.Package {
	if at := slices.IndexFunc(p.Edges, func(edge graph.Edge) bool { return edge.Kind == graph.Peer && isChanged[edge.To] }); at >= 0 {
		return p.Edges[at].To
	}
	return p
}

// spread gives each package that passes the name of the nearest workspace or direct dependency above it that passes too.
func spread(g *graph.Graph, causes map[*graph.Package]string, passes func(*graph.Package) bool) {
	var queue []*graph.Package
	reach := func(p *graph.Package, cause string) {
		if _, seen := causes[p]; p != nil && !seen && passes(p) {
			causes[p], queue = cmp.Or(cause, p.Name), append(queue, p)
		}
	}
	for _, p := range g.Packages {
		if p.IsLocal() {
			reach(p, "")
		}
	}
	for _, p := range g.Packages {
		for i := 0; p.IsLocal() && causes[p] == "" && i < len(p.Edges); i++ {
			reach(p.Edges[i].To, "")
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Edges {
			reach(edge.To, causes[queue[0]])
		}
	}
}

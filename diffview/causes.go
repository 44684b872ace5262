package diffview

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// Group is the changes that one direct dependency or workspace brought about.
type Group struct {
	Cause string
	// Changes has the cause's own change first, if it has one.
	Changes []PackageChange
}

// Title names the cause.
func (g Group) Title() string { return cmp.Or(g.Cause, "Packages that nothing depends on") }

// findCauses sets the cause of each change. changed runs beside c.Packages.
func (c *comparison) findCauses(changed []pair) {
	isChanged := map[*graph.Package]bool{}
	for i, p := range changed {
		// A package that only got another peer did not bring that about.
		if change := c.Packages[i]; change.Kind != Changed || change.Flags == nil || change.Flags[0].Kind != PeerFlag {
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

// Groups sorts the package changes by cause: first the causes with an alarming flag, then those that changed themselves.
func (r *Report) Groups() []Group {
	var groups []Group
	position := map[string]int{}
	for _, change := range r.Packages {
		if _, seen := position[change.Cause]; !seen {
			position[change.Cause], groups = len(groups), append(groups, Group{Cause: change.Cause})
		}
		if group := &groups[position[change.Cause]]; change.Name() == change.Cause {
			group.Changes = slices.Insert(group.Changes, 0, change)
		} else {
			group.Changes = append(group.Changes, change)
		}
	}
	slices.SortFunc(groups, func(a, b Group) int { return cmp.Or(a.rank()-b.rank(), strings.Compare(a.Cause, b.Cause)) })
	return groups
}

func (g Group) rank() int {
	switch {
	case slices.ContainsFunc(g.Changes, func(c PackageChange) bool { return slices.ContainsFunc(c.Flags, Flag.IsAlarming) }):
		return 0
	case g.Changes[0].Name() == g.Cause:
		return 1
	case g.Cause != "":
		return 2
	}
	return 3
}

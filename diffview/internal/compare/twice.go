package compare

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// findTwice notes the packages that a program newly loads twice. To load every program is costly, so it asks only about a package
// that gains a version, and about a changed one that something which ships takes as a peer. Only the latter is a risk.
func (c *comparison) findTwice(pairs []pair) {
	if c.isBrief {
		c.findSecondPeers(pairs)
		return
	}
	var names []string
	suspects := map[string][]*graph.Package{}
	for _, p := range pairs {
		if c.mayLoadTwice(p) {
			name := p.after[0].Name
			names, suspects[name] = append(names, name), append(suspects[name], p.after[0])
		}
	}
	if names == nil {
		return
	}
	q := trace.Query{Profile: profile.Auto, Conditions: c.Query.Conditions}
	now := c.loaders[newSide].Twice(c.ctx, q, names)
	if now == nil {
		return
	}
	before := c.loaders[oldSide].Twice(c.ctx, q, names)
	c.twice, c.twiceIn = map[*graph.Package][]string{}, map[string][]string{}
	for _, t := range now {
		isNew := true
		for _, was := range before {
			if was.Name == t.Name {
				t.Programs = slices.DeleteFunc(t.Programs, func(name string) bool { return slices.Contains(was.Programs, name) })
				isNew = len(t.Programs) > 0 && len(was.Programs) > 0
			}
		}
		if !isNew {
			continue
		}
		at := slices.IndexFunc(suspects[t.Name], func(p *graph.Package) bool { return slices.Contains(t.Versions[:], p.Version) })
		if p := suspects[t.Name][max(at, 0)]; c.isExpectedOnce(t.Name) {
			c.twice[p] = append(c.twice[p], twiceText(t))
		}
		for _, program := range t.Programs {
			if !slices.Contains(c.twiceIn[program], t.Name) {
				c.twiceIn[program] = append(c.twiceIn[program], t.Name)
			}
		}
	}
}

// findSecondPeers goes by the graphs alone, and so says only what may be.
func (c *comparison) findSecondPeers(pairs []pair) {
	c.twice = map[*graph.Package][]string{}
	for _, p := range pairs {
		name := p.any().Name
		if !c.isReplaced(p) || !c.isSharedWithProject(name) {
			continue
		}
		if c.isExpectedOnce(name) && versionCount(c.New.Graph, name) > max(1, versionCount(c.Old.Graph, name)) {
			c.twice[p.after[0]] = []string{name + " gets a second version, " + p.after[0].Version + ", and may be loaded twice, though it is a peer"}
		}
	}
}

// isSharedWithProject is true of a direct dependency, and of a peer that one needs.
// What a package brings for its own helpers is not shared.
func (c *comparison) isSharedWithProject(name string) bool {
	return slices.ContainsFunc(c.New.Graph.Workspaces(), func(workspace *graph.Package) bool {
		return slices.ContainsFunc(workspace.Edges, func(direct graph.Edge) bool {
			if direct.Name == name || direct.To == nil || direct.Kind == graph.Dev {
				return direct.Name == name
			}
			peer := direct.To.Edge(name)
			return peer != nil && peer.Kind == graph.Peer
		})
	})
}

func twiceText(t trace.LoadedTwice) string {
	text := report.TwiceText(t)
	if t.Versions[0] != t.Versions[1] {
		text += ", " + t.Versions[0] + " and " + t.Versions[1]
	}
	if len(t.Programs) == 0 {
		return text + "; " + source.Command("mapview", "why", t.Name) + " says who gets which"
	}
	return text + ", in " + source.List(t.Programs, 3) + "; " + source.Command("mapview", "check", "--load") + " has the chains and the fix"
}

func (c *comparison) mayLoadTwice(p pair) bool {
	if !c.ByTool || p.after == nil || p.after[0].IsLocal() || !c.isReplaced(p) && len(p.after) <= len(p.before) {
		return false
	}
	name := p.after[0].Name
	if !c.isExpectedOnce(name) {
		return versionCount(c.New.Graph, name) > max(1, versionCount(c.Old.Graph, name))
	}
	return len(c.New.Graph.Copies(name)) > 1 || p.before != nil && c.gainsBuild(p)
}

func (c *comparison) isExpectedOnce(name string) bool {
	return slices.ContainsFunc(c.New.Graph.Copies(name), func(one *graph.Package) bool {
		return slices.ContainsFunc(one.Dependents, func(edge *graph.Edge) bool { return edge.Kind == graph.Peer && c.shipped()[edge.From] })
	})
}

// gainsBuild reports a release that is the first with a second build, for import.
func (c *comparison) gainsBuild(p pair) bool {
	hasTwo := func(side int, one *graph.Package) bool {
		m := manifestOf(c.versions()[side], one)
		entry := m.Field("exports")
		if root := entry.Get("."); root != nil {
			entry = root
		}
		return m.Field("module") != nil || entry.Member("import") != nil && len(entry.Members()) > 1
	}
	return p.after[0].Dir != "" && p.before[0].Dir != "" && hasTwo(newSide, p.after[0]) && !hasTwo(oldSide, p.before[0])
}

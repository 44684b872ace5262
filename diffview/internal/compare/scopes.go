package compare

import (
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// target is where a specifier leads, in words.
type target struct {
	text               string
	isBlocked, isError bool
}

var blocked = target{text: "(blocked)", isBlocked: true}

func isInstalled(place string) bool { return tree.InNodeModules("/" + place) }

func (c *comparison) compareScopes(pairs []pair) {
	list := parallel.Map(pairs, func(p pair) changes.ScopeChange {
		change := changes.ScopeChange{Old: p.before.first(), New: p.after.first(), Name: scopeName(p)}
		if c.ctx.Err() == nil {
			change.Rows = append(c.ownRows(p), c.dependencyRows(p)...)
		}
		slices.SortStableFunc(change.Rows, func(a, b changes.Row) int { return strings.Compare(a.Specifier, b.Specifier) })
		return change
	})
	c.Scopes = slices.DeleteFunc(list, func(change changes.ScopeChange) bool { return len(change.Rows) == 0 })
}

func scopeName(p pair) string {
	if p.any().IsLocal() {
		return p.any().Place
	}
	return p.any().Name + "@" + changes.PackageChange{Old: p.before.first(), New: p.after.first()}.Versions()
}

// targets is where each specifier leads on one side. The instances of a release may differ.
type targets struct {
	bySpecifier map[string][]target
	unknown     bool
}

func (c *comparison) collect(t *targets, v *changes.Version, entries []resolve.Entry, asked *graph.Package) {
	if t.bySpecifier == nil {
		t.bySpecifier = map[string][]target{}
	}
	for _, entry := range entries {
		if entry.Failure.IsOpen() {
			c.noteMapGap(asked.Label(), entry.Failure.Err)
			t.unknown = true
		} else if found := c.describe(v, entry, asked); !slices.Contains(t.bySpecifier[entry.Specifier], found) {
			t.bySpecifier[entry.Specifier] = append(t.bySpecifier[entry.Specifier], found)
		}
	}
}

// describe says where an entry leads without saying where its package is installed, which hoisting changes at will.
func (c *comparison) describe(v *changes.Version, entry resolve.Entry, asked *graph.Package) target {
	switch {
	case entry.Failure != nil && entry.Failure.Cause == trace.Excluded:
		return blocked
	case c.isMadeByBuild(v, entry, asked):
		return target{text: "(not built)", isError: true}
	case entry.Failure != nil:
		return target{text: "(fails with " + entry.Failure.Code + ")", isError: true}
	case entry.Path == "":
		return target{text: entry.URL}
	case !isInstalled(tree.Rel(v.Project.Root, entry.Path)):
		return target{text: "./" + tree.Rel(v.Project.Root, entry.Path)}
	case entry.Edge == nil && tree.Within(asked.Dir, entry.Path) && !tree.InNodeModules(entry.Path[len(asked.Dir):]):
		return target{text: "./" + tree.Rel(asked.Dir, entry.Path)}
	}
	pkg, inside := v.Resolver.Owner(entry.Path)
	return target{text: pkg + "/" + inside}
}

// isMadeByBuild is true whether or not the build has run, since a revision never has what git ignores, and a working tree may.
func (c *comparison) isMadeByBuild(v *changes.Version, entry resolve.Entry, asked *graph.Package) bool {
	if entry.Failure == nil {
		return entry.Path != "" && !isInstalled(tree.Rel(v.Project.Root, entry.Path)) && v.Project.Ignores(entry.Path)
	}
	if entry.Edge != nil {
		asked = entry.Edge.From
	}
	q := c.mapQuery()
	q.Specifier, q.From = entry.Specifier, asked.Dir+"/"
	return v.Resolver.Judge(q).Status == trace.NotBuilt
}

func (c *comparison) ownRows(p pair) []changes.Row {
	if c.Map == changes.PackageMap || c.sameFiles(p.before.first(), p.after.first()) {
		return nil
	}
	read := func(v *changes.Version, pkg *graph.Package) (t targets) {
		if pkg != nil {
			entries, err := v.Resolver.OwnEntries(pkg, c.mapQuery())
			c.noteMapGap(pkg.Label(), err)
			t.unknown = err != nil
			c.collect(&t, v, entries, pkg)
		}
		return t
	}
	before, after := read(&c.Old, p.before.first()), read(&c.New, p.after.first())
	if before.unknown || after.unknown {
		return nil
	}
	return differingRows(before, after)
}

// dependencyRows resolves only the dependencies that differ, so that no other package's files are needed.
func (c *comparison) dependencyRows(p pair) []changes.Row {
	olds, news := c.edgesByName(p.before), c.edgesByName(p.after)
	var rows []changes.Row
	for _, name := range unionOfKeys(olds, news) {
		if c.isSameDependency(p, name, olds[name], news[name]) {
			continue
		}
		before, after := c.through(&c.Old, olds[name]), c.through(&c.New, news[name])
		if row := (changes.Row{Specifier: name, Old: labels(olds[name]), New: labels(news[name]), Unexamined: true}); before.unknown || after.unknown {
			rows = append(rows, row)
		} else {
			rows = append(rows, differingRows(before, after)...)
		}
	}
	return rows
}

// isSameDependency goes by the lockfiles alone. A workspace that a package depends on has its rows in the project's own scopes.
func (c *comparison) isSameDependency(p pair, name string, olds, news []*graph.Edge) bool {
	isWorkspace := !p.any().IsLocal() && len(olds) > 0 && olds[0].To.IsLocal() && labels(olds) == labels(news)
	return isWorkspace || c.sameTargets(olds, news) && c.sameTargets(news, olds) || c.isUnrecordedPeer(p, name)
}

// isUnrecordedPeer recognises a peer that only one side's lockfile format records for an unchanged package.
func (c *comparison) isUnrecordedPeer(p pair, name string) bool {
	if !c.sameFiles(p.before.first(), p.after.first()) {
		return false
	}
	before, after := p.before[0].Edge(name), p.after[0].Edge(name)
	return before == nil && after != nil && after.Kind == graph.Peer || after == nil && before != nil && before.Kind == graph.Peer
}

func (c *comparison) through(v *changes.Version, edges []*graph.Edge) (t targets) {
	for _, edge := range edges {
		if c.Map == changes.PackageMap || edge.To.Dir == "" || edge.From.Dir == "" {
			return targets{bySpecifier: map[string][]target{edge.Name: {{text: labels(edges)}}}}
		}
		c.collect(&t, v, v.Resolver.EdgeEntries(edge, c.mapQuery()), edge.To)
	}
	return t
}

// edgesByName keeps one edge for each name and each set of files that it leads to.
func (c *comparison) edgesByName(r release) map[string][]*graph.Edge {
	edges := map[string][]*graph.Edge{}
	for _, p := range r {
		for i := range p.Edges {
			if edge := &p.Edges[i]; edge.To != nil && !c.sameTargets([]*graph.Edge{edge}, edges[edge.Name]) {
				edges[edge.Name] = append(edges[edge.Name], edge)
			}
		}
	}
	return edges
}

// sameTargets reports whether each of the edges has a twin among the others.
func (c *comparison) sameTargets(edges, others []*graph.Edge) bool {
	return !slices.ContainsFunc(edges, func(edge *graph.Edge) bool {
		return !slices.ContainsFunc(others, func(other *graph.Edge) bool { return c.sameFiles(edge.To, other.To) })
	})
}

func labels(edges []*graph.Edge) string {
	names := make([]string, len(edges))
	for i, edge := range edges {
		names[i] = edge.To.Label()
		if edge.To.IsLocal() {
			names[i] = "./" + edge.To.Place
		}
	}
	return alternatives(names)
}

func alternatives(texts []string) string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(texts))), " or ")
}

func differingRows(before, after targets) []changes.Row {
	var rows []changes.Row
	for _, specifier := range unionOfKeys(before.bySpecifier, after.bySpecifier) {
		was, is := before.bySpecifier[specifier], after.bySpecifier[specifier]
		row := changes.Row{Specifier: specifier}
		row.Old, row.OldFails = summarise(was)
		row.New, row.NewFails = summarise(is)
		// A specifier that led nowhere and still does is no change, however it fails.
		if row.Old != row.New && slices.ContainsFunc(slices.Concat(was, is), func(t target) bool { return !t.isError }) {
			rows = append(rows, row)
		}
	}
	return rows
}

func summarise(list []target) (text string, fails bool) {
	var texts []string
	fails = len(list) > 0
	for _, t := range list {
		texts, fails = append(texts, t.text), fails && (t.isBlocked || t.isError)
	}
	return alternatives(texts), fails
}

func unionOfKeys[V any](a, b map[string]V) []string {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(keys)
	return slices.Compact(keys)
}

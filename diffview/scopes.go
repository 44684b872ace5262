package diffview

import (
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// ScopeChange is one scope of a map, with the rows that differ.
type ScopeChange struct {
	// Name is a workspace's folder, or a package's name and version.
	Name string
	// Old and New are the package on each side. Either may be nil.
	Old, New *graph.Package
	Rows     []Row
}

// Row is one specifier that leads elsewhere.
type Row struct {
	Specifier string
	// Old and New name a package, its version and the file in it. One is empty if only the other side has the specifier.
	Old, New string
	// Unexamined reports that a side's files were not at hand, so that the row has the package alone, and stands for all its subpaths.
	Unexamined bool
}

// What a row has in place of a target that leads nowhere.
const (
	blocked = "(blocked)"
	failing = "(fails with "
)

// Fails reports whether a row's Old or New says that the specifier leads nowhere.
func Fails(target string) bool { return target == blocked || strings.HasPrefix(target, failing) }

func isInstalled(place string) bool { return strings.Contains("/"+place, "/node_modules/") }

func (c *comparison) compareScopes(pairs []pair) {
	changes := parallel.Map(pairs, func(p pair) ScopeChange {
		change := ScopeChange{Old: p.before.first(), New: p.after.first(), Name: scopeName(p)}
		if c.ctx.Err() == nil {
			change.Rows = append(c.ownRows(p), c.dependencyRows(p)...)
		}
		slices.SortStableFunc(change.Rows, func(a, b Row) int { return strings.Compare(a.Specifier, b.Specifier) })
		return change
	})
	c.Scopes = slices.DeleteFunc(changes, func(change ScopeChange) bool { return len(change.Rows) == 0 })
}

func scopeName(p pair) string {
	if p.any().IsLocal() {
		return p.any().Place
	}
	return p.any().Name + "@" + PackageChange{Old: p.before.first(), New: p.after.first()}.Versions()
}

// targets is where each specifier leads on one side. The instances of a release may differ.
type targets struct {
	bySpecifier map[string][]string
	unknown     bool
}

func (c *comparison) collect(t *targets, v *Version, entries []resolve.Entry, asked *graph.Package) {
	if t.bySpecifier == nil {
		t.bySpecifier = map[string][]string{}
	}
	for _, entry := range entries {
		if entry.Failure.IsOpen() {
			c.gaps.add(asked.Label(), entry.Failure.Err)
			t.unknown = true
		} else if target := describe(v, entry, asked); !slices.Contains(t.bySpecifier[entry.Specifier], target) {
			t.bySpecifier[entry.Specifier] = append(t.bySpecifier[entry.Specifier], target)
		}
	}
}

// describe says where an entry leads without saying where its package is installed, which hoisting changes at will.
func describe(v *Version, entry resolve.Entry, asked *graph.Package) string {
	switch {
	case entry.Failure != nil && entry.Failure.Cause == trace.Excluded:
		return blocked
	case entry.Failure != nil:
		return failing + entry.Failure.Code + ")"
	case entry.Path == "":
		return entry.URL
	case !isInstalled(tree.Rel(v.Project.Root, entry.Path)):
		return "./" + tree.Rel(v.Project.Root, entry.Path)
	case entry.Edge == nil && tree.Within(asked.Dir, entry.Path) && !strings.Contains(entry.Path[len(asked.Dir):], "/node_modules/"):
		return "./" + tree.Rel(asked.Dir, entry.Path)
	}
	pkg, inside := v.Resolver.Owner(entry.Path)
	return pkg + "/" + inside
}

func (c *comparison) ownRows(p pair) []Row {
	if c.Map == PackageMap || c.sameFiles(p.before.first(), p.after.first()) {
		return nil
	}
	read := func(v *Version, pkg *graph.Package) (t targets) {
		if pkg != nil {
			entries, err := v.Resolver.OwnEntries(pkg, c.mapQuery())
			c.gaps.add(pkg.Label(), err)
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
func (c *comparison) dependencyRows(p pair) []Row {
	olds, news := c.edgesByName(p.before), c.edgesByName(p.after)
	var rows []Row
	for _, name := range unionOfKeys(olds, news) {
		if c.sameTargets(olds[name], news[name]) && c.sameTargets(news[name], olds[name]) || c.isUnrecordedPeer(p, name) {
			continue
		}
		before, after := c.through(&c.Old, olds[name]), c.through(&c.New, news[name])
		if row := (Row{Specifier: name, Old: labels(olds[name]), New: labels(news[name]), Unexamined: true}); before.unknown || after.unknown {
			rows = append(rows, row)
		} else {
			rows = append(rows, differingRows(before, after)...)
		}
	}
	return rows
}

// isUnrecordedPeer recognises a peer that only one side's lockfile format records for an unchanged package.
func (c *comparison) isUnrecordedPeer(p pair, name string) bool {
	if !c.sameFiles(p.before.first(), p.after.first()) {
		return false
	}
	before, after := p.before[0].Edge(name), p.after[0].Edge(name)
	return before == nil && after != nil && after.Kind == graph.Peer || after == nil && before != nil && before.Kind == graph.Peer
}

func (c *comparison) through(v *Version, edges []*graph.Edge) (t targets) {
	for _, edge := range edges {
		if c.Map == PackageMap || edge.To.Dir == "" || edge.From.Dir == "" {
			return targets{bySpecifier: map[string][]string{edge.Name: {labels(edges)}}}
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
		if names[i] = edge.To.Label(); edge.To.IsLocal() {
			names[i] = "./" + edge.To.Place
		}
	}
	return alternatives(names)
}

func alternatives(texts []string) string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(texts))), " or ")
}

func differingRows(before, after targets) []Row {
	var rows []Row
	for _, specifier := range unionOfKeys(before.bySpecifier, after.bySpecifier) {
		row := Row{Specifier: specifier, Old: alternatives(before.bySpecifier[specifier]), New: alternatives(after.bySpecifier[specifier])}
		// A specifier that led nowhere and still does is no change, however it fails.
		if row.Old != row.New && (leadsTo(row.Old) || leadsTo(row.New)) {
			rows = append(rows, row)
		}
	}
	return rows
}

func leadsTo(target string) bool { return target != "" && !strings.HasPrefix(target, failing) }

func unionOfKeys[V any](a, b map[string]V) []string {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(keys)
	return slices.Compact(keys)
}

package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// loaded is one package's part in a walk.
type loaded struct {
	trace.LoadedPackage
	name, version string
	first         *visit
}

// weigh adds up the files by package, and finds the packages that are loaded twice.
func (w *walk) weigh() (packages []trace.LoadedPackage, twice []trace.LoadedTwice) {
	var order []*loaded
	byDir, byName, counted := map[*tree.Node]*loaded{}, map[string]*loaded{}, map[*tree.Node]bool{}
	for _, v := range w.order {
		if v.module.file == nil || counted[v.module.file] {
			continue
		}
		counted[v.module.file] = true
		dir := w.packageOf(v.module)
		p := byDir[dir]
		if p == nil {
			p = w.describe(dir, v)
			byDir[dir], order = p, append(order, p)
			if other := byName[p.name]; other != nil && p.name != "" && meet(other.first.module, v.module) {
				both := [2][]trace.Hop{other.first.chain.hops(), v.chain.hops()}
				twice = append(twice, trace.LoadedTwice{Name: p.name, Chains: both, Versions: [2]string{other.version, p.version}})
			} else {
				byName[p.name] = p
			}
		}
		p.Modules++
		p.Bytes += v.module.bytes
		if v.chain.isLazy() {
			p.LazyModules++
			p.LazyBytes += v.module.bytes
		}
	}
	for _, p := range order {
		packages = append(packages, p.LoadedPackage)
	}
	slices.SortStableFunc(packages, func(a, b trace.LoadedPackage) int { return b.Bytes - a.Bytes })
	return packages, append(w.inBothFormats(), twice...)
}

// meet is false for modules in two builds of a framework, which run in different places.
func meet(a, b *module) bool { return a.host == b.host || a.host.kind != bundlerHost }

// packageOf is nil for a file in no named package.
func (w *walk) packageOf(m *module) *tree.Node {
	if m.file == nil {
		return nil
	}
	return w.owners.Get(m.file.Parent(), func() *tree.Node { return w.loader.engine.Packages().DirOf(m.file.Path()) })
}

func (w *walk) describe(dir *tree.Node, first *visit) *loaded {
	p := &loaded{first: first, LoadedPackage: trace.LoadedPackage{Label: "the project", Dir: w.loader.engine.Project().Root}}
	if dir != nil {
		p.Label, p.Dir = dir.Name(), dir.Path()
	}
	if m, _ := manifest.In(dir); m != nil && m.Name != "" {
		p.name, p.version, p.Label = m.Name, m.Version, m.Label()
	}
	return p
}

// inBothFormats finds a specifier that leads to two builds of one package, unless one of the two only wraps the other.
// import and require may differ so, and a test runner may differ from the Node to which it hands a dependency.
func (w *walk) inBothFormats() (twice []trace.LoadedTwice) {
	type entry struct {
		dir       *tree.Node
		specifier string
	}
	chains, told := map[entry][]*chain{}, map[*tree.Node]bool{}
	note := func(e *edge, before *chain) {
		if !w.enters(e) || !setup.IsBare(e.request.Specifier) {
			return
		}
		dir := w.packageOf(e.to)
		own := entry{dir, e.request.Specifier}
		isKnown := func(c *chain) bool { return c.edge.to == e.to }
		if dir == nil || told[dir] || dir == w.packageOf(e.from) || slices.ContainsFunc(chains[own], isKnown) {
			return
		}
		if at := slices.IndexFunc(chains[own], func(other *chain) bool { return w.areTwoBuilds(other.edge, e) }); at >= 0 {
			told[dir] = true
			p, both := w.describe(dir, nil), [2][]trace.Hop{chains[own][at].hops(), before.then(e).hops()}
			twice = append(twice, trace.LoadedTwice{Name: p.name, BothFormats: true, Chains: both, Versions: [2]string{p.version, p.version}})
		}
		chains[own] = append(chains[own], before.then(e))
	}
	for _, e := range w.roots {
		note(e, nil)
	}
	for _, v := range w.order {
		for _, e := range w.edgesOf(v.module) {
			note(e, v.chain)
		}
	}
	return twice
}

func (w *walk) areTwoBuilds(a, b *edge) bool {
	differs := a.mode != b.mode || a.to.isCommonJS() != b.to.isCommonJS()
	return differs && meet(a.to, b.to) && !w.leadsTo(a.to, b.to) && !w.leadsTo(b.to, a.to)
}

// leadsTo reports that loading one module loads another of its package, or any CommonJS file there, as an ES module that wraps one does.
func (w *walk) leadsTo(from, to *module) bool {
	dir, seen := w.packageOf(from), map[*module]bool{from: true}
	for queue := []*module{from}; len(queue) > 0; queue = queue[1:] {
		if next := queue[0]; next.file == to.file || next.isCommonJS() && !from.isCommonJS() {
			return true
		}
		for _, e := range queue[0].edges {
			if w.enters(e) && !seen[e.to] && w.packageOf(e.to) == dir {
				seen[e.to], queue = true, append(queue, e.to)
			}
		}
	}
	return false
}

// chainTo is the shortest chain to a file, a package's name, or its name and version.
// It is empty, and not nil, for the first file itself.
func (w *walk) chainTo(wanted string) []trace.Hop {
	for _, v := range w.order {
		m, _ := manifest.In(w.packageOf(v.module))
		if v.module.path == wanted || v.module.path == "node:"+wanted || m != nil && (m.Name == wanted || m.Label() == wanted) {
			return append([]trace.Hop{}, v.chain.hops()...)
		}
	}
	return nil
}

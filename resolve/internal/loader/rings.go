package loader

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
)

// rings are the strongly connected components of what is sure to load. Only the module at which one is entered decides its order.
type rings struct {
	walk  *walk
	nodes map[*module]*ringNode
	stack []*ringNode
	// round numbers the starts, so that no table need be cleared between them.
	round int
}

type ringNode struct {
	*module
	// next are in the order in which they load.
	next       []ringLink
	index, low int
	isOnStack  bool
	// ring has the modules that it loads and that load it. It is nil if there are none.
	ring *ring
	// isHiding is what hidesOrder gives. The other two spare a start the rest of the graph.
	isHiding, leadsToRing, leadsToHidden bool
	round                                int
}

type ringLink struct {
	*edge
	node *ringNode
}

type ring struct {
	members []*module
	round   int
	cast    *cast
}

// inLoadOrder has the statements first, then each require, and last an import() that is awaited.
func (w *walk) inLoadOrder(m *module) []*edge {
	rank := func(e *edge) int {
		return slices.Index([]script.ImportKind{script.Static, script.Require, script.Dynamic}, e.request.Kind)
	}
	edges := slices.DeleteFunc(w.sureEdges(m), func(e *edge) bool { return rank(e) < 0 || e.to.file == nil })
	slices.SortStableFunc(edges, func(a, b *edge) int { return rank(a) - rank(b) })
	return edges
}

// node is Tarjan's algorithm.
func (r *rings) node(m *module) *ringNode {
	if n := r.nodes[m]; n != nil {
		return n
	}
	n := &ringNode{module: m, index: len(r.nodes), low: len(r.nodes), isOnStack: true}
	r.nodes[m], r.stack = n, append(r.stack, n)
	depth := len(r.stack) - 1
	n.isHiding = m.expand().hidesOrder()
	n.leadsToHidden = n.isHiding && !m.isInstalled()
	for _, e := range r.walk.inLoadOrder(m) {
		to := r.node(e.to)
		n.leadsToHidden = n.leadsToHidden || to.leadsToHidden
		n.next, n.leadsToRing = append(n.next, ringLink{e, to}), n.leadsToRing || to.leadsToRing
		if to.isOnStack {
			n.low = min(n.low, to.low)
		}
	}
	if n.low < n.index {
		return n
	}
	members := r.stack[depth:]
	r.stack = r.stack[:depth]
	found := &ring{}
	for _, member := range members {
		if member.isOnStack = false; len(members) > 1 {
			found.members, member.ring, member.leadsToRing = append(found.members, member.module), found, true
		}
	}
	return n
}

// entering is one start of a program.
type entering struct {
	*rings
	// at is told of each ring's first module, to which path then leads.
	at   func(start *entering, door *ringNode, isOrderSure bool)
	path []*edge
	// passed are the modules that have run with all that they load, and were not entered.
	passed []*ringNode
	// unordered are the folders of the packages that have loaded a module which may load more than its imports show.
	unordered map[string]bool
}

func (r *rings) newStart(at func(*entering, *ringNode, bool)) *entering {
	r.round++
	return &entering{rings: r, at: at, unordered: map[string]bool{}}
}

func (s *entering) enter(n *ringNode) {
	if n.round == s.round {
		return
	}
	if n.round = s.round; !n.leadsToRing && !n.leadsToHidden {
		s.passed = append(s.passed, n)
		return
	}
	if n.ring != nil && n.ring.round != s.round {
		n.ring.round = s.round
		s.at(s, n, !s.unordered[n.packageDir()])
	}
	if n.isHiding {
		s.unordered[n.packageDir()] = true
	}
	for _, link := range n.next {
		s.follow(link)
	}
}

func (s *entering) follow(link ringLink) {
	s.path = append(s.path, link.edge)
	s.enter(link.node)
	s.path = s.path[:len(s.path)-1]
}

// hasLoaded reports whether a module has begun so far.
func (s *entering) hasLoaded(m *module) bool {
	for ; len(s.passed) > 0; s.passed = s.passed[1:] {
		for _, link := range s.passed[0].next {
			s.enter(link.node)
		}
	}
	return s.node(m).round == s.round
}

// packageDir is empty for all of the project's own files.
func (m *module) packageDir() string {
	if !m.isInstalled() {
		return ""
	}
	if dir := m.host.loader.engine.Packages().DirOf(m.path); dir != nil {
		return dir.Path()
	}
	return m.path
}

// hidesOrder is true of a module that may load other files of its package than those which it is sure to.
func (m *module) hidesOrder() bool {
	mayLoad := func(e *edge) bool {
		if e.isSure() || e.request.Kind != script.Require || e.request.Locates {
			return false
		}
		return run.IsRelative(e.request.Specifier) || e.result.Path != "" && !tree.InNodeModules(e.result.Path)
	}
	return m.record != nil && (len(m.record.Computed) > 0 || slices.ContainsFunc(m.edges, mayLoad) || m.mayKeepTypeImports())
}

// mayKeepTypeImports is true where a decorator's metadata may turn an import of a type into one that runs.
func (m *module) mayKeepTypeImports() bool {
	hasDecorator := m.isTypeScript() && !m.record.NotJavaScript.IsZero() && strings.HasPrefix(m.record.NotJavaScript.Text(), "@")
	return hasDecorator && slices.ContainsFunc(m.record.Requests, func(r script.Request) bool { return r.Unused })
}

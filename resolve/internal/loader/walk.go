package loader

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The limits of one question.
const (
	mostModules  = 500_000
	mostProblems = 1000
	// A longer chain keeps half of these at each end.
	mostHops = 200
)

// walk is one question: a search from its first imports, the nearest modules first.
type walk struct {
	loader *Loader
	ctx    context.Context
	// followsAll enters what may not run too.
	followsAll    bool
	mostProblems  int
	givesNoAdvice bool
	// skips, if set, is true of the modules that a first import need not enter.
	skips func(*module) bool

	// first is the query for the program's first file, if the walk starts at one.
	first   trace.Query
	entries []*module
	roots   []*edge
	// mocked has the specifiers and the files that a test replaces.
	mocked  map[string]bool
	mocking map[*tree.Node]bool

	order   []*visit
	visited map[*module]*visit
	// met has each problem with the way to it, in the order of the search.
	met []met
	// said keeps one problem for a place that several tools or statements reach.
	said map[problem]bool

	polyfills memo.Table[string, bool]
	owners    memo.Table[*tree.Node, *tree.Node]
}

// visit is a module with the last import of the shortest way to it.
type visit struct {
	module *module
	way    *way
}

// way is a chain of imports, from its end.
type way struct {
	edge   *edge
	before *way
	length int
}

func (w *way) then(e *edge) *way {
	if w == nil {
		return &way{edge: e, length: 1}
	}
	return &way{e, w, w.length + 1}
}

type met struct {
	problem
	way *way
}

func (l *Loader) newWalk(ctx context.Context) *walk {
	return &walk{
		loader: l, ctx: ctx, mostProblems: mostProblems, givesNoAdvice: l.givesNoAdvice,
		visited: map[*module]*visit{}, mocked: map[string]bool{}, mocking: map[*tree.Node]bool{}, said: map[problem]bool{},
	}
}

func (w *walk) start(from *module, roots []*edge) {
	w.noteMocks(from)
	w.roots = append(w.roots, roots...)
}

func (w *walk) startAt(m *module) {
	w.noteMocks(m)
	w.entries = append(w.entries, m)
}

// noteMocks takes a test's mocks, and those of the files that set it up.
func (w *walk) noteMocks(m *module) {
	h := m.host
	if h.kind != jestHost && h.kind != vitestHost || m.file == nil || m.isInstalled() || w.mocking[m.file] {
		return
	}
	w.mocking[m.file] = true
	for _, specifier := range script.ModuleOf(m.file).Mocks {
		found := dispatch.Answer(h.run(specifier, m.path, h.modeOf(m, script.Static)))
		w.mocked[cmp.Or(found.Path, specifier)] = true
	}
	for _, name := range h.loading.SetupFiles {
		if file := h.state.Files.At(name); file.IsFile() {
			w.noteMocks(w.loader.module(h, file, file.Path(), ""))
		}
	}
}

func (w *walk) isMocked(e *edge) bool {
	kind := e.from.host.kind
	return (kind == jestHost || kind == vitestHost) && w.mocked[cmp.Or(e.result.Path, e.request.Specifier)]
}

func (w *walk) enters(e *edge) bool {
	return e.to != nil && (e.isSure() || w.followsAll) && !w.isMocked(e) && (!e.isRoot || w.skips == nil || !w.skips(e.to))
}

// expandAll reads the modules on all cores, so that the search itself, whose order must not vary, only follows pointers.
// It has more goroutines than cores, since one may be waiting for a download.
func (w *walk) expandAll() {
	var (
		mu      sync.Mutex
		seen    = map[*module]bool{}
		group   sync.WaitGroup
		helpers = make(chan struct{}, runtime.GOMAXPROCS(0)+10)
		work    func(stack []*module)
	)
	push := func(stack []*module, edges []*edge) []*module {
		mu.Lock()
		defer mu.Unlock()
		for _, e := range edges {
			if w.enters(e) && !seen[e.to] && len(seen) < mostModules {
				seen[e.to], stack = true, append(stack, e.to)
			}
		}
		return stack
	}
	work = func(stack []*module) {
		for len(stack) > 0 && w.ctx.Err() == nil {
			last := stack[len(stack)-1]
			stack = push(stack[:len(stack)-1], last.expand().edges)
			if len(stack) < 2 {
				continue
			}
			select {
			case helpers <- struct{}{}:
				shared := slices.Clone(stack[:len(stack)/2])
				stack = stack[len(shared):]
				group.Go(func() { work(shared); <-helpers })
			default:
			}
		}
	}
	// Outside the lock, since it may mean another walk.
	roots := slices.DeleteFunc(slices.Clone(w.roots), func(e *edge) bool { return !w.enters(e) })
	work(push(slices.Clone(w.entries), roots))
	group.Wait()
}

func (w *walk) search() {
	w.expandAll()
	for _, m := range w.entries {
		w.visit(m, nil)
	}
	for _, e := range w.roots {
		e.from.host.link(e)
		// The same name may have come up as a mere doubt.
		e.problems = append(slices.DeleteFunc(e.problems, func(p *problem) bool {
			return p.code == missingExport && slices.ContainsFunc(e.lacks, func(lack *problem) bool { return lack.name == p.name })
		}), e.lacks...)
		w.cross(e, nil)
	}
	for i := 0; i < len(w.order) && w.ctx.Err() == nil; i++ {
		v := w.order[i]
		m := v.module.expand()
		m.linked.Do(func() {
			for _, e := range m.edges {
				m.host.link(e)
			}
		})
		if m.refusal != nil {
			w.meet(*m.refusal, m.host, v.way)
		}
		w.noteMocks(m)
		for _, e := range m.edges {
			w.cross(e, v.way)
		}
		w.noteComputed(m, v.way)
	}
}

func (w *walk) cross(e *edge, before *way) {
	if w.isMocked(e) {
		return
	}
	for _, p := range e.problems {
		found := *p
		if !e.isSure() {
			found.isDoubt, found.isUnread = true, false
		}
		w.meet(found, e.from.host, before.then(e))
	}
	if w.enters(e) && w.visited[e.to] == nil {
		w.visit(e.to, before.then(e))
	}
}

func (w *walk) visit(m *module, by *way) {
	if len(w.order) >= mostModules {
		w.meet(problem{code: unknown, message: "It loads more than 500,000 modules, which is mapview's limit", isUnread: true}, m.host, nil)
		return
	}
	v := &visit{m, by}
	w.visited[m], w.order = v, append(w.order, v)
}

func (w *walk) meet(p problem, h *host, by *way) {
	p.isDoubt = p.isDoubt || !p.isUnread && h.onlyDoubts()
	if !w.said[p] {
		w.said[p], w.met = true, append(w.met, met{p, by})
	}
}

func (w *walk) noteComputed(m *module, by *way) {
	if m.record == nil || m.refusal != nil {
		return
	}
	for _, use := range m.record.Computed {
		if timing := use.In(m.host.environmentOf(m)); timing < script.Lazy || timing == script.Lazy && w.followsAll {
			w.meet(problem{code: computed, message: "The specifier is computed, so what it loads is unknown", at: use.At, isDoubt: true}, m.host, by)
		}
	}
}

// isPolyfilled reports that some module makes a CommonJS name global, as bundlers' banners do.
func (w *walk) isPolyfilled(name string) bool {
	return w.polyfills.Get(name, func() bool {
		return slices.ContainsFunc(w.order, func(v *visit) bool {
			record := v.module.record
			return record != nil && slices.ContainsFunc([]string{"globalThis.", "global."}, func(owner string) bool {
				return strings.Contains(record.File.Text, owner+name+" =") || strings.Contains(record.File.Text, owner+name+"=")
			})
		})
	})
}

// hasRequired reports that a require on the way has loaded a file as an ES module. An import then finds it in the cache, whatever its extension.
func (w *way) hasRequired(file string) bool {
	for ; w != nil; w = w.before {
		if to := w.edge.to; to != nil && to.path == file && to.format.IsModule() {
			return true
		}
	}
	return false
}

func (w *walk) report(options Options) *trace.Load {
	w.search()
	load := &trace.Load{Outcome: trace.Loads}
	for _, m := range w.met {
		list := &load.Failures
		if m.isUnread {
			list = &load.Unread
		} else if m.isDoubt || m.code == commonJSInESM && w.isPolyfilled(m.name) || m.code == unknownExtension && m.way.hasRequired(m.name) {
			list = &load.Doubts
		}
		if len(*list) >= w.mostProblems {
			load.Omitted++
			continue
		}
		p := trace.LoadProblem{Code: m.code, Message: m.message, At: m.at, Chain: m.way.hops()}
		if m.code == missingExport {
			p.Name = m.name
		}
		if m.unavailable.Package != "" {
			p.Err = &m.unavailable
		}
		*list = append(*list, p)
	}
	if !w.givesNoAdvice {
		w.advise(load.Failures)
	}
	if len(load.Failures) > 0 {
		load.Outcome = trace.LoadFails
	} else if len(load.Unread) > 0 {
		load.Outcome = trace.LoadUnknown
	}
	if options.Sizes {
		load.Packages, load.Twice = w.weigh()
	}
	if options.Why != "" {
		load.Why = w.wayTo(options.Why)
	}
	return load
}

func (w *way) hops() (hops []trace.Hop) {
	length := 0
	if w != nil {
		length = w.length
	}
	for ; w != nil; w = w.before {
		if w.length > mostHops/2 && length-w.length >= mostHops/2 {
			hops[len(hops)-1].Skipped++
			continue
		}
		e := w.edge
		hops = append(hops, trace.Hop{Query: e.from.host.query(e), At: e.request.At, To: cmp.Or(e.result.Path, e.result.URL)})
	}
	slices.Reverse(hops)
	return hops
}

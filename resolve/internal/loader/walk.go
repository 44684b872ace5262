package loader

import (
	"cmp"
	"context"
	"runtime"
	"slices"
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
	followsAll bool
	// isLazy is set once all that is sure to run has been searched, and the search goes on through the rest.
	// defersLazy keeps the problems of that rest until then.
	isLazy, defersLazy bool
	mostProblems       int
	givesNoAdvice      bool
	// skips, if set, is true of the modules that a first import need not enter.
	skips func(*module) bool

	// files are the queries for the program's first files, if the walk starts at some.
	files   []trace.Query
	entries []*module
	roots   []*edge
	// mocked has the specifiers and the files that a test replaces.
	mocked  map[string]bool
	mocking map[*tree.Node]bool

	order   []*visit
	visited map[*module]*visit
	// findings are in the order of the search.
	findings []finding
	// noted keeps one problem for a place that several tools or statements reach.
	noted map[problem]bool

	// hooked is what hookedFiles gives.
	hooked    map[string]bool
	polyfills memo.Table[string, bool]
	owners    memo.Table[*tree.Node, *tree.Node]
}

// visit is a module with the last import of the shortest chain to it.
type visit struct {
	module *module
	chain  *chain
}

// finding is a problem, with the tool that has it and the chain that leads to it.
type finding struct {
	problem
	host  *host
	chain *chain
}

func (l *Loader) newWalk(ctx context.Context) *walk {
	return &walk{
		loader: l, ctx: ctx, mostProblems: mostProblems, givesNoAdvice: l.givesNoAdvice,
		visited: map[*module]*visit{}, mocked: map[string]bool{}, mocking: map[*tree.Node]bool{}, noted: map[problem]bool{},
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
	return e.to != nil && (e.isSure() || e.isLazy || w.followsAll) && !w.isMocked(e) && (!e.isRoot || w.skips == nil || !w.skips(e.to))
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
			stack = push(stack[:len(stack)-1], w.edgesOf(last.expand()))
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
		if w.visited[m] == nil {
			w.visit(m, nil)
		}
	}
	for _, e := range w.roots {
		e.from.host.link(e)
		// The same name may have come up as a mere doubt.
		e.problems = append(slices.DeleteFunc(e.problems, func(p *problem) bool {
			return p.code == missingExport && slices.ContainsFunc(e.lacks, func(lack *problem) bool { return lack.name == p.name })
		}), e.lacks...)
		w.searchEdge(e, nil)
	}
	w.searchVisited()
}

// searchVisited goes through the modules that have been visited, and those that it adds to them.
func (w *walk) searchVisited() {
	for i := 0; i < len(w.order) && w.ctx.Err() == nil; i++ {
		v := w.order[i]
		m := v.module.expand()
		m.linked.Do(func() { m.host.linkAll(m.edges) })
		if w.isLazy {
			m.linkedLazily.Do(func() { m.host.linkAll(m.lazyEdges()) })
		}
		if m.refusal != nil {
			w.note(*m.refusal, m.host, v.chain)
		}
		w.noteMocks(m)
		for _, e := range w.edgesOf(m) {
			w.searchEdge(e, v.chain)
		}
		w.noteComputed(m, v.chain)
	}
}

func (w *walk) searchEdge(e *edge, before *chain) {
	if w.isMocked(e) || w.defersLazy && e.mayRunLater() && !e.isLazy {
		return
	}
	for _, p := range e.problems {
		found := *p
		if !e.isSure() {
			found.isDoubt, found.isUnread = true, false
		}
		w.note(found, e.from.host, before.then(e))
	}
	if w.enters(e) && w.visited[e.to] == nil {
		w.visit(e.to, before.then(e))
	}
}

func (w *walk) visit(m *module, by *chain) {
	if len(w.order) >= mostModules {
		w.note(problem{code: unknown, message: "It loads more than 500,000 modules, which is mapview's limit", isUnread: true}, m.host, nil)
		return
	}
	v := &visit{m, by}
	w.visited[m], w.order = v, append(w.order, v)
}

func (w *walk) note(p problem, h *host, by *chain) {
	p.isDoubt = p.isDoubt || !p.isUnread && h.onlyDoubts()
	if by.isLazy() {
		p.isDoubt, p.isUnread = true, false
	}
	if !w.noted[p] {
		w.noted[p], w.findings = true, append(w.findings, finding{p, h, by})
	}
}

func (w *walk) noteComputed(m *module, by *chain) {
	if m.record == nil || m.refusal != nil {
		return
	}
	for _, use := range m.record.Computed {
		if timing := use.In(m.host.environmentOf(m)); timing < script.Lazy || timing == script.Lazy && (w.followsAll || w.isLazy) {
			const text = "The specifier is computed, so what it loads is unknown"
			w.note(problem{code: computed, message: text, at: use.At, isDoubt: true}, m.host, by)
		}
	}
}

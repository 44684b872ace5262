package loader

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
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
	// onlyOwnLazy leaves the lazy imports of the dependencies alone, but for the files that import one of the lazyPackages so.
	onlyOwnLazy   bool
	lazyPackages  []string
	givesNoAdvice bool
	// judgesCapped gives a verdict to what is a doubt only because its tool is not known exactly.
	judgesCapped bool
	// leavesOut, if set, is true of the imports that the walk neither follows nor reports.
	leavesOut func(*edge) bool
	// skips, if set, is true of the modules that a first import need not enter.
	skips func(*module) bool

	// repeat, if set, asks the same question of a patched project.
	repeat  func(*Loader) (*trace.Load, error)
	entries []*module
	roots   []*edge
	// choices has what auto chose for each entry, and for each module that has a root.
	choices map[*module]*auto.Choice
	// mocked has the specifiers and the files that a test replaces.
	mocked  map[string]bool
	mocking map[*tree.Node]bool

	order   []*visit
	visited map[*module]*visit
	// searched and searchedRoots count what is done of order and roots, so that a search can go on from further beginnings.
	searched, searchedRoots int
	// findings are in the order of the search.
	findings []finding
	// noted keeps one problem for a place that several tools or statements reach.
	noted     map[problem]bool
	cycles    cycleSearch
	rehearsed rehearsed

	// hooked is what hookedFiles gives.
	hooked    map[string]bool
	polyfills memo.Table[string, bool]
	owners    memo.Table[*tree.Node, *tree.Node]
	// untransformed is what untransformedBehind gives.
	untransformed memo.Table[*host, []string]
}

// visit is a module with the last import of the shortest chain to it.
type visit struct {
	module *module
	chain  *chain
}

// finding is a problem, with the module that has it and the chain that leads to it.
type finding struct {
	problem
	in    *module
	chain *chain
	// misuse is set for what a rehearsal has found.
	misuse *misuse
}

func (l *Loader) newWalk(ctx context.Context) *walk {
	return &walk{
		loader: l, ctx: ctx, givesNoAdvice: l.givesNoAdvice, choices: map[*module]*auto.Choice{},
		visited: map[*module]*visit{}, mocked: map[string]bool{}, mocking: map[*tree.Node]bool{}, noted: map[problem]bool{},
	}
}

func (w *walk) start(roots []*edge, choice *auto.Choice) {
	w.noteMocks(roots[0].from)
	w.roots, w.choices[roots[0].from] = append(w.roots, roots...), choice
}

// startAt leaves an entry that several programs share to the first.
func (w *walk) startAt(m *module, choice *auto.Choice) {
	if w.loader.buildsSources {
		m = w.loader.asMapped(m)
	}
	if _, isEntry := w.choices[m]; !isEntry {
		w.noteMocks(m)
		w.entries, w.choices[m] = append(w.entries, m), choice
	}
}

// noteMocks takes a test's mocks, and those of the files that set it up.
func (w *walk) noteMocks(m *module) {
	h := m.host
	if h.kind != jestHost && h.kind != vitestHost || m.file == nil || m.isInstalled() || w.mocking[m.file] {
		return
	}
	w.mocking[m.file] = true
	for _, specifier := range script.ModuleOf(m.file).Mocks {
		found := h.rules.Ask(specifier, m.path, h.state.Setup.ModeOf(m.path, script.Static))
		w.mocked[cmp.Or(found.Path, specifier)] = true
	}
	for _, name := range h.loading.SetupFiles {
		if file := h.state.Files.At(name); file.IsFile() {
			w.noteMocks(w.loader.module(h, file, file.Path(), ""))
		}
	}
}

// passesOver is true of an import that a test replaces, or that the question leaves out.
func (w *walk) passesOver(e *edge) bool { return w.isMocked(e) || w.leavesOut != nil && w.leavesOut(e) }

func (w *walk) isMocked(e *edge) bool {
	kind := e.from.host.kind
	return (kind == jestHost || kind == vitestHost) && w.mocked[cmp.Or(e.result.Path, e.request.Specifier)]
}

func (w *walk) enters(e *edge) bool {
	return e.to != nil && (e.isSure() || e.isLazy || w.followsAll) && !w.passesOver(e) && (!e.isRoot || w.skips == nil || !w.skips(e.to))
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
	for ; w.searchedRoots < len(w.roots); w.searchedRoots++ {
		e := w.roots[w.searchedRoots]
		e.from.host.link(e)
		// The same name may have come up as a mere doubt.
		e.problems = append(slices.DeleteFunc(e.problems, func(p *problem) bool {
			return p.code == missingExport && slices.ContainsFunc(e.lacks, func(lack *problem) bool { return lack.name == p.name })
		}), e.lacks...)
		w.searchEdge(e, nil)
	}
	w.searchVisited()
	w.noteCycles()
	w.rehearse()
}

// traverse visits what search would from the entries, for a question that needs no findings. It may be called again with isLazy.
func (w *walk) traverse() {
	w.expandAll()
	for _, m := range w.entries {
		if w.visited[m] == nil {
			w.visit(m, nil)
		}
	}
	for i := 0; i < len(w.order) && w.ctx.Err() == nil; i++ {
		v := w.order[i]
		w.noteMocks(v.module.expand())
		for _, e := range w.edgesOf(v.module) {
			if w.enters(e) && w.visited[e.to] == nil {
				w.visit(e.to, v.chain.then(e))
			}
		}
	}
}

// searchVisited goes through the modules that have been visited, and those that it adds to them.
func (w *walk) searchVisited() {
	for ; w.searched < len(w.order) && w.ctx.Err() == nil; w.searched++ {
		v := w.order[w.searched]
		m := v.module.expand()
		m.linked.Do(func() { m.host.linkAll(m.edges) })
		if w.isLazyIn(m) {
			m.linkedLazily.Do(func() { m.host.linkAll(m.lazyEdges()) })
		}
		if m.refusal != nil {
			w.note(*m.refusal, m, v.chain)
		}
		w.noteMocks(m)
		for _, e := range w.edgesOf(m) {
			w.searchEdge(e, v.chain)
		}
		w.noteComputed(m, v.chain)
	}
}

func (w *walk) searchEdge(e *edge, before *chain) {
	if w.passesOver(e) || w.defersLazy && e.mayRunLater() && !e.isLazy {
		return
	}
	for _, p := range e.problems {
		found := *p
		if !e.isSure() {
			found.isDoubt, found.isUnread = true, false
		}
		w.note(found, e.from, before.then(e))
	}
	if w.enters(e) && w.visited[e.to] == nil {
		w.visit(e.to, before.then(e))
	}
}

func (w *walk) visit(m *module, by *chain) {
	if len(w.order) >= mostModules {
		w.note(problem{code: unknown, message: "It loads more than 500,000 modules, which is mapview's limit", isUnread: true}, m, nil)
		return
	}
	v := &visit{m, by}
	w.visited[m], w.order = v, append(w.order, v)
}

func (w *walk) note(p problem, in *module, by *chain) {
	if by.isLazy() {
		p.isDoubt, p.isUnread = true, false
	}
	if !w.noted[p] {
		w.noted[p], w.findings = true, append(w.findings, finding{problem: p, in: in, chain: by})
	}
}

func (w *walk) noteComputed(m *module, by *chain) {
	if m.record == nil || m.refusal != nil {
		return
	}
	for _, use := range m.record.Computed {
		if timing := use.In(m.host.environmentOf(m)); timing < script.Lazy || timing == script.Lazy && (w.followsAll || w.isLazy) {
			const text = "The specifier is computed, so what it loads is unknown"
			w.note(problem{code: computed, message: text, at: use.At, isDoubt: true}, m, by)
		}
	}
}

// Package loader follows all that runs when a module loads, through the dependencies, without running any of it.
//
// A module is a file under one tool. Its imports are resolved once, on all cores, and each question then walks the result.
package loader

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Loader answers for one project. It is safe for concurrent use, and keeps each module's imports for later questions.
type Loader struct {
	engine  *engine.Resolver
	hosts   memo.Table[hostKey, *host]
	modules memo.Table[moduleKey, *module]
	nodes   memo.Table[*host, *setup.Setup]
	linker  linker
	// buildsSources has the project's own files compiled for the browser, and their imports found by their own tool where it cannot.
	buildsSources bool
	// givesNoAdvice leaves failures without a cause and fixes.
	givesNoAdvice bool
	sound         memo.Table[*module, bool]
}

// New makes a loader.
func New(r *engine.Resolver) *Loader { return &Loader{engine: r} }

// Options say what more to find out.
type Options struct {
	// Statement is the import as it is written, for one that the referrer does not have.
	Statement string
	// Why names a package, or gives a file's path.
	Why string
	// Sizes asks for what each package adds, and for those that are loaded twice.
	Sizes bool
	// Lazy also follows import(), and any other import that may run later or on a condition. What fails only there is a doubt.
	Lazy bool
}

// Import loads what a query resolves to. The load is nil if the import does not resolve, or if its profile is one that never ran.
func (l *Loader) Import(ctx context.Context, q trace.Query, options Options) (*trace.Load, error) {
	h, state, err := l.hostFor(q)
	if err != nil || h == nil {
		return nil, err
	}
	from := l.referrer(h, state)
	roots := h.rootEdges(from, state, options.Statement)
	if roots[0].result.Failure != nil {
		return nil, nil
	}
	w := l.newWalk(ctx)
	w.start(from, roots)
	load := w.report(options)
	if state.Mode == trace.Import && !load.Fails() && h.linksStrictly() {
		load.Exports = l.linker.namespace(roots[0].to)
	}
	return load, ctx.Err()
}

// File loads the query's referrer as a program's first file. That may be a page.
func (l *Loader) File(ctx context.Context, q trace.Query, options Options) (*trace.Load, error) {
	return l.Files(ctx, []trace.Query{q}, options)
}

// Files loads the referrers of some queries as the entries of one program.
func (l *Loader) Files(ctx context.Context, queries []trace.Query, options Options) (*trace.Load, error) {
	w := l.newWalk(ctx)
	w.files = queries
	for _, q := range queries {
		m, err := l.entry(q)
		if err == nil && script.IsPage(m.path) {
			m, err = m.asPage()
		}
		if err != nil {
			return nil, err
		}
		w.startAt(m)
	}
	load := w.report(options)
	if len(w.entries) == 1 && !load.Fails() && w.entries[0].host.linksStrictly() && !w.entries[0].isPage {
		load.Exports = l.linker.namespace(w.entries[0])
	}
	return load, ctx.Err()
}

func (l *Loader) entry(q trace.Query) (*module, error) {
	h, state, err := l.hostFor(q)
	if err != nil {
		return nil, err
	}
	if h == nil {
		return nil, fmt.Errorf("%s is a design that never ran, so nothing loads under it", state.Profile)
	}
	file, err := state.Files.Find(state.From)
	if err == nil && !file.IsFile() {
		err = &source.Error{Path: state.From, Cause: "no such file"}
	}
	if err != nil {
		return nil, err
	}
	return l.module(h, file, file.Path(), l.referrer(h, state).format), nil
}

// referrer is the module that has a query's import. Its file need not exist. It is never expanded, and so not shared.
func (l *Loader) referrer(h *host, state *run.Run) *module {
	file := state.Files.At(state.From)
	if state.Dir == "" || !file.IsFile() {
		return &module{host: h, path: state.From, format: trace.Module}
	}
	format := trace.Module
	if h.kind == nodeHost {
		asked := h.run("", file.Path(), trace.Import)
		asked.Format = true
		format = cmp.Or(node.FormatOf(asked, file), trace.CommonJS)
	}
	return &module{host: h, file: file, path: file.Path(), format: format, record: script.ModuleOf(file)}
}

// Failures follows many imports at once, and gives each failure once, with the shortest chain from any of them.
// It leaves out the imports that do not resolve themselves, and those under a profile that could give only doubts.
func (l *Loader) Failures(ctx context.Context, queries []trace.Query) (failures, unread []trace.LoadProblem) {
	type start struct {
		from  *module
		roots []*edge
	}
	w := l.newWalk(ctx)
	w.mostProblems = math.MaxInt
	for _, s := range parallel.Map(queries, func(q trace.Query) (s start) {
		if h, state, err := l.hostFor(q); err == nil && h != nil && !state.Rules.Approximate {
			s.from = l.referrer(h, state)
			s.roots = h.rootEdges(s.from, state, "")
		}
		return s
	}) {
		s.roots = slices.DeleteFunc(s.roots, func(e *edge) bool {
			return e.result.Failure != nil || e.request.Guarded || e.request.Locates || s.from.host.timing(s.from, e.request) != script.Sure
		})
		if len(s.roots) > 0 {
			w.start(s.from, s.roots)
		}
	}
	load := w.report(Options{})
	return load.Failures, load.Unread
}

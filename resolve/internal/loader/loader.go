// Package loader follows all that runs when a module loads, through the dependencies, without running any of it.
//
// A module is a node of the module graph, with what its tool makes of the file. It is read once, and each question walks the result.
package loader

import (
	"context"
	"errors"
	"fmt"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Loader answers for one project. It is safe for concurrent use, and keeps each module's imports for later questions.
type Loader struct {
	engine  *engine.Resolver
	hosts   memo.Table[*modules.Rules, *host]
	modules memo.Table[moduleKey, *module]
	nodes   memo.Table[*host, *setup.Setup]
	linker  linker
	// sourceLinker links names as the sources have them, whatever a compiler makes of that.
	sourceLinker linker
	codes        memo.Table[*script.Module, *rehearsal.Code]
	shapes       memo.Table[shapeKey, *rehearsal.Shape]
	// buildsSources has the project's own files compiled for the browser, and their imports found by their own tool where it cannot.
	buildsSources bool
	// givesNoAdvice leaves failures without a cause and fixes.
	givesNoAdvice bool
	sound         memo.Table[*module, bool]
}

// New makes a loader.
func New(r *engine.Resolver) *Loader {
	return &Loader{engine: r, sourceLinker: linker{readsSources: true}}
}

// NewWithoutAdvice makes a loader whose failures have no cause and no fixes, for a caller that has its own.
func NewWithoutAdvice(r *engine.Resolver) *Loader {
	l := New(r)
	l.givesNoAdvice = true
	return l
}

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
	h, b, err := l.hostFor(q)
	if err != nil || h == nil {
		return nil, err
	}
	roots := h.rootEdges(h.referrer(b.Run), b.Run, options.Statement)
	if roots[0].result.Failure != nil {
		return nil, nil
	}
	w := l.newWalk(ctx)
	w.start(roots, b.Choice)
	load := w.report(options)
	load.Receives = received(roots)
	if b.Mode == trace.Import && !load.Fails() && h.linksStrictly() {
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
	w.repeat = func(patched *Loader) (*trace.Load, error) { return patched.Files(ctx, queries, Options{}) }
	for _, q := range queries {
		m, choice, err := l.entry(q)
		if err == nil && script.IsPage(m.path) {
			m, err = m.asPage()
		}
		if err != nil {
			return nil, err
		}
		w.startAt(m, choice)
	}
	return w.reportEntries(options), ctx.Err()
}

// Program loads all the entries of the program that a query names.
func (l *Loader) Program(ctx context.Context, q trace.Query, options Options) (*trace.Load, error) {
	w, err := l.walkOfProgram(ctx, q, func(w *walk) {
		w.repeat = func(patched *Loader) (*trace.Load, error) { return patched.Program(ctx, q, Options{}) }
	})
	if err != nil {
		return nil, err
	}
	if len(w.entries) == 0 {
		return nil, fmt.Errorf("the program %s has no entry that is a script or a page; give a file to load", q.Program)
	}
	return w.reportEntries(options), ctx.Err()
}

// walkOfProgram starts at every entry of the query's program, once prepare has set the walk up.
func (l *Loader) walkOfProgram(ctx context.Context, q trace.Query, prepare func(*walk)) (*walk, error) {
	if q.Program == "" {
		return nil, errors.New("the query names no program")
	}
	if err := l.engine.Check(q); err != nil {
		return nil, err
	}
	w := l.newWalk(ctx)
	prepare(w)
	w.startAtAll(l.entriesOf(l.engine.ProgramsFor(q)[0], q))
	return w, nil
}

func (w *walk) reportEntries(options Options) *trace.Load {
	load := w.report(options)
	if len(w.entries) == 1 && !load.Fails() && w.entries[0].host.linksStrictly() && !w.entries[0].isPage {
		load.Exports = w.loader.linker.namespace(w.entries[0])
	}
	return load
}

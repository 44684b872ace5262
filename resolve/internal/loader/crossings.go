package loader

import (
	"cmp"
	"context"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Crossings loads a program, lazy imports too, and lists the imports that lead from one package into another.
func (l *Loader) Crossings(ctx context.Context, q trace.Query) (*trace.Load, []trace.Crossing, error) {
	w, err := l.walkOfProgram(ctx, q, func(w *walk) { w.givesNoAdvice = true })
	if err != nil {
		return nil, nil, err
	}
	load := w.report(Options{Sizes: true, Lazy: true})
	return load, w.crossings(), ctx.Err()
}

// crossings has each import once. The eager modules come first in a walk, so a file that two tools load keeps its eager import.
func (w *walk) crossings() (found []trace.Crossing) {
	type place struct {
		at source.Span
		to string
	}
	isListed := map[place]bool{}
	for _, v := range w.order {
		for _, e := range w.edgesOf(v.module) {
			if !w.enters(e) || e.to.file == nil || w.visited[e.to] == nil {
				continue
			}
			from, to := w.packageDirOf(v.module), w.packageDirOf(e.to)
			if here := (place{e.request.At, to}); from != to && !isListed[here] {
				isListed[here] = true
				hop := trace.Hop{Query: e.from.host.query(e), At: e.request.At, To: cmp.Or(e.result.Path, e.result.URL)}
				hop.Lazy = e.isLazy || v.chain.isLazy()
				found = append(found, trace.Crossing{Hop: hop, FromDir: from, ToDir: to})
			}
		}
	}
	return found
}

func (w *walk) packageDirOf(m *module) string {
	if dir := w.packageOf(m); dir != nil {
		return dir.Path()
	}
	return w.loader.engine.Project().Root
}

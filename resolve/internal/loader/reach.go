package loader

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Entry is where a program starts: a file, or a script that is written in the page at that path.
type Entry struct {
	Path   string
	Inline *script.Module
}

// Reached is one import that a program may make.
type Reached struct {
	From string
	*script.Request
	trace.Result
}

// Reach lists every import that some entries can lead to in a browser, whether or not it is sure to run.
func Reach(ctx context.Context, r *engine.Resolver, q trace.Query, entries []Entry) (reached []Reached, load *trace.Load, err error) {
	l := New(r)
	l.buildsSources = true
	w := l.newWalk(ctx)
	w.followsAll = true
	for _, entry := range entries {
		q.From = entry.Path
		m, choice, err := l.entry(q)
		if err != nil {
			return nil, nil, err
		}
		if entry.Inline != nil {
			m = &module{host: m.host, path: m.path, record: entry.Inline}
			if entry.Inline.Err != nil {
				m.refusal = m.unread(entry.Inline.Err)
			}
		}
		w.startAt(m, choice)
	}
	load = w.report(Options{})
	for _, v := range w.order {
		for _, e := range v.module.edges {
			reached = append(reached, Reached{v.module.path, e.request.Request, e.result})
		}
	}
	return reached, load, ctx.Err()
}

// Importers lists the files with an import among all that some files load, at once or by their own lazy imports.
// Each query's From is one of those.
func (l *Loader) Importers(ctx context.Context, files []trace.Query) (importers []string) {
	w := l.newWalk(ctx)
	for _, q := range files {
		if m, _, err := l.entry(q); err == nil {
			w.entries = append(w.entries, m)
		}
	}
	// A bundler must find what a dependency may never run.
	w.onlyOwnLazy = !slices.ContainsFunc(w.entries, func(m *module) bool { return m.host.kind == bundlerHost })
	w.search()
	w.searchLazily()
	for _, v := range w.order {
		if len(v.module.edges) > 0 {
			importers = append(importers, v.module.path)
		}
	}
	return importers
}

// findAsBuilt gives an alias, or a path without its extension, the file that the project's tool takes for it.
func (h *host) findAsBuilt(e *edge) {
	if !h.loader.buildsSources || e.result.Failure == nil || e.from.isInstalled() {
		return
	}
	q := trace.Query{Specifier: e.request.Specifier, From: e.from.path, Profile: profile.Auto, Written: e.request.Kind}
	if built := h.loader.engine.Resolve(q); built.Path != "" {
		e.result = built
	}
}

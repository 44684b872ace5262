package loader

import (
	"cmp"
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Use is an import as some version of its file has it.
type Use struct {
	Query trace.Query
	// In is that file. If it is nil, the query's referrer is.
	In *script.Module
}

const notCallable = "NOT_CALLABLE"

// Each loads what each import leads to, as far as that lies in a dependency, since the project's own files have their own imports.
// It counts a name that the file uses or calls and the module lacks, even under a tool that lets that pass until the code runs.
// A load is nil if its import does not resolve. No failure has advice.
// One that is only a doubt for want of an exact profile has that verdict.
func (l *Loader) Each(ctx context.Context, uses []Use) []*trace.Load {
	return parallel.Map(uses, func(u Use) *trace.Load {
		w, state := l.startUse(ctx, u)
		if w == nil {
			return nil
		}
		w.givesNoAdvice, w.judgesCapped = true, true
		w.skips = func(m *module) bool { return !m.isInstalled() && m.file != nil || l.isSound(ctx, m) }
		return w.reportUse(state, Options{})
	})
}

// Explain is Each for one import, with advice, and with the packages that it loads.
func (l *Loader) Explain(ctx context.Context, u Use) *trace.Load {
	w, state := l.startUse(ctx, u)
	if w == nil {
		return nil
	}
	w.skips = func(m *module) bool { return !m.isInstalled() && m.file != nil }
	return w.reportUse(state, Options{Sizes: true})
}

// Provides reports that an import's module is known to have a name.
func (l *Loader) Provides(ctx context.Context, q trace.Query, name string) bool {
	w, _ := l.startUse(ctx, Use{Query: q})
	if w == nil || w.roots[0].to == nil {
		return false
	}
	to := w.roots[0].to.expand()
	if to.record != nil && to.record.Syntax == "" {
		// What was not compiled from an ES module is its own default.
		names := to.commonJSTable().own
		_, isCompiled := names["__esModule"]
		_, isListed := names[name]
		return name == "default" && (!isCompiled || to.assignsDefault()) || name != "default" && isListed
	}
	// A name that it lists is there, even if that is passed on from CommonJS.
	_, isListed := l.linker.tableOf(to).own[name]
	state := l.linker.resolve(to, name).state
	return state == found || isListed && state != absent
}

func (l *Loader) startUse(ctx context.Context, u Use) (*walk, *run.Run) {
	h, b, err := l.hostFor(u.Query)
	if err != nil || h == nil || ctx.Err() != nil {
		return nil, nil
	}
	from := h.referrer(b.Run)
	from.record = cmp.Or(u.In, from.record)
	roots := h.rootEdges(from, b.Run, "")
	if roots[0].result.Failure != nil {
		return nil, nil
	}
	w := l.newWalk(ctx)
	w.start(roots, b.Choice)
	return w, b.Run
}

func (w *walk) reportUse(state *run.Run, options Options) *trace.Load {
	for _, e := range w.roots {
		if e.to != nil && !e.request.Locates && !state.TypeOnly {
			e.lacks = e.from.host.lacking(e)
		}
	}
	return w.report(options)
}

// isSound reports that a module and all that it loads are read, and have no failure. Many imports lead to the same one.
func (l *Loader) isSound(ctx context.Context, m *module) bool {
	return l.sound.Get(m, func() bool {
		w := l.newWalk(ctx)
		w.startAt(m, nil)
		w.search()
		return !slices.ContainsFunc(w.findings, func(found finding) bool { return !found.isDoubt })
	})
}

// lacking finds the names that an import's file uses, and the calls that it makes, which the module cannot serve.
func (h *host) lacking(e *edge) (problems []*problem) {
	to := e.to.expand()
	if !to.isParsed() || !to.isScript() {
		return nil
	}
	lacks, isNamespace := h.namesLacking(to)
	isLinkedLate := isNamespace || !h.linksStrictly() || e.mode == trace.Require
	for _, b := range e.request.Names {
		if b.Name != "*" && isLinkedLate && lacks(b.Name) && isUsed(e, b) {
			p := h.missing(e, b, absent)
			if !isNamespace {
				p.message = h.state.Sentence("%p does not provide an export named %q", to.path, b.Name)
			}
			p.isDoubt = !isNamespace || e.mayBeType(b)
			problems = append(problems, p)
		}
	}
	isRequired := e.request.Kind == script.Require
	if isRequired && !isNamespace && e.from.isInstalled() {
		return append(problems, h.callsOfObject(e)...)
	}
	if !isNamespace || isRequired && (!lacks("module.exports") || h.kind == bundlerHost && h.traits().CallsNamespaces) {
		return problems
	}
	for _, call := range script.CallsOf(*e.request.Request) {
		hint := ""
		if !lacks("default") {
			hint = `; what it offers as a whole is now its "default"`
		}
		var p *problem
		switch {
		case call.Member == "":
			p = e.from.problem(notCallable, call.At, "%p is an ES module, whose namespace cannot be called%s", to.path, hint)
		case lacks(call.Member) && !slices.Contains([]string{"hasOwnProperty", "toString"}, call.Member):
			p = e.from.problem(missingExport, call.At, "%p is an ES module with no export named %q, which this file calls%s", to.path, call.Member, hint)
		default:
			continue
		}
		p.name = call.Member
		if !slices.ContainsFunc(problems, func(other *problem) bool { return other.name == p.name }) {
			problems = append(problems, p)
		}
	}
	return problems
}

// callsOfObject is for a dependency, whose code is not rehearsed: it calls the whole of CommonJS that is plainly an object.
func (h *host) callsOfObject(e *edge) []*problem {
	if gives := h.loader.givenBy(e); gives == nil || !gives("*").Is(rehearsal.IsObject) {
		return nil
	}
	for _, call := range script.CallsOf(*e.request.Request) {
		if call.Member == "" {
			return []*problem{e.from.problem(notCallable, call.At, "%p exports an object, which cannot be called", e.to.path)}
		}
	}
	return nil
}

// namesLacking tests a name against an ES module, or against CommonJS that was plainly compiled from one. Other CommonJS may have any.
func (h *host) namesLacking(m *module) (lacks func(name string) bool, isNamespace bool) {
	if m.record.Syntax != "" {
		return func(name string) bool { return h.loader.linker.resolve(m, name).state == absent }, !h.loader.linker.tableOf(m).isOpen
	}
	t := m.commonJSTable()
	_, isCompiled := t.own["__esModule"]
	if !isCompiled || t.isOpen {
		return func(string) bool { return false }, false
	}
	return func(name string) bool {
		_, isListed := t.own[name]
		isAbsent := name == "default" && !m.assignsDefault() || !isListed && !m.record.MayExport(name)
		return isAbsent && !m.record.HidesExports()
	}, false
}

func (m *module) assignsDefault() bool {
	names, _ := script.CommonJSExports(m.file, m.host.line())
	return slices.Contains(names, "default") || m.record.MayExport("default")
}

// Beneath lists the imports by a name in the installed files that some imports load. It judges nothing.
func (l *Loader) Beneath(ctx context.Context, uses []Use) []trace.Crossing {
	all := l.newWalk(ctx)
	for _, w := range parallel.Map(uses, func(u Use) *walk { w, _ := l.startUse(ctx, u); return w }) {
		if w != nil && w.roots[0].to != nil && w.roots[0].to.isInstalled() {
			all.startAt(w.roots[0].to, nil)
		}
	}
	return all.share().Imports
}

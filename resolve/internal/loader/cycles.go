package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Node refuses a cycle through a require of an ES module only if it meets a module that is still running, and that depends on where the
// program starts. So each start is played through in Node's order. The checks are those of importSyncForRequire and of the loading
// of a required module's imports, in https://github.com/nodejs/node/blob/main/lib/internal/modules/esm/loader.js.

const (
	requireCycle = "ERR_REQUIRE_CYCLE_MODULE"
	cycleFix     = "Break the cycle, or use import()"
)

// cycleSearch is how far a walk has looked for such cycles.
type cycleSearch struct {
	modules, entries, roots int
	// isPossible reports that some require of an ES module leads back to its own file.
	isPossible bool
	// started has the files that an entry runs, whose imports need no start of their own.
	started map[string]bool
}

func (m *module) isNodeModule() bool {
	return m.host.kind == nodeHost && m.format.IsModule() && !m.isCommonJS()
}

func (e *edge) requiresModule() bool { return e.mode == trace.Require && e.to.isNodeModule() }

// isLinked is true of an import that Node follows before any of its module runs.
func (e *edge) isLinked() bool {
	return e.from.host.kind == nodeHost && e.mode == trace.Import && e.request.Kind == script.Static
}

func (w *walk) sureEdges(m *module) []*edge {
	return slices.DeleteFunc(slices.Clone(m.expand().edges), func(e *edge) bool { return e.to == nil || !e.isSure() || w.passesOver(e) })
}

func (w *walk) noteCycles() {
	s := &w.cycles
	s.isPossible = s.isPossible || w.hasRequireInCycle(w.order[s.modules:], w.roots[s.roots:])
	entries, roots := w.entries[s.entries:], w.roots[s.roots:]
	s.modules, s.entries, s.roots = len(w.order), len(w.entries), len(w.roots)
	if !s.isPossible {
		return
	}
	if s.started == nil {
		s.started = map[string]bool{}
	}
	for _, m := range entries {
		p := w.newProcess()
		p.start(m, nil)
		p.finish()
		for file := range p.hasRun {
			s.started[file] = true
		}
	}
	for _, e := range roots {
		if !s.started[e.from.path] && w.enters(e) {
			w.newProcess().startWithin(e)
		}
	}
}

func (w *walk) hasRequireInCycle(visits []*visit, roots []*edge) bool {
	requirers := map[*module][]string{}
	collect := func(edges []*edge) {
		for _, e := range edges {
			if e.to != nil && e.requiresModule() {
				requirers[e.to] = append(requirers[e.to], e.from.path)
			}
		}
	}
	collect(roots)
	for _, v := range visits {
		// A question that was stopped has modules that were never read.
		if w.ctx.Err() == nil {
			collect(v.module.edges)
		}
	}
	for required, files := range requirers {
		reached := map[string]bool{required.path: true}
		for queue := []*module{required}; len(queue) > 0 && w.ctx.Err() == nil; queue = queue[1:] {
			for _, e := range queue[0].expand().edges {
				if e.to != nil && !reached[e.to.path] && w.enters(e) {
					reached[e.to.path], queue = true, append(queue, e.to)
				}
			}
		}
		if slices.ContainsFunc(files, func(file string) bool { return reached[file] }) {
			return true
		}
	}
	return false
}

// process is one run of Node. Its tables go by path, as Node's caches do.
type process struct {
	walk *walk
	// isLinked has what the loader of ES modules knows, which includes the CommonJS that they import.
	isLinked map[string]bool
	// hasRun has the files that have begun to run, and isRunning those of them in CommonJS that have not ended.
	hasRun, isRunning map[string]bool
	// evaluating has the depth of each linked module that is in the specification's stack, where a cycle stays until all of it has run.
	evaluating map[string]int
	stack      []string
	// later are the imports that begin once all that is running has ended.
	later []*chain
	// presumed is a file that is only taken to be the first.
	presumed string
	hasEnded bool
}

func (w *walk) newProcess() *process {
	return &process{
		walk: w, isLinked: map[string]bool{}, hasRun: map[string]bool{}, isRunning: map[string]bool{}, evaluating: map[string]int{},
	}
}

func (p *process) start(m *module, by *chain) {
	if !m.isNodeModule() && by == nil {
		p.run(m, by)
		return
	}
	p.link(m, by, false)
	p.evaluate(m, by)
}

// startWithin follows one import of a file, as if that file were the first.
func (p *process) startWithin(e *edge) {
	from := e.from.path
	p.presumed, p.hasRun[from] = from, true
	by := (*chain)(nil).then(e)
	if e.isLinked() {
		p.isLinked[from] = true
		p.push(from)
		h := e.from.host
		if file := e.from.file; file != nil {
			for _, sibling := range p.walk.sureEdges(h.loader.module(h, file, from, h.formatOf(file, trace.Import))) {
				p.link(sibling.to, nil, false)
			}
		}
		p.start(e.to, by)
	} else {
		p.isRunning[from] = true
		p.follow(by)
	}
	p.finish()
}

func (p *process) finish() {
	clear(p.isRunning)
	clear(p.evaluating)
	for ; len(p.later) > 0 && p.walk.ctx.Err() == nil; p.later = p.later[1:] {
		p.start(p.later[0].edge.to, p.later[0])
	}
}

// link makes a module and its imports known. Only under a require does Node look at whether those are running.
func (p *process) link(m *module, by *chain, isRequired bool) {
	if p.isLinked[m.path] {
		return
	}
	p.isLinked[m.path] = true
	for _, e := range p.walk.sureEdges(m) {
		_, isEvaluating := p.evaluating[e.to.path]
		switch {
		case !e.isLinked():
		case isRequired && (isEvaluating || p.isRunning[e.to.path] && !p.isLinked[e.to.path]):
			p.fail(by.then(e), "%p is loaded by require, so it cannot import %p, which is still loading. "+cycleFix)
		default:
			p.link(e.to, by.then(e), isRequired)
		}
	}
}

func (p *process) push(file string) (depth int) {
	depth = len(p.stack)
	p.evaluating[file], p.stack = depth, append(p.stack, file)
	return depth
}

// evaluate is InnerModuleEvaluation in the specification. It gives the least depth to which the module's imports lead back.
func (p *process) evaluate(m *module, by *chain) (least int) {
	if depth, isEvaluating := p.evaluating[m.path]; isEvaluating {
		return depth
	}
	if p.hasRun[m.path] || p.hasEnded {
		return len(p.stack)
	}
	depth := p.push(m.path)
	least = depth
	for _, e := range p.walk.sureEdges(m) {
		_, isEvaluating := p.evaluating[e.to.path]
		switch {
		case !e.isLinked():
		// Node's own check passes over a module that was linked before the require, and V8's then ends the process.
		case isEvaluating && !e.to.isNodeModule():
			p.fail(by.then(e), "%p is loaded by require, and imports %p, which is still loading, so Node crashes. "+cycleFix)
		default:
			least = min(least, p.evaluate(e.to, by.then(e)))
		}
	}
	p.run(m, by)
	if least == depth {
		p.popTo(depth)
	}
	return least
}

func (p *process) popTo(depth int) {
	for _, file := range p.stack[depth:] {
		delete(p.evaluating, file)
	}
	p.stack = p.stack[:depth]
}

// run is a module's own code.
func (p *process) run(m *module, by *chain) {
	if p.hasRun[m.path] {
		return
	}
	p.hasRun[m.path], p.isRunning[m.path] = true, true
	for _, e := range p.walk.sureEdges(m) {
		if !e.isLinked() && !p.hasEnded {
			p.follow(by.then(e))
		}
	}
	delete(p.isRunning, m.path)
}

func (p *process) follow(by *chain) {
	e := by.edge
	_, isEvaluating := p.evaluating[e.to.path]
	switch {
	case e.mode != trace.Require:
		p.later = append(p.later, by)
	case !e.requiresModule():
		p.run(e.to, by)
	// That fails for another reason.
	case p.walk.loader.linker.awaitIn(e.to) != nil:
		p.hasEnded = true
	case isEvaluating:
		p.fail(by, "%p cannot require %p, an ES module that is still loading. "+cycleFix)
	default:
		depth := len(p.stack)
		p.link(e.to, by, true)
		p.evaluate(e.to, by)
		p.popTo(depth)
	}
}

func (p *process) fail(by *chain, text string) {
	if p.hasEnded {
		return
	}
	e := by.edge
	found := *e.from.problem(requireCycle, e.request.At, text, e.from.path, e.to.path)
	// A program that enters the cycle elsewhere may get through.
	found.isDoubt = e.to.path == p.presumed
	p.hasEnded = true
	p.walk.note(found, e.from, by)
}

package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// noteEarlyUses rehearses each cycle from the module at which a start enters it.
func (w *walk) noteEarlyUses(entries []*module, roots []*edge) {
	all := &rings{walk: w, nodes: map[*module]*ringNode{}}
	for _, m := range entries {
		start := all.newStart(w.rehearseRing)
		start.runSetupFiles(m.host)
		start.enter(all.node(m))
	}
	for _, e := range roots {
		if w.enters(e) && e.to.file != nil {
			w.startWithin(all, e)
		}
	}
}

func (s *entering) runSetupFiles(h *host) {
	for _, name := range h.loading.SetupFiles {
		if file := h.state.Files.At(name); file.IsFile() {
			s.enter(s.node(h.loader.module(h, file, file.Path(), "")))
		}
	}
}

// startWithin follows one import of a file. What ran before that is known only of a program's entry, and of an import that is made up.
func (w *walk) startWithin(all *rings, e *edge) {
	from, choice := e.from, w.choices[e.from]
	isMadeUp, isAsked := e.request.At.IsZero(), false
	isFirst := isMadeUp || choice == nil || choice.Program != nil && slices.Contains(choice.Program.Entries, from.path)
	start := all.newStart(func(start *entering, door *ringNode, isOrderSure bool) {
		holdsReferrer := slices.ContainsFunc(door.ring.members, func(m *module) bool { return m.path == from.path })
		if isAsked && !holdsReferrer {
			w.rehearseRing(start, door, isOrderSure && isFirst)
		}
	})
	// A walk that leaves the project's own files out has not read them.
	if !isMadeUp && from.file != nil && w.skips == nil {
		whole := w.loader.module(from.host, from.file, from.path, from.host.formatOf(from.file, trace.Import))
		start.runSetupFiles(from.host)
		for _, earlier := range w.inLoadOrder(whole) {
			if earlier.request.At == e.request.At {
				break
			}
			start.enter(all.node(earlier.to))
		}
	}
	isAsked = true
	start.follow(ringLink{e, all.node(e.to)})
}

func (w *walk) rehearseRing(start *entering, door *ringNode, isOrderSure bool) {
	for _, use := range w.earlyUsesFrom(door) {
		at, isNoted := w.rehearsed.places[use.At]
		if isNoted && (!w.findings[at].isDoubt || !use.IsSure) || use.Early.Declarer.Bystander != nil && start.hasLoaded(use.declarer()) {
			continue
		}
		var by *chain
		for _, e := range start.path {
			by = by.then(e)
		}
		found := &misuse{use: use.Use, cycle: use.cycle(), remedies: use.remedies(), start: w.startOf(door.module, by)}
		found.remedies = append(found.remedies, w.otherOrder(use, by)...)
		found.specifier = use.edges[use.Via].request.Specifier
		p := use.problem()
		p.isDoubt = !use.IsSure || !isOrderSure || w.mayBeReordered(door.ring.members)
		if found.doubt = mayNotRun; use.IsSure || use.Early.IsUninitialized {
			found.doubt = "But the tool, or code that loads files as it runs, may start the cycle at another module"
		}
		for _, in := range use.Early.Stack {
			by = by.then(use.edges[in])
		}
		w.noteMisuse(p, use.running(), by, found)
	}
}

// otherOrder offers to enter a cycle at the module that runs too early, if a file imports both and nothing fails that way round.
func (w *walk) otherOrder(use earlyUse, by *chain) []remedy {
	if by == nil || w.givesNoAdvice || by.edge.from.isInstalled() || use.running() == use.door {
		return nil
	}
	first := by.edge
	at := slices.IndexFunc(first.from.edges, func(e *edge) bool { return e.to == use.running() && e.isSure() })
	if at < 0 {
		return nil
	}
	const mostTriedNodes = 100_000
	budget := rehearsal.Budget(mostTriedNodes)
	failures := rehearsal.Run(use.parts[use.running()], &budget)
	if budget <= 0 || slices.ContainsFunc(failures, func(f rehearsal.Failure) bool { return f.Early != nil }) {
		return nil
	}
	later := first.from.edges[at].request
	const text = "Or, in %p, import %q before %q: the cycle stays, but loads in that order"
	return []remedy{{text: first.from.host.state.Sentence(text, first.from.path, later.Specifier, first.request.Specifier), at: later.At}}
}

func (w *walk) earlyUsesFrom(door *ringNode) (uses []earlyUse) {
	r, members := &w.rehearsed, door.ring.members
	if known, isDone := r.doors[door.module]; isDone || r.budget <= 0 || w.ctx.Err() != nil {
		return known
	}
	if door.ring.cast == nil && len(members) <= mostInRing && !slices.ContainsFunc(members, cannotBeRehearsed) {
		door.ring.cast = w.newCast(members, w.bystandersOf(members), nil)
		r.budget -= rehearsal.Budget(castingCost * len(door.ring.cast.parts))
	}
	if c := door.ring.cast; c != nil {
		for _, f := range rehearsal.Run(c.parts[door.module], &r.budget) {
			if f.Early != nil {
				uses = append(uses, earlyUse{f, c, door.module})
			}
		}
	}
	r.doors[door.module] = uses
	return uses
}

const (
	// castingCost is what it takes to prepare one module, in nodes.
	castingCost = 20
	// mostInRing bounds the syntax trees that are kept at once.
	mostInRing = 5000
)

// bystandersOf has what a cycle loads of its own package. They matter only where it re-exports, since any other import waits for them.
func (w *walk) bystandersOf(members []*module) []*module {
	reExports := func(m *module) bool {
		return slices.ContainsFunc(m.edges, func(e *edge) bool { return e.request.ReExports })
	}
	if !slices.ContainsFunc(members, reExports) {
		return nil
	}
	all, isListed, dir := slices.Clone(members), map[*module]bool{}, members[0].packageDir()
	for _, m := range members {
		isListed[m] = true
	}
	for i := 0; i < len(all); i++ {
		for _, e := range w.inLoadOrder(all[i]) {
			if !isListed[e.to] && e.to.expand().isParsed() && e.to.packageDir() == dir {
				isListed[e.to], all = true, append(all, e.to)
			}
		}
	}
	return all[len(members):]
}

// cannotBeRehearsed is true of a module that changes the order in ways that are not followed.
func cannotBeRehearsed(m *module) bool {
	hasRequire := slices.ContainsFunc(m.edges, func(e *edge) bool { return e.request.Kind == script.Require })
	return !m.isParsed() || !m.record.Await.IsZero() || hasRequire && m.code() == nil
}

// mayBeReordered is true where a tool may leave some of a cycle's modules out, or load them later.
func (w *walk) mayBeReordered(members []*module) bool {
	return slices.ContainsFunc(members, func(m *module) bool {
		h := m.host
		if h.kind == lenientHost || m.mayKeepTypeImports() || slices.ContainsFunc(m.edges, w.passesOver) {
			return true
		}
		if h.kind != bundlerHost || m.record.Syntax == "" {
			return false
		}
		_, scope := h.loader.engine.Packages().Scope(tree.Parent(m.path))
		sideEffects := scope.Field("sideEffects")
		isBarrel := slices.ContainsFunc(m.edges, func(e *edge) bool { return e.request.ReExports })
		return m.isInstalled() || sideEffects != nil && !sideEffects.IsTrue() || isBarrel && h.traits().SkipsBarrels
	})
}

// startOf asks for the first import of a chain, or for the first file, in the program that has it.
func (w *walk) startOf(m *module, by *chain) trace.Query {
	q := m.host.state.Query
	q.Specifier, q.From = "", m.path
	if hops := by.hops(); len(hops) > 0 {
		if m, q = by.first, hops[0].Query; slices.Contains(w.entries, m) {
			q.Specifier, q.Written, q.Mode = "", "", ""
		}
	}
	if choice := w.choices[m]; choice != nil && choice.Giver == "" {
		q.Profile, q.Program = profile.Auto, choice.ProgramName()
	}
	return q
}

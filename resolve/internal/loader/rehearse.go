package loader

import (
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The codes of what throws once the modules are linked, as their code runs.
const (
	importCycle = "IMPORT_CYCLE"
	interop     = "INTEROP"
)

// mostNodes is the budget of all the rehearsals of one question.
const mostNodes = 10_000_000

// rehearsed is how far a walk has looked for those.
type rehearsed struct {
	modules, entries, roots int
	budget                  rehearsal.Budget
	hasBegun                bool
	// onlyFromEntries is set where an import that is asked about is not the start of a program.
	onlyFromEntries bool
	// doors has the failures in a cycle that is entered at a module.
	doors map[*module][]earlyUse
	// places has the index of the finding at each place.
	places map[source.Span]int
}

// misuse is what a rehearsal adds to a finding.
type misuse struct {
	use rehearsal.Use
	// gets is what the value is, if that is known.
	gets Value
	// missing is the export that a suspected import lacks.
	missing string
	// doubt says what is not known, if the finding is one.
	doubt string
	// specifier is that of the import which gave the value.
	specifier string
	cycle     *trace.Cycle
	remedies  []remedy
	// advise, if set, gives a cause and the fixes that come after the remedies.
	advise func() (cause string, fixes []trace.Fix)
	// start is the import or the file from which the failure shows again.
	start trace.Query
}

const mayNotRun = "But that code does not run on loading, and may never run"

// isWorthADoubt is true of a use in the project's own code, which its author can look at.
func (f finding) isWorthADoubt() bool {
	return f.misuse != nil && f.isDoubt && !f.in.isInstalled() && !f.in.host.state.Rules.Approximate
}

// remedy is a fix that has not been tried. It may have no edits, and is dropped if it has some and they fail, unless it standsAlone.
type remedy struct {
	text        string
	at          source.Span
	edits       []literal.Edit
	standsAlone bool
}

func (m *misuse) plainFixes() (fixes []trace.Fix) {
	for _, r := range m.remedies {
		fixes = append(fixes, trace.Fix{Text: r.text, Span: r.at})
	}
	return fixes
}

func (w *walk) rehearse() {
	r := &w.rehearsed
	if !r.hasBegun {
		r.hasBegun, r.budget, r.doors, r.places = true, mostNodes, map[*module][]earlyUse{}, map[source.Span]int{}
	}
	visits, entries, roots := w.order[r.modules:], w.entries[r.entries:], w.roots[r.roots:]
	r.modules, r.entries, r.roots = len(w.order), len(w.entries), len(w.roots)
	if w.ctx.Err() != nil || w.loader.buildsSources {
		return
	}
	w.noteInterop(visits, roots)
	if r.onlyFromEntries {
		roots = nil
	}
	w.noteEarlyUses(entries, roots)
}

// noteMisuse keeps one finding for a place, and a sure one before a doubt.
func (w *walk) noteMisuse(p problem, in *module, by *chain, found *misuse) {
	p.isDoubt = p.isDoubt || by.isLazy()
	f := finding{problem: p, in: in, chain: by, misuse: found}
	if at, isNoted := w.rehearsed.places[p.at]; !isNoted {
		w.rehearsed.places[p.at], w.findings = len(w.findings), append(w.findings, f)
	} else if w.findings[at].isDoubt && !p.isDoubt {
		w.findings[at] = f
	}
}

// triedFixes gives a patch to each remedy that rids the program of the finding, and brings no other failure.
func (w *walk) triedFixes(f finding) (fixes []trace.Fix) {
	// problemsIn is nil if the load cannot be made.
	problemsIn := func(r *engine.Resolver) *trace.Load {
		l, q := New(r), f.misuse.start
		l.givesNoAdvice = true
		ask := l.Import
		if q.Specifier == "" {
			ask = l.File
		}
		load, _ := ask(w.ctx, q, Options{})
		return load
	}
	isIt := func(p trace.LoadProblem) bool {
		return p.Code == f.code && p.Name == f.name && p.At.File.Path == f.at.File.Path
	}
	has := func(load *trace.Load) bool {
		return slices.ContainsFunc(slices.Concat(load.Failures, load.Doubts), isIt)
	}
	before := sync.OnceValue(func() *trace.Load { return problemsIn(w.loader.engine) })
	isMended := func(patched *engine.Resolver) bool {
		after := problemsIn(patched)
		if before() == nil || !has(before()) || after == nil || after.Outcome == trace.LoadUnknown || has(after) {
			return false
		}
		return !slices.ContainsFunc(after.Failures, func(p trace.LoadProblem) bool {
			return !slices.ContainsFunc(before().Failures, func(old trace.LoadProblem) bool { return old.Message == p.Message })
		})
	}
	for _, r := range f.misuse.remedies {
		if patch := advice.TriedPatch(w.loader.engine, r.edits, isMended); patch != "" {
			fixes = append(fixes, trace.Fix{Text: r.text, Span: r.edits[0].At, Patch: patch})
		} else if r.edits == nil || r.standsAlone {
			fixes = append(fixes, trace.Fix{Text: r.text, Span: r.at})
		}
	}
	return fixes
}

package loader

import (
	"slices"

	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

const (
	mostAdvised = 50
	// Each patch is tried by loading again.
	mostPatched = 3
)

// advise takes the failures, and what was found for each.
func (w *walk) advise(failures []trace.LoadProblem, findings []finding) {
	for i := range min(len(failures), mostAdvised) {
		p := &failures[i]
		if findings[i].misuse != nil {
			if i < mostPatched {
				p.Fixes = w.triedFixes(findings[i])
			}
			continue
		}
		failure := advice.LoadFailure{LoadProblem: *p, Loader: findings[i].in.host.kind, Global: findings[i].name}
		if failure.Handed = w.handedPackages(findings[i]); failure.Handed != nil {
			failure.Chain = w.fromProgram(findings[i], p.Chain)
		}
		var isMended func(*engine.Resolver) bool
		if i < mostPatched {
			isMended = func(patched *engine.Resolver) bool { return w.isMended(patched, failure.LoadProblem, failures) }
		}
		p.Cause, p.Fixes = advice.OfLoad(w.loader.engine, failure, isMended)
	}
}

// fromProgram has a chain start in its program, since a profile alone leaves no package to Node.
func (w *walk) fromProgram(f finding, hops []trace.Hop) []trace.Hop {
	choice := w.choices[f.first()]
	if choice == nil || choice.Giver != "" {
		return hops
	}
	hops = slices.Clone(hops)
	hops[0].Query.Profile, hops[0].Query.Program = profile.Auto, choice.ProgramName()
	return hops
}

// isMended reports that a patched project loads without one of the failures, and has no new one.
func (w *walk) isMended(patched *engine.Resolver, gone trace.LoadProblem, before []trace.LoadProblem) bool {
	l := New(patched)
	l.givesNoAdvice = true
	var load *trace.Load
	// A load that cannot be made is nil, and mends nothing.
	if w.repeat != nil {
		load, _ = w.repeat(l)
	} else if len(gone.Chain) > 0 {
		load, _ = l.Import(w.ctx, gone.Chain[0].Query, Options{})
	}
	return load != nil && load.Outcome != trace.LoadUnknown && !slices.ContainsFunc(load.Failures, func(p trace.LoadProblem) bool {
		isSame := func(other trace.LoadProblem) bool { return other.Code == p.Code && other.Message == p.Message }
		return isSame(gone) || !slices.ContainsFunc(before, isSame)
	})
}

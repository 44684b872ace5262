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
		if !w.addEvidence(&failure, findings[i], findings[:i], findings) {
			continue
		}
		if failure.Handed = w.handedPackages(findings[i]); failure.Handed != nil {
			failure.Chain = w.fromProgram(findings[i], p.Chain)
		}
		var isMended func(*engine.Resolver) bool
		if i < mostPatched {
			isMended = func(patched *engine.Resolver) bool { return w.isMended(patched, failure.LoadProblem, failures) }
		}
		p.Cause, p.Fixes = advice.OfLoad(w.loader.engine, w.loader.Exports(w.ctx), failure, isMended)
	}
}

// addEvidence gives the advice what lies beyond a failure, so that its fix does not lead to the next one.
// It is false of a failure that the advice for an earlier one covers.
func (w *walk) addEvidence(failure *advice.LoadFailure, f finding, earlier, all []finding) bool {
	failure.Packages = w.packagesOn(f.chain)
	switch {
	case f.chain == nil:
	case f.code == missingExport:
		failure.Missing = w.missingNames(f, all)
		return !slices.ContainsFunc(earlier, func(other finding) bool { return other.code == f.code && isSameImport(f, other) })
	case f.code == "ERR_REQUIRE_ESM":
		failure.UnderNewestNode = w.underNewestNode(failure.LoadProblem)
	case f.code == esmSyntaxInCommonJS && f.in.host.kind == jestHost && f.in.isInstalled():
		failure.Untransformed = w.untransformed.Get(f.in.host, func() []string { return w.untransformedBehind(f.in.host) })
	case f.code == "ERR_UNKNOWN_FILE_EXTENSION":
		for _, other := range all {
			if other.code == f.code && other.chain != nil && other.in.host == f.in.host {
				failure.Alike = append(failure.Alike, w.packagesOn(other.chain)...)
			}
		}
	}
	return true
}

// adviseOnNames is for the missing names that a tool only warns of.
func (w *walk) adviseOnNames(doubts []trace.LoadProblem, findings []finding) {
	for i, f := range findings[:min(len(doubts), mostAdvised)] {
		failure := advice.LoadFailure{LoadProblem: doubts[i], Loader: f.in.host.kind}
		if f.code == missingExport && f.chain != nil && !f.in.isInstalled() && w.addEvidence(&failure, f, findings[:i], findings) {
			doubts[i].Cause, doubts[i].Fixes = advice.OfLoad(w.loader.engine, w.loader.Exports(w.ctx), failure, nil)
		}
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

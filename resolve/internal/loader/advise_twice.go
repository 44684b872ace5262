package loader

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

const mostAdvisedTwice = 10

func (w *walk) adviseOnTwice(twice []trace.LoadedTwice) {
	if w.givesNoAdvice {
		return
	}
	for i := range twice {
		twice[i].IsPeer = w.takesAsPeer(twice[i].Name)
	}
	w.loader.adviseOnTwice(w.ctx, twice, func(t trace.LoadedTwice) string {
		for m, choice := range w.choices {
			if m.path == t.Chains[0][0].Query.From && choice != nil && choice.Giver == "" {
				return choice.ProgramName()
			}
		}
		return ""
	})
}

// adviseOnTwice passes over the copies that nearly every project has, of a helper that only its dependencies use.
func (l *Loader) adviseOnTwice(ctx context.Context, twice []trace.LoadedTwice, programOf func(trace.LoadedTwice) string) {
	advised := 0
	for i, t := range twice {
		if hasBothChains(t) && advised < mostAdvisedTwice && (t.IsPeer || isImportedByProject(t)) {
			twice[i].Fixes = l.fixesForTwice(ctx, t, programOf(t), advised < mostPatched)
			advised++
		}
	}
}

// hasBothChains is false if the program starts in one of the instances.
func hasBothChains(t trace.LoadedTwice) bool { return len(t.Chains[0]) > 0 && len(t.Chains[1]) > 0 }

func isImportedByProject(t trace.LoadedTwice) bool {
	return slices.ContainsFunc(t.Chains[:], func(hops []trace.Hop) bool { return !tree.InNodeModules(hops[len(hops)-1].Query.From) })
}

// FixesForTwice is for a package that Twice has found, and that is known to need a single instance.
func (l *Loader) FixesForTwice(ctx context.Context, t trace.LoadedTwice) []trace.Fix {
	t.IsPeer = true
	return l.fixesForTwice(ctx, t, cmp.Or(t.Programs...), true)
}

// fixesForTwice takes the name of the program that loads it, which may be empty.
func (l *Loader) fixesForTwice(ctx context.Context, t trace.LoadedTwice, program string, triesPatches bool) []trace.Fix {
	if !hasBothChains(t) || l.givesNoAdvice {
		return nil
	}
	firsts := []trace.Query{t.Chains[0][0].Query, t.Chains[1][0].Query}
	for i := range firsts {
		if program != "" {
			firsts[i].Profile, firsts[i].Program = profile.Auto, program
		}
	}
	b, err := l.engine.Begin(firsts[0])
	if err != nil {
		return nil
	}
	options := Options{Sizes: true, Lazy: slices.ContainsFunc(slices.Concat(t.Chains[:]...), func(h trace.Hop) bool { return h.Lazy })}
	// A load that cannot be made is nil, and mends nothing.
	loadIn := func(r *engine.Resolver) (load *trace.Load) {
		if again := (&Loader{engine: r, givesNoAdvice: true}); t.Chains[0][0].At.IsZero() {
			load, _ = again.Import(ctx, firsts[0], options)
		} else {
			load, _ = again.Files(ctx, firsts, options)
		}
		return load
	}
	isTwice := func(load *trace.Load) bool {
		return slices.ContainsFunc(load.Twice, func(other trace.LoadedTwice) bool { return other.Name == t.Name })
	}
	if !triesPatches {
		return advice.OfTwice(l.engine, b.Run, t, nil)
	}
	before := sync.OnceValue(func() *trace.Load { return loadIn(l.engine) })
	return advice.OfTwice(l.engine, b.Run, t, func(patched *engine.Resolver) bool {
		after := loadIn(patched)
		if after == nil || isTwice(after) || before() == nil || !isTwice(before()) {
			return false
		}
		return len(after.Failures) <= len(before().Failures) && len(after.Unread) <= len(before().Unread)
	})
}

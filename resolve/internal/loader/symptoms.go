package loader

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Misuse is a use of an import that throws if it runs, or one that may.
type Misuse struct {
	Use rehearsal.Use
	// IsEarly reports a cycle, and IsPlain that the code shows the failure. Without that, only a message can.
	IsEarly, IsPlain bool
	// File has the use. Names are what a message may call the value, and Specifier is its import's.
	File, Specifier string
	Names           []string
	// Members are read from the value before its use.
	Members []string
	// Gets is what the value is, if that is known. IsWeak marks a suspicion that is often harmless.
	Gets    Value
	IsWeak  bool
	Program string
	// Describe tries its fixes.
	Describe func() trace.LoadProblem
}

// Value is what an import gives in place of what its use needs.
type Value string

// The values have the words of a message.
const (
	Undefined Value = "undefined"
	Object    Value = "object"
)

// Renders is the use of a value as the type of an element.
const Renders rehearsal.Use = "renders"

// Lookout is what a message gives to go by.
type Lookout struct {
	Programs []*tools.Tool
	// Files are searched too, in case no program reaches them.
	Files []string
	// Member is the last name in what it says is no function, and Property what it could not read of undefined.
	Member, Property string
	// HasName reports that it names the value.
	HasName bool
	// MayThrow is true of the installed files that are worth a search.
	MayThrow func(*source.File) bool
	// IsNamed picks the imports at which a misuse is suspected, though it is not plain.
	IsNamed func(Misuse) bool
}

// Misuses follows the lazy imports too.
func (l *Loader) Misuses(ctx context.Context, q trace.Query, lookout Lookout) (all []Misuse) {
	w := l.newWalk(ctx)
	w.onlyOwnLazy, w.defersLazy = true, true
	for _, t := range lookout.Programs {
		w.startAtAll(l.entriesOf(t, q))
	}
	w.search()
	w.searchLazily()
	w.rehearse()
	for _, file := range lookout.Files {
		isReached := slices.ContainsFunc(w.order, func(v *visit) bool { return v.module.path == file })
		q.From = file
		if m, choice, err := l.entry(q); err == nil && !isReached {
			w.startAt(m, choice)
		}
	}
	w.search()
	for _, f := range w.findings {
		if f.misuse == nil {
			continue
		}
		m := Misuse{
			Use: f.misuse.use, IsEarly: f.code == importCycle, IsPlain: true, Gets: f.misuse.gets,
			File: f.at.File.Path, Specifier: f.misuse.specifier, Names: []string{f.name, f.at.Text()},
		}
		if choice := w.choices[f.first()]; choice != nil {
			m.Program = choice.ProgramName()
		}
		m.Describe = func() trace.LoadProblem {
			return w.withFixes(f, true)
		}
		all = append(all, m)
	}
	for _, v := range w.order {
		if m := v.module; m.isParsed() && ctx.Err() == nil && (!m.isInstalled() || lookout.MayThrow(m.record.File)) {
			all = append(all, w.noteSuspicions(v, &lookout)...)
		}
	}
	return all
}

func (w *walk) withFixes(f finding, isPlain bool) trace.LoadProblem {
	described := []trace.LoadProblem{f.described(trace.Verdict{Status: trace.Fault})}
	if !isPlain {
		described[0].Verdict = trace.Verdict{Status: trace.Doubt, Reason: "But the code does not make that plain", Settle: "Log the value where it is used"}
	}
	if f.misuse.missing != "" {
		described[0].Name = f.misuse.missing
		f.name = f.misuse.missing
		w.adviseOnNames(described, w.withOtherMissingNames(f))
	} else {
		described[0].Fixes = w.triedFixes(f)
	}
	if f.misuse.advise != nil && (f.misuse.missing == "" || described[0].Fixes == nil) {
		cause, fixes := f.misuse.advise()
		described[0].Cause, described[0].Fixes = cause, append(described[0].Fixes, fixes...)
	}
	return described[0]
}

// withOtherMissingNames adds a finding for each further name of that import which its module lacks, since each gives the same message.
func (w *walk) withOtherMissingNames(f finding) []finding {
	e, all := f.chain.edge, []finding{f}
	lacks, _ := e.from.host.namesLacking(e.to)
	for _, b := range e.request.Names {
		if other := f; b.Name != f.name && b.Name != "*" && isUsed(e, b) && lacks(b.Name) {
			other.name = b.Name
			all = append(all, other)
		}
	}
	return all
}

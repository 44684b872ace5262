package loader

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/verdict"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Extent is what a survey covers.
type Extent struct {
	// Query has the conditions, and says whose entries count: those of one program, of all, or under a named profile of none.
	Query trace.Query
	// Files are the project's own modules, relative to its root. An entry that is none of them counts only if it is a page.
	Files []string
	// Imports are followed too, so that what no entry is sure to load is not missed.
	Imports []trace.Query
}

// Problem is one that a survey finds, with where its chain begins.
type Problem struct {
	trace.LoadProblem
	Program, Profile, File string
}

// Survey loads a whole project. It gives each failure, and each place that could not be read, once, and the packages
// that one program loads twice. The best evidence goes first, so that what a real program meets is never put down to a guess.
func (l *Loader) Survey(ctx context.Context, extent Extent) ([]Problem, []trace.LoadedTwice) {
	programs := l.programsIn(extent)
	w := l.newWalk(ctx)
	w.leavesOut, w.rehearsed.onlyFromEntries = l.isIgnored, true
	for _, p := range programs {
		if !p.IsPresumed() {
			w.startAtAll(p.started())
		}
	}
	w.search()
	imports := parallel.Map(extent.Imports, l.sureImport)
	for _, isProven := range []bool{true, false} {
		for _, in := range imports {
			if len(in.roots) > 0 && isProven == (in.choice == nil || in.choice.IsProven()) {
				w.start(in.roots, in.choice)
			}
		}
		w.search()
	}
	twice := l.twiceIn(ctx, programs, nil)
	l.adviseOnTwice(ctx, twice, func(t trace.LoadedTwice) string { return t.Programs[0] })
	return w.problems(), twice
}

func (l *Loader) isIgnored(e *edge) bool {
	return verdict.IsIgnored(l.engine.Project(), e.request.Specifier, e.from.path)
}

type program struct {
	*tools.Tool
	entries []entry
}

// started leaves out the files that a compiler only compiles. Nothing shows that one runs, let alone first.
func (p program) started() []entry {
	if p.Role != tools.Compiles {
		return p.entries
	}
	return slices.DeleteFunc(slices.Clone(p.entries), func(e entry) bool { return !slices.Contains(p.Entries, e.path) })
}

// programsIn gives no entries to those that load nothing, or under which there could be only doubts.
// Nor to a configuration, which each tool reads in its own way; its imports still count.
func (l *Loader) programsIn(extent Extent) []program {
	project, isModule := l.engine.Project(), map[string]bool{}
	for _, name := range extent.Files {
		isModule[tree.Join(project.Root, name)] = true
	}
	return parallel.Map(l.engine.ProgramsFor(extent.Query), func(t *tools.Tool) program {
		if t.ChecksOnly() || t.Rules.Approximate || t.Role == tools.Configures {
			return program{Tool: t}
		}
		return program{t, slices.DeleteFunc(l.entriesOf(t, extent.Query), func(e entry) bool {
			if e.isPage {
				return verdict.IsExcluded(project, e.path) || !l.engine.Chooser().Programs().IsModule(e.path)
			}
			return !isModule[e.path]
		})}
	})
}

type sureImport struct {
	roots  []*edge
	choice *auto.Choice
}

// sureImport has no roots for an import that does not resolve, that may not run, or whose profile could give only doubts.
func (l *Loader) sureImport(q trace.Query) sureImport {
	h, b, err := l.hostFor(q)
	if err != nil || h == nil || b.Rules.Approximate {
		return sureImport{}
	}
	roots := slices.DeleteFunc(h.rootEdges(h.referrer(b.Run), b.Run, ""), func(e *edge) bool {
		return e.result.Failure != nil || e.request.Guarded || e.request.Locates || h.timing(e.from, e.request.Request) != script.Sure
	})
	return sureImport{roots, b.Choice}
}

// problems has the failures first. Only those that are faults or doubts get advice.
func (w *walk) problems() (problems []Problem) {
	var failures, others []finding
	var failed, rest []trace.LoadProblem
	for _, f := range w.findings {
		if f.isWorthADoubt() {
			doubt := trace.Verdict{Status: trace.Doubt, Reason: f.misuse.doubt, Settle: "Run that code"}
			others, rest = append(others, f), append(rest, f.described(doubt))
		}
		if f.isDoubt {
			continue
		}
		switch v := w.judge(&f); {
		case f.isDoubt:
		case !f.isUnread && (v.Status == trace.Fault || v.Status == trace.Doubt):
			failures, failed = append(failures, f), append(failed, f.described(v))
		default:
			others, rest = append(others, f), append(rest, f.described(v))
		}
	}
	w.advise(failed, failures)
	described := slices.Concat(failed, rest)
	for i, f := range append(failures, others...) {
		p := Problem{LoadProblem: described[i], Profile: f.first().host.state.Profile, File: f.first().path}
		if choice := w.choices[f.first()]; choice != nil {
			p.Program = choice.ProgramName()
		}
		problems = append(problems, p)
	}
	return problems
}

package loader

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/switches"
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
	Program         string
	// Describe tries its fixes.
	Describe func() trace.LoadProblem
}

// Renders is the use of a value as the type of an element.
const Renders rehearsal.Use = "renders"

// Misuses searches some programs, lazy imports too, and then some files that they may not reach.
// It has those that are not plain only where isNamed is true of their import.
func (l *Loader) Misuses(ctx context.Context, q trace.Query, among []*tools.Tool, files []string, isNamed func(Misuse) bool) (all []Misuse) {
	w := l.newWalk(ctx)
	w.onlyOwnLazy, w.defersLazy = true, true
	for _, t := range among {
		w.startAtAll(l.entriesOf(t, q))
	}
	w.search()
	w.searchLazily()
	w.rehearse()
	for _, file := range files {
		isReached := slices.ContainsFunc(w.order, func(v *visit) bool { return v.module.path == file })
		q.From = file
		if m, choice, err := l.entry(q); err == nil && !isReached {
			w.startAt(m, choice)
		}
	}
	w.search()
	plain := len(w.findings)
	for _, v := range w.order {
		if !v.module.isInstalled() && v.module.isParsed() {
			w.noteSuspicions(v, isNamed)
		}
	}
	for i, f := range w.findings {
		if f.misuse == nil {
			continue
		}
		m := Misuse{
			Use: f.misuse.use, IsEarly: f.code == importCycle, IsPlain: i < plain,
			File: f.at.File.Path, Specifier: f.misuse.specifier, Names: []string{f.name, f.at.Text()},
		}
		if choice := w.choices[f.first()]; choice != nil {
			m.Program = choice.ProgramName()
		}
		m.Describe = func() trace.LoadProblem {
			p := f.described(trace.Verdict{Status: trace.Fault})
			if p.Fixes = w.triedFixes(f); !m.IsPlain {
				p.Verdict = trace.Verdict{Status: trace.Doubt, Reason: "But the code does not make that plain", Settle: "Log the value where it is used"}
			}
			return p
		}
		all = append(all, m)
	}
	return all
}

// noteSuspicions has the imports that would explain a message which names them.
func (w *walk) noteSuspicions(v *visit, isNamed func(Misuse) bool) {
	for _, e := range v.module.edges {
		if e.to == nil || e.request.ReExports || !e.to.expand().isParsed() || w.passesOver(e) {
			continue
		}
		for _, b := range e.request.Names {
			named := Misuse{File: v.module.path, Specifier: e.request.Specifier, Names: []string{b.As, b.Name}}
			if b.Name == "default" && elementIn(v.module.record.File.Text, b.As) >= 0 {
				named.Use = Renders
			}
			if b.TypeOnly || b.At.IsZero() || !isNamed(named) {
				continue
			}
			if p, found := w.suspicionOf(e, b); p != nil {
				p.isDoubt, p.name, found.specifier, found.use = true, b.As, e.request.Specifier, named.Use
				by := v.chain.then(e)
				found.start = w.startOf(v.module, by)
				w.noteMisuse(*p, v.module, by, found)
			}
		}
	}
}

func (w *walk) suspicionOf(e *edge, b script.Binding) (*problem, *misuse) {
	say := e.from.host.state.Sentence
	if !e.to.isInstalled() && e.to.record.Syntax != "" {
		if back := w.wayBack(e); back != nil {
			const text = "%p imports %s from %p, which imports it in turn, so one of them runs before the other has set its exports"
			last := back.edge
			fix := remedy{text: say("Move the import of %q out of %p, or move %s to a file that imports neither", last.request.Specifier, last.from.path, b.As)}
			fix.at = last.request.At
			return e.from.problem(importCycle, b.At, text, e.from.path, b.As, e.to.path), &misuse{remedies: []remedy{fix}}
		}
	}
	if b.Unused || b.Name == "*" || !e.to.isScript() {
		return nil, nil
	}
	if b.Name == "default" && e.to.isPlainCommonJS() {
		return suspectDefault(e, b)
	}
	if lacks, _ := e.from.host.namesLacking(e.to); lacks(b.Name) && len(e.problems) == 0 {
		p := e.from.problem(interop, b.At, "%s is undefined, since %p has no export named %q", b.As, e.to.path, b.Name)
		text := "Import a name that it has"
		if names := slices.DeleteFunc(w.loader.sourceLinker.namespace(e.to), func(name string) bool { return name == "__esModule" }); len(names) > 0 {
			text += ": " + source.List(names, 6)
		}
		return p, &misuse{remedies: []remedy{{text: text, at: b.At}}}
	}
	return nil, nil
}

// suspectDefault is for CommonJS whose text has the signs of another default than the one that the tool gives.
func suspectDefault(e *edge, b script.Binding) (*problem, *misuse) {
	use, rule := wrongUse{rehearsal.Failure{At: b.At, Origin: rehearsal.Origin{Name: "default"}}, e}, interopOf(e)
	_, isMarked := e.to.commonJSTable().own["__esModule"]
	isMarked = isMarked || e.to.record.MayExport("__esModule") && e.to.assignsDefault()
	given := e.from.host.loader.givenBy(e)("default")
	var fix remedy
	switch say := e.from.host.state.Sentence; {
	case given.Is(rehearsal.IsFunction):
		return nil, nil
	case rule == switches.Whole && isMarked:
		fix = remedy{text: use.unwrapText(), edits: use.unwrap()}
	case rule == switches.Member && !isMarked && !e.to.assignsDefault():
		fix = remedy{text: say(`Set "esModuleInterop": true in %p`, e.from.host.loading.InteropConfig), edits: use.turnOnInterop()}
	default:
		return nil, nil
	}
	fix.at, fix.standsAlone = e.request.At, true
	r := receivedBy(e)
	text := "The default import of %q is %s, because %s, and the package was compiled from an ES module, whose default is a member of that"
	if rule == switches.Member {
		text = "The default import of %q is %s, because %s, and the package sets no default"
	}
	return e.from.problem(interop, b.At, text, e.request.Specifier, r.Value, r.Because), &misuse{remedies: []remedy{fix}}
}

// wayBack is the shortest chain from an import's target to its file, through the project's own files.
func (w *walk) wayBack(e *edge) *chain {
	const mostSearched = 2000
	seen := map[*module]bool{e.to: true}
	for queue := []*chain{(*chain)(nil).then(e)}; len(queue) > 0 && len(seen) < mostSearched; queue = queue[1:] {
		for _, next := range queue[0].edge.to.edges {
			switch {
			case next.to == nil || !next.isSure() || next.to.isInstalled() || seen[next.to]:
			case next.to == e.from:
				return queue[0].then(next)
			default:
				seen[next.to], queue = true, append(queue, queue[0].then(next))
			}
		}
	}
	return nil
}

package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// suspect is a mention that a message may be about.
type suspect struct {
	mention
	w       *walk
	lookout *Lookout
	// by leads to the import, and program is the one that it starts in, which may be nil.
	by      *chain
	program *tools.Tool
}

// suspicion says what is wrong with the value, and is nil if nothing is seen to be.
type suspicion struct {
	*problem
	misuse
	// isWeak marks what is often harmless.
	isWeak bool
}

// noteSuspicions has the imports that would explain a message which fits their use.
func (w *walk) noteSuspicions(v *visit, lookout *Lookout) (all []Misuse) {
	m := v.module
	edges := slices.DeleteFunc(slices.Concat(m.edges, m.lazyEdges()), func(e *edge) bool { return e.to == nil && e.result.URL == "" })
	for _, found := range mentionsIn(m.record.File, edges) {
		s := suspect{mention: found, w: w, lookout: lookout, by: v.chain.then(found.edge)}
		if choice := w.choices[s.by.first]; choice != nil {
			s.program = choice.Program
		}
		seen := Misuse{
			Use: s.use, File: m.path, Specifier: s.request.Specifier, Names: []string{s.binding.As, s.binding.Name, s.alias},
			Members: s.members,
		}
		// Only the project's own names are distinct enough to go by alone.
		if s.use == "" && m.isInstalled() || !lookout.IsNamed(seen) {
			continue
		}
		if at := slices.Index(s.members, lookout.Property); at >= 0 {
			s.members, s.use = s.members[:at], rehearsal.Reads
		}
		if judged := s.judge(); judged != nil {
			all = append(all, s.described(seen, judged))
		}
	}
	return all
}

// judge has the rules with the plainest evidence first.
func (s suspect) judge() *suspicion {
	rules := []func() *suspicion{s.emptied, s.mocked, s.asset, s.onlyInClient, s.supplied}
	if s.to != nil && s.to.expand().isParsed() && !s.w.passesOver(s.edge) {
		rules = append(rules, s.inCycle)
		if !s.binding.Unused && s.to.isScript() {
			rules = append(rules, s.wrappedDefault, s.missingMember, s.missingExport, s.wholeModule, s.clientReference)
			rules = append(rules, s.passedOnWithoutDefault, s.unreadValue)
		}
	}
	for _, rule := range rules {
		if found := rule(); found != nil {
			return found
		}
	}
	return nil
}

func (s suspect) described(m Misuse, found *suspicion) Misuse {
	found.isDoubt, found.name, found.start = true, s.binding.As, s.w.startOf(s.from, s.by)
	f := finding{problem: *found.problem, in: s.from, chain: s.by, misuse: &found.misuse}
	m.IsEarly, m.IsWeak, m.Gets = found.code == importCycle, found.isWeak, found.gets
	if s.program != nil {
		m.Program = s.w.choices[s.by.first].ProgramName()
	}
	m.Describe = func() trace.LoadProblem { return s.w.withFixes(f, false) }
	return m
}

func (s suspect) say(format string, args ...string) string {
	return s.from.host.state.Sentence(format, args...)
}

func (s suspect) finds(gets Value, format string, args ...string) *suspicion {
	return &suspicion{problem: s.from.problem(interop, s.at, format, args...), misuse: misuse{gets: gets}}
}

// fixedBy adds a fix in words.
func (f *suspicion) fixedBy(text string) *suspicion {
	f.remedies = append(f.remedies, remedy{text: text})
	return f
}

func (s suspect) inCycle() *suspicion {
	b := s.binding
	if lacks, _ := s.from.host.namesLacking(s.to); s.to.isInstalled() || s.from.isInstalled() || b.Name != "*" && lacks(b.Name) {
		return nil
	}
	back := s.w.wayBack(s.edge)
	if back == nil {
		return nil
	}
	const text = "%p imports %s from %p, which imports it in turn, so one of them runs before the other has set its exports"
	last := back.edge
	fix := s.say("Move the import of %q out of %p, or move %s to a file that imports neither", last.request.Specifier, last.from.path, b.As)
	return &suspicion{
		problem: s.from.problem(importCycle, b.At, text, s.from.path, b.As, s.to.path), isWeak: true,
		misuse: misuse{gets: Undefined, remedies: []remedy{{text: fix, at: last.request.At}}},
	}
}

// mayHave reports whether a word is a property or a string in a file, or in one that it may load.
func (m *module) mayHave(word string) bool {
	const mostFiles = 200
	seen := map[*tree.Node]bool{m.file: true}
	for queue := []*tree.Node{m.file}; len(queue) > 0; queue = queue[1:] {
		record := script.ModuleOf(queue[0])
		if record.Err != nil || len(record.Computed) > 0 || len(seen) > mostFiles || record.MayExport(word) {
			return true
		}
		for _, request := range record.Requests {
			file := m.host.state.Files.At(m.host.rules.Ask(request.Specifier, queue[0].Path(), trace.Require).Path)
			if file.IsFile() && script.IsSource(file.Path()) && !seen[file] {
				seen[file], queue = true, append(queue, file)
			}
		}
	}
	return false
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

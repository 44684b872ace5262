package loader

import (
	"cmp"
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Twice finds which of the packages of some names one of some programs loads twice.
// Without any program, each source counts as one, and what is found names none.
func (l *Loader) Twice(ctx context.Context, q trace.Query, among []*tools.Tool, names []string) []trace.LoadedTwice {
	programs := parallel.Map(among, func(t *tools.Tool) program { return program{t, l.entriesOf(t, q)} })
	if len(among) == 0 {
		programs = []program{l.eachSource(q)}
	}
	return slices.DeleteFunc(l.twiceIn(ctx, programs, names), func(t trace.LoadedTwice) bool { return !slices.Contains(names, t.Name) })
}

// eachSource has the role of tests, since those too run one at a time.
func (l *Loader) eachSource(q trace.Query) program {
	all, project := program{Tool: &tools.Tool{Role: tools.Tests}}, l.engine.Project()
	// A folder that cannot be listed only narrows the search.
	sources, _ := project.Sources()
	for _, name := range sources {
		q.From = tree.Join(project.Root, name)
		if m, choice, err := l.entry(q); err == nil {
			all.entries = append(all.entries, entry{m, choice})
		}
	}
	return all
}

// Running lists the programs of a query that run the project's code.
func (l *Loader) Running(q trace.Query) []*tools.Tool {
	return slices.DeleteFunc(slices.Clone(l.engine.ProgramsFor(q)), func(t *tools.Tool) bool { return t.ChecksOnly() || t.Role == tools.Configures })
}

// leadingAwayFrom spares a locked install the downloads of the packages that do not depend on any of some names.
func (l *Loader) leadingAwayFrom(names []string) func(*edge) bool {
	project := l.engine.Project()
	if names == nil || !project.Locked {
		return l.isIgnored
	}
	g, err := project.Layout()
	if err != nil {
		return l.isIgnored
	}
	var queue []*graph.Package
	for _, name := range names {
		queue = append(queue, g.Copies(name)...)
	}
	leads := map[*graph.Package]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		if p := queue[0]; !leads[p] {
			leads[p] = true
			for _, edge := range p.Dependents {
				queue = append(queue, edge.From)
			}
		}
	}
	return func(e *edge) bool {
		return l.isIgnored(e) || tree.InNodeModules(e.result.Path) && !leads[project.PackageAt(l.engine.Packages().DirOf(e.result.Path).Path())]
	}
}

// twiceIn finds the packages that one program loads twice, now or by a lazy import in the project's own files.
// A dependency's lazy import counts if it names a wanted package. Copies in different programs never meet.
func (l *Loader) twiceIn(ctx context.Context, programs []program, wanted []string) (all []trace.LoadedTwice) {
	leavesOut := l.leadingAwayFrom(wanted)
	// Such a build lacks part of what its files import.
	programs = slices.DeleteFunc(programs, func(p program) bool { return p.DropsServerCode })
	var entries []entry
	for _, p := range programs {
		entries = append(entries, p.entries...)
	}
	// A program's own walk enters only what leads to a suspect, so that a thousand programs without one cost nothing.
	whole := l.walkFrom(ctx, entries, wanted, leavesOut)
	leading := whole.leadingToSuspects()
	twiceFrom := func(entries []entry) []trace.LoadedTwice {
		entries = slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return !leading[e.module] })
		_, twice := l.walkFrom(ctx, entries, wanted, func(e *edge) bool { return !leading[e.to] || leavesOut(e) }).weigh()
		return twice
	}
	for i, found := range parallel.Map(programs, func(p program) []trace.LoadedTwice { return p.twice(twiceFrom) }) {
		for _, t := range found {
			at := slices.IndexFunc(all, func(other trace.LoadedTwice) bool { return other.Name == t.Name && other.BothFormats == t.BothFormats })
			if at < 0 {
				t.IsPeer = whole.takesAsPeer(t.Name)
				at, all = len(all), append(all, t)
			}
			if programs[i].Name != "" && !slices.Contains(all[at].Programs, programs[i].Name) {
				all[at].Programs = append(all[at].Programs, programs[i].Name)
			}
		}
	}
	return all
}

// twice has those with the shortest chains first. Each test runs alone, so there one entry must load both.
func (p program) twice(twiceFrom func([]entry) []trace.LoadedTwice) []trace.LoadedTwice {
	twice := twiceFrom(p.entries)
	if p.Role == tools.Tests {
		isFirst := map[string]bool{}
		for _, t := range twice {
			for _, hops := range t.Chains {
				if len(hops) > 0 {
					isFirst[hops[0].Query.From] = true
				}
			}
		}
		twice = nil
		for _, e := range p.entries {
			if isFirst[e.path] {
				twice = append(twice, twiceFrom([]entry{e})...)
			}
		}
	}
	length := func(t trace.LoadedTwice) int { return len(t.Chains[0]) + len(t.Chains[1]) }
	slices.SortStableFunc(twice, func(a, b trace.LoadedTwice) int { return length(a) - length(b) })
	return twice
}

func (l *Loader) walkFrom(ctx context.Context, entries []entry, wanted []string, leavesOut func(*edge) bool) *walk {
	w := l.newWalk(ctx)
	w.leavesOut, w.onlyOwnLazy, w.lazyPackages = leavesOut, true, wanted
	w.startAtAll(entries)
	w.traverse()
	w.isLazy = true
	w.traverse()
	return w
}

// leadingToSuspects has the modules that lead to a package with two folders, or with two files for one specifier.
func (w *walk) leadingToSuspects() map[*module]bool {
	type use struct{ name, specifier string }
	importers, firstOf, isSuspect := map[*module][]*module{}, map[use]*tree.Node{}, map[string]bool{}
	note := func(u use, found *tree.Node) {
		firstOf[u] = cmp.Or(firstOf[u], found)
		isSuspect[u.name] = isSuspect[u.name] || u.name != "" && firstOf[u] != found
	}
	for _, v := range w.order {
		note(use{name: w.nameOf(v.module)}, w.packageOf(v.module))
		for _, e := range w.edgesOf(v.module) {
			if !w.enters(e) {
				continue
			}
			importers[e.to] = append(importers[e.to], v.module)
			if setup.IsBare(e.request.Specifier) {
				note(use{w.nameOf(e.to), e.request.Specifier}, e.to.file)
			}
		}
	}
	var queue []*module
	for _, v := range w.order {
		if isSuspect[w.nameOf(v.module)] {
			queue = append(queue, v.module)
		}
	}
	leading := map[*module]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		if m := queue[0]; !leading[m] {
			leading[m], queue = true, append(queue, importers[m]...)
		}
	}
	return leading
}

func (w *walk) takesAsPeer(name string) bool {
	return slices.ContainsFunc(w.order, func(v *visit) bool {
		pkg, _ := manifest.In(w.packageOf(v.module))
		return pkg != nil && pkg.Field("peerDependencies").Member(name) != nil
	})
}

// nameOf is empty for a file in no named package.
func (w *walk) nameOf(m *module) string {
	if pkg, _ := manifest.In(w.packageOf(m)); pkg != nil {
		return pkg.Name
	}
	return ""
}

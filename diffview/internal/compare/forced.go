package compare

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// An override or a wide peer range may give a package another major version of what it needs, while its own code stays the same.
// A load sees whether that resolves. Here its imports are judged like the project's own, for the names and the calls.

// judgeForced gives what newly fails in such packages. What does not run on loading is a doubt, since it may ask for the version first.
func (c *comparison) judgeForced(pairs []pair, known []*judgement) (found []*judgement) {
	var uses []use
	for _, p := range pairs {
		if before, after := p.before.first(), p.after.first(); c.sameFiles(before, after) && after.Dir != "" &&
			tree.Rel(c.Old.Project.Root, before.Dir) == tree.Rel(c.New.Project.Root, after.Dir) {
			uses = append(uses, c.importsOfPackages(after, forcedOn(before, after))...)
		}
	}
	// What cannot be read of them is a gap only where one of the project's imports meets it.
	c.gaps.isMuted = true
	defer func() { c.gaps.isMuted = false }()
	for _, j := range c.judgeAll(uses) {
		switch {
		case j.kind != changes.Broken || slices.ContainsFunc(known, j.isToldBy):
		case j.mayNotRun:
			j.kind, j.doubt = "", c.doubtOf(j)
			j.doubt.Unknown = "The import does not run on loading, and its package may test the version first"
			found = append(found, j)
		default:
			found = append(found, j)
		}
	}
	return found
}

// isToldBy reports that another import's load fails at this one.
func (j *judgement) isToldBy(other *judgement) bool {
	loaded := other.outcomes[newSide].Load
	return other.kind == changes.Broken && loaded.Fails() && slices.ContainsFunc(loaded.Failures, func(p trace.LoadProblem) bool {
		return slices.ContainsFunc(p.Chain, func(hop trace.Hop) bool { return hop.At == j.At })
	})
}

func forcedOn(before, after *graph.Package) (names []string) {
	for _, edge := range after.Edges {
		old := before.Edge(edge.Name)
		if old != nil && old.To != nil && edge.To != nil && !edge.To.IsLocal() && changes.Major(old.To.Version) != changes.Major(edge.To.Version) {
			names = append(names, edge.Name)
		}
	}
	return names
}

// importsOfPackages lists a package's imports of some others, in its main file, its commands and all of its own that they import.
func (c *comparison) importsOfPackages(p *graph.Package, names []string) (uses []use) {
	if names == nil {
		return nil
	}
	const mostFiles = 500
	queue := c.entriesOf(p)
	isLazy := map[string]bool{}
	for i := 0; i < len(queue) && i < mostFiles; i++ {
		file, record := tree.Rel(c.New.Project.Root, queue[i]), c.New.Project.ModuleAt(queue[i])
		for _, r := range record.Distinct() {
			u := use{Use: changes.Use{File: file, At: r.At, Specifier: r.Specifier, Written: r.Kind, Mode: trace.Import}, in: record}
			if r.Kind == script.Require {
				u.Mode = trace.Require
			}
			u.isInstalled, u.locates, u.mayNotRun = true, r.Locates, isLazy[queue[i]] || r.Timing != script.Sure || r.Locates
			switch {
			case r.Guarded || r.IsErased() || !r.Kind.IsScript():
			case slices.Contains(names, packageName(r.Specifier)):
				uses = append(uses, u)
			case r.Specifier != "" && r.Specifier[0] == '.':
				if next := c.New.Resolver.Resolve(c.queryFor(u)).Path; script.IsSource(next) && !slices.Contains(queue, next) {
					queue, isLazy[next] = append(queue, next), u.mayNotRun
				}
			}
		}
	}
	return uses
}

func (c *comparison) entriesOf(p *graph.Package) (files []string) {
	q := resolve.Into(p, ".", c.Query)
	q.Mode = trace.Require
	if main := c.New.Resolver.Resolve(q).Path; script.IsSource(main) && tree.Within(p.Dir, main) {
		files = append(files, main)
	}
	bin := manifestOf(&c.New, p).Field("bin")
	commands := []string{bin.Str()}
	for _, name := range bin.Keys() {
		commands = append(commands, bin.Get(name).Str())
	}
	for _, command := range commands {
		if file := c.New.Project.Files.At(p.Dir).At(command); command != "" && file.IsFile() && !slices.Contains(files, file.Path()) {
			files = append(files, file.Path())
		}
	}
	return files
}

package explain

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// twoInstances looks for a package that one program loads twice, and then for what else in the install gives such a message.
func (e *explainer) twoInstances(c complaint.Complaint) (d diagnosis) {
	programs, names := e.programsOf(c), e.installedOf(c.Symptom.Packages)
	if d.Twice = e.loader.Twice(e.ctx, e.Query, programs, names); d.Twice != nil {
		d.Twice = d.Twice[:min(len(d.Twice), 3)]
		for i, t := range d.Twice {
			d.Twice[i].Fixes = e.loader.FixesForTwice(e.ctx, t)
		}
		first := d.Twice[0]
		d.Cause, d.program = report.TwiceText(first), cmp.Or(first.Programs...)
		if !first.BothFormats && first.Versions[0] != first.Versions[1] {
			d.Cause += ", " + first.Versions[0] + " and " + first.Versions[1]
		}
		loader := "The program " + d.program
		if d.program == "" {
			loader = "One of the project's files"
		}
		d.Cause += ". " + loader + " loads both, and they share no state and no classes"
		return d
	}
	d.checked = []string{e.whereLoadedOnce(programs, names, c.Symptom.Packages)}
	if bundler, file := e.bundlerOf(c, names); bundler != nil {
		d.Cause, d.isLikely = bundler.Label()+" seems to have "+names[0]+" bundled into it: the stack starts in "+e.short(file)+", which does not import it", true
		d.Fixes = []trace.Fix{{Text: "Build " + bundler.Name + " with " + names[0] + ` as an external and in "peerDependencies", or take a version that is built so`}}
		return d
	}
	for _, name := range names {
		switch found := e.installedTwice(name); {
		case found.Cause == "":
		case len(programs) == 0:
			found.checked, found.isLikely = d.checked, true
			return found
		default:
			d.checked = append(d.checked, found.Cause+". That matters only if both are loaded in a way that mapview does not follow")
		}
	}
	if unmet := e.unmetPeer(names, c.Symptom.Partners); unmet != nil {
		d.Cause, d.isLikely = unmet.Mismatch(), true
		d.Fixes = e.fixesForPeer(advice.PeerConflict{Dependent: unmet.From.Name, Peer: unmet.Name, Range: unmet.Range, Version: unmet.To.Version})
	}
	return d
}

// copiesOf has a package's folders. It is empty if the install cannot be read.
func (e *explainer) copiesOf(name string) []*graph.Package {
	g, err := e.resolver.Project().Layout()
	if err != nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(g.Copies(name)), func(p *graph.Package) bool { return p.Dir == "" })
}

// installedOf lists the installed packages that fit some patterns, in the order of those.
func (e *explainer) installedOf(patterns []string) (names []string) {
	g, err := e.resolver.Project().Layout()
	if err != nil {
		return patterns
	}
	for _, pattern := range patterns {
		for _, p := range g.Packages {
			if fits, _ := path.Match(pattern, p.Name); fits && !slices.Contains(names, p.Name) {
				names = append(names, p.Name)
			}
		}
	}
	return names
}

func (e *explainer) whereLoadedOnce(programs []*tools.Tool, names, patterns []string) string {
	var followed []string
	for _, t := range programs {
		followed = append(followed, t.Name)
	}
	switch {
	case len(names) == 0:
		return "This project has no " + patterns[0] + " installed, so the message may be from another project, or from a script that a page loads by its URL"
	case len(programs) == 0:
		return "mapview finds no program here, and none of the project's files leads by itself to a second instance of " + source.List(names, 4)
	}
	text := "Followed from the entries of " + source.List(followed, 4) + ", no import leads to a second instance of " + source.List(names, 4)
	if copies := e.copiesOf(names[0]); len(copies) == 1 {
		text += ". One copy is installed, " + copies[0].Label()
	}
	return text
}

// bundlerOf is the package in whose file the stack starts, if that runs another package's function without importing it.
func (e *explainer) bundlerOf(c complaint.Complaint, names []string) (owner *manifest.Manifest, file string) {
	stack := c.Stack()
	if len(stack) == 0 || len(names) == 0 || c.Name == "" || !strings.HasSuffix(stack[0].Function, c.Name) {
		return nil, ""
	}
	files := e.inProject(stack[0].File, (*tree.Node).IsFile)
	if len(files) != 1 {
		return nil, ""
	}
	project := e.resolver.Project()
	dir := (*engine.Resolver)(e.resolver).Packages().DirOf(files[0])
	if owner, _ = manifest.In(dir); owner == nil || owner.Name == "" || dir.Path() == project.Root || slices.Contains(names, owner.Name) {
		return nil, ""
	}
	// A framework brings its own build on purpose.
	if slices.ContainsFunc(e.programsOf(c), func(t *tools.Tool) bool { return len(t.Sides) > 0 }) && tree.InNodeModules(files[0]) {
		return nil, ""
	}
	for r := range modules.RequestsOf(project.ModuleAt(files[0])) {
		if name, _ := manifest.SplitSpecifier(r.Specifier); slices.Contains(names, name) {
			return nil, ""
		}
	}
	return owner, files[0]
}

// installedTwice has no cause for a package with one copy.
func (e *explainer) installedTwice(name string) diagnosis {
	copies := e.copiesOf(name)
	if len(copies) < 2 {
		return diagnosis{}
	}
	files := e.resolver.Project().Files
	return e.twoCopies(name, [2]*tree.Node{files.At(copies[0].Dir), files.At(copies[len(copies)-1].Dir)})
}

func (e *explainer) twoCopies(name string, dirs [2]*tree.Node) (d diagnosis) {
	d.Cause = name + " is installed twice: " + e.describeCopy(dirs[0]) + "; and " + e.describeCopy(dirs[1])
	d.Fixes = advice.OfCopies((*engine.Resolver)(e.resolver), name, dirs)
	return d
}

func (e *explainer) describeCopy(dir *tree.Node) string {
	m, _ := manifest.In(dir)
	text := strings.TrimSpace(m.Field("version").Str() + " in " + e.short(dir.Path()))
	var dependents []string
	if p := e.resolver.Project().PackageAt(dir.Path()); p != nil {
		for _, edge := range p.Dependents {
			dependents = append(dependents, cmp.Or(edge.From.Name, "the project"))
		}
	}
	if dependents = slices.Compact(dependents); dependents != nil {
		text += ", for " + source.List(dependents, 3)
	}
	return text
}

// unmetPeer finds a partner that gets one of some packages in a version outside its range. It may be nil.
func (e *explainer) unmetPeer(names, partners []string) *graph.Edge {
	for _, name := range names {
		for _, p := range e.copiesOf(name) {
			for _, edge := range p.Dependents {
				if edge.IsOutOfRange() && slices.Contains(partners, edge.From.Name) {
					return edge
				}
			}
		}
	}
	return nil
}

// twoCopiesByPath is for a tool that refuses a second copy, and names the files of both.
func (e *explainer) twoCopiesByPath(c complaint.Complaint) (d diagnosis) {
	name, first := e.packageInLog(normal(c.Target))
	if _, second := e.packageInLog(normal(c.Other)); first != nil && second != nil && first != second {
		return e.twoCopies(name, [2]*tree.Node{first, second})
	}
	for _, installed := range e.installedOf([]string{name, "eslint-plugin-" + c.Name, c.Name + "/eslint-plugin"}) {
		if d = e.installedTwice(installed); d.Cause != "" {
			return d
		}
	}
	d.checked = []string{"This project has no second copy of " + cmp.Or(name, c.Name) +
		", so the other may be in a folder above it, or in a global install"}
	return d
}

package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

const mostLeads = 8

// leadsOf is leads for a known message that fits no import.
func (e *explainer) leadsOf(c complaint.Complaint) (leads []string) {
	if name := packageOf(c); name != "" {
		for _, lead := range e.aboutPackage(name) {
			leads = append(leads, "A lead: "+lead)
		}
	}
	return leads
}

// leads says what the project has of the things that a message mentions. What fails comes first.
func (e *explainer) leads(clues complaint.Clues) []string {
	var failing, working, packages, files []string
	for _, printed := range clues.Paths {
		if name := packageOf(complaint.Complaint{Target: printed}); name != "" {
			packages = append(packages, name)
		}
		files = append(files, e.inProject(printed, (*tree.Node).IsFile)...)
		for _, t := range e.compilers() {
			files = append(files, e.sourcesOf(t, e.inOutput(t, printed))...)
		}
	}
	files = distinct(files)
	var names []string
	for _, name := range clues.Names {
		if pkg, _ := manifest.SplitSpecifier(name); setup.IsBare(name) {
			names = append(names, pkg)
		}
	}
	searched := files
	if clues.Names != nil {
		searched = distinct(slices.Concat(files, e.sources, e.sheets, e.chooser().Programs().NamingFiles()))
	}
	isShown := map[string]bool{}
	for _, file := range searched {
		isMentioned := slices.Contains(files, file)
		for _, in := range e.chooser().ImportsIn(file) {
			isNamed := slices.Contains(clues.Names, in.Specifier) && !isShown[in.Specifier] || isMentioned && bindsAny(in, clues.Names)
			if !isNamed && (!isMentioned || tree.InNodeModules(file)) || len(failing) >= mostLeads || e.ctx.Err() != nil {
				continue
			}
			if lead, fails := e.aboutImport(file, in); fails {
				failing = append(failing, lead)
			} else if isNamed {
				working, isShown[in.Specifier] = append(working, lead), true
			}
		}
	}
	for _, name := range distinct(append(names, packages...)) {
		working = append(working, e.aboutPackage(name)...)
	}
	all := distinct(append(failing, working...))
	return all[:min(len(all), mostLeads)]
}

func bindsAny(in modules.Import, names []string) bool {
	return slices.ContainsFunc(in.Names, func(b script.Binding) bool {
		return b.Name != "default" && slices.Contains(names, b.Name) || slices.Contains(names, b.As)
	})
}

func distinct(items []string) []string {
	isSeen := map[string]bool{}
	return keep(items, func(item string) bool {
		isNew := !isSeen[item]
		isSeen[item] = true
		return isNew
	})
}

func (e *explainer) aboutImport(file string, in modules.Import) (lead string, fails bool) {
	q := e.Query
	q.Specifier, q.From, q.Written, q.TypeOnly, q.Profile = in.Specifier, file, in.Kind, in.TypeOnly, cmp.Or(q.Profile, profile.Auto)
	t := e.resolver.Trace(q)
	lead = report.Place(t.Root, in.At) + " has " + report.Statement(t.Query) + ", which "
	switch {
	case t.Failure == nil:
		// A load that cannot be made is only one lead less.
		if load, _ := e.loader.Import(e.ctx, t.Asked(), loader.Options{}); load.Fails() {
			return lead + report.LoadSummary(load) + ". " + load.Failures[0].Message, true
		}
		return lead + strings.TrimSuffix("leads to "+report.Destination(t.Root, t.Result)+", "+t.Format.InWords(), ", "), false
	case t.Verdict.Status == trace.Fault, t.Verdict.Status == trace.NotBuilt:
		return lead + "fails: " + t.Diagnosis, true
	}
	return lead + "may fail: " + t.Diagnosis, t.Verdict.Status == trace.Doubt
}

// aboutPackage is empty for a name that the graph lacks.
func (e *explainer) aboutPackage(name string) (leads []string) {
	g, err := e.resolver.Project().Graph()
	if err != nil || len(g.Copies(name)) == 0 {
		return nil
	}
	var versions, dependents []string
	for _, p := range g.Copies(name) {
		versions = append(versions, p.Version)
	}
	for _, p := range g.Packages {
		if p.Edge(name) != nil {
			dependents = append(dependents, cmp.Or(p.Label(), "the project"))
		}
	}
	lead := name + " is there at " + source.List(versions, 4)
	if len(versions) > 1 {
		lead = name + " has " + strconv.Itoa(len(versions)) + " copies, at " + source.List(versions, 4)
	}
	if dependents != nil {
		lead += ", for " + source.List(dependents, 3)
	}
	for _, edge := range e.resolver.Project().OutOfRange() {
		if edge.Name == name || edge.From.Name == name {
			leads = append(leads, fmt.Sprintf("%s needs %s %s, but gets %s", edge.From.Label(), edge.Name, edge.Range, edge.To.Version))
		}
	}
	return append(leads, lead+"; "+source.Command("mapview", "why", name)+" says more")
}

package main

import (
	"context"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/explain"
	"github.com/mapview-app/mapview/resolve/trace"
)

// versionFinder offers, as a fix, a version of a dependency under which a failing import works. Each search takes
// several downloads, so it searches only with --fetch, and only for the first few packages.
type versionFinder struct {
	*app
	ctx      context.Context
	project  *model.Project
	searched map[string]bool
}

const mostSearched = 3

func (a *app) versionFinder(ctx context.Context, project *model.Project) versionFinder {
	return versionFinder{app: a, ctx: ctx, project: project, searched: map[string]bool{}}
}

func (f versionFinder) addTo(fixes *[]trace.Fix, failing trace.Query) {
	name, _ := manifest.SplitSpecifier(failing.Specifier)
	if !f.fetch || f.searched[name] || len(f.searched) == mostSearched || !diffview.HasOtherVersions(f.project, failing) {
		return
	}
	f.searched[name] = true
	version, err := diffview.WorkingVersion(f.ctx, f.project, failing, diffview.Options{Query: f.autoQuery()})
	if err != nil {
		f.warn("warning: " + err.Error())
	} else if version != "" {
		*fixes = append(*fixes, trace.Fix{Text: "Or take " + version + ", the newest version in which this import works and no other breaks"})
	}
}

func (f versionFinder) addToFindings(findings []check.Finding) {
	for i := range findings {
		finding := &findings[i]
		switch {
		case finding.Project != "":
		case finding.Kind == check.Unresolved:
			f.addTo(&finding.Fixes, finding.Query)
		case finding.Kind == check.Unloadable:
			f.addTo(&finding.Fixes, ownImport(*finding.Load))
		}
	}
}

func (f versionFinder) addToErrors(errors []explain.Error) {
	for _, e := range errors {
		switch {
		case !e.Reproduced:
		case e.Load.Fails():
			f.addTo(&e.Load.Failures[0].Fixes, ownImport(e.Load.Failures[0]))
		case e.Trace != nil && e.Trace.Failure != nil:
			f.addTo(&e.Trace.Fixes, e.Query)
		case e.Symptom != nil && len(e.Symptom.Problems) > 0:
			f.addTo(&e.Symptom.Problems[0].Fixes, ownImport(e.Symptom.Problems[0]))
		}
	}
}

// ownImport is the last import on the way to a failure that the project itself has written.
func ownImport(p trace.LoadProblem) (last trace.Query) {
	for _, hop := range p.Chain {
		if !tree.InNodeModules("/" + hop.Query.From) {
			last = hop.Query
		}
	}
	return last
}

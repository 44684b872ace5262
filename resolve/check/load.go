package check

import (
	"context"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// loadKinds has the statuses that a check reports of a load.
var loadKinds = map[trace.Status]Kind{trace.Fault: Unloadable, trace.Doubt: Doubt, trace.NotBuilt: Unbuilt, trace.Unanswered: Unknown}

// checkLoading adds each problem once, unless the import at fault has a finding of its own.
func (c *checker) checkLoading(ctx context.Context, extent loader.Extent, r *Report) {
	reported, isOpen := map[source.Span]bool{}, map[source.Span]bool{}
	for _, f := range r.Findings {
		reported[f.At] = reported[f.At] || f.Kind != Undeclared && !f.At.IsZero()
	}
	var problems []loader.Problem
	problems, r.Twice = loader.New((*engine.Resolver)(c.resolver)).Survey(ctx, extent)
	for _, p := range problems {
		isReported := reported[p.At] || len(p.Chain) > 0 && reported[p.Chain[len(p.Chain)-1].At]
		f := c.loadFinding(p)
		leavesOpen := f.Kind == Unknown || f.Kind == Unbuilt
		if isReported || f.Kind == "" || leavesOpen && isOpen[f.At] || f.Kind == Unknown && len(p.Chain) == 0 {
			continue
		}
		isOpen[f.At] = isOpen[f.At] || leavesOpen
		r.Findings = append(r.Findings, f)
	}
}

// loadFinding lies at the last of the project's own imports on the way, or in the entry if that fails itself.
func (c *checker) loadFinding(p loader.Problem) Finding {
	f := Finding{
		Kind: loadKinds[p.Verdict.Status], File: c.short(p.File), At: p.At, Profiles: []string{p.Profile}, Program: p.Program,
		Verdict: p.Verdict, Code: p.Code, Cause: report.ProblemText(p.LoadProblem), Fixes: p.Fixes, Load: &p.LoadProblem,
	}
	for i, hop := range p.Chain {
		if i > 0 && tree.InNodeModules(hop.Query.From) {
			break
		}
		f.File, f.At, f.Query = c.short(hop.Query.From), hop.At, hop.Query
	}
	if p.Cycle != nil {
		f.Cause += ". " + report.OrderText(c.project.Root, p.Cycle)
		if len(p.Chain) == 0 || !tree.InNodeModules(p.Cycle.Running) {
			// The last import is the one through which the name comes too early.
			last := p.Cycle.Imports[len(p.Cycle.Imports)-1]
			f.File, f.At, f.Query = c.short(last.Query.From), last.At, last.Query
		}
	}
	switch f.Kind {
	case Unbuilt:
		f.Cause, f.shared = p.Verdict.Reason, notBuilt
	case Unknown:
		f.Code, f.Cause, f.shared = "", "Whether it loads is unknown: "+p.Message, unknownLoad
	}
	return f
}

// Chain has a line for each import from the first to the one that fails. It is empty unless there is more than the finding's own.
func (f Finding) Chain(root string) (lines []string) {
	if f.Load == nil || len(f.Load.Chain) == 0 {
		return nil
	}
	for _, hop := range f.Load.Chain {
		place, statement := report.HopText(root, hop)
		lines = append(lines, place+"  "+statement)
	}
	if at := f.Load.At; !at.IsZero() && (at.File != f.Load.Chain[len(lines)-1].At.File || report.IsMisuse(*f.Load)) {
		lines = append(lines, report.Place(root, at)+"  "+at.Excerpt())
	}
	if len(lines) == 1 {
		return nil
	}
	return lines
}

package check

import (
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// checkLoading adds each failure once, at the last of the project's own imports on the shortest way to it.
func (c *checker) checkLoading(ctx context.Context, queries []trace.Query, r *Report) {
	if len(queries) == 0 {
		return
	}
	reported, isUnknown := map[source.Span]bool{}, map[source.Span]bool{}
	for _, f := range r.Findings {
		reported[f.At] = f.Kind != Undeclared
	}
	failures, unread := loader.New((*engine.Resolver)(c.resolver)).Failures(ctx, queries)
	for i, p := range slices.Concat(failures, unread) {
		own := 0
		for own+1 < len(p.Chain) && !tree.InNodeModules(p.Chain[own+1].Query.From) {
			own++
		}
		if len(p.Chain) == 0 || c.isExcused(p) || reported[p.At] || reported[p.Chain[len(p.Chain)-1].At] {
			continue
		}
		hop := p.Chain[own]
		finding := Finding{Kind: Unloadable, File: c.short(hop.Query.From), At: hop.At, Query: hop.Query, Profiles: []string{p.Chain[0].Query.Profile}, Code: p.Code, Cause: report.ProblemText(p), Fixes: p.Fixes, Load: &p}
		switch last := c.resolver.Judge(p.Chain[len(p.Chain)-1].Query); {
		case last.Status == trace.NotBuilt:
			finding.Kind, finding.Verdict, finding.shared = Unbuilt, last, notBuilt
		case i >= len(failures):
			if isUnknown[hop.At] {
				continue
			}
			isUnknown[hop.At] = true
			finding.Kind, finding.Code, finding.Cause = Unknown, "", "Whether it loads is unknown: "+strings.TrimPrefix(p.Message, "The answer is unknown, since ")
			finding.shared = unknownLoad
		default:
			c.capByEvidence(&finding, p.Chain[0].Query)
		}
		r.Findings = append(r.Findings, finding)
	}
}

// capByEvidence makes a doubt of a failure that only a guess at the first file's rules leads to.
func (c *checker) capByEvidence(f *Finding, first trace.Query) {
	if !slices.Contains(c.Profiles, profile.Auto) {
		return
	}
	first.Profile, first.Program = profile.Auto, c.Query.Program
	choice, _ := c.resolver.Choose(first)
	f.Program = choice.Program
	if f.Verdict = (*engine.Resolver)(c.resolver).JudgeLoad(first); f.Verdict.Status == trace.Doubt {
		f.Kind = Doubt
	}
}

// isExcused applies mapview.toml's [check] to every import on the way.
func (c *checker) isExcused(p trace.LoadProblem) bool {
	settings := c.project.Config.Check
	return slices.ContainsFunc(p.Chain, func(hop trace.Hop) bool {
		return setup.Covers(settings.Ignore, hop.Query.Specifier) || setup.Covers(settings.Exclude, c.short(hop.Query.From))
	})
}

// Chain has a line for each import from the first to the one that fails. It is empty unless there is more than the finding's own.
func (f Finding) Chain(root string) (lines []string) {
	if f.Load == nil {
		return nil
	}
	for _, hop := range f.Load.Chain {
		place, statement := report.HopText(root, hop)
		lines = append(lines, place+"  "+statement)
	}
	if at := f.Load.At; !at.IsZero() && at.File != f.Load.Chain[len(lines)-1].At.File {
		lines = append(lines, report.Place(root, at)+"  "+at.Excerpt())
	}
	if len(lines) == 1 {
		return nil
	}
	return lines
}

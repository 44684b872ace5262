package state

import (
	"context"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mostFollowed bounds the faults whose other programs are looked for, since each takes a walk of the module graph.
const mostFollowed = 50

// Of are the findings in a program, or with no name those in the files that none reaches.
func (p *Problems) Of(program string) []check.Finding {
	if p == nil {
		return nil
	}
	return p.byProgram[program]
}

// IsSound reports that a program is known to have no finding.
func (p *Problems) IsSound(program string) bool {
	return p != nil && p.isFollowed && len(p.byProgram[program]) == 0 && !p.mayFail[program]
}

// attribute gives each fault to every program that meets it. The check names only the first that reaches its file.
func (p *Problems) attribute(ctx context.Context, project *Project) {
	p.byProgram, p.mayFail = map[string][]check.Finding{}, map[string]bool{}
	if p.Report == nil {
		return
	}
	p.isFollowed = p.Options.Load && p.Report.Faults() <= mostFollowed
	uses := map[string]trace.Uses{}
	for _, f := range p.Report.Findings {
		if f.Project != "" {
			continue
		}
		p.byProgram[f.Program] = append(p.byProgram[f.Program], f)
		if !p.isFollowed || ctx.Err() != nil || f.Kind != check.Unresolved && f.Kind != check.Unloadable {
			continue
		}
		if _, isKnown := uses[f.File]; !isKnown {
			uses[f.File] = project.Resolver.UsesOf("", tree.Join(project.Root, f.File))
		}
		p.attributeTo(project, uses[f.File], f)
	}
}

func (p *Problems) attributeTo(project *Project, uses trace.Uses, f check.Finding) {
	p.isFollowed = uses.Omitted == 0
	for _, chain := range uses.Chains {
		q := f.Query
		q.Profile, q.Program = profile.Auto, chain.Program
		switch {
		case chain.Program == f.Program:
		case f.Kind == check.Unloadable:
			p.mayFail[chain.Program] = true
		case project.Resolver.Judge(q).Status == trace.Fault:
			p.byProgram[chain.Program] = append(p.byProgram[chain.Program], f)
		}
	}
}

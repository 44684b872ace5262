package state

import (
	"cmp"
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
	uses, owners := map[string]trace.Uses{}, project.programsByFile()
	for _, f := range p.Report.Findings {
		if f.Project != "" {
			continue
		}
		f.Program = cmp.Or(f.Program, owners[f.File])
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

// programsByFile is for a finding that names no program, as one about a whole file does.
func (p *Project) programsByFile() map[string]string {
	owners := map[string]string{}
	if p.ImportMap != "" {
		return owners
	}
	programs, _ := p.Resolver.Programs() // What could not be listed is among the project's Faults.
	for _, program := range programs.List {
		for _, file := range program.Files {
			owners[file] = program.Name
		}
	}
	return owners
}

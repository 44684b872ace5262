package state

import (
	"cmp"
	"context"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mostQuestions bounds the faults times the programs, since each pair may take a walk of the module graph.
const mostQuestions = 1000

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
	var programs trace.Programs
	if project.ImportMap == "" {
		programs, _ = project.Resolver.Programs() // What could not be listed is among the project's Faults.
	}
	// A finding about a whole file names no program.
	owners := map[string]string{}
	for _, program := range programs.List {
		for _, file := range program.Files {
			owners[file] = program.Name
		}
	}
	p.isFollowed = p.Options.Load && p.Report.Count(check.Unresolved, check.Unloadable)*len(programs.List) <= mostQuestions
	for _, f := range p.Report.Findings {
		if f.Project != "" {
			continue
		}
		f.Program = cmp.Or(f.Program, owners[f.File])
		p.byProgram[f.Program] = append(p.byProgram[f.Program], f)
		if p.isFollowed && ctx.Err() == nil && (f.Kind == check.Unresolved || f.Kind == check.Unloadable) {
			p.attributeToOthers(project, programs.List, f)
		}
	}
}

func (p *Problems) attributeToOthers(project *Project, programs []trace.Program, f check.Finding) {
	for _, program := range programs {
		if program.Name == f.Program || len(project.Resolver.UsesOf(program.Name, tree.Join(project.Root, f.File)).Chains) == 0 {
			continue
		}
		q := f.Query
		q.Profile, q.Program = profile.Auto, program.Name
		switch status := project.Resolver.Judge(q).Status; {
		case status == trace.Fault:
			p.byProgram[program.Name] = append(p.byProgram[program.Name], f)
		case status != trace.Fine || f.Kind == check.Unloadable:
			p.mayFail[program.Name] = true
		}
	}
}

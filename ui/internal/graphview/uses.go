package graphview

import (
	"context"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// showUses lists each program's chain of imports to the package, and its imports in the project's own files.
func (p *panel) showUses() {
	p.list.Wrap = true
	p.pages.Raise(p.listed)
	if p.uses != nil {
		p.fill(p.uses)
		return
	}
	p.list.SetRows([]kit.Row{kit.Line(kit.Muted("Following the programs…"))})
	project, program, pkg := p.state.Project, p.state.Rules.Program, p.shown
	p.finding.Run(func(context.Context) func() {
		sections := p.findUses(project, program, pkg)
		return func() {
			if p.uses = sections; p.tab == usesTab {
				p.fill(sections)
			}
		}
	})
}

func (p *panel) findUses(project *state.Project, program string, pkg *graph.Package) []section {
	chains := section{title: "Programs that load it"}
	switch dir := project.Files.At(pkg.Dir); {
	case pkg.Dir == "" || !dir.IsDir():
		chains.remark = "Unknown, since it is not installed."
	case dir.Path() == project.Root:
		chains.remark = "This is the project itself. The Overview lists its programs."
	default:
		uses := project.Resolver.UsesOf(program, dir.Path())
		chains.count, chains.remark = source.Count(len(uses.Chains), "program"), programview.NotLoaded(program)
		chains.rows = programview.ChainRows(p.state, project.Root, uses, func(chain trace.Chain) {
			entry := tree.Short(project.Root, chain.Entry)
			p.state.GoInProgram(chain.Program, state.Place{View: state.Trace, From: entry, Load: true, Lazy: chain.IsLazy(), Why: pkg.Name})
		})
		return []section{chains, {
			title: "Imported by", count: strconv.Itoa(len(uses.Imports)), remark: programview.NotImported,
			rows: programview.ImportRows(p.state, project.Root, uses),
		}}
	}
	return []section{chains}
}

package graphview

import (
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// reasons reads the dependents' manifests, so it belongs in the background.
func (p *panel) reasons(project *state.Project, pkg *graph.Package) section {
	count := len(project.Graph.Copies(pkg.Name))
	if count < 2 {
		return section{}
	}
	reasons := section{title: "Why there are " + strconv.Itoa(count) + " copies"}
	answer, err := why.Explain(project.Project, pkg.Name)
	if err != nil {
		reasons.remark = tree.ShortError(project.Root, err)
		return reasons
	}
	for _, reason := range answer.Reasons {
		reasons.rows = append(reasons.rows, kit.Line(kit.Text(reason.Text)))
	}
	reasons.count = source.Count(len(answer.Reasons), "reason")
	row := kit.Line(kit.Text("See who gets which copy").In(look.Accent))
	row.Open = func() { p.state.Go(state.Place{View: state.Scopes, Specifier: pkg.Name}) }
	reasons.action = &row
	return reasons
}

func (p *panel) copies(g *graph.Graph, pkg *graph.Package) section {
	copies := section{title: "Other copies"}
	for _, other := range g.Copies(pkg.Name) {
		if other != pkg {
			// Its ID is a path, or lists its peers, and would wrap over many lines.
			row := kit.Line(kit.Code(other.Label()).In(look.Accent), kit.Muted("  "+neededBy(other)))
			row.Open, row.Tip = p.link(other, "").Open, other.ID
			copies.rows = append(copies.rows, row)
		}
	}
	return copies
}

func neededBy(pkg *graph.Package) string {
	switch len(pkg.Dependents) {
	case 0:
		return "needed by nothing"
	case 1:
		return "for " + workspaceName(pkg.Dependents[0].From)
	}
	return "for " + workspaceName(pkg.Dependents[0].From) + " and " + strconv.Itoa(len(pkg.Dependents)-1) + " more"
}

func (p *panel) dependents(pkg *graph.Package) section {
	dependents := section{title: "Needed by", remark: "Nothing depends on it."}
	for _, edge := range pkg.Dependents {
		dependents.rows = append(dependents.rows, p.link(edge.From, edgeRemark(edge)))
	}
	return dependents
}

func (p *panel) dependencies(pkg *graph.Package) section {
	dependencies := section{title: "Depends on"}
	for i := range pkg.Edges {
		edge := &pkg.Edges[i]
		unmet := kit.Code(" " + edgeRemark(edge) + "  unmet").In(look.Muted)
		row := kit.Row{Cells: []kit.Cell{kit.Name(2, kit.Code(edge.Name)), kit.Flex(unmet)}}
		if edge.To != nil {
			row = p.link(edge.To, edgeRemark(edge))
		}
		dependencies.rows = append(dependencies.rows, row)
	}
	return dependencies
}

// chains lists the shortest way from each workspace. A click lights one on the canvas.
func (p *panel) chains(pkg *graph.Package) section {
	chains := section{title: "Paths from the workspaces"}
	for _, chain := range why.Chains(pkg) {
		path, names := []*graph.Package{chain[0].From}, []string{workspaceName(chain[0].From)}
		for _, edge := range chain {
			path, names = append(path, edge.To), append(names, edge.Name)
		}
		row := kit.Line(kit.Code(strings.Join(names, " → ")))
		row.Open = func() { p.light(path) }
		chains.rows = append(chains.rows, row)
	}
	return chains
}

func edgeRemark(edge *graph.Edge) string {
	if edge.IsOutOfRange() {
		return "not in " + edge.Range + "  " + string(edge.Kind)
	}
	return strings.TrimSpace(edge.Range + "  " + string(edge.Kind))
}

func (p *panel) link(to *graph.Package, remark string) kit.Row {
	return packageRow(p.state, to, remark)
}

func packageRow(s *state.State, to *graph.Package, remark string) kit.Row {
	return kit.Row{
		Cells: []kit.Cell{kit.Name(2, kit.Code(to.Label()).In(look.Accent)), kit.Flex(kit.Code(" " + remark).In(look.Muted))},
		Open:  func() { s.Go(state.Place{View: state.Graph, Package: to.ID}) },
	}
}

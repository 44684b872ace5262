// Package why says what pulls a package into a project, and why there is more than one copy of it.
package why

import (
	"fmt"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
)

// Answer is all about one name.
type Answer struct {
	Name string
	// Copies are those that were asked for, oldest first.
	Copies []Copy
	// Reasons say why the project has more than one copy.
	Reasons []Reason
}

// Copy is one instance of the package.
type Copy struct {
	*graph.Package
	// Wants are the edges that lead to it.
	Wants []Want
	// Chains has the shortest way to it from each workspace that has one, the shortest first.
	Chains []Chain
}

// Want is a dependency with the range that it asks for, which is empty if the dependent's manifest is not available.
type Want struct {
	*graph.Edge
	Asks string
}

// Chain is a run of dependencies that starts at a workspace.
type Chain []*graph.Edge

// Explain answers for "name" or "name@range". The name may be an alias. It gives no copies if nothing matches.
func Explain(p *model.Project, wanted string) (*Answer, error) {
	g, err := p.Graph()
	if err != nil {
		return nil, err
	}
	name, versions := graph.SplitLabel(wanted)
	if _, understood := graph.Satisfies("0.0.0", versions); !understood {
		return nil, fmt.Errorf("%q is not a version or a range", versions)
	}
	var all []Copy
	for _, pkg := range named(g, name) {
		all = append(all, Copy{Package: pkg, Wants: wants(p, pkg)})
	}
	answer := &Answer{Name: name, Reasons: reasons(all)}
	for _, c := range all {
		if fits, _ := graph.Satisfies(c.Version, versions); fits || versions == "" {
			c.Chains = Chains(c.Package)
			answer.Copies = append(answer.Copies, c)
		}
	}
	return answer, nil
}

func named(g *graph.Graph, name string) []*graph.Package {
	if copies := g.Copies(name); len(copies) > 0 {
		return copies
	}
	return slices.DeleteFunc(slices.Clone(g.Packages), func(p *graph.Package) bool {
		return !slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.Name == name })
	})
}

// Absent says that a graph has no such package, and what it has instead.
func Absent(g *graph.Graph, wanted string) string {
	name, _ := graph.SplitLabel(wanted)
	var versions []string
	for _, p := range named(g, name) {
		versions = append(versions, p.Version)
	}
	if len(versions) > 0 {
		return "No copy matches " + wanted + "; the project has " + source.List(slices.Compact(versions), 12)
	}
	names := make([]string, len(g.Packages))
	for i, p := range g.Packages {
		names[i] = p.Name
	}
	return "The project has no package " + name + source.DidYouMean(name, names)
}

// wants falls back on the dependent's manifest, since some lockfiles keep only the version that a range led to.
func wants(p *model.Project, pkg *graph.Package) []Want {
	return parallel.Map(pkg.Dependents, func(edge *graph.Edge) Want {
		if _, understood := graph.Satisfies("0.0.0", edge.Range); (edge.Range == "" || !understood) && edge.From.Dir != "" {
			m, _ := manifest.In(p.Files.At(edge.From.Dir))
			if declared := m.Declaration(edge.Name); declared != nil {
				return Want{Edge: edge, Asks: declared.Str()}
			}
		}
		return Want{Edge: edge, Asks: edge.Range}
	})
}

// Chains finds the shortest way to a package from each workspace. A development dependency counts only at the start
// of a chain, since nobody else gets it.
func Chains(target *graph.Package) []Chain {
	toward := map[*graph.Package]*graph.Edge{target: nil}
	started := map[*graph.Package]bool{target: true}
	var chains []Chain
	for queue := []*graph.Package{target}; len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Dependents {
			if edge.From.Source == graph.Workspace && !started[edge.From] {
				started[edge.From] = true
				var chain Chain
				for step := edge; step != nil; step = toward[step.To] {
					chain = append(chain, step)
				}
				chains = append(chains, chain)
			}
			if _, seen := toward[edge.From]; !seen && edge.Kind != graph.Dev {
				toward[edge.From], queue = edge, append(queue, edge.From)
			}
		}
	}
	return chains
}

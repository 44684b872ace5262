package traceview

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// examples picks a few importable specifiers: the project's own dependencies, those that the most packages need first.
func examples(project *state.Project, importable []string) []string {
	const most = 5
	declared := slices.DeleteFunc(slices.Clone(importable), func(specifier string) bool {
		return project.Graph == nil || project.Graph.Root().Edge(specifier) == nil || strings.HasPrefix(specifier, "@types/")
	})
	weight := func(specifier string) int {
		if edge := project.Graph.Root().Edge(specifier); edge.To != nil && edge.Kind != graph.Dev {
			return len(edge.To.Dependents)
		}
		return 0
	}
	slices.SortStableFunc(declared, func(a, b string) int { return weight(b) - weight(a) })
	if len(declared) == 0 {
		declared = importable
	}
	return declared[:min(len(declared), most)]
}

func (v *View) showExamples(specifiers []string) {
	var rows []kit.Row
	for _, specifier := range specifiers {
		place := v.place()
		place.Specifier = specifier
		rows = append(rows, kit.Row{
			Cells: []kit.Cell{kit.Fixed(32, kit.Muted("Try")), kit.Flex(kit.Code(specifier).In(look.Accent))},
			Open:  func() { v.state.Go(place) },
		})
	}
	v.examples.SetRows(rows)
	v.empty.Refresh()
}

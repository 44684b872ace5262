package graphview

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/weight"
)

// brought lists the packages behind the numbers on a card. The program is the one on show, or nil.
func (p *panel) brought(g *graph.Graph, program *diagram.Program, pkg *graph.Package) []section {
	if program != nil {
		g = program.Graph
	}
	if pkg = g.ByID(pkg.ID); pkg == nil {
		return []section{{title: "Only it brings", remark: "The program is not known to load it."}}
	}
	list := func(title string, packages []*graph.Package) section {
		s := section{title: title}
		if program != nil {
			bytes, _ := program.Size(packages...)
			s.count = source.Count(len(packages), "package") + ", " + report.ByteSize(bytes)
			packages = heaviestFirst(program, packages)
		}
		for _, other := range packages {
			s.rows = append(s.rows, p.link(other, broughtRemark(g, program, other)))
		}
		return s
	}
	w := weight.Of(g, pkg)
	return []section{list("Only it brings", w.Only), list("Others bring too", w.Shared), list("Duplicated, among all these", w.Duplicated)}
}

func heaviestFirst(program *diagram.Program, packages []*graph.Package) []*graph.Package {
	return slices.SortedStableFunc(slices.Values(packages), func(a, b *graph.Package) int {
		first, _ := program.Size(a)
		second, _ := program.Size(b)
		return second - first
	})
}

func broughtRemark(g *graph.Graph, program *diagram.Program, pkg *graph.Package) (remark string) {
	if program != nil {
		bytes, lazy := program.Size(pkg)
		if remark = report.ByteSize(bytes) + " "; lazy > 0 && lazy == bytes {
			remark += "lazy "
		}
	}
	if copies := len(g.Copies(pkg.Name)); copies > 1 && pkg.Name != "" {
		remark += "×" + strconv.Itoa(copies)
	}
	return remark
}

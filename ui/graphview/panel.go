package graphview

import (
	"cmp"
	"context"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/job"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
	"github.com/mapview-app/mapview/ui/state"
)

// panel describes the selected package.
type panel struct {
	state         *state.State
	shown         *graph.Package
	sections      []section
	facts, list   *kit.List
	filter        *widget.Entry
	empty, filled *fyne.Container
	deck          kit.Deck
	scoping       *job.Latest
}

// section is a titled group of rows that the filter thins out.
type section struct {
	title string
	rows  []kit.Row
	// remark stands in for the rows if there are none. Without one, an empty section is left out.
	remark string
}

func newPanel(s *state.State) *panel {
	p := &panel{state: s, facts: kit.NewParagraph(), list: kit.NewList(), filter: widget.NewEntry(), scoping: job.New(s.Dispatch)}
	p.filter.PlaceHolder, p.filter.TextStyle.Monospace = "Filter", true
	p.filter.OnChanged = func(string) { p.fill() }
	p.empty = kit.Pad(0, 2*kit.Gap, kit.Empty("Select a package",
		"Its scope shows here: each specifier that it can import, and where that leads. Drag to pan, scroll to zoom, and click a card's badge for its dependencies."))
	p.filled = kit.Column(kit.Band(kit.NewFill(look.Page), kit.Pad(kit.Gap, 0, kit.Column(p.facts, kit.Pad(2, kit.Gap, p.filter)))), p.list)
	p.deck = kit.NewDeck(p.empty, p.filled)
	return p
}

func (p *panel) show(pkg *graph.Package) {
	if p.shown = pkg; pkg == nil {
		p.scoping.Cancel()
		p.deck.Raise(p.empty)
		return
	}
	project, rules := p.state.Project, p.state.Rules
	p.facts.SetRows(factRows(project, pkg))
	p.sections = nil
	p.filter.SetText("")
	p.list.SetRows([]kit.Row{kit.Line(kit.Muted("Resolving its scope…"))})
	p.deck.Raise(p.filled)
	p.filled.Refresh()
	p.scoping.Run(func(context.Context) func() {
		sections := []section{p.copies(project.Graph, pkg), p.scope(project, rules, pkg), p.dependents(pkg)}
		return func() {
			p.sections = sections
			p.fill()
		}
	})
}

func (p *panel) fill() {
	var rows []kit.Row
	wanted := strings.ToLower(p.filter.Text)
	for _, section := range p.sections {
		var kept []kit.Row
		for _, row := range section.rows {
			if wanted == "" || strings.Contains(strings.ToLower(row.String()), wanted) {
				kept = append(kept, row)
			}
		}
		if len(kept) > 0 {
			rows = append(append(rows, kit.Heading(section.title, strconv.Itoa(len(kept)))), kept...)
		} else if section.remark != "" && wanted == "" {
			rows = append(rows, kit.Heading(section.title, "0"), kit.Line(kit.Muted(section.remark)))
		}
	}
	if len(rows) == 0 && wanted != "" {
		rows = append(rows, kit.Line(kit.Muted("Nothing matches the filter.")))
	}
	p.list.SetRows(rows)
}

func factRows(project *state.Project, pkg *graph.Package) []kit.Row {
	where := kit.Text("Its files are not installed.").In(look.Warn)
	switch {
	case project.ImportMap != "":
		where = kit.Code(cmp.Or(pkg.Resolved, "The top level of the map")).In(look.Muted)
	case pkg.Dir == project.Root:
		where = kit.Muted("The project's root")
	case pkg.Dir != "":
		where = kit.Code(tree.Short(project.Root, pkg.Dir)).In(look.Muted)
	}
	title := kit.Flex(kit.Strong(pkg.Name), kit.Text("  "+pkg.Version))
	return []kit.Row{{Cells: []kit.Cell{title, kit.Aside(kit.Muted(string(pkg.Source)))}}, kit.Line(where)}
}

func (p *panel) copies(g *graph.Graph, pkg *graph.Package) section {
	copies := section{title: "Other copies"}
	for _, other := range g.Copies(pkg.Name) {
		if other != pkg {
			copies.rows = append(copies.rows, p.link(other, other.ID))
		}
	}
	return copies
}

func (p *panel) dependents(pkg *graph.Package) section {
	dependents := section{title: "Needed by"}
	for _, edge := range pkg.Dependents {
		dependents.rows = append(dependents.rows, p.link(edge.From, strings.TrimSpace(edge.Range+"  "+string(edge.Kind))))
	}
	return dependents
}

func (p *panel) link(to *graph.Package, remark string) kit.Row {
	return kit.Row{
		Cells: []kit.Cell{kit.Flex(kit.Code(to.Label()).In(look.Accent)), kit.Flex(kit.Code(remark).In(look.Muted))},
		Open:  func() { p.state.Go(state.Place{View: state.Graph, Package: to.ID}) },
	}
}

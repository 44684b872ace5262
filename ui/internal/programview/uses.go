package programview

import (
	"strconv"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const (
	arrowWidth = 22
	// mostImports bounds the rows, each of which is measured for wrapping.
	mostImports = 200
)

// NotImported stands in for ImportRows where there are none.
const NotImported = "None of the project's files is known to import it."

// NotLoaded stands in for ChainRows where there are none. The program is the one that is picked, if one is.
func NotLoaded(program string) string {
	if program != "" {
		return "The program " + program + " is not known to load it."
	}
	return "No program is known to load it."
}

// ChainRows has each program's shortest chain, under a line that says whether it is eager or lazy.
// A click on that line calls pick.
func ChainRows(s *state.State, root string, uses trace.Uses, pick func(trace.Chain)) (rows []kit.Row) {
	for _, chain := range uses.Chains {
		title := kit.Line(kit.Strong(chain.Program).In(look.Accent), kit.Text("  "+report.ChainText(chain)))
		title.Open = func() { pick(chain) }
		rows = append(rows, title)
		for i, edge := range chain.Edges {
			arrow := kit.Fixed(arrowWidth)
			if i > 0 {
				arrow = kit.Fixed(arrowWidth, kit.Code("→").In(look.Muted))
			}
			rows = append(rows, kit.Row{
				Cells: []kit.Cell{arrow, importCell(root, edge)},
				Open:  func() { traceInProgram(s, chain.Program, edge) },
			})
		}
	}
	if uses.Omitted > 0 {
		omitted := source.Count(uses.Omitted, "more program")
		rows = append(rows, kit.Line(kit.Muted(omitted+" may load it. Pick one in the header to find out.")))
	}
	return rows
}

// traceInProgram picks the program only if another would answer, so that it does not stay picked for nothing.
func traceInProgram(s *state.State, program string, edge trace.Edge) {
	place := placeOf(s.Project.Root, edge)
	if choice, _ := s.Project.Resolver.Choose(s.Rules.Query(place)); choice.Program == program {
		s.Go(place)
	} else {
		s.GoInProgram(program, place)
	}
}

// ImportRows has the imports of something in the project's own files.
func ImportRows(s *state.State, root string, uses trace.Uses) (rows []kit.Row) {
	for _, edge := range uses.Imports[:min(len(uses.Imports), mostImports)] {
		rows = append(rows, kit.Row{Cells: []kit.Cell{importCell(root, edge)}, Open: func() { s.Go(placeOf(root, edge)) }})
	}
	if more := len(uses.Imports) - mostImports; more > 0 {
		rows = append(rows, kit.Line(kit.Muted("And "+strconv.Itoa(more)+" more; mapview why --all lists them")))
	}
	return rows
}

func importCell(root string, edge trace.Edge) kit.Cell {
	cell := kit.Flex(kit.Code(report.Place(root, edge.At)).In(look.Accent), kit.Code("  "+strconv.QuoteToGraphic(edge.Specifier)))
	if edge.Timing != trace.Eager {
		cell.Spans = append(cell.Spans, kit.Strong("  "+string(edge.Timing)))
	}
	if edge.OnDemand && edge.Timing != trace.Lazy {
		cell.Spans = append(cell.Spans, kit.Strong(", "+string(trace.Lazy)))
	}
	return cell
}

// placeOf is the importing file at that line. A pattern or a page's address has no trace of its own, but its line can be shown.
func placeOf(root string, edge trace.Edge) state.Place {
	return state.Place{View: state.Trace, From: tree.Short(root, edge.From), Line: edge.At.Line()}
}

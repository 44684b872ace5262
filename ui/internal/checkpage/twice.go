package checkpage

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// matchingNotes keeps the packages loaded twice that have every word of a search.
func matchingNotes(all []trace.LoadedTwice, search string) []trace.LoadedTwice {
	return slices.DeleteFunc(slices.Clone(all), func(twice trace.LoadedTwice) bool {
		return !hasEveryWord(report.TwiceText(twice)+" "+strings.Join(twice.Programs, " "), search)
	})
}

// noteRows has both chains of each package that one program loads twice.
func (v *View) noteRows(notes []trace.LoadedTwice) []kit.Row {
	if len(notes) == 0 {
		return nil
	}
	rows := []kit.Row{kit.Heading("Loaded twice  "+strconv.Itoa(len(notes)), "each instance has its own state; not counted as problems")}
	for _, twice := range notes {
		headline := labelled(kit.Strong("note"), kit.Text(report.TwiceText(twice)), kit.Muted("  in "+source.List(twice.Programs, 3)))
		if !twice.BothFormats {
			headline.Cells = append(headline.Cells, kit.Aside(kit.Text("Who gets which copy").In(look.Accent)))
			headline.Open = func() { v.state.Go(state.Place{View: state.Scopes, Specifier: twice.Name}) }
		}
		rows = slices.Concat(rows, []kit.Row{headline}, v.chainRows("One", twice.Chains[0]), v.chainRows("The other", twice.Chains[1]))
		rows = append(rows, kit.Line())
	}
	return rows
}

func (v *View) chainRows(label string, hops []trace.Hop) (rows []kit.Row) {
	if len(hops) == 0 {
		return []kit.Row{labelled(kit.Muted(label), kit.Text("The program starts in it"))}
	}
	root := v.report.Root
	for _, hop := range hops {
		if hop.Skipped > 0 {
			rows, label = append(rows, labelled(kit.Muted(label), kit.Muted("… "+source.Count(hop.Skipped, "more import")))), ""
		}
		place, statement := report.HopText(root, hop)
		row := labelled(kit.Muted(label), kit.Code(place).In(look.Accent), kit.Code("  "+statement))
		row.Open = func() { v.state.Go(state.Tracing(root, v.state.Project.AsChecked(hop.Query, v.options))) }
		rows, label = append(rows, row), ""
	}
	return append(rows, labelled(kit.Span{}, kit.Code("→ "+tree.Short(root, hops[len(hops)-1].To))))
}

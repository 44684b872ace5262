package tracepane

import (
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// AwaitLoad says that the load is being worked out.
func (d *Debugger) AwaitLoad() {
	d.load = []kit.Row{labelled(kit.Muted("Load"), kit.Muted("following its imports…"))}
	d.showAlso()
}

// SetLoad adds the load to the answer, with a link to all of it. For nil, that line goes.
func (d *Debugger) SetLoad(load *trace.Load, open func()) {
	d.shown.Load, d.load = load, nil
	if load != nil {
		d.load = []kit.Row{linked(loadRow(load), "Details", open)}
	}
	if load != nil && load.Receives != nil && !load.Fails() {
		d.load = append(d.load, labelled(kit.Muted("Gets"), kit.Text(report.ReceivedText(load.Receives))))
	}
	d.showAnswer()
}

func loadRow(load *trace.Load) kit.Row {
	switch {
	case load.Fails():
		first := load.Failures[0]
		return labelled(kit.Strong("Load").In(look.Bad), kit.Code(first.Code+"  ").In(look.Bad), kit.Text(report.ProblemText(first)))
	case len(load.Twice) > 0:
		return labelled(kit.Muted("Load"), kit.Text(report.LoadSummary(load)+"; "), kit.Text(report.TwiceText(load.Twice[0])).In(look.Warn))
	}
	return labelled(kit.Muted("Load"), kit.Text(report.LoadSummary(load)))
}

// loadRows are for a pane with nowhere to link to, so they have the chains too.
func (e Explained) loadRows() []kit.Row {
	if e.Load == nil {
		return nil
	}
	rows := []kit.Row{loadRow(e.Load)}
	var chains [][]trace.Hop
	if e.Load.Fails() {
		chains = append(chains, e.Load.Failures[0].Chain)
	} else if len(e.Load.Twice) > 0 {
		chains = e.Load.Twice[0].Chains[:]
	}
	for _, chain := range chains {
		arrow := ""
		for _, hop := range chain {
			place, statement := report.HopText(e.Root, hop)
			rows, arrow = append(rows, labelled(kit.Span{}, kit.Muted(arrow+place+"   "), kit.Code(statement))), "→ "
		}
		if len(chain) > 0 && !e.Load.Fails() {
			last := &rows[len(rows)-1].Cells[1]
			last.Spans = append(last.Spans, kit.Text("  →  "+tree.Short(e.Root, chain[len(chain)-1].To)).In(look.Warn))
		}
	}
	return rows
}

// Package loadpane is the Load panel: what an import loads, with each chain of imports beside the line of the selected one.
package loadpane

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Panel is the Load panel.
type Panel struct {
	*fyne.Container
	List   *kit.List
	Source *sourcepane.Pane
	// TraceHop opens the selected import's trace.
	TraceHop *widget.Button

	state     *state.State
	title     *kit.Label
	bar, none *fyne.Container
	right     kit.Deck
	outline   outline
}

// New makes an empty panel, which calls leave when the user closes it.
func New(s *state.State, leave func()) *Panel {
	p := &Panel{state: s, title: kit.NewLabel(), List: kit.NewList(), Source: sourcepane.New()}
	p.Source.OnOpen = s.OpenInEditor
	p.List.Wrap, p.List.OnSelect = true, p.choose
	p.TraceHop = widget.NewButton("Trace this import", p.traceHop)
	p.List.OnKey = func(key fyne.KeyName) {
		if key == fyne.KeySpace {
			p.traceHop()
		}
	}
	p.bar = container.NewBorder(nil, nil, p.title, container.NewHBox(p.TraceHop, widget.NewButton("Close", leave)))
	p.none = kit.Empty("No line to show", "Select an import in a chain to see its line, and press Space for its trace.")
	p.right = kit.NewDeck(p.none, p.Source.Container)
	p.Container = kit.Column(kit.Toolbar(p.bar), kit.Split(0.54, p.List, p.right.Container))
	return p
}

// Wait takes away the load of an earlier import.
func (p *Panel) Wait() {
	p.outline = outline{}
	p.List.SetRows(nil)
	p.right.Raise(p.none)
	p.TraceHop.Hide()
	p.setTitle(kit.Muted("following its imports…"))
}

// Show lists a load, and selects the line that fails. It starts with the chain to why, if that is not empty.
func (p *Panel) Show(root string, load *trace.Load, why string, listsAll bool) {
	p.outline = outlineOf(root, load, why, listsAll)
	summary := kit.Text(report.LoadSummary(load))
	if load.Fails() {
		summary = summary.In(look.Bad)
	}
	p.setTitle(summary)
	p.List.SetRows(p.outline.rows)
	if first := slices.IndexFunc(p.outline.targets, func(t target) bool { return t.isEnd }); first >= 0 {
		p.List.Select(first)
	}
}

func (p *Panel) setTitle(remark kit.Span) {
	p.title.Set(kit.Strong("Load"), kit.Muted("  ·  "), remark)
	p.bar.Refresh()
}

func (p *Panel) choose(row int) {
	chosen := p.outline.targets[row]
	p.TraceHop.Hidden = chosen.hop == nil
	p.bar.Refresh()
	if chosen.at.IsZero() {
		p.right.Raise(p.none)
		return
	}
	p.right.Raise(p.Source.Container)
	p.Source.Mark(p.outline.root, chosen.at)
}

func (p *Panel) traceHop() {
	if row := p.List.Selected(); row >= 0 && p.outline.targets[row].hop != nil {
		p.state.Go(state.Tracing(p.outline.root, p.outline.targets[row].hop.Query))
	}
}

package graphview

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

func (v *View) toolbar() fyne.CanvasObject {
	controls := container.NewHBox(
		kit.NewPicker("Workspace", v.workspaceItems), kit.NewPicker("Filter", v.filterItems),
		kit.NewPicker("Depth", v.depthItems), kit.NewPicker("Colour", v.colourItems), kit.NewPicker("Export", v.exportItems))
	return kit.Toolbar(container.NewBorder(nil, nil, nil, controls, v.find))
}

// statusBar says what is shown, so that no filter is in force unseen.
func (v *View) statusBar() fyne.CanvasObject {
	const zoomStep = 1.4
	quiet := func(label string, icon fyne.Resource, tapped func()) *widget.Button {
		return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.LowImportance}
	}
	v.reset = quiet("Reset", theme.CancelIcon(), func() {
		v.canvas.SetFilter(diagram.Filter{})
		v.canvas.Pick(nil)
	})
	controls := container.NewHBox(v.reset,
		quiet("", theme.ZoomOutIcon(), func() { v.canvas.ZoomBy(1 / zoomStep) }),
		quiet("", theme.ZoomInIcon(), func() { v.canvas.ZoomBy(zoomStep) }),
		quiet("Fit", theme.ZoomFitIcon(), v.canvas.Fit))
	v.status.SetMinLines(1)
	v.bar = container.NewBorder(nil, nil, nil, controls, kit.Pad(4, 0, v.status))
	return container.NewStack(kit.NewFill(look.Panel), kit.Column(kit.NewFill(look.Line), v.bar))
}

func (v *View) describe() {
	g, f := v.state.Project.Graph, v.canvas.Filter()
	var words []string
	if len(f.Focus) > 0 {
		lead := map[diagram.Toward]string{diagram.Dependencies: "dependencies of ", diagram.Dependents: "dependents of ", diagram.Why: "shortest paths to "}
		focus := g.ByID(f.Focus[0])
		words = append(words, lead[f.Toward]+focus.Label())
		if len(f.Focus) > 1 {
			words[0] = lead[f.Toward] + "each " + focus.Name
		}
	}
	if f.Workspace != "" {
		words = append(words, "in "+workspaceName(g.ByID(f.Workspace)))
	}
	for _, kind := range f.Without {
		words = append(words, "no "+string(kind))
	}
	if f.Duplicates {
		words = append(words, "duplicates only")
	} else if f.Depth > 1 && f.Toward != diagram.Why {
		words = append(words, depthName(f.Depth))
	}
	var shown int
	for _, card := range v.canvas.Frame().Scene.Cards {
		shown += len(card.Packages())
	}
	line := kit.Line(kit.Muted(strconv.Itoa(shown)+" of "+source.Count(len(g.Packages), "package")+"   "), kit.Strong(strings.Join(words, " · ")))
	if v.reset.Hidden = len(words) == 0 && f.Depth == 0 && v.canvas.Selected() == nil && v.canvas.Fold() == nil; v.reset.Hidden {
		line.Cells[0].Spans = append(line.Cells[0].Spans, kit.Muted("Click a card for what needs it and what it needs."))
	}
	v.status.SetRows([]kit.Row{line})
	v.bar.Refresh()
}

func workspaceName(p *graph.Package) string { return source.Printable(cmp.Or(p.Name, p.ID)) }

func depthName(depth int) string {
	switch depth {
	case 0:
		return "an overview"
	case diagram.AllLevels:
		return "all levels"
	}
	return source.Count(depth, "level")
}

// choice is a menu item that changes a part of the filter.
func (v *View) choice(label string, ticked bool, change func(*diagram.Filter)) *fyne.MenuItem {
	return kit.Choice(label, ticked, func() {
		f := v.canvas.Filter()
		change(&f)
		v.canvas.SetFilter(f)
	})
}

func (v *View) workspaceItems() []*fyne.MenuItem {
	item := func(label, id string) *fyne.MenuItem {
		return v.choice(label, v.canvas.Filter().Workspace == id, func(f *diagram.Filter) { f.Workspace = id })
	}
	items := []*fyne.MenuItem{item("Every workspace", ""), fyne.NewMenuItemSeparator()}
	for _, p := range v.state.Project.Graph.Workspaces() {
		items = append(items, item(workspaceName(p), p.ID))
	}
	return items
}

func (v *View) filterItems() []*fyne.MenuItem {
	now := v.canvas.Filter()
	items := []*fyne.MenuItem{
		v.choice("Duplicates only", now.Duplicates, func(f *diagram.Filter) { f.Duplicates = !f.Duplicates }),
		kit.Choice("Draw implied edges between workspaces", v.canvas.DrawsImplied(), v.canvas.ToggleImplied),
		fyne.NewMenuItemSeparator(),
	}
	for _, kind := range []graph.Kind{graph.Prod, graph.Dev, graph.Optional, graph.Peer} {
		at := slices.Index(now.Without, kind)
		item := v.choice("Follow "+string(kind)+" dependencies", at < 0, func(f *diagram.Filter) {
			f.Without = append(slices.Clone(now.Without), kind)
			if at >= 0 {
				f.Without = slices.Delete(slices.Clone(now.Without), at, at+1)
			}
		})
		item.Disabled = now.Toward == diagram.Why
		items = append(items, item)
	}
	return items
}

func (v *View) depthItems() (items []*fyne.MenuItem) {
	now := v.canvas.Filter()
	for _, depth := range []int{0, 1, 2, 3, diagram.AllLevels} {
		item := v.choice("Show "+depthName(depth), now.Depth == depth, func(f *diagram.Filter) { f.Depth = depth })
		item.Disabled = now.Duplicates || now.Toward == diagram.Why
		items = append(items, item)
	}
	return items
}

func (v *View) focusOn(toward diagram.Toward, packages ...*graph.Package) {
	f := v.canvas.Filter()
	f.Focus, f.Toward, f.Depth, f.Duplicates = nil, toward, 0, false
	for _, p := range packages {
		f.Focus = append(f.Focus, p.ID)
	}
	v.canvas.SetFilter(f)
}

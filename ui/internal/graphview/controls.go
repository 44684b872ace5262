package graphview

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

func (v *View) toolbar() fyne.CanvasObject {
	const space, findWidth = 4, 150
	v.programPicker, v.workspacePicker = kit.NewPicker("Program", v.programItems), kit.NewPicker("Workspace", v.workspaceItems)
	v.tools = kit.Flow(space, kit.Stretch(findWidth, v.find), v.programPicker, v.workspacePicker, kit.NewPicker("Filter", v.filterItems),
		kit.NewPicker("Depth", v.depthItems), kit.NewPicker("Colour", v.colourItems), kit.NewPicker("Export", v.exportItems))
	return kit.Toolbar(v.tools)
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
	for _, p := range v.canvas.Graph().Workspaces() {
		items = append(items, item(workspaceName(p), p.ID))
	}
	return items
}

func (v *View) filterItems() []*fyne.MenuItem {
	now := v.canvas.Filter()
	items := []*fyne.MenuItem{
		v.choice("Duplicates only", now.Duplicates, func(f *diagram.Filter) { f.Duplicates = !f.Duplicates }),
		kit.Choice("Draw implied edges", v.canvas.DrawsImplied(), v.canvas.ToggleImplied),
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
		item.Disabled = now.Toward == diagram.Why || v.bundle.program != nil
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
		if v.drawn(p) != nil {
			f.Focus = append(f.Focus, p.ID)
		}
	}
	v.canvas.SetFilter(f)
}

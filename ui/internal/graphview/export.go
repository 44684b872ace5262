package graphview

import (
	"io"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/saving"
)

func (v *View) exportItems() []*fyne.MenuItem {
	item := func(name, file string, format diagram.Format) *fyne.MenuItem {
		return fyne.NewMenuItem(name+"…", func() { v.askToExport("Export what is shown as "+name, file, format) })
	}
	pictures := []*fyne.MenuItem{
		item("SVG", "graph.svg", diagram.SVG), item("PNG", "graph.png", diagram.PNG),
		item("DOT", "graph.dot", diagram.DOT), item("Mermaid", "graph.mmd", diagram.Mermaid),
		fyne.NewMenuItemSeparator(),
	}
	return slices.Concat(pictures, v.graphReportItems(), v.whyReportItems())
}

func (v *View) askToExport(title, name string, format diagram.Format) {
	if frame := v.canvas.Frame(); frame.Scene != nil {
		saving.Ask(v.state, title, name, func(w io.Writer) error { return diagram.Export(w, frame, format) })
	}
}

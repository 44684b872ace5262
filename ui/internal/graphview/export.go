package graphview

import (
	"io"
	"os"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

func (v *View) exportItems() []*fyne.MenuItem {
	item := func(name, file string, format diagram.Format) *fyne.MenuItem {
		return fyne.NewMenuItem(name+"…", func() { v.askToExport("Export what is shown as "+name, file, format) })
	}
	return []*fyne.MenuItem{
		item("SVG", "graph.svg", diagram.SVG), item("PNG", "graph.png", diagram.PNG),
		item("DOT", "graph.dot", diagram.DOT), item("Mermaid", "graph.mmd", diagram.Mermaid),
	}
}

func (v *View) askToExport(title, name string, format diagram.Format) {
	frame, dir := v.canvas.Frame(), v.state.Project.Root
	if frame.Scene == nil {
		return
	}
	if v.state.Project.Origin.Tree != tree.Disk() {
		home, _ := os.UserHomeDir() // Without one, the user types a folder.
		dir = tree.FromOS("/", home)
	}
	kit.PickNewFile(v.state.Window, title, tree.Join(dir, name), func(file string) {
		go func() {
			err := store.WriteFile(tree.ToOS(file), func(w io.Writer) error { return diagram.Export(w, frame, format) })
			v.state.Dispatch(func() {
				if err != nil {
					dialog.ShowError(err, v.state.Window)
				} else {
					v.state.Tell("Saved to " + tree.ToOS(file))
				}
			})
		}()
	})
}

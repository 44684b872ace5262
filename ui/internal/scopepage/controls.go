package scopepage

import (
	"io"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/saving"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// arrangement is how the map nests its scopes.
type arrangement int

const (
	byDependency arrangement = iota
	onDisk
	onDiskByBytes
)

var arrangementNames = [...]string{byDependency: "By dependency", onDisk: "On disk", onDiskByBytes: "On disk, by bytes"}

func arrangementOf(place state.Place) arrangement {
	switch {
	case place.Bytes:
		return onDiskByBytes
	case place.OnDisk:
		return onDisk
	}
	return byDependency
}

// controls are the toolbar.
type controls struct {
	*fyne.Container
	duplicates, zoomOut, sort, arrange, list, export *widget.Button
}

func (v *View) newControls() controls {
	c := controls{
		duplicates: widget.NewButtonWithIcon("Duplicates", theme.NavigateBackIcon(), v.showDuplicates),
		zoomOut:    widget.NewButtonWithIcon("Zoom out", theme.ZoomOutIcon(), v.canvas.ZoomOut),
		sort:       kit.NewPicker("Sort", v.table.sortItems),
		arrange:    kit.NewPicker(arrangementNames[byDependency], v.arrangementItems),
		list:       widget.NewButtonWithIcon("List", theme.ListIcon(), v.toggleSide),
		export:     kit.NewPicker("Export", v.exportItems),
	}
	buttons := container.NewHBox(c.zoomOut, c.sort, c.arrange, c.list, c.export)
	c.Container = container.NewBorder(nil, nil, c.duplicates, buttons, v.specifier)
	return c
}

// showControls leaves only those that have a use.
func (v *View) showControls() {
	c, isTable, isPicture := v.controls, v.table.Visible(), v.showsPicture()
	isImportMap := v.state.Project != nil && v.state.Project.ImportMap != ""
	name := arrangementNames[v.arrangement]
	if c.duplicates.Enable(); isTable {
		name = "Draw"
		c.duplicates.Disable()
	}
	changed := c.arrange.Text != name
	c.arrange.Text = name
	for button, isShown := range map[*widget.Button]bool{
		c.zoomOut: isPicture && v.canvas.IsZoomed(),
		c.sort:    isTable && v.table.rows.Len() > 1,
		c.arrange: !isImportMap,
		c.list:    isPicture && !v.side.isEmpty(),
		c.export:  isPicture,
	} {
		changed, button.Hidden = changed || button.Hidden == isShown, !isShown
	}
	if changed {
		c.Refresh()
	}
}

func (v *View) arrangementItems() (items []*fyne.MenuItem) {
	for i, name := range arrangementNames {
		item := kit.Choice(name, arrangement(i) == v.arrangement, func() {
			v.arrangement = arrangement(i)
			v.show()
		})
		switch {
		case arrangement(i) == onDiskByBytes && v.state.Project.Locked:
			item.Label, item.Disabled = name+" (needs an install)", true
		case arrangement(i) == byDependency && v.typed() == "":
			item.Label, item.Disabled, item.Checked = name+" (needs a specifier)", true, false
		}
		items = append(items, item)
	}
	return items
}

func (v *View) exportItems() (items []*fyne.MenuItem) {
	for _, format := range []diagram.Format{diagram.SVG, diagram.PNG} {
		name := strings.ToUpper(string(format))
		items = append(items, fyne.NewMenuItem(name+"…", func() {
			saving.Ask(v.state, "Export what is shown as "+name, "scopes."+string(format), v.exporter(format))
		}))
	}
	return items
}

// exporter writes the picture as it is now.
func (v *View) exporter(format diagram.Format) func(io.Writer) error {
	frame, viewport := v.canvas.Frame(), v.canvas.Viewport()
	return func(w io.Writer) error { return diagram.ExportScopes(w, frame, viewport, format) }
}

// roomForSide is the least width at which the list is shown unasked.
const roomForSide = 1100

func (v *View) showSide() {
	isWanted := v.content.Size().Width >= roomForSide
	if v.side.isChosen != nil {
		isWanted = *v.side.isChosen
	}
	kit.ShowSide(v.picture, isWanted && !v.side.isEmpty())
}

func (v *View) toggleSide() {
	isWanted := !v.side.Visible()
	v.side.isChosen = &isWanted
	v.showSide()
}

package scopepage

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"

	"github.com/mapview-app/mapview/ui/internal/kit"
)

// widthWatcher is a stack layout that is told of its width first.
type widthWatcher func(width float32)

func (w widthWatcher) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	w(size.Width)
	layout.NewStackLayout().Layout(objects, size)
}

func (widthWatcher) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewStackLayout().MinSize(objects)
}

// tableOverMap gives the table the height of its rows while there is a map below it. Either alone has all the room.
type tableOverMap struct{ table *table }

func (tableOverMap) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(300, 100) }

func (l tableOverMap) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	below, line := objects[1], objects[2]
	var height float32
	if l.table.Visible() {
		// Its summary knows its height only once it has its width.
		l.table.Resize(size)
		if height = size.Height; below.Visible() {
			height = min(l.table.MinSize().Height+float32(l.table.rows.Len())*kit.RowHeight+kit.Gap, size.Height/2)
		}
		l.table.Resize(fyne.NewSize(size.Width, height))
	}
	line.Move(fyne.NewPos(0, height-1))
	line.Resize(fyne.NewSize(size.Width, 1))
	if below.Visible() {
		below.Move(fyne.NewPos(0, height))
		below.Resize(fyne.NewSize(size.Width, size.Height-height))
	}
}

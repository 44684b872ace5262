package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
)

// Flow sets objects in a row with a space between them, and goes on in another row where that is full.
// Those from Stretch share what a row has left.
func Flow(space float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&flow{space: space}, objects...)
}

// Stretch makes an object of a Flow at least so wide, and lets it grow in proportion to that.
func Stretch(narrowest float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(stretch{narrowest: narrowest}, object)
}

type stretch struct {
	stacked
	narrowest float32
}

// stacked is Fyne's stack layout, for another to embed.
type stacked struct{}

func (stacked) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	layout.NewStackLayout().Layout(objects, size)
}

func (stacked) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewStackLayout().MinSize(objects)
}

func (s stretch) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return s.stacked.MinSize(objects).Max(fyne.NewSize(s.narrowest, 0))
}

func stretchOf(object fyne.CanvasObject) float32 {
	if parent, ok := object.(*fyne.Container); ok {
		if s, ok := parent.Layout.(stretch); ok {
			return s.narrowest
		}
	}
	return 0
}

type flow struct{ space, width float32 }

type flowRow struct {
	objects       []fyne.CanvasObject
	used, stretch float32
}

func (f *flow) rows(objects []fyne.CanvasObject) (rows []flowRow) {
	for _, object := range objects {
		if !object.Visible() {
			continue
		}
		width := object.MinSize().Width
		if len(rows) == 0 || f.width > 0 && rows[len(rows)-1].used+f.space+width > f.width {
			rows = append(rows, flowRow{used: -f.space})
		}
		row := &rows[len(rows)-1]
		row.objects, row.used, row.stretch = append(row.objects, object), row.used+f.space+width, row.stretch+stretchOf(object)
	}
	return rows
}

func (f *flow) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	for i, row := range f.rows(objects) {
		if i > 0 {
			size.Height += f.space
		}
		size.Height += tallest(row.objects)
		for _, object := range row.objects {
			size.Width = max(size.Width, object.MinSize().Width)
		}
	}
	return size
}

func (f *flow) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	f.width = size.Width
	var y float32
	for _, row := range f.rows(objects) {
		x, height := float32(0), tallest(row.objects)
		for _, object := range row.objects {
			width := object.MinSize().Width
			if share := stretchOf(object); share > 0 {
				width += float32(int(max(f.width-row.used, 0) * share / row.stretch))
			}
			object.Move(fyne.NewPos(x, y))
			object.Resize(fyne.NewSize(width, height))
			x += width + f.space
		}
		y += height + f.space
	}
}

// Spaced sets a control of a Flow a little apart from the others. It takes no room while the control is hidden.
func Spaced(control fyne.CanvasObject) *fyne.Container {
	return container.New(spaced{layout.NewCustomPaddedLayout(4, 4, 2, 2)}, control)
}

type spaced struct{ padded fyne.Layout }

func (s spaced) Layout(objects []fyne.CanvasObject, size fyne.Size) { s.padded.Layout(objects, size) }

func (s spaced) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if !objects[0].Visible() {
		return fyne.Size{}
	}
	return s.padded.MinSize(objects)
}

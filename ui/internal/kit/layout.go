package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// Fill is a rectangle that follows the theme. At its smallest it is a hairline.
type Fill struct {
	widget.BaseWidget
	color fyne.ThemeColorName
	box   canvas.Rectangle
}

// NewFill makes a rectangle of one colour.
func NewFill(color fyne.ThemeColorName) *Fill {
	f := &Fill{}
	f.ExtendBaseWidget(f)
	f.SetColor(color)
	return f
}

// SetColor changes the colour.
func (f *Fill) SetColor(color fyne.ThemeColorName) {
	f.color = color
	f.Refresh()
}

// Refresh implements fyne.Widget.
func (f *Fill) Refresh() {
	f.box.FillColor, f.box.StrokeColor = theme.Color(f.color), theme.Color(look.Line)
	f.BaseWidget.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (f *Fill) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(&f.box)
}

// Pad surrounds an object with space.
func Pad(vertical, horizontal float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// Band sets an object on a colour, above a hairline.
func Band(fill *Fill, object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(fill, container.New(layout.NewCustomPaddedVBoxLayout(0), object, NewFill(look.Line)))
}

// Toolbar is the band of controls at the top of a view.
func Toolbar(controls fyne.CanvasObject) *fyne.Container {
	return Band(NewFill(look.Panel), Pad(6, Gap, controls))
}

// Titled sets a pane under its title.
func Titled(title, pane fyne.CanvasObject) *fyne.Container {
	return Column(Band(NewFill(look.Panel), Pad(2, 0, title)), pane)
}

// Column stacks objects with no space between them. The last takes the height that is left.
func Column(objects ...fyne.CanvasObject) *fyne.Container { return container.New(column{}, objects...) }

type column struct{}

func (column) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewCustomPaddedVBoxLayout(0).MinSize(objects)
}

func (column) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var y float32
	for i, object := range objects {
		if !object.Visible() {
			continue
		}
		height := size.Height - y
		if i < len(objects)-1 {
			// Wrapped text knows its height only once it has its width.
			object.Resize(fyne.NewSize(size.Width, object.Size().Height))
			height = object.MinSize().Height
		}
		object.Move(fyne.NewPos(0, y))
		object.Resize(fyne.NewSize(size.Width, height))
		y += height
	}
}

// Deck shows one of several objects at a time.
type Deck struct{ *fyne.Container }

// NewDeck makes a deck with the first object on top.
func NewDeck(objects ...fyne.CanvasObject) Deck {
	deck := Deck{container.NewStack(objects...)}
	deck.Raise(objects[0])
	return deck
}

// Raise shows one object and hides the rest.
func (d Deck) Raise(top fyne.CanvasObject) {
	for _, object := range d.Objects {
		if object != top {
			object.Hide()
		}
	}
	if !top.Visible() {
		top.Show()
		top.Resize(d.Size())
		top.Refresh()
	}
}

// Centered holds objects in a column of at most the given width, a little above the middle.
func Centered(width float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(centered{width}, Column(append(objects, layout.NewSpacer())...))
}

type centered struct{ width float32 }

func (centered) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (c centered) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	content, width := objects[0], min(c.width, size.Width-2*Gap)
	content.Resize(fyne.NewSize(width, size.Height))
	height := content.MinSize().Height
	content.Resize(fyne.NewSize(width, height))
	content.Move(fyne.NewPos(float32(int(size.Width-width)/2), float32(int(max(size.Height-height, 0)*0.4))))
}

// Empty is what a pane shows when it has nothing: a title, advice, and perhaps controls.
func Empty(title, advice string, more ...fyne.CanvasObject) *fyne.Container {
	text := NewParagraph(Line(Strong(title)), Line(Muted(advice)))
	return Centered(480, append([]fyne.CanvasObject{Pad(Gap, 0, text)}, more...)...)
}

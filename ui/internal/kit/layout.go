package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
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
	f.box.FillColor = theme.Color(f.color)
	f.BaseWidget.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (f *Fill) CreateRenderer() fyne.WidgetRenderer {
	f.box.FillColor = theme.Color(f.color)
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

// Split sets two panes side by side, with a hairline between them that can be dragged. The left one starts with the given share,
// and has it all while the right one is hidden.
func Split(share float32, left, right fyne.CanvasObject) *fyne.Container {
	d := &divider{share: share}
	d.ExtendBaseWidget(d)
	d.panes = container.New(splitLayout{d}, left, right, d)
	return d.panes
}

const grip = 3

type divider struct {
	widget.BaseWidget
	share float32
	panes *fyne.Container
}

func (d *divider) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Pad(0, grip, NewFill(look.Line)))
}

func (d *divider) Cursor() desktop.Cursor { return desktop.HResizeCursor }
func (d *divider) DragEnd()               {}

func (d *divider) Dragged(e *fyne.DragEvent) {
	d.share = min(max(d.share+e.Dragged.DX/d.panes.Size().Width, 0.2), 0.8)
	d.panes.Layout.Layout(d.panes.Objects, d.panes.Size())
}

type splitLayout struct{ divider *divider }

func (splitLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(480, 200) }

func (s splitLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	x := float32(int(size.Width * s.divider.share))
	if s.divider.Hidden = !objects[1].Visible(); s.divider.Hidden {
		x = size.Width
	}
	for i, edges := range [][2]float32{{0, x}, {x + 1, size.Width}, {x - grip, x + 1 + grip}} {
		if objects[i].Visible() {
			objects[i].Move(fyne.NewPos(edges[0], 0))
			objects[i].Resize(fyne.NewSize(edges[1]-edges[0], size.Height))
		}
	}
}

// ShowSide shows or hides the right pane of a split.
func ShowSide(split *fyne.Container, shown bool) {
	if side := split.Objects[1]; shown != side.Visible() {
		if side.Hide(); shown {
			side.Show()
		}
		split.Refresh()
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

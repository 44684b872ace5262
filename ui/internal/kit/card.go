package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// Card sets objects in a column on a rounded sheet with a border.
func Card(color fyne.ThemeColorName, objects ...fyne.CanvasObject) *fyne.Container {
	const radius = 8
	sheet := NewFill(color)
	sheet.box.CornerRadius, sheet.box.StrokeWidth = radius, 1
	return container.NewStack(sheet, Pad(6, 2, Column(objects...)))
}

// Caption is the row that names a section, in small capitals, with some cells at its end.
func Caption(title string, end ...Cell) Row {
	return Row{Cells: append([]Cell{Flex(Span{Text: title, Ink: look.Muted, Bold: true, Size: Small})}, end...)}
}

// Page scrolls a column whose height follows from its width.
type Page struct {
	container.Scroll
	column *fyne.Container
}

// NewPage sets objects one below another, within a margin.
func NewPage(margin float32, objects ...fyne.CanvasObject) *Page {
	p := &Page{column: Column(append(objects, container.NewStack())...)}
	p.Direction, p.Content = container.ScrollVerticalOnly, Pad(margin, margin, p.column)
	p.ExtendBaseWidget(p)
	return p
}

// Column holds what is on the page.
func (p *Page) Column() *fyne.Container { return p.column }

// Resize implements fyne.Widget.
func (p *Page) Resize(size fyne.Size) {
	if size != p.Size() {
		p.Content.Resize(fyne.NewSize(size.Width, p.Content.Size().Height))
		p.Scroll.Resize(size)
		p.Relayout()
	}
}

// Relayout follows a change in the height of anything on the page, and repaints only what moves.
func (p *Page) Relayout() {
	relayout(p.column)
	p.Content.Resize(p.Size().Max(p.Content.MinSize()))
	p.ScrollToOffset(fyne.NewPos(0, min(p.Offset.Y, max(p.Content.Size().Height-p.Size().Height, 0))))
	p.Base.Refresh()
}

func relayout(object fyne.CanvasObject) {
	if parent, ok := object.(*fyne.Container); ok && parent.Visible() && parent.Layout != nil {
		parent.Layout.Layout(parent.Objects, parent.Size())
		for _, child := range parent.Objects {
			relayout(child)
		}
	}
}

// Reveal scrolls as little as it takes to show a line of an object on the page.
func (p *Page) Reveal(object fyne.CanvasObject, y float32) {
	driver := fyne.CurrentApp().Driver()
	y += driver.AbsolutePositionForObject(object).Y - driver.AbsolutePositionForObject(p.Content).Y
	p.ScrollToOffset(fyne.NewPos(0, max(min(max(p.Offset.Y, y+2*RowHeight-p.Size().Height), y), 0)))
}

// Grid sets objects in as many equal columns as fit, each at least so wide. A row is as tall as its tallest.
func Grid(narrowest float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&grid{narrowest: narrowest}, objects...)
}

type grid struct{ narrowest, width float32 }

const gutter = 12

func (g *grid) rows(objects []fyne.CanvasObject) (rows [][]fyne.CanvasObject, width float32) {
	var shown []fyne.CanvasObject
	for _, object := range objects {
		if object.Visible() {
			shown = append(shown, object)
		}
	}
	columns := max(min(int((g.width+gutter)/(g.narrowest+gutter)), len(shown)), 1)
	// Five cards look better as three and two than as four and one.
	if needed := (len(shown) + columns - 1) / columns; needed > 1 {
		columns = (len(shown) + needed - 1) / needed
	}
	for ; len(shown) > 0; shown = shown[min(columns, len(shown)):] {
		rows = append(rows, shown[:min(columns, len(shown))])
	}
	return rows, float32(int((g.width+gutter)/float32(columns) - gutter))
}

func tallest(objects []fyne.CanvasObject) (height float32) {
	for _, object := range objects {
		height = max(height, object.MinSize().Height)
	}
	return height
}

func (g *grid) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	rows, _ := g.rows(objects)
	for _, row := range rows {
		size.Height += tallest(row) + gutter
	}
	return size
}

func (g *grid) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	g.width = size.Width
	rows, width := g.rows(objects)
	var y float32
	for _, row := range rows {
		for _, object := range row {
			object.Resize(fyne.NewSize(width, object.Size().Height))
		}
		height := tallest(row)
		for i, object := range row {
			object.Move(fyne.NewPos(float32(i)*(width+gutter), y))
			object.Resize(fyne.NewSize(width, height))
		}
		y += height + gutter
	}
}

// Buttons sets buttons in a row that wraps.
func Buttons(buttons ...*widget.Button) *fyne.Container {
	objects := make([]fyne.CanvasObject, len(buttons))
	for i, button := range buttons {
		objects[i] = button
	}
	return Flow(2*theme.Padding(), objects...)
}

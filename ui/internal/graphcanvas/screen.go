package graphcanvas

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/diagram"
)

// screen is a pair of pictures: one on show, and one that a goroutine paints. No goroutine lives between frames.
type screen struct {
	raster      *canvas.Raster
	front, back *image.RGBA
	painter     diagram.Painter
	pixels      image.Point
	// stale says that the frame changed during the painting, so any number of changes cost one more picture.
	painting, stale bool
}

// CreateRenderer implements fyne.Widget.
func (c *Canvas) CreateRenderer() fyne.WidgetRenderer {
	c.screen.raster = canvas.NewRaster(c.picture)
	c.screen.raster.ScaleMode = canvas.ImageScaleFastest
	c.screen.raster.SetMinSize(fyne.NewSquareSize(120))
	return renderer{widget.NewSimpleRenderer(c.screen.raster), c}
}

type renderer struct {
	fyne.WidgetRenderer
	canvas *Canvas
}

func (r renderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	c := r.canvas
	c.screen.pixels = image.Pt(int(math.Round(float64(size.Width)*c.frame.Scale)), int(math.Round(float64(size.Height)*c.frame.Scale)))
	c.settle()
}

func (r renderer) Refresh() { r.canvas.repaint() }

// picture gives Fyne the last picture. Only here does Fyne tell the true size in pixels.
func (c *Canvas) picture(width, height int) image.Image {
	if pixels := image.Pt(width, height); pixels != c.screen.pixels && c.Size().Width > 0 {
		c.screen.pixels, c.frame.Scale = pixels, float64(width)/float64(c.Size().Width)
		c.repaint()
	}
	if c.screen.front == nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	return c.screen.front
}

// palette goes by the background, because a theme may fix its variant whatever the system's is.
func (c *Canvas) palette() diagram.Palette {
	if r, g, b, _ := theme.ColorForWidget(theme.ColorNameBackground, c).RGBA(); r+g+b < 3*0x8000 {
		return diagram.Dark()
	}
	return diagram.Light()
}

func (c *Canvas) repaint() {
	s := &c.screen
	s.stale = s.painting
	if s.stale || s.pixels.X <= 0 || s.pixels.Y <= 0 {
		return
	}
	s.painting = true
	c.frame.Palette = c.palette()
	frame, picture, bounds := c.frame, s.back, image.Rectangle{Max: s.pixels}
	go func() {
		if picture == nil || picture.Rect != bounds {
			picture = image.NewRGBA(bounds)
		}
		s.painter.Paint(picture, frame)
		c.dispatch(func() {
			s.front, s.back, s.painting = picture, s.front, false
			s.raster.Refresh()
			if s.stale {
				c.repaint()
			}
		})
	}()
}

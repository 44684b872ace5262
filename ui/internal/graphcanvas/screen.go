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
	owner    fyne.Widget
	dispatch func(func())
	// plan gives the work of painting what the owner shows now. resized is told of each new size.
	plan    func(scale float64, palette diagram.Palette) func(*diagram.Painter, *image.RGBA)
	resized func()

	raster      *canvas.Raster
	front, back *image.RGBA
	painter     diagram.Painter
	pixels      image.Point
	scale       float64
	// stale says that the frame changed during the painting, so any number of changes cost one more picture.
	painting, stale bool
}

func (s *screen) renderer() fyne.WidgetRenderer {
	s.raster = canvas.NewRaster(s.picture)
	s.raster.ScaleMode = canvas.ImageScaleFastest
	s.raster.SetMinSize(fyne.NewSquareSize(120))
	return renderer{widget.NewSimpleRenderer(s.raster), s}
}

type renderer struct {
	fyne.WidgetRenderer
	screen *screen
}

func (r renderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	s := r.screen
	s.pixels = image.Pt(int(math.Round(float64(size.Width)*s.scale)), int(math.Round(float64(size.Height)*s.scale)))
	s.resized()
}

func (r renderer) Refresh() { r.screen.repaint() }

// picture gives Fyne the last picture. Only here does Fyne tell the true size in pixels.
func (s *screen) picture(width, height int) image.Image {
	if pixels := image.Pt(width, height); pixels != s.pixels && s.owner.Size().Width > 0 {
		s.pixels, s.scale = pixels, float64(width)/float64(s.owner.Size().Width)
		s.repaint()
	}
	if s.front == nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	return s.front
}

// palette goes by the background, because a theme may fix its variant whatever the system's is.
func (s *screen) palette() diagram.Palette {
	if r, g, b, _ := theme.ColorForWidget(theme.ColorNameBackground, s.owner).RGBA(); r+g+b < 3*0x8000 {
		return diagram.Dark()
	}
	return diagram.Light()
}

func (s *screen) repaint() {
	s.stale = s.painting
	if s.stale || s.pixels.X <= 0 || s.pixels.Y <= 0 {
		return
	}
	s.painting = true
	paint, picture, bounds := s.plan(s.scale, s.palette()), s.back, image.Rectangle{Max: s.pixels}
	go func() {
		if picture == nil || picture.Rect != bounds {
			picture = image.NewRGBA(bounds)
		}
		paint(&s.painter, picture)
		s.dispatch(func() {
			s.front, s.back, s.painting = picture, s.front, false
			s.raster.Refresh()
			if s.stale {
				s.repaint()
			}
		})
	}()
}

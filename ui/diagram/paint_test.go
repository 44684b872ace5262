package diagram

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"slices"
	"testing"

	"github.com/mapview-app/mapview/model/graph"
)

func painted(f Frame, width, height int) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	new(Painter).Paint(picture, f)
	return picture
}

func TestCardsAndLinesAreWhereTheSceneSays(t *testing.T) {
	g := sketch(". a b")
	s := laidOut(t, NewView(g))
	a, b := g.ByID("a"), g.ByID("b")
	for _, palette := range []Palette{Light(), Dark()} {
		f := Frame{Scene: s, Camera: s.Fit(Point{500, 200}), Scale: 2, Palette: palette, Selected: a, Path: []*graph.Package{g.Root(), b}}
		picture := painted(f, 1000, 400)
		middle := func(p *graph.Package) Point { return s.route(s.Card(g.Root()), s.Card(p))[1].at(0.5) }
		for name, c := range map[string]struct {
			at   Point
			want color.RGBA
		}{
			"selected card":    {s.Card(a).side(1).Sub(Point{6, 0}), palette.Accent},
			"dependent's edge": {middle(a), palette.Path},
			"lit edge":         {middle(b), palette.Path},
			"background":       {s.Bounds.Min.Sub(Point{4, 4}), palette.Background},
		} {
			at := f.Camera.ToViewport(c.at).times(f.Scale)
			if got := picture.RGBAAt(int(at.X), int(at.Y)); got != c.want {
				t.Errorf("%s is %v, want %v", name, got, c.want)
			}
		}
	}
}

func TestEachKindOfEdgeHasItsOwnLine(t *testing.T) {
	seen := map[string]bool{}
	for _, kind := range []graph.Kind{graph.Prod, graph.Dev, graph.Optional, graph.Peer} {
		picture := painted(Frame{Palette: Light()}, 60, 5)
		surface{picture}.segment(Point{0, 2.5}, Point{60, 2.5}, 0, penFor(kind, Light().Text, 1, 1))
		seen[string(picture.Pix)] = true
	}
	if len(seen) != 4 {
		t.Errorf("four kinds give %d lines", len(seen))
	}
}

// A part painted alone must match that part of a larger picture, or culling and clipping lose something.
func TestCullingLosesNothing(t *testing.T) {
	s := laidOut(t, fullView(generated(300, 2, 15)))
	for _, zoom := range []float64{0.125, 0.5, 1, 4} {
		f := Frame{Scene: s, Camera: Camera{Point{256, -128}, zoom}, Scale: 1, Palette: Dark()}
		whole := painted(f, 600, 400)
		part := painted(f, 333, 217)
		const aboveLegend = 180
		for y := range aboveLegend {
			if !bytes.Equal(part.Pix[y*part.Stride:][:part.Stride], whole.Pix[y*whole.Stride:][:part.Stride]) {
				t.Fatalf("zoom %v: row %d differs", zoom, y)
			}
		}
	}
}

// labels is paper that notes where the shapes and the words are.
type labels struct {
	paper
	shapes []image.Rectangle
	words  []image.Point
	least  float64
}

func (l *labels) rounded(r image.Rectangle, _ float64, _ color.RGBA) { l.shapes = append(l.shapes, r) }

func (l *labels) write(face *typeface, size float64, text string, at Point, _ color.RGBA) float64 {
	if text != "" {
		l.words, l.least = append(l.words, image.Pt(int(at.X), int(at.Y))), min(l.least, size)
	}
	return at.X + face.width(text, size)
}

func TestEveryShapeHasANameFromAfar(t *testing.T) {
	g, viewport := generated(3000, 20, 150), Point{1280, 700}
	whole, overview := laidOut(t, fullView(g)), laidOut(t, NewView(g).Sketch())
	afar := map[*Scene][]float64{whole: {whole.LeastZoom(viewport), 0.2, 0.44, 0.5}, overview: {overview.LeastZoom(viewport)}}
	for s, zooms := range afar {
		for _, zoom := range zooms {
			camera := s.Fit(viewport)
			camera = camera.ZoomAt(viewport.times(0.5), zoom/camera.Zoom)
			seen := &labels{paper: raster{surface{image.NewRGBA(image.Rectangle{})}, nil}, least: 100}
			newPainting(seen, Frame{Scene: s, Camera: camera, Scale: 1, Palette: Light()}, viewport).scene()
			if len(seen.shapes) < 20 || seen.least < 9 {
				t.Errorf("zoom %.2f has %d shapes, and text of size %.1f", zoom, len(seen.shapes), seen.least)
			}
			for _, shape := range seen.shapes {
				if !slices.ContainsFunc(seen.words, func(at image.Point) bool { return at.In(shape) }) {
					t.Fatalf("zoom %.2f has no word in %v", zoom, shape)
				}
			}
		}
	}
}

func TestZoomKeepsThePointStill(t *testing.T) {
	camera, at := Camera{Point{-40, 300}, 0.8}, Point{310, 95}
	for _, factor := range []float64{1e-9, 0.5, 3, 1e9} {
		zoomed := camera.ZoomAt(at, factor)
		if zoomed.ToScene(at).Sub(camera.ToScene(at)).length() > 1e-6 || zoomed.Zoom < minZoom || zoomed.Zoom > maxZoom {
			t.Errorf("by %v: %v", factor, zoomed)
		}
	}
}

func BenchmarkFrame(b *testing.B) {
	g := generated(10000, 20, 150)
	s, viewport := laidOut(b, fullView(g)), Point{1400, 900}
	popular := slices.MaxFunc(g.Packages, func(a, b *graph.Package) int { return len(a.Dependents) - len(b.Dependents) })
	picture, fit := image.NewRGBA(image.Rect(0, 0, 1400, 900)), s.Fit(viewport)
	run := func(name string, camera func(step float64) Camera) {
		b.Run(name, func(b *testing.B) {
			var painter Painter
			for step := 0; b.Loop(); step++ {
				painter.Paint(picture, Frame{Scene: s, Camera: camera(float64(step % 100)), Scale: 1, Palette: Light(), Selected: popular})
			}
		})
	}
	for _, zoom := range []float64{fit.Zoom, 0.3, nameZoom, detailZoom, 1} {
		start := fit.ZoomAt(viewport.times(0.5), 1.001*zoom/fit.Zoom)
		run(fmt.Sprintf("pan at %.2f", zoom), func(step float64) Camera { return start.Pan(Point{step * 1.3, step}) })
	}
	run("zoom", func(step float64) Camera { return fit.ZoomAt(viewport.times(0.5), 1+step/4) })
}

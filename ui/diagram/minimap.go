package diagram

// roomy is the least viewport that has room for a legend and a minimap.
var roomy = Point{560, 380}

var minimapSize = Point{168, 112}

func isRoomy(viewport Point) bool { return viewport.X >= roomy.X && viewport.Y >= roomy.Y }

// Minimap is the whole scene in small, in a corner of the viewport.
type Minimap struct {
	// Box is its place in the viewport, and Camera maps the scene into that.
	Box    Rect
	Camera Camera
}

// Minimap gives the minimap, unless the viewport is small or shows the whole scene anyway.
func (s *Scene) Minimap(c Camera, viewport Point) (Minimap, bool) {
	sight := Rect{c.Origin, c.ToScene(viewport)}
	if !isRoomy(viewport) || sight.Contains(s.Bounds.Min) && sight.Contains(s.Bounds.Max) {
		return Minimap{}, false
	}
	corner, size := viewport.Sub(Point{cardPadding, cardPadding}), s.Bounds.Size()
	box := Rect{corner.Sub(minimapSize), corner}
	inside := box.grown(-cardPadding).Size()
	zoom := min(inside.X/size.X, inside.Y/size.Y)
	return Minimap{box, Camera{s.Bounds.Center().Sub(box.Center().times(1 / zoom)), zoom}}, true
}

// Minimap gives the frame's minimap, in a corner where it does not cover the selection. A sketch has none.
func (f Frame) Minimap(viewport Point) (Minimap, bool) {
	m, ok := f.Scene.Minimap(f.Camera, viewport)
	covered := Rect{f.Camera.ToScene(m.Box.Min), f.Camera.ToScene(m.Box.Max)}
	if card := f.Scene.Card(f.Selected); ok && card != nil && covered.overlaps(card.Rect) {
		up := Point{Y: cardPadding - m.Box.Min.Y}
		m = Minimap{Rect{m.Box.Min.Add(up), m.Box.Max.Add(up)}, m.Camera.Pan(up)}
	}
	return m, ok && !f.Scene.view.isSketch
}

func (w *painting) minimap(m Minimap) {
	small := func(r Rect) Rect {
		return Rect{m.Camera.ToViewport(r.Min).times(w.Scale), m.Camera.ToViewport(r.Max).times(w.Scale)}
	}
	box := pixelsOf(Rect{m.Box.Min.times(w.Scale), m.Box.Max.times(w.Scale)})
	w.box(box, 5*w.Scale, w.hairline(), w.Palette.Line, w.Palette.Background)
	sight := pixelsOf(small(w.sight())).Intersect(box.Inset(2 * w.hairline()))
	ink := mix(w.Palette.Background, w.Palette.Line, 0.4)
	for _, band := range w.Scene.bands {
		w.dst.rounded(pixelsOf(small(band.frame)), 2*w.Scale, ink)
	}
	if !sight.Empty() {
		w.box(sight, 0, w.hairline(), w.Palette.Accent, mix(ink, w.Palette.Accent, 0.25))
	}
	if card := w.Scene.Card(w.Selected); card != nil {
		w.dst.rounded(pixelsOf(small(card.Rect).grown(w.Scale)), w.Scale, w.Palette.Accent)
	}
}

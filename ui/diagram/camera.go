package diagram

const (
	minZoom = 0.01
	maxZoom = 4
	// readableZoom is the least at which labels are read without effort.
	readableZoom = 0.75
	// fitZoom keeps a small graph from filling the screen with a few huge cards.
	fitZoom, sketchFitZoom = 1.2, 1.4
	viewMargin             = 16
)

// Camera maps a scene to a viewport, which is measured in device-independent units.
type Camera struct {
	// Origin is the point of the scene at the viewport's top left.
	Origin Point
	Zoom   float64
}

// ToScene is the point of the scene under a point of the viewport.
func (c Camera) ToScene(p Point) Point { return c.Origin.Add(p.times(1 / c.Zoom)) }

// ToViewport is the inverse of ToScene.
func (c Camera) ToViewport(p Point) Point { return p.Sub(c.Origin).times(c.Zoom) }

// Pan moves the picture by a distance in the viewport.
func (c Camera) Pan(by Point) Camera { return Camera{c.Origin.Sub(by.times(1 / c.Zoom)), c.Zoom} }

// ZoomAt magnifies the picture and keeps one point of the viewport still.
func (c Camera) ZoomAt(at Point, factor float64) Camera {
	zoom := clamp(c.Zoom*factor, minZoom, maxZoom)
	return Camera{c.ToScene(at).Sub(at.times(1 / zoom)), zoom}
}

// Show pans as little as brings r into the viewport. Of a rectangle too large for that, it shows the top left.
func (c Camera) Show(r Rect, viewport Point) Camera {
	r = r.grown(viewMargin / c.Zoom)
	least := r.Max.Sub(viewport.times(1 / c.Zoom))
	c.Origin = Point{min(max(c.Origin.X, least.X), r.Min.X), min(max(c.Origin.Y, least.Y), r.Min.Y)}
	return c
}

// Readable zooms in on a point of the scene if labels are too small to read.
func (c Camera) Readable(at Point) Camera {
	return c.ZoomAt(c.ToViewport(at), max(1, readableZoom/c.Zoom))
}

// Fit shows the whole scene, or as much of a sketch as leaves its names readable.
func (s *Scene) Fit(viewport Point) Camera {
	if s.view.isSketch {
		return s.sketchCamera(viewport)
	}
	return fitted(s.Bounds, viewport, fitZoom)
}

func fitted(r Rect, viewport Point, mostZoom float64) Camera {
	size := r.Size()
	zoom := clamp(min((viewport.X-2*viewMargin)/size.X, (viewport.Y-2*viewMargin)/size.Y), minZoom, mostZoom)
	return Camera{r.Center().Sub(viewport.times(0.5 / zoom)), zoom}
}

// Home shows the whole scene if it can be read so, and else starts at the workspaces.
func (s *Scene) Home(viewport Point) Camera {
	if s.view.isSketch {
		return s.sketchCamera(viewport)
	}
	c := s.Fit(viewport).Readable(s.Bounds.Center()).Show(s.Bounds, viewport)
	if height := viewport.Y / c.Zoom; s.Bounds.Size().Y > height {
		c.Origin.Y = s.bands[0].frame.Center().Y - height/2
	}
	return c.Show(s.bands[0].frame, viewport)
}

// Opening is the camera for a filter just set. A focus is shown whole while its names can be made out, and else up close.
func (s *Scene) Opening(viewport Point) Camera {
	fit, f := s.Fit(viewport), s.view.filter
	switch {
	case s.view.isSketch:
		return s.sketchCamera(viewport)
	case f.Duplicates:
		return s.Home(viewport).Show(s.bands[len(s.bands)-1].frame, viewport)
	case f.Depth == AllLevels, len(f.Focus) > 0 && fit.Zoom >= nameZoom:
		return fit
	case len(f.Focus) > 0:
		return s.Home(viewport).Show(s.Card(s.view.roots[0]).Rect, viewport)
	}
	return s.Home(viewport)
}

// sketchCamera shows all of a sketch while its names can be read, and else its start or its one subject.
func (s *Scene) sketchCamera(viewport Point) Camera {
	c := fitted(s.Bounds, viewport, sketchFitZoom)
	if c.Zoom >= leastSketchZoom {
		return c
	}
	c = c.ZoomAt(viewport.times(0.5), leastSketchZoom/c.Zoom).Show(s.Bounds, viewport)
	if len(s.view.subjects) == 1 && s.Card(s.view.subjects[0]) != nil {
		c = c.Show(s.Card(s.view.subjects[0]).Rect, viewport)
	}
	return c
}

// LeastZoom is how far out a camera may go before the scene has shapes that are too small for a name.
func (s *Scene) LeastZoom(viewport Point) float64 {
	if s.view.isSketch {
		return leastSketchZoom
	}
	return min(nameZoom, s.Fit(viewport).Zoom)
}

// ShowsBadges reports whether cards are large enough for their badges to be drawn, and so to be clicked.
func (c Camera) ShowsBadges() bool { return c.Zoom >= detailZoom }

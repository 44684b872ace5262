package diagram

import (
	"image"
	"image/color"
	"math"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// Frame is everything that decides one picture.
type Frame struct {
	// Scene may be nil, for the background alone.
	Scene  *Scene
	Camera Camera
	// Scale is the pixels in a unit of the viewport.
	Scale   float64
	Palette Palette
	// Selected and Hovered have their edges brought out. Either may be nil.
	Selected, Hovered *graph.Package
	// Path is lit: each package, and the edge from each to the next.
	Path []*graph.Package
}

// Painter draws frames, and keeps glyphs between them. Its zero value is ready, for one goroutine at a time.
type Painter struct{ glyphs glyphCache }

// painting is the work on one frame.
type painting struct {
	Frame
	dst      paper
	viewport Point
	// unit is the pixels in a unit of the scene.
	unit  float64
	marks map[*Card]mark
	// drawn keeps the stretch that many edges share from being drawn for each.
	drawn map[stroke]bool
	// kinds are those of the lines so far, for the legend.
	kinds map[graph.Kind]bool
}

// paper is what a painting goes onto, in pixels: an image, or an SVG document.
type paper interface {
	fill(r image.Rectangle, ink color.RGBA)
	rounded(r image.Rectangle, radius float64, ink color.RGBA)
	curve(c bezier, p pen)
	arrow(tip Point, direction, length float64, ink color.RGBA)
	write(face *typeface, size float64, text string, at Point, ink color.RGBA) (end float64)
}

type raster struct {
	surface
	glyphs glyphCache
}

func (r raster) write(face *typeface, size float64, text string, at Point, ink color.RGBA) float64 {
	return r.glyphs.write(r.surface, face, size, text, at, ink)
}

type stroke struct {
	curve bezier
	pen   pen
}

// mark is why a card stands out. The greatest one wins.
type mark int

const (
	dimmed mark = iota + 1
	// related is a dependency, and dependent is the other way round.
	related
	dependent
	// twin is another copy of the selected package.
	twin
	hovered
	lit
	selected
)

// Paint draws a frame over the whole of dst, whose top left must be (0, 0).
func (p *Painter) Paint(dst *image.RGBA, f Frame) {
	if f.Scene == nil {
		surface{dst}.fill(dst.Rect, f.Palette.Background)
		return
	}
	if p.glyphs == nil {
		p.glyphs = glyphCache{}
	}
	w := newPainting(raster{surface{dst}, p.glyphs}, f, Point{float64(dst.Rect.Dx()), float64(dst.Rect.Dy())}.times(1/f.Scale))
	w.scene()
	if card := f.Scene.Card(f.Selected); card != nil && f.Camera.Zoom < nameZoom {
		w.callout(card, f.Palette.Accent)
	}
	w.legend()
	if m, ok := f.Minimap(w.viewport.Sub(Point{Y: LegendHeight})); ok {
		w.minimap(m)
	}
	if card := f.Scene.Card(f.Hovered); card != nil && w.abbreviates(card) {
		w.callout(card, f.Palette.Text)
	}
}

func newPainting(dst paper, f Frame, viewport Point) *painting {
	return &painting{
		Frame: f, dst: dst, viewport: viewport, unit: f.Camera.Zoom * f.Scale,
		marks: map[*Card]mark{}, drawn: map[stroke]bool{}, kinds: map[graph.Kind]bool{},
	}
}

func (w *painting) scene() {
	w.dst.fill(pixelsOf(Rect{Max: w.viewport.times(w.Scale)}), w.Palette.Background)
	for _, band := range w.Scene.bands {
		if band.title != "" {
			w.band(band)
		}
	}
	for i := range w.Scene.Cards {
		if card := &w.Scene.Cards[i]; card.Holds > 0 {
			w.scope(card)
		}
	}
	if w.Scene.view.isSketch {
		w.sketchLinks()
	} else {
		w.restingLinks()
		if w.Hovered != w.Selected {
			w.bringOut(w.Hovered, hovered, mix(w.Palette.Line, w.Palette.Text, 0.35))
		}
		w.bringOut(w.Selected, selected, w.Palette.Accent)
	}
	if card := w.Scene.Card(w.Selected); card != nil && card.copies > 1 {
		for _, other := range w.Scene.view.graph.Copies(w.Selected.Name) {
			w.mark(w.Scene.Card(other), twin)
		}
	}
	w.lightPath()
	for card := range w.Scene.within(w.sight().grown(rowGap)) {
		w.card(card)
	}
}

// sight is the part of the scene in the viewport.
func (w *painting) sight() Rect { return Rect{w.Camera.Origin, w.Camera.ToScene(w.viewport)} }

func (w *painting) box(r image.Rectangle, radius float64, border int, outline, inside color.RGBA) {
	w.dst.rounded(r, radius, outline)
	w.dst.rounded(r.Inset(border), radius-float64(border), inside)
}

// scope draws the frame around what a card holds.
func (w *painting) scope(card *Card) {
	outline, border := w.Palette.Line, w.hairline()
	if card.Package == w.Selected {
		outline, border = w.Palette.Accent, 2*border
	}
	w.box(pixelsOf(w.rect(card.Scope)), 5*w.unit, border, outline, mix(w.Palette.Band, outline, 0.12+0.07*float64(card.depth%2)))
}

func (w *painting) point(p Point) Point { return p.Sub(w.Camera.Origin).times(w.unit) }
func (w *painting) rect(r Rect) Rect    { return Rect{w.point(r.Min), w.point(r.Max)} }
func (w *painting) hairline() int       { return max(1, int(w.Scale)) }

func (w *painting) band(b bandArea) {
	r := w.rect(b.frame)
	// Titles stay readable from afar, and the frame grows upwards to hold them.
	size := max(11*w.unit, 10*w.Scale)
	middle := r.Min.Y + (framePadding+titleHeight)*w.unit - size*1.5
	r.Min.Y = middle - size*1.5
	w.box(pixelsOf(r), max(10*w.unit, 4*w.Scale), w.hairline(), w.Palette.BandBorder, w.Palette.Band)
	at := Point{r.Min.X + max((framePadding+2)*w.unit, 6*w.Scale), middle}
	if end := strings.IndexAny(b.title, ":,"); end > 0 && at.X+medium().width(b.title+"  0000", size) >= r.Max.X {
		b.title = b.title[:end]
	}
	if len(b.cards) > 1 && at.X+medium().width(b.title+"  0000", size) < r.Max.X {
		count := at.Add(Point{medium().width(b.title+"  ", size), 0})
		w.dst.write(regular(), size, strconv.Itoa(b.count()), count, w.Palette.Muted)
	}
	if at.X+medium().width(b.title, size) < r.Max.X {
		w.dst.write(medium(), size, b.title, at, mix(w.Palette.Muted, w.Palette.Text, 0.4))
	}
}

func (w *painting) restingLinks() {
	ink := w.Palette.Line
	if w.Scene.Card(w.Selected) != nil || len(w.Path) > 0 {
		ink = mix(w.Palette.Background, ink, 0.7)
	}
	faint := mix(w.Palette.Background, ink, 0.6)
	for _, link := range w.Scene.links {
		switch {
		case w.Scene.view.chains != nil:
			w.line(link.path, link.kind, w.Palette.Path, 1.8)
		case link.faint:
			w.line(link.path, link.kind, faint, 1)
		default:
			w.line(link.path, link.kind, ink, 1.2)
		}
	}
}

// sketchLinks draws a sketch's lines. The card under the pointer has its own brought out, and all its neighbours marked.
func (w *painting) sketchLinks() {
	s := w.Scene
	under := s.Card(w.Hovered)
	for _, link := range s.links {
		ink := w.Palette.Line
		switch {
		case link.isHidden:
			continue
		case link.faint || under != nil && len(s.view.middle) == 0:
			ink = mix(w.Palette.Band, ink, 0.55)
		case link.from != nil && link.from.role == dependent:
			ink = w.Palette.Path
		case link.to != nil && link.to.role == related:
			ink = w.Palette.Accent
		}
		w.line(link.path, link.kind, ink, 1.3)
	}
	for _, link := range s.links {
		if under != nil && link.from == under && under.role != dependent || link.to == under && under != nil && under.role == related {
			w.line(link.path, link.kind, w.Palette.Accent, 2)
		} else if under != nil && (link.to == under || link.from == under) {
			w.line(link.path, link.kind, w.Palette.Path, 2)
		}
	}
	for i := range s.Cards {
		card := &s.Cards[i]
		w.mark(card, card.role)
		for _, edge := range s.joins[card] {
			if to := s.Card(edge.To); len(s.view.middle) == 0 && card == under {
				w.mark(to, related)
			} else if len(s.view.middle) == 0 && to == under {
				w.mark(card, dependent)
			}
		}
	}
	w.mark(under, hovered)
	w.mark(s.Card(w.Selected), selected)
}

// bringOut draws every edge of a package, and marks the cards at their other ends.
func (w *painting) bringOut(p *graph.Package, as mark, ink color.RGBA) {
	card := w.Scene.Card(p)
	if card == nil {
		return
	}
	w.mark(card, as)
	type connection struct {
		from, to *Card
		kind     graph.Kind
	}
	perBand := make([][]connection, len(w.Scene.bands))
	add := func(edge *graph.Edge, other *graph.Package) {
		if end := w.Scene.Card(other); end != nil && w.Scene.view.follows(edge) {
			w.mark(end, map[bool]mark{true: related, false: dependent}[edge.From == p])
			if end.Band == card.Band && w.Scene.view.nesting.holder[edge.To] == edge.From {
				return
			}
			perBand[end.Band] = append(perBand[end.Band], connection{w.Scene.Card(edge.From), w.Scene.Card(edge.To), edge.Kind})
		}
	}
	for i := range p.Edges {
		add(&p.Edges[i], p.Edges[i].To)
	}
	for _, edge := range p.Dependents {
		add(edge, edge.From)
	}
	for i, connections := range perBand {
		// Past a column's worth, lines hide more than they tell. The marked cards say which, and one line says where.
		crowded := len(connections) > columnRows && w.Scene.bands[i].wrapped
		var out, in bool
		for _, c := range connections {
			out, in = out || c.from == card, in || c.to == card
			if !crowded && c.to == card && as == selected {
				w.line(w.Scene.route(c.from, c.to), c.kind, w.Palette.Path, 1.5)
			} else if !crowded {
				w.line(w.Scene.route(c.from, c.to), c.kind, ink, 1.5)
			}
		}
		if crowded && i != card.Band && out {
			w.line(w.Scene.bundle(card, i), graph.Prod, ink, 2.5)
		}
		if crowded && i != card.Band && in {
			w.line(reversed(w.Scene.bundle(card, i)), graph.Prod, ink, 2.5)
		}
	}
}

func (w *painting) lightPath() {
	var previous *Card
	for _, p := range w.Path {
		card := w.Scene.Card(p)
		if card != nil {
			w.mark(card, lit)
		}
		if card != nil && previous != nil && !w.Scene.view.isSketch {
			if edge := edgeBetween(previous.Package, p); edge != nil {
				w.line(w.Scene.route(previous, card), edge.Kind, w.Palette.Path, 2.5)
			}
		}
		previous = card
	}
}

func (w *painting) mark(card *Card, as mark) { w.marks[card] = max(w.marks[card], as) }

// penFor is solid for prod, dashed for dev, dotted for optional and in long dashes for peer.
func penFor(kind graph.Kind, ink color.RGBA, width, weight float64) pen {
	p := pen{ink: ink, width: width * weight}
	switch kind {
	case graph.Dev:
		p.dash, p.period = 4*weight, 7*weight
	case graph.Optional:
		p.dash, p.period = 1.5*weight, 4.5*weight
	case graph.Peer:
		p.dash, p.period = 11*weight, 15*weight
	}
	return p
}

func (w *painting) line(way []bezier, kind graph.Kind, ink color.RGBA, width float64) {
	weight := w.Scale * clamp(w.Camera.Zoom, 0.8, 1.6)
	p := penFor(kind, ink, width, weight)
	w.kinds[kind] = true
	for _, c := range way {
		if key := (stroke{c, p}); !w.drawn[key] {
			w.drawn[key] = true
			w.dst.curve(bezier{w.point(c[0]), w.point(c[1]), w.point(c[2]), w.point(c[3])}, p)
		}
	}
	if w.Camera.Zoom >= shapeZoom {
		last := way[len(way)-1]
		w.dst.arrow(w.point(last[3]), math.Copysign(1, last[3].X-last[1].X), (4+1.3*width)*weight, ink)
	}
}

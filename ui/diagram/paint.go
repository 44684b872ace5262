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
	// SelectedLink and HoveredLink are brought out in a sketch. Either may be nil.
	SelectedLink, HoveredLink *Link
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
	w.legend()
	if m, ok := f.Minimap(w.viewport.Sub(Point{Y: LegendHeight})); ok {
		w.minimap(m)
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
	if !w.Scene.ShowsCards(w.Camera) {
		w.mark(w.Scene.Card(w.Selected), selected)
		w.blocks()
		return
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
		if card.pile != nil {
			w.tallCard(card)
		} else {
			w.card(card)
		}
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
	r, size, ink := w.rect(b.frame), 11*w.unit, mix(w.Palette.Muted, w.Palette.Text, 0.4)
	count := strconv.Itoa(len(b.cards))
	if w.Scene.view.isSketch {
		size, ink = sketchTitleSize*w.unit, w.Palette.Text
	}
	if w.Scene.view.isSketch || len(b.cards) < 2 {
		count = ""
	}
	// Titles stay readable from afar, and the frame grows upwards to hold them.
	size = max(size, 10*w.Scale)
	middle := r.Min.Y + (framePadding+titleHeight)*w.unit - size*1.25
	r.Min.Y = min(r.Min.Y, middle-size)
	at := Point{r.Min.X + max((framePadding+2)*w.unit, 6*w.Scale), middle}
	fits := func(text string) bool { return at.X+medium().width(text, size) < r.Max.X }
	if end := strings.IndexByte(b.title, ','); end > 0 && !fits(b.title) {
		b.title = b.title[:end]
	}
	if !fits(b.title) && !w.Scene.ShowsCards(w.Camera) {
		return
	}
	w.box(pixelsOf(r), max(10*w.unit, 4*w.Scale), w.hairline(), w.Palette.BandBorder, w.Palette.Band)
	end := w.dst.write(medium(), size, medium().shorten(b.title, size, r.Max.X-at.X), at, ink)
	if fits(b.title + "  " + count) {
		w.dst.write(regular(), size, count, Point{end + size/2, middle}, w.Palette.Muted)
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

// penFor is solid for prod, dashed for dev and lazy, dotted for optional and in long dashes for peer.
func penFor(kind graph.Kind, ink color.RGBA, width, weight float64) pen {
	p := pen{ink: ink, width: width * weight}
	switch kind {
	case graph.Dev, lazyKind:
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
	last := way[len(way)-1]
	w.dst.arrow(w.point(last[3]), math.Copysign(1, last[3].X-last[1].X), (4+1.3*width)*weight, ink)
}

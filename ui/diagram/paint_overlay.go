package diagram

import (
	"image/color"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
)

// LegendHeight is the strip at the foot of a picture that its legend takes. A camera should be fitted to what is left.
const LegendHeight = 28

// legend names the colours, and the styles of line when there is more than the plain one.
func (w *painting) legend() {
	size, gap, sample := 11*w.Scale, cardPadding*w.Scale, 30*w.Scale
	at := w.strip()
	entry := func(word string, ink color.RGBA) {
		w.box(pixelsOf(rectAt(at.X, at.Y-5*w.Scale, 14*w.Scale, 10*w.Scale)), 3*w.Scale, w.hairline(), ink, mix(w.Palette.Card, ink, 0.25))
		at.X = w.dst.write(regular(), size, word, at.Add(Point{X: 19 * w.Scale}), w.Palette.Text) + 2*gap
	}
	for _, tag := range w.Scene.view.colouring.Legend {
		entry(tag.Word, w.Palette.ink(tag.Tone))
	}
	if v := &w.Scene.view; v.colouring.Tag == nil && v.tags == nil && (w.Scene.Card(w.Selected) != nil || w.Scene.Card(w.Hovered) != nil) {
		entry("needs it", w.Palette.Path)
		entry("it needs", w.Palette.Accent)
	}
	kinds := slices.DeleteFunc([]graph.Kind{graph.Prod, graph.Dev, graph.Optional, graph.Peer}, func(kind graph.Kind) bool { return !w.kinds[kind] })
	for i := 0; i < len(kinds) && kinds[len(kinds)-1] != graph.Prod; i++ {
		end := at.Add(Point{sample, 0})
		w.dst.curve(bezier{at, at, end, end}, penFor(kinds[i], w.Palette.Muted, 1.5, w.Scale))
		at.X = w.dst.write(regular(), size, string(kinds[i]), at.Add(Point{sample + gap/2, 0}), w.Palette.Muted) + 1.5*gap
	}
}

// strip clears the legend's place, and returns where its first entry starts.
func (w *painting) strip() Point {
	r := Rect{Point{Y: w.viewport.Y - LegendHeight}.times(w.Scale), w.viewport.times(w.Scale)}
	w.dst.fill(pixelsOf(r), w.Palette.Background)
	return Point{viewMargin * w.Scale, r.Center().Y}
}

// abbreviates reports whether a card is too small or too terse to say all that a callout does.
func (w *painting) abbreviates(card *Card) bool {
	if card.isPlain {
		return w.Camera.Zoom < detailZoom || card.Name != card.Package.Name
	}
	return w.Camera.Zoom < readableZoom || card.Name != card.Package.Name || card.version != card.Package.Version || card.copies > 1
}

// callout spells a card out above it, at one size whatever the zoom.
func (w *painting) callout(card *Card, fill color.RGBA) {
	if !w.sight().overlaps(card.Rect) {
		return
	}
	text := card.Package.Label()
	if card.kind != graph.Prod {
		text += "  ·  " + string(card.kind)
	}
	if card.copies > 1 {
		text += "  ·  one of " + strconv.Itoa(card.copies) + " copies"
	}
	if card.Holds > 0 {
		text += "  ·  " + strconv.Itoa(card.Holds) + " in its scope"
	}
	size, padding, height := 12*w.Scale, cardPadding*w.Scale, cardHeight*w.Scale
	width, anchor := regular().width(text, size)+2*padding, w.rect(card.Rect)
	x, y := max(0, min(anchor.Min.X, w.viewport.X*w.Scale-width)), anchor.Min.Y-height-padding/2
	if y < 0 {
		y = anchor.Max.Y + padding/2
	}
	w.dst.rounded(pixelsOf(rectAt(x, y, width, height)), 5*w.Scale, fill)
	w.dst.write(regular(), size, text, Point{x + padding, y + height/2}, w.Palette.Background)
}

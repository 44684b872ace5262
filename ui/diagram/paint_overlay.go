package diagram

import (
	"image/color"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
)

// legend names the styles of line in the bottom left corner, when there is more than the plain one.
func (w *painting) legend() {
	kinds := slices.DeleteFunc([]graph.Kind{graph.Prod, graph.Dev, graph.Optional, graph.Peer}, func(kind graph.Kind) bool {
		return !w.kinds[kind]
	})
	if len(kinds) == 0 || kinds[len(kinds)-1] == graph.Prod {
		return
	}
	size, gap, sample, height := 11*w.Scale, cardPadding*w.Scale, 30*w.Scale, cardHeight*w.Scale
	width := gap
	for _, kind := range kinds {
		width += sample + regular().width(string(kind), size) + 2*gap
	}
	r := rectAt(gap, w.viewport.Y*w.Scale-height-gap, width, height)
	w.box(pixelsOf(r), 5*w.Scale, w.hairline(), w.Palette.BandBorder, w.Palette.Background)
	at := Point{r.Min.X + gap, r.Center().Y}
	for _, kind := range kinds {
		end := at.Add(Point{sample, 0})
		w.dst.curve(bezier{at, at, end, end}, penFor(kind, w.Palette.Muted, 1.5, w.Scale))
		at.X = w.dst.write(regular(), size, string(kind), at.Add(Point{sample + gap/2, 0}), w.Palette.Muted) + 1.5*gap
	}
}

// abbreviates reports whether a card is too small or too terse to say all that a callout does.
func (w *painting) abbreviates(card *Card) bool {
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

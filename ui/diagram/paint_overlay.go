package diagram

import (
	"image/color"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// LegendHeight is the strip at the foot of a picture that its legend takes. A camera should be fitted to what is left.
const LegendHeight = 28

// legend names the bars, the styles of line and the colours. It leaves out what it has no room for.
func (w *painting) legend() {
	v, size, gap := &w.Scene.view, 11*w.Scale, cardPadding*w.Scale
	at := w.strip()
	entry := func(word string, sampleWidth float64, sample func(Rect)) {
		r := rectAt(at.X, at.Y-5*w.Scale, sampleWidth*w.Scale, 10*w.Scale)
		if start := r.Max.X + gap*0.6; start+regular().width(word, size) < w.viewport.X*w.Scale {
			sample(r)
			at.X = w.dst.write(regular(), size, word, Point{start, at.Y}, mix(w.Palette.Muted, w.Palette.Text, 0.4)) + 2*gap
		}
	}
	bar := func(word string, ink color.RGBA) {
		entry(word, 18, func(r Rect) { w.dst.rounded(pixelsOf(r.grown(-3*w.Scale)), 2*w.Scale, ink) })
	}
	swatch := func(word string, ink color.RGBA) {
		entry(word, 14, func(r Rect) { w.box(pixelsOf(r), 3*w.Scale, w.hairline(), ink, mix(w.Palette.Card, ink, 0.25)) })
	}
	own := "only it brings"
	if v.program != nil {
		own = "source that only it brings"
	}
	if v.program != nil && len(v.program.Unfollowed) > 0 {
		caveat := "? There may be more: " + source.Count(len(v.program.Unfollowed), "import") + " could not be followed"
		at.X = w.dst.write(medium(), size, caveat, at, w.Palette.Copies) + 2*gap
	}
	if v.tallies != nil {
		for i, count := range totalOf(v.tallies) {
			if kind := tallyKinds[i]; count > 0 {
				bar(kind.sign+strconv.Itoa(count)+" "+string(kind.kind), w.Palette.ink(kind.tone))
			}
		}
	} else if v.isSketch && v.chains == nil {
		bar(own, w.Palette.Accent)
		bar("others bring too", mix(w.Palette.Card, w.Palette.Accent, 0.3))
	}
	isDrawn := func(kind graph.Kind) bool { return w.kinds[kind] }
	kinds, _ := partition([]graph.Kind{graph.Dev, graph.Optional, graph.Peer, lazyKind}, isDrawn)
	for _, kind := range kinds {
		entry(string(kind), 30, func(r Rect) {
			start, end := Point{r.Min.X, at.Y}, Point{r.Max.X, at.Y}
			w.dst.curve(bezier{start, start, end, end}, penFor(kind, w.Palette.Muted, 1.5, w.Scale))
		})
	}
	for _, tag := range v.colouring.Legend {
		if w.Scene.hasTone[tag.Tone] {
			swatch(tag.Word, w.Palette.ink(tag.Tone))
		}
	}
	if v.colouring.Tag == nil && v.tags == nil && (w.Scene.Card(w.Selected) != nil || w.Scene.Card(w.Hovered) != nil) {
		swatch("needs it", w.Palette.Path)
		swatch("it needs", w.Palette.Accent)
	}
}

// strip clears the legend's place, and returns where its first entry starts.
func (w *painting) strip() Point {
	r := Rect{Point{Y: w.viewport.Y - LegendHeight}.times(w.Scale), w.viewport.times(w.Scale)}
	w.dst.fill(pixelsOf(r), w.Palette.Background)
	return Point{viewMargin * w.Scale, r.Center().Y}
}

package diagram

import (
	"math"
	"slices"
	"strconv"
)

// tallyCard has a name, its versions, and the changes that it brought about, as numbers and as a bar.
func (w *painting) tallyCard(card *Card, r Rect, colors cardColors) {
	t := card.pile.tally
	lineAt := func(y float64) Point { return r.Min.Add(Point{Y: y * w.unit}) }
	size, small := max(nameSize*w.unit, leastTextSize*w.Scale), max(weightSize*w.unit, (leastTextSize-0.5)*w.Scale)
	// From afar the words keep their size, and take the bar's room.
	first, second, hasBar := 14.0, 31.0, w.Camera.Zoom >= detailZoom
	if !hasBar {
		second = 38
	}
	at, end := lineAt(first), r.Max.X
	if word := card.tagWord(); word != "" {
		end -= pillWidth(word) * w.unit
		w.pill(card, Point{end, at.Y})
	}
	w.dst.write(medium(), size, medium().shorten(t.name, size, end-at.X), at, colors.text)

	at, end = lineAt(second), r.Max.X
	total := totalOf([]*tally{t})
	for i, count := range slices.Backward(total[:]) {
		if count > 0 && (len(t.changes) > 1 || t.own == nil) {
			text := tallyKinds[i].sign + strconv.Itoa(count)
			end -= medium().width(text, small)
			w.dst.write(medium(), small, text, Point{end, at.Y}, w.inkOn(card, w.Palette.ink(tallyKinds[i].tone)))
			end -= wordGap * w.unit
		}
	}
	w.dst.write(regular(), small, regular().shorten(t.detail, small, end-at.X), at, colors.muted)
	if hasBar {
		w.tallyBar(card, total, lineAt(44), r.Size().X)
	}
}

// tallyBar goes by the square root of the count, as the bar of a weight does.
func (w *painting) tallyBar(card *Card, total counts, at Point, room float64) {
	largest := slices.MaxFunc(w.Scene.view.tallies, func(a, b *tally) int { return len(a.changes) - len(b.changes) })
	const fewestForFullBar = 25
	all, thickness := float64(len(card.pile.tally.changes)), max(4*w.unit, 2*w.Scale)
	length := room * math.Sqrt(all/float64(max(len(largest.changes), fewestForFullBar)))
	for i, count := range total {
		if count > 0 {
			part := length * float64(count) / all
			stretch := rectAt(at.X, at.Y-thickness/2, max(part-w.Scale, w.Scale), thickness)
			w.dst.rounded(pixelsOf(stretch), thickness/2, w.inkOn(card, w.Palette.ink(tallyKinds[i].tone)))
			at.X += part
		}
	}
}

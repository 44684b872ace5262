package diagram

import (
	"image"
	"image/color"
	"math"
	"strings"
)

// From afar a sketch's card drops words, and keeps the rest at a size that can be read.
const (
	wholeCardZoom = 0.76
	amountZoom    = 0.52
	// leastSketchZoom still leaves room for a name on two lines.
	leastSketchZoom = 0.38
	leastTextSize   = 9.5
)

// sketchLinks draws a sketch's lines. Those of the card under the pointer are brought out, and its neighbours marked.
func (w *painting) sketchLinks() {
	s := w.Scene
	under := s.Card(w.Hovered)
	for _, line := range s.links {
		ink := w.Palette.Line
		switch {
		case line.faint || under != nil || w.SelectedLink != nil:
			ink = mix(w.Palette.Band, ink, 0.55)
		case s.view.chains != nil || line.link.From.role == dependent:
			ink = w.Palette.Path
		case line.link.To.role == related:
			ink = w.Palette.Accent
		}
		w.line(line.path, line.kind, ink, 1.3)
	}
	for _, line := range s.links {
		switch link := line.link; {
		case link.is(w.SelectedLink) || link.is(w.HoveredLink):
			w.line(line.path, line.kind, w.Palette.Accent, 2.6)
			w.mark(link.From, hovered)
			w.mark(link.To, hovered)
		case link.From == under && under.role != dependent || link.To == under && under.role == related:
			w.line(line.path, line.kind, w.Palette.Accent, 2)
		case link.From == under || link.To == under:
			w.line(line.path, line.kind, w.Palette.Path, 2)
		}
	}
	w.markNeighbours(under)
	w.mark(under, hovered)
	if card := s.Card(w.Selected); card != nil && !card.IsFold() {
		w.mark(card, selected)
	}
}

func (w *painting) markNeighbours(under *Card) {
	isAroundOne := len(w.Scene.view.subjects) == 1
	for i := range w.Scene.Cards {
		card := &w.Scene.Cards[i]
		w.mark(card, card.role)
		for _, j := range card.pile.joins {
			if !isAroundOne && card == under {
				w.mark(j.to.card, related)
			} else if !isAroundOne && j.to.card == under {
				w.mark(card, dependent)
			}
		}
	}
}

func (w *painting) tallCard(card *Card) {
	r, colors := w.rect(card.Rect), w.colors(card)
	radius, border := 7*w.unit, w.hairline()
	if w.marks[card] >= lit || w.marks[card] == twin {
		border *= 2
	}
	if card.IsFold() { // A fold looks like a pile.
		w.box(pixelsOf(r).Add(image.Pt(1, 1).Mul(max(2, int(3*w.unit)))), radius, w.hairline(), colors.border, colors.badge)
	}
	w.box(pixelsOf(r), radius, border, colors.border, colors.fill)
	inside := Rect{r.Min.Add(Point{X: tallPadding * w.unit}), r.Max.Sub(Point{X: tallPadding * w.unit})}
	switch {
	case card.pile.tally != nil:
		w.tallyCard(card, inside, colors)
	case w.Camera.Zoom < wholeCardZoom:
		w.terseCard(card, Rect{r.Min.Add(Point{X: 4 * w.Scale}), r.Max.Sub(Point{X: 4 * w.Scale})}, colors)
	case card.isWeighed():
		w.weighedCard(card, inside, colors)
	default:
		w.chainCard(card, inside, colors)
	}
}

func (w *painting) weighedCard(card *Card, r Rect, colors cardColors) {
	lineAt := func(y float64) Point { return r.Min.Add(Point{Y: y * w.unit}) }
	at, end := lineAt(14), r.Max.X
	if word := card.tagWord(); word != "" {
		end -= pillWidth(word) * w.unit
		w.pill(card, Point{end, at.Y})
	}
	at.X = w.dst.write(medium(), nameSize*w.unit, card.Name, at, colors.text) + wordGap*w.unit
	if size := detailSize * w.unit; card.needsVersion() || at.X+regular().width(card.version, size) < end {
		w.dst.write(regular(), size, card.version, at.Add(Point{Y: w.unit}), colors.muted)
	}
	w.dst.write(regular(), weightSize*w.unit, card.secondLine(), lineAt(29.5), colors.muted)

	at, end = lineAt(43), r.Max.X
	remark := func(text string, ink color.RGBA) {
		if text != "" {
			end -= regular().width(text, remarkSize*w.unit)
			w.dst.write(regular(), remarkSize*w.unit, text, Point{end, at.Y - w.unit/2}, w.inkOn(card, ink))
			end -= wordGap * w.unit
		}
	}
	remark(card.pile.heft.duplicated, w.Palette.Copies)
	remark(card.pile.heft.note, w.Palette.Muted)
	w.bar(card, at, colors)
}

// inkOn keeps an ink readable on the selected card.
func (w *painting) inkOn(card *Card, ink color.RGBA) color.RGBA {
	if w.marks[card] == selected {
		return w.Palette.OnAccent
	}
	return ink
}

// bar goes by the square root of the weight, or one heavy package would flatten all the others. Its strong part is what is only here.
// What is left over has none, since it would set the scale.
func (w *painting) bar(card *Card, at Point, colors cardColors) {
	if card.pile.isRemainder {
		return
	}
	h, thickness := card.pile.heft, max(4*w.unit, 2*w.Scale)
	length := max(w.Scene.barScale*math.Sqrt(float64(h.all))*w.unit, thickness)
	ink := w.inkOn(card, w.Palette.Accent)
	w.dst.rounded(pixelsOf(rectAt(at.X, at.Y-thickness/2, length, thickness)), thickness/2, mix(colors.fill, ink, 0.3))
	if h.only > 0 {
		w.dst.rounded(pixelsOf(rectAt(at.X, at.Y-thickness/2, length*float64(h.only)/float64(h.all), thickness)), thickness/2, ink)
	}
}

// scaleBars gives all the bars one scale: the greatest at which each fits its card.
func (s *Scene) scaleBars() {
	s.barScale = minBarWidth / 2
	for i := range s.Cards {
		if c := &s.Cards[i]; c.pile.heft.all > 0 && !c.pile.isRemainder {
			room := c.Rect.Size().X - 2*tallPadding - c.pile.heft.remarksWidth()
			s.barScale = min(s.barScale, room/math.Sqrt(float64(c.pile.heft.all)))
		}
	}
}

func (w *painting) chainCard(card *Card, r Rect, colors cardColors) {
	w.dst.write(medium(), nameSize*w.unit, card.Name, r.Min.Add(Point{Y: 17 * w.unit}), colors.text)
	at := r.Min.Add(Point{Y: 36 * w.unit})
	at.X = w.dst.write(regular(), weightSize*w.unit, card.secondLine(), at, colors.muted) + wordGap*w.unit
	if card.tagWord() != "" {
		w.pill(card, at)
	}
}

// terseCard has the name, and as much else as can be read.
func (w *painting) terseCard(card *Card, r Rect, colors cardColors) {
	size, small := max(nameSize*w.unit, leastTextSize*w.Scale), (leastTextSize-0.5)*w.Scale
	room, name := r.Size().X, card.Name
	if card.IsFold() && card.isWeighed() {
		name += " " + card.version
	}
	lineAt := func(share float64) Point { return r.Min.Add(Point{Y: share * r.Size().Y}) }
	if medium().width(name, size) > room {
		size = small
	}
	first, second := breakName(name, size, room)
	if second != "" {
		w.dst.write(medium(), size, first, lineAt(0.27), colors.text)
		w.dst.write(medium(), size, second, lineAt(0.7), colors.text)
		return
	}
	heights := [2]float64{0.27, 0.72}
	if card.isWeighed() && w.Camera.Zoom >= amountZoom {
		heights = [2]float64{0.23, 0.59}
		w.bar(card, lineAt(0.87), colors)
	}
	w.dst.write(medium(), size, first, lineAt(heights[0]), colors.text)
	words, duplicated := card.terseWords(room / small)
	at := lineAt(heights[1])
	w.dst.write(regular(), small, words, at, colors.muted)
	w.dst.write(regular(), small, duplicated, Point{r.Max.X - regular().width(duplicated, small), at.Y}, w.inkOn(card, w.Palette.Copies))
}

// terseWords are the most that fit some room, at a size of 1. What is only here goes first, since the bar says it too.
func (c *Card) terseWords(room float64) (words, duplicated string) {
	h := c.pile.heft
	choices := [][2]string{{c.secondLine(), h.duplicated}, {h.amount, h.duplicated}, {h.amount, h.shortDuplicated}, {h.amount, ""}}
	for _, choice := range choices {
		words = strings.TrimSpace(c.tagWord() + "  " + choice[0])
		if regular().width(strings.TrimSpace(words+" "+choice[1]), 1) <= room {
			return words, choice[1]
		}
	}
	return regular().shorten(c.tagWord(), 1, room), ""
}

// breakName sets a name that is too wide on two lines, after a slash, a hyphen or a space if it can.
func breakName(name string, size, room float64) (first, second string) {
	if medium().width(name, size) <= room {
		return name, ""
	}
	for cut := len(name); cut > 0; {
		if cut = strings.LastIndexAny(name[:cut], "/- "); cut > 0 && medium().width(name[:cut+1], size) <= room {
			return name[:cut+1], medium().shorten(name[cut+1:], size, room)
		}
	}
	return medium().shorten(name, size, room), ""
}

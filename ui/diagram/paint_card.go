package diagram

import (
	"image"
	"image/color"
	"strconv"
)

// The least zoom at which each level of detail is drawn.
const (
	shapeZoom  = 0.3
	nameZoom   = 0.45
	detailZoom = 0.62
)

type cardColors struct{ fill, border, text, muted, badge color.RGBA }

func (w *painting) colors(card *Card) cardColors {
	p := &w.Palette
	c := cardColors{p.Card, p.CardBorder, p.Text, p.Muted, p.Badge}
	tint := func(ink color.RGBA, fill, border float64) {
		c.fill, c.border, c.badge = mix(p.Card, ink, fill), mix(p.Card, ink, border), mix(p.Card, ink, fill+0.13)
	}
	if card.isWorkspace() {
		tint(p.Accent, 0.1, 0.35)
	}
	if card.Tag.Word != "" {
		tint(p.ink(card.Tag.Tone), 0.1, 0.7)
	}
	switch w.markOf(card) {
	case dimmed:
		fade := func(ink color.RGBA) color.RGBA { return mix(p.Band, ink, 0.5) }
		c = cardColors{fade(c.fill), fade(c.border), fade(c.text), fade(c.muted), fade(c.badge)}
	case related:
		if card.Tag.Word == "" {
			c.border = mix(p.Card, p.Accent, 0.85)
		}
	case dependent:
		if card.Tag.Word == "" {
			tint(p.Path, 0.06, 0.85)
		}
	case twin:
		tint(p.Copies, 0.14, 1)
	case hovered:
		tint(p.Accent, 0.14, 1)
	case lit:
		tint(p.Path, 0.12, 1)
	case selected:
		c = cardColors{p.Accent, p.Accent, p.OnAccent, mix(p.Accent, p.OnAccent, 0.85), mix(p.Accent, p.OnAccent, 0.2)}
	}
	return c
}

// markOf dims what has nothing to do with the selection, unless every card is part of an answer.
func (w *painting) markOf(card *Card) mark {
	if v := &w.Scene.view; w.marks[card] == 0 && !v.isSketch && v.tags == nil && v.fixed == nil && w.Scene.Card(w.Selected) != nil {
		return dimmed
	}
	return w.marks[card]
}

func (w *painting) card(card *Card) {
	r, colors := pixelsOf(w.rect(card.Rect)), w.colors(card)
	if w.Camera.Zoom < shapeZoom {
		w.dst.fill(r, colors.border)
		w.copyMark(card)
		return
	}
	radius, border := 5*w.unit, w.hairline()
	if card.isWorkspace() && card.Holds == 0 {
		radius = cardHeight / 2 * w.unit
	}
	if w.marks[card] >= lit || w.marks[card] == twin {
		border *= 2
	}
	if card.IsFold() { // A fold looks like a pile.
		w.box(r.Add(image.Pt(int(3*w.unit), int(3*w.unit))), radius, w.hairline(), colors.border, colors.badge)
	}
	w.box(r, radius, border, colors.border, colors.fill)
	if !w.Camera.ShowsBadges() {
		w.copyMark(card)
	}
	at := Point{float64(r.Min.X) + cardPadding*w.unit, float64(r.Min.Y+r.Max.Y) / 2}
	if w.Camera.Zoom < nameZoom {
		bar := rectAt(at.X, at.Y-2*w.unit, card.nameFont().width(card.Name, nameSize)*w.unit, 4*w.unit)
		w.dst.fill(pixelsOf(bar), mix(colors.fill, colors.muted, 0.5))
		return
	}
	at.X = w.dst.write(card.nameFont(), nameSize*w.unit, card.Name, at, colors.text)
	if w.Camera.ShowsBadges() {
		w.details(card, at, colors)
		w.badge(card, r, radius, colors)
	}
}

// copyMark stands for the count of copies where that cannot be read: two bars at the card's end.
func (w *painting) copyMark(card *Card) {
	for bar := 1.0; card.copies > 1 && bar <= 2; bar++ {
		r := rectAt(card.Rect.Max.X-13*bar, card.Rect.Min.Y+4, 6, card.Rect.Size().Y-8)
		w.dst.fill(pixelsOf(w.rect(r)), w.Palette.Copies)
	}
}

func (w *painting) details(card *Card, at Point, colors cardColors) {
	size, gap := detailSize*w.unit, Point{wordGap * w.unit, 0}
	// Smaller words share the name's baseline.
	lowered := Point{0, (nameSize - detailSize) * 0.34 * w.unit}
	at.X = w.dst.write(regular(), size, card.version, at.Add(gap).Add(lowered), colors.muted)
	if word := card.kindWord(); word != "" {
		at.X = w.dst.write(italic(), size, word, at.Add(gap).Add(lowered), colors.muted)
	}
	if word := card.tagWord(); word != "" {
		ink := w.Palette.ink(card.Tag.Tone)
		if w.markOf(card) == dimmed {
			ink = mix(w.Palette.Band, ink, 0.5)
		}
		at = at.Add(gap)
		tag := rectAt(at.X, at.Y-7*w.unit, medium().width(word, size)+2*tagPadding*w.unit, 14*w.unit)
		w.dst.rounded(pixelsOf(tag), 3*w.unit, mix(w.Palette.Card, ink, 0.16))
		w.dst.write(medium(), size, word, at.Add(Point{tagPadding * w.unit, 0}), ink)
	}
}

func (w *painting) badge(card *Card, within image.Rectangle, radius float64, colors cardColors) {
	if _, ok := card.Badge(); !ok {
		return
	}
	word := "−"
	if card.hidden > 0 {
		word = "+" + strconv.Itoa(card.hidden)
	}
	inset := int(3*w.unit + 0.5)
	r := within.Inset(inset)
	r.Min.X = within.Max.X - int(badgeWidth*w.unit)
	w.dst.rounded(r, max(radius-float64(inset), 3*w.unit), colors.badge)
	size := min(detailSize*w.unit, float64(r.Dx())/medium().width(word, 1))
	at := Point{(float64(r.Min.X+r.Max.X) - medium().width(word, size)) / 2, float64(r.Min.Y+r.Max.Y) / 2}
	w.dst.write(medium(), size, word, at, mix(colors.muted, colors.text, 0.5))
}

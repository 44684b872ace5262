package diagram

import (
	"image"
	"image/color"
	"strconv"
	"strings"
)

// The least zoom at which each level of detail is drawn.
const (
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
	if card.IsFold() && card.pile.isRemainder {
		c.fill = mix(p.Card, p.Badge, 0.7)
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
	v := &w.Scene.view
	isAnswer := v.isSketch || v.tags != nil || v.fixed != nil
	if w.marks[card] == 0 && !isAnswer && w.Scene.Card(w.Selected) != nil && w.Scene.ShowsCards(w.Camera) {
		return dimmed
	}
	return w.marks[card]
}

func (w *painting) card(card *Card) {
	r, colors := pixelsOf(w.rect(card.Rect)), w.colors(card)
	radius, border := 5*w.unit, w.hairline()
	if card.isWorkspace() && card.Holds == 0 {
		radius = cardHeight / 2 * w.unit
	}
	if w.marks[card] >= lit || w.marks[card] == twin {
		border *= 2
	}
	w.box(r, radius, border, colors.border, colors.fill)
	at := Point{float64(r.Min.X) + cardPadding*w.unit, float64(r.Min.Y+r.Max.Y) / 2}
	if !w.Camera.ShowsBadges() {
		// The room of the details goes to the name, which would else be too small to read.
		size, words := (leastTextSize-0.5)*w.Scale, strings.TrimSpace(card.Name+"  "+card.tagWord())
		w.dst.write(card.nameFont(), size, card.nameFont().shorten(words, size, float64(r.Max.X)-at.X-2*w.Scale), at, colors.text)
		return
	}
	at.X = w.dst.write(card.nameFont(), nameSize*w.unit, card.Name, at, colors.text)
	w.details(card, at, colors)
	w.badge(card, r, radius, colors)
}

func (w *painting) details(card *Card, at Point, colors cardColors) {
	size, gap := detailSize*w.unit, Point{wordGap * w.unit, 0}
	// Smaller words share the name's baseline.
	lowered := Point{0, (nameSize - detailSize) * 0.34 * w.unit}
	at.X = w.dst.write(regular(), size, card.version, at.Add(gap).Add(lowered), colors.muted)
	if word := card.kindWord(); word != "" {
		at.X = w.dst.write(italic(), size, word, at.Add(gap).Add(lowered), colors.muted)
	}
	if card.tagWord() != "" {
		w.pill(card, at.Add(gap))
	}
}

// pill draws a card's tag, which starts at a point.
func (w *painting) pill(card *Card, at Point) {
	word, ink := card.tagWord(), w.Palette.ink(card.Tag.Tone)
	if w.markOf(card) == dimmed {
		ink = mix(w.Palette.Band, ink, 0.5)
	}
	w.dst.rounded(pixelsOf(rectAt(at.X, at.Y-7*w.unit, pillWidth(word)*w.unit, 14*w.unit)), 3*w.unit, mix(w.Palette.Card, ink, 0.16))
	w.dst.write(medium(), detailSize*w.unit, word, at.Add(Point{X: tagPadding * w.unit}), ink)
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

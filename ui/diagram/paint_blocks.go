package diagram

import (
	"math"
	"strconv"
	"strings"
)

// The least size of a block, in viewport units: room for a name above a count.
const (
	blockWidth  = 96
	blockHeight = 34
)

// block stands for neighbouring cards that are too small for their names. It bears that of the one which matters most.
type block struct {
	lead  *Card
	cards int
}

// ShowsCards reports whether a camera is near enough for each card to be drawn. If not, they are gathered into labelled blocks.
func (s *Scene) ShowsCards(c Camera) bool { return s.view.isSketch || c.Zoom >= nameZoom }

func (w *painting) blocks() {
	s, sight := w.Scene, w.sight()
	least := blockWidth / w.Camera.Zoom
	for start := 0; start < len(s.columns); {
		end := s.blockEnd(start, least)
		left, right := s.columns[start].left, s.columns[end-1].right
		if right = max(right, left+least); right >= sight.Min.X && left <= sight.Max.X {
			w.blockColumn(s.columns[start:end], left, right)
		}
		start = end
	}
}

// blockEnd gathers columns until they have a width.
// It takes the rest of their band or of the scene too, if that is too narrow to stand alone.
func (s *Scene) blockEnd(start int, width float64) int {
	end := start + 1
	for end < len(s.columns) && s.columns[end].left < s.columns[start].left+width {
		end++
	}
	bandEnd := end
	for bandEnd < len(s.columns) && s.columns[bandEnd].cards[0].Band == s.columns[end-1].cards[0].Band {
		bandEnd++
	}
	for _, last := range []int{len(s.columns), bandEnd} {
		if last > end && s.columns[last-1].right-s.columns[end].left < width {
			return last
		}
	}
	return end
}

func (w *painting) blockColumn(columns []column, left, right float64) {
	top, bottom := math.Inf(1), math.Inf(-1)
	for _, c := range columns {
		top, bottom = min(top, c.cards[0].Rect.Min.Y), max(bottom, c.cards[len(c.cards)-1].Rect.Max.Y)
	}
	least := blockHeight / w.Camera.Zoom
	blocks := make([]block, max(1, int((bottom-top)/least)))
	height := max((bottom-top)/float64(len(blocks)), least)
	for _, c := range columns {
		for i := range c.cards {
			card := &c.cards[i]
			b := &blocks[min(int((card.Rect.Center().Y-top)/height), len(blocks)-1)]
			if b.cards++; b.lead == nil || w.prominence(card) > w.prominence(b.lead) {
				b.lead = card
			}
		}
	}
	sight := w.sight()
	for i, b := range blocks {
		if r := rectAt(left, top+float64(i)*height, right-left, height); b.lead != nil && sight.overlaps(r) {
			w.block(b, w.rect(r))
		}
	}
}

// prominence puts the selection first, then the workspaces, then what has a grave tag or has changed, then what the most others need.
func (w *painting) prominence(card *Card) int {
	const step = 1 << 20
	score := len(card.Package.Dependents)
	switch {
	case card.Package == w.Selected:
		return 3 * step
	case card.isWorkspace():
		return score + 2*step
	case w.isGrave(card):
		return score + step
	}
	return score
}

func (w *painting) isGrave(card *Card) bool {
	return card.Tag.Word != "" && (card.Tag.Tone == Bad || w.Scene.view.tags != nil)
}

func (w *painting) block(b block, r Rect) {
	lead, words := b.lead, b.lead.version
	if b.cards > 1 {
		words = "and " + strconv.Itoa(b.cards-1) + " more"
	}
	if b.cards > 1 && !w.isGrave(lead) && lead.Package != w.Selected {
		// One card's tag would pass for that of them all.
		lead = &Card{Package: lead.Package}
	}
	if tag := lead.tagWord(); tag != "" {
		words = tag + ", " + words
	}
	r.Max = r.Max.Sub(Point{3, 3}.times(w.Scale))
	colors := w.colors(lead)
	w.box(pixelsOf(r), 4*w.Scale, w.hairline(), colors.border, colors.fill)
	size, padding := 10.5*w.Scale, 5*w.Scale
	at, room := Point{r.Min.X + padding, r.Center().Y - 6.5*w.Scale}, r.Size().X-2*padding
	name := b.lead.Name
	if _, unscoped, isScoped := strings.Cut(name, "/"); isScoped && medium().width(name, size) > room {
		name = "…/" + unscoped
	}
	w.dst.write(medium(), size, medium().shorten(name, size, room), at, colors.text)
	size = leastTextSize * w.Scale
	w.dst.write(regular(), size, regular().shorten(words, size, room), at.Add(Point{Y: 13 * w.Scale}), colors.muted)
}

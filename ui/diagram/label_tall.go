package diagram

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

const (
	sketchTitleSize = 13.5
	weightSize      = 11
	remarkSize      = 10
	tallPadding     = 10
	minTallWidth    = 96
	maxTallWidth    = 250
	// minBarWidth is what the remarks beside a bar leave of it.
	minBarWidth = 56
)

// isWeighed is false on a chain, whose cards say their version and are narrow, so that a long one fits.
func (c *Card) isWeighed() bool { return c.pile.heft.amount != "" }

// labelTall sets the words of a sketch's card. Its name goes without a scope, if one is given.
func (c *Card) labelTall(omitted string) {
	c.Name = cmp.Or(c.Package.Name, c.Package.ID)
	if rest, has := strings.CutPrefix(c.Name, omitted); has && omitted != "" && c.isWorkspace() {
		c.Name = "…/" + rest
	}
	switch {
	case c.IsFold():
		c.version = "(" + strconv.Itoa(len(c.pile.members)) + ")"
	case !c.isWorkspace():
		c.version = regular().shorten(c.Package.Version, detailSize, maxVersionWidth+20)
	}
	c.Name = medium().shorten(c.Name, nameSize, maxTallWidth-2*tallPadding-c.besideName())
}

// needsVersion is true where the name alone does not say which card this is. Others show it only if there is room.
func (c *Card) needsVersion() bool { return c.isWeighed() && (c.IsFold() || c.pile.hasTwin) }

// besideName is the room that the first line keeps for more than the name.
func (c *Card) besideName() (width float64) {
	if c.needsVersion() {
		width += wordGap + regular().width(c.version, detailSize)
	}
	if word := c.tagWord(); word != "" && c.isWeighed() {
		width += wordGap + pillWidth(word)
	}
	return width
}

func pillWidth(word string) float64 { return medium().width(word, detailSize) + 2*tagPadding }

func (h heft) remarksWidth() (width float64) {
	for _, remark := range []string{h.duplicated, h.note} {
		if remark != "" {
			width += wordGap + regular().width(remark, remarkSize)
		}
	}
	return width
}

func (c *Card) secondLine() string {
	switch {
	case c.isWeighed():
		return c.pile.heft.sentence()
	case c.IsFold():
		return c.pile.size()
	case c.isWorkspace():
		return "workspace"
	}
	return c.version
}

func tallWidth(cards []Card) float64 {
	width := float64(minTallWidth)
	for i := range cards {
		c := &cards[i]
		second := regular().width(c.secondLine(), weightSize)
		if word := c.tagWord(); word != "" && !c.isWeighed() {
			second += wordGap + pillWidth(word)
		}
		widest := max(medium().width(c.Name, nameSize)+c.besideName(), second, minBarWidth+c.pile.heft.remarksWidth())
		width = max(width, widest+2*tallPadding)
	}
	return math.Ceil(width)
}

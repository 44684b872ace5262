package diagram

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

const (
	nameSize        = 13
	detailSize      = 10.5
	cardPadding     = 8
	wordGap         = 5
	tagPadding      = 3
	badgeWidth      = 28
	minCardWidth    = 120
	maxCardWidth    = 330
	maxVersionWidth = 64
)

// fitLabels shortens the labels of a column's cards where it must, and returns the column's width.
func fitLabels(cards []Card) float64 {
	width := float64(minCardWidth)
	for i := range cards {
		card := &cards[i]
		card.Version = regular().shorten(card.Package.Version, detailSize, maxVersionWidth)
		rest := card.detailsWidth()
		card.Name = shortenName(card.nameFont(), cmp.Or(card.Package.Name, card.Package.ID), maxCardWidth-rest)
		width = max(width, rest+card.nameFont().width(card.Name, nameSize))
	}
	return math.Ceil(width)
}

// detailsWidth is all of a card but its name. It keeps room for a badge that may come, so the card's width is steady.
func (c *Card) detailsWidth() float64 {
	width := cardPadding + wordGap + regular().width(c.Version, detailSize) + wordGap
	if word := c.kindWord(); word != "" {
		width += italic().width(word, detailSize) + wordGap
	}
	if word := c.copiesWord(); word != "" {
		width += medium().width(word, detailSize) + 2*tagPadding + wordGap
	}
	if len(c.Package.Edges) > 0 {
		width += badgeWidth
	}
	return width
}

func (c *Card) isWorkspace() bool { return c.Package.Source == graph.Workspace }

func (c *Card) nameFont() *typeface {
	if c.isWorkspace() {
		return medium()
	}
	return regular()
}

func (c *Card) kindWord() string {
	switch c.Kind {
	case graph.Prod:
		return ""
	case graph.Optional:
		return "opt"
	}
	return string(c.Kind)
}

func (c *Card) copiesWord() string {
	if c.Copies < 2 {
		return ""
	}
	return "×" + strconv.Itoa(c.Copies)
}

// shortenName gives up the scope first, since the rest is what tells neighbours apart.
func shortenName(face *typeface, name string, room float64) string {
	scope, rest, scoped := strings.Cut(name, "/")
	if !scoped || face.width(name, nameSize) <= room {
		return face.shorten(name, nameSize, room)
	}
	rest = "/" + rest
	if runes := []rune(scope); len(runes) > 4 {
		scope = string(runes[:3]) + "…"
	}
	return face.shorten(scope+rest, nameSize, room)
}

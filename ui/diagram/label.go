package diagram

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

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
	// scopeStub is the characters that a shortened scope keeps.
	scopeStub = 3
)

// fitLabels shortens the labels of a band's cards where it must. A scope goes first, since the rest is what tells
// neighbours apart, and it goes from all of its cards, so that their names line up.
func fitLabels(cards []Card) {
	tooLong := map[string]bool{}
	for i := range cards {
		card := &cards[i]
		card.Name = cmp.Or(card.Package.Name, card.Package.ID)
		room := float64(maxVersionWidth)
		if card.Tag.Word != "" { // A change has two versions.
			room *= 2
		}
		card.version = regular().shorten(card.Package.Version, detailSize, room)
		if scope, _, scoped := strings.Cut(card.Name, "/"); scoped && card.width() > maxCardWidth {
			tooLong[scope] = utf8.RuneCountInString(scope) > 2*scopeStub
		}
	}
	for i := range cards {
		card := &cards[i]
		if scope, rest, scoped := strings.Cut(card.Name, "/"); scoped && tooLong[scope] {
			card.Name = string([]rune(scope)[:scopeStub]) + "…/" + rest
		}
		card.Name = card.nameFont().shorten(card.Name, nameSize, maxCardWidth-card.detailsWidth())
	}
}

func columnWidth(cards []Card) float64 {
	width := float64(minCardWidth)
	for i := range cards {
		width = max(width, cards[i].width())
	}
	return math.Ceil(width)
}

func (c *Card) width() float64 {
	return float64(c.depth*(scopeIndent+scopePadding)) + c.detailsWidth() + c.nameFont().width(c.Name, nameSize)
}

// detailsWidth is all of a card but its name. It keeps room for a badge that may come, so the card's width is steady.
func (c *Card) detailsWidth() float64 {
	width := cardPadding + wordGap + regular().width(c.version, detailSize) + wordGap
	if word := c.kindWord(); word != "" {
		width += italic().width(word, detailSize) + wordGap
	}
	if word := c.tagWord(); word != "" {
		width += medium().width(word, detailSize) + 2*tagPadding + wordGap
	}
	if len(c.Package.Edges) > 0 {
		width += badgeWidth
	}
	return width
}

func (c *Card) isWorkspace() bool {
	return c.Package.Source == graph.Workspace || c.IsFold() && c.pile.isWorkspaces()
}

func (c *Card) nameFont() *typeface {
	if c.isWorkspace() {
		return medium()
	}
	return regular()
}

func (c *Card) kindWord() string {
	switch c.kind {
	case graph.Prod:
		return ""
	case graph.Optional:
		return "opt"
	}
	return string(c.kind)
}

func (c *Card) tagWord() string {
	if c.copies < 2 {
		return c.Tag.Word
	}
	return "×" + strconv.Itoa(c.copies)
}

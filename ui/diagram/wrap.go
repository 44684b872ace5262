package diagram

import (
	"cmp"
	"slices"
)

const (
	// wrapGap lies between two rows of layers, and holds the lines that lead from one to the next.
	wrapGap    = 34
	wrapIndent = 48
	// mostCarried is the most lines that an eye can follow from the end of one row to the start of the next.
	mostCarried = 3
)

// wrap breaks a long run of layers into rows, as text is broken into lines, if that leaves the cards clearly larger.
func (v View) wrap(layers [][]*slot) {
	const margin, fewestLayers = 1.2, 3
	best, least := len(layers), v.extent(boundsOf(layers).Size())
	for perRow := len(layers) - 1; perRow >= fewestLayers && least > fewLayers*usualColumn; perRow-- {
		if size, isFollowable := wrappedSize(layers, perRow); isFollowable && margin*v.extent(size) < least {
			best, least = perRow, v.extent(size)
		}
	}
	above := boundsOf(layers[:best])
	left := above.Min.X + wrapIndent
	for row := range slices.Chunk(layers[best:], best) {
		shift := Point{left, above.Max.Y + wrapGap}.Sub(boundsOf(row).Min)
		for _, s := range slices.Concat(row...) {
			s.left, s.right, s.y = s.left+shift.X, s.right+shift.X, s.y+shift.Y
		}
		for i, s := range row[0] {
			const apart = 6
			s.carry = Point{above.Max.X + apart*float64(len(row[0])-i+1), above.Max.Y + wrapGap/2 + apart*float64(len(row[0])/2-i)}
		}
		above = boundsOf(row)
	}
}

func wrappedSize(layers [][]*slot, perRow int) (size Point, isFollowable bool) {
	isFollowable = true
	for row := range slices.Chunk(layers, perRow) {
		isFollowable = isFollowable && arrivalsAt(row[0]) <= mostCarried
		extent := boundsOf(row).Size()
		size = Point{max(size.X, extent.X+wrapIndent), size.Y + extent.Y + wrapGap}
	}
	return size, isFollowable
}

func boundsOf(layers [][]*slot) (bounds Rect) {
	for _, s := range slices.Concat(layers...) {
		bounds = cmp.Or(bounds, s.rect()).Union(s.rect())
	}
	return bounds
}

// carried is the way from the end of one row to a slot at the start of the next.
func carried(from Point, to *slot) []bezier {
	turn, entry := to.carry, to.left-wrapIndent/2
	return corners(from, Point{turn.X, from.Y}, turn, Point{entry, turn.Y}, Point{entry, to.y}, Point{to.left, to.y})
}

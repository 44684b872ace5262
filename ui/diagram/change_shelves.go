package diagram

import (
	"cmp"
	"math"

	"github.com/mapview-app/mapview/model/graph"
)

// layOutTallies sets the shelves in as many columns as leave the cards largest.
func (s *Scene) layOutTallies() {
	var shelves [][]*pile
	for i, t := range s.view.tallies {
		if i == 0 || t.shelf != s.view.tallies[i-1].shelf {
			shelves = append(shelves, nil)
		}
		shelves[len(shelves)-1] = append(shelves[len(shelves)-1], &pile{members: []*graph.Package{t.card}, tally: t})
	}
	columns, least := 1, math.Inf(1)
	for tried := 1; tried <= len(s.view.tallies); tried++ {
		if _, size := shelfFrames(shelves, tried); s.view.extent(size) < least {
			columns, least = tried, s.view.extent(size)
		}
	}
	frames, _ := shelfFrames(shelves, columns)
	for band, cards := range s.deal(shelves...) {
		frame := frames[band]
		for i := range cards {
			x, y := float64(i%columns)*(tallyWidth+columnGap), float64(i/columns)*tallPitch
			cards[i].place(rectAt(frame.Min.X+framePadding+x, frame.Min.Y+framePadding+titleHeight+y, tallyWidth, tallHeight))
			s.addColumn(cards[i : i+1])
		}
		s.bands = append(s.bands, bandArea{title: shelfTitles[cards[0].pile.tally.shelf], cards: cards, frame: frame})
		s.Bounds = cmp.Or(s.Bounds, frame).Union(frame)
	}
}

// shelfFrames sets shelves one below another. Those whose cards together fit the columns share a row.
func shelfFrames(shelves [][]*pile, columns int) (frames []Rect, size Point) {
	taken := columns
	for i, shelf := range shelves {
		var at Point
		switch {
		case taken+len(shelf) <= columns:
			at, taken = Point{frames[i-1].Max.X + groupGap, frames[i-1].Min.Y}, taken+len(shelf)
		case i > 0:
			at, taken = Point{Y: size.Y + groupGap}, len(shelf)
		default:
			taken = len(shelf)
		}
		width := 2*framePadding - columnGap + float64(min(len(shelf), columns))*(tallyWidth+columnGap)
		height := 2*framePadding + titleHeight + float64(divideUp(len(shelf), columns)-1)*tallPitch + tallHeight
		frames = append(frames, rectAt(at.X, at.Y, width, height))
		size = Point{max(size.X, at.X+width), at.Y + height}
	}
	for i := range frames {
		if endsRow := i == len(frames)-1 || frames[i+1].Min.X == 0; endsRow {
			frames[i].Max.X = size.X
		}
	}
	return frames, size
}

package diagram

import (
	"math"
	"slices"
)

// inBestColumns tries each number of columns. It gives nil if the cells fit in none.
func inBestColumns(cells []cell, r Rect, isToScale bool) (best []cell) {
	lowest := math.Inf(1)
	for columns := 1; columns <= len(cells) && float64(columns)*narrowestTile <= r.Size().X; columns++ {
		if !inColumns(cells, columns, r) {
			continue
		}
		var cost float64
		for _, c := range cells {
			cost += c.cost(isToScale)
		}
		if isToScale {
			cost += distortion(cells, r)
		}
		if cost < lowest {
			best, lowest = slices.Clone(cells), cost
		}
	}
	return best
}

// distortion is the cost of the room that cells have beyond their share.
func distortion(cells []cell, r Rect) (cost float64) {
	const costOfAll = 40
	var total float64
	for _, c := range cells {
		total += c.weight
	}
	for _, c := range cells {
		size := c.rect.Size()
		cost += costOfAll * max(0, size.X*size.Y/(r.Size().X*r.Size().Y)-c.weight/total)
	}
	return cost
}

// inColumns deals the cells, in order, into columns of like weight, and reports whether each has its least size.
func inColumns(cells []cell, count int, r Rect) bool {
	var left float64
	for _, c := range cells {
		left += c.weight
	}
	var columns [][]cell
	var widths []claim
	for rest := cells; len(rest) > 0; count-- {
		if count == 0 {
			return false
		}
		var width claim
		var height float64
		taken := 0
		for _, c := range rest {
			isFull := count > 1 && taken > 0 && width.weight+c.weight/2 > left/float64(count)
			if height += c.least.Y; isFull || height > r.Size().Y {
				break
			}
			width, taken = claim{width.weight + c.weight, max(width.least, c.least.X)}, taken+1
		}
		if taken == 0 {
			return false
		}
		columns, widths, rest, left = append(columns, rest[:taken]), append(widths, width), rest[taken:], left-width.weight
	}
	xs := divide(widths, r.Min.X, r.Max.X)
	for i := 0; xs != nil && i < len(columns); i++ {
		heights := make([]claim, len(columns[i]))
		for j, c := range columns[i] {
			heights[j] = claim{c.weight, c.least.Y}
		}
		ys := divide(heights, r.Min.Y, r.Max.Y)
		if ys == nil {
			return false
		}
		for j := range columns[i] {
			columns[i][j].rect = Rect{Point{xs[i], ys[j]}, Point{xs[i+1], ys[j+1]}}
		}
	}
	return xs != nil
}

// claim is a share of a length, and the least that will do.
type claim struct{ weight, least float64 }

// divide gives the edges between claims, from start to end, or nil if their least lengths do not fit.
func divide(claims []claim, start, end float64) []float64 {
	var weight, least float64
	for _, c := range claims {
		weight, least = weight+c.weight, least+c.least
	}
	if least > end-start {
		return nil
	}
	// Each claim that is raised to its least leaves less for the others, which may then need raising too.
	unit := (end - start) / weight
	for range claims {
		free, sharing := end-start, 0.0
		for _, c := range claims {
			if c.weight*unit < c.least {
				free -= c.least
			} else {
				sharing += c.weight
			}
		}
		if sharing == 0 || free/sharing >= unit {
			break
		}
		unit = free / sharing
	}
	edges := []float64{start}
	for i, c := range claims {
		edges = append(edges, edges[i]+max(c.weight*unit, c.least))
	}
	return edges
}

// cost is how badly a cell reads: a name that is cut, an answer with no line of its own, tiles that a frame must fold, an odd shape.
func (c cell) cost(isToScale bool) float64 {
	const tileShape, frameShape, usualWidth, largeTile = 3, 1.6, 190, 60_000
	size := c.rect.Size()
	oddness := func(ideal float64) float64 { return 0.2 * math.Abs(math.Log(size.X/size.Y/ideal)) }
	if len(c.inner) == 0 {
		cost := oddness(tileShape)
		if size.X*size.Y > largeTile {
			cost = oddness(frameShape)
		}
		if size.X < c.nameWidth() {
			cost++
		}
		if size.Y < roomyTile {
			cost += 0.4
		}
		return cost
	}
	if isToScale {
		return oddness(frameShape)
	}
	room := max(1, math.Floor(size.X/usualWidth)) * math.Floor((size.Y-frameTitle)/tileHeight)
	return oddness(frameShape)*math.Sqrt(c.weight) + max(0, c.weight-frameWeight-room)
}

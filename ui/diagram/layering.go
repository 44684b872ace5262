package diagram

import (
	"math"
	"slices"
)

// layering gives each pile a layer to the left of all that it depends on, with short lines and no layer much longer than the others.
type layering struct {
	before, after map[*pile][]*pile
	// load counts the piles of each layer.
	load map[int]int
}

// newLayering needs the cycles broken and the implied joins marked.
func newLayering(piles []*pile) layering {
	l := layering{before: map[*pile][]*pile{}, after: map[*pile][]*pile{}, load: map[int]int{}}
	for _, p := range piles {
		p.layer = 0
		for _, j := range p.joins {
			if !j.closesCycle && !j.isImplied {
				l.after[p], l.before[j.to] = append(l.after[p], j.to), append(l.before[j.to], p)
			}
		}
	}
	for isMoving := true; isMoving; {
		isMoving = false
		for _, p := range piles {
			if _, last := l.slack(p); p.layer > last {
				p.layer, isMoving = last, true
			}
		}
	}
	return l
}

// slack is the first and the last layer in which a pile may lie while the others stay.
func (l layering) slack(p *pile) (first, last int) {
	first, last = math.MinInt, math.MaxInt
	for _, other := range l.before[p] {
		first = max(first, other.layer+1)
	}
	for _, other := range l.after[p] {
		last = min(last, other.layer-1)
	}
	return first, last
}

// span is the leftmost layer of some piles, and the number of layers from there to the rightmost.
func span(piles []*pile) (first, count int) {
	leftFirst := func(a, b *pile) int { return a.layer - b.layer }
	first = slices.MinFunc(piles, leftFirst).layer
	return first, slices.MaxFunc(piles, leftFirst).layer - first + 1
}

// layers arranges the piles, with at most some rows in a layer where their order allows that.
func (l layering) layers(piles []*pile, rows int) [][]*pile {
	l.tighten(piles)
	islands := l.islands(piles)
	_, width := span(piles)
	for _, island := range islands {
		l.shift(island, width)
	}
	piles = slices.Concat(islands...)
	// A new layer costs more room than it saves, unless it takes several cards.
	const bearable = 2
	isOpen := map[int]bool{}
	for _, p := range slices.Backward(piles) {
		if isOpen[p.layer] = isOpen[p.layer] || l.load[p.layer] > rows+bearable; l.load[p.layer] > rows {
			l.relieve(p, rows, isOpen[p.layer])
		}
	}
	return byLayer(piles)
}

// bySteps sets each pile as far to the left as it may be, so that a layer is one step along each chain.
func (l layering) bySteps(piles []*pile) [][]*pile {
	start, _ := span(piles)
	for _, layer := range byLayer(piles) {
		for _, p := range layer {
			first, _ := l.slack(p)
			p.layer = max(first, start)
		}
	}
	return byLayer(piles)
}

func byLayer(piles []*pile) [][]*pile {
	first, count := span(piles)
	layers := make([][]*pile, count)
	for _, p := range piles {
		layers[p.layer-first] = append(layers[p.layer-first], p)
	}
	return slices.DeleteFunc(layers, func(layer []*pile) bool { return len(layer) == 0 })
}

// tighten moves each pile toward the side on which it has more lines.
func (l layering) tighten(piles []*pile) {
	const rounds = 4
	for range rounds {
		for _, p := range piles {
			if first, last := l.slack(p); len(l.before[p]) > len(l.after[p]) {
				p.layer = first
			} else if len(l.before[p]) < len(l.after[p]) {
				p.layer = last
			}
		}
	}
}

// islands are the groups that have no line between them, the largest first.
func (l layering) islands(piles []*pile) (islands [][]*pile) {
	isSeen := map[*pile]bool{}
	for _, start := range piles {
		if isSeen[start] {
			continue
		}
		isSeen[start] = true
		island := []*pile{start}
		for next := 0; next < len(island); next++ {
			for _, other := range slices.Concat(l.before[island[next]], l.after[island[next]]) {
				if !isSeen[other] {
					isSeen[other], island = true, append(island, other)
				}
			}
		}
		slices.SortStableFunc(island, heaviestFirst)
		islands = append(islands, island)
	}
	slices.SortStableFunc(islands, func(a, b []*pile) int { return len(b) - len(a) })
	return islands
}

// shift moves an island to where the layers have the most room.
func (l layering) shift(island []*pile, width int) {
	first, count := span(island)
	best, leastCrowd := 0, math.MaxInt
	for offset := range max(width-count, 0) + 1 {
		crowd := 0
		for _, p := range island {
			crowd += l.load[p.layer-first+offset]
		}
		if crowd < leastCrowd {
			best, leastCrowd = offset, crowd
		}
	}
	for _, p := range island {
		p.layer += best - first
		l.load[p.layer]++
	}
}

// relieve moves a pile to the nearest layer with room, if it may.
func (l layering) relieve(p *pile, rows int, mayAddLayer bool) {
	first, last := l.slack(p)
	first, last = max(first, p.layer-len(l.load)), min(last, p.layer+len(l.load))
	for distance := 1; p.layer-distance >= first || p.layer+distance <= last; distance++ {
		for _, layer := range []int{p.layer - distance, p.layer + distance} {
			if first <= layer && layer <= last && l.load[layer] < rows && (mayAddLayer || l.load[layer] > 0) {
				l.load[p.layer]--
				l.load[layer]++
				p.layer = layer
				return
			}
		}
	}
}

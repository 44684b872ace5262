package diagram

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/weight"
)

// heft is a pile's weight as a card shows it: in packages, or under a program in bytes.
type heft struct {
	all, only int
	// amount is all in words. The others may be empty.
	amount, exclusive, duplicated, shortDuplicated, note string
}

func (h heft) sentence() string {
	if h.exclusive == "" {
		return h.amount
	}
	return h.amount + ", " + h.exclusive
}

// weigh gives each pile its heft, and returns them with the heaviest first.
func (v View) weigh(piles []*pile) []*pile {
	for i, h := range parallel.Map(piles, func(p *pile) heft { return v.heftOf(weight.Of(v.graph, p.members...)) }) {
		piles[i].heft = h
	}
	slices.SortStableFunc(piles, heaviestFirst)
	return piles
}

func heaviestFirst(a, b *pile) int { return cmp.Or(b.heft.all-a.heft.all, b.heft.only-a.heft.only) }

func (v View) heftOf(w weight.Weight) heft {
	h := heft{all: len(w.Only) + len(w.Shared), only: len(w.Only)}
	isAlone := h.all == 1
	h.amount, h.exclusive = source.Count(h.all, "package"), strconv.Itoa(h.only)+" only here"
	if v.program != nil {
		only, onlyLazy := v.program.Size(w.Only...)
		shared, sharedLazy := v.program.Size(w.Shared...)
		h.all, h.only = only+shared, only
		h.amount, h.exclusive = report.ByteSize(h.all), report.ByteSize(only)+" only here"
		if lazy := onlyLazy + sharedLazy; lazy > 0 && lazy == h.all {
			h.note = "lazy"
		} else if lazy > 0 {
			h.note = report.ByteSize(lazy) + " lazy"
		}
	}
	if isAlone {
		h.exclusive = ""
	} else if len(w.Shared) == 0 {
		h.exclusive = "all only here"
	}
	if len(w.Duplicated) > 0 && !isAlone {
		count := strconv.Itoa(len(w.Duplicated))
		h.duplicated, h.shortDuplicated = count+" duplicated", count+" dup."
	}
	return h
}

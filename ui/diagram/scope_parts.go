package diagram

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/scopes"
)

// The measures of a scope map. A tile's include the gap around it.
const (
	tileGap      = 6
	tilePadding  = 9
	tileTextSize = 12.5
	tileLine     = 18
	// tileHeight has room for a name, and roomyTile for its answer below it.
	tileHeight = 31
	roomyTile  = tileHeight + tileLine
	// A tile is as wide as its name, within these.
	narrowestTile, widestTile = 120, 215
	foldWidth                 = 170
	frameTitle                = 27
	frameMargin               = 4
	// frameWeight is the room that a frame's title and margins take, in tiles.
	frameWeight = 0.8
)

// scopeAnswer is what one scope gets.
type scopeAnswer struct {
	*scopes.Answer
	index    int
	isStrong bool
}

// answersByPackage goes by the package, since a scope that holds others is drawn twice: as their frame, and as a tile among them.
func answersByPackage(answers []*scopes.Answer) map[*graph.Package]scopeAnswer {
	var count int
	for _, answer := range answers {
		count += len(answer.Scopes)
	}
	byPackage := make(map[*graph.Package]scopeAnswer, count)
	for i, answer := range answers {
		for _, s := range answer.Scopes {
			byPackage[s.Package] = scopeAnswer{answer, i, answer.Strong[s]}
		}
	}
	delete(byPackage, nil)
	return byPackage
}

// scopePart is a scope with what it needs of a picture.
type scopePart struct {
	scope *scopes.Scope
	inner []*scopePart
	// weight is its share of the room, and packages is how many it stands for.
	weight   float64
	packages int
	// rarity is the number of scopes that share the rarest answer in it, among those that ask.
	rarity, answer int
	isFold         bool
}

const nobodyAsks = math.MaxInt

// partOf weighs a scope by its size if the picture is to scale, and otherwise by the tiles that it takes.
func partOf(s *scopes.Scope, answers map[*graph.Package]scopeAnswer, isToScale bool) *scopePart {
	p := &scopePart{scope: s, rarity: nobodyAsks}
	if len(s.Inner) == 0 {
		answer := answers[s.Package]
		if p.weight, p.packages, p.answer = 1, 1, answer.index; isToScale {
			p.weight = float64(max(s.Size, 1))
		}
		if answer.isStrong {
			p.rarity = len(answer.Strong)
		}
		return p
	}
	if s.Package != nil {
		own := &scopes.Scope{Name: s.Name, Package: s.Package, From: s.From, Size: s.Size, Outer: s}
		p.inner = append(p.inner, partOf(own, answers, isToScale))
	}
	for _, inner := range s.Inner {
		p.inner = append(p.inner, partOf(inner, answers, isToScale))
	}
	if !isToScale {
		p.weight, p.inner = frameWeight, foldBystanders(s, p.inner)
	}
	for _, inner := range p.inner {
		p.weight, p.packages, p.rarity = p.weight+inner.weight, p.packages+inner.packages, min(p.rarity, inner.rarity)
	}
	return p
}

// foldBystanders folds the parts in which nobody asks, if they stand beside some in which somebody does.
func foldBystanders(outer *scopes.Scope, parts []*scopePart) []*scopePart {
	const fewest = 4
	others, asking := partition(parts, func(p *scopePart) bool { return p.rarity == nobodyAsks })
	count := 0
	for _, p := range others {
		count += p.packages
	}
	if len(asking) == 0 || count < fewest {
		return parts
	}
	return append(asking, foldOf(outer, others, false))
}

// foldOf is one tile for several parts. Its scope holds theirs, so that it can fill a picture of its own.
func foldOf(outer *scopes.Scope, parts []*scopePart, isToScale bool) *scopePart {
	fold := &scopePart{scope: &scopes.Scope{Outer: outer}, rarity: nobodyAsks, isFold: true}
	for _, p := range parts {
		fold.weight, fold.packages = fold.weight+p.weight, fold.packages+p.packages
		if p.isFold {
			fold.scope.Inner = append(fold.scope.Inner, p.scope.Inner...)
		} else {
			fold.scope.Inner = append(fold.scope.Inner, p.scope)
		}
	}
	if fold.scope.Name = strconv.Itoa(fold.packages) + " more"; !isToScale {
		fold.weight = foldWeight
	}
	if len(parts) == 1 && !parts[0].isFold {
		fold.scope = parts[0].scope
	}
	return fold
}

const foldWeight = 1.5

// byInterest orders parts for keeping. The exceptions are what a reader looks for, so a rare answer outranks a large part.
func byInterest(parts []*scopePart, isToScale bool) []*scopePart {
	parts = slices.Clone(parts)
	slices.SortStableFunc(parts, func(a, b *scopePart) int {
		if isToScale {
			return cmp.Compare(b.weight, a.weight)
		}
		return cmp.Or(cmp.Compare(a.rarity, b.rarity), trueFirst(b.isFold, a.isFold), cmp.Compare(b.weight, a.weight))
	})
	return parts
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

// shortScopeName leaves out the npm scope that a frame around it names.
func shortScopeName(s *scopes.Scope) string {
	npmScope, rest, isScoped := strings.Cut(s.Name, "/")
	for outer := s.Outer; isScoped && outer != nil; outer = outer.Outer {
		if outer.Name == npmScope+"/*" {
			return "…/" + rest
		}
	}
	return s.Name
}

// nameWidth is that of a tile with a whole name and a letter.
func (p *scopePart) nameWidth() float64 {
	const letter = 16
	return medium().width(shortScopeName(p.scope), tileTextSize) + 2*tilePadding + tileGap + letter
}

// least is the room in which a part can be read: a name, and for a frame one or two of its tiles.
func (p *scopePart) least() Point {
	size := Point{clamp(p.nameWidth(), narrowestTile, widestTile), tileHeight}
	switch {
	case p.isFold:
		return Point{max(size.X, foldWidth), roomyTile}
	case len(p.inner) == 0:
		return size
	}
	first := slices.MinFunc(p.inner, func(a, b *scopePart) int { return cmp.Compare(a.rarity, b.rarity) })
	inside := first.least()
	switch {
	case len(p.inner) == 2 && p.packages == 2:
		inside = Point{max(p.inner[0].least().X, p.inner[1].least().X), 2 * tileHeight}
	case len(p.inner) > 1:
		inside = Point{max(inside.X, foldWidth), inside.Y + roomyTile}
	}
	const mostHeight, mostWidth = 220, 290
	inside = inside.Add(Point{2*frameMargin + tileGap, frameTitle + frameMargin + tileGap/2 + 1})
	return Point{min(max(size.X, inside.X), mostWidth), min(inside.Y, mostHeight)}
}

// leastWithin lets a long name be shortened in a narrow frame, where it would otherwise be folded however much height there is.
func (p *scopePart) leastWithin(width float64) Point {
	least := p.least()
	if width >= narrowestTile {
		least.X = min(least.X, width)
	}
	return least
}

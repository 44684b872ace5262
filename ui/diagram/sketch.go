package diagram

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// The most cards of a sketch: in all, for workspaces, and in one column of a small screen.
const (
	sketchCards    = 40
	workspaceCards = 26
	sketchRows     = 18
)

// Sketch is the view as a picture that fits one screen. With no packages, it has the workspaces in layers by what builds on what,
// beside their dependencies in folds. With some, it has those between their dependents and their dependencies.
func (v View) Sketch(packages ...*graph.Package) View {
	v.isSketch, v.middle = true, slices.Clone(packages)
	return v
}

// WithImplied says whether a sketch draws the edges between workspaces that a chain of other edges implies.
func (v View) WithImplied(drawn bool) View {
	v.drawsImplied = drawn
	return v
}

func layOutSketch(ctx context.Context, v View) (*Scene, error) {
	workspaces := slices.DeleteFunc(slices.Clone(starts(v.graph)), func(p *graph.Package) bool { return !v.Admits(p) })
	order, err := v.stratify(ctx, workspaces)
	if err != nil {
		return nil, err
	}
	layers := order.layers(workspaces, workspaceCards)
	direct, isTool := v.beside(workspaces, Dependencies)
	outside := foldPackages(slices.DeleteFunc(direct, func(p *graph.Package) bool { return p.Source == graph.Workspace }), isTool,
		min(max(sketchCards-len(slices.Concat(layers...)), sketchRows/2), 2*sketchRows))
	s := &Scene{view: v, cardOf: map[*graph.Package]*Card{}, joins: map[*Card][]*graph.Edge{}}
	if len(v.middle) > 0 {
		s.surround(append(slices.Concat(layers...), outside...))
	} else {
		kind := graph.Dev
		if slices.ContainsFunc(outside, func(p pile) bool {
			return slices.ContainsFunc(p.members, func(p *graph.Package) bool { return !isTool(p) })
		}) {
			kind = graph.Prod
		}
		s.stack(layers, outside, kind)
	}
	return s, ctx.Err()
}

// beside lists the neighbours of some packages on one side. isTool tells those that only a development dependency leads to.
func (v View) beside(packages []*graph.Package, toward Toward) (found []*graph.Package, isTool func(*graph.Package) bool) {
	if layers := v.walk(packages, toward, 1); len(layers) > 1 {
		found = byImportance(layers[1])
	}
	runs := map[*graph.Package]bool{}
	for _, p := range packages {
		for _, edge := range p.Edges {
			runs[edge.To] = runs[edge.To] || edge.Kind != graph.Dev
		}
	}
	return found, func(p *graph.Package) bool { return toward == Dependencies && !runs[p] && p.Source != graph.Workspace }
}

// deal makes the cards of each band. They are all made at once, since the scene points into them.
func (s *Scene) deal(bands ...[]pile) (dealt [][]Card) {
	s.Cards = make([]Card, 0, len(slices.Concat(bands...)))
	for band, piles := range bands {
		start := len(s.Cards)
		for _, p := range piles {
			card := Card{Package: p.members[0], Band: band, kind: graph.Prod, Tag: s.view.tagOf(p.members...), isPlain: true}
			if p.name != "" {
				card.fold = &p
				card.Package = &graph.Package{ID: p.name, Name: p.name, Version: p.size(), Index: len(s.view.graph.Packages) + len(s.Cards)}
			} else if s.view.colouring.Tag == nil {
				card.copies = len(s.view.graph.Copies(card.Package.Name))
			}
			s.Cards = append(s.Cards, card)
			for _, member := range append([]*graph.Package{card.Package}, p.members...) {
				s.cardOf[member] = &s.Cards[len(s.Cards)-1]
			}
		}
		fitLabels(s.Cards[start:])
		dealt = append(dealt, s.Cards[start:])
	}
	for i := range s.Cards {
		s.join(&s.Cards[i])
	}
	return dealt
}

// join gives a card one edge to each card that a package of it depends on.
func (s *Scene) join(from *Card) {
	for _, p := range from.Packages() {
		for i := range p.Edges {
			edge := &p.Edges[i]
			to := s.Card(edge.To)
			if to == nil || to == from || !s.view.follows(edge) {
				continue
			}
			if at := slices.IndexFunc(s.joins[from], func(e *graph.Edge) bool { return e.To == to.Package }); at < 0 {
				s.joins[from] = append(s.joins[from], &graph.Edge{Kind: edge.Kind, From: from.Package, To: to.Package})
			} else if edge.Kind == graph.Prod {
				s.joins[from][at].Kind = graph.Prod
			}
		}
	}
}

// addGrid sets a band in columns of at most some rows, with its left side at a point's x and its middle at its y.
func (s *Scene) addGrid(title string, cards []Card, at Point, mostRows int) Rect {
	columns := max(1, (len(cards)+mostRows-1)/mostRows)
	rows := (len(cards) + columns - 1) / columns
	band := bandArea{title: title, cards: cards, wrapped: columns > 1}
	band.frame = s.addColumns(cards, Point{at.X + framePadding, at.Y - float64(rows*rowPitch/2)}, rows, nil)
	s.bands, s.Bounds = append(s.bands, band), cmp.Or(s.Bounds, band.frame).Union(band.frame)
	return band.frame
}

// surround sets the middle packages between their neighbours, above the rest of the opening picture.
func (s *Scene) surround(opening []pile) {
	v := s.view
	side := func(toward Toward, taken []*graph.Package) ([]pile, []*graph.Package) {
		found, isTool := v.beside(v.middle, toward)
		found = slices.DeleteFunc(found, func(p *graph.Package) bool { return slices.Contains(taken, p) })
		if len(found) > sketchRows {
			return foldPackages(found, isTool, sketchRows), found
		}
		return singles(found), found
	}
	after, dependencies := side(Dependencies, nil)
	before, dependents := side(Dependents, dependencies)
	near := map[*graph.Package]bool{}
	for _, p := range slices.Concat(v.middle, dependencies, dependents) {
		near[p] = true
	}
	var rest []pile
	for _, p := range opening {
		if p.members = slices.DeleteFunc(slices.Clone(p.members), func(p *graph.Package) bool { return near[p] }); len(p.members) == 1 {
			rest = append(rest, singles(p.members)...)
		} else if len(p.members) > 1 {
			rest = append(rest, p)
		}
	}
	titles := []string{"Needed by", "Selected", "Depends on"}
	bands := [][]pile{before, singles(v.middle), after, rest}
	for i, piles := range slices.Backward(bands[:3]) {
		if len(piles) == 0 {
			bands, titles = slices.Delete(bands, i, i+1), slices.Delete(titles, i, i+1)
		}
	}
	dealt, x := s.deal(bands...), 0.0
	for i, title := range titles {
		x = s.addGrid(title, dealt[i], Point{X: x}, max(sketchRows, int(math.Sqrt(4*float64(len(dealt[i])))))).Max.X + bandGap*2/3
		for j := range dealt[i] {
			dealt[i][j].role = map[string]mark{"Needed by": dependent, "Depends on": related}[title]
		}
	}
	s.subject = s.Bounds
	if others := dealt[len(titles)]; len(others) > 0 {
		columns := max(2, int(s.Bounds.Size().X/(columnWidth(others)+columnGap)))
		rows := (len(others) + columns - 1) / columns
		s.addGrid("The rest", others, Point{s.Bounds.Min.X, s.Bounds.Max.Y + 2*titleHeight + framePadding + float64(rows*rowPitch/2)}, rows)
		for j := range others {
			others[j].role = dimmed
		}
	}
	s.linkMiddle()
}

// linkMiddle draws the edges of the middle packages. Those of many are drawn only under the pointer.
func (s *Scene) linkMiddle() {
	for i := range s.Cards {
		from := &s.Cards[i]
		for _, edge := range s.joins[from] {
			if to := s.Card(edge.To); from.role != dimmed && to.role != dimmed && (from.role == 0) != (to.role == 0) {
				s.links = append(s.links, linkLine{
					path: s.route(from, to), kind: edge.Kind, from: from, to: to, faint: len(s.view.middle) > 3,
					isHidden: s.bands[from.Band].wrapped || s.bands[to.Band].wrapped,
				})
			}
		}
	}
}

package diffpage

import (
	"cmp"
	"maps"
	"slices"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
)

// picture is a graph of some changed packages and all that lead to them, with one card for each release.
type picture struct {
	graph *graph.Graph
	tags  map[*graph.Package]diagram.Tag
	cards map[string]*graph.Package
}

var packageTones = map[diffview.PackageKind]diagram.Tone{
	diffview.Added: diagram.Good, diffview.Removed: diagram.Bad, diffview.Upgraded: diagram.Accent,
	diffview.Downgraded: diagram.Warning, diffview.Changed: diagram.Warning,
}

// release is what a package is called on both sides, wherever it is installed.
func release(p *graph.Package) string {
	if p.Index == 0 || p.Source == graph.Workspace {
		return p.ID
	}
	return p.Label()
}

func releaseOf(change diffview.PackageChange) string { return release(cmp.Or(change.New, change.Old)) }

func pictureOf(report *diffview.Report, changes []diffview.PackageChange) picture {
	instances := map[string][]*graph.Package{}
	for _, p := range report.New.Graph.Packages {
		instances[release(p)] = append(instances[release(p)], p)
	}
	successors, gone := map[string]string{}, map[string][]*graph.Package{}
	for _, change := range report.Packages {
		if change.Old != nil && change.New != nil {
			successors[release(change.Old)] = release(change.New)
		}
	}
	for _, p := range report.Old.Graph.Packages {
		if name := release(p); instances[name] == nil && successors[name] == "" {
			gone[name] = append(gone[name], p)
		}
	}
	maps.Copy(instances, gone)

	pic := picture{tags: map[*graph.Package]diagram.Tag{}, cards: map[string]*graph.Package{}}
	var cards []*graph.Package
	cardFor := func(name string) *graph.Package {
		if pic.cards[name] == nil {
			p := instances[name][0]
			pic.cards[name] = &graph.Package{ID: name, Name: p.Name, Version: p.Version, Source: p.Source}
			cards = append(cards, pic.cards[name])
		}
		return pic.cards[name]
	}
	cardFor(release(report.New.Graph.Root()))
	for _, change := range changes {
		if change.In != "" {
			continue
		}
		name := releaseOf(change)
		if instances[name] == nil {
			instances[name] = []*graph.Package{change.Old}
		}
		cardFor(name)
	}
	for i := 0; i < len(cards); i++ { //nolint:intrange // cardFor adds to the cards.
		for _, instance := range instances[cards[i].ID] {
			for _, edge := range instance.Dependents {
				name := release(edge.From)
				if gone[cards[i].ID] != nil {
					name = cmp.Or(successors[name], name)
				}
				if instances[name] == nil {
					continue
				}
				if from := cardFor(name); !slices.ContainsFunc(from.Edges, func(e graph.Edge) bool { return e.To == cards[i] }) {
					from.Edges = append(from.Edges, graph.Edge{Name: edge.Name, Kind: edge.Kind, From: from, To: cards[i]})
				}
			}
		}
	}
	for _, change := range report.Packages {
		if card := pic.cards[releaseOf(change)]; card != nil {
			pic.tags[card] = tagOf(change)
		}
	}
	pic.graph = graph.New(cards)
	return pic
}

func tagOf(change diffview.PackageChange) diagram.Tag {
	if at := slices.IndexFunc(change.Flags, diffview.Flag.IsAlarming); at >= 0 {
		return diagram.Tag{Word: "! " + string(change.Flags[at].Kind), Tone: diagram.Bad}
	}
	return diagram.Tag{Word: string(change.Kind), Tone: packageTones[change.Kind]}
}

package diagram

import (
	"cmp"
	"maps"
	"slices"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/graph"
)

// releaseName is what a package is called on both sides, wherever it is installed.
func releaseName(p *graph.Package) string {
	if p.Index == 0 || p.Source == graph.Workspace {
		return p.ID
	}
	return p.Label()
}

func releaseOf(change diffview.PackageChange) string {
	return releaseName(cmp.Or(change.New, change.Old))
}

// releases are the new side's packages, and the removed ones where they were, by releaseName.
type releases struct {
	instances, gone map[string][]*graph.Package
	// successors has the new release for an old one.
	successors map[string]string
}

func releasesOf(report *diffview.Report) releases {
	r := releases{map[string][]*graph.Package{}, map[string][]*graph.Package{}, map[string]string{}}
	for _, p := range report.New.Graph.Packages {
		r.instances[releaseName(p)] = append(r.instances[releaseName(p)], p)
	}
	for _, change := range report.Packages {
		if change.Old != nil && change.New != nil && change.In == "" {
			r.successors[releaseName(change.Old)] = releaseName(change.New)
		}
	}
	for _, p := range report.Old.Graph.Packages {
		if name := releaseName(p); r.instances[name] == nil && r.successors[name] == "" {
			r.gone[name] = append(r.gone[name], p)
		}
	}
	maps.Copy(r.instances, r.gone)
	return r
}

// needer is a release that needs another, and one edge by which it does.
type needer struct {
	name string
	edge *graph.Edge
}

func (r releases) dependentsOf(name string) (dependents []needer) {
	for _, instance := range r.instances[name] {
		for _, edge := range instance.Dependents {
			from := releaseName(edge.From)
			if r.gone[name] != nil {
				from = cmp.Or(r.successors[from], from)
			}
			if r.instances[from] != nil && !slices.ContainsFunc(dependents, func(d needer) bool { return d.name == from }) {
				dependents = append(dependents, needer{from, edge})
			}
		}
	}
	return dependents
}

// above lists a release and those that lead to it from a workspace: all of them, or only those on the shortest chain.
func (r releases) above(name string, onlyShortest bool) []string {
	names, below := []string{name}, map[string]string{name: ""}
	for i := 0; i < len(names); i++ {
		isOwn := isWorkspace(r.instances[names[i]][0])
		if onlyShortest && isOwn {
			var chain []string
			for step := names[i]; step != ""; step = below[step] {
				chain = append(chain, step)
			}
			return chain
		}
		for _, d := range r.dependentsOf(names[i]) {
			if _, isSeen := below[d.name]; !isSeen && !isOwn {
				names, below[d.name] = append(names, d.name), names[i]
			}
		}
	}
	return names
}

// changeGraph has one card for each changed release, and for those that lead to it.
func changeGraph(report *diffview.Report, changes []diffview.PackageChange, onlyShortest bool) *Change {
	r := releasesOf(report)
	names := []string{releaseName(report.New.Graph.Root())}
	for _, change := range changes {
		name := releaseOf(change)
		if r.instances[name] == nil {
			r.instances[name] = []*graph.Package{change.Old}
		}
		names = append(names, r.above(name, onlyShortest)...)
	}
	slices.Sort(names)
	names = slices.Compact(names)
	cards := map[string]*graph.Package{}
	for _, name := range names {
		p := r.instances[name][0]
		cards[name] = &graph.Package{ID: name, Name: p.Name, Version: p.Version, Source: p.Source}
	}
	var packages []*graph.Package
	for _, name := range names {
		packages = append(packages, cards[name])
		for _, d := range r.dependentsOf(name) {
			if from := cards[d.name]; from != nil {
				from.Edges = append(from.Edges, graph.Edge{Name: d.edge.Name, Kind: d.edge.Kind, From: from, To: cards[name]})
			}
		}
	}
	c, tags := &Change{Graph: graph.New(packages), subjects: map[*graph.Package]subject{}}, map[*graph.Package]Tag{}
	for _, change := range report.Packages {
		if card := cards[releaseOf(change)]; card != nil && change.In == "" {
			card.Version = change.Versions()
			c.subjects[card] = subject{&change, []diffview.PackageChange{change}}
			tags[card] = cmp.Or(alarmOf(report, change), Tag{Word: string(change.Kind), Tone: tallyKinds[kindIndex(change.Kind)].tone})
		}
	}
	c.View = TaggedView(c.Graph, tags)
	return c
}

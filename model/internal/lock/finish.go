package lock

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// Finish does what every format needs once it is read: it gives an ID to each package that has none,
// and warns of each name and place that the locked install will refuse to lay out.
func (f *File) Finish(in Input) {
	f.assignIDs()
	refuse := func(what, text string) {
		f.Warnings = append(f.Warnings, in.Text.Errorf("%q cannot be %s, so nothing is installed there", text, what))
	}
	const slot = "a package's folder in node_modules"
	for _, p := range f.Packages {
		switch {
		case StaysInPlace(p), p.Source == graph.JSR, p.Source == graph.Remote:
		case f.FixesLayout && !IsSlot(p.Place) && !f.belongsToLink(p.Place):
			refuse(slot, p.Place)
		case !f.FixesLayout && !IsInstallable(p.Name):
			refuse("a package's name", p.Name)
		}
	}
	var places []string
	for place := range f.Links {
		if !IsSlot(place) && !f.belongsToLink(place) {
			places = append(places, place)
		}
	}
	slices.Sort(places)
	for _, place := range places {
		refuse(slot, place)
	}
}

// belongsToLink recognises what npm records of the node_modules of a linked folder outside the project.
func (f *File) belongsToLink(place string) bool {
	folder, _, nested := strings.Cut(place, "/node_modules/")
	return nested && strings.HasPrefix(folder, "../") && f.ids[folder]
}

func (f *File) assignIDs() {
	f.ids = make(map[string]bool, len(f.Packages))
	twins := make(map[string][]*graph.Package, len(f.Packages))
	var labels []string
	for _, p := range f.Packages {
		if p.ID != "" {
			continue
		}
		label := p.Label()
		if folder := CopiedFrom(p); folder != "" {
			label = p.Name + "@file:" + folder
		} else if p.Source == graph.JSR {
			label = "jsr:" + label
		}
		if twins[label] = append(twins[label], p); len(twins[label]) == 1 {
			labels = append(labels, label)
		}
	}
	for _, label := range labels {
		for i, suffix := range distinctions(twins[label]) {
			twins[label][i].ID = label + suffix
		}
	}
	repeats := map[string]int{}
	for _, p := range f.Packages {
		for id := p.ID; f.ids[p.ID]; {
			repeats[id]++
			p.ID = id + "#" + strconv.Itoa(repeats[id]+1)
		}
		f.ids[p.ID] = true
	}
}

// distinctions tells instances of one version apart by their patch, and by the first peers in which they differ.
func distinctions(twins []*graph.Package) []string {
	suffixes := make([]string, len(twins))
	if len(twins) == 1 {
		return suffixes
	}
	const mostPeers = 3
	peers := make([][]string, len(twins))
	users := map[string]int{}
	for i, p := range twins {
		for _, edge := range p.Edges {
			if edge.Kind == graph.Peer && edge.To != nil {
				peers[i] = append(peers[i], edge.To.Label())
				users[edge.To.Label()]++
			}
		}
		if p.Patch != "" {
			peers[i] = slices.Insert(peers[i], 0, "patched")
			users["patched"]++
		}
	}
	for i := range twins {
		own := slices.DeleteFunc(peers[i], func(label string) bool { return users[label] >= len(twins) })
		for _, label := range own[:min(len(own), mostPeers)] {
			suffixes[i] += "(" + label + ")"
		}
	}
	return suffixes
}

// Reached is the set of packages that the workspaces lead to through the edges that follow accepts.
func (f *File) Reached(follow func(*graph.Edge) bool) map[*graph.Package]bool {
	reached := make(map[*graph.Package]bool, len(f.Packages))
	queue := slices.DeleteFunc(slices.Clone(f.Packages), func(p *graph.Package) bool { return p.Source != graph.Workspace })
	for _, p := range queue {
		reached[p] = true
	}
	for i := 0; i < len(queue); i++ {
		for j := range queue[i].Edges {
			if edge := &queue[i].Edges[j]; edge.To != nil && !reached[edge.To] && follow(edge) {
				reached[edge.To], queue = true, append(queue, edge.To)
			}
		}
	}
	return reached
}

// MarkOptional marks the packages that only optional dependencies lead to, for a format that does not record it.
func (f *File) MarkOptional() {
	used := f.Reached(func(*graph.Edge) bool { return true })
	required := f.Reached(func(edge *graph.Edge) bool { return edge.Kind != graph.Optional })
	for _, p := range f.Packages {
		p.Optional = cmp.Or(p.Optional, used[p] && !required[p])
	}
}

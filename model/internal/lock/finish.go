package lock

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// Finish does what every format needs once it is read: it gives an ID to each package that has none,
// and warns of text that may be misread, and of each name and place that the locked install will refuse to lay out.
func (f *File) Finish(in Input) error {
	if err := in.CheckPlaces(f.Packages); err != nil {
		return err
	}
	if f.untold > 0 {
		f.Warnings = append(f.Warnings, in.Text.Errorf("%s besides those listed", source.Count(f.untold, "problem")))
	}
	f.warnOfEncoding(in.Text)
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
	return nil
}

func (f *File) warnOfEncoding(text *source.File) {
	if fault := text.Whole().NotUTF8(); fault != nil {
		f.Warnings = append(f.Warnings, fault.Span.Errorf("this is not UTF-8, so a name or path may be misread; save the file as UTF-8"))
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
		label := cmp.Or(p.Label(), "unnamed")
		if folder := CopiedFrom(p); folder != "" {
			label = p.Name + "@file:" + folder
		} else if p.Source == graph.JSR {
			label = "jsr:" + label
		}
		twins[label] = append(twins[label], p)
		if len(twins[label]) == 1 {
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

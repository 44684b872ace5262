package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// Group is the findings that have one cause.
type Group struct {
	// Finding is the first of them, with a Cause that speaks for all.
	Finding
	Others []Finding
}

// Groups has each cause once, in the order of the findings.
func (r *Report) Groups() []Group {
	var groups []Group
	index := map[[3]string]int{}
	for _, f := range r.Findings {
		key := [3]string{string(f.Kind), cmp.Or(f.shared, f.Cause), strings.Join(f.Profiles, " ")}
		if f.shared != "" || f.Kind != Unresolved {
			key[2] = ""
		}
		if at, ok := index[key]; ok && f.Kind != Unmet && (f.Subject() != "" || f.shared != "") {
			groups[at].Others = append(groups[at].Others, f)
		} else {
			index[key], groups = len(groups), append(groups, Group{Finding: f})
		}
	}
	for i := range groups {
		groups[i].widen()
	}
	return groups
}

// widen names all the packages of a cause that they share.
func (g *Group) widen() {
	names := []string{packageName(g.Query.Specifier)}
	for _, f := range g.Others {
		if name := packageName(f.Query.Specifier); name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	switch {
	case g.shared == notInstalled:
		g.Cause = "The dependencies are not installed, so the imports of " + source.List(names, 3) + " cannot be checked"
	case g.shared == notAvailable && len(names) > 1:
		g.Cause += ". This affects " + source.List(names[1:], 3) + " too"
	}
}

// Repeats says where else the cause was found. It is empty if it was found once.
func (g Group) Repeats() string {
	if len(g.Others) == 0 {
		return ""
	}
	places := make([]string, len(g.Others))
	for i, f := range g.Others {
		places[i] = f.Place()
	}
	return "Also affects " + source.Count(len(places), "more import") + ": " + source.List(places, 3)
}

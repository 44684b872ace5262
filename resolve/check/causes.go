package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Group is the findings that have one cause.
type Group struct {
	// Finding is the first of them, with a Cause that speaks for all.
	Finding
	Others []Finding
}

// Groups has each cause once, in the order of the findings.
func (r *Report) Groups() []Group {
	// A finding is large, so it is copied only once its group's size is known.
	var members [][]*Finding
	index := map[[3]string]int{}
	for i := range r.Findings {
		f := &r.Findings[i]
		key := [3]string{string(f.Kind), cmp.Or(f.shared, f.Cause), strings.Join(f.Profiles, " ")}
		if f.shared != "" || f.Kind != Unresolved {
			key[2] = ""
		}
		if f.shared == "" {
			key[0] += f.Project
		}
		if f.Kind == Doubt && f.Code != "" {
			// What is not known is what they have in common.
			key[1], key[2] = f.Verdict.Reason, f.Code
		}
		if at, ok := index[key]; ok && f.Kind != Unmet && (f.shared != "" || f.hasSubject()) {
			members[at] = append(members[at], f)
		} else {
			index[key], members = len(members), append(members, []*Finding{f})
		}
	}
	groups := slices.Grow([]Group(nil), len(members))
	for i, findings := range members {
		groups = append(groups, Group{Finding: *findings[0], Others: appendCopies(nil, findings[1:])})
		groups[i].widen(r.Root)
	}
	return groups
}

// widen names all the packages of a cause that they share.
func (g *Group) widen(root string) {
	if g.shared == notBuilt {
		g.widenBuilds(root)
		return
	}
	names := []string{packages.NameIn(g.Query.Specifier)}
	isSeen := map[string]bool{g.Query.Specifier: true}
	for i := range g.Others {
		specifier := g.Others[i].Query.Specifier
		if isSeen[specifier] {
			continue
		}
		isSeen[specifier] = true
		if name := packages.NameIn(specifier); name != "" && !slices.Contains(names, name) {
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

// widenBuilds makes one cause of all that is not built, with each command once.
func (g *Group) widenBuilds(root string) {
	var outputs []string
	var fixes []trace.Fix
	isListed := map[string]bool{}
	add := func(v *trace.Verdict) {
		if output := tree.Short(root, v.Build.Output); !isListed[output] {
			isListed[output], outputs = true, append(outputs, output)
		}
		if !isListed[v.Settle] {
			isListed[v.Settle], fixes = true, append(fixes, trace.Fix{Text: v.Settle, Span: v.Build.At})
		}
	}
	add(&g.Verdict)
	for i := range g.Others {
		add(&g.Others[i].Verdict)
	}
	if len(outputs) > 1 {
		g.Cause = source.List(outputs, 3) + " are not built or checked out yet"
	}
	const mostCommands = 2
	if more := len(fixes) - mostCommands; more > 0 {
		fixes = fixes[:mostCommands]
		fixes[mostCommands-1].Text += ", and " + source.Count(more, "more command") + " that --format json lists"
	}
	g.Fixes = fixes
}

// Repeats says where else the cause was found. It is empty if it was found once.
func (g Group) Repeats() string {
	type place struct {
		file   string
		offset int
	}
	// Only the first few are spelt out, since that needs the lines of their files.
	const mostShown = 3
	var places []string
	isListed := map[place]bool{{g.File, g.offset()}: true}
	for i := range g.Others {
		f := &g.Others[i]
		if isListed[place{f.File, f.offset()}] {
			continue
		}
		isListed[place{f.File, f.offset()}], places = true, append(places, f.File)
		if len(places) <= mostShown {
			places[len(places)-1] = f.Place()
		}
	}
	if places == nil {
		return ""
	}
	lead := "Also affects "
	if g.Kind == Doubt {
		// Their causes may differ.
		lead = "The same doubt holds for "
	}
	return lead + source.Count(len(places), "more import") + ": " + source.List(places, mostShown)
}

// offset is negative for a finding about a whole file.
func (f *Finding) offset() int {
	if f.At.IsZero() {
		return -1
	}
	return f.At.Start
}

func (f *Finding) hasSubject() bool { return f.Package != "" || f.Query.Profile != "" }

package yarn

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
)

// checkEnd finds the cuts that leave Yarn's syntax whole: within the opening comment, and within a hash, which has no quotes.
func checkEnd(in lock.Input, entries []entry) error {
	if len(entries) == 0 {
		if !strings.Contains(in.Text.Text, versionComment+"1") {
			return in.EndsBefore("its first entry")
		}
		return nil
	}
	if isShorterThanAll(entries[len(entries)-1], entries[:len(entries)-1]) {
		return in.EndsBefore("the address or the hash of " + entries[len(entries)-1].patterns[0])
	}
	first, last := entries[0].integrity, entries[len(entries)-1].integrity
	if last != "" && strings.HasSuffix(in.Text.Text, last) && strings.HasSuffix(first, "=") && !strings.HasSuffix(last, "=") {
		return in.EndsBefore("the rest of a hash")
	}
	return nil
}

// withoutShadowed leaves each pattern to the last entry that has it, as Yarn does after a merge has left two.
func withoutShadowed(entries []entry) []entry {
	taken := make(map[string]bool, len(entries))
	for i := range slices.Backward(entries) {
		entries[i].patterns = slices.DeleteFunc(entries[i].patterns, func(pattern string) bool { return taken[pattern] })
		for _, pattern := range entries[i].patterns {
			taken[pattern] = true
		}
	}
	return slices.DeleteFunc(entries, func(e entry) bool { return len(e.patterns) == 0 })
}

func haveOneName(patterns []string) bool {
	names := map[string]bool{}
	for _, pattern := range patterns {
		name, _ := graph.SplitLabel(pattern)
		names[name] = true
	}
	return len(names) == 1
}

// isShorterThanAll reports that a registry's package ends without a field that each of the others has.
func isShorterThanAll(last entry, others []entry) bool {
	fieldsOf := func(e entry) int {
		switch _, asked := graph.SplitLabel(e.patterns[0]); {
		case strings.ContainsAny(strings.TrimPrefix(asked, "npm:"), ":/#"), e.integrity != "", e.dependencies != nil && e.resolved != "":
			return 3
		case e.resolved != "":
			return 2
		}
		return 1
	}
	return len(others) > 0 && last.version != "" && last.dependencies == nil && !slices.ContainsFunc(others, func(e entry) bool { return fieldsOf(e) <= fieldsOf(last) }) &&
		slices.ContainsFunc(others, func(e entry) bool { return e.integrity != "" || last.resolved == "" && e.resolved != "" })
}

// noteUnasked notices the dependencies that are cut from the last entry, which leave ranges that nothing asks for.
// A manifest that drops a dependency leaves the same behind, so it is no error.
func (r *reader) noteUnasked(entries []entry, packages []*graph.Package) {
	asked, used := map[string]bool{}, map[*graph.Package]bool{}
	for _, p := range r.file.Packages {
		for _, edge := range p.Edges {
			asked[edge.Name+"@"+edge.Range], used[edge.To] = true, true
		}
	}
	for i, p := range packages {
		at := slices.IndexFunc(entries[i].patterns, func(pattern string) bool { return !asked[pattern] })
		switch {
		// Yarn keeps an entry for each resolution, used or not.
		case r.forced[p.Name] != "" || p.Source == graph.Workspace:
		case !used[p]:
			r.file.Stalef("the lockfile has %s, which no manifest asks for", p.Label())
		case at >= 0 && p.Source == graph.Registry:
			r.file.Stalef("the lockfile has %s, which nothing asks for: a manifest has changed, or the file is cut off", entries[i].patterns[at])
		}
	}
}

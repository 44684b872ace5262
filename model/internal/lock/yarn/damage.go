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

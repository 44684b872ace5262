package tools

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// named gives each program of a package a name such as "apps/shop:build:server". It drops a second loader for one configuration.
func (f *Finder) named(home string, found []*Tool) []*Tool {
	configs, sharing := map[string]bool{}, map[string]int{}
	found = slices.DeleteFunc(found, func(t *Tool) bool {
		if t.Role == Configures {
			if configs[t.Entries[0]] {
				return true
			}
			configs[t.Entries[0]] = true
		}
		sharing[t.Task]++
		return false
	})
	prefix, taken := f.prefixOf(home), map[string]int{}
	for _, t := range found {
		t.Home, t.Name = home, prefix+t.Task
		if sharing[t.Task] > 1 {
			t.Name += ":" + cmp.Or(strings.ReplaceAll(t.Part, " ", "-"), string(t.Side()))
		}
		taken[t.Name]++
		if count := taken[t.Name]; count > 1 {
			t.Name += ":" + strconv.Itoa(count)
		}
	}
	return found
}

// prefixOf starts the names of a package's programs.
func (f *Finder) prefixOf(home string) string {
	if home == f.project.Root {
		return ""
	}
	return tree.Short(f.project.Root, home) + ":"
}

// taskWord turns a tool's name into a word for the command line.
func taskWord(name string) string { return strings.ReplaceAll(strings.ToLower(name), " ", "-") }

// Side is where the program's code runs, going by the conditions that it resolves with.
func (t *Tool) Side() trace.Side {
	isActive := func(condition string) bool { return slices.Contains(t.Rules.Conditions, condition) }
	switch {
	case t.Rules.Family == profile.TypeScript:
		return trace.TypesSide
	case isActive("react-native"):
		return trace.NativeSide
	case isActive("workerd"), isActive("edge-light"):
		return trace.EdgeSide
	case isActive("browser"), t.Rules.Family == profile.Browser:
		return trace.BrowserSide
	}
	return trace.ServerSide
}

package programs

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// WithCheckers is All but those of fixtures, and then TypeScript once for each tsconfig that has a source file or that a script checks.
func (m *Map) WithCheckers() []*tools.Tool {
	all, isListed := slices.DeleteFunc(slices.Clone(m.All()), m.isUnlisted), map[string]bool{"": true}
	scripted := slices.Concat(parallel.Map(m.layout().homes, m.finder.ScriptedChecks)...)
	for _, t := range append(parallel.Map(m.Sources(), m.IncludingChecker), scripted...) {
		if t != nil && !isListed[t.Name] && !m.isData(t) {
			isListed[t.Name], all = true, append(all, t)
		}
	}
	return all
}

// isUnlisted is also true of a side that a framework could have, and that this app has no file on.
func (m *Map) isUnlisted(t *tools.Tool) bool {
	return m.isData(t) || t.Sides != nil && t != t.Sides[0] && t.Claims != nil && len(m.EntriesOf(t)) == 0 && t.Stops == nil
}

// Named finds a program by its name, or gives nil.
func (m *Map) Named(name string) *tools.Tool {
	hasName := func(t *tools.Tool) bool { return t.Name == name }
	if t := first(m.All(), hasName); t != nil {
		return t
	}
	for _, maker := range m.All() {
		if strings.HasPrefix(name, maker.Name+":") {
			if t := first(m.finder.AsShipped(maker), hasName); t != nil {
				return t
			}
		}
	}
	if t := first(m.WithCheckers(), hasName); t != nil {
		return t
	}
	return first(m.Tooling(), hasName)
}

// Describe says what a program is, without its files.
func (m *Map) Describe(t *tools.Tool) trace.Program {
	p := trace.Program{
		Name: t.Name, Tool: t.Tool, Profile: t.Rules.Name, Side: t.Side(), Role: RoleOf(t), Approximate: t.Rules.Approximate,
		Origin: t.Origin, At: t.At,
	}
	if p.Approximate && !t.IsPresumed() && t.Role != tools.Configures {
		p.Recording = m.finder.Recording(t.Home+"/", t)
	}
	for _, entry := range m.EntriesOf(t) {
		if !t.ChecksOnly() || script.IsTypeScript(entry) {
			p.Entries = append(p.Entries, tree.Short(m.root, entry))
		}
	}
	return p
}

// RoleOf says what a program is for.
func RoleOf(t *tools.Tool) trace.Role {
	switch {
	case t.ChecksOnly():
		return trace.Checks
	case t.Role == tools.Tests:
		return trace.Tests
	case t.IsCommand:
		return trace.Command
	case t.Role == tools.Configures:
		return trace.Configures
	}
	return trace.Ships
}

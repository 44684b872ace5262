package programs

import (
	"slices"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// NamingFiles lists the configurations and manifests that may name modules by strings. Those of fixtures and templates are left out.
func (m *Map) NamingFiles() []string {
	return slices.Concat(parallel.Map(m.layout().homes, func(home string) []string {
		if tools.DataFolder(m.root, tree.Join(home, "_")) != "" && !m.project.IsLocalPackage(home) {
			return nil
		}
		return slices.DeleteFunc(m.finder.NamingFiles(home), m.project.Ignores)
	})...)
}

// Tooling lists the programs that no source file belongs to: the dependencies' commands, and the readers of configurations that are data.
func (m *Map) Tooling() (tooling []*tools.Tool) {
	isListed := map[string]bool{"": true}
	for _, t := range m.WithCheckers() {
		isListed[t.Name] = true
	}
	for _, named := range slices.Concat(parallel.Map(m.NamingFiles(), m.finder.NamedIn)...) {
		if t := named.Program; !isListed[t.Name] {
			isListed[t.Name], tooling = true, append(tooling, t)
		}
	}
	return tooling
}

// namedLinks lists where the names in a file lead.
func (m *Map) namedLinks(file string) (links []link) {
	for _, named := range m.finder.NamedIn(file) {
		if next := m.linkOfName(file, named); next.To != "" {
			links = append(links, next)
		}
	}
	return links
}

func (m *Map) linkOfName(file string, named tools.Named) link {
	next := link{Edge: trace.Edge{From: file, Specifier: named.Specifier, At: named.At, Timing: trace.Eager}}
	if dir := m.unopenedPackage(file, m.finder.PackageNamed(file, named.Specifier, named)); dir != "" {
		next.To = dir + "/"
	} else {
		under := &named.Program.Setup
		next.To = m.graph.Under(under).AskFor(&named.Request, file, under.ModeOf(file, named.Kind)).Path
	}
	next.knownAs = next.To
	return next
}

// namedChains has the way to a target from each program that starts at a name, if that has none among the known chains.
func (m *Map) namedChains(known []trace.Chain, enters, isTarget func(file string) bool) []trace.Chain {
	for _, file := range m.NamingFiles() {
		for _, named := range m.finder.NamedIn(file) {
			t := named.Program
			isKnown := slices.ContainsFunc(known, func(c trace.Chain) bool { return c.Program == t.Name })
			if isKnown || !enters(file) || len(known) >= mostChains {
				continue
			}
			first := m.linkOfName(file, named)
			if first.To == "" {
				continue
			}
			s := m.newSearch(enters)
			s.start([]*visit{{program: t, parent: entry(t, file), by: first}})
			if at := slices.IndexFunc(s.order, func(v *visit) bool { return isTarget(v.file()) }); at >= 0 {
				known = append(known, s.order[at].chain())
			}
		}
	}
	return known
}

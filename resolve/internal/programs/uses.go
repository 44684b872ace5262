package programs

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mostChains bounds the programs that are followed for one question.
const mostChains = 50

// indexImporters has the links of all the project's own modules, by the file or the installed package that they lead to.
func (m *Map) indexImporters() map[string][]link {
	byTarget := map[string][]link{}
	imported := parallel.Map(slices.Concat(m.Sources(), m.OtherModules()), m.allLinksOf)
	for _, links := range append(imported, parallel.Map(m.NamingFiles(), m.namedLinks)...) {
		for _, l := range links {
			byTarget[placeOf(l.To)] = append(byTarget[placeOf(l.To)], l)
		}
	}
	return byTarget
}

func (m *Map) allLinksOf(file string) []link {
	if !m.IsModule(file) {
		return nil
	}
	a := m.Of(file)
	known, checker := cmp.Or(a.KnownAs, file), cmp.Or(m.Checker(file), a.Program)
	if a.Program.ChecksOnly() {
		return m.linksOf(a.Program, known, true)
	}
	ofTypes := slices.DeleteFunc(slices.Clone(m.linksOf(checker, file, true)), func(l link) bool { return l.Timing != trace.ForTypes })
	return slices.Concat(m.linksOf(a.Program, known, false), ofTypes)
}

// placeOf is one of the project's own files, or the folder of the installed package that holds a file.
func placeOf(file string) string {
	if isOwn(file) {
		return file
	}
	return packageDir(file)
}

// UsesOf says who imports a file, or the packages in some folders, and how each program reaches them. The paths are real.
// only, if set, is the one program to speak of.
func (m *Map) UsesOf(targets []string, only *tools.Tool) (uses trace.Uses) {
	if len(targets) == 0 {
		return uses
	}
	isTarget := func(file string) bool {
		return slices.ContainsFunc(targets, func(target string) bool {
			return file == target || tree.Within(target, file) && !tree.InNodeModules(file[len(target):])
		})
	}
	leading := m.placesLeadingTo(targets, isTarget)
	for place := range leading {
		for _, l := range m.importers()[place] {
			if isTarget(l.To) && (slices.Contains(targets, l.To) || !isTarget(l.From)) && (only == nil || m.Reaches(only, l.From)) {
				uses.Imports = append(uses.Imports, l.Edge)
			}
		}
	}
	slices.SortFunc(uses.Imports, func(a, b trace.Edge) int { return cmp.Or(strings.Compare(a.From, b.From), a.At.Start-b.At.Start) })
	uses.Imports = slices.CompactFunc(uses.Imports, func(a, b trace.Edge) bool { return a.At == b.At })

	enters := func(file string) bool { return leading[placeOf(file)] }
	candidates := slices.DeleteFunc(slices.Clone(m.All()), func(t *tools.Tool) bool {
		startsThere := func(side *tools.Tool) bool { return slices.ContainsFunc(m.EntriesOf(side), enters) }
		return only != nil && t != only || !startsThere(t) && !slices.ContainsFunc(t.Sides, startsThere)
	})
	uses.Omitted = max(len(candidates)-mostChains, 0)
	isShipped, isPresumed := false, map[string]bool{}
	for _, t := range candidates[:len(candidates)-uses.Omitted] {
		order := m.searchProgram(t, enters).order
		if at := slices.IndexFunc(order, func(v *visit) bool { return v.program == t && isTarget(v.file()) }); at >= 0 {
			uses.Chains = append(uses.Chains, order[at].chain())
			isShipped, isPresumed[t.Name] = isShipped || RoleOf(t) == trace.Ships && !t.IsPresumed(), t.IsPresumed()
		}
	}
	if only == nil {
		uses.Chains = m.namedChains(uses.Chains, enters, isTarget)
	}
	if isShipped {
		// That a package could be imported says little beside a program that does import it.
		uses.Chains = slices.DeleteFunc(uses.Chains, func(c trace.Chain) bool { return isPresumed[c.Program] })
	}
	return uses
}

// placesLeadingTo has the own files and the installed packages from which the targets can be reached, so that a search need enter no others.
func (m *Map) placesLeadingTo(targets []string, isTarget func(file string) bool) map[string]bool {
	var installed, queue []string
	for _, target := range targets {
		if isOwn(target) {
			queue = append(queue, target)
		} else {
			installed = append(installed, packageDir(target))
		}
	}
	for place := range m.importers() {
		if isOwn(place) && isTarget(place) {
			queue = append(queue, place)
		}
	}
	leading := setOf(queue)
	for dir := range m.dependentsOf(installed...) {
		leading[dir], queue = true, append(queue, dir)
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, l := range m.importers()[queue[0]] {
			if !leading[l.From] {
				leading[l.From], queue = true, append(queue, l.From)
			}
		}
	}
	return leading
}

package programs

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mostFollowed bounds the programs whose dependencies are followed for one installed file.
const mostFollowed = 12

// ofInstalled finds the first program whose imports lead to a file in node_modules, or else one that its framework may add it to.
func (m *Map) ofInstalled(file string) Answerer {
	a := m.ofImported(file)
	if a.IsReached {
		return a
	}
	if t := m.injectorOf(file); t != nil {
		return Answerer{Program: t, Because: "which adds the runtime of its packages to the app"}
	}
	return a
}

func (m *Map) ofImported(file string) Answerer {
	if len(m.All()) == 0 || len(m.global().exits) == 0 {
		return m.runtimeFor(file)
	}
	if v := m.searchDirect(packageDir(file)).at(file); v != nil {
		return m.inPackage(m.firstImporter(), m.answererOf(v))
	}
	candidates := m.leadingTo(packageDir(file))
	if len(candidates) == 0 {
		return m.runtimeFor(file)
	}
	// Without an install, or without a file, the packages' dependencies are all that can be followed.
	if m.project.Locked || !m.project.Files.At(file).IsFile() {
		return m.inPackage(candidates[0], Answerer{IsReached: true})
	}
	for _, t := range candidates[:min(len(candidates), mostFollowed)] {
		if v := m.searchInstalled(t).at(file); v != nil {
			return m.inPackage(t, m.answererOf(v))
		}
	}
	return m.inPackage(candidates[0], Answerer{Because: "which loads other files of this package, or of one that depends on it"})
}

// inPackage gives an answerer the program's rules, or Node's if it hands installed packages on.
func (m *Map) inPackage(t *tools.Tool, a Answerer) Answerer {
	if t.HandsPackagesToNode() {
		a.Program, a.Through = m.finder.Node(), t
	} else if a.Program == nil {
		a.Program = t
	}
	return a
}

// isHanded reports that a server's build leaves a link's installed file to Node, or has left the importer to it.
func (m *Map) isHanded(t *tools.Tool, from *visit, l link) bool {
	if from.isHanded || t.Handover == nil || isOwn(l.To) || m.project.Locked {
		return from.isHanded
	}
	if setup.IsForBundlers(l.kind) {
		return false
	}
	mode := trace.Import
	if l.kind == script.Require {
		mode = trace.Require
	}
	return dispatch.HandedMode(m.graph.Under(m.setupFor(t, l.From)).Run(l.Specifier, l.From, mode)) != ""
}

// firstImporter is the first of the programs that import any package.
func (m *Map) firstImporter() *tools.Tool {
	return slices.MinFunc(m.global().exits, func(a, b *visit) int { return byRank(a.program, b.program) }).program
}

// searchDirect follows the first program's own imports of a package, within that package. Where that is enough, no other package need be read.
func (m *Map) searchDirect(dir string) *search {
	return m.direct.Get(dir, func() *search {
		return m.searchFromExits(m.firstImporter(), func(file string) bool {
			return !m.project.Locked && tree.InNodeModules(file) && packageDir(file) == dir
		})
	})
}

func (m *Map) searchInstalled(t *tools.Tool) *search {
	return m.installed.Get(t, func() *search { return m.searchFromExits(t, tree.InNodeModules) })
}

func (m *Map) searchFromExits(t *tools.Tool, enters func(file string) bool) *search {
	var starts []*visit
	for _, exit := range m.global().exits {
		if exit.program == t && enters(exit.file()) {
			start := &visit{program: m.inPackage(t, Answerer{}).Program, parent: exit.parent, by: exit.by}
			start.isHanded = exit.parent != nil && m.isHanded(t, exit.parent, exit.by)
			starts = append(starts, start)
		}
	}
	s := m.newSearch(enters)
	s.start(starts)
	return s
}

// leadingTo lists the programs that import a package or one that depends on it, what ships first.
func (m *Map) leadingTo(dir string) []*tools.Tool {
	return m.leading.Get(dir, func() (programs []*tools.Tool) {
		dependents, isListed := m.dependentsOf(dir), map[*tools.Tool]bool{}
		for _, exit := range m.global().exits {
			if !isListed[exit.program] && dependents[packageDir(exit.file())] {
				isListed[exit.program], programs = true, append(programs, exit.program)
			}
		}
		slices.SortStableFunc(programs, byRank)
		return programs
	})
}

// dependentsOf has the folders of some packages, and of the installed ones that depend on them, however indirectly.
func (m *Map) dependentsOf(dirs ...string) map[string]bool {
	found := setOf(dirs)
	var queue []*graph.Package
	for _, dir := range dirs {
		if p := m.project.PackageAt(dir); p != nil {
			queue = append(queue, p)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Dependents {
			if !found[edge.From.Dir] && !edge.From.IsLocal() {
				found[edge.From.Dir], queue = true, append(queue, edge.From)
			}
		}
	}
	return found
}

// packageDir is the folder directly in node_modules that holds an installed file.
func packageDir(file string) string {
	const modules = "/node_modules/"
	at := strings.LastIndex(file, modules) + len(modules)
	name, _ := manifest.SplitSpecifier(file[at:])
	return file[:at] + name
}

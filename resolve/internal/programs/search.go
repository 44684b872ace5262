package programs

import (
	"slices"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// visit is a file as a program reaches it. by has only To and knownAs for an entry.
type visit struct {
	program *tools.Tool
	parent  *visit
	by      link
	// isHanded marks a file that the program leaves to Node.
	isHanded bool
	// isOnDemand marks a file that has an import on demand on its way.
	isOnDemand bool
	// isByPattern marks a file that has a computed name on its way, which a program that is no bundler may never compute.
	isByPattern bool
}

func entry(t *tools.Tool, file string) *visit {
	return &visit{program: t, by: link{Edge: trace.Edge{To: file}, knownAs: file}}
}

func entries(t *tools.Tool, files []string) []*visit {
	visits := make([]*visit, len(files))
	for i, file := range files {
		visits[i] = entry(t, file)
	}
	return visits
}

func (v *visit) file() string { return v.by.To }

func (v *visit) chain() trace.Chain {
	chain := trace.Chain{Program: v.program.Name, Tool: v.program.Tool, Side: v.program.Side(), Role: RoleOf(v.program)}
	for ; v.parent != nil; v = v.parent {
		chain.Edges = append(chain.Edges, v.by.Edge)
	}
	chain.Entry = v.file()
	slices.Reverse(chain.Edges)
	return chain
}

// search goes breadth first, so that its chains are the shortest and never vary. It reads each level on all cores.
type search struct {
	*Map
	// enters says which files it goes into. Each visit to another is kept in exits.
	enters func(file string) bool

	// first has the visit of the program that came first to each file.
	first map[string]*visit
	// shared, if set, takes its place, and lets several programs have one file.
	shared  map[visitKey]*visit
	order   []*visit
	exits   []*visit
	hasExit map[visitKey]bool
	// texts are the files that are imported, but not as modules.
	texts map[string]bool
}

type visitKey struct {
	file    string
	program *tools.Tool
}

func (m *Map) newSearch(enters func(file string) bool) *search {
	return &search{Map: m, enters: enters, first: map[string]*visit{}, hasExit: map[visitKey]bool{}, texts: map[string]bool{}}
}

func isOwn(file string) bool { return !tree.InNodeModules(file) }

// expect makes room for some files, since growing the table costs as much as filling it.
func (s *search) expect(files int) {
	s.first, s.order = make(map[string]*visit, files), make([]*visit, 0, files)
}

// at is the first visit to a file in a search that is not shared, or nil.
func (s *search) at(file string) *visit { return s.first[file] }

// take records a visit, and reports whether its file is yet to be entered.
func (s *search) take(v *visit) bool {
	own := visitKey{v.file(), v.program}
	switch {
	case s.first[own.file] != nil, s.shared != nil && s.shared[own] != nil:
		return false
	case !s.enters(v.file()):
		if !s.hasExit[own] {
			s.hasExit[own], s.exits = true, append(s.exits, v)
		}
		return false
	case s.shared != nil:
		s.shared[own] = v
	default:
		s.first[own.file] = v
	}
	s.order = append(s.order, v)
	return true
}

func (s *search) takeAll(visits []*visit) (taken []*visit) {
	for _, v := range visits {
		if s.take(v) {
			taken = append(taken, v)
		}
	}
	return taken
}

// start takes some visits, and follows them.
func (s *search) start(visits []*visit) { s.follow(s.takeAll(visits)) }

// follow goes on from visits that are taken: through all that is eager, then through what another side builds, and last what is lazy.
func (s *search) follow(level []*visit) {
	var crossing, lazy []*visit
	for len(level) > 0 {
		var next []*visit
		for i, links := range parallel.Map(level, s.leave) {
			for _, l := range links {
				switch v := s.across(level[i], l); {
				case v == nil:
				case l.OnDemand:
					lazy = append(lazy, v)
				case s.isCut(level[i], l):
					crossing = append(crossing, v)
				case s.take(v):
					next = append(next, v)
				}
				if side := s.secondSideOf(level[i], l); side != nil {
					crossing = append(crossing, &visit{program: side, parent: level[i], by: l})
				}
			}
		}
		if level = next; len(level) == 0 {
			level, crossing = s.takeAll(crossing), nil
		}
		if len(level) == 0 {
			level, lazy = s.takeAll(lazy), nil
		}
	}
}

// leave lists a visit's links. It reads each file that they lead to, so that across need not wait for one.
func (s *search) leave(v *visit) []link {
	if v.isHanded {
		return s.linksOf(s.finder.ServerNode(), v.by.knownAs, false)
	}
	links := s.linksOf(v.program, v.by.knownAs, v.program.Side() == trace.TypesSide)
	if v.program.Stops != nil || v.program.DropsServerCode {
		for _, l := range links {
			if s.enters(l.To) {
				modules.ImportsIn(s.project.Files.At(l.To))
			}
		}
	}
	return links
}

// across is the visit that a link leads to, in the program that takes it. It is nil if none does, or if it would add nothing.
func (s *search) across(from *visit, l link) *visit {
	if l.isText {
		s.texts[l.To] = true
		return nil
	}
	if s.at(l.To) != nil {
		return nil
	}
	taker := from.program
	if taker.Side() == trace.TypesSide {
		return s.typesVisit(from, l)
	}
	taker = s.sideOf(from, l)
	if s.enters(l.To) && s.isHanded(taker, from, l) {
		return &visit{program: taker, parent: from, by: l, isHanded: true}
	}
	if s.enters(l.To) || isOwn(l.To) {
		taker = s.takerOf(taker, l)
	}
	if taker == nil {
		return nil
	}
	isByPattern := from.isByPattern || l.kind == "" && taker.Role != tools.Builds && (l.OnDemand || taker.Rules.Traits.Tool != switches.Vite)
	return &visit{program: taker, parent: from, by: l, isOnDemand: l.OnDemand || from.isOnDemand, isByPattern: isByPattern}
}

// sideOf is the side of a visit's program that builds one of its imports.
func (s *search) sideOf(from *visit, l link) *tools.Tool {
	if from.program.Split == nil || from.isHanded {
		return from.program
	}
	return from.program.SideFor(s.project.Files.At(l.From), l.Specifier)
}

// secondSideOf is nil unless another side builds an import too.
func (s *search) secondSideOf(from *visit, l link) *tools.Tool {
	if from.program.Split == nil || from.isHanded || l.isText {
		return nil
	}
	return from.program.SecondSideFor(s.project.Files.At(l.From), l.Specifier)
}

func (s *search) isCut(from *visit, l link) bool { return s.sideOf(from, l) != from.program }

// takerOf crosses to another side of a framework where a program leaves a file alone.
func (s *search) takerOf(t *tools.Tool, l link) *tools.Tool {
	takes := func(side *tools.Tool) bool {
		mayBeServerCode := (side.DropsServerCode || side.TakesLazyImports) && s.needsNode(side, l.To)
		return (side.Stops == nil || !side.Stops(l.To)) && (!side.Eager || !l.OnDemand) && !mayBeServerCode
	}
	if takes(t) {
		return t
	}
	return first(t.OtherSides(l.To), takes)
}

// typesVisit hands a file to TypeScript, under the file's own tsconfig. It is nil for a file that none includes.
func (s *search) typesVisit(from *visit, l link) *visit {
	if !isOwn(l.To) || !script.IsTypeScript(l.To) || s.at(l.To) != nil {
		return nil
	}
	checker := s.Checker(l.To)
	if checker == nil || checker.Name == "" {
		checker = s.Checker(l.From)
	}
	if checker == nil || checker.Name == "" {
		return nil
	}
	return &visit{program: checker, parent: from, by: l}
}

// needsNode is true of a file that imports a built-in module which a tool does not have.
func (m *Map) needsNode(t *tools.Tool, file string) bool {
	return slices.ContainsFunc(m.builtinsIn(file), func(name string) bool { return !t.Rules.IsBuiltin(name) })
}

// builtinsIn lists the built-in modules of Node's that a file imports.
func (m *Map) builtinsIn(file string) (names []string) {
	node := m.finder.Node().Rules
	for _, in := range modules.ImportsIn(m.project.Files.At(file)) {
		if !in.TypeOnly && node.IsBuiltin(in.Specifier) {
			names = append(names, in.Specifier)
		}
	}
	return names
}

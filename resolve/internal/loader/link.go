package loader

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/trace"
)

// linker is ResolveExport and GetExportedNames in https://tc39.es/ecma262/#sec-source-text-module-records.
type linker struct {
	tables memo.Table[*module, *table]
	// readsSources takes a file with an ES module's syntax for one, even where it is compiled to CommonJS.
	readsSources bool

	mu       sync.Mutex
	resolved map[named]binding
	// asked counts the names that were looked for through a module's stars, and barrels has an index for those with many.
	asked   map[*module]int
	barrels map[*module]*barrel
	// awaits has the module with a top-level await that one imports, or nil, for those that have been searched.
	awaits map[*module]*module
}

type named struct {
	module *module
	name   string
}

// binding is where a name is declared.
type binding struct {
	named
	state bindingState
}

type bindingState uint8

const (
	absent bindingState = iota
	found
	ambiguous
	// undecided is for a name that an open module may have.
	undecided
)

// search is one question. Its answers below the top hold only if they met no cycle.
type search struct {
	*linker
	visited map[named]bool
	cycles  int
}

func (k *linker) resolve(m *module, name string) binding {
	// Most names are a module's own, which needs no lock.
	if e, ok := k.tableOf(m).own[name]; ok && e.via == nil {
		return binding{named{m, e.name}, found}
	}
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.resolved == nil {
		k.resolved, k.asked, k.barrels = map[named]binding{}, map[*module]int{}, map[*module]*barrel{}
	}
	s := search{linker: k, visited: map[named]bool{}}
	b := s.resolve(named{k.soleProvider(m, name), name})
	k.resolved[named{m, name}] = b
	return b
}

func (s *search) resolve(n named) binding {
	t := s.tableOf(n.module)
	e, isOwn := t.own[n.name]
	switch {
	case isOwn && e.via == nil:
		return binding{named{n.module, e.name}, found}
	case !isOwn && t.isOpen:
		return binding{state: undecided}
	case !isOwn && (n.name == "default" || len(t.stars) == 0):
		return binding{}
	}
	if b, isKnown := s.resolved[n]; isKnown {
		return b
	}
	if s.visited[n] {
		s.cycles++
		return binding{}
	}
	s.visited[n] = true
	cycles := s.cycles
	var b binding
	if isOwn {
		b = s.resolve(named{e.via.to, e.name})
	} else {
		b = s.throughStars(t, n.name)
	}
	if s.cycles == cycles {
		s.resolved[n] = b
	}
	return b
}

func (s *search) throughStars(t *table, name string) (first binding) {
	for _, star := range t.stars {
		switch b := s.resolve(named{star.to, name}); {
		case b.state == absent:
		case b.state == ambiguous, b.state == found && first.state == found && b != first:
			return binding{state: ambiguous}
		case first.state != found:
			first = b
		}
	}
	return first
}

// namespace is what "import * as" lists. It is nil if that cannot be known.
func (k *linker) namespace(m *module) []string {
	b := k.barrelOf(m)
	if b.isOpen {
		return nil
	}
	names := slices.AppendSeq([]string{}, maps.Keys(b.providers))
	slices.SortFunc(names, asJavaScriptSorts)
	return slices.DeleteFunc(names, func(name string) bool {
		state := k.resolve(m, name).state
		return state == absent || state == ambiguous
	})
}

func asJavaScriptSorts(a, b string) int {
	if len(a) == utf8.RuneCountInString(a) || len(b) == utf8.RuneCountInString(b) {
		return strings.Compare(a, b)
	}
	return slices.Compare(utf16.Encode([]rune(a)), utf16.Encode([]rune(b)))
}

// awaitIn finds a top-level await in an ES module or in those that its statements import.
func (k *linker) awaitIn(m *module) *module {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.awaits == nil {
		k.awaits = map[*module]*module{}
	}
	queue, seen := []*module{m}, map[*module]bool{m: true}
	for i := 0; i < len(queue); i++ {
		next := queue[i].expand()
		awaiting, isKnown := k.awaits[next]
		if next.record != nil && !next.record.Await.IsZero() {
			awaiting = next
		}
		if awaiting != nil {
			k.awaits[m] = awaiting
			return awaiting
		}
		for _, e := range next.edges {
			if !isKnown && e.request.Kind == script.Static && e.to != nil && e.to.format.IsModule() && !seen[e.to] {
				seen[e.to], queue = true, append(queue, e.to)
			}
		}
	}
	for _, searched := range queue {
		k.awaits[searched] = nil
	}
	return nil
}

func (h *host) linkAll(edges []*edge) {
	for _, e := range edges {
		h.link(e)
	}
}

// link adds the problems that show only once an import's target is read.
func (h *host) link(e *edge) {
	if e.to == nil || h.loader.buildsSources && !e.to.isScript() {
		return
	}
	if refusal := h.refuseAsync(e); refusal != nil {
		e.problems = append(e.problems, refusal)
	}
	if e.mode != trace.Import || e.hidesNames() || !h.linksStrictly() && !h.linksUsedNames() {
		return
	}
	if refusal := h.refuseNamesOfCommonJS(e); refusal != nil {
		e.problems = append(e.problems, refusal)
	}
	for _, b := range e.request.Names {
		if b.Name == "*" || b.TypeOnly || b.Unused && !h.keepsUnused(e.from) {
			continue
		}
		// A re-export that is listed by name answers for itself, at its own import.
		if _, isListed := h.loader.linker.tableOf(e.to).own[b.Name]; isListed {
			continue
		}
		state := h.loader.linker.resolve(e.to, b.Name).state
		if (state == absent || state == ambiguous) && (h.linksStrictly() || isUsed(e, b)) {
			e.problems = append(e.problems, h.missing(e, b, state))
		}
	}
}

func (h *host) missing(e *edge, b script.Binding, state bindingState) *problem {
	to := e.to
	p := e.from.problem(missingExport, cmp.Or(b.At, e.request.At), "%p does not provide an export named %q", to.path, b.Name)
	switch {
	case state == ambiguous:
		p.message += `: two "export *" give it different values`
	case to.format == trace.Builtin:
		p.message += " in " + h.name()
	case to.format == trace.JSON:
		p.message += ": JSON has only a default export"
	case h.kind == browserHost && to.record != nil && to.record.Syntax == "" && len(to.record.CommonJSGlobals) > 0:
		p.message += ": it is CommonJS, which a browser cannot load"
	case to.isCommonJS() && to.record != nil && to.record.Syntax != "":
		p.message += ": it is written as an ES module, but " + h.name() + ` takes it for CommonJS, since it has neither .mjs nor "type": "module"`
	case to.isCommonJS() && h.isSureToLack(e, b.Name):
	case to.isCommonJS():
		p.message += ": it is CommonJS, and Node detects only the names that it assigns plainly; import its default, and take the name from that"
	case to.record != nil && slices.ContainsFunc(to.record.Exports, func(own script.Binding) bool { return own.As == b.Name }):
		p.message += `: it is a type, so write "import type"`
	default:
		p.message += source.DidYouMean(b.Name, slices.Sorted(maps.Keys(h.loader.linker.tableOf(to).own)))
	}
	// A compiler may know it for a type, and webpack only warns unless the importer is a strict ES module.
	onlyWarns := h.state.Rules.Switches.ExactImports != "" && !h.loading.RequiresExports && !h.isStrictModule(e.from)
	p.name, p.isDoubt = b.Name, e.mayBeType(b) || h.kind == bundlerHost && (onlyWarns || state == ambiguous)
	if e.handedAs != "" && to.isCommonJS() && to.record != nil {
		// A name that the code has is no type. And a file that is yet to be generated may bring it.
		p.isDoubt = p.isDoubt && !to.record.MayExport(b.Name) || slices.ContainsFunc(to.edges, (*edge).isSureToFail)
	}
	return p
}

func (e *edge) mayBeType(b script.Binding) bool {
	return e.from.isTypeScript() && (e.request.ReExports || e.from.exports(b.As)) && !e.from.host.keepsUnused(e.from) || !e.from.isScript() && !b.At.IsZero()
}

func (m *module) exports(local string) bool {
	return m.record != nil && slices.ContainsFunc(m.record.Exports, func(b script.Binding) bool { return b.Name == local })
}

func (h *host) isStrictModule(m *module) bool {
	_, scope := h.loader.engine.Packages().Scope(tree.Parent(m.path))
	return path.Ext(m.path) == ".mjs" || path.Ext(m.path) == ".js" && scope.Field("type").Str() == "module"
}

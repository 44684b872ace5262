package loader

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
)

// noteInterop finds where the project's own files use what an import gives as what it is not.
func (w *walk) noteInterop(visits []*visit, roots []*edge) {
	var users []*visit
	for _, v := range visits {
		if !v.module.isInstalled() {
			users = append(users, v)
		}
	}
	for _, e := range roots {
		if e.from.record != nil && !e.from.isInstalled() && !e.request.At.IsZero() {
			// Only this import is asked about.
			alone := &module{host: e.from.host, file: e.from.file, path: e.from.path, format: e.from.format, record: e.from.record, edges: []*edge{e}}
			alone.expanded.Do(func() {})
			users = append(users, &visit{module: alone})
		}
	}
	isSuspect := parallel.Map(users, func(v *visit) bool {
		return w.ctx.Err() == nil && v.module.isParsed() && slices.ContainsFunc(v.module.edges, w.mayBeMisused)
	})
	for i, v := range users {
		if isSuspect[i] && w.rehearseUses(v, []*module{v.module}) {
			w.rehearseCallers(v.module)
		}
		if v.module.isParsed() {
			w.noteElements(v)
		}
	}
}

// crossesOver is true of an import of a package, and of a file in the other format.
func (w *walk) crossesOver(e *edge) bool {
	if e.to == nil || e.to.file == nil || !e.isSure() || w.passesOver(e) || len(e.problems)+len(e.lacks) > 0 || !e.to.expand().isParsed() {
		return false
	}
	isMapped := e.from.host.kind == jestHost || e.from.host.kind == vitestHost
	return e.to.isInstalled() || !isMapped && (e.to.record.Syntax == "") != (e.request.Kind == script.Require)
}

// mayBeMisused looks at the text, which spares most files a rehearsal.
func (w *walk) mayBeMisused(e *edge) bool {
	if e.request.ReExports || e.request.Kind != script.Static && e.request.Kind != script.Require || !w.crossesOver(e) {
		return false
	}
	gives := w.loader.givenBy(e)
	if gives == nil {
		return false
	}
	if e.request.Kind == script.Require {
		whole := gives("*")
		return whole.Is(rehearsal.IsObject) || whole != nil && !whole.IsOpen
	}
	return slices.ContainsFunc(e.request.Names, func(b script.Binding) bool {
		return !b.TypeOnly && !b.Unused && hasMisuse(e.from.record.File.Text, b.As, func() *rehearsal.Shape { return gives(b.Name) })
	})
}

// hasMisuse looks for a name, or a member of it, that is called or extended and is no function.
func hasMisuse(text, name string, given func() *rehearsal.Shape) bool {
	for at := 0; name != ""; {
		next := strings.Index(text[at:], name)
		if next < 0 {
			break
		}
		before, rest := text[:at+next], text[at+next:]
		after := strings.TrimLeftFunc(rest, func(r rune) bool { return r == '.' || rehearsal.IsNameRune(r) })
		at += next + len(name)
		path := strings.Split(rest[:len(rest)-len(after)], ".")
		if path[0] != name || strings.TrimRightFunc(before, rehearsal.IsNameRune) != before {
			continue
		}
		isCalled := strings.HasPrefix(after, "(") || strings.HasPrefix(after, "<") || strings.HasSuffix(before, "new ") || strings.HasSuffix(before, "extends ")
		if (isCalled || len(path) > 1) && isMisused(given(), path[1:], isCalled) {
			return true
		}
	}
	return false
}

func isMisused(shape *rehearsal.Shape, members []string, isCalled bool) bool {
	for _, member := range members {
		if shape.Is(rehearsal.IsUndefined) {
			return true
		}
		shape = shape.Member(member)
	}
	return isCalled && shape != nil && !shape.Is(rehearsal.IsFunction)
}

// rehearseUses starts at a visit's module, and reports whether it found a use that may not run.
func (w *walk) rehearseUses(start *visit, members []*module) (hasDoubt bool) {
	c := w.newCast(members, nil, func(e *edge) func(string) *rehearsal.Shape {
		if !w.crossesOver(e) {
			return nil
		}
		return w.loader.givenBy(e)
	})
	for _, f := range rehearsal.Run(c.parts[start.module], &w.rehearsed.budget) {
		if f.Early != nil {
			continue
		}
		use := wrongUse{f, c.edges[f.Via]}
		if !w.mayBePatched(use) {
			hasDoubt = hasDoubt || !f.IsSure
			w.noteWrongUse(use, cmp.Or(w.visited[use.from], start))
		}
	}
	return hasDoubt
}

func (w *walk) noteWrongUse(use wrongUse, in *visit) {
	p := use.problem()
	p.isDoubt = !use.IsSure
	by := in.chain.then(use.edge)
	found := &misuse{doubt: mayNotRun, use: use.Use, specifier: use.request.Specifier, remedies: use.remedies()}
	found.start = w.startOf(use.from, by)
	if use.Use == Renders && !use.IsUndefined {
		found.gets = Object
	}
	w.noteMisuse(p, use.from, by, found)
}

// mostCallers bounds the modules that are searched for a call of a function with a misuse in it.
const mostCallers = 40

// rehearseCallers goes outward from a module through those that import it.
func (w *walk) rehearseCallers(m *module) {
	if w.visited[m] == nil {
		return
	}
	members := []*module{m}
	for i := 0; i < len(members); i++ {
		for _, v := range w.order {
			imports := func(e *edge) bool { return e.to == members[i] && e.isSure() }
			isNew := len(members) < mostCallers && !v.module.isInstalled() && !slices.Contains(members, v.module)
			if isNew && slices.ContainsFunc(v.module.edges, imports) && !cannotBeRehearsed(v.module) {
				members = append(members, v.module)
			}
		}
	}
	for _, caller := range members[1:] {
		w.rehearseUses(w.visited[caller], members)
	}
}

// mayBePatched is true of a missing member that another module may add, as a plugin does.
func (w *walk) mayBePatched(use wrongUse) bool {
	name := use.Name
	if len(use.Members) > 0 {
		name = use.Members[len(use.Members)-1]
	}
	isOfNamespace := !use.to.isPlainCommonJS() && (use.Name == "*" && len(use.Members) == 1 || len(use.Members) == 0)
	if !use.IsUndefined || name == "default" || isOfNamespace {
		return false
	}
	assigns := regexp.MustCompile(`\.` + regexp.QuoteMeta(name) + `\s*=[^=]|Object\.(assign|defineProperty)\(`)
	return slices.ContainsFunc(w.order, func(v *visit) bool {
		m := v.module
		if m == use.to || m.record == nil || !strings.Contains(m.record.File.Text, name) {
			return false
		}
		importsIt := slices.ContainsFunc(m.edges, func(e *edge) bool { return e.result.Path == use.to.path })
		return importsIt && (m.isInstalled() || assigns.MatchString(m.record.File.Text))
	})
}

// noteElements finds a component that is the exports around a default. It throws only once it is rendered.
func (w *walk) noteElements(v *visit) {
	text := v.module.record.File.Text
	for _, e := range v.module.edges {
		for _, b := range e.request.Names {
			if b.Name != "default" || e.request.ReExports || b.As == "" || b.As[0] < 'A' || b.As[0] > 'Z' {
				continue
			}
			at := elementIn(text, b.As)
			if at < 0 || !w.crossesOver(e) || !e.to.isPlainCommonJS() {
				continue
			}
			given := w.loader.givenBy(e)("default")
			if isMarked, _ := given.IsMarked(); isMarked && given.Is(rehearsal.IsObject) || given.Is(rehearsal.IsUndefined) {
				used := source.Span{File: v.module.record.File, Start: at, End: at + len(b.As)}
				f := rehearsal.Failure{At: used, Use: Renders, IsUndefined: !isMarked, Origin: rehearsal.Origin{Name: "default"}}
				w.noteWrongUse(wrongUse{f, e}, v)
			}
		}
	}
}

// elementIn is the offset of a name as the type of an element, or -1.
func elementIn(text, name string) int {
	for _, opening := range []string{"<", "createElement(", "jsx(", "jsxs("} {
		for at := 0; ; {
			next := strings.Index(text[at:], opening+name)
			if next < 0 {
				break
			}
			start := at + next + len(opening)
			at = start + len(name)
			// After a name, "<" starts type arguments.
			isType := opening == "<" && strings.TrimRightFunc(text[:start-1], rehearsal.IsNameRune) != text[:start-1]
			if !isType && at < len(text) && strings.ContainsRune(" \t\r\n/>,)", rune(text[at])) {
				return start
			}
		}
	}
	return -1
}

// functionsOf lists the members that can be called.
func functionsOf(s *rehearsal.Shape) []string {
	if s == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(s.Members)), func(name string) bool { return !s.Members[name].Is(rehearsal.IsFunction) })
}

package loader

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/trace"
)

// TypeCheck says what TypeScript makes of an import: whether it has declarations, and whether those have its names.
// It is nil unless a script checks the file's types. A name is only a doubt if it is a member of the whole module,
// or if "export =" or "declare module" hides the list.
func (l *Loader) TypeCheck(u Use) *trace.Load {
	u.Query.TypeOnly = true
	h, b, err := l.hostFor(u.Query)
	if err != nil || h == nil || h.kind != typesHost || b.Choice == nil || !b.Choice.IsProven() || h.state.Setup.SkipsTypesOf(b.From) {
		return nil
	}
	from := h.referrer(b.Run)
	if u.In != nil {
		from.record = u.In
	}
	roots := slices.DeleteFunc(h.rootEdges(from, b.Run, ""), (*edge).escapesTypeCheck)
	if len(roots) == 0 {
		return nil
	}
	load := &trace.Load{Outcome: trace.Loads}
	for _, e := range roots {
		for _, p := range append(e.problems, h.undeclaredNames(e)...) {
			addTypeProblem(load, p, trace.Hop{Query: h.query(e), At: e.request.At, To: e.result.Path})
		}
	}
	return load
}

func (e *edge) escapesTypeCheck() bool {
	r := e.request
	return r.At.IsZero() || r.IsSilenced() || !r.TypeOnly && (r.Kind == script.Require || r.Kind == script.Static && len(r.Names) == 0)
}

func addTypeProblem(load *trace.Load, p *problem, by trace.Hop) {
	described := trace.LoadProblem{Code: p.code, Message: p.message, Name: p.name, At: p.at, Chain: []trace.Hop{by}}
	switch {
	case p.isUnread:
		load.Unread = append(load.Unread, described)
	case p.isUnresolved:
	case p.isDoubt:
		load.Doubts = append(load.Doubts, described)
	default:
		described.Verdict.Status = trace.Fault
		load.Outcome, load.Failures = trace.LoadFails, append(load.Failures, described)
	}
}

// undeclaredNames leaves out a default import, which allowSyntheticDefaultImports lets pass.
func (h *host) undeclaredNames(e *edge) (problems []*problem) {
	file := h.state.Files.At(e.result.Path)
	if e.result.Failure != nil || !file.IsFile() || !script.IsTypeScript(e.result.Path) {
		return nil
	}
	for _, b := range namesTaken(e, declaredIn.Of(file).isOpen) {
		s := declarationSearch{host: h, name: b.Name, seen: map[*tree.Node]bool{}}
		if s.lacks(file) {
			p := e.from.problem("TS2305", b.At, "%p has no exported member %q", e.result.Path, b.Name)
			p.message += source.DidYouMean(b.Name, s.others())
			p.name, p.isDoubt = b.Name, s.isByWord || b.As == ""
			problems = append(problems, p)
		}
	}
	return problems
}

// namesTaken lists an import's names, and with no As the members that the file seems to take of a package as a whole.
func namesTaken(e *edge, defaultIsWhole bool) (names []script.Binding) {
	file, isInstalled := e.request.At.File, tree.InNodeModules(e.result.Path)
	if rest, isImportType := strings.CutPrefix(file.Text[e.request.At.End:], ")"); isImportType && e.request.TypeOnly {
		names = appendMember(names, file, len(file.Text)-len(rest))
	}
	for _, b := range e.request.Names {
		switch {
		case b.Name != "*" && b.Name != "default":
			names = append(names, b)
		case isInstalled && !e.request.ReExports && (b.Name == "*" || defaultIsWhole):
			for at := range wordsIn(file.Text, b.As) {
				if startsExpression(file.Text, at) {
					names = appendMember(names, file, at+len(b.As))
				}
			}
		}
	}
	return names
}

// startsExpression is false of a word that its line shows to be a member, or in a comment or a string.
func startsExpression(text string, at int) bool {
	before := strings.TrimSpace(text[strings.LastIndexByte(text[:at], '\n')+1 : at])
	isComment := strings.HasPrefix(before, "*") || strings.Contains(before, "//") || strings.Contains(before, "/*")
	isString := slices.ContainsFunc([]string{`"`, "'", "`"}, func(quote string) bool { return strings.Count(before, quote)%2 == 1 })
	return !isComment && !isString && !strings.HasSuffix(before, ".")
}

// appendMember adds the name after a dot at an offset, once.
func appendMember(names []script.Binding, file *source.File, at int) []script.Binding {
	rest, hasDot := strings.CutPrefix(file.Text[at:], ".")
	name := rest[:len(rest)-len(strings.TrimLeftFunc(rest, rehearsal.IsNameRune))]
	if !hasDot || name == "" || name == "default" || slices.ContainsFunc(names, func(b script.Binding) bool { return b.Name == name }) {
		return names
	}
	return append(names, script.Binding{Name: name, At: source.Span{File: file, Start: at + 1, End: at + 1 + len(name)}})
}

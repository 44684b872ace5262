package loader

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// TypeCheck says what TypeScript makes of an import: whether it has declarations, and whether those have its names.
// It is nil unless a script checks the file's types. A name is only a doubt where "export =" or "declare module" hides the list.
func (l *Loader) TypeCheck(u Use) *trace.Load {
	u.Query.TypeOnly = true
	h, b, err := l.hostFor(u.Query)
	if err != nil || h == nil || h.kind != typesHost || b.Choice == nil || !b.Choice.IsProven() {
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
	for _, b := range e.request.Names {
		if b.Name == "*" || b.Name == "default" {
			continue
		}
		s := declarationSearch{host: h, name: b.Name, seen: map[*tree.Node]bool{}}
		if s.lacks(file) {
			p := e.from.problem("TS2305", b.At, "%p has no exported member %q", e.result.Path, b.Name)
			p.message += source.DidYouMean(b.Name, s.others)
			p.name, p.isDoubt = b.Name, s.isByWord
			problems = append(problems, p)
		}
	}
	return problems
}

// declarationSearch looks for one name among a module's types and values.
type declarationSearch struct {
	*host
	name string
	seen map[*tree.Node]bool
	// others are the names that it has passed. isByWord reports that it could only look for the word.
	others   []string
	isByWord bool
}

const mostDeclarationFiles = 3000

var (
	exportList    = regexp.MustCompile(`(?m)^export\s*(type\s*)?\{`)
	pathReference = regexp.MustCompile(`(?m)^///\s*<reference\s+path=["']([^"']+)`)
)

// lacks is getExportsOfModule in TypeScript's checker.ts. It is false where that is not known.
func (s *declarationSearch) lacks(file *tree.Node) bool {
	if s.seen[file] {
		return true
	}
	if !s.enter(file) {
		return false
	}
	record := script.ModuleOf(file)
	names, stars, hasList := exportsOf(record)
	if record.Err != nil || slices.Contains(names, s.name) {
		return false
	}
	s.others = append(s.others, names...)
	if len(record.Ambient) > 0 || len(names)+len(stars) == 0 && !hasList || assignsExports(record) {
		s.isByWord, s.seen = true, map[*tree.Node]bool{}
		return !s.mentions(file)
	}
	// A declaration file without a list of exports has all its declarations exported, and any may add to another module.
	isDeclarations := strings.Contains(file.Name(), ".d.")
	if (isDeclarations && !hasList || strings.Contains(record.File.Text, "declare module")) && hasWord(record.File.Text, s.name) {
		return false
	}
	return !slices.ContainsFunc(stars, func(specifier string) bool { return !s.lacks(s.typesOf(specifier, file)) })
}

func (s *declarationSearch) enter(file *tree.Node) bool {
	s.seen[file] = file != nil
	return file.IsFile() && script.IsTypeScript(file.Path()) && len(s.seen) <= mostDeclarationFiles
}

// mentions reports whether the name may be in a file, or in any that it brings in.
func (s *declarationSearch) mentions(file *tree.Node) bool {
	if s.seen[file] {
		return false
	}
	if !s.enter(file) {
		return true
	}
	record := script.ModuleOf(file)
	if record.Err != nil || hasWord(record.File.Text, s.name) {
		return true
	}
	for _, reference := range pathReference.FindAllStringSubmatch(record.File.Text, -1) {
		if s.mentions(s.state.Files.At(path.Join(tree.Parent(file.Path()), reference[1]))) {
			return true
		}
	}
	return slices.ContainsFunc(record.Requests, func(r script.Request) bool {
		return !s.state.Rules.IsBuiltin(r.Specifier) && !strings.HasPrefix(r.Specifier, "node:") && s.mentions(s.typesOf(r.Specifier, file))
	})
}

// typesOf is nil for an import that leads to no file.
func (s *declarationSearch) typesOf(specifier string, from *tree.Node) *tree.Node {
	found := s.rules.Ask(specifier, from.Path(), s.state.Setup.ModeOf(from.Path(), script.Static))
	if found.Path == "" {
		return nil
	}
	return s.state.Files.At(found.Path)
}

// exportsOf gives a file's exported names and the specifiers of its "export *". hasList reports any export that is no declaration.
func exportsOf(record *script.Module) (names, stars []string, hasList bool) {
	for _, b := range record.Exports {
		names = append(names, b.As)
	}
	for _, r := range record.Requests {
		hasList = hasList || r.ReExports
		for _, b := range r.Names {
			if r.ReExports && b.As == "" {
				stars = append(stars, r.Specifier)
			} else if r.ReExports {
				names = append(names, b.As)
			}
		}
	}
	return names, stars, hasList || exportList.MatchString(record.File.Text)
}

var exportAssignment = regexp.MustCompile(`\bexport\s*=`)

// assignsExports reports "export =", with which the names are the members of a value.
func assignsExports(record *script.Module) bool {
	if !exportAssignment.MatchString(record.File.Text) {
		return false
	}
	_, block := script.ParseTree(record.File)
	return block == nil || slices.ContainsFunc(block.Parts, func(n *jstree.Node) bool { return n.Kind == jstree.ExportAssign })
}

func hasWord(text, word string) bool {
	isPart := func(at int) bool {
		if at < 0 || at >= len(text) {
			return false
		}
		c := text[at]
		return c == '_' || c == '$' || c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z'
	}
	for from := 0; word != ""; from++ {
		at := strings.Index(text[from:], word)
		if at < 0 {
			return false
		}
		if from += at; !isPart(from-1) && !isPart(from+len(word)) {
			return true
		}
	}
	return true
}

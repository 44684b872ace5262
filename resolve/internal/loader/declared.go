package loader

import (
	"maps"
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
			p.message += source.DidYouMean(b.Name, s.others())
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
	// isByWord reports that it could only look for the word.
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
	d := declaredIn.Of(file)
	if d.record.Err != nil || d.names[s.name] {
		return false
	}
	if d.isOpen {
		s.isByWord, s.seen = true, map[*tree.Node]bool{}
		return !s.mentions(file)
	}
	if d.hasMore && hasWord(d.record.File.Text, s.name) {
		return false
	}
	return !slices.ContainsFunc(d.stars, func(index int) bool { return !s.lacks(s.typesOf(file, index)) })
}

// others lists the names that a search has passed.
func (s *declarationSearch) others() (names []string) {
	for file := range s.seen {
		names = slices.AppendSeq(names, maps.Keys(declaredIn.Of(file).names))
	}
	slices.Sort(names)
	return names
}

func (s *declarationSearch) enter(file *tree.Node) bool {
	if !file.IsFile() || !script.IsTypeScript(file.Path()) || len(s.seen) >= mostDeclarationFiles {
		return false
	}
	s.seen[file] = true
	return true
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
	for i, r := range record.Requests {
		if !s.state.Rules.IsBuiltin(r.Specifier) && !strings.HasPrefix(r.Specifier, "node:") && s.mentions(s.typesOf(file, i)) {
			return true
		}
	}
	return false
}

// typesOf follows one of a file's imports. It is nil if that leads to no file.
func (s *declarationSearch) typesOf(from *tree.Node, index int) *tree.Node {
	record := script.ModuleOf(from)
	found := s.rules.Node(from.Path(), record).Edge(index, s.state.Setup.ModeOf(from.Path(), record.Requests[index].Kind))
	if found.Path == "" {
		return nil
	}
	return s.state.Files.At(found.Path)
}

// declarations is what one TypeScript file exports.
type declarations struct {
	record *script.Module
	names  map[string]bool
	// stars has the index of each "export *" among the record's requests.
	stars []int
	// isOpen reports a file whose exports are not its statements'. hasMore reports one that may export what it does not mark so.
	isOpen, hasMore bool
}

var declaredIn = tree.NewFact(func(file *tree.Node) *declarations {
	record := script.ModuleOf(file)
	d := &declarations{record: record, names: map[string]bool{}}
	for _, b := range record.Exports {
		d.names[b.As] = true
	}
	hasList := false
	for i, r := range record.Requests {
		hasList = hasList || r.ReExports
		for _, b := range r.Names {
			if r.ReExports && b.As == "" {
				d.stars = append(d.stars, i)
			} else if r.ReExports {
				d.names[b.As] = true
			}
		}
	}
	isDeclarations := strings.Contains(file.Name(), ".d.")
	hasList = hasList || isDeclarations && exportList.MatchString(record.File.Text)
	d.isOpen = len(record.Ambient) > 0 || len(d.names) == 0 && !hasList || assignsExports(record)
	// A declaration file without a list of exports has all its declarations exported, and any file may add to another module.
	d.hasMore = isDeclarations && !hasList || strings.Contains(record.File.Text, "declare module")
	return d
})

// assignsExports reports "export =", with which the names are the members of a value.
func assignsExports(record *script.Module) bool {
	if !strings.Contains(record.File.Text, "export =") && !strings.Contains(record.File.Text, "export=") {
		return false
	}
	_, block := script.ParseTree(record.File)
	return block == nil || slices.ContainsFunc(block.Parts, func(n *jstree.Node) bool { return n.Is(jstree.ExportAssign) })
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

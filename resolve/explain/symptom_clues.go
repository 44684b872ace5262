package explain

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
)

// clues are what a message says of the use that threw.
type clues struct {
	kind complaint.SymptomKind
	// property is set where the message has what was read, and not from what.
	property string
	// readsProperty reports whether a use's file reads that through the use's import.
	readsProperty func(loader.Misuse) bool
	// words are the parts of the name that it quotes, without those that a compiler adds. Each is folded.
	words []string
	// last is the last of them as it is written, and member is that too if there are several.
	last, member string
	// isMemberOfMinified is set where only the member has kept its name.
	isMemberOfMinified bool
	// got is what the value was, if the message says.
	got loader.Value
	// rendersIt is true of a file that declares the component which the message names.
	rendersIt func(file string) bool
	// files are those of its stack that the project has, and stems has the name of its first own one, since output keeps that of its source.
	files, stems []string
}

// compilersWords are what tsc, Babel, esbuild, webpack, Vite, Turbopack and Vue's templates put around the name of an import.
var compilersWords = regexp.MustCompile(`__WEBPACK_IMPORTED_MODULE_\d+__(_default)?|__WEBPACK_IMPORTED_MODULE_\d+_|` +
	`^(?:\$setup|_ctx|_vm)\.|^_?unref\(\.\.\.\)|` +
	`__vite_ssr_import_\d+__|__vi_import_\d+__|__TURBOPACK__imported__module__[\w$]+|\bimport_|_\d+\b|\(0 ?,|^Object\(\.\.\.\)|\(\.\.\.\)|\bdefault\b`)

var minifiedOwner = regexp.MustCompile(`(?:^|[ ,(])[\w$]\.`)

// fold also drops the digits by which a compiler tells two names apart.
func fold(name string) string {
	return strings.TrimRight(strings.ToLower(strings.Map(func(r rune) rune {
		if r == '_' || r == '$' || !rehearsal.IsNameRune(r) {
			return -1
		}
		return r
	}, name)), "0123456789")
}

func (e *explainer) cluesIn(c complaint.Complaint) clues {
	project := e.resolver.Project()
	found := clues{kind: c.Symptom.Kind, got: loader.Value(c.Found)}
	matches := func(file, pattern string) bool {
		text := project.ModuleAt(file).File
		return text != nil && regexp.MustCompile(pattern).MatchString(text.Text)
	}
	found.readsProperty = func(m loader.Misuse) bool {
		return m.Names[0] != "" && matches(m.File, `\b`+regexp.QuoteMeta(m.Names[0])+`(?:\.[\w$]+)*\.`+regexp.QuoteMeta(c.Name)+`\b`)
	}
	found.rendersIt = func(file string) bool {
		return c.Dependent != "" && matches(file, `\b(?:function|class|const|var|let) `+regexp.QuoteMeta(c.Dependent)+`\b`)
	}
	name := cmp.Or(c.Name, c.Other)
	if found.is(rehearsal.Reads) {
		if found.got, name = loader.Undefined, c.Other; name == "" {
			found.property = c.Name
		}
	}
	for word := range strings.SplitSeq(compilersWords.ReplaceAllString(name, ""), ".") {
		// A minifier's names say nothing.
		if folded := fold(word); len(folded) > 1 || len(strings.Trim(word, " ()")) > 1 && len(found.words) > 0 {
			found.words, found.last = append(found.words, folded), strings.Trim(word, " ()")
		}
	}
	if len(found.words) > 1 {
		found.member = found.last
	}
	found.isMemberOfMinified = len(found.words) == 1 && minifiedOwner.MatchString(name)
	for _, frame := range e.framesOf(c) {
		if script.IsSource(frame.File) && (tree.InNodeModules(frame.File) || !project.Ignores(frame.File)) {
			found.files = append(found.files, frame.File)
		}
	}
	for _, frame := range c.Stack() {
		if !strings.Contains(frame.File, "node_modules") && len(found.stems) == 0 {
			found.stems = append(found.stems, spelling.Stem(frame.File))
		}
	}
	return found
}

func (c clues) is(use rehearsal.Use) bool { return c.kind == complaint.SymptomKind(use) }

func (c clues) hasName() bool { return len(c.words) > 0 }

// hasRareProperty is true of one that is long enough to stand for a name.
func (c clues) hasRareProperty() bool {
	const shortest = 14
	return len(c.property) >= shortest
}

// mayBeMinified is true of a name that may as well be a minifier's.
func (c clues) mayBeMinified() bool {
	const longest = 3
	return len(c.words) == 1 && len(c.last) <= longest
}

// mayThrow is false of a file that the stack lacks, and whose text cannot have the use.
func (c clues) mayThrow(file *source.File) bool {
	var telltales []string
	switch {
	case slices.Contains(c.files, file.Path):
		return true
	case c.hasName():
		telltales = []string{c.last, strings.Trim(c.last, "_0123456789")}
	case c.property != "":
		telltales = []string{"." + c.property}
	case c.is(rehearsal.Extends):
		telltales = []string{"extends ", "inherits"}
	case c.is(loader.Renders):
		telltales = []string{"createElement", "jsx", "/>", "</"}
	}
	return slices.ContainsFunc(telltales, func(word string) bool { return strings.Contains(file.Text, word) })
}

// names reports whether the message has the name of a value, or that of its import.
func (c clues) names(m loader.Misuse) bool {
	known := []string{fold(m.Specifier), fold(spelling.Stem(m.Specifier))}
	for _, name := range m.Names {
		for word := range strings.SplitSeq(name, ".") {
			known = append(known, fold(word))
		}
	}
	last := c.words[len(c.words)-1]
	if used := keep(m.Members, func(name string) bool { return name != "default" }); len(used) > 0 && !c.is(rehearsal.Reads) {
		// A minifier may have renamed the import, but not its member.
		isOfImport := len(c.words) == 1 || slices.Contains(known, c.words[0]) || strings.HasSuffix(c.words[0], fold(m.Specifier))
		return used[len(used)-1] == c.last && (isOfImport || c.points(m)) || len(m.Names) > 2 && fold(m.Names[2]) == last
	}
	// The message is about another name from the same module.
	if c.member != "" && m.Use != "" && !m.IsPlain && !c.is(rehearsal.Reads) && !slices.Contains(known, last) {
		return false
	}
	// A compiler names a module after the last part of its specifier, or after all of it.
	isOfSpecifier := c.member != "" && (strings.HasSuffix(c.words[0], fold(m.Specifier)) ||
		slices.Contains(m.Names, c.member) && c.points(m))
	return slices.Contains(known, c.words[0]) || isOfSpecifier || len(c.words) > 1 && m.IsPlain && slices.Contains(known, last) && c.points(m)
}

// points reports whether the stack starts in the file that has a use, or the message names a component of that.
func (c clues) points(m loader.Misuse) bool {
	if tree.InNodeModules(m.File) {
		const nearTop = 3
		return slices.Contains(c.files[:min(len(c.files), nearTop)], m.File) || c.rendersIt(m.File)
	}
	return slices.Contains(c.stems, spelling.Stem(m.File)) || c.rendersIt(m.File)
}

// pointsAway is true if the stack has files of the project, and not the one with the use. An element throws far from its file.
func (c clues) pointsAway(m loader.Misuse) bool {
	return len(c.files) > 0 && !c.is(loader.Renders) && !c.points(m) && !slices.Contains(c.files, m.File)
}

func (c clues) hasUseOf(m loader.Misuse) bool {
	switch {
	case c.kind == uninitialized:
		return m.IsEarly
	case m.IsPlain && m.IsEarly && m.Use == rehearsal.Reads:
		// Once it is compiled, a name that is read too early is undefined, and throws where it is used.
		return true
	case m.IsPlain:
		return c.is(m.Use)
	case c.property != "":
		return slices.Contains(m.Members, c.property)
	case c.is(rehearsal.Reads):
		return len(m.Members) > 0
	case m.Use == "":
		return !c.is(loader.Renders)
	case m.Use == loader.Renders && path.Ext(m.File) == ".svelte":
		// Svelte 4 constructs a component, and Svelte 5 calls it.
		return c.is(rehearsal.Calls) || c.is(rehearsal.Constructs) || c.is(m.Use)
	}
	return c.is(m.Use)
}

// mayMean is asked before a use is judged.
func (c clues) mayMean(m loader.Misuse) bool {
	m.IsEarly = true
	return c.tie(m) > unrelated
}

// The strengths of the tie between a message and a use.
const (
	unrelated = iota
	possible
	likely
	sure
)

func (c clues) tie(m loader.Misuse) int {
	switch {
	// Without a stack, the member is the only tie, and may be read before the use that mapview finds.
	case c.property != "" && len(c.stems) == 0 && m.IsPlain && c.readsProperty(m):
		return likely
	case !c.hasUseOf(m), c.hasName() && !c.names(m), c.got != "" && m.Gets != "" && m.Gets != c.got:
		return unrelated
	// Many modules have a member of some name.
	case m.IsWeak && c.isMemberOfMinified && !c.points(m):
		return unrelated
	case m.IsPlain && (c.hasName() || c.points(m)):
		return sure
	case m.IsPlain && c.is(rehearsal.Reads):
		return unrelated
	case m.IsPlain, c.points(m) && (c.hasName() || m.Use != ""):
		return likely
	case c.hasName(), c.hasRareProperty(), c.points(m), c.standsOut(m):
		return possible
	}
	return unrelated
}

// standsOut is true of a use that needs neither a name nor a stack, since little else is used so and gets the wrong value.
func (c clues) standsOut(m loader.Misuse) bool {
	if m.Use == "" || c.pointsAway(m) || c.kind == uninitialized {
		return false
	}
	if !tree.InNodeModules(m.File) {
		return c.is(loader.Renders) || c.is(rehearsal.Extends) || !m.IsWeak
	}
	return !m.IsWeak && !c.is(rehearsal.Calls) && !c.is(rehearsal.Constructs)
}

// rank orders the uses with one tie by their evidence, and then has the project's own first.
func (c clues) rank(m loader.Misuse) int {
	rank := c.tie(m)
	for _, counts := range []bool{!m.IsWeak, m.Use != "", !tree.InNodeModules(m.File)} {
		if rank *= 2; counts {
			rank++
		}
	}
	return rank
}

package explain

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
)

// uninitialized is the kind of a variable that is read too early. The other kinds here are named as the uses are.
const uninitialized = "uninitialized"

// clues are what a message says of the use that threw.
type clues struct {
	kind complaint.SymptomKind
	// hasOnlyMember is set where the message has what was read, and not from what.
	hasOnlyMember bool
	// readsMember reports whether a use's file reads that member through the use's import.
	readsMember func(loader.Misuse) bool
	// words are the parts of the name that it quotes, without those that a compiler adds. Each is folded.
	words []string
	// member is the last of them as it is written, if there are several.
	member string
	// files are the project's own in its stack, and stems the names of all, since output keeps the name of its source.
	files, stems []string
}

// compilersWords are what tsc, Babel, esbuild, webpack, Vite and Turbopack put around the name of an import.
var compilersWords = regexp.MustCompile(`__WEBPACK_IMPORTED_MODULE_\d+__(_default)?|__vite_ssr_import_\d+__|__vi_import_\d+__|\bimport_|_\d+\b|\(0 ?,|^Object\(\.\.\.\)|\bdefault\b`)

func fold(name string) string {
	return strings.ToLower(strings.Map(func(r rune) rune {
		if r == '_' || r == '$' || !rehearsal.IsNameRune(r) {
			return -1
		}
		return r
	}, name))
}

func stemOf(file string) string {
	stem, _, _ := strings.Cut(path.Base(file), ".")
	return stem
}

func (e *explainer) cluesIn(c complaint.Complaint) clues {
	found := clues{kind: c.Symptom.Kind, hasOnlyMember: c.Symptom.Kind == complaint.SymptomKind(rehearsal.Reads) && c.Other == ""}
	found.readsMember = func(m loader.Misuse) bool {
		chain := regexp.MustCompile(`\b` + regexp.QuoteMeta(m.Names[0]) + `(?:\.[\w$]+)*\.` + regexp.QuoteMeta(c.Name) + `\b`)
		file := e.resolver.Project().ModuleAt(m.File).File
		return m.Names[0] != "" && file != nil && chain.MatchString(file.Text)
	}
	for word := range strings.SplitSeq(compilersWords.ReplaceAllString(cmp.Or(c.Name, c.Other), ""), ".") {
		// A minifier's names say nothing.
		if folded := fold(word); len(folded) > 1 {
			found.words = append(found.words, folded)
		}
		if len(found.words) > 1 {
			found.member = strings.Trim(word, " ()")
		}
	}
	for _, frame := range e.framesOf(c) {
		if !tree.InNodeModules(frame.File) && script.IsSource(frame.File) && !e.resolver.Project().Ignores(frame.File) {
			found.files = append(found.files, frame.File)
		}
	}
	for _, frame := range c.Stack() {
		if !strings.Contains(frame.File, "node_modules") && len(found.stems) == 0 {
			found.stems = append(found.stems, stemOf(frame.File))
		}
	}
	return found
}

// names reports whether the message has the name of a value, or that of its import.
func (c clues) names(m loader.Misuse) bool {
	if len(c.words) == 0 || c.hasOnlyMember {
		return false
	}
	known := []string{fold(m.Specifier), fold(stemOf(m.Specifier))}
	for _, name := range m.Names {
		for word := range strings.SplitSeq(name, ".") {
			known = append(known, fold(word))
		}
	}
	// A compiler names a module after the last part of its specifier, or after all of it.
	isOfSpecifier := len(c.words) > 1 && (strings.HasSuffix(c.words[0], fold(m.Specifier)) || slices.Contains(m.Names, c.member) && c.points(m))
	return slices.Contains(known, c.words[0]) || isOfSpecifier || len(c.words) > 1 && m.IsPlain && slices.Contains(known, c.words[len(c.words)-1]) && c.points(m)
}

// points reports whether the stack starts in the file that has a use.
func (c clues) points(m loader.Misuse) bool { return slices.Contains(c.stems, stemOf(m.File)) }

func (c clues) hasUseOf(m loader.Misuse) bool {
	switch {
	case c.kind == uninitialized:
		return m.IsEarly
	case m.IsPlain && m.IsEarly && m.Use == rehearsal.Reads:
		// Once it is compiled, a name that is read too early is undefined, and throws where it is used.
		return true
	case !m.IsPlain:
		return m.Use == loader.Renders || c.kind != complaint.SymptomKind(loader.Renders)
	}
	return c.kind == complaint.SymptomKind(m.Use)
}

// The strengths of the tie between a message and a use.
const (
	unrelated = iota
	possible
	likely
	sure
)

func (c clues) tie(m loader.Misuse) int {
	hasName := len(c.words) > 0 && !c.hasOnlyMember
	switch {
	// Without a stack, the member is the only tie, and may be read before the use that mapview finds.
	case c.hasOnlyMember && len(c.stems) == 0 && m.IsPlain && c.readsMember(m):
		return likely
	case !c.hasUseOf(m), hasName && !c.names(m):
		return unrelated
	case m.IsPlain && (hasName || c.points(m)):
		return sure
	case c.kind == complaint.SymptomKind(rehearsal.Reads):
		return unrelated
	case m.IsPlain, hasName && c.points(m):
		return likely
	case hasName, c.points(m), m.Use == loader.Renders:
		return possible
	}
	return unrelated
}

// wrongValue looks for an import that gives something else than the code expects, or gives it too early.
func (e *explainer) wrongValue(c complaint.Complaint) (d diagnosis) {
	const mostShown = 3
	given, programs := e.cluesIn(c), e.programsOf(c)
	isTied := func(m loader.Misuse) bool {
		return given.tie(m) > unrelated || given.kind == uninitialized && given.names(m)
	}
	lookout := loader.Lookout{Programs: programs, Files: given.files, Member: given.member, IsNamed: isTied}
	all := slices.DeleteFunc(e.loader.Misuses(e.ctx, e.Query, lookout), func(m loader.Misuse) bool { return given.tie(m) == unrelated })
	if d.isCommon = true; len(all) == 0 {
		what := cmp.Or(c.Name, c.Other, "it")
		if given.hasOnlyMember {
			what = "it"
		}
		d.checked = []string{"In " + source.Count(len(programs), "program") + ", mapview finds no import cycle and no default import of CommonJS that leads to " + what +
			". It cannot read what every package exports, so it may have missed one"}
		return d
	}
	all = withoutCompiled(all)
	slices.SortStableFunc(all, func(a, b loader.Misuse) int { return given.tie(b) - given.tie(a) })
	best := given.tie(all[0])
	for _, m := range all[:min(len(all), mostShown)] {
		if given.tie(m) == best {
			d.Problems = append(d.Problems, m.Describe())
		}
	}
	d.Cause = "the import of " + strconv.Quote(all[0].Specifier) + " in " + tree.Short(e.resolver.Project().Root, all[0].File)
	if all[0].IsEarly {
		d.Cause = "an import cycle, through " + d.Cause
	}
	d.program, d.isLikely = all[0].Program, best < sure
	return d
}

// withoutCompiled drops a use in JavaScript that a TypeScript file of that name has too, since the next build would overwrite its fix.
func withoutCompiled(all []loader.Misuse) []loader.Misuse {
	return slices.DeleteFunc(slices.Clone(all), func(m loader.Misuse) bool {
		return !script.IsTypeScript(m.File) && slices.ContainsFunc(all, func(other loader.Misuse) bool {
			return script.IsTypeScript(other.File) && stemOf(other.File) == stemOf(m.File) && other.Specifier == m.Specifier
		})
	})
}

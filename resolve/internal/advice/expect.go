package advice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Expect answers "why not this file?" for a trace of this resolver. The file's path is absolute, or relative to the root.
func Expect(r *engine.Resolver, t *trace.Trace, file string) trace.Expectation {
	e := trace.Expectation{File: tree.FromOS(r.Project().Root, file), Step: -1}
	var state run.Run
	if err := r.Start(&state, t.Asked()); err != nil || t.Failure.IsOpen() {
		e.Text = "That is unknown, since the import's own answer is unknown"
		return e
	}
	expected, err := r.Project().Files.Find(e.File)
	switch {
	case err != nil:
		e.Text = "That is unknown: " + tree.ShortError(state.Root, err)
	case !expected.IsFile():
		e.Text = state.Sentence("There is no file %p, so nothing reaches it", e.File)
	case expected.Path() == t.Path:
		e.File, e.Met, e.Text = t.Path, true, "The import does lead to that file"
	default:
		e.File = expected.Path()
		newAdvisor(r, &state, t).explainMiss(&e, expected)
	}
	return e
}

// variant is a changed query, and the changes in words.
type variant struct {
	trace.Query
	changes []string
	cost    int
}

func (a *advisor) explainMiss(e *trace.Expectation, expected *tree.Node) {
	e.Step = a.ruledOutAt(expected)
	variants, areAll := a.variants(expected)
	for _, v := range variants {
		if result := a.Resolve(v.Query); result.Path == e.File {
			e.Change = &trace.Fix{Text: "To reach it, " + source.List(v.changes, len(v.changes)), Query: &v.Query, Result: result}
			break
		}
	}
	if e.Change != nil && e.Change.Query.Specifier == a.state.Specifier && a.t.Steps[e.Step].Kind != trace.Condition {
		if parted, _ := trace.Parting(a.t, a.Record(*e.Change.Query)); parted >= 0 {
			e.Step = parted
		}
	}
	e.Text = "It is ruled out here: " + a.t.Steps[e.Step].Sentence()
	if e.Change == nil && !areAll {
		e.Text += ". No change that was tried reaches it, but the package offers too many to try them all"
	} else if e.Change == nil {
		e.Text += ". No mode, condition, profile or specifier reaches it from this referrer, short of a relative path into node_modules"
	}
}

// ruledOutAt finds the step that passed the file over: the lookup that took another copy,
// the condition or key that names it, or else the step that decided for something else.
func (a *advisor) ruledOutAt(expected *tree.Node) int {
	steps := a.t.Steps
	pkg := a.Packages().DirOf(expected.Path())
	found := slices.IndexFunc(steps, func(s trace.Step) bool { return s.Kind == trace.Lookup && s.Outcome == trace.Found })
	if found >= 0 && !tree.Within(steps[found].Path, expected.Path()) {
		return found
	}
	if m, _ := manifest.In(pkg); m != nil {
		inside := "./" + tree.Rel(pkg.Path(), expected.Path())
		naming := slices.DeleteFunc(stringsIn(slices.Concat(m.Field("exports").Members(), m.Field("imports").Members())), func(target *jsondoc.Member) bool { return target.Str() != inside })
		namesIt := func(s trace.Step) bool {
			return s.Kind == trace.Field && m.Field(s.Subject).Str() == inside || slices.ContainsFunc(naming, func(target *jsondoc.Member) bool {
				at := target.Span()
				return at.File == s.Span.File && at.End > s.Span.Start && at.End <= s.Span.End
			})
		}
		if at := slices.IndexFunc(steps, func(s trace.Step) bool {
			return (s.Outcome == trace.NotActive || s.Outcome == trace.NotReached) && namesIt(s)
		}); at >= 0 {
			return at
		}
	}
	return a.t.Deciding()
}

// variants lists the queries that differ in mode, conditions, profile or specifier, the smallest change first.
func (a *advisor) variants(expected *tree.Node) (variants []variant, areAll bool) {
	variants, areAll = []variant{{Query: a.t.Asked()}}, true
	variants[0].Format = false
	// vary multiplies the variants so far by the alternatives for one part of the query.
	vary := func(count int, change func(v *variant, i int) (words string, cost int)) {
		areAll = areAll && count <= mostTries
		for _, v := range slices.Clone(variants) {
			for i := range min(count, mostTries) {
				changed := v
				words, cost := change(&changed, i)
				changed.changes, changed.cost = append(slices.Clone(v.changes), words), v.cost+cost
				variants = append(variants, changed)
			}
		}
	}
	vary(1, func(v *variant, _ int) (string, int) {
		v.Mode = v.Mode.Other()
		return "use " + string(v.Mode), 10
	})
	own := a.t.Query.Conditions
	vary(len(own), func(v *variant, i int) (string, int) {
		v.Conditions = slices.Delete(slices.Clone(own), i, i+1)
		return "drop the condition " + own[i], 10
	})
	sets := a.conditionSetsFor(expected)
	vary(len(sets), func(v *variant, i int) (string, int) {
		v.Conditions = slices.Concat(v.Conditions, sets[i])
		return "activate " + source.List(sets[i], len(sets[i])), 1 + 10*len(sets[i])
	})
	profiles := slices.DeleteFunc(a.ComparableProfiles(), func(name string) bool { return name == a.state.Profile || !a.isRelated(name) })
	vary(len(profiles), func(v *variant, i int) (string, int) {
		v.Profile = profiles[i]
		return "use the profile " + profiles[i], 14
	})
	specifiers := slices.DeleteFunc(a.specifiersReaching(expected), func(specifier string) bool { return specifier == a.state.Specifier })
	vary(len(specifiers), func(v *variant, i int) (string, int) {
		v.Specifier = specifiers[i]
		return "write " + strconv.Quote(specifiers[i]), 13
	})
	slices.SortStableFunc(variants, func(x, y variant) int { return cmp.Compare(x.cost, y.cost) })
	return variants[1:], areAll
}

const plainBundler = "esbuild"

// isRelated is true of the same tool's other profiles. For whoever has no tool yet, a plain bundler and TypeScript count too.
func (a *advisor) isRelated(name string) bool {
	other, _ := a.Profile(name)
	own := a.traits().Tool
	return other.Traits.Tool == own || own == switches.Node && (name == plainBundler || other.Family == profile.TypeScript)
}

func (a *advisor) conditionSetsFor(expected *tree.Node) [][]string {
	var sets [][]string
	if pkg := a.Packages().DirOf(expected.Path()); pkg != nil {
		sets = a.conditionSets(pkg.Path())
	}
	if scope, _ := a.Packages().Scope(a.state.Dir); scope != nil && strings.HasPrefix(a.state.Specifier, "#") {
		sets = append(sets, a.conditionSets(scope.Path())...)
	}
	return sets
}

func (a *advisor) specifiersReaching(expected *tree.Node) []string {
	var specifiers []string
	if m, _ := manifest.In(a.Packages().DirOf(expected.Path())); m != nil {
		specifiers = a.specifiersFor(expected, m.Name)
		if a.name != "" && a.name != m.Name {
			specifiers = append(a.specifiersFor(expected, a.name), specifiers...)
		}
	}
	if a.state.Dir != "" {
		if relative := tree.Rel(a.state.Dir, expected.Path()); !strings.Contains(relative, "node_modules/") {
			specifiers = append(specifiers, joinSpecifier(".", relative))
		}
	}
	return specifiers
}

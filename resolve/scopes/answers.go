package scopes

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Outcome is a kind of answer.
type Outcome int

// The outcomes, in the order of a legend.
const (
	// Gets is a copy of a package, or a file or URL that belongs to none.
	Gets Outcome = iota
	// Fails is a package that is there and does not offer the specifier.
	Fails
	Unknown
	Invisible
)

// Answer is what some scopes have in common.
type Answer struct {
	Outcome Outcome
	// Letter stands for it in a picture, and Text says it in words.
	Letter, Text string
	Scopes       []*Scope
	// Strong has the scopes for which it matters most: those that declare the package.
	Strong map[*Scope]bool
}

// Ask resolves a query's specifier in each scope. The answer of the most scopes that declare it comes first.
func Ask(ctx context.Context, r *resolve.Resolver, root *Scope, q trace.Query) ([]*Answer, error) {
	var answers []*Answer
	byKey := map[finding]*Answer{}
	name, _ := manifest.SplitSpecifier(q.Specifier)
	for _, s := range root.All() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s.Package == nil {
			continue
		}
		q.From = s.From
		result := r.Resolve(q)
		if result.Failure != nil && result.Failure.Cause == trace.BadQuery {
			return nil, result.Failure
		}
		key := findingOf(r, q, result)
		if byKey[key] == nil {
			byKey[key] = &Answer{Outcome: key.outcome, Text: key.words(r), Strong: map[*Scope]bool{}}
			answers = append(answers, byKey[key])
		}
		answer := byKey[key]
		answer.Scopes = append(answer.Scopes, s)
		if s.Package.Edge(name) != nil || s.Package.Edge(q.Specifier) != nil || s.Package == key.copy {
			answer.Strong[s] = true
		}
	}
	slices.SortStableFunc(answers, func(a, b *Answer) int { return cmp.Or(int(a.Outcome-b.Outcome), len(b.Strong)-len(a.Strong)) })
	for i, answer := range answers {
		answer.Letter = [...]string{Gets: strings.Repeat(string(rune('A'+i%26)), 1+i/26), Fails: "×", Unknown: "?", Invisible: "–"}[answer.Outcome]
	}
	return answers, nil
}

// finding tells answers apart.
type finding struct {
	outcome Outcome
	copy    *graph.Package
	// text is where the specifier leads if that is in no package, or the code of a failure.
	text string
}

func findingOf(r *resolve.Resolver, q trace.Query, result trace.Result) finding {
	project := r.Project()
	named := r.PackageFor(q)
	if result.Failure == nil {
		// What a bundler leaves out is looked up in node_modules when the program runs.
		if named != nil && (tree.Within(named.Dir, result.Path) || strings.HasPrefix(result.URL, "external:")) {
			return finding{copy: named}
		}
		// Under its own name, a package gets itself.
		if own := project.PackageAt(strings.TrimSuffix(q.From, "/")); own != nil && own.Name != "" && tree.Within(own.Dir, result.Path) && strings.HasPrefix(q.Specifier+"/", own.Name+"/") {
			return finding{copy: own}
		}
		return finding{text: report.Destination(project.Root, result)}
	}
	name, _ := manifest.SplitSpecifier(q.Specifier)
	switch {
	// The lockfile tells the copy, but not which subpaths it has.
	case named != nil && (result.Failure.IsOpen() && name == q.Specifier || r.Judge(q).Status == trace.NotBuilt):
		return finding{copy: named}
	case result.Failure.IsOpen():
		return finding{outcome: Unknown}
	case named != nil:
		return finding{Fails, named, result.Failure.Code}
	}
	return finding{outcome: Invisible}
}

func (f finding) words(r *resolve.Resolver) string {
	text := f.text
	if f.copy != nil {
		text = f.copy.Label()
		if g, err := r.Project().Layout(); err == nil && slices.ContainsFunc(g.Copies(f.copy.Name), func(other *graph.Package) bool {
			return other != f.copy && other.Version == f.copy.Version
		}) {
			text = f.copy.ID
		}
	}
	return [...]string{Gets: text, Fails: "fails in " + text, Unknown: "unknown", Invisible: "not visible"}[f.outcome]
}

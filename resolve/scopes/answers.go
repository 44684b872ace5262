package scopes

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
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
	// Copy is the package that the specifier leads to or fails in, if there is one.
	Copy   *graph.Package
	Scopes []*Scope
	// Strong has the scopes for which it matters most: those that declare the package.
	Strong map[*Scope]bool

	finding finding
}

// Declares finds the dependency, or the entry of an import map, by which a scope asks for a specifier. It is nil if there is none.
func (s *Scope) Declares(specifier string) *graph.Edge {
	if s.Package == nil {
		return nil
	}
	name, _ := manifest.SplitSpecifier(specifier)
	return cmp.Or(s.Package.Edge(specifier), s.Package.Edge(name))
}

// Ask resolves a query's specifier in each scope. The answer of the most scopes that declare it comes first.
func Ask(ctx context.Context, r *resolve.Resolver, root *Scope, q trace.Query) ([]*Answer, error) {
	asked := slices.DeleteFunc(root.All(), func(s *Scope) bool { return s.Package == nil })
	type reply struct {
		finding
		refusal *trace.Failure
	}
	replies, err := parallel.MapUntil(ctx, asked, func(s *Scope) reply {
		q := q
		q.From = s.From
		result := r.Resolve(q)
		if result.Failure != nil && result.Failure.Cause == trace.BadQuery {
			return reply{refusal: result.Failure}
		}
		return reply{finding: findingOf(r, q, result)}
	})
	if err != nil {
		return nil, err
	}
	var answers []*Answer
	byKey := map[finding]*Answer{}
	for i, s := range asked {
		if replies[i].refusal != nil {
			return nil, replies[i].refusal
		}
		key := replies[i].finding
		if byKey[key] == nil {
			text := key.words(fullName(r.Project(), key.copy))
			byKey[key] = &Answer{Outcome: key.outcome, Text: text, Copy: key.copy, Strong: map[*Scope]bool{}, finding: key}
			answers = append(answers, byKey[key])
		}
		answer := byKey[key]
		answer.Scopes = append(answer.Scopes, s)
		if s.Declares(q.Specifier) != nil || s.Package == key.copy {
			answer.Strong[s] = true
		}
	}
	slices.SortStableFunc(answers, func(a, b *Answer) int {
		return cmp.Or(int(a.Outcome-b.Outcome), len(b.Strong)-len(a.Strong))
	})
	for i, answer := range answers {
		letter := strings.Repeat(string(rune('A'+i%26)), 1+i/26)
		answer.Letter = [...]string{Gets: letter, Fails: "×", Unknown: "?", Invisible: "–"}[answer.Outcome]
	}
	return answers, nil
}

// finding tells answers apart.
type finding struct {
	outcome Outcome
	copy    *graph.Package
	// text is where the specifier leads if that is in no package, the code of a failure, or what more there is to say.
	text string
	// mayBeHoisted marks a name of which the lockfile gives no copy, though an install may.
	mayBeHoisted bool
}

// What a finding may have to say.
const (
	supplied     = "what the tool supplies"
	unreadPath   = ", if it has this subpath"
	notLocked    = "no copy in the lockfile"
	likelyAbsent = "probably not visible"
)

func findingOf(r *resolve.Resolver, q trace.Query, result trace.Result) finding {
	named := r.PackageFor(q)
	if result.Failure == nil {
		return resolvedFinding(r, q, named, result)
	}
	project, isOpen := r.Project(), result.Failure.IsOpen()
	name, _ := manifest.SplitSpecifier(q.Specifier)
	isLikelyAbsent := named == nil && !result.Failure.Likeliest().IsOpen()
	switch {
	// The lockfile tells the copy, but not which subpaths it has.
	case named != nil && isOpen && name == q.Specifier, named != nil && r.Judge(q).Status == trace.NotBuilt:
		return finding{copy: named}
	case named != nil && isOpen && project.Locked:
		return finding{copy: named, text: unreadPath}
	case isLikelyAbsent && isHoistedByInstall(project, name):
		return finding{outcome: Invisible, text: notLocked, mayBeHoisted: true}
	case isLikelyAbsent && isOpen:
		return finding{outcome: Unknown, text: likelyAbsent}
	case isOpen:
		return finding{outcome: Unknown}
	case named != nil:
		return finding{outcome: Fails, copy: named, text: result.Failure.Code}
	}
	return finding{outcome: Invisible}
}

// isHoistedByInstall reports a package that an install may put in sight of more scopes than the lockfile gives it to.
func isHoistedByInstall(project *model.Project, name string) bool {
	if !project.Locked || project.FixesLayout() || project.PnP != nil {
		return false
	}
	g, err := project.Graph()
	return err == nil && len(g.Copies(name)) > 0
}

func resolvedFinding(r *resolve.Resolver, q trace.Query, named *graph.Package, result trace.Result) finding {
	// What a bundler leaves out is looked up in node_modules when the program runs.
	if named != nil && (tree.Within(named.Dir, result.Path) || strings.HasPrefix(result.URL, "external:")) {
		return finding{copy: named}
	}
	// Under its own name, a package gets itself.
	own := r.Project().PackageAt(strings.TrimSuffix(q.From, "/"))
	if own != nil && own.Name != "" && tree.Within(own.Dir, result.Path) && strings.HasPrefix(q.Specifier+"/", own.Name+"/") {
		return finding{copy: own}
	}
	if strings.HasPrefix(result.URL, "virtual:") {
		return finding{text: supplied}
	}
	return finding{text: report.Destination(r.Project().Root, result)}
}

// words says the finding, with the given name for its copy.
func (f finding) words(copyName string) string {
	switch f.outcome {
	case Fails:
		return "fails in " + copyName
	case Unknown:
		return cmp.Or(f.text, "unknown")
	case Invisible:
		return cmp.Or(f.text, "not visible")
	default:
		return copyName + f.text
	}
}

// fullName tells a copy from every other. It is empty for none.
func fullName(project *model.Project, p *graph.Package) string {
	if p == nil {
		return ""
	}
	isTwin := func(other *graph.Package) bool { return other != p && other.Version == p.Version }
	if g, err := project.Layout(); err == nil && slices.ContainsFunc(g.Copies(p.Name), isTwin) {
		return p.ID
	}
	return p.Label()
}

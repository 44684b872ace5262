package record

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// seenImport is an import that a file really writes, with all that the builds made of it. Tools add imports of their own, which do not count.
type seenImport struct {
	from    string
	request *script.Request
	isOwn   bool
	// outcomes has one for each build that resolved it, and builds has those.
	outcomes []outcome
	builds   []*build
}

// recording is a log, as it bears on one project.
type recording struct {
	project *model.Project
	builds  []*build
	imports []*seenImport
	// own has the project's sources and style sheets, by their real paths. What a build writes is not among them.
	own map[string]bool
}

func newRecording(project *model.Project, builds []*build) *recording {
	r := &recording{project: project, own: map[string]bool{}}
	// A folder that cannot be listed only leaves its files out.
	sources, _ := project.Sources()
	for _, name := range slices.Concat(sources, project.StyleSheets()) {
		r.own[tree.Join(project.Root, name)] = true
	}
	byKey := map[[2]string]*seenImport{}
	for _, b := range builds {
		isRelevant := false
		for _, l := range b.links {
			key := [2]string{l.from, l.specifier}
			if _, isKnown := byKey[key]; !isKnown {
				if byKey[key] = r.written(l); byKey[key] != nil {
					r.imports = append(r.imports, byKey[key])
				}
			}
			if in := byKey[key]; in != nil {
				in.outcomes, in.builds, isRelevant = append(in.outcomes, l.outcome), append(in.builds, b), true
			}
		}
		if isRelevant {
			r.builds = append(r.builds, b)
		}
	}
	slices.SortFunc(r.imports, func(a, b *seenImport) int {
		return cmp.Or(strings.Compare(a.from, b.from), a.request.At.Start-b.request.At.Start)
	})
	return r
}

// written is nil unless a source of the project or of a dependency has the import.
func (r *recording) written(l link) *seenImport {
	if !script.IsSource(l.from) || !r.own[l.from] && !r.isInstalled(l.from) || !r.project.Files.At(l.from).IsFile() {
		return nil
	}
	requests := r.project.ModuleAt(l.from).Requests
	at := slices.IndexFunc(requests, func(request script.Request) bool { return request.Specifier == l.specifier && !request.TypeOnly })
	if at < 0 {
		return nil
	}
	return &seenImport{from: l.from, request: &requests[at], isOwn: r.own[l.from]}
}

// isInstalled is false of what a tool keeps in node_modules/.cache and the like, and of a tool that is installed for the whole machine.
func (r *recording) isInstalled(file string) bool {
	modules, _, isInside := strings.Cut(file, "/node_modules/")
	inPackage := file[strings.LastIndex(file, "/node_modules/")+1:]
	return isInside && !strings.HasPrefix(inPackage, "node_modules/.") && (tree.Within(modules, r.project.Root) || tree.Within(r.project.Root, modules))
}

func (in *seenImport) query() trace.Query {
	return trace.Query{Specifier: in.request.Specifier, From: in.from, Profile: profile.Auto}
}

// led has the outcomes that count. A tool may try a way that fails before the one that works.
func (in *seenImport) led() []outcome {
	if working := slices.DeleteFunc(slices.Clone(in.outcomes), func(o outcome) bool { return o.kind == isFailure }); len(working) > 0 {
		return working
	}
	return in.outcomes
}

func (in *seenImport) fails() bool { return in.led()[0].kind == isFailure }

// standing is how mapview's answer holds against what was seen. The greater is the better.
type standing int

const (
	differs standing = iota
	guessedRight
	agrees
)

// answers has mapview's answer to each import of a recording.
type answers struct {
	results   []trace.Result
	standings []standing
}

func (r *recording) ask(resolver *resolve.Resolver) answers {
	runners := sync.OnceValue(func() []*tools.Tool {
		all := slices.Clone((*engine.Resolver)(resolver).Chooser().Programs().All())
		return slices.DeleteFunc(all, func(t *tools.Tool) bool { return t.Role != tools.Tests || t.Rules.Approximate })
	})
	a := answers{results: parallel.Map(r.imports, func(in *seenImport) trace.Result { return in.answer(resolver, runners) })}
	for i, in := range r.imports {
		switch result := a.results[i]; {
		case !in.isAnsweredBy(result):
			a.standings = append(a.standings, differs)
		case result.Guess && in.isOwn:
			a.standings = append(a.standings, guessedRight)
		default:
			a.standings = append(a.standings, agrees)
		}
	}
	return a
}

// answer is that of auto. Where a build answers for a file that only tests were seen to load, it is that of a test program which agrees.
func (in *seenImport) answer(resolver *resolve.Resolver, runners func() []*tools.Tool) trace.Result {
	q := in.query()
	result := resolver.Resolve(q)
	if in.isAnsweredBy(result) || slices.ContainsFunc(in.builds, func(b *build) bool { return !b.tests }) {
		return result
	}
	for _, runner := range runners() {
		q.Profile, q.Program = "", runner.Name
		if inTests := resolver.Resolve(q); !inTests.Guess && in.isAnsweredBy(inTests) {
			return inTests
		}
	}
	return result
}

func (in *seenImport) isAnsweredBy(result trace.Result) bool {
	return slices.ContainsFunc(in.led(), func(o outcome) bool { return o.isAnsweredBy(result) })
}

// isAnsweredBy lets any module stand for one that is no file: a plugin may wrap a real one, and Node may load what a bundle leaves out.
func (o outcome) isAnsweredBy(result trace.Result) bool {
	switch {
	case o.kind == isFailure:
		return result.Failure != nil && !result.Failure.IsOpen()
	case result.Failure != nil:
		return false
	case o.kind == isFile:
		return result.Path == o.path || strings.HasPrefix(result.URL, "virtual:")
	case o.kind == isEmptied:
		return result.Path == ""
	}
	return true
}

func (a answers) count(wanted standing) (count int) {
	for _, s := range a.standings {
		if s == wanted {
			count++
		}
	}
	return count
}

// improves reports fewer differences, or as many and fewer guesses. No import of the project's own may come to differ.
func (r *recording) improves(after, before answers) bool {
	for i, in := range r.imports {
		if in.isOwn && after.standings[i] == differs && before.standings[i] != differs {
			return false
		}
	}
	return cmp.Or(after.count(differs)-before.count(differs), after.count(guessedRight)-before.count(guessedRight)) < 0
}

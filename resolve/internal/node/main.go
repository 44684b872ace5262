package node

import (
	"errors"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The specification has one line for "main". This follows legacyMainResolve in
// https://github.com/nodejs/node/blob/main/lib/internal/modules/esm/resolve.js.

// legacyMainResolve finds the entry point of a package without "exports": the one place where import
// still guesses at extensions and index files.
func (q *query) legacyMainResolve(p pkg) (string, *trace.Failure) {
	q.searchedIn = searchPlace{in: p}
	for _, field := range q.Rules.MainFields {
		main := p.Field(field)
		if main.Kind() != jsondoc.String {
			continue
		}
		q.SayMain(readingFields, p.Manifest, field)
		href, ending, failure := q.guessMain(p, main.Str())
		if href != "" || failure != nil {
			q.noteGuess(p, href, ending != "")
			return href, failure
		}
	}
	for _, extension := range q.Rules.Extensions {
		if name := tree.Join(p.dir, "index"+extension); !q.File(name).IsZero() {
			q.sayIndex(readingFields, p, "index"+extension)
			href := fileurl.FromPath(name, false)
			q.noteGuess(p, href, true)
			return href, nil
		}
	}
	return "", q.noEntryPoint(readingFields, p)
}

func (q *query) guessMain(p pkg, main string) (href, ending string, failure *trace.Failure) {
	misses := q.Misses(finalizing)
	defer misses.Say("No file %s")
	for i := range 1 + 2*len(q.Rules.Extensions) {
		ending = q.mainEnding(i)
		name, err := q.mainPath(p.dir, main, ending)
		switch {
		case errors.Is(err, fileurl.ErrSlash), err != nil && q.Rules.Switches.MainAs == switches.StrictURL:
			q.searchedIn.at = p.Span("main")
			return "", "", q.badURL(finalizing, main, err)
		case err != nil || q.File(name).IsZero():
			misses.Add(name)
		case q.Rules.Switches.MainAs != "":
			href, _ = fileurl.Join(fileurl.OfFolder(p.dir), "./"+main+ending)
			return href, ending, nil
		default:
			// Node checks the cleaned path, but then appends the ending to "main" as it is written.
			if main == "" {
				main = "./"
			}
			return fileurl.FromPath(resolvePath(p.dir, main+ending), false), ending, nil
		}
	}
	return "", "", nil
}

// mainEnding is what the i-th guess appends: nothing, each extension, then each index file.
func (q *query) mainEnding(i int) string {
	switch extensions := q.Rules.Extensions; {
	case i == 0:
		return ""
	case i <= len(extensions):
		return extensions[i-1]
	default:
		return "/index" + extensions[i-1-len(extensions)]
	}
}

func (q *query) mainPath(dir, main, ending string) (string, error) {
	if q.Rules.Switches.MainAs == "" {
		return resolvePath(dir, main) + ending, nil
	}
	href, _ := fileurl.Join(fileurl.OfFolder(dir), "./"+main+ending)
	return fileurl.ToPath(href)
}

// resolvePath is Node's path.resolve.
func resolvePath(dir, name string) string { return tree.FromOS(dir, name) }

func (q *query) noteGuess(p pkg, href string, guessed bool) {
	if guessed && q.Recording() && strings.HasSuffix(href, ".js") && p.Field("type").Str() == "module" {
		q.Note("DEP0151", p.Span("main"), `Node had to guess the entry point of %s, which is deprecated for an ES module: "main" should name the file in full`, q.name(p))
	}
}

func (q *query) sayIndex(topic run.Topic, p pkg, index string) {
	step := q.Step(topic, trace.Chosen).About("index").At(p.Span("main"))
	if p.Field("main").Str() == "" {
		step.Say(`There is no "main", so Node takes %s`, index)
	} else {
		step.Say(`"main" leads to no file, so Node falls back to %s`, index)
	}
}

func (q *query) noEntryPoint(topic run.Topic, p pkg) *trace.Failure {
	step := q.Failure(topic).About("main").At(p.Span("main"))
	var failure *trace.Failure
	if main := p.Field("main").Str(); main != "" {
		failure = step.On(path.Join(p.dir, main)).Fail(trace.NoEntryPoint, q.notFoundCode(), `"main" is %q, but %s has no such file, and no index.js to fall back to`, main, q.name(p))
	} else {
		failure = step.On(p.dir).Fail(trace.NoEntryPoint, q.notFoundCode(), `%s has no entry point: no "exports", no "main" and no index.js`, q.name(p))
	}
	failure.Package = p.dir
	return failure
}

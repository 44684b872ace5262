package record

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// cause is why an answer differs. Its value is the word for it in JSON.
type cause string

const (
	byWrongGuess cause = "wrong-guess"
	byPlugin     cause = "supplied"
	byExternal   cause = "left-out"
	byUnread     cause = "unknown"
	byAlias      cause = "not-found"
	byCondition  cause = "other-entry"
	byOtherFile  cause = "other-file"
	byOwnFailure cause = "fails"
)

// causes are in the order in which a report lists them.
var causes = []struct {
	cause
	text string
}{
	{byWrongGuess, "mapview guessed which tool loads the file, and guessed wrong"},
	{byPlugin, "A plugin supplies a module that mapview did not know of"},
	{byExternal, "The build leaves out a module that mapview looked for"},
	{byUnread, "mapview could not read the setting that decides"},
	{byAlias, "The tool finds a file where mapview found none, as by an alias"},
	{byCondition, "The tool takes another file of the same package, as by a condition or a main field"},
	{byOtherFile, "The tool takes another file"},
	{byOwnFailure, "The import fails in the tool, and not for mapview"},
}

// difference is one import that mapview answers otherwise.
type difference struct {
	Cause     cause  `json:"cause"`
	File      string `json:"file"`
	Line      int    `json:"line"`
	Specifier string `json:"specifier"`
	Engine    string `json:"engine"`
	Seen      string `json:"seen"`
	Answer    string `json:"answer"`
	IsMended  bool   `json:"mended"`

	query trace.Query
}

// differences are those before the patch, and any that it brings. The project's own come first.
func (r *Report) differences() (all []difference) {
	for _, isOwn := range []bool{true, false} {
		for i, in := range r.imports {
			result := r.before.results[i]
			if r.before.standings[i] != differs {
				result = r.after.results[i]
			}
			if in.isOwn == isOwn && min(r.before.standings[i], r.after.standings[i]) == differs {
				all = append(all, r.differenceOf(in, result, r.after.standings[i] != differs))
			}
		}
	}
	return all
}

func (r *Report) differenceOf(in *seenImport, result trace.Result, isMended bool) difference {
	seen := in.led()[0]
	d := difference{
		Cause: r.causeOf(seen, result), File: tree.Short(r.project.Root, in.from), Line: in.request.At.Line(), Specifier: in.request.Specifier,
		Engine: in.builds[slices.Index(in.outcomes, seen)].title, IsMended: isMended, query: in.query(),
	}
	d.Seen = map[outcomeKind]string{isSupplied: "a plugin's module", isLeftOut: "left out", isEmptied: "an empty module", isFailure: "fails"}[seen.kind]
	if seen.kind == isFile {
		d.Seen = tree.Short(r.project.Root, seen.path)
	}
	switch {
	case result.Failure.IsOpen():
		d.Answer = "unknown"
	case result.Failure != nil:
		d.Answer = result.Failure.Code
	case result.Path != "":
		d.Answer = tree.Short(r.project.Root, result.Path)
	default:
		d.Answer = result.URL
	}
	return d
}

func (r *Report) causeOf(seen outcome, result trace.Result) cause {
	packageOf := func(file string) string {
		label, _ := r.before.resolver.Owner(file)
		return label
	}
	switch {
	case result.Guess:
		return byWrongGuess
	case seen.kind == isSupplied:
		return byPlugin
	case seen.kind == isLeftOut:
		return byExternal
	case result.Failure.IsOpen():
		return byUnread
	case seen.kind == isFailure:
		return byOwnFailure
	case result.Failure != nil:
		return byAlias
	case tree.InNodeModules(seen.path) && result.Path != "" && packageOf(seen.path) == packageOf(result.Path):
		return byCondition
	}
	return byOtherFile
}

func (d difference) place() string { return d.File + ":" + strconv.Itoa(d.Line) }

// Package explain takes a tool's error message, or a whole log, and traces each import that it complains of.
package explain

import (
	"context"
	"io"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/lambda"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Options say how to explain. The zero value will do.
type Options struct {
	// Query has the conditions and maps. If it names a profile, that overrides the log's tool.
	Query trace.Query
	// Committed is the project's last commit, if it has one. It shows which files a fresh checkout lacks.
	Committed tree.Tree
}

// Report is what a log's errors come to.
type Report struct {
	Root   string
	Errors []Error
	// IsCut reports that the log has more distinct errors than were read.
	IsCut bool
	// Leads are sentences on the files and packages that a log mentions, if no wording in it is known. None is an answer.
	Leads []string
	pnp   *model.PnP
}

// Error is one import that the log complains of.
type Error struct {
	// Message is the error's own words, and Tool names what printed them, with its version if the log has it.
	Message, Tool string
	// Query is the import. It has no Specifier if a program's first file fails itself, and no From if no import fits the message.
	Query trace.Query
	// Program is the one whose rules were used, and Guess reports that they are a guess. Both are zero if only the log names them.
	Program string
	Guess   bool
	// Trace is nil unless the query has both. Load is that of the import, or of the first file.
	Trace *trace.Trace
	Load  *trace.Load
	// Reproduced reports that mapview finds the same failure. If not, Differences say what may differ where the error was printed.
	Reproduced  bool
	Differences []string
	// Cause is a sentence on what the log shows and the trace cannot, and Fixes are for that. Unless Reproduced, it is only likely.
	Cause string
	Fixes []trace.Fix
	// Others counts the further imports that fit the message as well. Each is listed too.
	Others int
	// Symptom is set for a message that names no import. There is then no Trace or Load, and Reproduced reports that its cause was found.
	Symptom *Symptom
	// isInferred reports that the Cause is a variation of the first rules, under which the import fails.
	isInferred bool
}

type explainer struct {
	Options
	ctx      context.Context
	resolver *resolve.Resolver
	loader   *loader.Loader
	// sources are the project's own scripts, and sheets its style sheets.
	sources, sheets []string
	// loaded has the files that the sources load, by the tool that prints a message.
	loaded map[string][]string
	// functions are those of AWS Lambda that may have printed the message at hand.
	functions []*lambda.Function
}

// Log finds the import errors in a text. The paths in it are only ever looked for inside the project.
func Log(ctx context.Context, r *resolve.Resolver, log io.Reader, options Options) (*Report, error) {
	var excerpt complaint.Excerpt
	complaints, isCut, err := complaint.Read(ctx, io.TeeReader(log, &excerpt))
	if err != nil {
		return nil, err
	}
	report := &Report{Root: r.Project().Root, IsCut: isCut, pnp: r.Project().PnP}
	e := explainer{Options: options, ctx: ctx, resolver: r, loader: loader.New((*engine.Resolver)(r)), loaded: map[string][]string{}}
	// A folder that cannot be listed only narrows the search for an importer.
	sources, _ := r.Project().Sources()
	for _, name := range sources {
		if !isInOutputFolder(name) {
			e.sources = append(e.sources, tree.Join(report.Root, name))
		}
	}
	for _, name := range r.Project().StyleSheets() {
		if !isInOutputFolder(name) {
			e.sheets = append(e.sheets, tree.Join(report.Root, name))
		}
	}
	var checked []string
	for _, c := range complaints {
		for _, found := range e.explain(c) {
			switch s := found.Symptom; {
			case s != nil && s.isCommon && s.Cause == "":
				checked = append(checked, found.Differences...)
			case c.IsLoose && !found.isAccountedFor():
			case !slices.ContainsFunc(report.Errors, found.repeats):
				report.Errors = append(report.Errors, found)
			}
		}
	}
	report.Errors = withoutEchoes(report.Errors)
	if len(report.Errors) > 0 {
		return report, ctx.Err()
	}
	clues := excerpt.Clues()
	// An engine's own words are in many packages, and none of those has thrown them.
	if checked == nil {
		report.Errors = e.thrownByTwin(clues.Lines)
	}
	if len(report.Errors) == 0 {
		report.Leads = distinct(append(e.leads(clues), checked[:min(len(checked), mostLeads)]...))
	}
	return report, ctx.Err()
}

// withoutEchoes drops a message that has no place, if the log has it again with one.
func withoutEchoes(all []Error) []Error {
	return slices.DeleteFunc(slices.Clone(all), func(e Error) bool {
		return e.Query.From == "" && e.Query.Specifier != "" && slices.ContainsFunc(all, func(other Error) bool {
			return other.Query.From != "" && other.Query.Specifier == e.Query.Specifier
		})
	})
}

func (e Error) repeats(other Error) bool {
	if e.repeatsSymptom(other) {
		return true
	}
	a, b := e.Query, other.Query
	return a.Specifier == b.Specifier && a.From == b.From && a.Profile == b.Profile && (a.From != "" || e.Message == other.Message)
}

// mostSuspects bounds the imports that are listed for one message.
const mostSuspects = 10

// mostJudged bounds those that are tried.
const mostJudged = 20 * mostSuspects

func (e *explainer) explain(c complaint.Complaint) []Error {
	switch {
	case c.Symptom != nil:
		return []Error{e.explainSymptom(c)}
	case c.Global != "":
		return e.missingGlobal(c)
	}
	if found := e.onLambda(c); found != nil {
		return found
	}
	return e.search(c)
}

// search looks ever further, until some import accounts for the message. If none does, it gives those that it found first.
func (e *explainer) search(c complaint.Complaint) (open []Error) {
	c = e.asServed(e.attributed(c))
	for _, search := range []func() []Error{
		func() []Error { return e.judgeAll(c, e.narrowed(c, e.suspects(c))) },
		func() []Error { return e.addedByCompiler(c) },
		func() []Error { return e.judgeAll(c, e.failingThemselves(c)) },
		func() []Error { return e.packagesFailingSo(c) },
		func() []Error { return e.fromRoot(c, open) },
		func() []Error { return e.inQuotedFile(c) },
	} {
		found := e.completeAll(c, search())
		if len(found) > 0 && found[0].isAccountedFor() {
			found[0].Differences = append(found[0].Differences, e.nearMiss(c, open)...)
			return found
		} else if len(open) == 0 {
			open = found
		}
	}
	if len(open) == 0 {
		return []Error{e.unplaced(c)}
	}
	return open
}

func (e *explainer) judgeAll(c complaint.Complaint, suspects []suspect) (found []Error) {
	for _, s := range suspects[:min(len(suspects), mostJudged)] {
		judged := e.judge(c, s)
		if s.isOnlyLogged && judged.Reproduced {
			const absent = " does not spell out that import, so the specifier is computed, or the file or the message has been changed"
			judged.Differences = append(judged.Differences, e.short(s.from)+absent)
		}
		found = append(found, judged)
	}
	return found
}

// completeAll keeps the imports that fail as the message says, or else those with a likely cause, or else all.
func (e *explainer) completeAll(c complaint.Complaint, found []Error) []Error {
	if reproduced := keep(found, func(f Error) bool { return f.Reproduced }); reproduced != nil {
		found = reproduced
	}
	count := len(found)
	found = found[:min(count, mostSuspects)]
	for i := range found {
		e.complete(c, &found[i])
	}
	if accounted := keep(found, Error.isAccountedFor); accounted != nil && len(accounted) < len(found) {
		found, count = accounted, len(accounted)
	}
	for i := range found {
		found[i].Others = count - 1
	}
	return found
}

func (e Error) isAccountedFor() bool {
	return e.Reproduced || e.Cause != "" || e.Symptom != nil && e.Symptom.Cause != ""
}

// complete believes the log: an import that does not fail here gets what may differ there, and never passes for sound.
func (e *explainer) complete(c complaint.Complaint, found *Error) {
	if found.Cause == "" {
		found.Cause, found.Fixes = e.causeOf(c, *found)
	}
	first := *found
	if !found.isAccountedFor() {
		*found = e.infer(c, first)
	}
	if !found.isAccountedFor() {
		found.Cause, found.Fixes = e.unreadName(c, first)
	}
	if found.Trace != nil {
		found.Trace.Disputed = true
	}
	found.Differences = append(found.Differences, e.standsIn(c, *found)...)
	switch {
	case found.Reproduced:
		e.ensureFix(c, found)
	case found.isInferred:
		found.Differences = append(found.Differences, e.differences(c, first)...)
	case found.Cause == "":
		found.Differences = slices.Concat(e.differences(c, first), found.Differences, usualCausesOf(c), e.limits(c, first))
	case c.Cause != "" && c.Cause != found.Cause && c.Code != notCallable:
		found.Differences = append(found.Differences, c.Cause)
	}
}

func (e *explainer) chooser() *auto.Chooser { return (*engine.Resolver)(e.resolver).Chooser() }

func (e *explainer) short(file string) string { return tree.Short(e.resolver.Project().Root, file) }

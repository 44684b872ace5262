// Package advice adds to a trace the likely cause of a failure, fixes that are known to work, and notes on what is fragile.
package advice

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// advisor adds to a finished trace what a person would find out next. It changes no answer:
// all that it suggests is a new query, which it puts to the resolver first.
type advisor struct {
	*engine.Resolver
	// state is the finished run, without its recorder.
	state *run.Run
	t     *trace.Trace
	// name and subpath are the parts of a bare specifier. name is empty for any other kind.
	name, subpath string
	// exports is nil only where no specifier is offered.
	exports Exports
	// skipsPatches spares the trials, each of which reads the project anew.
	skipsPatches bool
	// loads is the trial of a failure to load, and vitestConfig is the configuration of the test that met it, if one did.
	loads        trial
	vitestConfig string
	// onChain names the installed packages on the way to a failure to load.
	onChain []string
	// alike are those that fail in the same way elsewhere in the load.
	alike []string
	// untriedPatches are those whose effect only an install shows.
	untriedPatches []string
	// loggedManager is the package manager that printed an error, which counts for more than the project's files.
	loggedManager string
}

func newAdvisor(r *engine.Resolver, state *run.Run, t *trace.Trace) *advisor {
	a := &advisor{Resolver: r, state: state.Quiet(), t: t}
	if specifier := state.Specifier; specifier != "" && !state.Aliased && !state.IsPath(specifier) && specifier[0] != '#' && !engine.IsURL(specifier) {
		a.name, a.subpath = manifest.SplitSpecifier(specifier)
	}
	return a
}

// Trace answers a query with its format, every step, and advice.
func Trace(r *engine.Resolver, exports Exports, q trace.Query) *trace.Trace {
	var state run.Run
	t, chosen := r.RecordIn(&state, q, trace.Verdict{})
	a := newAdvisor(r, &state, t)
	a.exports = exports
	a.advise()
	a.noteWayToBuiltin()
	if chosen != nil && q.Mode == "" {
		t.Notes = append(t.Notes, r.Chooser().Dissent(*chosen, t.Result)...)
	}
	return t
}

// Diagnose is Trace for an import whose verdict is known. It leaves out what other tools would say.
func Diagnose(r *engine.Resolver, exports Exports, q trace.Query, verdict trace.Verdict) *trace.Trace {
	var state run.Run
	t, _ := r.RecordIn(&state, q, verdict)
	a := newAdvisor(r, &state, t)
	a.exports = exports
	a.advise()
	return t
}

const (
	mostFixes = 4
	// mostTries bounds the alternatives of one kind that are put to the resolver, since a manifest may offer any number.
	mostTries = 40
)

func (a *advisor) advise() {
	a.noteMapWarnings()
	switch failure, verdict := a.t.Failure, a.t.Verdict; {
	case failure == nil:
		a.noteSurprises()
	case verdict.Build != nil:
		a.t.Unbuilt, a.t.Diagnosis, a.t.At = true, verdict.Reason, cmp.Or(failure.Span, a.importLine())
		a.edit(verdict.Build.At, "%s", verdict.Settle)
	case !failure.IsOpen():
		a.diagnoseFailure(failure)
	case verdict.Status == trace.Doubt || verdict.Lacks == trace.LacksInstall:
		a.t.Failure = failure.Likely.Failure
		a.diagnoseFailure(a.t.Failure)
		a.t.Failure = failure
	default:
		a.t.Diagnosis, a.t.At = failure.Message, failure.Span
		if verdict.Settle != "" {
			a.edit(source.Span{}, "%s", verdict.Settle)
		}
	}
}

func (a *advisor) diagnoseFailure(failure *trace.Failure) {
	a.t.Diagnosis, a.t.At = failure.Message, failure.Span
	a.diagnoseLoop()
	if cause, at := a.fixVersion(); cause != "" {
		a.t.Diagnosis, a.t.At = cause+". "+failure.Message, at
		return
	}
	if !a.fixProjectsFile(failure) {
		a.fix(failure)
		a.fixFromOutside(failure)
	}
	a.putTriedFirst()
	a.t.At, a.t.Fixes = cmp.Or(a.t.At, a.importLine()), a.t.Fixes[:min(len(a.t.Fixes), mostFixes)]
}

// diagnoseLoop is for what seems to be missing only because its links lead in a circle.
func (a *advisor) diagnoseLoop() {
	if at := slices.IndexFunc(a.t.Steps, func(s trace.Step) bool { return s.Kind == trace.Link && s.Outcome == trace.NoMatch }); at >= 0 {
		a.diagnose("%s", a.t.Steps[at].Text)
	}
}

func (a *advisor) fix(failure *trace.Failure) {
	if a.state.Rules.Family == profile.Browser {
		a.fixImportMap(failure)
		return
	}
	if a.state.Rules.Historical {
		a.fixHistorical(failure)
		return
	}
	if a.state.Dir == "" {
		a.edit(failure.Span, "Give the importing file with --from, or import a URL or a built-in module")
		return
	}
	if setup.IsForBundlers(a.state.Written) {
		a.fixStyle(failure)
		return
	}
	if setup.IsNamed(a.state.Written) {
		a.fixName(failure)
		return
	}
	if failure.Cause == trace.Refused {
		a.fixRefusal(failure)
		return
	}
	if a.fixBuiltinInFramework() || a.fixBackslashes() || a.fixTSConfig() || a.fixUntypedAsset() || a.fixIgnoredExports() || a.fixClosedCondition(failure) {
		return
	}
	switch failure.Cause {
	case trace.NotExported, trace.Excluded, trace.NotInImports:
		a.fixSubpath(failure)
	case trace.NoCondition:
		a.fixConditions(failure)
	case trace.NoSuchFile, trace.IsFolder, trace.TargetMissing, trace.NoEntryPoint:
		a.fixPath(failure)
	case trace.NoSuchPackage, trace.NoSuchBuiltin, trace.NotMapped:
		a.fixPackage(failure)
	case trace.InvalidManifest:
		if a.state.Rules.Switches.DefaultLast && failure.Subject == "default" {
			a.edit(source.Span{}, "Upgrade webpack to 5.92 or later, which accepts it")
		}
	case trace.InvalidSpecifier:
		a.fixSpelling()
	case trace.Ambient:
		a.edit(source.Span{}, "Nothing to fix if @types/node is installed")
	}
	a.tryOtherMode()
	a.tryOtherLines()
	a.fixConfigPaths()
	if !slices.ContainsFunc(a.t.Fixes, func(fix trace.Fix) bool { return fix.Query == nil || fix.Query.Specifier != a.state.Specifier }) {
		a.suggestEdit(failure)
	}
}

// fixHistorical leaves the cause in the design's own words, and offers what works under it or under today's rules.
func (a *advisor) fixHistorical(failure *trace.Failure) {
	if !a.state.Rules.TakesMap() && a.state.Dir != "" {
		if !a.offerFirst(withEndings(a.state.Specifier)) && a.name != "" {
			a.offerNearest(specifiers.Subpaths(a.Packages(), a.state, a.name), "which this design does map")
		}
		a.tryOtherMode()
		a.offer(func(q *trace.Query) { q.Profile = profile.Default }, "Use today's rules, under which it resolves")
	}
	if len(a.t.Fixes) == 0 {
		a.edit(failure.Span, "Give it an entry that this design accepts, and a file that exists")
	}
}

// diagnose replaces the resolver's message by a sharper cause. The first one found stays.
func (a *advisor) diagnose(format string, args ...string) {
	if a.t.Diagnosis == a.t.Failure.Message {
		a.t.Diagnosis = a.state.Sentence(format, args...)
	}
}

func (a *advisor) edit(at source.Span, format string, args ...string) {
	a.t.Fixes = append(a.t.Fixes, trace.Fix{Text: a.state.Sentence(format, args...), Span: at})
}

func (a *advisor) note(code string, at source.Span, format string, args ...string) {
	a.t.Notes = append(a.t.Notes, trace.Note{Code: code, Span: at, Text: a.state.Sentence(format, args...)})
}

// ask resolves the trace's query with a change.
func (a *advisor) ask(change func(*trace.Query)) (trace.Query, trace.Result) {
	q := a.t.Asked()
	q.Format = false
	change(&q)
	return q, a.Resolve(q)
}

// offer adds a fix if the changed query resolves, and reports whether it does.
func (a *advisor) offer(change func(*trace.Query), format string, args ...string) bool {
	q, result := a.ask(change)
	// A declaration file resolves, and then does not run.
	if result.Failure != nil || isDeclaration(result.Path) && a.state.Rules.Family != profile.TypeScript {
		return false
	}
	if !slices.ContainsFunc(a.t.Fixes, func(fix trace.Fix) bool {
		return fix.Query != nil && fix.Query.Specifier == q.Specifier && fix.Result.URL == result.URL
	}) {
		a.t.Fixes = append(a.t.Fixes, trace.Fix{Text: a.state.Sentence(format, args...), Query: &q, Result: result})
	}
	return true
}

// offerSpecifier offers another specifier. why may be empty.
func (a *advisor) offerSpecifier(specifier, why string) bool {
	if why != "" {
		why = ", " + why
	}
	return specifier != a.state.Specifier && a.offer(func(q *trace.Query) { q.Specifier = specifier }, "Write %q%s", specifier, why)
}

// offerFirst offers the first of the specifiers that resolves.
func (a *advisor) offerFirst(specifiers []string) bool {
	return slices.ContainsFunc(specifiers, func(specifier string) bool { return a.offerSpecifier(specifier, "") })
}

func (a *advisor) tryOtherMode() {
	other := a.state.Mode.Other()
	if len(a.t.Fixes) == 0 {
		a.offer(func(q *trace.Query) { q.Mode = other }, "Load it with %s, under which it resolves", string(other))
	}
}

// tryOtherLines names the nearest Node that resolves the import, a newer one if there is any.
func (a *advisor) tryOtherLines() {
	lines := nodeline.Profiles()
	at := slices.Index(lines, a.state.Profile)
	if at < 0 || a.state.Setup != nil && a.state.Setup.Output != nil {
		return
	}
	for _, line := range lines[at+1:] {
		if a.offer(func(q *trace.Query) { q.Profile = line }, "Use %s, under which it resolves", a.summary(line)) {
			return
		}
	}
	for _, line := range slices.Backward(lines[:at]) {
		if _, result := a.ask(func(q *trace.Query) { q.Profile = line }); result.Failure == nil {
			a.note("worked-before", source.Span{}, "This still resolved under %s", a.summary(line))
			return
		}
	}
}

func (a *advisor) summary(name string) string {
	p, _ := a.Profile(name)
	return p.Summary
}

// suggestEdit is the fix of last resort, for which no query can vouch.
func (a *advisor) suggestEdit(failure *trace.Failure) {
	switch failure.Cause {
	case trace.InvalidManifest, trace.InvalidTarget, trace.InvalidMap:
		if failure.Span.IsZero() {
			a.edit(failure.Span, "Correct the file named above")
		} else {
			a.edit(failure.Span, "Correct this part of %p%s", failure.Span.File.Path, a.throughItsAuthor(failure.Span.File.Path))
		}
	case trace.NotExported, trace.Excluded:
		a.edit(failure.Span, `Give %q a target in %p%s`, a.request(), failure.Span.File.Path, a.throughItsAuthor(failure.Span.File.Path))
	case trace.NoCondition:
		a.edit(failure.Span, `Add a "default" condition here%s`, a.throughItsAuthor(failure.Span.File.Path))
	case trace.NotInImports:
		a.edit(failure.Span, `Add %q to "imports" in the referrer's package.json`, a.state.Specifier)
	case trace.NoSuchBuiltin:
		if !a.offerPolyfill() {
			a.edit(failure.Span, "Use a module that %s has, or install a polyfill for it", a.state.Profile)
		}
	case trace.NotMapped:
		switch {
		case a.state.PackageMap == "":
			a.edit(failure.Span, "Give %q an entry here", a.state.Specifier)
		case failure.Span.IsZero():
			a.edit(failure.Span, `Add the referrer's package to the package map, with %s in its "dependencies"`, a.name)
		default:
			a.edit(failure.Span, `Add %s to the "dependencies" of this entry`, a.name)
		}
	case trace.NoSuchFile, trace.IsFolder, trace.NoEntryPoint, trace.TargetMissing:
		if a.state.Aliased && !failure.Span.IsZero() {
			a.edit(failure.Span, "Correct the alias or the specifier, or create the file")
			break
		}
		a.edit(failure.Span, "Fix the path, or create the file%s", a.throughItsAuthor(failure.Path))
	default:
		a.edit(failure.Span, `Write a package's name, a built-in module's, or a path that starts with "./"`)
	}
}

func (a *advisor) throughItsAuthor(file string) string {
	if tree.InNodeModules(file) {
		return "; since it is an installed package, use another version, patch it, or report it upstream"
	}
	return ""
}

// request is the specifier as a key of "exports" or "imports" would have it.
func (a *advisor) request() string {
	if a.name != "" {
		return a.subpath
	}
	return a.state.Specifier
}

// written is the import as the referrer has it. It has no Request if the referrer does not.
func (a *advisor) written() modules.Import {
	if a.state.Dir == "" {
		return modules.Import{}
	}
	return a.Chooser().AsWritten(auto.Import{Specifier: a.state.Specifier, File: a.state.From}).Written
}

// importLine is where the referrer has the import, if it does.
func (a *advisor) importLine() source.Span {
	if written := a.written(); written.Request != nil {
		return written.At
	}
	return source.Span{}
}

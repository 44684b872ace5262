package published

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// ofEntry is for an entry that does not resolve.
func (c *checker) ofEntry(a attempt) (*Finding, trace.Status) {
	file := c.inside(a.Failure.Path)
	if field := c.entryField(a); a.command == nil && c.packed.Field("exports") == nil && field != nil {
		file = field.file
	}
	f := c.inManifest(trace.Fault, c.spanOf(a, file), c.reworded(a.Failure.Message))
	f.Code, f.Query = a.Failure.Code, a.query
	about := subject{kind: unloadable, name: f.Cause}
	switch {
	case a.Failure.IsOpen():
		f.Status, about.kind = trace.Unanswered, unreadable
	case isForWantOfFile(a.Failure) && file != "":
		about = c.explainAbsence(f, cmp.Or(c.omittedFor(a.query), file))
		if about.kind == missing && a.pattern != "" {
			f.doubt("It is there under another condition of the pattern, but may be no entry")
		}
	default:
		f.fix(f.At, `Start each target of "exports" with "./", keep it inside the package, and do not mix subpaths with conditions`)
	}
	c.weigh(a, f)
	return c.noteFor(about, f)
}

func isForWantOfFile(failure *trace.Failure) bool {
	return slices.Contains([]trace.Cause{trace.TargetMissing, trace.NoSuchFile, trace.NoEntryPoint, trace.IsFolder}, failure.Cause)
}

// spanOf is the target that names a file, or else an entry's first.
func (c *checker) spanOf(a attempt, file string) source.Span {
	var first source.Span
	for _, t := range c.targets {
		if t.entry != cmp.Or(a.pattern, a.name) {
			continue
		}
		if t.file == file || t.isPattern() && setup.Matches(t.file, file) {
			return t.value.Span()
		}
		first = cmp.Or(first, t.value.Span())
	}
	return first
}

// weigh lowers a fault that the package has not promised to avoid.
func (c *checker) weigh(a attempt, f *Finding) {
	switch {
	case a.isIncidental:
		f.doubt("The pattern " + a.pattern + " lets every file through, so this one may be no entry")
	case a.rules.Approximate:
		f.doubt("The profile " + a.Profile + " is approximate")
	}
}

// ofFailure is for what is sure to fail when an entry loads.
func (c *checker) ofFailure(a attempt, p trace.LoadProblem) (*Finding, trace.Status) {
	if c.isIgnored(p) {
		return nil, ""
	}
	f := c.inCode(trace.Fault, p)
	about := c.explain(a, f, p)
	c.weigh(a, f)
	return c.noteFor(about, f)
}

// ofDoubt keeps those that tell the author something: an import in the package's own code that fails whenever it runs.
func (c *checker) ofDoubt(a attempt, p trace.LoadProblem) (*Finding, trace.Status) {
	if len(p.Chain) == 0 || !c.isOwn(p.Chain[len(p.Chain)-1].Query.From) && !isForBuiltin(p) || c.isGuarded(p.Chain) || c.isIgnored(p) {
		return nil, ""
	}
	f, isLazy := c.inCode(trace.Doubt, p), slices.ContainsFunc(p.Chain, func(hop trace.Hop) bool { return hop.Lazy })
	if !isLazy && (isForBuiltin(p) && !a.hasBuiltins() || a.rules.Approximate && c.failureOf(p) != nil) {
		return c.noteFor(c.explain(a, f, p), f)
	}
	if failure := c.failureOf(p); failure == nil || failure.IsOpen() || isForBuiltin(p) || !c.isOwn(f.Query.From) || a.isIncidental {
		return nil, ""
	}
	about := c.explain(a, f, p)
	if f.Status == trace.Doubt {
		f.Cause += ". The import is not sure to run on loading"
	}
	return c.note(about, f), trace.Fine
}

func (c *checker) isIgnored(p trace.LoadProblem) bool {
	return slices.ContainsFunc(p.Chain, func(hop trace.Hop) bool {
		return setup.Covers(c.project.Project().Config.Check.Ignore, hop.Query.Specifier)
	})
}

// isGuarded reports that some import on the way catches the failure.
func (c *checker) isGuarded(chain []trace.Hop) bool {
	return slices.ContainsFunc(chain, func(hop trace.Hop) bool {
		file := c.install.Files.At(hop.Query.From)
		return file.IsFile() && slices.ContainsFunc(script.ModuleOf(file).Requests, func(r script.Request) bool {
			return r.Guarded && r.At.Start == hop.At.Start
		})
	})
}

// failureOf is nil unless a problem is that its last import does not resolve.
func (c *checker) failureOf(p trace.LoadProblem) *trace.Failure {
	if len(p.Chain) == 0 || p.Chain[len(p.Chain)-1].To != "" {
		return nil
	}
	return c.resolver.Resolve(p.Chain[len(p.Chain)-1].Query).Failure
}

// unavailableIn names the package whose files a problem lacks, if that is what it is.
func unavailableIn(p trace.LoadProblem) string {
	if lacking, isLacking := errors.AsType[*tree.UnavailableError](p.Err); isLacking {
		return lacking.Package
	}
	return ""
}

func (c *checker) ofUnread(p trace.LoadProblem) *Finding {
	f := c.inCode(trace.Unanswered, p)
	f.Code = ""
	name, about := unavailableIn(p), subject{kind: unreadable}
	if name == "" {
		return c.note(subject{kind: unreadable, name: f.Cause}, f)
	}
	if c.install.Lacks(name) {
		about.kind = notInstalled
	}
	f.Cause = strings.ToUpper(f.Cause[:1]) + f.Cause[1:]
	f = c.note(about, f)
	c.lacking[f] = append(c.lacking[f], name)
	return f
}

// Package styles resolves what a style sheet names, and the addresses that a bundler follows.
//
// Each tool tries several searches in turn: the preprocessor's own, and the tool's resolver with other fields, conditions and extensions.
package styles

import (
	"cmp"
	"net/url"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Resolver takes a run through its tool's configuration and its rules for scripts.
type Resolver func(*run.Run) (run.Found, *trace.Failure)

var (
	classifying = run.Topic{Kind: trace.Specifier, Rule: "style sheets"}
	loading     = run.Topic{Kind: trace.File, Rule: "style sheets"}
	searching   = run.Topic{Kind: trace.Lookup, Rule: "load paths"}
)

const notFound = "MODULE_NOT_FOUND"

// The subjects of the refusals that have a fix of their own.
const (
	Ambiguous  = "ambiguous"
	PackageURL = "pkg:"
)

type search struct {
	*run.Run
	*setup.Styles
	resolve Resolver
	// isOver is set by a failure after which nothing else is tried.
	isOver bool
}

// attempt is one way to look. It finds nothing, with no failure, where it has nothing to say.
type attempt func(*search) (run.Found, *trace.Failure)

// Resolve answers a query whose kind is not one of JavaScript's.
func Resolve(r *run.Run, resolve Resolver) (run.Found, *trace.Failure) {
	s := &search{Run: r, Styles: r.Setup.StyleRules(), resolve: resolve}
	s.Step(classifying, trace.Noted).About("style").Say("%s", s.introduction())
	found, failure := s.firstOf(s.attempts()...)
	if !found.IsZero() {
		r.Forgive()
		found.Format = ""
		return found, nil
	}
	if !s.isOver && r.Blocked() == nil {
		failure = s.blame(failure)
		s.doubt(failure)
	}
	return found, failure
}

func (s *search) attempts() []attempt {
	switch {
	case !s.Written.IsStyle(), s.Written == script.TailwindPlugin:
		return s.addressAttempts()
	case s.Pipeline == setup.SassAlone:
		return []attempt{sassBeside, sassPackage, sassLoadPaths}
	case s.Pipeline == setup.ViteStyles:
		return s.viteAttempts()
	}
	return s.webpackAttempts()
}

// firstOf gives the first find, or else the failure that got furthest.
func (s *search) firstOf(attempts ...attempt) (found run.Found, furthest *trace.Failure) {
	for _, try := range attempts {
		found, failure := try(s)
		if !found.IsZero() || s.isOver || s.Blocked() != nil {
			return found, failure
		}
		if progress(failure) > progress(furthest) {
			furthest = failure
		}
	}
	return found, furthest
}

// progress is higher for a search that an alias or a package took up.
func progress(failure *trace.Failure) int {
	switch {
	case failure == nil:
		return 0
	case failure.Package != "" || !failure.Span.IsZero():
		return 3
	case failure.Cause == trace.NoSuchFile || failure.Cause == trace.NoEntryPoint:
		return 1
	}
	return 2
}

// quietly records an attempt only if it finds something, since a tool tries many spellings that nobody expects to be there.
func quietly(try attempt) attempt {
	return func(s *search) (run.Found, *trace.Failure) {
		quiet := *s
		quiet.Run = s.Quiet()
		if found, _ := try(&quiet); found.IsZero() && quiet.Blocked() == nil {
			return found, nil
		}
		return try(s)
	}
}

// only makes a failure of a find that is not of the right kind, as a package's script is not.
func only(fits func(file string) bool, try attempt) attempt {
	return func(s *search) (run.Found, *trace.Failure) {
		found, failure := try(s)
		if found.Path == "" || fits(found.Path) {
			return found, failure
		}
		failure = s.Failure(loading).On(found.Path).Fail(trace.Refused, notFound, "It leads to %p, which is no style sheet", found.Path)
		failure.Package = tree.Parent(found.Path)
		return run.Found{}, failure
	}
}

func noScripts(try attempt) attempt {
	return only(func(file string) bool { return !script.IsSource(file) }, try)
}

// withBraces passes over Sass's indented syntax, which no reader of CSS or Less can parse.
func withBraces(try attempt) attempt {
	return only(func(file string) bool { return path.Ext(file) != ".sass" }, noScripts(try))
}

func (s *search) introduction() string {
	switch s.Written {
	case script.SassUse, script.SassImport:
		return "An import in Sass, which may leave out the extension, a partial's underscore and an index file"
	case script.LessImport:
		return "An import in Less, which may leave out the extension"
	case script.CSSImport, script.Composes:
		return `An import in CSS, where a name with no "./" is a path first, and then a package`
	case script.TailwindPlugin:
		return "A script that Tailwind CSS loads"
	}
	return `An address, in which a name with no "./" is a path first`
}

// blame words the failure. A bare name is taken for a path, unless it looks like a package's.
func (s *search) blame(furthest *trace.Failure) *trace.Failure {
	isMissing := furthest == nil || furthest.Cause == trace.NoSuchFile || furthest.Cause == trace.NoEntryPoint
	if progress(furthest) == 3 && !isMissing || !isMissing && s.namesPackage() && furthest.Cause != trace.NoSuchBuiltin {
		return furthest
	}
	missing := path.Join(s.Run.Dir, s.name())
	if progress(furthest) == 3 || isMissing && furthest != nil && (s.Aliased || strings.HasPrefix(s.Specifier, "/")) {
		missing = furthest.Path
	}
	if isMissing && furthest != nil && furthest.Message == s.Sentence(s.lack(), missing) {
		return furthest
	}
	s.Forgive()
	step := s.Failure(loading).About(path.Base(missing)).On(missing)
	if furthest != nil {
		step = step.At(furthest.Span)
	}
	failure := step.Fail(trace.NoSuchFile, notFound, s.lack(), missing)
	if furthest != nil {
		failure.Package = furthest.Package
	}
	return failure
}

func (s *search) lack() string {
	switch s.Written {
	case script.SassUse, script.SassImport:
		return "Sass can't find a stylesheet to import at %p, as a partial or with any of its extensions"
	case script.LessImport:
		return "Less finds no style sheet at %p"
	}
	return "There is no file %p"
}

// name is the specifier as a file's name: without a query, a fragment or escapes.
func (s *search) name() string {
	name := s.Specifier
	if at := strings.IndexAny(name[min(1, len(name)):], "?#"); at >= 0 {
		name = name[:at+1]
	}
	plain, _ := url.PathUnescape(name)
	return cmp.Or(plain, name)
}

// InPackage is a specifier without the "~" or "pkg:" by which a style sheet may mark a package.
func InPackage(specifier string, kind script.ImportKind) string {
	if !kind.IsStyle() {
		return specifier
	}
	return strings.TrimPrefix(withoutTilde(specifier), "pkg:")
}

// namesPackage is true of a specifier that has a package's mark, or the name of a dependency.
func (s *search) namesPackage() bool {
	if !setup.IsBare(s.Specifier) {
		return false
	}
	if strings.HasPrefix(s.Specifier, "pkg:") || strings.ContainsAny(s.Specifier[:min(1, len(s.Specifier))], "~@#$") {
		return true
	}
	name, _ := manifest.SplitSpecifier(s.Specifier)
	for m := range s.ManifestsAbove(s.Run.Dir) {
		for _, field := range manifest.DependencyFields {
			if m.Field(field).Member(name) != nil {
				return true
			}
		}
	}
	return s.Written == script.TailwindPlugin
}

// doubt makes a failure unknown if a folder or an alias that was not read may hold the file.
func (s *search) doubt(failure *trace.Failure) {
	if s.Aliased || failure.Package != "" {
		return
	}
	if unread := s.loadPaths().Unread; unread != nil {
		s.Block(unread)
	} else if s.Setup != nil && len(s.Setup.Doubts) > 0 && setup.IsBare(s.Specifier) {
		s.Block(s.Setup.Doubts[0])
	}
}

func (s *search) loadPaths() setup.LoadPaths {
	switch s.Written {
	case script.SassUse, script.SassImport:
		return s.Sass
	case script.LessImport:
		return s.Less
	}
	return setup.LoadPaths{}
}

// firstFile takes the first of some paths that is a file.
func (s *search) firstFile(names ...string) run.Found {
	misses := s.Misses(loading)
	defer misses.Say("No file %s")
	for _, name := range names {
		if found := s.File(name); !found.IsZero() {
			misses.Say("No file %s")
			s.SayFileFound(loading, name, found)
			return found
		}
		misses.Add(name)
	}
	return run.Found{}
}

// inFolder looks for just the name that is written.
func inFolder(dir string) attempt {
	return func(s *search) (run.Found, *trace.Failure) {
		if dir == "" {
			return run.Found{}, nil
		}
		return s.firstFile(path.Join(dir, s.name())), nil
	}
}

// inLoadPaths looks in each of a preprocessor's folders.
func (s *search) inLoadPaths(look func(*search, string) (run.Found, *trace.Failure)) (found run.Found, failure *trace.Failure) {
	paths := s.loadPaths()
	for _, dir := range paths.Dirs {
		said := s.Step(searching, trace.Chosen).About("load path").At(paths.At).On(dir).Say("%p is a load path", dir)
		s.Indent()
		name := tree.FromOS(dir, s.Specifier)
		if s.Written == script.LessImport {
			// Less looks there even for a name that starts with a slash.
			name = path.Join(dir, s.name())
		}
		found, failure = look(s, name)
		s.Outdent()
		if !found.IsZero() || failure != nil {
			break
		}
		said.Amend(trace.NoMatch, s.Sentence("Not in the load path %p", dir))
	}
	return found, failure
}

// Package run is the state of one query, which every family of rules works on: what was asked, access to files,
// and the recorder of steps.
package run

import (
	"errors"
	"iter"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Run is one query on its way through the rules.
type Run struct {
	trace.Query
	Rules *profile.Profile
	// Setup is the tool's configuration in the project. It is nil where there is none.
	Setup *setup.Setup
	Files *tree.Index
	// PnP is nil unless the project uses Yarn's Plug'n'Play.
	PnP *model.PnP
	// Root is the folder to which paths in sentences are relative.
	Root string
	// Dir is the referrer's folder. It is empty if From is a URL that is no file's.
	Dir string
	// Wildcard takes a path with a * in it for a file that exists, so that a table can show a pattern as one row.
	Wildcard bool
	// Record is nil unless the steps are wanted.
	Record *Record
	// Aliased is set once an alias has replaced the specifier.
	Aliased bool
	// Presumes takes what could not be read of a configuration to change nothing.
	Presumes bool
	// Missed, if set, collects the paths that were looked for in vain.
	Missed *[]string

	depth int
	// blocked is the first thing that could not be read. Whatever the rules conclude after it is a guess.
	blocked error
}

// Found is what a family of rules arrived at.
type Found struct {
	// File is nil for a built-in, another kind of URL, or a wildcard.
	File *tree.Node
	// Path is the real path of a file or wildcard, and Suffix is the query and fragment that its URL keeps.
	Path, Suffix string
	// URL is set for what is no file, or for a file that is not known by its real path.
	URL    string
	Format trace.Format
}

// IsZero reports that nothing was found.
func (f Found) IsZero() bool { return f.Path == "" && f.URL == "" }

// Result turns what the rules returned into the answer.
func (r *Run) Result(found Found, failure *trace.Failure) trace.Result {
	switch {
	case r.blocked != nil:
		return trace.Result{Failure: &trace.Failure{Code: "UNKNOWN", Cause: trace.Unknown, Message: r.unknown(), Span: r.doubtAt(), Err: r.blocked}}
	case failure != nil:
		return trace.Result{Failure: failure}
	case found.URL == "":
		found.URL = fileurl.FromPath(found.Path, r.Rules.Switches.BracketsInURLs) + found.Suffix
	}
	if !r.Format {
		found.Format = ""
	}
	return trace.Result{URL: found.URL, Path: found.Path, Format: found.Format}
}

func (r *Run) unknown() string {
	return "The answer is unknown, since " + tree.ShortError(r.Root, r.blocked)
}

// Block ends the useful part of the run with something that could not be read. It accepts nil.
func (r *Run) Block(err error) {
	if err == nil || r.blocked != nil || r.Presumes && setup.IsDoubt(err) {
		return
	}
	r.blocked = err
	if r.Record != nil {
		r.Record.Steps = append(r.Record.Steps, trace.Step{Kind: trace.File, Depth: r.depth, Outcome: trace.NotKnown, Text: r.unknown(), Span: r.doubtAt()})
	}
}

func (r *Run) doubtAt() source.Span {
	if doubt, ok := errors.AsType[*setup.Doubt](r.blocked); ok {
		return doubt.At
	}
	return source.Span{}
}

// IsRelative reports whether a specifier is a path from the referrer's folder.
func IsRelative(specifier string) bool {
	return specifier == "." || specifier == ".." || strings.HasPrefix(specifier, "./") || strings.HasPrefix(specifier, "../")
}

// Join is path.Join for a clean folder, and is much quicker on the usual shapes of a relative path.
func Join(dir, relative string) string {
	if tree.Volume(dir) != "" {
		// tree.Below would take a backslash for a slash.
		return path.Join(dir, relative)
	}
	return tree.Below(dir, relative)
}

// IsPath reports whether a specifier is a relative path, or an absolute one on the referrer's system.
func (r *Run) IsPath(specifier string) bool {
	return IsRelative(specifier) || tree.IsAbs(r.Dir, specifier)
}

// IsActive reports whether a condition matches.
func (r *Run) IsActive(condition string) bool {
	if r.Setup != nil && r.Setup.Unread.Conditions != nil && condition != "default" && condition != "import" && condition != "require" {
		r.Block(r.Setup.Unread.Conditions)
	}
	return r.isActive(condition)
}

func (r *Run) isActive(condition string) bool {
	if condition == "default" || condition == string(r.Mode) {
		return true
	}
	addsAny := false
	for _, given := range r.Conditions {
		name, isOff := strings.CutPrefix(given, "!")
		if name == condition {
			return !isOff
		}
		addsAny = addsAny || !isOff
	}
	return slices.Contains(r.Rules.Conditions, condition) || !addsAny && slices.Contains(r.Rules.DefaultConditions, condition)
}

// Active lists the conditions that match, "default" aside.
func (r *Run) Active() []string {
	active := []string{string(r.Mode)}
	for _, condition := range slices.Concat(r.Rules.Conditions, r.Rules.DefaultConditions, r.Conditions) {
		if r.isActive(condition) && !slices.Contains(active, condition) && condition != "default" {
			active = append(active, condition)
		}
	}
	return active
}

// Find follows a path, or returns nil.
func (r *Run) Find(path string) *tree.Node {
	if r.blocked != nil {
		return nil
	}
	found, err := r.Files.Find(path)
	if found == nil && r.Missed != nil {
		*r.Missed = append(*r.Missed, path)
	}
	if !errors.Is(err, tree.ErrLinkLoop) {
		r.Block(err)
	} else if r.Recording() && !slices.ContainsFunc(r.Record.Steps, func(s trace.Step) bool { return s.Kind == trace.Link && s.Path == path }) {
		r.Step(Topic{Kind: trace.Link}, trace.NoMatch).On(path).Say("%p leads through %s, so it counts as missing", path, err.Error())
	}
	return found
}

// PassesOver reports that a folder has no entry of a name, and that nobody needs to hear of that.
// A search on its way up then need not spell out the path. The folder may be nil.
func (r *Run) PassesOver(folder *tree.Node, name string) bool {
	if folder == nil || r.Record != nil || r.Missed != nil {
		return false
	}
	found, err := folder.Find(name)
	return found == nil && err == nil
}

// PassesOverFilesIn is the same for a folder that is missing, and so for any file in it.
func (r *Run) PassesOverFilesIn(dir string) bool {
	if r.Record != nil || r.Missed != nil || r.Wildcard || r.Setup != nil && r.Setup.Output != nil {
		return false
	}
	found, err := r.Files.Find(dir)
	return found == nil && err == nil
}

// File finds the file at a path, if there is one.
func (r *Run) File(path string) Found {
	if star := strings.IndexByte(path, '*'); r.Wildcard && star >= 0 {
		dir := tree.Parent(path[:star+1])
		if folder := r.Find(dir); folder.IsDir() {
			return Found{Path: folder.Path() + path[len(dir):]}
		}
		return Found{}
	}
	if r.Setup != nil {
		return r.configuredFile(path)
	}
	return r.plainFile(path)
}

func (r *Run) plainFile(path string) Found {
	if file := r.Find(path); file.IsFile() {
		return Found{File: file, Path: file.Path()}
	}
	return Found{}
}

// configuredFile sees the files as they will be once they are compiled.
func (r *Run) configuredFile(name string) Found {
	output := r.Setup.Output
	for _, from := range output.Sources(name) {
		if found := r.plainFile(from); !found.IsZero() {
			return found
		}
	}
	found := r.plainFile(name)
	if !found.IsZero() && output.Lacks(name) && tree.Within(output.SourceDir, r.From) {
		r.Note("not-in-output", source.Span{}, "%p is among the sources, but TypeScript puts no file of that name into its output", name)
		return Found{}
	}
	if moved := output.Moved(r.Dir, name); found.IsZero() && moved != "" && IsRelative(r.Specifier) {
		return r.plainFile(moved)
	}
	return found
}

// Manifest reads the package.json in a folder, or returns nil.
func (r *Run) Manifest(dir string) *manifest.Manifest { return r.manifestIn(r.Find(dir)) }

func (r *Run) manifestIn(dir *tree.Node) *manifest.Manifest {
	m, err := manifest.In(dir)
	if !errors.Is(err, tree.ErrLinkLoop) {
		r.Block(err)
	}
	return m
}

// ManifestsAbove yields each package.json at or above a folder, with the folder that has it.
func (r *Run) ManifestsAbove(dir string) iter.Seq2[*manifest.Manifest, string] {
	return func(yield func(*manifest.Manifest, string) bool) {
		if r.blocked != nil {
			return
		}
		for at, folder := range r.Files.Upward(dir) {
			if folder == nil {
				// That may be for a reason which the run must know.
				folder = r.Find(at)
			}
			if m := r.manifestIn(folder); r.blocked != nil || m != nil && !yield(m, at) {
				return
			}
		}
	}
}

// Quiet is a copy of the run that records nothing, for looking ahead.
func (r *Run) Quiet() *Run {
	quiet := *r
	quiet.Record = nil
	return &quiet
}

// Presuming is a fresh, quiet copy of the run that Presumes.
func (r *Run) Presuming() *Run {
	again := r.Quiet()
	again.Presumes, again.blocked = true, nil
	return again
}

// Refusal is the failure for a query that cannot be asked.
func Refusal(err error) *trace.Failure {
	return &trace.Failure{Code: "BAD_QUERY", Cause: trace.BadQuery, Message: err.Error(), Err: err}
}

// Blocked is the first thing that the run could not read, or nil.
func (r *Run) Blocked() error { return r.blocked }

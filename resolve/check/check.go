// Package check resolves every import in a project's own sources, and holds it to the expectations in its mapview.toml.
package check

import (
	"cmp"
	"context"
	"errors"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Kind is a kind of finding. Its value is the word to show.
type Kind string

// The kinds. Unreadable and Unknown are no faults, but leave the check incomplete.
const (
	Unresolved Kind = "unresolved"
	Undeclared Kind = "undeclared"
	Unmet      Kind = "unmet"
	// Unreadable is a file that cannot be read or parsed, or an import of a package whose files are not at hand.
	Unreadable Kind = "unreadable"
	// Unknown is an import whose fate lies with configuration that mapview does not run.
	Unknown Kind = "unknown"
)

// IsFault reports whether the kind fails a check.
func (k Kind) IsFault() bool { return k != Unreadable && k != Unknown }

// Finding is one thing that is wrong, or that could not be told.
type Finding struct {
	Kind Kind
	// File is relative to the project's root. At is zero if the finding is about all of it.
	File string
	At   source.Span
	// Query is the one to trace. It is zero if the finding is not about an import.
	Query trace.Query
	// Package is the name of a package that should have one copy.
	Package string
	// Profiles are those under which it was found.
	Profiles []string
	// Code is the tool's own code for a failure.
	Code, Cause string
	Fixes       []trace.Fix
}

// ProfileUse says how many files were checked under a profile, and why.
type ProfileUse struct {
	Name   string `json:"name"`
	Origin string `json:"origin,omitempty"`
	Files  int    `json:"files"`
}

// Report is the outcome of a check.
type Report struct {
	Root                         string
	Files, Imports, Expectations int
	Profiles                     []ProfileUse
	// Findings have the faults first, and are otherwise in the order of their places.
	Findings []Finding
}

// Count is the number of findings of the given kinds.
func (r *Report) Count(kinds ...Kind) int {
	count := 0
	for _, finding := range r.Findings {
		if slices.Contains(kinds, finding.Kind) {
			count++
		}
	}
	return count
}

// Faults is the number of findings that fail the check.
func (r *Report) Faults() int { return r.Count(Unresolved, Undeclared, Unmet) }

// Options say how to check.
type Options struct {
	// Profiles apply to every file. If there are none, mapview.toml's does, or else the one that each file implies.
	Profiles []string
	// Query gives the conditions and maps of every import, and may force a mode.
	Query trace.Query
}

type checker struct {
	Options
	resolver *resolve.Resolver
	project  *model.Project
	root     *tree.Node

	folders memo[string, *folder]
	answers memo[question, trace.Result]
	traces  memo[question, *trace.Trace]
	ambient func() []string
}

// Run checks a project. It fails on an unknown profile or a wrong [[expect]] entry.
func Run(ctx context.Context, resolver *resolve.Resolver, options Options) (*Report, error) {
	project := resolver.Project()
	if !project.Exists {
		return nil, &source.Error{Path: project.Root, Cause: "no project here: there is no package.json or lockfile in this folder or above it"}
	}
	c := &checker{Options: options, resolver: resolver, project: project, root: project.Files.At(project.Root)}
	c.ambient = sync.OnceValue(c.ambientModules)
	if err := c.checkOptions(); err != nil {
		return nil, err
	}
	unmet, err := c.checkExpectations()
	if err != nil {
		return nil, err
	}
	report := &Report{Root: project.Root, Expectations: len(project.Config.Expect), Findings: unmet}
	if err := c.checkSources(ctx, report); err != nil {
		return nil, err
	}
	report.sort()
	return report, nil
}

func (c *checker) checkOptions() error {
	var distinct []string
	for _, name := range c.Profiles {
		if !slices.Contains(distinct, name) {
			distinct = append(distinct, name)
		}
	}
	c.Profiles = distinct
	for _, name := range c.profilesOrDefault() {
		q := c.Query
		q.Profile = name
		if err := c.resolver.Check(q); err != nil {
			return err
		}
	}
	return nil
}

func (c *checker) profilesOrDefault() []string {
	if len(c.Profiles) == 0 {
		return []string{""}
	}
	return c.Profiles
}

type sourceFile struct {
	name string
	scan script.Scan
}

func (c *checker) checkSources(ctx context.Context, report *Report) error {
	names, err := c.project.Sources()
	for _, err := range each(err) {
		report.Findings = append(report.Findings, c.unreadable(".", err))
	}
	names = slices.DeleteFunc(names, func(name string) bool { return covers(c.project.Config.Check.Exclude, name) })
	report.Files = len(names)
	// In parts, so that texts can be freed and a check can be given up.
	for part := range slices.Chunk(names, 1024) {
		if err := ctx.Err(); err != nil {
			return err
		}
		files := make([]sourceFile, len(part))
		for i, scan := range c.project.Imports(part) {
			files[i] = sourceFile{part[i], scan}
		}
		for _, checked := range parallel.Map(files, c.checkFile) {
			report.add(checked)
		}
	}
	return nil
}

// each takes joined errors apart.
func each(err error) (all []error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, part := range joined.Unwrap() {
			all = append(all, each(part)...)
		}
	} else if err != nil {
		all = []error{err}
	}
	return all
}

type checkedFile struct {
	rules    []rules
	imports  int
	findings []Finding
}

func (c *checker) checkFile(file sourceFile) checkedFile {
	dir := c.folder(path.Dir(file.name))
	var checked checkedFile
	var err error
	if checked.rules, err = c.rulesFor(dir); err != nil {
		checked.findings = append(checked.findings, c.unreadable(path.Dir(file.name), err))
	}
	if dir.broken != nil {
		checked.findings = append(checked.findings, c.unreadable(path.Dir(file.name), dir.broken))
	}
	if file.scan.Err != nil {
		checked.findings = append(checked.findings, c.unreadable(file.name, file.scan.Err))
	}
	imports := file.scan.Imports
	if slices.ContainsFunc(checked.rules, rules.isTypeScript) {
		imports = slices.Concat(imports, file.scan.TypeOnly)
	}
	checked.imports = len(imports)
	for i, found := range imports {
		first := len(checked.findings)
		for _, under := range checked.rules {
			u := use{checker: c, Import: found, file: file.name, dir: dir, rules: under, typeOnly: i >= len(file.scan.Imports)}
			if finding := u.judge(); finding != nil {
				checked.findings = merge(checked.findings, first, *finding)
			}
		}
	}
	return checked
}

// merge makes one finding of those from first on that differ only in their profile.
func merge(findings []Finding, first int, next Finding) []Finding {
	for i := first; i < len(findings); i++ {
		if findings[i].Kind == next.Kind && findings[i].Cause == next.Cause {
			findings[i].Profiles = append(findings[i].Profiles, next.Profiles...)
			return findings
		}
	}
	return append(findings, next)
}

func (c *checker) unreadable(file string, err error) Finding {
	if located, ok := errors.AsType[*source.Error](err); ok && located.Path != "" {
		return Finding{Kind: Unreadable, File: tree.Short(c.project.Root, located.Path), At: located.Span, Cause: located.Cause}
	}
	return Finding{Kind: Unreadable, File: file, Cause: tree.ShortError(c.project.Root, err)}
}

func (r *Report) add(checked checkedFile) {
	r.Imports += checked.imports
	r.Findings = append(r.Findings, checked.findings...)
	for _, under := range checked.rules {
		at := slices.IndexFunc(r.Profiles, func(p ProfileUse) bool { return p.Name == under.Name && p.Origin == under.origin })
		if at < 0 {
			at, r.Profiles = len(r.Profiles), append(r.Profiles, ProfileUse{Name: under.Name, Origin: under.origin})
		}
		r.Profiles[at].Files++
	}
}

func (r *Report) sort() {
	rank := map[Kind]int{Unreadable: 1, Unknown: 2}
	slices.SortStableFunc(r.Findings, func(a, b Finding) int {
		return cmp.Or(rank[a.Kind]-rank[b.Kind], strings.Compare(a.File, b.File), a.At.Start-b.At.Start)
	})
	// Every file under a broken tsconfig or manifest reports it.
	r.Findings = slices.CompactFunc(r.Findings, func(a, b Finding) bool {
		return a.Kind == Unreadable && a.File == b.File && a.At.Start == b.At.Start && a.Cause == b.Cause
	})
}

// memo does the work for each key once, whichever goroutines ask.
type memo[K comparable, V any] struct {
	mu     sync.Mutex
	values map[K]func() V
}

func (m *memo[K, V]) get(key K, work func() V) V {
	m.mu.Lock()
	value := m.values[key]
	if value == nil {
		if m.values == nil {
			m.values = map[K]func() V{}
		}
		value = sync.OnceValue(work)
		m.values[key] = value
	}
	m.mu.Unlock()
	return value()
}

// covers reports whether one of the patterns matches a name, or a folder that it lies in.
func covers(patterns []string, name string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		pattern = strings.TrimSuffix(pattern, "/")
		return matches(pattern, name) || matches(pattern+"/*", name)
	})
}

// matches takes * for any text.
func matches(pattern, name string) bool {
	parts := strings.Split(pattern, "*")
	rest, ok := strings.CutPrefix(name, parts[0])
	if len(parts) == 1 {
		return pattern == name
	}
	for _, part := range parts[1 : len(parts)-1] {
		if ok {
			_, rest, ok = strings.Cut(rest, part)
		}
	}
	return ok && strings.HasSuffix(rest, parts[len(parts)-1])
}

// Package check resolves every import in a project's own sources, and holds it to the expectations in its mapview.toml.
package check

import (
	"context"
	"errors"
	"path"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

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

// Package check resolves every import in a project's own sources, and holds it to the expectations in its mapview.toml.
package check

import (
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
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/internal/verdict"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Options say how to check.
type Options struct {
	// Profiles apply to every file. If there are none, auto does.
	Profiles []string
	// Query gives the conditions and maps of every import, and may force a mode.
	Query trace.Query
	// Load also follows each import that is sure to run, through the dependencies.
	Load bool
	// Nested also checks the projects inside this one, which have a lockfile of their own, unless a profile, a program or a map is named.
	Nested bool
	// Brief is for a report that is only shown as Text: what that does not show gets no likely cause and no fixes.
	Brief bool
}

type checker struct {
	Options
	resolver *resolve.Resolver
	project  *model.Project
	root     *tree.Node

	// isPlain is set if the check has only the project's own rules.
	isPlain bool

	folders memo.Table[string, *folder]
}

// Run checks a project. It fails on an unknown profile or a wrong [[expect]] entry.
func Run(ctx context.Context, resolver *resolve.Resolver, options Options) (*Report, error) {
	project := resolver.Project()
	c := &checker{Options: options, resolver: resolver, project: project, root: project.Files.At(project.Root)}
	if err := c.checkOptions(); err != nil {
		return nil, err
	}
	if !project.Exists && len(c.nestedProjects()) == 0 {
		_, err := project.Graph()
		return nil, err
	}
	unmet, err := c.checkExpectations()
	if err != nil {
		return nil, err
	}
	report := &Report{Root: project.Root, Expectations: len(project.Config.Expect), Findings: unmet}
	var ranges sync.WaitGroup
	ranges.Go(func() { report.OutOfRange = project.OutOfRange() })
	if fault := project.WorkspaceFault(); fault != nil {
		report.Findings = append(report.Findings, c.unreadable(".", fault))
	}
	err = c.checkSources(ctx, report)
	ranges.Wait()
	if err == nil {
		err = c.checkNested(ctx, report)
	}
	if err != nil {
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
	if distinct == nil {
		c.Profiles = []string{profile.Auto}
	}
	c.isPlain = c.hasOnlyOwnRules()
	for _, name := range c.Profiles {
		q := c.Query
		q.Profile = name
		if err := c.resolver.Check(q); err != nil {
			return err
		}
	}
	return nil
}

func (c *checker) checkSources(ctx context.Context, report *Report) error {
	q := c.Query
	q.Profile = c.Profiles[0]
	if slices.Contains(c.Profiles, profile.Auto) {
		q.Profile = profile.Auto
	}
	names, err := c.modules(ctx, q)
	for _, err := range each(err) {
		report.Findings = append(report.Findings, c.unreadable(".", err))
	}
	report.Files = len(names)
	var loaded []trace.Query
	var findings []*Finding
	places := map[ProfileUse]int{}
	// In parts, so that a check can be given up.
	for part := range slices.Chunk(names, 1024) {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, checked := range parallel.Map(part, c.checkUnlessSound) {
			report.count(checked, places)
			findings = append(findings, checked.findings...)
			loaded = append(loaded, checked.loaded...)
		}
	}
	for _, checked := range parallel.Map(c.resolver.NamingFiles(q), c.checkNames) {
		findings, loaded = append(findings, checked.findings...), append(loaded, checked.loaded...)
	}
	// In order, so that the report need not copy them again.
	slices.SortStableFunc(findings, inReportOrder)
	report.Findings = appendCopies(report.Findings, findings)
	if c.Load {
		c.checkLoading(ctx, loader.Extent{Query: q, Files: names, Imports: loaded}, report)
	}
	return ctx.Err()
}

// modules reads sources while the programs are found, since all of that may be waiting for one configuration.
func (c *checker) modules(ctx context.Context, q trace.Query) ([]string, error) {
	var ahead sync.WaitGroup
	defer ahead.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	if q.Profile == profile.Auto && q.Program == "" && !(*engine.Resolver)(c.resolver).Chooser().Programs().IsSearched() {
		ahead.Go(func() {
			// Modules reports what cannot be listed. It takes the packages in order, so this starts at the other end.
			names, _ := c.project.Sources()
			for _, name := range slices.Backward(names) {
				if file := tree.Join(c.project.Root, name); ctx.Err() == nil && !verdict.IsExcluded(c.project, file) {
					c.project.ModuleAt(file)
				}
			}
		})
	}
	return c.resolver.Modules(q)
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
	under    []resolve.Choice
	imports  int
	findings []*Finding
	// loaded are the imports to follow.
	loaded []trace.Query
	// dependsOnOthers is set by an import whose verdict the text of another source may change.
	dependsOnOthers bool
}

func (c *checker) checkSource(file string) checkedFile {
	checked, named := c.checkFile(file), c.checkNames(file)
	checked.dependsOnOthers = checked.dependsOnOthers || named.dependsOnOthers
	checked.findings, checked.loaded = append(checked.findings, named.findings...), append(checked.loaded, named.loaded...)
	return checked
}

func (c *checker) checkFile(file string) (checked checkedFile) {
	module := c.project.ModuleAt(file)
	dir := c.folder(path.Dir(file))
	for _, err := range []error{dir.broken, c.configFault(file), c.scriptLimit(dir)} {
		if err != nil {
			checked.findings = append(checked.findings, new(c.unreadable(path.Dir(file), err)))
		}
	}
	if module.Err != nil {
		checked.findings = append(checked.findings, new(c.unreadable(file, module.Err)))
	}
	q := c.Query
	q.From, q.Written = "./"+file, script.Static
	if script.IsStyleSheet(file) {
		q.Written = ""
	}
	byProfile := make([][]trace.Imported, len(c.Profiles))
	for n, name := range c.Profiles {
		q.Profile = name
		// The options are known to be good.
		choice, _ := c.resolver.Choose(q)
		byProfile[n], _ = c.resolver.ImportsOf(q)
		byProfile[n] = slices.DeleteFunc(byProfile[n], isName)
		checked.under = append(checked.under, choice)
	}
	for i := range byProfile[0] {
		first, isCounted := len(checked.findings), false
		for n, imports := range byProfile {
			u := use{checker: c, Imported: &imports[i], file: file, dir: dir, choice: &checked.under[n]}
			checked.dependsOnOthers = checked.dependsOnOthers || u.Failure != nil || !u.Query.Written.IsScript()
			if !u.counts() {
				continue
			}
			isCounted = true
			if c.Load && u.Verdict.Status == trace.Fine {
				checked.loaded = append(checked.loaded, u.Query)
			}
			if finding := u.finding(); finding != nil {
				checked.findings = merge(checked.findings, first, finding)
			}
		}
		if isCounted {
			checked.imports++
		}
	}
	return checked
}

// configFault is what keeps a TypeScript file's tsconfig from being read whole. One that a framework has yet to generate is no fault.
func (c *checker) configFault(file string) error {
	if !script.IsTypeScript(file) || !slices.Contains(c.Profiles, profile.Auto) || c.project.Config.Profile != "" {
		return nil
	}
	config, err := tsconfig.For(c.project.Files, tree.Join(c.project.Root, file))
	if config == nil {
		return err
	}
	for _, entry := range config.Missing {
		if base, at := entry.Str(), entry.Span(); !strings.HasPrefix(base, ".") || !c.project.Ignores(path.Join(tree.Parent(at.File.Path), base)) {
			return at.Errorf("it extends a file that is not there; install the project, or run what generates that file")
		}
	}
	return nil
}

func (c *checker) scriptLimit(dir *folder) error {
	if slices.Contains(c.Profiles, profile.Auto) && c.project.Config.Profile == "" {
		if limit := (*engine.Resolver)(c.resolver).Chooser().Finder().ScriptLimit(dir.Path()); limit != nil {
			return limit
		}
	}
	return nil
}

// merge makes one finding of those from first on that differ only in their profile.
func merge(findings []*Finding, first int, next *Finding) []*Finding {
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
	finding := Finding{Kind: Unreadable, File: file, Cause: tree.ShortError(c.project.Root, err)}
	if _, isAbsent := errors.AsType[*tree.UnavailableError](err); isAbsent {
		finding.shared = notAvailable
	}
	return finding
}

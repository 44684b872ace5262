package state

import (
	"context"
	"maps"
	"slices"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/ui/internal/job"
)

// Problems are the window's one check, which every view that counts or lists problems shows.
type Problems struct {
	// Report is nil if Err is set. Until Options.Load is set, it covers only whether the imports resolve,
	// and has the failures to load of the check before.
	Report  *check.Report
	Options check.Options
	Err     error
	// Causes are the report's findings by cause, the new ones first.
	Causes []check.Group
	// isNew has the faults that the last change to the files brought.
	isNew map[findingKey]bool
	// loaded is the last check that did load, if this one has not yet. Its failures to load are among the findings.
	loaded *Problems
	// mayFail has the programs that reach an import which fails in another, and is not known to work in them.
	// isFollowed reports that every fault has been followed to all its programs.
	byProgram  map[string][]check.Finding
	mayFail    map[string]bool
	isFollowed bool
}

// findingKey leaves out the line, which an edit above it would change.
type findingKey struct {
	kind                check.Kind
	file, subject, code string
}

func keyOf(f check.Finding) findingKey { return findingKey{f.Kind, f.File, f.Subject(), f.Code} }

// IsNew reports whether the last save broke any import of a cause.
func (p *Problems) IsNew(cause check.Group) bool {
	isNew := func(f check.Finding) bool { return p.isNew[keyOf(f)] }
	return isNew(cause.Finding) || slices.ContainsFunc(cause.Others, isNew)
}

// New counts the findings that the last save brought.
func (p *Problems) New() (count int) {
	for i := 0; p.Report != nil && i < len(p.Report.Findings); i++ {
		if p.isNew[keyOf(p.Report.Findings[i])] {
			count++
		}
	}
	return count
}

// problemsOf marks as new what an earlier check lacks. Where nothing has broken or been mended since that one, its marks stay.
func problemsOf(report *check.Report, options check.Options, err error, earlier *Problems) *Problems {
	p := &Problems{Report: report, Options: options, Err: err}
	if err != nil {
		p.Report = nil
		return p
	}
	if earlier != nil && earlier.Report != nil {
		before, now := faultsIn(earlier.Report), faultsIn(report)
		p.isNew = map[findingKey]bool{}
		for key := range now {
			if !before[key] {
				p.isNew[key] = true
			}
		}
		if len(p.isNew) == 0 && len(now) == len(before) {
			p.isNew = earlier.isNew
		}
	}
	causes := report.Groups()
	isOld := func(cause check.Group) bool { return !p.IsNew(cause) }
	p.Causes = append(slices.DeleteFunc(slices.Clone(causes), isOld), slices.DeleteFunc(causes, p.IsNew)...)
	return p
}

func faultsIn(report *check.Report) map[findingKey]bool {
	faults := map[findingKey]bool{}
	for _, f := range report.Findings {
		if f.Kind.IsFault() {
			faults[keyOf(f)] = true
		}
	}
	return faults
}

// KeepChecked keeps Problems up to date with the project and the conditions.
func (s *State) KeepChecked() {
	checking := job.New(s.Dispatch)
	// Only a profile that the project opened with counts. One that is picked for a trace would fail every file of another tool.
	var profiles, conditions []string
	var revision string
	s.ProjectChanged.Listen(func() {
		if !s.Project.Reloaded || s.Project.Origin.Revision != revision {
			s.setProblems(nil)
		}
		profiles, conditions, revision = s.initial.NamedProfiles(), s.Chosen().Conditions, s.Project.Origin.Revision
		s.check(checking, s.Chosen().CheckOptions(profiles), s.Problems)
	})
	s.RulesChanged.Listen(func() {
		if s.Project != nil && !slices.Equal(conditions, s.Chosen().Conditions) {
			conditions = s.Chosen().Conditions
			s.check(checking, s.Chosen().CheckOptions(profiles), nil)
		}
	})
}

// check shows what resolving finds before it loads, since that takes a moment and loading may take some seconds.
func (s *State) check(checking *job.Latest, options check.Options, earlier *Problems) {
	project, shown := s.Project, s.Problems
	if earlier != nil && !earlier.Options.Load {
		earlier = earlier.loaded
	}
	checking.Run(func(ctx context.Context) func() {
		if resolved := s.checkResolving(ctx, project, options, earlier); shown == nil || resolved.differsFrom(shown) {
			resolved.attribute(ctx, project)
			checking.Post(ctx, func() { s.setProblems(resolved) })
		}
		if shown != nil && !job.Pause(ctx, reloadPause) {
			return nil
		}
		report, err := s.Check(ctx, project, options)
		loaded := problemsOf(report, options, err, earlier)
		loaded.attribute(ctx, project)
		return func() { s.setProblems(loaded) }
	})
}

// checkResolving keeps what an earlier check found by loading, so that it does not vanish until the next load is done.
func (s *State) checkResolving(ctx context.Context, project *Project, options check.Options, earlier *Problems) *Problems {
	options.Load = false
	report, err := s.Check(ctx, project, options)
	if err == nil && earlier != nil && earlier.Report != nil {
		ofLoading := slices.DeleteFunc(slices.Clone(earlier.Report.Findings), func(f check.Finding) bool { return f.Load == nil })
		report.Findings, report.Twice = append(report.Findings, ofLoading...), earlier.Report.Twice
		slices.SortStableFunc(report.Findings, faultsFirst)
	}
	resolved := problemsOf(report, options, err, earlier)
	resolved.loaded = earlier
	return resolved
}

func faultsFirst(a, b check.Finding) int {
	switch {
	case a.Kind.IsFault() == b.Kind.IsFault():
		return 0
	case a.Kind.IsFault():
		return -1
	}
	return 1
}

func (p *Problems) differsFrom(other *Problems) bool {
	return p.Report != nil && other.Report != nil && !maps.Equal(faultsIn(p.Report), faultsIn(other.Report))
}

func (s *State) setProblems(p *Problems) {
	s.Problems = p
	s.ProblemsChanged.emit()
}

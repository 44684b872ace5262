package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Kind is a kind of finding. Its value is the word to show.
type Kind string

// The kinds. Unreadable, Unknown, Unbuilt and Doubt are no faults, but leave the check incomplete.
const (
	Unresolved Kind = "unresolved"
	Undeclared Kind = "undeclared"
	Unmet      Kind = "unmet"
	// Unloadable is an import that resolves, and leads to something that is sure to fail on loading.
	Unloadable Kind = "does not load"
	// Unreadable is a file that cannot be read or parsed, or an import of a package whose files are not available.
	Unreadable Kind = "unreadable"
	// Unknown is an import whose fate lies with a part of a configuration that cannot be read without running it.
	Unknown Kind = "unknown"
	// Unbuilt is an import of a file that a build has yet to make, or that is in a submodule which is not checked out.
	Unbuilt Kind = "not built"
	// Doubt is an import that fails under rules which are only a guess.
	Doubt Kind = "doubt"
)

// IsFault reports whether the kind fails a check.
func (k Kind) IsFault() bool { return k != Unreadable && k != Unknown && k != Unbuilt && k != Doubt }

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
	// Program is the one in which it was found. It is empty for a file that none reaches.
	Program string
	// Project is the folder of the nested project in which it was found, to which the paths in its sentences are relative. It is empty for the project's own.
	Project string
	// Verdict is the import's. For a doubt, it says what is not known.
	Verdict trace.Verdict
	// Code is the tool's own code for a failure.
	Code, Cause string
	Fixes       []trace.Fix
	// Load is the failure behind an import that does not load.
	Load *trace.LoadProblem

	// shared, if set, is a cause that findings about different packages have in common.
	shared string
	// isGuess is for a file that no program reaches.
	isGuess bool
	// diagnose is set in a brief report while the Cause is only the tool's message, and there are no Fixes.
	diagnose func(*Finding)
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
	// Guesses counts the files that no program reaches, or whose tool has no exact profile.
	Guesses int
	// Findings have the faults first, and are otherwise in the order of their places.
	Findings []Finding
	// OutOfRange are the dependencies whose version is outside the range that their dependent declares. They are no faults.
	OutOfRange []*graph.Edge
	// Twice are the packages that one program loads twice, if loading was checked. They are notes, and no findings.
	Twice []trace.LoadedTwice
	// Nested are the folders of the projects inside this one that the counts and the findings include.
	Nested []string
}

// Count is the number of findings of the given kinds.
func (r *Report) Count(kinds ...Kind) int {
	count := 0
	for i := range r.Findings {
		if slices.Contains(kinds, r.Findings[i].Kind) {
			count++
		}
	}
	return count
}

// Faults is the number of findings that fail the check.
func (r *Report) Faults() int { return r.Count(Unresolved, Undeclared, Unmet, Unloadable) }

// Unchecked is the number of findings that leave the check incomplete.
func (r *Report) Unchecked() int { return len(r.Findings) - r.Faults() }

// count adds a file. places has the index of each use in Profiles.
func (r *Report) count(checked checkedFile, places map[ProfileUse]int) {
	r.Imports += checked.imports
	for _, under := range checked.under {
		use := ProfileUse{Name: under.Profile, Origin: under.Origin}
		at, isListed := places[use]
		if !isListed {
			at, places[use], r.Profiles = len(r.Profiles), len(r.Profiles), append(r.Profiles, use)
		}
		r.Profiles[at].Files++
		if under.Guess {
			r.Guesses++
		}
	}
}

// rank is the same for all faults, which come first.
func (k Kind) rank() int { return slices.Index([]Kind{Doubt, Unreadable, Unknown, Unbuilt}, k) }

func inReportOrder(a, b *Finding) int {
	if a.Kind != b.Kind && a.Kind.rank() != b.Kind.rank() {
		return a.Kind.rank() - b.Kind.rank()
	}
	return cmp.Or(strings.Compare(a.File, b.File), a.At.Start-b.At.Start)
}

// sort orders pointers, since a finding is too large to move about.
func (r *Report) sort() {
	order := make([]*Finding, len(r.Findings))
	for i := range r.Findings {
		order[i] = &r.Findings[i]
	}
	if !slices.IsSortedFunc(order, inReportOrder) {
		slices.SortStableFunc(order, inReportOrder)
		r.Findings = appendCopies(nil, order)
	}
	// Every file under a broken tsconfig or manifest reports it.
	r.Findings = slices.CompactFunc(r.Findings, func(a, b Finding) bool {
		return a.Kind == Unreadable && a.File == b.File && a.At.Start == b.At.Start && a.Cause == b.Cause
	})
}

func appendCopies(list []Finding, findings []*Finding) []Finding {
	list = slices.Grow(list, len(findings))
	for _, f := range findings {
		list = append(list, *f)
	}
	return list
}

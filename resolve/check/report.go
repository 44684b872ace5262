package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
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

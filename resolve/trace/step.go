package trace

import (
	"strconv"

	"github.com/mapview-app/mapview/model/source"
)

// Trace is a result with everything that led to it.
type Trace struct {
	// Query has every default filled in, and From is absolute.
	Query Query
	Result
	Steps []Step
	// Notes are surprises that do not change the answer.
	Notes []Note
	// Diagnosis is the real cause of a failure in one sentence, which may be sharper than the failure's own message.
	// At is the line that caused it: in a manifest or a map, or else the import itself.
	Diagnosis string
	At        source.Span
	// Fixes are what would make a failed import work, the likeliest first.
	Fixes []Fix

	// Root is the folder to which the paths in the sentences are relative.
	Root string
	// Package is the name and version of the package that holds the file, and InPackage is the file's path in it.
	Package, InPackage string
	// Active are all the conditions that were active, "default" aside.
	Active []string
	// Revision is the git revision of the project, if it is not the working tree.
	Revision string
	// Setting says which lockfile and revision stand in for a real install, if any do.
	Setting string
	// Approximate and Historical are the profile's.
	Approximate, Historical bool
	// Recording, if set, could settle an answer that is a guess, or that a setting leaves unknown.
	Recording *Recording
	// ProfileOrigin says where the profile came from, if the query named none, or named auto.
	ProfileOrigin string
	// Disputed reports that a log shows the import failing, so that it is not marked OK even if it resolves.
	Disputed bool
	// Unbuilt reports that the file that is missing is one that a build makes.
	Unbuilt bool
	// Verdict is what check makes of the result.
	Verdict Verdict
	// Load says whether the module then loads. It is nil unless the caller sets it, from the package load.
	Load *Load
}

// Step is one decision of the resolver.
type Step struct {
	Kind Kind
	// Depth is 0 for a main step, and greater for a part of the step before it.
	Depth   int
	Outcome Outcome
	// Text is a plain sentence. For a Condition it is what follows the Subject and the Outcome, and may be empty.
	Text string
	// Rule is the rule's name in its specification.
	Rule string
	// Subject is what was decided on, such as a condition, a key or a file's name. It does not depend on
	// where a package is installed, so that the steps of two traces can be compared.
	Subject string
	// Span is the text that decided the step, if any did.
	Span source.Span
	// Path is the file or folder that the step looked at, if any.
	Path string
	// Via is where a package was found, if that is a link to Path.
	Via string
	// Details are the places tried, for a step that stands for several.
	Details []string
}

// Sentence is the step as one sentence, a condition's included.
func (s Step) Sentence() string {
	switch {
	case s.Kind != Condition:
		return s.Text
	case s.Outcome == NoMatch:
		return "The condition " + strconv.Quote(s.Subject) + " is " + s.Text
	}
	return "The condition " + strconv.Quote(s.Subject) + " is " + string(s.Outcome)
}

// Kind is the part of the algorithm that a step belongs to.
type Kind string

// The kinds of step.
const (
	Specifier    Kind = "specifier"
	PackageScope Kind = "package-scope"
	Lookup       Kind = "lookup"
	Field        Kind = "field"
	Key          Kind = "key"
	Condition    Kind = "condition"
	Fallback     Kind = "fallback"
	Target       Kind = "target"
	File         Kind = "file"
	Link         Kind = "link"
	ModuleFormat Kind = "format"
	MapScope     Kind = "map-scope"
	MapKey       Kind = "map-key"
	Alias        Kind = "alias"
	// Tool is the choice of the tool, or one of its settings.
	Tool Kind = "tool"
)

// Outcome is how a step ended. Its value is the word to show.
type Outcome string

// The outcomes.
const (
	Noted      Outcome = "noted"
	Found      Outcome = "found"
	Chosen     Outcome = "chosen"
	NoMatch    Outcome = "no match"
	NotActive  Outcome = "not active"
	NotReached Outcome = "not reached"
	Failed     Outcome = "failed"
	NotKnown   Outcome = "unknown"
)

// Note is something that a reader should know beside the answer.
type Note struct {
	// Code is Node's code for a deprecation or an error at load time, or a name of mapview's own in lower case.
	Code string
	Text string
	Span source.Span
}

// Fix is a way to make an import work.
type Fix struct {
	Text string
	// Query is the changed question, and Result is the resolver's answer to it. Query is nil for a fix that needs an edit or an install.
	Query  *Query
	Result Result
	// Span is where to edit.
	Span source.Span
	// Patch, if set, is the edit as a unified diff. It has been tried in memory, and Result is what the import then leads to.
	Patch string
}

// Expectation is the answer to "why not this file?".
type Expectation struct {
	File string
	// Met reports that the import does lead to the file.
	Met  bool
	Text string
	// Step is the index of the step that ruled the file out, or -1.
	Step int
	// Change is the smallest change to the query that reaches the file, or nil if none does.
	Change *Fix
}

// Deciding is the index of the step to show first: the failure, or else the last choice that a file's text made.
// It is -1 if there are no steps.
func (t *Trace) Deciding() int {
	for i := len(t.Steps) - 1; i >= 0; i-- {
		step := t.Steps[i]
		if !step.Span.IsZero() && step.Kind != ModuleFormat && step.Kind != Tool && step.Outcome != NotReached && step.Outcome != NotActive || step.Outcome == Failed && t.Failure != nil {
			return i
		}
	}
	return len(t.Steps) - 1
}

// Asked is the query with which to get the same trace again: Query, with auto in place of a profile that the first step chose.
func (t *Trace) Asked() Query {
	q := t.Query
	if t.Chosen != "" && len(t.Steps) > 0 && t.Steps[0].Subject == string(Tool) {
		q.Profile = "auto"
	}
	return q
}

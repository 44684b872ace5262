// Package diffview compares two versions of a project, and renders what changed. It is a front: each job has a package under internal.
package diffview

import (
	"context"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/compare"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/diffview/internal/trial"
	"github.com/mapview-app/mapview/model"
)

type (
	// Side is one of the two versions: a project's folder in some tree, a lockfile, or a map file.
	Side = sides.Side
	// Options say how to compare. The zero value compares the tables under the new side's settings, and downloads nothing.
	Options = compare.Options
)

// WorkingTree is the label of the side that is the folder as it is.
const WorkingTree = sides.WorkingTree

// Sides reads the two names that someone gave in a folder. Each is a path or a git revision, and is refused if it is both.
// An empty newName is the working tree, and an empty oldName the merge base with the default branch.
// Alone, oldName may be A..B or A...B, as in git.
func Sides(here model.Folder, oldName, newName string) (before, after Side, err error) {
	return sides.Named(here, oldName, newName)
}

// Compare reads both sides as their lockfiles describe them, and finds what differs.
func Compare(ctx context.Context, before, after Side, options Options) (*Report, error) {
	r, err := compare.Compare(ctx, before, after, options)
	if err == nil {
		changes.ReviewOf(r).Remedies = trial.Remedies(ctx, r, options)
	}
	return (*Report)(r), err
}

// Report is everything that differs between two versions, the most important first.
type Report changes.Report

func (r *Report) changes() *changes.Report { return (*changes.Report)(r) }

// IsEmpty reports that nothing differs and nothing went unexamined.
func (r *Report) IsEmpty() bool { return r.changes().IsEmpty() }

// Verdict is the whole report in one line.
func (r *Report) Verdict() (string, Severity) { return r.changes().Verdict() }

// Coverage says what the verdict speaks of, and what it does not. It is empty if maps were compared.
func (r *Report) Coverage() string { return r.changes().Coverage() }

// InTOML is an entry that accepts a finding, as mapview.toml has it.
func InTOML(entry model.Acceptance) string { return changes.InTOML(entry) }

// Counts says how many findings of each kind the report has, by the names that --fail-on takes.
func (r *Report) Counts() map[string]int { return r.changes().Counts() }

// Gates lists the names that Counts has.
func Gates() []string { return changes.Gates() }

// Groups sorts the package changes by cause: the riskiest first.
func (r *Report) Groups() []Group { return r.changes().Groups() }

// Fails reports whether a row's Old or New says that the specifier leads nowhere.
//
// Deprecated: Use Row.OldFails and Row.NewFails.
func Fails(target string) bool {
	return target == "(blocked)" || strings.HasPrefix(target, "(fails with ")
}

// Package verdict gives each import one status, from one table, and never more than the evidence bears.
package verdict

import (
	"errors"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Case is an import with its result.
type Case struct {
	Project *model.Project
	Chooser *auto.Chooser
	Builds  *Builds
	// State is the query with its rules, and Import is what it asks, as the file has it.
	State  *run.Run
	Import auto.Import
	// Choice is nil for a query that names its profile.
	Choice *auto.Choice
	Result trace.Result
}

// rules are asked in turn, and the first to give a status decides.
var rules = []func(*Case) trace.Verdict{
	(*Case).ignored,
	(*Case).unfollowed,
	(*Case).supplied,
	(*Case).resolved,
	(*Case).optional,
	(*Case).notBuilt,
	(*Case).notGenerated,
	(*Case).notInstalled,
	(*Case).missingAddress,
	(*Case).unanswered,
	(*Case).guessedStyle,
	(*Case).missingName,
	(*Case).doubtful,
}

// Judge gives the verdict.
func (c *Case) Judge() trace.Verdict {
	for _, rule := range rules {
		if verdict := rule(c); verdict.Status != "" {
			return verdict
		}
	}
	return trace.Verdict{Status: trace.Fault, Reason: c.likelyFailure().Message}
}

// IsExcluded reports whether mapview.toml leaves a file out.
func IsExcluded(project *model.Project, file string) bool {
	patterns := project.Config.Check.Exclude
	return len(patterns) > 0 && setup.Covers(patterns, tree.Short(project.Root, file))
}

func (c *Case) ignored() (v trace.Verdict) {
	if setup.Covers(c.Project.Config.Check.Ignore, c.Import.Specifier) || IsExcluded(c.Project, c.Import.File) {
		return trace.Verdict{Status: trace.Ignored, Reason: model.ConfigName + " leaves it out"}
	}
	return v
}

func (c *Case) resolved() (v trace.Verdict) {
	if c.Result.Failure == nil {
		v.Status = trace.Fine
	}
	return v
}

// likelyFailure is the failure, or the one that an unknown answer would be if nothing that was not read changes it. It may be nil.
func (c *Case) likelyFailure() *trace.Failure {
	if likely := c.Result.Failure.Likely; likely != nil {
		return likely.Failure
	}
	return c.Result.Failure
}

// unanswered leaves to the later rules an unknown answer that is likely to be a failure of a kind which no configuration mends.
func (c *Case) unanswered() (v trace.Verdict) {
	failure := c.Result.Failure
	v = trace.Verdict{Status: trace.Unanswered, Reason: failure.Message, Lacks: trace.LacksFile}
	absent, isAbsent := errors.AsType[*tree.UnavailableError](failure.Err)
	switch {
	case isAbsent && !absent.Unplaced:
		v.Lacks = trace.LacksPackage
	case failure.Likely != nil && c.isLikelyWrong():
		return trace.Verdict{}
	case failure.Likely != nil:
		v.Lacks, v.Settle = trace.LacksSetting, c.orRecord(declareSetting)
	case failure.IsOpen():
	case c.Choice != nil && c.Choice.Giver == "" && failure.Cause != trace.InvalidManifest && c.hasBrokenManifest():
		v.Lacks = trace.LacksSetting
		v.Reason = "It fails under " + c.State.Profile + ", but the file's package.json cannot be read, so the rules that apply are unknown"
	default:
		return trace.Verdict{}
	}
	return v
}

package bundler

import (
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// unseen is the first file that a search passed over, though it is there.
type unseen struct {
	rule      *setup.Refusal
	file, why string
}

// sees is false of a file that the tool's settings hide from it.
func (q *query) sees(file string) bool {
	if q.unseen == nil {
		return true
	}
	for i := range q.Setup.Refusals {
		rule := &q.Setup.Refusals[i]
		if !rule.Hides() {
			continue
		}
		if why := rule.Why(q.Specifier, q.From, file); why != "" {
			q.Step(run.Topic{Kind: trace.Tool, Rule: rule.Setting}, trace.NoMatch).About(rule.Setting).At(rule.At).On(file).Say("%s", why)
			if q.unseen.rule == nil {
				*q.unseen = unseen{rule, file, why}
			}
			return false
		}
	}
	return true
}

// seesPackage goes by the package's manifest.
func (q *query) seesPackage(dir string) bool {
	if q.unseen == nil {
		return true
	}
	found := q.File(dir + "/package.json")
	return found.IsZero() || q.sees(found.Path)
}

// blameUnseen puts a search's failure down to the file that it passed over, if there was one.
func (q *query) blameUnseen(failure *trace.Failure) *trace.Failure {
	if failure == nil || q.unseen == nil || q.unseen.rule == nil {
		return failure
	}
	q.Forgive()
	rule := q.unseen.rule
	step := q.Failure(run.Topic{Kind: trace.Tool, Rule: rule.Setting}).About(rule.Setting).At(rule.At).On(q.unseen.file)
	return step.Fail(trace.Refused, q.Rules.ErrorCode, "%s", q.unseen.why)
}

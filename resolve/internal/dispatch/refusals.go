package dispatch

import (
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// refusal is the failure for a module that the tool finds and will not take, or nil.
func (w walk) refusal(found run.Found) *trace.Failure {
	for _, rule := range w.Setup.Refusals {
		if why := rule.Why(w.Specifier, w.from, found.Path); why != "" {
			step := w.Failure(run.Topic{Kind: trace.Tool, Rule: rule.Setting}).About(rule.Setting).At(rule.At).On(found.Path)
			return step.Fail(trace.Refused, w.notFound(), "%s", why)
		}
	}
	return nil
}

package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/trace"
)

// These are for a name that an import takes, and that its module lacks.

// unreadName is for a name that the log misses in a package, where mapview cannot list all names.
func (e *explainer) unreadName(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if c.Code != "MISSING_EXPORT" || c.Name == "" || c.Name == "default" || c.Tool.Types || t == nil || !tree.InNodeModules(t.Path) {
		return "", nil
	}
	r := (*engine.Resolver)(e.resolver)
	imported, _ := manifest.In(r.Packages().DirOf(t.Path))
	if imported == nil || e.loader.Exports(e.ctx).Provides(t.Asked(), c.Name) {
		return "", nil
	}
	const caveat = " either, though it cannot list all its names. "
	outOfRange, fixes := advice.OfMismatch(r, t.Asked(), c.Name)
	reason := cmp.Or(outOfRange, "The import may be written for another version")
	return "mapview does not see " + c.Name + " in " + imported.Label() + caveat + reason, fixes
}

// ensureFix is for a missing name that neither the trace nor the load has advice for.
func (e *explainer) ensureFix(c complaint.Complaint, found *Error) {
	hasFix := func(p trace.LoadProblem) bool { return p.Fixes != nil }
	isAdvised := found.Fixes != nil || found.Load == nil || slices.ContainsFunc(found.Load.Failures, hasFix)
	if c.Code != "MISSING_EXPORT" || found.Trace == nil || isAdvised {
		return
	}
	if cause, fixes := e.declaredUnderOtherRules(c, found.Trace); cause != "" {
		found.Cause, found.Fixes = "The cause: "+cause, fixes
		return
	}
	outOfRange, fixes := advice.OfMismatch((*engine.Resolver)(e.resolver), found.Trace.Asked(), c.Name)
	found.Fixes = slices.Concat(e.declaredElsewhere(c, found.Trace), fixes)
	if outOfRange != "" {
		found.Cause = strings.TrimPrefix(found.Cause+". "+outOfRange, ". ")
	}
}

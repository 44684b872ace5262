package explain

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/profile"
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
	if !e.has(t.Query.From, c.Name) {
		const text = "%s has no %s here, so the version of that file differs where the error was printed, and is too new or too old for %s"
		_, fixes = advice.OfMismatch(r, t.Asked(), c.Name)
		return fmt.Sprintf(text, e.short(t.Query.From), c.Name, imported.Name), fixes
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

// addedByCompiler is for a name that the log has a component take from a package, though its text has no such import.
func (e *explainer) addedByCompiler(c complaint.Complaint) []Error {
	importers := e.inProject(c.From, (*tree.Node).IsFile)
	name := packageOf(c)
	if c.Code != "MISSING_EXPORT" || c.Name == "" || name == "" || len(importers) != 1 || e.has(importers[0], c.Name) {
		return nil
	}
	from, extension := importers[0], path.Ext(importers[0])
	version := e.installedVersion(from, name)
	q := trace.Query{Specifier: cmp.Or(specifierOf(c), name), From: from, Profile: profile.Auto}
	isCompiled := slices.Contains([]string{".vue", ".svelte", ".astro", ".jsx", ".tsx"}, extension)
	if !isCompiled || version == "" || e.loader.Exports(e.ctx).Provides(q, c.Name) {
		return nil
	}
	installed := name + "@" + version
	cause := fmt.Sprintf("%s does not import %s itself. What compiles %s files adds that import, and is made for another version than %s",
		e.short(from), c.Name, extension, installed)
	fixes := []trace.Fix{
		{Text: fmt.Sprintf("Take a version of the plugin or loader for %s files that is made for %s", extension, installed)},
		{Text: fmt.Sprintf("Or install a version of %s that has %s", name, c.Name)},
	}
	return []Error{{Message: c.Text, Tool: strings.TrimSpace(c.Tool.Name + " " + c.Version), Query: q, Cause: cause, Fixes: fixes}}
}

package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/trace"
)

// infer is for an import that does not fail by the first rules. It gives the import under the best supported variation
// that fails as the log says, with that as its cause. A variation that the project speaks against is only a difference.
func (e *explainer) infer(c complaint.Complaint, found Error) Error {
	for _, v := range e.variations(c, found) {
		varied, fails := e.attemptUnder(v, c, found)
		switch {
		case e.ctx.Err() != nil:
			return found
		case !fails:
			continue
		case v.support == againstProject:
			found.Differences = append(found.Differences, "It does fail that way "+v.when+", so check the version there. "+v.fixes[0].Text)
			continue
		}
		varied.Reproduced, varied.Others, varied.isInferred = false, found.Others, true
		varied.Cause, varied.Fixes = "it fails that way "+v.when, v.fixes
		// The advice under other rules would have a dependency patched for a setting that is the user's to change.
		if v.fixes != nil && c.Tool.Types && varied.Trace != nil {
			varied.Trace.Fixes = nil
		}
		const inferred = "That is an inference: the log does not say so, but under %s mapview finds no such failure"
		varied.Differences = []string{fmt.Sprintf(inferred, rulesOf(found))}
		if v.support == inLog {
			varied.Differences = nil
		}
		varied.Differences = append(varied.Differences, keep([]string{v.caveat}, isSet)...)
		return varied
	}
	return found
}

func rulesOf(found Error) string {
	if found.Program == "" {
		return found.Query.Profile
	}
	return found.Query.Profile + " in the program " + found.Program
}

// attemptUnder keeps the first trace for a variation that no query can ask for.
func (e *explainer) attemptUnder(v variation, c complaint.Complaint, first Error) (found Error, fails bool) {
	if v.change == nil && v.refuses == nil {
		found = e.attempt(c, v.query)
		return found, found.Reproduced && (c.Code != "" || found.Trace.Failure == nil || hasKindOf(c, found.Trace.Failure))
	}
	if first.Trace == nil || first.Trace.Failure != nil {
		return first, false
	}
	if v.refuses != nil {
		return first, !isAboutExports(c) && v.refuses(first.Trace.Result)
	}
	b, err := (*engine.Resolver)(e.resolver).Begin(v.query)
	if err != nil {
		return first, false
	}
	rules := *b.Rules
	v.change(&rules)
	if b.Rules = &rules; b.Setup != nil {
		b.Setup = new(*b.Setup)
		b.Setup.Rules = &rules
	}
	failure := dispatch.Answer(b.Run).Failure
	return first, failure != nil && hasKindOf(c, failure)
}

func isAboutExports(c complaint.Complaint) bool { return c.Manifest != "" || c.Subpath != "" }

// hasKindOf tells a package that refuses a subpath from a module that is not found, where the tool's words do.
func hasKindOf(c complaint.Complaint, failure *trace.Failure) bool {
	failure = failure.Likeliest()
	isRefusal := slices.Contains([]trace.Cause{trace.NotExported, trace.NoCondition, trace.Excluded, trace.InvalidTarget}, failure.Cause)
	switch {
	case failure.IsOpen():
		return false
	case isAboutExports(c):
		return isRefusal
	}
	return !isRefusal || !slices.Contains(c.Author.Profiles, complaint.ProjectsNode)
}

// usualCauses are for an error that nothing here reproduces, by its code. The empty one is that of a module that is not found.
var usualCauses = map[string]string{
	"": "an install that is incomplete or of other versions; a file that is generated, ignored or not deployed; letter case; " +
		"an alias or a plugin that only some tools have; and a stale cache",
	"MISSING_EXPORT": "another version of the package than the code was written for; another of its builds, " +
		"chosen by the tool's conditions; a name that is only a type; and a stale cache or build",
	"ERR_REQUIRE_ESM": "a dependency that has become an ES module in a new major, under a Node before 20.19 or 22.12; " +
		"and a compiler that turns import into require",
	"ESM_SYNTAX_IN_COMMONJS": `a file with import or export that has neither .mjs nor "type": "module"; a package for bundlers that Node or ` +
		`Jest loads as it is; and a script tag without type="module"`,
	"ERR_UNKNOWN_FILE_EXTENSION": "TypeScript that Node gets without a loader; " +
		"and a dependency that imports a style sheet, which the tool leaves to Node",
}

func usualCausesOf(c complaint.Complaint) []string {
	causes := usualCauses[c.Code]
	if isAboutExports(c) {
		causes = `another version of the package, whose "exports" differs; and other conditions, as require has in place of import`
	}
	if causes == "" || strings.HasPrefix(c.Code, "TS") {
		return nil
	}
	return []string{"The usual causes of this message are " + causes}
}

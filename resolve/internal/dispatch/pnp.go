package dispatch

import (
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

var plugAndPlay = run.Topic{Kind: trace.Lookup}

// underPnP adds to a family's rules those of https://yarnpkg.com/advanced/pnp-spec that a tree cannot show.
func underPnP(r *run.Run) (run.Found, *trace.Failure) {
	name, _ := manifest.SplitSpecifier(r.Specifier)
	if r.Dir == "" || r.Rules.TakesMap() || !setup.IsBare(r.Specifier) || r.Rules.IsBuiltin(r.Specifier) {
		return byRules(r)
	}
	if r.Specifier == "pnpapi" {
		r.Step(plugAndPlay, trace.Found).About(name).Say("Yarn's Plug'n'Play supplies pnpapi")
		return run.Found{URL: "virtual:pnpapi"}, nil
	}
	// Yarn throws require's code under import too.
	code, isNode := r.Rules.ErrorCode, r.Rules.Family == profile.Node
	if isNode {
		code = "MODULE_NOT_FOUND"
	}
	hidden := r.PnP.Hides(r.Dir, name)
	if hidden == "" || !isNode {
		// Another tool may have "paths", or types, that lead elsewhere.
		found, failure := byRules(r)
		if isNode && failure != nil && failure.Cause == trace.NoSuchPackage {
			failure.Code = code
		}
		if hidden == "" || failure == nil && !tree.Within(hidden, found.Path) {
			return found, failure
		}
	}
	return run.Found{}, r.Failure(plugAndPlay).About(name).Fail(trace.NoSuchPackage, code,
		"%s does not declare %s, and Yarn's Plug'n'Play does not let it use what only the root declares", r.PnP.Owner(r.Dir).Name, name)
}

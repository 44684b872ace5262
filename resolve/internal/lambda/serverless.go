package lambda

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// harmlessPlugins leave the upload as it is. Any other may bundle it, or add to it.
var harmlessPlugins = []string{
	"serverless-domain-manager", "serverless-dotenv-plugin", "serverless-iam-roles-per-function", "serverless-offline", "serverless-prune-plugin",
}

// serverlessFunctions follows lib/plugins/package/lib/package-service.js in the Serverless Framework 3.
func serverlessFunctions(top value) (all []*Function) {
	shared := top.at("package")
	plugins, arePluginsKnown := top.at("plugins").literals()
	mayPack := func(plugin value) bool { return !slices.ContainsFunc(harmlessPlugins, plugin.says) }
	if !arePluginsKnown || slices.ContainsFunc(plugins, mayPack) || top.at("build").isSet() || !isZippedByPatterns(shared) {
		return nil
	}
	for name, function := range top.at("functions").members() {
		handler, hasHandler := function.at("handler").literal()
		own, runtime := function.at("package"), cmp.Or(function.at("runtime"), top.at("provider").at("runtime"))
		if !hasHandler || !function.isSpelledOut() || !isZippedByPatterns(own) || !isNodes(runtime) {
			continue
		}
		if !own.at("individually").says("true") && !shared.at("individually").says("true") {
			own = value{}
		}
		patterns, isKnown := patternsOf(shared, own)
		if !isKnown {
			continue
		}
		dropsDev := shared.at("excludeDevDependencies")
		all = append(all, &Function{
			Name: name, Settings: top.file, Dir: tree.Parent(top.file.Path), Handler: handler, HandlerAt: function.at("handler").span(),
			DropsDevDependencies: !dropsDev.isSet() || dropsDev.says("true"), patterns: patterns,
		})
	}
	return all
}

func isZippedByPatterns(settings value) bool {
	individually := settings.at("individually")
	_, isKnown := individually.literal()
	return settings.isSpelledOut() && !settings.at("artifact").isSet() && (isKnown || !individually.isSet())
}

// patternsOf has them in the order in which they apply, so that the last to match a file decides.
func patternsOf(shared, own value) (patterns []pattern, isKnown bool) {
	for _, list := range []struct {
		value
		excludes bool
	}{
		{shared.at("exclude"), true}, {own.at("exclude"), true},
		{shared.at("include"), false}, {shared.at("patterns"), false},
		{own.at("include"), false}, {own.at("patterns"), false},
	} {
		items, isKnown := list.literals()
		if !isKnown {
			return nil, false
		}
		for _, item := range items {
			glob, isNegated := strings.CutPrefix(item.node.Value, "!")
			// An extended glob is not read, and a pattern above the folder brings in files from there.
			if strings.Contains(glob, "(") || strings.HasPrefix(glob, "..") {
				return nil, false
			}
			patterns = append(patterns, pattern{strings.TrimPrefix(glob, "./"), list.excludes != isNegated, item.span()})
		}
	}
	return patterns, true
}

package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readEsbuild turns the command line into the options of esbuild's API.
func readEsbuild(r *reading) []*Tool {
	if !r.Has("--bundle") {
		return nil
	}
	text := func(written string) static.Value {
		v := static.Text(written)
		v.At = r.At
		return v
	}
	list := func(words []string) static.Value {
		items := make([]static.Value, len(words))
		for i, word := range words {
			items[i] = text(word)
		}
		v := r.machine().List(items...)
		v.At = r.At
		return v
	}
	options, aliases := map[string]static.Value{"entryPoints": list(r.Operands(""))}, map[string]static.Value{}
	var externals []string
	for _, arg := range r.Args {
		flag, value, _ := strings.Cut(strings.TrimPrefix(arg, "--"), "=")
		switch kind, name, _ := strings.Cut(flag, ":"); kind {
		case "external":
			externals = append(externals, name)
		case "alias":
			aliases[name] = text(value)
		case "platform", "packages", "tsconfig", "format":
			options[kind] = text(value)
		case "conditions", "main-fields", "resolve-extensions":
			options[strings.NewReplacer("-f", "F", "-e", "E").Replace(kind)] = list(strings.Split(value, ","))
		case "preserve-symlinks":
			options["preserveSymlinks"] = static.Boolean(true)
		}
	}
	options["external"], options["alias"] = list(externals), r.object(aliases)
	return []*Tool{r.finish(r.esbuildTool(r.object(options), "browser"))}
}

// readEsbuildScript finds the calls of esbuild's API in a script of the project's own.
func readEsbuildScript(r *reading) (tools []*Tool) {
	for _, call := range r.callsInScript("esbuild") {
		bundles := call.Arg(0).Get("bundle")
		if has("build buildSync context", call.Member()) && (bundles.IsTrue() || isUnknown(bundles)) && len(tools) < mostUses {
			t := r.esbuildTool(call.Arg(0), "browser")
			distrustUnread(t, bundles)
			tools = joined(tools, t)
		}
	}
	for _, t := range tools {
		r.finish(t)
	}
	r.config = ""
	return tools
}

// joined gives a build's entries to an earlier one with the same rules, since a script may make several for each of many packages.
func joined(builds []*Tool, t *Tool) []*Tool {
	hasOwnRules := len(t.Before)+len(t.After)+len(t.Doubts) > 0 || t.TSConfig != nil || t.KeepsLinks
	at := slices.IndexFunc(builds, func(earlier *Tool) bool {
		return !hasOwnRules && haveSameRules(earlier, t) && earlier.Doubts == nil && earlier.TSConfig == nil && !earlier.KeepsLinks
	})
	if at < 0 {
		return append(builds, t)
	}
	builds[at].Entries, builds[at].Territory = append(builds[at].Entries, t.Entries...), append(builds[at].Territory, t.Territory...)
	return builds
}

func (r *reading) esbuildTool(options static.Value, usualPlatform string) *Tool {
	platform := cmp.Or(options.Get("platform").Str(), usualPlatform)
	dir := r.path(options.Get("absWorkingDir").Str())
	t := r.tool(Builds, "esbuild")
	if platform != "browser" || hasCondition(r.wanted, "node") {
		t.Rules = ownRules("esbuild-node")
	}
	distrustUnread(t, options.Get("platform"), options.Get("absWorkingDir"))
	t.say("platform", options.Get("platform").At, "is", []string{platform})
	t.addFormats(options.Get("format"), map[string]string{"node": "cjs", "neutral": "esm"}[platform])
	if platform == "neutral" {
		t.addConditions("!node")
		t.Rules.MainFields, t.Rules.DefaultConditions = nil, nil
	}
	if conditions := r.list(t, "conditions", options.Get("conditions"), nil, &t.Unread.Conditions); conditions != nil {
		t.addConditions(conditions...)
		t.Rules.DefaultConditions = nil
	}
	r.readMainFields(t, "mainFields", options.Get("mainFields"))
	r.readExtensions(t, "resolveExtensions", options.Get("resolveExtensions"))
	if config := r.firstFile(dir, options.Get("tsconfig").Str()); config != "" {
		r.usePaths(t, config)
	}
	t.KeepsLinks = options.Get("preserveSymlinks").IsTrue()
	t.Before = r.table("alias", options.Get("alias"), func(key string, then setup.Outcome) func(string, string) setup.Outcome {
		then.Dir = dir
		return setup.Prefix(key, then)
	}, under(dir))
	t.Before = append(t.Before, r.eachItem("external", options.Get("external"), func(item static.Value) []setup.Rule {
		return leftOut("external", item, starred(setup.Prefix))
	})...)
	if packages := options.Get("packages"); packages.Str() == "external" {
		t.Before = append(t.Before, r.allPackages(t, `packages: "external"`, packages.At))
	}
	r.enterPatterns(t, dir, firstSet(options.Get("entryPoints"), options.Get("entry")))
	r.holdEntries(t)
	for _, p := range slices.Concat(flatPlugins(options.Get("plugins")), flatPlugins(options.Get("esbuildPlugins"))) {
		r.useBundlerPlugin(t, p)
	}
	return t
}

func packageOf(specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	return name
}

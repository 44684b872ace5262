package advice

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *advisor) isInDependency() bool { return strings.Contains(a.state.Dir+"/", "/node_modules/") }

// fixVersion is for a package whose version is outside the range that the importer asks for. It gives that in a sentence, or nothing.
func (a *advisor) fixVersion() (cause string, at source.Span) {
	_, m := a.importer()
	if a.name == "" || m == nil || a.state.Rules.TakesMap() || a.state.PackageMap != "" {
		return "", at
	}
	declared, copies := m.Declaration(a.name), a.Packages().Copies(a.state.Dir, a.name)
	peer := m.Field("peerDependencies").Member(a.name)
	// What a dependency needs for its own development does not count.
	if a.isInDependency() && declared == m.Field("devDependencies").Member(a.name) {
		declared = peer
	}
	if declared == nil || len(copies) == 0 || !strings.Contains(copies[0].Dir.Path(), "/node_modules/") {
		return "", at
	}
	_, version := graph.SplitLabel(a.labelOf(copies[0].Dir))
	wanted := declared.Str()
	if !graph.IsOutside(version, wanted) {
		return "", at
	}
	switch {
	case !a.isInDependency():
		a.edit(source.Span{}, "Run %s install, and look for an override of %s", a.manager(), a.name)
		return a.state.Sentence("%p asks for %s %s, but %s is installed", m.File.Path, a.name, wanted, version), declared.Span()
	case declared == peer:
		a.edit(source.Span{}, "Install a version in that range: %s", a.addCommandFor(strconv.Quote(a.name+"@"+wanted)))
		a.edit(source.Span{}, "Or take a version of %s that supports %s %s", m.Name, a.name, version)
	default:
		a.edit(source.Span{}, "Remove any override of %s and run %s install, or give %s its own version: %s", a.name, a.manager(), m.Name, a.override(m.Name, a.name, wanted))
	}
	return a.state.Sentence("%s needs %s %s, but gets %s", m.Label(), a.name, wanted, version), declared.Span()
}

// override is in the syntax of the project's package manager.
func (a *advisor) override(parent, name, version string) string {
	value := strconv.Quote(version)
	switch a.manager() {
	case "pnpm":
		return `"pnpm": { "overrides": { "` + parent + ">" + name + `": ` + value + " } } in package.json"
	case "yarn":
		return `"resolutions": { "` + parent + "/" + name + `": ` + value + " } in package.json"
	case "bun":
		return `"overrides": { "` + name + `": ` + value + " } in package.json"
	}
	return `"overrides": { "` + parent + `": { "` + name + `": ` + value + " } } in package.json"
}

// fixFromOutside turns the fixes for a dependency's import into some that its user can make.
func (a *advisor) fixFromOutside(failure *trace.Failure) {
	_, m := a.importer()
	if !a.isInDependency() || m == nil || a.state.Rules.TakesMap() || a.state.Rules.Historical || failure.Cause == trace.NoSuchPackage && !a.isNodeBuiltin() {
		return
	}
	theirs := a.t.Fixes
	a.t.Fixes = nil
	at := slices.IndexFunc(theirs, func(fix trace.Fix) bool { return fix.Query != nil && fix.Query.Specifier != a.state.Specifier })
	isIncomplete := at >= 0 && (failure.Cause == trace.NoSuchFile || failure.Cause == trace.IsFolder) && strings.HasPrefix(theirs[at].Query.Specifier, a.state.Specifier)
	switch tool := a.state.Profile; {
	case isIncomplete && a.state.Rules.Switches.ExactImports != "":
		a.edit(source.Span{}, `Add to webpack's module.rules: { test: /\.m?js$/, resolve: { fullySpecified: false } }`)
	case isIncomplete && a.state.Rules.Family == profile.Node:
		a.bundleIt(m.Name)
	case at >= 0 && a.name != "" && aliasSettings[tool] != "":
		a.edit(source.Span{}, "Map %q to %q in %s", a.state.Specifier, theirs[at].Query.Specifier, aliasSettings[tool])
	case at < 0 && failure.Cause == trace.NoSuchFile && run.IsRelative(a.state.Specifier):
		a.edit(source.Span{}, "%s lacks a file of its own. Reinstall it with its install scripts allowed, or take another version", m.Name)
		return
	case a.isNodeBuiltin() && tool == "webpack":
		a.edit(source.Span{}, "If the browser never runs that code, add resolve.fallback: { %q: false }; otherwise give it a polyfill there", a.state.Specifier)
	case a.name != "" && (failure.Cause == trace.NotExported || failure.Cause == trace.NoCondition):
		a.edit(source.Span{}, "Upgrade %s, or hold %s at a version that has it: %s", m.Name, a.name, a.override(m.Name, a.name, "<"+a.installedVersion()))
	}
	if at >= 0 {
		theirs[at].Text = a.state.Sentence("Upgrade %s, or patch it with %s: ", m.Name, a.patchCommand(m.Name)) + "w" + theirs[at].Text[1:]
	}
	a.t.Fixes = append(a.t.Fixes, theirs...)
}

var aliasSettings = map[string]string{
	"vite": "resolve.alias", "vite-dev": "resolve.alias", "vite-ssr": "resolve.alias", "vitest": "resolve.alias", "webpack": "resolve.alias",
	"jest": "moduleNameMapper", "jest-jsdom": "moduleNameMapper", "esbuild": "alias", "esbuild-node": "alias",
}

// bundleIt is for a package that was written for bundlers, and that a tool hands to Node.
func (a *advisor) bundleIt(name string) {
	_, root := a.Packages().Scope(a.Project().Root)
	if root.Declaration("vitest") != nil {
		a.edit(source.Span{}, "In Vitest, keep it from Node: test.server.deps.inline: [%q]", name)
	}
	if root.Declaration("vite") != nil {
		a.edit(source.Span{}, "In Vite's server build, keep it from Node: ssr.noExternal: [%q]", name)
	}
	if root.Declaration("next") != nil {
		a.edit(source.Span{}, "In Next.js, keep it from Node: transpilePackages: [%q]", name)
	}
}

func (a *advisor) isNodeBuiltin() bool {
	node, _ := profile.Named(profile.Default)
	return node.IsBuiltin(a.state.Specifier)
}

func (a *advisor) installedVersion() (version string) {
	if copies := a.Packages().Copies(a.state.Dir, a.name); len(copies) > 0 {
		if m, _ := manifest.In(copies[0].Dir); m != nil {
			return m.Version
		}
	}
	return ""
}

func (a *advisor) patchCommand(name string) string {
	if manager := a.manager(); manager != "npm" {
		return manager + " patch " + name
	}
	return "patch-package"
}

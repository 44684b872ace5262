package advice

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *advisor) isInDependency() bool { return tree.InNodeModules(a.state.Dir + "/") }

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
	if declared == nil || len(copies) == 0 || !tree.InNodeModules(copies[0].Dir.Path()) {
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
		a.suggestAdding(source.Span{}, "Install a version in that range:", a.name+"@"+wanted)
		a.edit(source.Span{}, "Or take a version of %s that supports %s %s", m.Name, a.name, version)
	default:
		a.override(m.Name, a.name, wanted, "Remove any override of %s and run %s install, or give %s its own version", a.name, a.manager(), m.Name)
	}
	return a.state.Sentence("%s needs %s %s, but gets %s", m.Label(), a.name, wanted, version), declared.Span()
}

// suggestOtherVersion is for a subpath that is like none of a package's. An unmet peer of the importer shows what it was written for.
func (a *advisor) suggestOtherVersion() {
	installed := a.name + "@" + a.installedVersion()
	a.edit(source.Span{}, "%s has no file like that. If the code was written for another version of %s, install that one", strings.TrimSuffix(installed, "@"), a.name)
	a.suggestUnmetPeers()
}

func (a *advisor) suggestUnmetPeers() {
	_, m := a.importer()
	if m == nil || !a.isInDependency() {
		return
	}
	for _, peer := range m.Field("peerDependencies").Members() {
		got, _ := manifest.In(a.Packages().Named(a.state.Dir, peer.Key))
		if got != nil && graph.IsOutside(got.Version, peer.Str()) {
			a.edit(peer.Span(), "%s needs %s %s, but gets %s: install a version in that range, or take a version of %s that supports this one",
				m.Label(), peer.Key, peer.Str(), got.Version, m.Name)
		}
	}
}

// override offers the setting with which the project's package manager gives one dependent another version, or all if it names none.
// Only an install shows its effect, so its trial is that package.json still reads.
func (a *advisor) override(parent, name, version, format string, args ...string) {
	keys := []string{"overrides", parent, name}
	switch manager := a.manager(); {
	case manager == "pnpm":
		keys = []string{"pnpm", "overrides", strings.TrimPrefix(parent+">"+name, ">")}
	case manager == "yarn" && parent == "":
		keys = []string{"resolutions", name}
	case manager == "yarn":
		keys = []string{"resolutions", parent + "/" + name}
		// Yarn 1 matches a path from the root, and passes over one that does not start there.
		if a.isYarnClassic() {
			keys[1] = "**/" + keys[1]
		}
	case manager == "bun", parent == "":
		keys = []string{"overrides", name}
	}
	text := a.state.Sentence(format, args...)
	// Nothing is known of the versions that are not installed.
	caveat := ""
	if strings.HasPrefix(version, "<") {
		caveat = ". The last such version may be older, so lower the bound if need be"
	}
	if a.overridesAreInYAML() {
		a.edit(source.Span{}, "%s: overrides: { %q: %q } in pnpm-workspace.yaml%s", text, keys[2], version, caveat)
		return
	}
	written := strconv.Quote(version)
	for _, key := range slices.Backward(keys[1:]) {
		written = "{ " + strconv.Quote(key) + ": " + written + " }"
	}
	text += ": " + strconv.Quote(keys[0]) + ": " + written + " in package.json" + caveat
	reads := func(patched *engine.Resolver) (trace.Result, bool) {
		_, m := patched.Packages().Scope(patched.Project().Root)
		return trace.Result{}, m.Field(keys[0]) != nil
	}
	if !a.patch(tree.Join(a.Project().Root, "package.json"), setting(strconv.Quote(version), keys...), reads, "%s", text) {
		a.edit(source.Span{}, "%s", text)
		return
	}
	a.untriedPatches = append(a.untriedPatches, a.t.Fixes[len(a.t.Fixes)-1].Patch)
}

// beforeLastBreak is the range below a version's major, or below its minor before 1.0, since only those may change a package's format.
func beforeLastBreak(version string) string {
	parts := strings.SplitN(version, ".", 3)
	switch {
	case len(parts) < 3, parts[0] == "0" && parts[1] == "0":
		return "<" + version
	case parts[0] == "0":
		return "<0." + parts[1] + ".0"
	}
	return "<" + parts[0] + ".0.0"
}

// overridesAreInYAML is true from pnpm 11, which reads no settings in package.json, and of a project that has moved them.
func (a *advisor) overridesAreInYAML() bool {
	version := a.managerVersion()
	var settings struct{ Overrides yaml.Node }
	file, err := a.Project().Files.Text(tree.Join(a.Project().Root, "pnpm-workspace.yaml"), manifest.MaxSize)
	hasMoved := err == nil && yaml.Unmarshal([]byte(file.Text), &settings) == nil && !settings.Overrides.IsZero()
	return a.manager() == "pnpm" && (version != "" && graph.CompareVersions(version, "11.0.0") >= 0 || hasMoved)
}

// managerVersion is the one that package.json asks for, or else that of the pnpm which made node_modules. It may be empty.
func (a *advisor) managerVersion() string {
	_, root := a.Packages().Scope(a.Project().Root)
	if name, version := graph.SplitLabel(root.Field("packageManager").Str()); name == a.manager() {
		return version
	}
	var install struct {
		Manager string `yaml:"packageManager"`
	}
	file, err := a.Project().Files.Text(tree.Join(a.Project().Root, "node_modules/.modules.yaml"), manifest.MaxSize)
	if err != nil || yaml.Unmarshal([]byte(file.Text), &install) != nil {
		return ""
	}
	if name, version := graph.SplitLabel(install.Manager); name == a.manager() {
		return version
	}
	return ""
}

// isYarnClassic goes by the version, or else by the lockfile, which has a __metadata from Yarn 2 on.
func (a *advisor) isYarnClassic() bool {
	if a.manager() != "yarn" {
		return false
	}
	if version := a.managerVersion(); version != "" {
		return graph.CompareVersions(version, "2.0.0-0") < 0
	}
	lockfile, err := a.Project().Files.Text(a.Project().Lockfile, longestLockfile)
	if err != nil {
		return false
	}
	var head struct {
		Metadata yaml.Node `yaml:"__metadata"`
	}
	// It comes straight after the opening comment, and the rest may be long.
	paragraphs := strings.SplitAfterN(lockfile.Text, "\n\n", 3)
	return yaml.Unmarshal([]byte(strings.Join(paragraphs[:min(len(paragraphs), 2)], "")), &head) != nil || head.Metadata.IsZero()
}

const longestLockfile = 256 << 20

// patchingWay completes "patch it with". Neither Yarn 1 nor Deno has a command for that.
func (a *advisor) patchingWay(name string) string {
	switch {
	case a.isYarnClassic():
		return "patch-package"
	case a.manager() == "deno":
		return `a local copy, listed in "links" of deno.json`
	}
	return a.patchCommand(name)
}

// fixFromOutside turns the fixes for a dependency's import into some that its user can make.
func (a *advisor) fixFromOutside(failure *trace.Failure) {
	_, m := a.importer()
	if !a.isInDependency() || m == nil || a.state.Rules.TakesMap() || a.state.Rules.Historical || failure.Cause == trace.NoSuchPackage && !a.isNodeBuiltin() {
		return
	}
	if a.bundleForItsFramework(m.Name) {
		return
	}
	theirs := a.t.Fixes
	a.t.Fixes = nil
	at := slices.IndexFunc(theirs, func(fix trace.Fix) bool { return fix.Query != nil && fix.Query.Specifier != a.state.Specifier })
	isIncomplete := at >= 0 && (failure.Cause == trace.NoSuchFile || failure.Cause == trace.IsFolder) && strings.HasPrefix(theirs[at].Query.Specifier, a.state.Specifier)
	switch {
	case isIncomplete && a.state.Rules.Switches.ExactImports != "" && a.state.Rules.Family == profile.Bundler:
		const rule = `{ test: /\.m?js$/, resolve: { fullySpecified: false } }`
		a.configure(adding(rule, "module", "rules"), a.resolves(), "Add to webpack's module.rules: %s", rule)
	case isIncomplete && a.state.Rules.Family == profile.Node:
		a.bundleIt(m.Name)
		if a.name != "" && a.name != m.Name {
			a.edit(source.Span{}, `Take a later version of %s, if one lists %q in its "exports"`, a.name, a.subpath)
		}
	case at >= 0 && a.name != "" && a.state.Rules.Family == profile.Bundler:
		a.aliasTo(theirs[at].Query.Specifier)
	case at < 0 && failure.Cause == trace.NoSuchFile && run.IsRelative(a.state.Specifier):
		a.edit(source.Span{}, "%s lacks a file of its own. Reinstall it with its install scripts allowed, or take another version", m.Name)
		return
	case a.lacksBuiltin() && !a.state.IsActive("browser") && hasBrowserCondition(m):
		const text = `%s has another build under the condition "browser", which is not active here. Activate that, or map %s to that build`
		a.edit(m.Span("exports"), text, m.Name, m.Name)
	case a.lacksBuiltin() && a.offerBrowserEntry():
		return
	case strings.HasPrefix(a.state.Specifier, "node:") && a.traits().TakesFallbacks:
		// webpack takes the prefix for a scheme before it asks any alias or fallback.
		const plugin = "new webpack.IgnorePlugin({ resourceRegExp: /^node:/ })"
		a.edit(source.Span{}, "If the browser never runs that code, add %s to the plugins", plugin)
	case a.isNodeBuiltin() && a.traits().TakesFallbacks:
		a.configure(setting("false", "resolve", "fallback", a.state.Specifier), a.resolves(),
			"If the browser never runs that code, add resolve.fallback: { %q: false }; otherwise give it a polyfill there", a.state.Specifier)
	case a.name != "" && (failure.Cause == trace.NotExported || failure.Cause == trace.NoCondition):
		a.override(m.Name, a.name, "<"+a.installedVersion(), "Upgrade %s, or hold %s at a version that has it", m.Name, a.name)
	}
	if at >= 0 {
		theirs[at].Text = a.state.Sentence("Upgrade %s, or patch it with %s: ", m.Name, a.patchingWay(m.Name)) + "w" + theirs[at].Text[1:]
	}
	a.t.Fixes = append(a.t.Fixes, theirs...)
}

func hasBrowserCondition(m *manifest.Manifest) bool {
	return slices.ContainsFunc(exports.Conditions(m.Field("exports")), func(way []string) bool { return slices.Contains(way, "browser") })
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

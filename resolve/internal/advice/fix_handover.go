package advice

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Handed describes a failure in what a server's build leaves to Node.
type Handed struct {
	// By is that build.
	By *setup.Setup
	// Packages are those on the way to the failure, from the one that is left to Node.
	Packages []string
}

const bundlingFix = "Have %s bundle it, so that Node does not load it: %s: [%s]"

// keepFromNode has the build bundle the packages. It offers nothing that was tried in vain.
func (a *advisor) keepFromNode(handed *Handed) {
	if len(handed.Packages) == 0 {
		return
	}
	option, before := handed.By.Handover.Option, a.t.Fixes
	home := tree.Parent(cmp.Or(handed.By.ConfigFile, a.state.From))
	earlier := a.inEarlierVersion(home, strings.Join(option, "."), quoted(handed.Packages))
	offers := func(names []string) bool {
		list := quoted(names)
		return a.patch(handed.By.ConfigFile, adding(list, option...), a.loads, bundlingFix, handed.By.Tool, strings.Join(option, "."), list)
	}
	a.t.Fixes = nil
	switch {
	case earlier != "":
		a.edit(source.Span{}, "%s", earlier)
	case offers(handed.Packages[:1]), len(handed.Packages) > 1 && offers(handed.Packages):
	case a.skipsPatches || handed.By.ConfigFile == "":
		a.edit(source.Span{}, bundlingFix, handed.By.Tool, strings.Join(option, "."), quoted(handed.Packages))
	}
	if a.t.Fixes != nil && a.t.Failure != nil {
		// For an import that does not resolve, the untried hints name each tool that might have left it to Node.
		before = slices.DeleteFunc(before, func(fix trace.Fix) bool { return fix.Query == nil && fix.Patch == "" })
	}
	a.t.Fixes = append(a.t.Fixes, before...)
}

func quoted(names []string) string {
	list := make([]string, len(names))
	for i, name := range names {
		list[i] = strconv.Quote(name)
	}
	return strings.Join(list, ", ")
}

// bundleForItsFramework is for a dependency that imports what only a framework's build supplies, and that the build leaves to Node.
func (a *advisor) bundleForItsFramework(name string) bool {
	if a.state.Rules.Family != profile.Node {
		return false
	}
	for _, t := range a.Chooser().Programs().All() {
		handed := tree.Join(t.Home, "package.json")
		isLeft := func(by *tools.Tool) bool {
			return by != nil && by.Handover != nil && by.Handover.Leaves(name, handed).Since != ""
		}
		// Only the project's own files get the build's rules, whatever becomes of the package.
		q := trace.Query{Specifier: a.state.Specifier, From: handed, Profile: profile.Auto, Program: t.Name, Written: a.state.Written}
		if !isLeft(t) || !isSupplied(a.Resolve(q)) {
			continue
		}
		a.t.Diagnosis = a.state.Sentence("%q exists only in the build of %s, which leaves %s for Node to load", a.state.Specifier, t.Tool, name)
		a.t.At, a.t.Fixes = a.importLine(), nil
		option, list := t.Handover.Option, quoted([]string{name})
		isBundled := func(patched *engine.Resolver) (trace.Result, bool) {
			again := patched.Chooser().Programs().Named(t.Name)
			return trace.Result{}, again != nil && !isLeft(again)
		}
		if !a.patch(t.ConfigFile, adding(list, option...), isBundled, bundlingFix, t.Tool, strings.Join(option, "."), list) {
			a.edit(source.Span{}, bundlingFix, t.Tool, strings.Join(option, "."), list)
		}
		return true
	}
	return false
}

// isSupplied is true of a virtual module, and of an alias to the project's own files.
func isSupplied(result trace.Result) bool {
	return result.Failure == nil && !tree.InNodeModules(result.Path)
}

// bundleIt is for a package that was written for bundlers, and that a tool hands to Node.
func (a *advisor) bundleIt(name string) {
	loading := a.loadingPrograms()
	if areConfigurations(loading) {
		return
	}
	home := a.Project().Root
	_, root := a.Packages().Scope(home)
	const inline, inlineSetting = "In Vitest, keep it from Node: test.server.deps.inline: [%s]", "test.server.deps.inline"
	kept := a.keptWith(name)
	isTest := func(t *tools.Tool) bool { return t.Role == tools.Tests }
	mayBeVitests := root.Declaration("vitest") != nil && (loading == nil || a.vitestConfig != "" || slices.ContainsFunc(loading, isTest))
	// Even in a file that Vitest inlines, a require is Node's own.
	if mayBeVitests && a.isBehindRequire() {
		const text = "In Vitest, have it bundled first, since inlining does not reach a require: " +
			"test.deps.optimizer: { ssr: { enabled: true, include: [%q] } }. Under jsdom the key is client, or web before Vitest 4"
		a.edit(source.Span{}, text, kept[0])
		return
	}
	if a.inEarlierVersion(tree.Parent(cmp.Or(a.vitestConfig, a.state.From)), inlineSetting, "") == "" &&
		a.patch(a.vitestConfig, adding(byScope(kept), "test", "server", "deps", "inline"), a.loads, inline, byScope(kept)) {
		return
	}
	suggest := func(home, tool, setting, list string) {
		usual := "In " + tool + ", keep it from Node: " + setting + ": [" + list + "]"
		a.edit(source.Span{}, "%s", cmp.Or(a.inEarlierVersion(home, setting, list), usual))
	}
	isBuild := func(t *tools.Tool) bool { return t.Role == tools.Builds }
	if mayBeVitests {
		suggest(home, "Vitest", inlineSetting, byScope(kept))
	}
	handing := func(programs []*tools.Tool) []*tools.Tool {
		hasNoList := func(t *tools.Tool) bool { return t.Handover == nil || len(t.Handover.Option) == 0 }
		return slices.DeleteFunc(slices.Clone(programs), hasNoList)
	}
	builds := handing(loading)
	if len(builds) == 0 {
		// No build's setting reaches a source that Node runs as it is.
		if loading != nil && !slices.ContainsFunc(loading, isBuild) && a.startsInSource() {
			return
		}
		// A program that runs a build's output does not show whose that is.
		builds = handing(a.Chooser().Programs().All())
	}
	isOffered := map[string]bool{}
	for _, t := range builds {
		if !isOffered[t.Reader] {
			isOffered[t.Reader] = true
			suggest(t.Home, t.Reader, strings.Join(t.Handover.Option, "."), quoted(kept))
		}
	}
	switch {
	case len(builds) > 0:
	case root.Declaration("next") != nil:
		suggest(home, "Next.js", "transpilePackages", quoted(kept))
	case root.Declaration("vite") != nil && root.Declaration("vitest") == nil:
		suggest(home, "Vite's server build", "ssr.noExternal", byScope(kept))
	}
}

// isBehindRequire reports that a dependency's require lies on a test's way to the importer.
func (a *advisor) isBehindRequire() bool {
	if !tree.InNodeModules(a.state.From) {
		return false
	}
	isRequire := func(edge trace.Edge) bool {
		return tree.InNodeModules(edge.From) && slices.ContainsFunc(a.Project().ModuleAt(edge.From).Requests, func(r script.Request) bool {
			return r.Kind == script.Require && r.Specifier == edge.Specifier
		})
	}
	return slices.ContainsFunc(a.UsesOf("", []string{a.state.From}).Chains, func(chain trace.Chain) bool {
		t := a.Chooser().Programs().Named(chain.Program)
		return t != nil && t.Role == tools.Tests && slices.ContainsFunc(chain.Edges, isRequire)
	})
}

// keptWith lists what must be kept from Node with a package: each on the way to it, since Node takes their imports along, and those alike.
func (a *advisor) keptWith(name string) (kept []string) {
	add := func(names ...string) {
		for _, other := range names {
			if !slices.Contains(kept, other) {
				kept = append(kept, other)
			}
		}
	}
	// A question about a dependency's own import starts half way.
	if tree.InNodeModules(a.state.From) {
		if chains := a.UsesOf("", []string{a.state.From}).Chains; len(chains) > 0 {
			for _, edge := range chains[0].Edges {
				if m, _ := manifest.In(a.Packages().DirOf(edge.To)); m != nil && tree.InNodeModules(edge.To) {
					add(m.Name)
				}
			}
		}
	}
	add(a.onChain[:slices.Index(a.onChain, name)+1]...)
	add(name)
	add(a.alike...)
	return kept
}

// byScope writes a list for Vite, with one pattern for a scope that has many names in it.
func byScope(names []string) string {
	const many = 4
	counts := map[string]int{}
	for _, name := range names {
		counts[path.Dir(name)]++
	}
	var items []string
	for _, name := range names {
		item := strconv.Quote(name)
		if scope := path.Dir(name); scope != "." && counts[scope] >= many {
			item = "/" + regexp.QuoteMeta(scope) + `\//`
		}
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return strings.Join(items, ", ")
}

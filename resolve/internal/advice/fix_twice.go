package advice

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// OfTwice says how a program gets one instance of a package. state is a run under its rules, from where it starts.
// isMended says whether a patched project loads the package once. Without it, only the package manager's fixes are offered.
func OfTwice(r *engine.Resolver, state *run.Run, twice trace.LoadedTwice, isMended func(patched *engine.Resolver) bool) []trace.Fix {
	a := newAdvisor(r, state, &trace.Trace{})
	a.name, a.skipsPatches = twice.Name, isMended == nil
	a.loads = func(patched *engine.Resolver) (trace.Result, bool) { return trace.Result{}, isMended(patched) }
	ends := [2]trace.Hop{twice.Chains[0][len(twice.Chains[0])-1], twice.Chains[1][len(twice.Chains[1])-1]}
	if twice.BothFormats {
		a.fixTwoBuilds(ends)
		return a.t.Fixes
	}
	var copies [2]installed
	for i, end := range ends {
		copies[i] = a.installedAt(a.Packages().DirOf(end.To), a.Packages().DirOf(end.Query.From))
	}
	kept, other := a.projectsFirst(copies)
	companions := a.companions(kept, other)
	isLoaded := func(by asker) bool {
		return slices.ContainsFunc(slices.Concat(twice.Chains[:]...), func(h trace.Hop) bool {
			return a.Packages().DirOf(h.Query.From) == a.Project().Files.At(tree.Parent(by.File.Path))
		})
	}
	isInTheWay := func(by asker) bool { return !twice.IsPeer || isLoaded(by) && !slices.Contains(companions, by.Name) }
	switch {
	// Otherwise a tool's setting would only hide that a package gets a version which it refuses.
	case !slices.ContainsFunc(other.refusing(kept.version), isInTheWay):
		a.takeOneCopy(kept, companions)
	// Two majors of what nobody shares are as they should be.
	case !twice.IsPeer && len(kept.refusing(other.version)) > 0:
		return nil
	}
	a.installOneCopy(kept, other, twice.IsPeer)
	return a.t.Fixes[:min(len(a.t.Fixes), mostFixes)]
}

// takeOneCopy has the tool give every importer the same copy.
func (a *advisor) takeOneCopy(kept installed, companions []string) {
	folder, name := tree.Rel(tree.Parent(a.config()), kept.dir.Path()), strconv.Quote(a.name)
	// The path by which the project finds it outlasts an upgrade, unlike the one in pnpm's store.
	if link := a.Project().Files.At(tree.Parent(a.config())).At("node_modules/" + a.name); link == kept.dir {
		folder = "node_modules/" + a.name
	}
	const text = "Have %s give every importer the project's copy: %s"
	switch tool := a.state.Tool(); a.traits().Aliases {
	case switches.ResolveAlias:
		name = quoted(append([]string{a.name}, companions...))
		setIn := "resolve.dedupe: [" + name + "]"
		isPatched := a.patch(a.config(), adding(name, "resolve", "dedupe"), a.loads, text, tool, setIn) ||
			a.patch(a.config(), adding(name, "vite", "resolve", "dedupe"), a.loads, text, tool, "vite."+setIn)
		if !isPatched && a.config() == "" && !a.traits().HandsPackagesToNode && !a.traits().ExternalizesPackages {
			a.edit(source.Span{}, text, tool, setIn)
		}
	case switches.ResolveAliasWithDollar:
		a.patch(a.config(), aliasToPath(a.name, folder), a.loads, text, tool, "an entry in resolve.alias")
	case switches.ModuleNameMapper:
		keys := a.inJest("moduleNameMapper", "^"+regexp.QuoteMeta(a.name)+"($|/.*)")
		a.patch(a.config(), setting(strconv.Quote("<rootDir>/"+folder+"$1"), keys...), a.loads, text, tool, "an entry in moduleNameMapper")
	case switches.PackageAlias:
		a.patch(a.config(), setting(name, "alias", a.name), a.loads, text, tool, "alias: { "+name+": "+name+" }")
	}
}

// fixTwoBuilds takes the last import on the way to each build.
func (a *advisor) fixTwoBuilds(ends [2]trace.Hop) {
	if a.Project().ModuleAt(ends[0].To).Syntax == "" {
		ends[0], ends[1] = ends[1], ends[0]
	}
	module, commonJS := ends[0], ends[1]
	// What a tool leaves to Node cannot be given another file, so there the CommonJS build is the one to share.
	files := []string{module.To, commonJS.To}
	if a.traits().Loader != switches.BundlerLoader {
		slices.Reverse(files)
	}
	if slices.ContainsFunc(files, func(file string) bool { return a.aliasToFile(module.Query.Specifier, file) }) {
		return
	}
	none, specifier := source.Span{}, module.Query.Specifier
	switch {
	case a.traits().Aliases != "":
		a.edit(none, "Give every importer one build: map %q to %p in %s", specifier, files[0], string(a.aliasSetting()))
	case !tree.InNodeModules(commonJS.Query.From) && commonJS.Query.Mode == trace.Require:
		a.edit(commonJS.At, "Load the build that the other importer gets: write import, or await import(%q)", specifier)
	case !tree.InNodeModules(module.Query.From) && a.traits().Loader == switches.NodeLoader:
		a.edit(module.At, `Load the build that the other importer gets: createRequire(import.meta.url)(%q), with createRequire from "node:module"`, specifier)
	default:
		requirer := a.labelOf(a.Packages().DirOf(commonJS.Query.From))
		a.edit(none, "Take a version of %s that is an ES module, or one of %s that has a single build", requirer, a.name)
	}
}

func (a *advisor) aliasSetting() switches.Aliases {
	if a.traits().Aliases == switches.ResolveAliasWithDollar {
		return switches.ResolveAlias
	}
	return a.traits().Aliases
}

// aliasToFile maps a specifier to one file of its package, by the package's name if that reaches it.
func (a *advisor) aliasToFile(specifier, file string) bool {
	const text = "Have %s give every importer one build, %p, by an entry in %s"
	inside := a.name + "/" + tree.Rel(a.Packages().DirOf(file).Path(), file)
	var changes []rewrite
	switch fromConfig := tree.Rel(tree.Parent(a.config()), file); a.traits().Aliases {
	case switches.ResolveAlias:
		changes = []rewrite{exactAlias(specifier, inside), setting(strconv.Quote(inside), "resolve", "alias", specifier), aliasToPath(specifier, fromConfig)}
	case switches.ResolveAliasWithDollar:
		changes = []rewrite{aliasToPath(specifier+"$", fromConfig)}
	case switches.ModuleNameMapper:
		changes = []rewrite{setting(strconv.Quote("<rootDir>/"+fromConfig), a.inJest("moduleNameMapper", "^"+regexp.QuoteMeta(specifier)+"$")...)}
	}
	return slices.ContainsFunc(changes, func(change rewrite) bool {
		return a.patch(a.config(), change, a.loads, text, a.state.Tool(), file, string(a.aliasSetting()))
	})
}

// exactAlias is Vite's form that leaves the package's subpaths alone.
func exactAlias(specifier, replacement string) rewrite {
	pattern := regexp.MustCompile(`[./]`).ReplaceAllString(specifier, `\$0`)
	return adding("{ find: /^"+pattern+"$/, replacement: "+strconv.Quote(replacement)+" }", "resolve", "alias")
}

package advice

import (
	"slices"
	"strconv"
	"strings"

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
	offers := func(names []string) bool {
		list := quoted(names)
		return a.patch(handed.By.ConfigFile, adding(list, option...), a.loads, bundlingFix, handed.By.Tool, strings.Join(option, "."), list)
	}
	a.t.Fixes = nil
	isOffered := offers(handed.Packages[:1]) || len(handed.Packages) > 1 && offers(handed.Packages)
	if !isOffered && (a.skipsPatches || handed.By.ConfigFile == "") {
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

package advice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// LoadFailure is a failure with what the loader knows of it.
type LoadFailure struct {
	trace.LoadProblem
	// Loader is that of the tool that refuses, which need not be the one that the program starts under.
	Loader switches.Loader
	// Global is the name of CommonJS that an ES module uses.
	Global string
	// Handed is nil unless a server's build has left the failing code to Node.
	Handed *Handed
	// Packages are the installed ones on the chain, in its order.
	Packages []string
	// Alike are those on the chains of all the failures of this kind, which one fix should cover.
	Alike []string
	// Missing is set for a missing export.
	Missing MissingNames
	// UnderNewestNode is what would fail in the place of ERR_REQUIRE_ESM.
	UnderNewestNode []trace.LoadProblem
	// Untransformed are all the installed files that Jest has to transform for this load.
	Untransformed []string
}

// OfLoad gives the cause behind a load's failure, where that says more than its message, and what the project's author can do.
// isMended says whether a patched project is rid of the failure. Without it, no patch is offered.
func OfLoad(r *engine.Resolver, exports Exports, p LoadFailure, isMended func(patched *engine.Resolver) bool) (cause string, fixes []trace.Fix) {
	var last trace.Query
	if len(p.Chain) > 0 {
		last = p.Chain[len(p.Chain)-1].Query
	}
	var first run.Run
	a := advisorFor(r, last)
	t := a.t
	a.exports, a.onChain, a.alike, a.skipsPatches = exports, p.Packages, p.Alike, isMended == nil
	a.loads = func(patched *engine.Resolver) (trace.Result, bool) { return trace.Result{}, isMended(patched) }
	if len(p.Chain) == 0 {
		a.fixFirstFile(p)
		return "", t.Fixes
	}
	if r.Start(&first, p.Chain[0].Query) == nil && first.Rules.Traits.Tool == switches.Vitest && first.Setup != nil {
		a.vitestConfig = first.Setup.ConfigFile
	}
	cause, _ = a.fixVersion()
	switch {
	case cause != "":
	case t.Failure == nil:
		cause = a.fixLoad(p, t.Path)
	default:
		a.advise()
		if t.Diagnosis != p.Message {
			cause = t.Diagnosis
		}
	}
	if p.Handed != nil {
		a.keepFromNode(p.Handed)
	}
	a.putTriedFirst()
	return cause, t.Fixes[:min(len(t.Fixes), mostFixes)]
}

// fixFirstFile is for a file that fails itself, and that no known import loads.
func (a *advisor) fixFirstFile(p LoadFailure) {
	if p.At.File == nil || !tree.InNodeModules(p.At.File.Path) {
		a.fixSyntax(p)
	} else if owner, _ := manifest.In(a.Packages().DirOf(p.At.File.Path)); owner != nil {
		// The packages' own dependencies show the way in the place of the imports.
		for _, above := range slices.Backward(dependentsAbove(a.Project().PackageAt(tree.Parent(owner.File.Path)))) {
			a.onChain = append(a.onChain, above.Name)
		}
		a.onChain = append(a.onChain, owner.Name)
		a.bundleIt(owner.Name)
		a.edit(source.Span{}, "Take another version of %s, or patch it with %s", owner.Name, a.patchingWay(owner.Name))
	}
}

// importersFaults are mended where the import is written, and not in the package that it loads.
var importersFaults = []string{
	"MISSING_EXPORT", "ERR_REQUIRE_ASYNC_MODULE",
	"ERR_IMPORT_ATTRIBUTE_MISSING", "ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE", "ERR_IMPORT_ATTRIBUTE_UNSUPPORTED",
	"ERR_IMPORT_ASSERTION_TYPE_MISSING", "ERR_IMPORT_ASSERTION_TYPE_FAILED", "ERR_IMPORT_ASSERTION_TYPE_UNSUPPORTED",
}

func (a *advisor) fixLoad(p LoadFailure, file string) (cause string) {
	owner, _ := manifest.In(a.Packages().DirOf(file))
	isInstalled := owner != nil && tree.InNodeModules(file)
	if !isInstalled {
		owner = nil
	}
	none := source.Span{}
	switch {
	case p.Code == "TS7016":
		return a.fixHiddenTypes(file)
	case a.state.Setup != nil && a.state.Setup.Copied.Has(file):
		a.edit(none, "%s", a.state.Setup.Copied.Fix)
	case p.Code == "ERR_REQUIRE_ESM":
		return a.fixRequireOfModule(p, owner)
	case p.Loader == switches.JestLoader && isInstalled && (p.Code == "ESM_SYNTAX_IN_COMMONJS" || p.Code == "NOT_JAVASCRIPT"):
		a.fixForJest(file, p.Untransformed)
	case p.Code == "MISSING_EXPORT" && isInstalled && a.t.Format.IsCommonJS() && a.Project().ModuleAt(file).Syntax != "":
		a.fixUnmarkedModule(p, owner)
	case p.Code == "MISSING_EXPORT" && !a.isInDependency():
		return a.fixMissingNames(p.Missing, file, owner)
	case isInstalled && p.Code != "TS1479" && (a.isInDependency() || !slices.Contains(importersFaults, p.Code)):
		if _, importer := a.importer(); a.isInDependency() && importer != nil && p.At.File != nil && p.At.File.Path != file {
			owner = importer
		}
		// A bundler finds no more names in an ES module than Node does.
		if p.Code == "MISSING_EXPORT" && !a.isCommonJS(file) {
			a.fixMismatch(p.Name)
			break
		}
		if a.traits().Tool == switches.Node && p.Handed == nil {
			a.bundleIt(owner.Name)
		}
		a.edit(none, "Take another version of %s, or patch it with %s", cmp.Or(owner.Name, "the package"), a.patchingWay(owner.Name))
	default:
		a.fixSyntax(p)
	}
	return ""
}

// fixUnmarkedModule is for a package's ES module that Node takes for CommonJS. No name is missing there.
func (a *advisor) fixUnmarkedModule(p LoadFailure, owner *manifest.Manifest) {
	none := source.Span{}
	asRequire, required := a.ask(func(q *trace.Query) { q.Mode, q.Written = trace.Require, script.Require })
	if !a.isInDependency() && required.Path != "" && a.isCommonJS(required.Path) && !a.exports.Lacks(asRequire, p.Name) {
		const text = `Take its CommonJS build: const { %s } = createRequire(import.meta.url)(%q), with createRequire from "node:module"`
		a.edit(a.importLine(), text, p.Name, a.state.Specifier)
	}
	if p.Handed == nil {
		a.bundleIt(owner.Name)
	}
	if CrashOnNewNode(a.Resolver, a.state.From) == "" {
		a.edit(none, "Use Node 20.19, 22.7 or later, which tells an ES module by its syntax")
	}
	a.edit(none, "Take another version of %s, or patch it with %s", owner.Name, a.patchingWay(owner.Name))
}

// fixRequireOfModule offers a newer Node only where the file then works. owner is the manifest of an installed target, or nil.
func (a *advisor) fixRequireOfModule(p LoadFailure, owner *manifest.Manifest) (cause string) {
	newer := "Use Node 20.19, 22.12 or later, which can require an ES module"
	if crash := CrashOnNewNode(a.Resolver, a.state.From); crash != "" {
		newer += " (but " + crash + ")"
	}
	none, specifier, next := source.Span{}, a.state.Specifier, p.UnderNewestNode
	isAboutUse := func(other trace.LoadProblem) bool {
		return len(other.Chain) == 1 && (other.Code == "NOT_CALLABLE" || other.Code == "MISSING_EXPORT")
	}
	asImport := a.withSpecifier(specifier)
	asImport.Mode, asImport.Written = trace.Import, script.Dynamic
	needsDefault := len(next) > 0 && !slices.ContainsFunc(next, func(other trace.LoadProblem) bool { return !isAboutUse(other) }) &&
		a.exports.Provides(asImport, "default")
	loaded := "await import(" + strconv.Quote(specifier) + ")"
	switch {
	case len(next) == 0:
		a.edit(none, "%s", newer)
	case needsDefault && !a.isInDependency():
		a.edit(next[0].At, "%s, and write require(%q).default, since this file uses its default export", newer, specifier)
		loaded = "(" + loaded + ").default"
	default:
		cause = "A newer Node would only lead to the next error: " + next[0].Message
	}
	verb := func(word string) string {
		if len(a.t.Fixes) == 0 {
			return word
		}
		return "Or " + strings.ToLower(word)
	}
	if _, importer := a.importer(); owner != nil && a.isInDependency() && importer != nil {
		a.override(importer.Name, owner.Name, beforeLastBreak(owner.Version), verb("Hold")+" %s at a version that is CommonJS", owner.Name)
		return cause
	}
	a.edit(none, verb("Write")+" %s", loaded)
	if owner != nil && owner.Name == a.name && isPublishable(a.name) && graph.CompareVersions(owner.Version, "2.0.0") >= 0 {
		view := source.Command("npm", "view", a.name+"@<="+owner.Version, "type")
		a.edit(none, "Or go back to a major of %s that is CommonJS; %s lists the versions that are ES modules", a.name, view)
	}
	return cause
}

func (a *advisor) fixForJest(file string, untransformed []string) {
	if !script.IsSource(file) {
		a.edit(source.Span{}, "Map such files to a stub in moduleNameMapper")
		return
	}
	_, inNode := a.ask(func(q *trace.Query) { q.Conditions = []string{"!browser", "node"} })
	if a.traits().TestsInDOM && inNode.Path != "" && inNode.Path != file {
		const text = `jsdom takes the build for browsers; set testEnvironmentOptions: { customExportConditions: ["node"] } to get %p`
		a.configure(a.withoutBrowser(), a.loads, text, inNode.Path)
	}
	// The pattern must spare each node_modules on the way.
	var spared []string
	for _, each := range append([]string{file}, untransformed...) {
		for _, rest := range strings.Split(tree.Rel(a.Project().Root, a.Project().InstalledPath(each)), "node_modules/")[1:] {
			if name, _ := manifest.SplitSpecifier(rest); !slices.Contains(spared, name+"/") {
				spared = append(spared, name+"/")
			}
		}
	}
	// One fix serves every such failure of a load.
	slices.Sort(spared)
	names := strings.Join(spared, "|")
	pattern, keys := "/node_modules/(?!"+names+")", a.inJest("transformIgnorePatterns")
	sparing := func(object *literal.Value) []literal.Edit {
		list := object.Get(keys...)
		if list == nil {
			return adding(strconv.Quote(pattern), keys...)(object)
		}
		// One more pattern would not help, since a file is ignored if any matches.
		const start = "node_modules/(?!"
		at, offset := list.At, strings.Index(list.At.Text(), start)
		if offset < 0 {
			return nil
		}
		at.Start += offset + len(start)
		at.End = at.Start
		return edits(literal.Edit{At: at, Text: names + "|"})
	}
	if !a.patch(a.config(), sparing, a.loads, "Have Jest transform it: transformIgnorePatterns: [%q]", pattern) {
		a.edit(source.Span{}, "Have Jest transform it: transformIgnorePatterns: [%q], with a transform that takes JavaScript, such as babel-jest with @babel/preset-env", pattern)
	}
}

// withoutBrowser has jsdom take the builds for Node.
func (a *advisor) withoutBrowser() rewrite {
	return setting(`["node"]`, a.inJest("testEnvironmentOptions", "customExportConditions")...)
}

// fixSyntax is for one of the project's own files.
func (a *advisor) fixSyntax(p LoadFailure) {
	none := source.Span{}
	switch name := p.Global; {
	case p.Code == "ESM_SYNTAX_IN_COMMONJS" && p.Loader != switches.JestLoader:
		const text = `Rename the file to .mjs, or set "type": "module" in its package.json`
		if !a.patch(a.manifestOf(p.At.File), setting(`"module"`, "type"), a.loads, text) {
			a.edit(none, text)
		}
	case p.Code != "COMMONJS_IN_ESM":
	case name == "":
		a.edit(none, `Set "module": "nodenext" in the tsconfig and write .js in relative imports, or take "type": "module" out of package.json`)
	case name == "__dirname" || name == "__filename":
		a.edit(none, "Write import.meta.%s (Node 20.11 or later), or rename the file to .cjs", name[2:])
	default:
		a.edit(none, "Write import and export, or rename the file to .cjs")
	}
}

// manifestOf is the path of the package.json that decides a file's format. It is empty if there is none.
func (a *advisor) manifestOf(file *source.File) string {
	if file == nil {
		return ""
	}
	if _, m := a.Packages().Scope(tree.Parent(file.Path)); m != nil {
		return m.File.Path
	}
	return ""
}

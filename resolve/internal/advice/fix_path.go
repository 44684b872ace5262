package advice

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// sourceExtensions are those that a person may have left out, the likeliest first.
var sourceExtensions = []string{".js", ".mjs", ".cjs", ".json", ".ts", ".mts", ".cts", ".tsx", ".jsx", ".node", ".vue", ".svelte", ".astro"}

func withExtensions(name string) []string {
	names := make([]string, len(sourceExtensions))
	for i, extension := range sourceExtensions {
		names[i] = name + extension
	}
	return names
}

func withEndings(name string) []string {
	name = strings.TrimSuffix(name, "/")
	return append(withExtensions(name), withExtensions(name+"/index")...)
}

// fixPath is for a file that is not where the specifier, or the manifest, says.
func (a *advisor) fixPath(failure *trace.Failure) {
	specifier := strings.TrimSuffix(a.state.Specifier, "/")
	stem := strings.TrimSuffix(specifier, path.Ext(specifier))
	hasPath := a.name == "" || a.subpath != "."
	switch {
	case specifier != a.state.Specifier && a.offerSpecifier(specifier, "without the trailing slash"):
	case a.fixEscapes():
	case hasPath && !strings.HasSuffix(specifier, ".") && a.offerWithExtension(specifier):
		a.diagnoseExtension(failure)
	case a.fixFolder(failure, specifier):
	case hasPath && stem != specifier && failure.Cause == trace.TargetMissing && a.offerSpecifier(stem, "without the extension"):
		a.diagnose("The pattern adds the extension itself, so the specifier leads to %p", failure.Path)
	case a.fixMisspeltPath(failure):
	case hasPath && stem != specifier && (a.offerTypeScriptStem(stem) || a.offerWithExtension(stem)):
		a.diagnose("There is no file %p: the file of that name has another extension", failure.Path)
	case failure.Cause == trace.TargetMissing, failure.Cause == trace.NoEntryPoint && a.subpath == ".":
		a.fixUnshipped(failure)
	case a.offerMoved():
	default:
		a.fixOuterCopy()
	}
}

// offerTypeScriptStem comes before a path with ".ts", which the compiler refuses unless it is told otherwise.
func (a *advisor) offerTypeScriptStem(stem string) bool {
	if !script.IsTypeScript(a.state.From) {
		return false
	}
	_, result := a.ask(func(q *trace.Query) { q.Specifier = stem })
	return script.IsTypeScript(result.Path) && a.offerSpecifier(stem, "without the extension")
}

func (a *advisor) offerWithExtension(specifier string) bool {
	return a.mayStartAName(specifier) && a.offerFirst(withExtensions(specifier))
}

// mayStartAName is false for a relative path that no ending would turn into a file's, which spares a try of each.
func (a *advisor) mayStartAName(specifier string) bool {
	family, under := a.state.Rules.Family, a.state.Setup
	if !run.IsRelative(specifier) || strings.ContainsAny(specifier, `?#%\`) || a.state.Aliased ||
		family != profile.Node && family != profile.Bundler || under != nil && under.Output != nil {
		return true
	}
	folder, start := path.Split(specifier)
	return a.mayStartEntry(tree.Below(a.state.Dir, folder+"."), start)
}

// mayStartEntry is false if a folder is known to have no name that starts so.
func (a *advisor) mayStartEntry(folder, start string) bool {
	dir, err := a.state.Files.Find(folder)
	found, isKnown := spelling.Starting(dir, start)
	return err != nil || !isKnown || found != nil
}

func (a *advisor) diagnoseExtension(failure *trace.Failure) {
	switch {
	case failure.Cause == trace.TargetMissing:
		a.diagnose("The file extension is missing, and none is added to a target, so it leads to %p", failure.Path)
	case a.state.Rules.Family != profile.Node:
		a.diagnose("The file extension is missing, which %s does not add here", a.state.Profile)
	case a.state.Mode == trace.Import:
		a.diagnose("The file extension is missing, and import adds none")
	default:
		a.diagnose("The file extension is missing, and require adds only %s", source.List(a.state.Rules.Extensions, len(a.state.Rules.Extensions)))
	}
}

// fixFolder names the file inside a folder: the one that require would find, or else an index.
func (a *advisor) fixFolder(failure *trace.Failure, specifier string) bool {
	folder := a.Project().Files.At(failure.Path)
	if !folder.IsDir() {
		return false
	}
	candidates := withExtensions(specifier + "/index")
	if _, required := a.ask(func(q *trace.Query) { q.Mode = trace.Require }); required.Path != "" {
		candidates = append([]string{joinSpecifier(specifier, tree.Rel(folder.Path(), required.Path))}, candidates...)
	}
	return a.offerFirst(candidates)
}

func joinSpecifier(specifier, rest string) string {
	joined := path.Join(specifier, rest)
	if strings.HasPrefix(specifier, ".") && !strings.HasPrefix(joined, "../") {
		return "./" + joined
	}
	return joined
}

// fixEscapes is for a file whose name has a character that means something in a URL, or the other way round.
func (a *advisor) fixEscapes() bool {
	specifier := a.state.Specifier
	if a.state.Rules.Family != profile.Node || !strings.ContainsAny(specifier[min(1, len(specifier)):], "#?%") {
		return false
	}
	if a.state.Mode == trace.Import {
		escaped := specifier[:1] + strings.TrimPrefix(fileurl.FromPath(specifier[1:], true), "file://")
		if !a.offerSpecifier(escaped, "") {
			return false
		}
		a.diagnose(`import reads a specifier as a URL, so a "#", "?" or "%s" in a file's name must be escaped`, "%")
		return true
	}
	bare, _ := fileurl.Split(specifier)
	plain, _ := url.PathUnescape(bare)
	if !a.offerFirst([]string{bare, plain}) {
		return false
	}
	a.diagnose("require reads a specifier as a path, not a URL, so it knows no escapes, query or fragment")
	return true
}

// fixMisspeltPath tries the names that are nearly right.
func (a *advisor) fixMisspeltPath(failure *trace.Failure) bool {
	_, slips := spelling.Respell(a.Project().Files, failure.Path)
	if slips == nil {
		return false
	}
	specifier, onlyCase := a.state.Specifier, true
	for _, slip := range slips {
		specifier, onlyCase = replaceLast(specifier, slip.Wrong, slip.Right), onlyCase && slip.IsCase()
	}
	candidates := append([]string{specifier}, withEndings(specifier)...)
	if !onlyCase && a.lacksImportedNames(candidates) {
		return false
	}
	offered, last := a.offerFirst(candidates), slips[len(slips)-1]
	switch {
	case onlyCase:
		a.diagnose("The letter case differs: the name on disk is %q, not %q; that passes on macOS and Windows, and fails on Linux", last.Right, last.Wrong)
	case offered:
		a.diagnose("There is no %q, but there is a %q: this looks like a typo", last.Wrong, last.Right)
	}
	return offered
}

// lacksImportedNames is true where the first specifier that resolves leads to an ES module that exports none of what is imported.
func (a *advisor) lacksImportedNames(specifiers []string) bool {
	written := a.written()
	if written.Request == nil || len(written.Names) == 0 {
		return false
	}
	for _, specifier := range specifiers {
		if _, result := a.ask(func(q *trace.Query) { q.Specifier = specifier }); result.Failure == nil {
			return script.IsSource(result.Path) && !slices.ContainsFunc(written.Names, mayBeExportedBy(a.Project().ModuleAt(result.Path)))
		}
	}
	return false
}

// mayBeExportedBy accepts a default, which a component has without saying so.
func mayBeExportedBy(m *script.Module) func(script.Binding) bool {
	exported := slices.Clone(m.Exports)
	for r := range modules.RequestsOf(m) {
		if r.ReExports {
			exported = append(exported, r.Names...)
		}
	}
	return func(wanted script.Binding) bool {
		isMatch := func(b script.Binding) bool { return cmp.Or(b.As, b.Name) == wanted.Name || b.Name == "*" && b.As == "" }
		isOpen := m.Syntax == "" || m.Err != nil || wanted.Name == "*" || wanted.Name == "default"
		return isOpen || wanted.TypeOnly || wanted.Unused || slices.ContainsFunc(exported, isMatch)
	}
}

// replaceLast swaps a name in a specifier, which has it without the extension if a pattern adds that.
func replaceLast(specifier, wrong, right string) string {
	if !strings.Contains(specifier, wrong) {
		wrong, right = strings.TrimSuffix(wrong, path.Ext(wrong)), strings.TrimSuffix(right, path.Ext(right))
	}
	if at := strings.LastIndex(specifier, wrong); at >= 0 {
		return specifier[:at] + right + specifier[at+len(wrong):]
	}
	return specifier
}

// fixUnshipped is for a manifest that promises a file which the package lacks.
func (a *advisor) fixUnshipped(failure *trace.Failure) {
	isPattern := slices.ContainsFunc(a.t.Steps, func(s trace.Step) bool {
		return s.Kind == trace.Key && s.Outcome == trace.Chosen && strings.Contains(s.Subject, "*")
	})
	if a.name != "" && isPattern {
		a.offerNearest(specifiers.Subpaths(a.Packages(), a.state, a.name), "the closest subpath that has a file")
		return
	}
	const unshipped = "The package was published without this file, or its install is damaged: reinstall it, or take another version"
	pkg := a.Project().Files.At(failure.Package)
	switch {
	case pkg == nil || failure.Span.IsZero():
	case !tree.InNodeModules(pkg.Path()):
		a.edit(failure.Span, "If a build makes %p, run it; otherwise correct the manifest", failure.Path)
	case a.Project().Files.At(failure.Path+".js").IsFile() && failure.Cause == trace.TargetMissing:
		a.edit(failure.Span, `Add ".js" to this target, since none is tried here%s`, a.throughItsAuthor(failure.Path))
	case failure.Cause == trace.NoEntryPoint && a.name != "":
		isNoModule := func(specifier string) bool { return !script.IsSource(specifier) && !script.IsStyleSheet(specifier) }
		if !a.offerOtherEntry(pkg) {
			files := slices.DeleteFunc(specifiers.Subpaths(a.Packages(), a.state, a.name), isNoModule)
			a.offerNearest(files, "a file that the package does have")
		}
		a.t.Fixes = slices.Insert(a.t.Fixes, 0, trace.Fix{Text: unshipped})
	default:
		a.edit(failure.Span, unshipped)
	}
	a.fixConditions(failure)
}

func (a *advisor) fixOuterCopy() {
	if a.name == "" {
		return
	}
	if copies := a.Packages().Copies(a.state.Dir, a.name); len(copies) > 1 && a.state.Mode == trace.Import {
		if _, required := a.ask(func(q *trace.Query) { q.Mode = trace.Require }); required.Path != "" && !tree.Within(copies[0].Dir.Path(), required.Path) {
			a.diagnose("The nearest copy of %s, in %p, lacks the file; an outer copy has it, but import, unlike require, stops at the first", a.name, copies[0].Dir.Path())
			return
		}
	}
	files := specifiers.Subpaths(a.Packages(), a.state, a.name)
	near := source.Nearest(a.state.Specifier, files)
	a.offerNearest(files, "a file that the package does have")
	a.t.Fixes = slices.DeleteFunc(a.t.Fixes, func(fix trace.Fix) bool {
		return fix.Query != nil && !slices.Contains(near, fix.Query.Specifier) && !a.mayStandIn(fix.Query.Specifier)
	})
	if len(a.t.Fixes) == 0 && tree.InNodeModules(a.t.Failure.Path) {
		a.suggestOtherVersion()
	}
}

// mayStandIn is true of a package's file that shares a word with the subpath, or that has the names which are imported.
func (a *advisor) mayStandIn(specifier string) bool {
	return likeness(strings.TrimPrefix(specifier, a.name), a.subpath+".js") > 0 || a.providesImported(specifier)
}

func (a *advisor) fixBackslashes() bool {
	slashes := strings.ReplaceAll(a.state.Specifier, `\`, "/")
	if slashes == a.state.Specifier || !a.offerFirst(append([]string{slashes}, withEndings(slashes)...)) {
		return false
	}
	if a.state.Mode == trace.Require && a.state.Rules.Family == profile.Node {
		a.diagnose("The specifier has a backslash, which only Windows takes for a slash")
	}
	return true
}

// fixSpelling is for a specifier that is not well formed.
func (a *advisor) fixSpelling() {
	specifier := a.state.Specifier
	slashes := strings.NewReplacer(`\`, "/", "%2F", "/", "%2f", "/", "%5C", "/", "%5c", "/").Replace(specifier)
	if !a.fixEscapes() {
		a.offerFirst([]string{slashes, strings.TrimSuffix(specifier, "/"), joinSpecifier(slashes, ""), "./" + specifier})
	}
}

package advice

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Exports knows the names of the module that an import leads to. Both are false of a name that it may have.
type Exports interface {
	Provides(q trace.Query, name string) bool
	Lacks(q trace.Query, name string) bool
	// Refuses is true of a module that the tool finds, and cannot run.
	Refuses(q trace.Query) bool
	// GivesNothing is true of a build for a script tag, which sets a global and has no exports.
	GivesNothing(q trace.Query) bool
	// LackedBuiltins lists Node's modules that the importer, or the rest of its package, needs and the tool does not have.
	LackedBuiltins(q trace.Query) []string
}

// MissingNames are all that one import takes and its module lacks.
type MissingNames struct {
	Bindings []script.Binding
	// Exported are the module's own names.
	Exported []string
}

func (a *advisor) withSpecifier(specifier string) trace.Query {
	q := a.t.Asked()
	q.Specifier, q.Format = specifier, false
	return q
}

func (a *advisor) provides(specifier, name string) bool {
	return a.exports.Provides(a.withSpecifier(specifier), name)
}

// importedNames are the values that the referrer takes by name, or as the default.
func (a *advisor) importedNames() (names []string) {
	if written := a.written(); written.Request != nil && !written.TypeOnly {
		for _, b := range written.Names {
			if b.Name != "*" && !b.TypeOnly && !b.Unused {
				names = append(names, b.Name)
			}
		}
	}
	return names
}

// lacksImported is true of a specifier that would only lead to the next error.
func (a *advisor) lacksImported(specifier string) bool {
	return slices.ContainsFunc(a.importedNames(), func(name string) bool { return a.exports.Lacks(a.withSpecifier(specifier), name) })
}

// isNoStandIn is true of a near name that does not load under these rules, or lacks what is imported.
func (a *advisor) isNoStandIn(specifier string) bool {
	if a.exports == nil {
		return false
	}
	q := a.withSpecifier(specifier)
	return a.exports.Refuses(q) || a.importedNames() != nil && a.exports.GivesNothing(q) || a.lacksImported(specifier)
}

// offerProvider offers the first specifier whose module is known to have every name that is imported.
func (a *advisor) offerProvider(candidates []string) bool {
	return slices.ContainsFunc(candidates, func(candidate string) bool {
		return a.providesImported(candidate) && a.offerSpecifier(candidate, "which exports "+source.List(a.importedNames(), 4))
	})
}

func (a *advisor) providesImported(specifier string) bool {
	names := a.importedNames()
	isMissing := func(name string) bool { return name == "default" || !a.provides(specifier, name) }
	return len(names) > 0 && !slices.ContainsFunc(names, isMissing)
}

// offerAsName is for a subpath that has become a named export, as uuid/v4 has. The new specifier alone would not mend the file.
func (a *advisor) offerAsName(candidates []string) bool {
	written, name := a.written(), spelling.Stem(a.state.Specifier)
	if written.Request == nil || a.name == "" || a.subpath == "." {
		return false
	}
	at := slices.IndexFunc(written.Names, func(b script.Binding) bool { return b.Name == "default" })
	if at < 0 && (written.Kind != script.Require || len(written.Names) > 0) {
		return false
	}
	provider := slices.IndexFunc(candidates, func(candidate string) bool { return a.provides(candidate, name) })
	switch {
	case provider < 0:
		return false
	case at < 0:
		a.edit(written.At, "Write require(%q).%s, since that module has it as a named export", candidates[provider], name)
	default:
		verb := "import"
		if written.ReExports {
			verb = "export"
		}
		a.edit(written.At, "Write %s { %s } from %q, since that module has it as a named export", verb, renamed(name, written.Names[at].As), candidates[provider])
	}
	return true
}

func renamed(name, local string) string {
	if local == name {
		return name
	}
	return name + " as " + local
}

func namesOf(bindings []script.Binding) (names []string) {
	for _, b := range bindings {
		names = append(names, b.Name)
	}
	return names
}

// fixMissingNames says where each name is to be had. owner is the manifest of an installed target, or nil.
func (a *advisor) fixMissingNames(missing MissingNames, file string, owner *manifest.Manifest) (cause string) {
	names := namesOf(missing.Bindings)
	// Node misses some names that CommonJS does have.
	undetected := slices.DeleteFunc(slices.Clone(missing.Bindings), func(b script.Binding) bool {
		return b.Name == "default" || !a.isCommonJS(file) || a.exports.Lacks(a.t.Asked(), b.Name)
	})
	if len(undetected) > 0 {
		var taken []string
		for _, b := range undetected {
			taken = append(taken, strings.Replace(renamed(b.Name, b.As), " as ", ": ", 1))
		}
		a.edit(source.Span{}, "Write: import all from %q; const { %s } = all;", a.state.Specifier, strings.Join(taken, ", "))
	}
	rest := slices.DeleteFunc(slices.Clone(missing.Bindings), func(b script.Binding) bool {
		return slices.Contains(undetected, b) || a.fixFormOfImport(b, file)
	})
	lost := slices.DeleteFunc(a.offerNewPlaces(namesOf(rest), file, owner), func(name string) bool {
		return len(source.Nearest(name, missing.Exported)) > 0 && owner == nil
	})
	if owner == nil {
		if len(names) > 1 {
			cause = a.state.Sentence("This import takes %s that its module lacks: %s", source.Count(len(names), "name"), source.List(names, len(names)))
		}
		return cause
	}
	if slices.Contains(namesOf(rest), "default") && len(missing.Exported) > 0 {
		a.edit(source.Span{}, "It has only named exports, such as %s: import those in braces, or write import * as", source.List(missing.Exported, 6))
	}
	if len(lost) > 0 {
		a.offerEarlierMajor(lost, owner)
	}
	if len(rest) == 0 {
		return ""
	}
	return a.state.Sentence("%s is installed, and %q lacks %s", owner.Label(), a.state.Specifier, source.List(namesOf(rest), len(rest)))
}

func (a *advisor) isCommonJS(file string) bool {
	return script.IsSource(file) && a.Project().ModuleAt(file).Syntax == "" && a.traits().Loader != switches.BrowserLoader && !script.IsTypeScript(file)
}

// fixFormOfImport is for a default that is taken by name, or a name that is taken as the default.
func (a *advisor) fixFormOfImport(b script.Binding, file string) bool {
	specifier := a.state.Specifier
	isDefault := func(own script.Binding) bool { return own.As == "default" && own.Name == b.Name }
	isNamesakeOfDefault := strings.EqualFold(spelling.Stem(specifier), b.Name) && !a.isCommonJS(file) && a.provides(specifier, "default")
	switch written := a.written(); {
	case written.Request == nil || written.ReExports || !script.IsSource(file):
		return false
	case b.Name == "default" && a.isUsedAsNamespace(b):
		a.edit(b.At, "Write import * as %s from %q, since this file takes named exports from it", b.As, specifier)
	case b.Name == "default" && a.provides(specifier, b.As):
		a.edit(b.At, "Write import { %s } from %q, since that is a named export", b.As, specifier)
	case b.Name != "default" && (slices.ContainsFunc(a.Project().ModuleAt(file).Exports, isDefault) || isNamesakeOfDefault):
		a.edit(b.At, "Write import %s from %q, since that is the default export", b.As, specifier)
	default:
		return false
	}
	return true
}

// isUsedAsNamespace is true of a binding that is never called, and whose members are all exports of its module.
func (a *advisor) isUsedAsNamespace(b script.Binding) bool {
	if b.At.File == nil {
		return false
	}
	uses := regexp.MustCompile(`[^\w$./'"@-]`+regexp.QuoteMeta(b.As)+`(?:\(|\.([\w$]+))`).FindAllStringSubmatch(b.At.File.Text, -1)
	isOtherUse := func(use []string) bool { return use[1] == "" || !a.provides(a.state.Specifier, use[1]) }
	return len(uses) > 0 && !slices.ContainsFunc(uses, isOtherUse)
}

// offerNewPlaces gives the names that it finds nowhere.
func (a *advisor) offerNewPlaces(names []string, file string, owner *manifest.Manifest) (lost []string) {
	lost = slices.DeleteFunc(names, func(name string) bool { return name == "default" })
	if len(lost) == 0 {
		return nil
	}
	offer := func(place string, has func(name string) bool) {
		if found := slices.DeleteFunc(slices.Clone(lost), func(name string) bool { return !has(name) }); len(found) > 0 {
			a.edit(source.Span{}, "Import %s from %s, which exports %s", source.List(found, len(found)), place, cmp.Or(map[int]string{1: "that name"}[len(found)], "those names"))
			lost = slices.DeleteFunc(lost, func(name string) bool { return slices.Contains(found, name) })
		}
	}
	if owner != nil {
		for _, specifier := range a.otherEntries(owner) {
			offer(strconv.Quote(specifier), func(name string) bool { return a.provides(specifier, name) })
		}
		return lost
	}
	for _, other := range a.sourcesBeside(file) {
		offer(a.state.Sentence("%p", other), func(name string) bool {
			return slices.ContainsFunc(a.Project().ModuleAt(other).Exports, func(own script.Binding) bool { return own.As == name })
		})
	}
	return lost
}

// otherEntries are a package's subpaths, the shortest first, and then those of its dependencies and peers that the importer declares too.
func (a *advisor) otherEntries(owner *manifest.Manifest) []string {
	if a.name == "" {
		return nil
	}
	entries := slices.DeleteFunc(specifiers.Subpaths(a.Packages(), a.state, a.name), func(specifier string) bool {
		// Without "exports", a file deep inside is no entry that its author keeps.
		isInternal := owner.Field("exports") == nil && strings.Count(strings.TrimPrefix(specifier, a.name), "/") > 1
		return specifier == a.state.Specifier || isInternal || strings.HasSuffix(specifier, ".json")
	})
	if a.subpath != "." {
		entries = append(entries, a.name)
	}
	slices.SortStableFunc(entries, func(x, y string) int { return len(x) - len(y) })
	entries = entries[:min(len(entries), mostTries)]
	_, importer := a.importer()
	for _, name := range slices.Concat(owner.Field("dependencies").Keys(), owner.Field("peerDependencies").Keys()) {
		if importer.Declaration(name) != nil {
			entries = append(entries, name)
		}
	}
	return entries
}

// sourcesBeside are the other scripts in and below a file's folder, the nearest first.
func (a *advisor) sourcesBeside(file string) (files []string) {
	const most = 300
	for _, name := range a.Chooser().Programs().Sources() {
		if other := tree.FromOS(a.Project().Root, name); other != file && other != a.state.From && tree.Within(tree.Parent(file), other) {
			files = append(files, other)
		}
	}
	slices.SortStableFunc(files, func(x, y string) int { return strings.Count(x, "/") - strings.Count(y, "/") })
	return files[:min(len(files), most)]
}

// offerEarlierMajor promises nothing, since only the installed version can be read.
func (a *advisor) offerEarlierMajor(lost []string, owner *manifest.Manifest) {
	const text = "mapview finds %s in no other entry of %s. Its changelog says which version has that, or what replaces it"
	a.edit(source.Span{}, text, source.List(lost, len(lost)), owner.Name)
	if earlier := beforeLastBreak(owner.Version); a.name == owner.Name && graph.CompareVersions(owner.Version, "2.0.0") >= 0 {
		a.suggestAdding(source.Span{}, "If this code was written for an earlier major, install that:", a.name+"@"+earlier)
	}
}

package loader

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// These rules each find one way in which an import gives something else than its use needs.

// query asks for the import again, in its program.
func (s suspect) query() trace.Query {
	q := s.from.host.query(s.edge)
	if s.program != nil && s.program.Name != "" && s.program.Rules.Name == q.Profile {
		q.Profile, q.Program = profile.Auto, s.program.Name
	}
	return q
}

// mismatched has the advice for a package that is not the one which the importer was written for. name may be empty.
func (s suspect) mismatched(found *suspicion, name string) *suspicion {
	found.advise = func() (string, []trace.Fix) { return advice.OfMismatch(s.w.loader.engine, s.query(), name) }
	return found
}

// isAnonymous is true of a minified name in a package, which many other variables of its file have too.
func (s suspect) isAnonymous() bool {
	return s.from.isInstalled() && len(cmp.Or(s.alias, s.binding.As)) <= 2
}

func (s suspect) isInStack() bool { return slices.Contains(s.lookout.Files, s.from.path) }

// emptied is for a module of Node's, or one that a "browser" field turns off, in a build for browsers.
func (s suspect) emptied() *suspicion {
	if s.result.URL != emptyURL || s.use == "" {
		return nil
	}
	h, gets := s.from.host, Undefined
	if name, rest := s.export(); name == "*" || name == "default" && len(rest) == 0 {
		gets = Object
	}
	const text = "%s is %s: %s puts an empty module in the place of %q, "
	if !h.state.Rules.Switches.EmptyBuiltins || h.isDisabledOnPurpose(s.edge) {
		found := s.finds(gets, text+`as a "browser" field or an alias tells it to`, s.written(), gets.inWords(), h.name(), s.request.Specifier)
		found.isWeak = true
		return found.fixedBy(s.say("Keep that code out of the browser, or map %q to a module that works there", s.request.Specifier))
	}
	found := s.finds(gets, text+"since a browser has none of Node's built-in modules",
		s.written(), gets.inWords(), h.name(), s.request.Specifier)
	found.advise = func() (string, []trace.Fix) {
		return "", advice.OfBuiltin(s.w.loader.engine, s.w.loader.Exports(s.w.ctx), s.query())
	}
	return found
}

func (v Value) inWords() string {
	if v == Object {
		return "an object"
	}
	return string(v)
}

func (s suspect) mocked() *suspicion {
	if !s.w.passesOver(s.edge) || !s.lookout.HasName || s.use == "" {
		return nil
	}
	found := s.finds("", "A test replaces %q by a mock, which may lack %s", s.request.Specifier, s.written())
	found.isWeak = true
	return found.fixedBy(`Give the mock that name. A default export needs the key "default", and in Jest __esModule: true beside it`)
}

// asset is for a file that the tool copies, so that its import gives a name or an address.
func (s suspect) asset() *suspicion {
	file := s.result.Path
	if file == "" || s.use == "" {
		return nil
	}
	if copied := s.from.host.loading.Copied; copied.Has(file) {
		found := s.finds("", takenForAsset, s.from.host.name(), file)
		imported := s.from.host.rules.Ask(s.request.Specifier, s.from.path, trace.Import).Path
		if s.request.Kind == script.Require && !s.from.isInstalled() && imported != "" && !copied.Has(imported) {
			found.fixedBy(s.say("Write an import in place of the require, which leads to %p", imported))
		}
		return found.fixedBy(copied.Fix)
	}
	if path.Ext(file) != ".svg" || s.use != Renders {
		return nil
	}
	found := s.finds("", "%p is an image, and its import gives a component only where a plugin such as SVGR makes one", file)
	found.isWeak = true
	return found.fixedBy("Use it as the src of an <img>, or set up SVGR for this tool, and import the name that it exports")
}

// wrappedDefault is for CommonJS whose text has the signs of another default than the one that the tool gives.
func (s suspect) wrappedDefault() *suspicion {
	e, b := s.edge, s.binding
	if b.Name != "default" || e.request.Kind != script.Static || !e.to.isPlainCommonJS() {
		return nil
	}
	own := e.to.commonJSTable().own
	_, isPlainlyMarked := own["__esModule"]
	isMarked := isPlainlyMarked || e.to.record.MayExport("__esModule") && e.to.assignsDefault()
	hasMember := len(s.members) > 0 && (s.members[0] == "default" || own[s.members[0]] != export{})
	if given := e.from.host.loader.givenBy(e)("default"); given.Is(rehearsal.IsFunction) || hasMember {
		return nil
	}
	const compiled = "the package was compiled from an ES module, whose default is a member of module.exports"
	use, r := wrongUse{rehearsal.Failure{At: b.At, Origin: rehearsal.Origin{Name: "default"}}, e}, receivedBy(e)
	fix := remedy{text: use.unwrapText(), edits: use.unwrap(), at: e.request.At, standsAlone: true}
	var found *suspicion
	rule := interopOf(e)
	mayMissMark := rule == switches.UnknownInterop || rule == switches.MarkedWithDefault && r == nil
	switch {
	case rule == switches.Whole && isMarked:
		found = s.finds(Object, "The default import of %q is %s, because %s, and "+compiled, e.request.Specifier, r.Value, r.Because)
	case rule == switches.Member && !isMarked && !e.to.assignsDefault():
		found = s.finds(Undefined, "The default import of %q is %s, because %s, and the package sets no default",
			e.request.Specifier, r.Value, r.Because)
		fix.text, fix.edits = s.say(`Set "esModuleInterop": true in %p`, e.from.host.loading.InteropConfig), use.turnOnInterop()
	case isMarked && e.to.assignsDefault() && s.use != "" && mayMissMark:
		const text = "The default import of %q may be all of module.exports: " + compiled + ", and not every tool sees its mark __esModule"
		found = s.finds(Object, text, e.request.Specifier)
		found.isWeak = true
	default:
		return nil
	}
	if len(s.members) > 0 {
		found.gets = Undefined
	}
	if !e.from.isInstalled() {
		found.remedies = []remedy{fix}
		return found
	}
	found.advise = func() (string, []trace.Fix) {
		return "", advice.OfWrappedDefault(s.w.loader.engine, s.query(), s.w.packagesOn(s.by.before))
	}
	return found
}

func (s suspect) missingExport() *suspicion {
	name, _ := s.export()
	lacks, _ := s.from.host.namesLacking(s.to)
	// Without a default, CommonJS may be that itself.
	isWhole := name == "default" && s.to.isPlainCommonJS() && interopOf(s.edge) == switches.Whole && s.request.Kind == script.Static
	if name == "*" || isWhole || !lacks(name) || s.binding.Name == "*" && (s.isAnonymous() && !s.lookout.HasName || isInherited(name)) {
		return nil
	}
	found := &suspicion{misuse: misuse{gets: Undefined}}
	found.problem = s.from.problem(missingExport, s.binding.At, "%s is undefined, since %p has no export named %q",
		s.writtenExport(), s.to.path, name)
	if s.inOtherBuild(found, name) {
		return found
	}
	if s.isOwnNamedImport() {
		found.missing = name
	} else if names := s.exportedNames(); !s.from.isInstalled() && names != "" {
		found.fixedBy("Take one of the names that it has: " + names)
	}
	return s.mismatched(found, name)
}

func (s suspect) isOwnNamedImport() bool {
	return !s.from.isInstalled() && s.binding.Name != "*" && s.request.Kind == script.Static
}

func isInherited(name string) bool {
	return slices.Contains([]string{"hasOwnProperty", "toString", "then", "call", "apply", "bind", "prototype", "__esModule"}, name)
}

// writtenExport is the part of the use that stands for the export.
func (s suspect) writtenExport() string {
	if s.binding.Name == "*" && len(s.members) > 0 {
		return s.binding.As + "." + s.members[0]
	}
	return s.binding.As
}

// exportedNames is empty if none is known.
func (s suspect) exportedNames() string {
	t := s.w.loader.sourceLinker.tableOf(s.to)
	if s.to.record.Syntax == "" {
		t = s.to.commonJSTable()
	}
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(t.own)), func(name string) bool {
		return name == "__esModule" || name == "module.exports" || name == "default" && s.to.record.Syntax == "" && !s.to.assignsDefault()
	})
	if len(names) == 0 {
		return ""
	}
	// The likeliest is a namesake of the variable.
	if at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, s.binding.As) }); at > 0 {
		names[0], names[at] = names[at], names[0]
	}
	return source.List(names, 6)
}

// missingMember is for a name that no file of a CommonJS package has, as far as the import loads them.
func (s suspect) missingMember() *suspicion {
	member := s.ofCommonJS()
	if member == "*" || member == "default" || isInherited(member) || s.isAnonymous() && !s.lookout.HasName && s.binding.Name == "*" {
		return nil
	}
	if !s.to.isPlainCommonJS() || s.to.mayHave(member) && !s.isUnlisted(member) {
		return nil
	}
	// The advice for a missing export says where a name has gone.
	if lacks, _ := s.from.host.namesLacking(s.to); s.isOwnNamedImport() && lacks(s.binding.Name) {
		return nil
	}
	found := s.finds(Undefined, "%s has nothing named %q", s.target(), member)
	if s.inOtherBuild(found, member) {
		return found
	}
	if !s.to.isInstalled() {
		return found.fixedBy(s.say("Export %s from %p, or use a name that it has", member, s.to.path))
	}
	return s.mismatched(found, member)
}

// isUnlisted is true of a member that the stack shows failing, where the module lists its exports and never has that word.
func (s suspect) isUnlisted(member string) bool {
	const fewest = 3
	listed := s.to.commonJSTable().own
	_, isListed := listed[member]
	return s.isInStack() && s.use != "" && len(listed) > fewest && !isListed && !s.to.record.MayExport(member)
}

// passedOnWithoutDefault is for a module that hands on the exports of another, which has the member in question and no default.
func (s suspect) passedOnWithoutDefault() *suspicion {
	isOfDefault := s.binding.Name == "default" && len(s.members)+len(s.lookout.Property) > 0 && !s.from.isInstalled()
	if !isOfDefault || !s.to.isPlainCommonJS() || !s.to.record.HidesExports() || interopOf(s.edge) == switches.Whole {
		return nil
	}
	member := append(slices.Clip(s.members), s.lookout.Property)[0]
	for _, e := range s.to.record.Requests {
		file := s.to.host.state.Files.At(s.to.host.rules.Ask(e.Specifier, s.to.path, trace.Require).Path)
		if !file.IsFile() {
			continue
		}
		names, _ := script.CommonJSExports(file, s.to.host.line())
		if slices.Contains(names, member) && slices.Contains(names, "__esModule") && !slices.Contains(names, "default") {
			const text = "%s may be undefined: %p seems to hand on the exports of %p, which has %s and no default"
			found := s.finds(Undefined, text, s.binding.As, s.to.path, file.Path(), member)
			return found.fixedBy(s.say("Write import * as %s from %q, or import %s by its name", s.binding.As, s.request.Specifier, member))
		}
	}
	return nil
}

// target names the import's file, with its package and version if it is installed.
func (s suspect) target() string {
	if owner, _ := manifest.In(s.from.host.state.Files.At(s.to.packageDir())); owner != nil && s.to.isInstalled() {
		return s.say("%s, in %p,", owner.Label(), s.to.path)
	}
	return s.to.short()
}

// nodesBuild is what Node's require gets for the import. It is nil if that is the same file, or none.
func (s suspect) nodesBuild() *module {
	h := s.from.host
	usual := h.with(h.loader.engine.Chooser().Node())
	file := usual.state.Files.At(usual.rules.Ask(s.request.Specifier, s.from.path, trace.Require).Path)
	if !file.IsFile() || file == s.to.file || !s.to.isInstalled() {
		return nil
	}
	if other := h.loader.module(usual, file, file.Path(), trace.CommonJS).expand(); other.isPlainCommonJS() {
		return other
	}
	return nil
}

// inOtherBuild reports whether the package has a name under other conditions, and then says so.
func (s suspect) inOtherBuild(found *suspicion, name string) bool {
	other, h := s.nodesBuild(), s.from.host
	if other == nil || name == "default" || !other.mayHave(name) {
		return false
	}
	found.message += s.say(", though its build for Node's require, %p, seems to. The conditions of %s choose the other", other.path, h.name())
	if s.isInServerComponent() {
		s.moveToClient(found, name)
	} else {
		found.fixedBy(s.say("Use %s only where the package's other build is loaded, or map %q to that file in this tool",
			name, s.request.Specifier))
	}
	return true
}

// wholeModule is for a namespace, or the exports of CommonJS that only has members, that is used as a function.
func (s suspect) wholeModule() *suspicion {
	name, _ := s.export()
	isModule, given := s.to.record.Syntax != "", s.w.loader.givenBy(s.edge)
	if name != "*" || s.isWrapped || s.use == "" || s.use == rehearsal.Reads || s.isAnonymous() && !s.isInStack() || given == nil {
		return nil
	}
	if s.request.Kind == script.Static && s.mode == trace.Import && !s.from.isInstalled() && !given("*").Is(rehearsal.IsObject) {
		found := s.finds(Object, `%s is the namespace that "import *" gives, which only some builds let code call`, s.binding.As)
		use := wrongUse{rehearsal.Failure{Origin: rehearsal.Origin{Name: "*"}}, s.edge}
		fix := s.say("Import its default: import %s from %q", s.binding.As, s.request.Specifier)
		found.remedies = []remedy{{text: fix, at: s.request.At, edits: use.dropStar(), standsAlone: true}}
		return found
	}
	if s.request.Kind == script.Dynamic && s.mode == trace.Import && !s.from.isInstalled() && (!isModule || s.to.exportsDefault()) {
		found := s.finds(Object, "%s is the namespace that import() gives, and the module's own value is its default", s.binding.As)
		found.remedies = []remedy{{text: s.say("Write %s.default", s.binding.As), at: s.at}}
		return found
	}
	if whole := given("*"); !whole.Is(rehearsal.IsObject) && (whole != nil || !isModule && s.to.record.HidesExports()) {
		return nil
	}
	what := "the exports of %s which are an object"
	if isModule {
		what = "the namespace of %s which is an ES module"
	}
	found := s.finds(Object, "%s is "+what, s.binding.As, strings.TrimSuffix(s.target(), ",")+",")
	if other := s.nodesBuild(); other != nil && isModule {
		found.fixedBy(s.say("Map %q to its CommonJS build, %p, in the aliases of %s", s.request.Specifier, other.path, s.from.host.name()))
	}
	if names := s.exportedNames(); !s.from.isInstalled() && names != "" {
		found.fixedBy("Take one of its exports: " + names)
	}
	return s.mismatched(found, "")
}

func (m *module) exportsDefault() bool {
	return slices.ContainsFunc(m.record.Exports, func(b script.Binding) bool { return b.As == "default" })
}

// unreadValue believes a message that names what a package gives, where mapview cannot read that.
func (s suspect) unreadValue() *suspicion {
	name, rest := s.export()
	if name == "default" && len(rest) > 0 && s.to.isPlainCommonJS() {
		name, rest = rest[0], rest[1:]
	}
	isNamed := s.lookout.HasName && s.use != "" && (s.use != rehearsal.Reads || s.lookout.Property != "")
	isOfOtherPackage := s.to.isInstalled() && s.to.packageDir() != s.from.packageDir()
	if !isNamed || !isOfOtherPackage || len(rest) > 1 {
		return nil
	}
	if given := s.w.loader.givenBy(s.edge); given != nil && s.use == rehearsal.Calls {
		shape := given(s.binding.Name)
		for _, member := range s.members {
			shape = shape.Member(member)
		}
		if shape.Is(rehearsal.IsFunction) && s.binding.Name != "*" {
			return nil
		}
	}
	found := s.finds("", "%s comes from %s whose value for it mapview cannot read", s.written(), s.target())
	found.isWeak = true
	if names := s.exportedNames(); !s.from.isInstalled() && names != "" && (name == "*" || name == "default") {
		found.fixedBy("If this version has moved it to an export, take that by its name: " + names)
	}
	if len(rest) > 0 {
		name = rest[0]
	} else if name == "*" || name == "default" {
		name = ""
	}
	return s.mismatched(found, name)
}

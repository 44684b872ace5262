package check

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// use is one import under one profile.
type use struct {
	*checker
	script.Import
	file     string
	dir      *folder
	rules    rules
	typeOnly bool
}

// question is what the uses that get the same answer have in common.
type question struct {
	dir                           *folder
	extension, specifier, profile string
	mode                          trace.Mode
}

func (u use) question(q trace.Query) question {
	if u.rules.Family == profile.Browser {
		// A scope of an import map may be a single file.
		return question{u.dir, u.file, q.Specifier, q.Profile, q.Mode}
	}
	return question{u.dir, path.Ext(u.file), q.Specifier, q.Profile, q.Mode}
}

func (u use) resolve(q trace.Query) trace.Result {
	return u.answers.get(u.question(q), func() trace.Result { return u.resolver.Resolve(q) })
}

func (u use) trace(q trace.Query) *trace.Trace {
	return u.traces.get(u.question(q), func() *trace.Trace {
		// The trace is shared by the folder's files, so it must not depend on which of them asks first.
		shared := q
		if u.rules.Family != profile.Browser {
			shared.From = u.dir.Path() + "/"
		}
		return u.resolver.Trace(shared)
	})
}

func (u use) query() trace.Query {
	q := u.Query
	q.Specifier, q.From, q.Profile = u.Specifier, "./"+u.file, u.rules.Name
	if !u.rules.isBare() {
		q.Specifier = withoutLoaders(q.Specifier)
	}
	if q.Mode == "" {
		q.Mode = u.mode()
	}
	return q
}

// withoutLoaders drops what tells a bundler how to load a file: "raw-loader!" before it, and "?raw" after it.
func withoutLoaders(specifier string) string {
	if at := strings.LastIndexByte(specifier, '!'); at >= 0 && !strings.HasPrefix(specifier, ".") {
		specifier = specifier[at+1:]
	}
	specifier, _, _ = strings.Cut(specifier, "?")
	return specifier
}

func (u use) mode() trace.Mode {
	if u.Kind == script.Static && u.rules.base == "ts-nodenext" && slices.Contains([]string{".ts", ".tsx", ".js", ".jsx"}, path.Ext(u.file)) &&
		(len(u.dir.manifests) == 0 || u.dir.manifests[0].Field("type").Str() != "module") {
		return trace.Require
	}
	return resolve.ModeOf(u.file, u.Kind)
}

// packageName is empty unless the specifier could name a package.
func packageName(specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	if !graph.IsName(name) || strings.ContainsAny(name[:1], ".#/~$") || strings.HasPrefix(name, "@/") || strings.Contains(name, ":") {
		return ""
	}
	return name
}

// judge is nil for a sound import.
func (u use) judge() *Finding {
	if u.typeOnly && !u.rules.isTypeScript() || covers(u.project.Config.Check.Ignore, u.Specifier) {
		return nil
	}
	q, result := u.settle(u.query())
	var finding *Finding
	switch {
	case result.Failure == nil:
		finding = u.undeclared(q, result)
	case u.isProvided(q.Specifier):
	case result.Failure.IsOpen():
		finding = u.finding(Unreadable, q, result.Failure.Message)
	case u.isOptional(q, result.Failure):
	default:
		finding = u.unresolved(q, result.Failure)
	}
	if finding != nil && !u.typeOnly && u.IsGuarded() {
		return nil
	}
	return finding
}

// settle resolves an import. Where TypeScript fails on what is not its business, it asks the tool whose business it is.
func (u use) settle(q trace.Query) (trace.Query, trace.Result) {
	result := u.resolve(q)
	if result.Failure == nil || result.Failure.IsOpen() || u.rules.isBare() {
		return q, result
	}
	other := q
	// A tsconfig seldom covers these files.
	if u.rules.isTypeScript() && u.rules.implied && (isJavaScript(u.file) || matches("*.config.*", path.Base(u.file))) {
		other.Profile, other.Mode = u.runtimeRules(u.dir).Name, resolve.ModeOf(u.file, u.Kind)
		if loaded := u.resolve(other); loaded.Failure == nil {
			return other, loaded
		}
	}
	if u.rules.isTypeScript() {
		other.Profile = generalBundler
		loaded := u.resolve(other)
		namesFile := isAsset(q.Specifier) && packageName(q.Specifier) != q.Specifier || result.Failure.Cause == trace.NoSuchPackage && u.isMapped(q.Specifier)
		if isAsset(loaded.Path) || loaded.Failure != nil && namesFile {
			q, result = other, loaded
		}
	}
	if result.Failure != nil && result.Failure.Cause == trace.NoCondition {
		other.Conditions = append(slices.Clone(q.Conditions), "style", "sass", "svelte")
		if loaded := u.resolver.Resolve(other); loaded.Failure == nil {
			return other, loaded
		}
	}
	return q, result
}

func isJavaScript(file string) bool {
	return slices.Contains([]string{".js", ".jsx", ".mjs", ".cjs"}, path.Ext(file))
}

// isAsset reports whether a name has an extension that is not a script's. Components count, since TypeScript reads none.
func isAsset(name string) bool {
	return path.Ext(name) != "" && path.Ext(name) != "." && !isJavaScript(name) && !slices.Contains([]string{".ts", ".tsx", ".mts", ".cts"}, path.Ext(name))
}

// isOptional is for a package that may be left out of an install, and is loaded only on demand or by those who bring it along.
func (u use) isOptional(q trace.Query, failure *trace.Failure) bool {
	name := packageName(q.Specifier)
	m := u.dir.declarer(name)
	if m == nil || !u.isAbsent(name, failure) {
		return false
	}
	if m.Field("optionalDependencies").Member(name) != nil {
		return u.Kind != script.Static || u.typeOnly
	}
	return m.Field("peerDependenciesMeta").Get(name).Get("optional").IsTrue()
}

func (u use) isAbsent(name string, failure *trace.Failure) bool {
	return failure.Cause == trace.NoSuchPackage || u.installed(name) == nil
}

func (u use) finding(kind Kind, q trace.Query, cause string) *Finding {
	return &Finding{Kind: kind, File: u.file, At: u.At, Query: q, Profiles: []string{u.rules.Name}, Cause: cause}
}

func (u use) unresolved(q trace.Query, failure *trace.Failure) *Finding {
	if doubt := u.doubt(q.Specifier); doubt != "" {
		finding := u.finding(Unknown, q, doubt)
		if u.rules.doubtful == "" {
			finding.Fixes = []trace.Fix{{Text: `Tell mapview where it leads: by "paths" in a tsconfig or jsconfig, or by the aliases of a profile in mapview.toml`}}
		}
		return finding
	}
	t := u.trace(q)
	finding := u.finding(Unresolved, q, failure.Message)
	if finding.Code = failure.Code; t.Failure != nil {
		finding.Cause, finding.Fixes = t.Diagnosis, slices.Clone(t.Fixes)
	}
	if config := u.aliasConfigs(); len(config) > 0 && u.mayBeAlias(q.Specifier) {
		finding.Fixes = append(finding.Fixes, trace.Fix{Text: u.short(config[0].Path) + " may set aliases, though it does not name this one; if it is one, add it to a profile in mapview.toml"})
	}
	return finding
}

func (c *checker) short(file string) string { return tree.Short(c.project.Root, file) }

// installed is the folder that a package's name leads to in node_modules, or nil.
func (u use) installed(name string) *tree.Node {
	for dir := range tree.Upward(u.dir.Path()) {
		if found := u.project.Files.At(dir).At("node_modules").At(name); found.IsDir() {
			return found
		}
	}
	return nil
}

func typesPackage(name string) string {
	return "@types/" + strings.Replace(strings.TrimPrefix(name, "@"), "/", "__", 1)
}

// undeclared finds an import that works only because something else brought its package along.
func (u use) undeclared(q trace.Query, result trace.Result) *Finding {
	name, owner := packageName(q.Specifier), u.dir.owner()
	if name == "" || owner == nil || u.dir.broken != nil || !strings.Contains(result.Path, "/node_modules/") || owner.Name == name || u.isDeclared(name) {
		return nil
	}
	code, types := u.installed(name), u.installed(typesPackage(name))
	holds := func(dir *tree.Node) bool { return dir != nil && tree.Within(dir.Path(), result.Path) }
	switch {
	case !holds(code) && !holds(types), u.isProvided(q.Specifier):
		return nil // An alias led elsewhere, or a tool answers for it.
	case (u.typeOnly || code == nil) && u.isDeclared(typesPackage(name)):
		return nil
	case code == nil:
		name = typesPackage(name)
	}
	file := u.short(owner.File.Path)
	reason := "another package's install brought it along"
	if outer := u.dir.declarer(name); outer != nil {
		reason = u.short(outer.File.Path) + " does, which is no help once this package is published"
	}
	finding := u.finding(Undeclared, q, file+" does not declare "+name+"; the import works only because "+reason)
	field := "dependencies"
	if u.typeOnly || isForDevelopment(u.file) {
		field = "devDependencies"
	}
	finding.Fixes = []trace.Fix{{Text: "Add " + name + ` to "` + field + `" in ` + file}}
	return finding
}

// isDeclared lets a manifest further out count for all but the code that a package publishes.
func (u use) isDeclared(name string) bool {
	m, owner := u.dir.declarer(name), u.dir.owner()
	return m != nil && (m == owner || u.typeOnly || owner.Field("private").IsTrue() || isForDevelopment(u.file))
}

var developmentWords = strings.Fields(`test tests spec specs e2e cy cypress bench benchmark benchmarks fixture fixtures mock mocks
	story stories storybook example examples demo playground scripts config conf setup gulpfile gruntfile eslintrc prettierrc`)

// isForDevelopment reports whether a file's path marks it as a test, an example or a tool's configuration.
func isForDevelopment(file string) bool {
	dir, base := path.Split(strings.ToLower(file))
	isWord := func(word string) bool { return slices.Contains(developmentWords, strings.Trim(word, "._")) }
	// src/config.js and src/setup/ are a program's own, unlike vite.config.js.
	isOwn := func(word string) bool { return word == "config" || word == "conf" || word == "setup" }
	parts := strings.FieldsFunc(base, func(r rune) bool { return r == '.' || r == '-' || r == '_' })
	if len(parts) > 0 && isOwn(parts[0]) {
		parts = parts[1:]
	}
	return slices.ContainsFunc(parts, isWord) || slices.ContainsFunc(slices.DeleteFunc(strings.Split(dir, "/"), isOwn), isWord)
}

package bundler

import (
	"iter"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps named here are in the tools' sources.
//   esbuild: https://github.com/evanw/esbuild/tree/main/internal/resolver
//   webpack: https://github.com/webpack/enhanced-resolve/tree/main/lib
//   Vite: https://github.com/vitejs/vite/blob/main/packages/vite/src/node/plugins/resolve.ts

func (q *query) has(m *manifest.Manifest, field string) bool {
	return !q.IgnoresExports && (exports.IsSet(m.Field(field)) || q.FalsyExports && m.Field(field).Kind() > jsondoc.Null)
}

// loadPackage is esbuild's loadNodeModules.
func (q *query) loadPackage(req request) (run.Found, *trace.Failure) {
	name, subpath := manifest.SplitSpecifier(req.specifier)
	scope, scopeDir := q.NearestManifest(req.dir)
	switch {
	case strings.HasPrefix(name, "#") && scope != nil && !req.remapped && !q.IgnoresExports:
		q.Step(scoping, trace.Found).On(scopeDir).At(scope.Span("imports")).Say("The nearest package.json is %p", scope.File.Path)
		return q.loadMapped(exports.Place{Manifest: scope, Dir: scopeDir, Field: "imports", Request: req.specifier}, req)
	case scope != nil && scope.Name == name && q.has(scope, "exports") && !q.NoSelfReference:
		q.SaySelf(scoping, scope, scopeDir)
		return q.loadMapped(exports.Place{Manifest: scope, Dir: scopeDir, Field: "exports", Request: subpath}, req)
	}
	misses := q.Misses(walking)
	nearest := ""
	for modules := range q.moduleFolders(req.dir) {
		if !q.Find(modules).IsDir() {
			misses.Add(modules)
			continue
		}
		dir := path.Join(modules, name)
		if q.NearestCopyOnly && q.Manifest(dir) == nil || !q.Find(dir).IsDir() && !q.hasLooseFile(path.Join(modules, req.specifier), req) {
			misses.Add(modules)
			continue
		}
		misses.Say("Not in %s")
		if !q.seesPackage(dir) {
			continue
		}
		if !strings.HasSuffix(modules, "/node_modules") && q.Setup != nil {
			q.Step(walking, trace.Chosen).About("modules").At(q.Setup.ModulesAt).Say("%p is searched as node_modules is", modules)
		}
		if found, failure := q.loadCopy(modules, dir, subpath, req); failure != nil || !found.IsZero() {
			return found, failure
		}
		if nearest == "" {
			nearest = dir
		}
		if q.NearestCopyOnly {
			break
		}
	}
	misses.Say("Not in %s")
	if nearest != "" {
		req.exact = req.exact && subpath != "."
		return run.Found{}, q.nothingAt(run.Join(nearest, subpath), nearest, req)
	}
	return run.Found{}, q.noSuchPackage(name, req)
}

var usualModules = []string{"node_modules"}

// moduleFolders yields the folders in which packages are looked for. Names that follow each other share one way up.
// It is webpack's ModulesInHierarchicalDirectoriesPlugin and ModulesInRootPlugin.
func (q *query) moduleFolders(dir string) iter.Seq[string] {
	return func(yield func(string) bool) {
		list := usualModules
		if q.Setup != nil && q.Setup.Modules != nil {
			list = q.Setup.Modules
		}
		for len(list) > 0 {
			names := slices.IndexFunc(list, path.IsAbs)
			if names < 0 {
				names = len(list)
			}
			if names == 0 && !yield(list[0]) {
				return
			}
			for at, folder := range q.Files.Upward(dir) {
				for _, name := range list[:names] {
					if name == "node_modules" && (path.Base(at) == name || q.PassesOver(folder, name)) {
						continue
					}
					if !yield(tree.Below(at, name)) {
						return
					}
				}
			}
			list = list[max(names, 1):]
		}
	}
}

func (q *query) noSuchPackage(name string, req request) *trace.Failure {
	if node, _ := profile.Named(profile.Default); node.IsBuiltin(req.specifier) || q.EmptyBuiltins && strings.HasPrefix(name, "node:") {
		return q.Failure(walking).About(name).Fail(trace.NoSuchBuiltin, q.Rules.ErrorCode, "%s is one of Node's built-in modules, which %s does not provide", req.specifier, q.Profile)
	}
	return q.NoSuchPackage(walking, q.Rules.ErrorCode, name)
}

// hasLooseFile looks in silence for the rare file that lies directly in node_modules.
func (q *query) hasLooseFile(name string, req request) bool {
	quiet := *q
	quiet.Run = q.Quiet()
	found, _ := quiet.loadPath(name, request{specifier: req.specifier, inPackage: true})
	return !found.IsZero() && (q.LexicalSubpaths || !strings.Contains(req.specifier, ".."))
}

func (q *query) loadCopy(modules, dir, subpath string, req request) (run.Found, *trace.Failure) {
	if folder := q.Find(dir); folder.IsDir() {
		q.SayPackageFound(walking, modules, dir, folder)
	}
	if name := run.Join(dir, subpath); q.NearestExports && tree.Within(dir, name) {
		if _, scope := q.NearestManifest(name); scope != dir && tree.Within(dir, scope) {
			q.Step(scoping, trace.Noted).On(scope).Say("%s goes by the package.json nearest to the subpath, which is in %p", q.Profile, scope)
			dir = scope
		}
		subpath = "." + name[len(dir):]
	}
	m, failure := q.manifestIn(dir)
	if failure != nil {
		return run.Found{}, failure
	}
	switch {
	case q.has(m, "exports"):
		found, failure := q.loadMapped(exports.Place{Manifest: m, Dir: dir, Field: "exports", Request: subpath}, req)
		if failure == nil || q.AfterExports != switches.FallBack {
			return found, failure
		}
		q.Note("exports-fallback", failure.Span, `%s warns that "exports" gives no file, and goes on as if the package had none`, q.Profile)
	case q.IgnoresExports && m.Field("exports") != nil:
		q.Step(reading, trace.NoMatch).About("exports").At(m.Span("exports")).Say(`%s does not read "exports"`, q.Tool())
	case m != nil || strings.HasSuffix(modules, "/node_modules"):
		q.Step(reading, trace.NoMatch).About("exports").At(m.Span("exports")).Say(`The package has no "exports"`)
	}
	name := run.Join(dir, subpath)
	if found, failure, ok := q.remapPath(name, dir); ok {
		return found, failure
	}
	if name == dir && q.FolderExports {
		return q.loadOnlyMain(m, dir)
	}
	// A package's own name never needs an extension.
	req.exact = req.exact && name != dir
	req.inPackage = true
	if name == dir && !q.hasSibling(dir, req) {
		req.specifier, req.inPackage = "./", false
	}
	return q.loadPath(name, req)
}

// hasSibling looks in silence for a file such as node_modules/a.js, which comes before the folder node_modules/a.
func (q *query) hasSibling(dir string, req request) bool {
	quiet := *q
	quiet.Run = q.Quiet()
	found, _ := quiet.loadFile(dir, true, true)
	return !found.IsZero() && !q.namesFolder(req)
}

// loadMapped is esbuild's esmResolveAlgorithm, and webpack's ExportsFieldPlugin and ImportsFieldPlugin.
func (q *query) loadMapped(place exports.Place, req request) (run.Found, *trace.Failure) {
	if q.FlatArrays && strings.HasSuffix(place.Request, "/") || place.Request == "#" {
		return run.Found{}, place.Blame(q.Failure(classifying).Fail(trace.InvalidSpecifier, q.Rules.ErrorCode, "%s does not look up %q in %q", q.Profile, place.Request, place.Field))
	}
	req.exact = req.exact && place.Request != "."
	if place.Request == "." && req.suffix != "" {
		place.Request = "./"
	}
	place.Request += req.suffix
	walk := &exports.Walk{Run: q.Run, Place: place}
	walk.Load = func(t exports.Target) (run.Found, *trace.Failure) {
		if q.Targets == switches.Unchecked {
			return q.loadUnchecked(walk, t)
		}
		if q.Targets == switches.Searched {
			return q.searchTarget(walk, t, req)
		}
		return q.loadTarget(walk, t)
	}
	found, failure := walk.Resolve()
	if failure == nil || q.AfterExports != switches.Forgive || place.Field != "exports" {
		return found, failure
	}
	return q.forgive(place, req, failure)
}

// forgive gives a subpath that "exports" does not serve a second chance.
func (q *query) forgive(place exports.Place, req request, failure *trace.Failure) (run.Found, *trace.Failure) {
	step := q.Step(reading, trace.Chosen).About("forgiven")
	if place.Request == "./package.json" {
		step.Say("%s gives a package's package.json whether or not it is exported", q.Profile)
		return q.loadFile(tree.Join(place.Dir, "package.json"), true, false)
	}
	if stem, ok := strings.CutSuffix(place.Request, ".js"); ok && !strings.HasSuffix(stem, ".js") {
		step.Say(`%s tries the subpath again without its ".js"`, q.Profile)
		place.Request = stem
		if stem != "./" {
			if found, again := q.loadMapped(place, req); again == nil {
				return found, nil
			}
		}
	}
	return run.Found{}, failure
}

// loadTarget takes a target for a URL that names exactly one file, much as Node does. It is esbuild's finalizeImportsExportsResult.
func (q *query) loadTarget(walk *exports.Walk, t exports.Target) (found run.Found, failure *trace.Failure) {
	_, afterFirst, _ := strings.Cut(t.Rest, "/")
	switch {
	case t.IsFolder && t.Rest != "" && !strings.HasSuffix(t.Written, "/"):
		return found, walk.Refused(t, "its key ends in a slash, so it must too")
	case !strings.HasPrefix(t.Written, "./") && (walk.Field == "exports" || q.IsPath(t.Written)):
		return found, walk.Invalid(t, `it must start with "./"`)
	case !strings.HasPrefix(t.Written, "./"):
		return q.loadBareTarget(t, request{specifier: t.Text, dir: walk.Place.Dir, remapped: true})
	case hasPlainDots(t.Written[2:]), q.StrictSegments && exports.ForbiddenSegment(t.Written[2:]) != "":
		return found, walk.Invalid(t, `it has a ".", ".." or "node_modules" segment`)
	case hasPlainDots(afterFirst), q.StrictSegments && exports.ForbiddenSegment(t.Rest) != "":
		return found, walk.Refused(t, `what is put into it has a ".", ".." or "node_modules" segment`)
	}
	decoded, err := url.PathUnescape(t.Text)
	if err != nil || fileurl.HasEncodedSeparator(t.Text) {
		return found, walk.Refused(t, `it has a stray "%", or an encoded slash`)
	}
	name, inside := run.Join(walk.Place.Dir, decoded), path.Join("/", decoded)
	switch {
	// A target never names a folder by a final slash, though joining it may have lost that.
	case strings.HasSuffix(decoded, "/") && (t.IsPattern || q.FinalSlash == switches.NoExtension), t.IsFolder && inside == "/":
	case t.IsFolder:
		found, failure = q.loadPath(run.Join(walk.Place.Dir, inside), request{})
	default:
		found, failure = q.loadFile(name, true, t.IsPattern && q.Targets == switches.PatternsSearched)
	}
	if failure == nil && found.IsZero() {
		failure = walk.Missing(t, name)
	}
	return found, failure
}

func hasPlainDots(name string) bool {
	for segment := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == '/' || r == '\\' }) {
		if segment == "." || segment == ".." || segment == "node_modules" {
			return true
		}
	}
	return false
}

// searchTarget takes a target for one more request, with a suffix of its own, extensions and index files. It is webpack's way.
func (q *query) searchTarget(walk *exports.Walk, t exports.Target, req request) (found run.Found, failure *trace.Failure) {
	failure = walk.CheckSlash(t)
	if failure != nil {
		return found, failure
	}
	text, suffix := q.splitSuffix(t.Text)
	isImports := walk.Field == "imports"
	switch {
	case isImports && text != "" && text[0] != '.':
		return q.loadBareTarget(t, request{specifier: text, suffix: suffix, dir: req.dir, remapped: true})
	case !strings.HasPrefix(text, "./"):
		return found, walk.Invalid(t, `it must start with "./"`)
	case exports.ForbiddenSegment(text[2:]) != "" || isImports && exports.HasEmptySegment(text[2:]):
		return found, walk.Invalid(t, `it has an empty, ".", ".." or "node_modules" segment`)
	}
	name := run.Join(walk.Place.Dir, text)
	found, failure = q.loadPath(name, request{suffix: suffix, exact: req.exact})
	if failure == nil && found.IsZero() {
		failure = walk.Missing(t, name)
	}
	return found, failure
}

func (q *query) loadBareTarget(t exports.Target, req request) (run.Found, *trace.Failure) {
	q.Indent()
	defer q.Outdent()
	found, failure := q.resolve(req)
	if failure != nil && failure.Span == (source.Span{}) {
		failure.Span = t.At
	}
	// The other package's fault is no reason to try this array's next item.
	if failure != nil && failure.Cause == trace.InvalidTarget {
		failure.Cause = trace.InvalidManifest
	}
	return found, failure
}

// loadUnchecked takes a target for a path, whatever it looks like. Only an entry point or an "imports" target may be a folder.
// It is Vite's resolveDeepImport.
func (q *query) loadUnchecked(walk *exports.Walk, t exports.Target) (found run.Found, failure *trace.Failure) {
	text, suffix := q.splitSuffix(t.Text)
	name, isImports := run.Join(walk.Place.Dir, text), walk.Field == "imports"
	switch {
	case text == "":
		return found, walk.Invalid(t, "it is empty")
	case isImports && text[0] != '.':
		return q.loadBareTarget(t, request{specifier: text, dir: q.Dir, remapped: true})
	case isImports:
		found, failure = q.resolve(request{specifier: name, dir: q.Dir})
	case walk.Request == "." && q.BrowserEntry == switches.SniffedBeforeMJS && strings.HasSuffix(text, ".mjs") && walk.Place.Manifest.Field("browser").Str() != "":
		q.Step(reading, trace.NoMatch).About("exports").At(t.At).Say(`%s prefers "browser" to an .mjs file from "exports"`, q.Tool())
		return q.loadOnlyMain(walk.Place.Manifest, walk.Place.Dir)
	case walk.Request == ".":
		found, failure = q.loadEntry(walk.Place.Manifest, walk.Place.Dir, text)
	default:
		found, failure = q.loadFile(name, true, !strings.HasSuffix(text, "/"))
	}
	found.Suffix = suffix
	if failure == nil && found.IsZero() {
		failure = walk.Missing(t, name)
	}
	return found, failure
}

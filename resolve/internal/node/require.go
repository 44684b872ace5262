package node

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps in capitals are those of https://nodejs.org/api/modules.html#all-together.

// require is require(X).
func (q *query) require() (run.Found, *trace.Failure) {
	if q.Rules.IsBuiltin(q.Specifier) {
		return q.builtin(requiring, "node:"+strings.TrimPrefix(q.Specifier, "node:")), nil
	}
	if q.Dir == "" {
		return run.Found{}, q.Failure(requiring).Fail(trace.InvalidSpecifier, "ERR_INVALID_ARG_VALUE", "require needs a file as its referrer, and %s is not one", q.From)
	}
	found, failure := q.requireFile()
	if failure == nil && found.File != nil && q.Format {
		found.Format = q.requireFormat(found.File)
	}
	return found, failure
}

func (q *query) requireFile() (run.Found, *trace.Failure) {
	specifier := q.Specifier
	isAbsolute, isPrivate := tree.IsAbs(q.Dir, specifier), strings.HasPrefix(specifier, "#")
	isRelative := run.IsRelative(specifier) || tree.Volume(q.Dir) != "" && run.IsRelative(strings.ReplaceAll(specifier, `\`, "/"))
	if q.PackageMap != "" && !isAbsolute && !isPrivate && !isRelative {
		return q.loadMappedPackage()
	}
	// Node reads the referrer's package.json for every request, so a broken one fails even a relative path.
	scope, failure := q.lookupPackageScope(q.Dir, forResolving)
	if failure != nil {
		return run.Found{}, failure
	}
	if isPrivate && q.mapField(scope, "imports") != nil {
		q.SayPrivate(requiring)
		return q.resolveESMMatch(q.packageImportsResolve())
	}
	isPath := isAbsolute || isRelative || strings.HasPrefix(specifier, "..")
	if isPath {
		q.Step(requiring, trace.Noted).About("path").Say("A path, which require tries as a file, with each extension, and as a folder")
	} else if q.Recording() {
		name, subpath := manifest.SplitSpecifier(specifier)
		q.SayBare(requiring, name, subpath)
	}
	if subpath, ok := selfSubpath(scope, specifier); ok && q.isSelfReference(scope) {
		return q.resolveESMMatch(q.packageExportsResolve(scope, scope.Field("exports"), subpath))
	}
	if isPath {
		return q.loadPath(q.Dir, specifier)
	}
	return q.loadNodeModules(scope)
}

// selfSubpath is the test in LOAD_PACKAGE_SELF.
func selfSubpath(scope pkg, specifier string) (string, bool) {
	if scope.Manifest == nil || scope.Field("name") == nil || !strings.HasPrefix(specifier, scope.Name) {
		return "", false
	}
	rest := specifier[len(scope.Name):]
	return "." + rest, rest == "" || rest[0] == '/'
}

// loadPath is LOAD_AS_FILE and then LOAD_AS_DIRECTORY, for a specifier that is a path.
func (q *query) loadPath(dir, request string) (run.Found, *trace.Failure) {
	name := resolvePath(dir, request)
	found, failure := q.loadAsFileOrFolder(name, request)
	if failure == nil && found.IsZero() {
		failure = q.nothingAt(name)
	}
	return found, failure
}

func (q *query) nothingAt(name string) *trace.Failure {
	step := q.Failure(loadingFile).About(path.Base(name)).On(name)
	if q.Find(name).IsDir() {
		return q.searchedIn.blame(step.Fail(trace.NoEntryPoint, q.notFoundCode(), `%p is a folder with no index.js and no "main"`, name))
	}
	return q.searchedIn.blame(step.Fail(trace.NoSuchFile, q.notFoundCode(), "There is no file or folder %p, with or without an extension that require adds", name))
}

// loadNodeModules is LOAD_NODE_MODULES.
func (q *query) loadNodeModules(scope pkg) (run.Found, *trace.Failure) {
	name, subpath, hasName := splitRequest(q.Specifier)
	misses := q.Misses(loadingModules)
	var nearest pkg
	for at := range tree.Upward(q.Dir) {
		if strings.HasSuffix(at, "/node_modules") {
			continue
		}
		modules := tree.Join(at, "node_modules")
		if !q.Find(modules).IsDir() {
			misses.Add(modules)
			continue
		}
		p := pkg{dir: tree.Below(modules, name)}
		folder := q.Find(p.dir)
		if !hasName || !folder.IsDir() {
			if found, failure := q.loadLoose(tree.Below(modules, q.Specifier), &misses); failure != nil || !found.IsZero() {
				return found, failure
			}
			misses.Add(modules)
			continue
		}
		misses.Say("Not in %s")
		q.SayPackageFound(loadingModules, modules, p.dir, folder)
		if found, failure := q.loadPackage(&p, subpath); failure != nil || !found.IsZero() {
			return found, failure
		}
		q.Step(loadingModules, trace.NoMatch).About("onward").Say("This copy lacks the file, so require, unlike import, goes on to the outer folders")
		if nearest.dir == "" {
			nearest = p
		}
	}
	misses.Say("Not in %s")
	return run.Found{}, q.notInNodeModules(scope, nearest, name, subpath)
}

func (q *query) notInNodeModules(scope, nearest pkg, name, subpath string) *trace.Failure {
	q.searchedIn = searchPlace{in: nearest}
	switch {
	case nearest.dir != "" && subpath == ".":
		return q.noEntryPoint(loadingFolder, nearest)
	case nearest.dir != "":
		return q.nothingAt(tree.Below(nearest.dir, subpath))
	case strings.HasPrefix(name, "node:"):
		return q.Failure(requiring).Fail(trace.NoSuchBuiltin, q.notFoundCode(), "%s has no built-in module %q", q.Rules.Summary, strings.TrimPrefix(q.Specifier, "node:"))
	case strings.HasPrefix(name, "#") && scope.Manifest != nil:
		q.searchedIn.in = scope
		return q.searchedIn.blame(q.Failure(requiring).At(scope.Span("imports")).Fail(trace.NotInImports, q.notFoundCode(), `%p has no "imports", and no package is called %s`, scope.File.Path, name))
	}
	return q.NoSuchPackage(loadingModules, q.notFoundCode(), name)
}

// splitRequest finds the package whose "exports" require would read. Unlike import, it fails on no name.
func splitRequest(request string) (name, subpath string, ok bool) {
	isName := func(text string) bool { return text != "" && text[0] != '.' && !strings.ContainsAny(text, `%\`) }
	name, subpath = manifest.SplitSpecifier(request)
	scope, unscoped, isScoped := strings.Cut(name, "/")
	switch {
	case !isScoped:
		return name, subpath, isName(name)
	case isName(scope) && scope != "@" && isName(unscoped):
		return name, subpath, true
	}
	return scope, "." + request[len(scope):], isName(scope)
}

// loadLoose tries a request that names no package's folder, since node_modules/a.js answers require("a") too.
func (q *query) loadLoose(name string, misses *run.Misses) (run.Found, *trace.Failure) {
	if found, _ := q.firstFile(name, true, nil); found.IsZero() && !q.Find(name).IsDir() {
		return run.Found{}, nil
	}
	misses.Say("Not in %s")
	return q.loadAsFileOrFolder(name, q.Specifier)
}

// loadPackage is LOAD_PACKAGE_EXPORTS, and else the search in the package's folder.
func (q *query) loadPackage(p *pkg, subpath string) (found run.Found, failure *trace.Failure) {
	*p, failure = q.readPackageJSON(p.dir, forResolving)
	if failure != nil {
		return found, failure
	}
	if exports := q.mapField(*p, "exports"); exports != nil {
		return q.resolveESMMatch(q.packageExportsResolve(*p, exports, subpath))
	}
	q.sayNoExports(loadingExports, *p, subpath)
	q.searchedIn = searchPlace{in: *p}
	if q.PackageMap != "" {
		found, failure = q.loadPath(p.dir, subpath)
		if failure != nil && failure.Cause == trace.NoSuchFile {
			q.Note("ENOENT", noSpan, `Under a package map Node reports this badly: require tries to open a file named "false"`)
		}
		return found, failure
	}
	return q.loadAsFileOrFolder(tree.Below(p.dir, subpath), q.Specifier)
}

func (q *query) loadMappedPackage() (run.Found, *trace.Failure) {
	name, subpath := manifest.SplitSpecifier(q.Specifier)
	q.SayBare(requiring, name, subpath)
	dir, failure := q.packageMapResolve(name, q.Dir)
	if failure != nil {
		return run.Found{}, failure
	}
	return q.loadPackage(&pkg{dir: dir}, subpath)
}

// resolveESMMatch finds the file that "exports" or "imports" named. No extension is added to it. It is RESOLVE_ESM_MATCH.
func (q *query) resolveESMMatch(href string, failure *trace.Failure) (run.Found, *trace.Failure) {
	if failure != nil {
		return run.Found{}, failure
	}
	name, failure := q.toPath(loadingMatch, href, href)
	if failure != nil {
		return run.Found{}, failure
	}
	found := q.File(name)
	if found.IsZero() {
		return found, q.missingFile(loadingMatch, name)
	}
	q.SayFileFound(loadingMatch, name, found)
	return found, nil
}

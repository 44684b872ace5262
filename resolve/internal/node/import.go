package node

import (
	"errors"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps in capitals are those of https://nodejs.org/api/esm.html#resolution-algorithm-specification.

// esmResolve is ESM_RESOLVE.
func (q *query) esmResolve() (run.Found, *trace.Failure) {
	href, failure := q.importURL()
	switch {
	case failure != nil:
		return run.Found{}, failure
	case !fileurl.IsFile(href):
		return q.otherURL(href)
	}
	found, failure := q.finalize(href)
	if failure == nil && found.File != nil {
		found.Format, failure = q.fileFormat(found.File)
	}
	return found, failure
}

func (q *query) importURL() (string, *trace.Failure) {
	step := q.Step(classifying, trace.Noted)
	if run.IsRelative(q.Specifier) || strings.HasPrefix(q.Specifier, "/") {
		base := q.From
		if q.Dir != "" {
			base = fileurl.OfFolder(q.Dir)
		}
		href, ok := fileurl.Join(base, q.Specifier)
		if !ok {
			return "", q.Failure(classifying).Fail(trace.InvalidSpecifier, "ERR_UNSUPPORTED_RESOLVE_REQUEST", "%q cannot be joined to the URL %s", q.Specifier, base)
		}
		step.About("path").Say("A path, which import takes as a URL: exactly that file, with no extension added")
		return href, nil
	}
	if strings.HasPrefix(q.Specifier, "#") && q.Dir != "" {
		q.SayPrivate(classifying)
		return q.packageImportsResolve()
	}
	if href, ok := fileurl.Parse(q.Specifier); ok {
		step.About("url").Say("An absolute URL, which is taken as it is")
		if strings.HasPrefix(href, "node:") {
			return q.Specifier, nil
		}
		return href, nil
	}
	if q.Dir == "" && !q.Rules.IsBuiltin(q.Specifier) {
		return "", q.Failure(classifying).Fail(trace.InvalidSpecifier, "ERR_UNSUPPORTED_RESOLVE_REQUEST", "A module at %s is not in a package, so it can import only URLs and built-ins", q.From)
	}
	return q.packageResolve(q.Specifier, q.Dir)
}

func (q *query) otherURL(href string) (run.Found, *trace.Failure) {
	switch protocol, rest, _ := strings.Cut(href, ":"); strings.ToLower(protocol) {
	case "node":
		if !q.Rules.IsBuiltin(href) {
			return run.Found{}, q.Failure(classifying).Fail(trace.NoSuchBuiltin, "ERR_UNKNOWN_BUILTIN_MODULE", "%s has no built-in module %q", q.Rules.Summary, rest)
		}
		return q.builtin(finalizing, href), nil
	case "data":
		return run.Found{URL: href, Format: dataFormat(rest)}, nil
	}
	if name := tree.FromOS("/", q.Specifier); tree.Volume(name) != "" {
		q.Note("ERR_UNSUPPORTED_ESM_URL_SCHEME", noSpan, "Node takes the drive letter for a URL's scheme, and cannot load it: write %q", fileurl.FromPath(name, false))
	} else {
		q.Note("ERR_UNSUPPORTED_ESM_URL_SCHEME", noSpan, "Node resolves this URL but cannot load it: it loads only file:, data: and node: URLs")
	}
	return run.Found{URL: href}, nil
}

func (q *query) builtin(topic run.Topic, href string) run.Found {
	q.Step(topic, trace.Found).About(href).Say("%s is built into Node, and no package can take its place", href)
	return run.Found{URL: href, Format: trace.Builtin}
}

// packageResolve resolves a bare specifier for a file in dir. It is PACKAGE_RESOLVE.
func (q *query) packageResolve(specifier, dir string) (string, *trace.Failure) {
	if !strings.HasPrefix(specifier, "node:") && q.Rules.IsBuiltin(specifier) {
		return "node:" + specifier, nil
	}
	name, subpath := manifest.SplitSpecifier(specifier)
	q.SayBare(naming, name, subpath)
	packageDir, failure := q.locatePackage(specifier, name, dir)
	if failure != nil {
		return "", failure
	}
	p, failure := q.readPackageJSON(packageDir, forResolving)
	if failure != nil {
		return "", failure
	}
	if exports := q.mapField(p, "exports"); exports != nil {
		return q.packageExportsResolve(p, exports, subpath)
	}
	q.sayNoExports(readingFields, p, subpath)
	if subpath == "." {
		return q.legacyMainResolve(p)
	}
	q.searchedIn = searchPlace{in: p}
	href, _ := fileurl.Join(fileurl.OfFolder(p.dir), subpath)
	return href, nil
}

func (q *query) sayNoExports(topic run.Topic, p pkg, subpath string) {
	step := q.Step(topic, trace.NoMatch).About("exports").At(p.Span("exports")).On(p.dir)
	reason := `The package has no "exports"`
	switch {
	case p.Manifest == nil:
		reason = "The folder has no package.json"
	case p.Field("exports") != nil && q.Rules.Switches.IgnoresExports:
		reason = `In this design "exports" plays no part here`
	case p.Field("exports") != nil:
		reason = `Node ignores an "exports" of this type`
	}
	if subpath == "." {
		step.Say(`%s, so "main" or an index file is the entry point`, reason)
	} else {
		step.Say("%s, so the subpath is a path inside it", reason)
	}
}

// locatePackage is the walk through node_modules in PACKAGE_RESOLVE.
func (q *query) locatePackage(specifier, name, dir string) (string, *trace.Failure) {
	if q.PackageMap != "" {
		return q.packageMapResolve(name, dir)
	}
	if strings.HasPrefix(name, ".") || strings.ContainsAny(name, `%\`) || strings.HasPrefix(name, "@") && !strings.Contains(name, "/") {
		return "", q.Failure(naming).Fail(trace.InvalidSpecifier, errInvalidSpecifier, "%q does not start with a package's name: %s", specifier, nameFault(name))
	}
	scope, failure := q.lookupPackageScope(dir, forResolving)
	if failure != nil {
		return "", failure
	}
	if scope.Manifest != nil && scope.Field("name") != nil && scope.Name == name && q.isSelfReference(scope) {
		return scope.dir, nil
	}
	misses := q.Misses(walking)
	for at := range tree.Upward(dir) {
		modules := tree.Join(at, "node_modules")
		if q.Find(modules).IsDir() {
			candidate := tree.Below(modules, name)
			if found := q.Find(candidate); found.IsDir() {
				misses.Say("Not in %s")
				q.SayPackageFound(walking, modules, candidate, found)
				return candidate, nil
			}
		}
		misses.Add(modules)
	}
	misses.Say("Not in %s")
	return "", q.NoSuchPackage(walking, q.notFoundCode(), name)
}

func nameFault(name string) string {
	switch {
	case strings.HasPrefix(name, "."):
		return `a name cannot start with a dot, and a relative path starts with "./"`
	case strings.ContainsAny(name, `%\`):
		return `a name cannot hold "%" or a backslash`
	}
	return `a scope needs a slash and a name after it`
}

// isSelfReference is asked of a package whose own name the specifier has. It is the test in PACKAGE_SELF_RESOLVE.
func (q *query) isSelfReference(scope pkg) bool {
	if q.mapField(scope, "exports") == nil {
		q.Step(selfReferencing, trace.NoMatch).About("self").At(scope.Span("name")).On(scope.dir).
			Say(`That is the referrer's own package, but a package can import itself only through "exports", which it lacks`)
		return false
	}
	q.SaySelf(selfReferencing, scope.Manifest, scope.dir)
	return true
}

// finalize checks that a file URL names a file, and follows its links. It is the end of ESM_RESOLVE.
func (q *query) finalize(href string) (run.Found, *trace.Failure) {
	bare, suffix := fileurl.Split(href)
	name, failure := q.toPath(finalizing, href, bare)
	if failure != nil {
		return run.Found{}, failure
	}
	if strings.HasSuffix(name, "/") {
		return run.Found{}, q.searchedIn.blame(q.Failure(finalizing).On(name).At(q.searchedIn.at).
			Fail(trace.IsFolder, errDirImport, "%p ends in a slash, and import does not look inside a folder", name))
	}
	found := q.File(name)
	if found.IsZero() {
		return found, q.missingFile(finalizing, name)
	}
	q.SayFileFound(finalizing, name, found)
	found.Suffix = withoutEmptyParts(suffix)
	return found, nil
}

// withoutEmptyParts drops a lone "?" or "#", which Node loses when it copies them to the real path's URL.
func withoutEmptyParts(suffix string) string {
	search, hash, _ := strings.Cut(suffix, "#")
	if search == "?" {
		search = ""
	}
	if hash == "" {
		return search
	}
	return search + "#" + hash
}

// toPath turns a URL into a path, after refusing an encoded separator in the part of it that is checked.
func (q *query) toPath(topic run.Topic, href, checked string) (string, *trace.Failure) {
	if fileurl.HasEncodedSeparator(checked) {
		return "", q.Failure(topic).At(q.searchedIn.at).Fail(trace.InvalidSpecifier, errInvalidSpecifier, `The path has an encoded "/" or "\", which Node refuses`)
	}
	name, err := fileurl.ToPath(href)
	if err != nil {
		return "", q.badURL(topic, href, err)
	}
	return name, nil
}

func (q *query) badURL(topic run.Topic, href string, err error) *trace.Failure {
	code := "URIError"
	switch {
	case errors.Is(err, fileurl.ErrScheme):
		return q.Failure(topic).At(q.searchedIn.at).Fail(trace.InvalidTarget, "ERR_INVALID_URL_SCHEME", `Under require, an "imports" target must be a file, and %s is not`, href)
	case errors.Is(err, fileurl.ErrHost):
		code = "ERR_INVALID_FILE_URL_HOST"
	case errors.Is(err, fileurl.ErrSlash):
		code = "ERR_INVALID_FILE_URL_PATH"
	}
	return q.Failure(topic).At(q.searchedIn.at).Fail(trace.InvalidSpecifier, code, "The URL %s %s", strings.TrimPrefix(href, fileurl.OfFolder(q.Root)), err.Error())
}

func (q *query) missingFile(topic run.Topic, name string) *trace.Failure {
	step := q.Failure(topic).About(path.Base(name)).On(name).At(q.searchedIn.at)
	isFolder := q.Find(name).IsDir()
	code := q.notFoundCode()
	if isFolder && q.Mode == trace.Import {
		code = errDirImport
	}
	switch field := q.searchedIn.field; {
	case field != "" && isFolder:
		return q.searchedIn.blame(step.Fail(trace.TargetMissing, code, "%q leads to %p, which is a folder: a target must be a file", field, name))
	case field != "":
		return q.searchedIn.blame(step.Fail(trace.TargetMissing, code, "%q leads to %p, but %s does not have that file", field, name, q.name(q.searchedIn.in)))
	case isFolder:
		return q.searchedIn.blame(step.Fail(trace.IsFolder, code, "%p is a folder, and import does not look inside a folder", name))
	}
	return q.searchedIn.blame(step.Fail(trace.NoSuchFile, code, "There is no file %p", name))
}

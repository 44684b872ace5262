package proposal

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The draft is https://github.com/GeoffreyBooth/node-import-file-specifier-resolution-proposal.

func offeredByFileSpecifiers(name string, m *manifest.Manifest) []string {
	specifiers := []string{name}
	if m.Field("exports") == nil {
		return append(specifiers, name+"/*")
	}
	for _, key := range m.Field("exports").Keys() {
		if strings.HasPrefix(key, "/") {
			specifiers = append(specifiers, name+key)
		}
	}
	return specifiers
}

func isESMScope(p pkg) bool {
	return p.Manifest == nil || p.Field("exports") != nil || p.Field("mode").Str() == "esm"
}

func (q *query) fileSpecifiers() (run.Found, *trace.Failure) {
	if q.Mode == trace.Require {
		found, failure := q.classic()
		q.warnOfRequire(found)
		return found, failure
	}
	if found, ok := q.builtin(q.Specifier); ok {
		return found, nil
	}
	if strings.HasPrefix(q.Specifier, "/") {
		return q.fail(trace.Specifier, source.Span{}, trace.InvalidSpecifier, `A specifier that starts with "/" or "//" is reserved`)
	}
	if href, ok := q.asURL(); ok {
		q.step(trace.Specifier, trace.Noted).About("path").Say("A relative path or a URL, which means exactly that file")
		return q.inItsScope(q.exactly(href))
	}
	name, subpath := manifest.SplitSpecifier(q.Specifier)
	q.SayBare(q.topic(trace.Specifier), name, subpath)
	p, failure := q.boundary(q.Dir)
	if failure == nil && (p.Field("exports") == nil || p.Name != name) {
		p, failure = q.findPackage(name, q.Dir)
	} else if failure == nil {
		q.step(trace.PackageScope, trace.Found).About("self").At(p.Span("name")).Say(ruling(`That is the referrer's own package, which imports itself through its "exports"`))
	}
	if failure != nil {
		return run.Found{}, failure
	}
	found, failure := q.inPackage(p, subpath[1:])
	if subpath != "." || found.File == nil {
		return q.inItsScope(found, failure)
	}
	if nearest, _ := q.boundary(tree.Parent(found.Path)); isESMScope(nearest) != isESMScope(p) {
		q.Note("two-formats", nearest.Span(""), ruling("As the entry point this file has its package's format, but by its path it has that of %p; loading it both ways would run it twice"), nearest.dir)
	}
	return q.inScope(found, p, "An entry point goes by its package's own manifest")
}

func (q *query) inPackage(p pkg, key string) (run.Found, *trace.Failure) {
	exports := p.Field("exports")
	if exports == nil {
		step := q.step(trace.Field, trace.NoMatch).About("exports").At(p.Span("exports"))
		switch {
		case key != "":
			step.Say(`The package has no "exports", so a deep path is taken as written`)
			return q.exactly(p.url("." + key))
		case isESMScope(p) && p.Manifest != nil:
			step.Say(ruling(`With "mode" and no "exports", "main" is the ES module entry point`))
		default:
			step.Say(`The package has no "exports", so its name goes through "main", where extensions and index files are still searched`)
		}
		return node.Search(q.Run, p.dir+"/")
	}
	q.warnOfHalves(p)
	target, at := exports.Get(key), exports.Get(key).Span()
	if key == "" && exports.Kind() == jsondoc.String {
		target, at = exports, p.Span("exports")
	}
	if target.Kind() != jsondoc.String {
		found, failure := q.fail(trace.Key, p.Span("exports"), trace.NotExported, `"exports" gives the key %q no path, and any path that it does not list fails`, key)
		failure.Package = p.dir
		return found, failure
	}
	q.step(trace.Key, trace.Found).About("."+key).At(at).Say(`"exports" has the key %q, with the target %q`, key, target.Str())
	return q.exactly(p.url(target.Str()))
}

func (q *query) warnOfHalves(p pkg) {
	if p.Field("exports") != nil && p.Field("main") != nil {
		q.Note("two-instances", p.Span("main"), ruling(`With both "main" and "exports" this is two packages in one; the draft wanted an error if one scope loads both, but a trace sees only one import`))
	}
}

func (q *query) warnOfRequire(found run.Found) {
	if found.File == nil || !q.Recording() || found.Format != trace.CommonJS {
		return
	}
	scope, _ := q.boundary(tree.Parent(found.Path))
	q.warnOfHalves(scope)
	if isESMScope(scope) && scope.Field("main") == nil || scope.Field("mode").Str() == "esm" {
		q.Note("two-formats", scope.Span("mode"), ruling("An import of this file would get an ES module; loading it both ways would run it twice"))
	}
}

func (q *query) inItsScope(found run.Found, failure *trace.Failure) (run.Found, *trace.Failure) {
	if found.File == nil {
		return found, failure
	}
	scope, failure := q.boundary(tree.Parent(found.Path))
	if failure != nil {
		return run.Found{}, failure
	}
	return q.inScope(found, scope, "A file goes by the nearest package.json")
}

// inScope gives a file the format of a package scope, unless a switch lets its extension speak.
func (q *query) inScope(found run.Found, scope pkg, why string) (run.Found, *trace.Failure) {
	ext := path.Ext(found.Path)
	mime := scope.Field("mimes").Member(strings.TrimPrefix(ext, "."))
	if mime == nil {
		mime = scope.Field("mimes").Member(ext)
	}
	isLoose := q.Rules.Has("loose-extensions") && (scope.Manifest == nil || !isESMScope(scope))
	switch {
	case mime != nil && q.Rules.Has("mimes") && formatOfType(mime.Str()) != "":
		return q.withFormat(found, formatOfType(mime.Str()), mime.Span(), `With the switch mimes, "mimes" gives the extension the type `+mime.Str()), nil
	case ext == ".json", ext == ".node", ext == ".cjs" && q.Rules.Has("cjs-extension"), ext == ".mjs" && isLoose:
		return q.withFormat(found, byExtension(found.Path, ext), source.Span{}, "The extension decides"), nil
	case isLoose:
		return q.withFormat(found, trace.CommonJS, source.Span{}, "With the switch loose-extensions, only .mjs is a module outside an ESM scope"), nil
	case scope.Manifest == nil:
		return q.withFormat(found, trace.Module, source.Span{}, "There is no package.json up to the root"), nil
	case scope.Field("exports") != nil:
		return q.withFormat(found, trace.Module, scope.Span("exports"), why+`, which has "exports"`), nil
	case isESMScope(scope):
		return q.withFormat(found, trace.Module, scope.Span("mode"), why+`, whose "mode" is "esm"`), nil
	case ext == ".mjs":
		return q.fail(trace.ModuleFormat, scope.Span(""), trace.InvalidManifest, `A .mjs file cannot lie in a CommonJS scope, and %p has neither "exports" nor "mode": "esm"`, scope.File.Path)
	}
	return q.withFormat(found, trace.CommonJS, scope.Span(""), why+`, which has neither "exports" nor "mode": "esm"`), nil
}

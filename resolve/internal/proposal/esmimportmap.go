package proposal

import (
	"path"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The draft is "Module Resolution & Format Lookup", of 2018, in the history of https://github.com/jkrems/proposal-pkg-exports.

const importMapField = "esm-import-map"

func offeredByImportMap(name string, m *manifest.Manifest) []string {
	specifiers := []string{name}
	for _, key := range m.Field(importMapField).Keys() {
		if key == "/" {
			specifiers = append(specifiers, name+"/*")
		} else if key != "default" {
			specifiers = append(specifiers, name+"/"+key)
		}
	}
	return specifiers
}

func (q *query) esmImportMap() (run.Found, *trace.Failure) {
	if q.Mode == trace.Require {
		q.step(trace.Specifier, trace.NoMatch).Say("require does not consult %q", importMapField)
		return q.classic()
	}
	if found, ok := q.builtin(q.Specifier); ok {
		return found, nil
	}
	if href, ok := q.asURL(); ok {
		q.step(trace.Specifier, trace.Noted).About("path").Say("A path or a URL, which means exactly that file")
		return q.contentFormat(q.exactly(href))
	}
	name, subpath := manifest.SplitSpecifier(q.Specifier)
	q.SayBare(q.topic(trace.Specifier), name, subpath)
	p, failure := q.findPackage(name, q.Dir)
	if failure != nil {
		return run.Found{}, failure
	}
	if p.Field(importMapField) == nil && subpath == "." {
		q.step(trace.Field, trace.NoMatch).About(importMapField).At(p.Span(importMapField)).Say(ruling(`The package has no %q, so it is imported through "main"`), importMapField)
		found, failure := node.Search(q.Run, p.dir+"/")
		return q.withFormat(found, trace.CommonJS, p.Span("main"), `It was reached through "main"`), failure
	}
	href, failure := q.mappedURL(p, strings.TrimPrefix(subpath[1:], "/"), subpath == ".")
	if failure != nil {
		return run.Found{}, failure
	}
	return q.contentFormat(q.exactly(href))
}

func (q *query) mappedURL(p pkg, key string, isName bool) (string, *trace.Failure) {
	table := p.Field(importMapField)
	entry := table.Member(key)
	switch {
	case isName && table.Kind() == jsondoc.String:
		q.step(trace.Key, trace.Found).About(".").At(p.Span(importMapField)).Say("%q is a string, which maps the package's name alone", importMapField)
		return q.mapTarget(p, table.Str(), p.Span(importMapField))
	case isName:
		entry = table.Member("default")
	case key == "" || key == "/" || key == "default" && !q.Rules.Has("name-default"):
		entry = nil
	}
	if entry != nil {
		q.step(trace.Key, trace.Found).About(entry.Key).At(entry.Span()).Say("%q has the key %q", importMapField, entry.Key)
		return q.mapTarget(p, entry.Str(), entry.Span())
	}
	step := q.step(trace.Key, trace.Found).About("deep")
	switch folder := table.Member("/"); {
	case key == "":
	case folder != nil && q.Rules.Has("slash-key"):
		step.At(folder.Span()).Say(`With the switch slash-key, the key "/" names the folder for unmapped paths`)
		return q.mapTarget(p, strings.TrimSuffix(folder.Str(), "/")+"/"+key, folder.Span())
	case p.Field("esm-allow-deep-import").IsTrue() && q.Rules.Has("allow-deep-import"):
		step.At(p.Span("esm-allow-deep-import")).Say("With the switch allow-deep-import, the package may open its unmapped paths, and does")
		return p.url("./" + key), nil
	case q.Rules.Has("deep-imports"):
		step.Say("With the switch deep-imports, an unmapped path is one inside the package")
		return p.url("./" + key), nil
	}
	_, failure := q.fail(trace.Key, p.Span(importMapField), trace.NotExported, "%q does not map %q, and whatever is unmapped fails, even a real path inside the package", importMapField, q.Specifier)
	failure.Package = p.dir
	return "", failure
}

func (q *query) mapTarget(p pkg, target string, at source.Span) (string, *trace.Failure) {
	href, isURL := fileurl.Parse(target)
	if strings.HasPrefix(target, "./") || strings.HasPrefix(target, "../") {
		href = p.url(target)
	} else if !isURL || strings.HasPrefix(href, "import:") {
		_, failure := q.fail(trace.Target, at, trace.InvalidTarget, `The target %q is refused: it must start with "./" or "../", or be a URL other than import:`, target)
		return "", failure
	}
	q.step(trace.Target, trace.Found).About(target).At(at).Say("The target is %q", target)
	return href, nil
}

// contentFormat applies the draft's two extensions: an imported .js file is an ES module unless its package says otherwise.
func (q *query) contentFormat(found run.Found, failure *trace.Failure) (run.Found, *trace.Failure) {
	if found.File == nil || path.Ext(found.Path) != ".js" {
		return q.usualFormat(found, failure)
	}
	m, dir := q.NearestManifest(tree.Parent(found.Path))
	for _, entry := range m.Field("esm-content-types").Members() {
		if format := formatOfType(entry.Str()); format != "" && doublestar.MatchUnvalidated(path.Clean(entry.Key), tree.Rel(dir, found.Path)) {
			return q.withFormat(found, format, entry.Span(), `"esm-content-types" gives the file the type `+entry.Str()), nil
		}
	}
	return q.withFormat(found, trace.Module, source.Span{}, ruling("Both of the draft's extensions are on, so an imported .js file is a module")), nil
}

// Package proposal runs six designs from 2018 and 2019 that today's rules grew out of. They were drafts:
// where one is silent or contradicts itself, mapview follows a ruling, and the step says so.
package proposal

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// design is one proposal.
type design struct {
	// rule is the name under which all of its steps are explained.
	rule    string
	resolve func(*query) (run.Found, *trace.Failure)
	// offered and own list, for a table, the specifiers that a package answers to and those that it has for itself.
	offered func(name string, m *manifest.Manifest) []string
	own     func(m *manifest.Manifest) []string
	// asImportMap is set for the designs that read a map in place of packages.
	asImportMap func(*query) (*importmap.Map, error)
}

func designOf(r *run.Run) design {
	switch r.Rules.Design {
	case "esm-import-map":
		return design{rule: "Module Resolution & Format Lookup", resolve: (*query).esmImportMap, offered: offeredByImportMap}
	case "file-specifiers":
		return design{rule: "File Specifier Resolution", resolve: (*query).fileSpecifiers, offered: offeredByFileSpecifiers}
	case "resolution-table":
		return design{rule: "Module Specifier Mapping", resolve: (*query).resolutionTable, offered: offeredByTable, own: ownKeys}
	case "exports":
		return design{rule: "Bare Module Specifier Resolution", resolve: (*query).exportsDraft, offered: offeredByExports, own: ownKeys}
	case "package-name-map":
		return design{rule: "package name maps", resolve: (*query).packageNameMap, asImportMap: (*query).nameMapAsImportMap}
	}
	return design{rule: "URL mappings", resolve: (*query).urlMappings, asImportMap: (*query).mappingsAsImportMap}
}

type query struct {
	*run.Run
	rule string
}

const notFound = "MODULE_NOT_FOUND"

// Resolve answers a query under a historical profile.
func Resolve(r *run.Run) (run.Found, *trace.Failure) {
	d := designOf(r)
	q := &query{Run: r, rule: d.rule}
	if r.Dir == "" && d.asImportMap == nil {
		return run.Found{}, r.NeedsFile(q.topic(trace.Specifier))
	}
	return d.resolve(q)
}

// Offered lists the specifiers that a package answers to under a name. A folder is listed as a pattern.
func Offered(r *run.Run, name string, m *manifest.Manifest) []string {
	if d := designOf(r); d.offered != nil {
		return d.offered(name, m)
	}
	return nil
}

// Own lists the specifiers that a package's manifest maps for the package itself.
func Own(r *run.Run, m *manifest.Manifest) []string {
	if d := designOf(r); d.own != nil {
		return d.own(m)
	}
	return nil
}

// AsImportMap writes the run's map as today's import map with the same answers.
func AsImportMap(r *run.Run) (*importmap.Map, error) {
	d := designOf(r)
	return d.asImportMap(&query{Run: r.Quiet(), rule: d.rule})
}

// Active lists the conditions that count, in their order. Only one design has any.
func Active(r *run.Run) []string {
	if r.Rules.Design != "exports" {
		return nil
	}
	order := (&query{Run: r}).priorities()
	return order[:len(order)-1]
}

func ownKeys(m *manifest.Manifest) []string { return asPatterns("", m.Field("imports").Keys()) }

func asPatterns(prefix string, keys []string) []string {
	specifiers := make([]string, len(keys))
	for i, key := range keys {
		specifiers[i] = prefix + key
		if strings.HasSuffix(key, "/") {
			specifiers[i] += "*"
		}
	}
	return specifiers
}

func (q *query) topic(kind trace.Kind) run.Topic { return run.Topic{Kind: kind, Rule: q.rule} }

func (q *query) step(kind trace.Kind, outcome trace.Outcome) run.Draft {
	return q.Step(q.topic(kind), outcome)
}

func (q *query) fail(kind trace.Kind, at source.Span, cause trace.Cause, format string, args ...string) (run.Found, *trace.Failure) {
	return run.Found{}, q.Failure(q.topic(kind)).At(at).Fail(cause, notFound, format, args...)
}

// ruling marks a sentence as resting on mapview's reading of a draft.
func ruling(sentence string) string { return sentence + " (mapview's reading: the draft does not say)" }

func (q *query) builtin(specifier string) (run.Found, bool) {
	if !q.Rules.IsBuiltin(specifier) {
		return run.Found{}, false
	}
	href := "node:" + strings.TrimPrefix(specifier, "node:")
	q.step(trace.File, trace.Found).About(href).Say("%s is built into Node", href)
	return run.Found{URL: href, Format: trace.Builtin}, true
}

// asURL is the specifier as a URL, unless it is bare.
func (q *query) asURL() (string, bool) {
	if run.IsRelative(q.Specifier) || strings.HasPrefix(q.Specifier, "/") {
		return fileurl.Join(fileurl.OfFolder(q.Dir), q.Specifier)
	}
	return fileurl.Parse(q.Specifier)
}

// pkg is a package's folder and its manifest, which may be nil.
type pkg struct {
	*manifest.Manifest
	dir string
}

func (p pkg) url(reference string) string {
	href, _ := fileurl.Join(fileurl.OfFolder(p.dir), reference)
	return href
}

func (q *query) read(dir string) (pkg, *trace.Failure) {
	p := pkg{Manifest: q.Manifest(dir), dir: dir}
	if p.Manifest != nil && p.Err != nil {
		_, failure := q.fail(trace.Field, p.Err.Span, trace.InvalidManifest, "%p cannot be read: %s", p.File.Path, p.Err.Cause)
		return p, failure
	}
	return p, nil
}

// boundary is the package that holds a folder. Its manifest is nil if there is none.
func (q *query) boundary(dir string) (pkg, *trace.Failure) {
	if m, at := q.NearestManifest(dir); m != nil {
		return q.read(at)
	}
	return pkg{}, nil
}

// findPackage is the walk through node_modules, which all four of Node's designs kept.
func (q *query) findPackage(name, dir string) (pkg, *trace.Failure) {
	topic := q.topic(trace.Lookup)
	misses := q.Misses(topic)
	for at := range tree.Upward(dir) {
		modules := tree.Join(at, "node_modules")
		if found := q.Find(path.Join(modules, name)); found.IsDir() && graph.IsName(name) {
			misses.Say("Not in %s")
			q.SayPackageFound(topic, modules, path.Join(modules, name), found)
			return q.read(found.Path())
		}
		misses.Add(modules)
	}
	misses.Say("Not in %s")
	return pkg{}, q.NoSuchPackage(topic, notFound, name)
}

// exactly finds the file that a URL names, with nothing added. Any other URL stands as it is.
func (q *query) exactly(href string) (run.Found, *trace.Failure) {
	if !fileurl.IsFile(href) {
		q.step(trace.Target, trace.Found).About(href).Say("The answer is the URL %s", href)
		return run.Found{URL: href}, nil
	}
	name, err := fileurl.ToPath(href)
	if err != nil {
		return q.fail(trace.File, source.Span{}, trace.InvalidSpecifier, "The URL %s %s", href, err.Error())
	}
	found := q.File(name)
	step := q.Failure(q.topic(trace.File)).On(name)
	switch {
	case !found.IsZero():
		q.SayFileFound(q.topic(trace.File), name, found)
		_, found.Suffix = fileurl.Split(href)
		return found, nil
	case q.Find(name).IsDir():
		return found, step.Fail(trace.IsFolder, notFound, "%p is a folder, and a folder cannot be imported", name)
	}
	return found, step.Fail(trace.NoSuchFile, notFound, "There is no file %p, and no extension is added", name)
}

// classic is require as it was before "exports", which always gets CommonJS.
func (q *query) classic() (run.Found, *trace.Failure) {
	wanted := q.Format
	q.Format = false
	found, failure := node.Resolve(q.Run)
	q.Format = wanted
	if found.File == nil {
		return found, failure
	}
	if format := byExtension(found.Path, ".json"); format != "" {
		return q.withFormat(found, format, source.Span{}, "The extension decides"), nil
	}
	return q.withFormat(found, trace.CommonJS, source.Span{}, "require always gets CommonJS"), nil
}

// byExtension is the format of a file whose extension is one of those given, and otherwise empty.
func byExtension(name string, decisive ...string) trace.Format {
	if ext := path.Ext(name); slices.Contains(decisive, ext) {
		return map[string]trace.Format{".mjs": trace.Module, ".cjs": trace.CommonJS, ".json": trace.JSON, ".node": trace.Addon}[ext]
	}
	return ""
}

func (q *query) withFormat(found run.Found, format trace.Format, at source.Span, reason string) run.Found {
	if found.File != nil {
		found.Format = format
		q.step(trace.ModuleFormat, trace.Found).About(string(format)).At(at).Say("%s: %s", reason, format.InWords())
	}
	return found
}

// usualFormat comes from the extension, or else from the nearest "type".
func (q *query) usualFormat(found run.Found, failure *trace.Failure) (run.Found, *trace.Failure) {
	if found.File == nil {
		return found, failure
	}
	if format := byExtension(found.Path, ".mjs", ".cjs", ".json", ".node"); format != "" {
		return q.withFormat(found, format, source.Span{}, "The extension decides"), nil
	}
	m, _ := q.NearestManifest(tree.Parent(found.Path))
	if m.Field("type").Str() == "module" {
		return q.withFormat(found, trace.Module, m.Span("type"), `The nearest "type" is "module"`), nil
	}
	return q.withFormat(found, trace.CommonJS, m.Span("type"), `The nearest "type" is not "module"`), nil
}

func formatOfType(contentType string) trace.Format {
	if contentType == "application/vnd.node.js" || contentType == "application/node" {
		return trace.CommonJS
	}
	return node.FormatOfType(contentType)
}

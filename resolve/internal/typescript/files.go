package typescript

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The functions named here are in https://github.com/microsoft/TypeScript/blob/v5.9.3/src/compiler/moduleNameResolver.ts.

// kinds are the kinds of file that a search accepts.
type kinds uint8

const (
	sources kinds = 1 << iota
	declarations
	scripts
	data

	types = sources | declarations
)

type ending struct {
	text string
	kind kinds
}

var (
	plainEndings = []ending{{".ts", sources}, {".tsx", sources}, {".d.ts", declarations}, {".js", scripts}, {".jsx", scripts}}
	jsxEndings   = []ending{{".tsx", sources}, {".ts", sources}, {".d.ts", declarations}, {".jsx", scripts}, {".js", scripts}}
	esmEndings   = []ending{{".mts", sources}, {".d.mts", declarations}, {".mjs", scripts}}
	cjsEndings   = []ending{{".cts", sources}, {".d.cts", declarations}, {".cjs", scripts}}
)

// endingsFor are the files that a specifier with an extension may mean, in order. It is the table in tryAddingExtensions.
func endingsFor(ext string) []ending {
	switch ext {
	case "", ".js", ".ts", ".d.ts":
		return plainEndings
	case ".jsx", ".tsx":
		return jsxEndings
	case ".mjs", ".mts", ".d.mts":
		return esmEndings
	case ".cjs", ".cts", ".d.cts":
		return cjsEndings
	case ".json":
		return []ending{{".d.json.ts", declarations}, {".json", data}}
	}
	return []ending{{".d" + ext + ".ts", declarations}}
}

func knownExtension(name string) string {
	for _, ext := range []string{".d.ts", ".d.mts", ".d.cts", ".mjs", ".mts", ".cjs", ".cts", ".ts", ".js", ".tsx", ".jsx", ".json"} {
		if strings.HasSuffix(name, ext) {
			return ext
		}
	}
	return ""
}

// firstFile tries a stem with each ending, and with each of "moduleSuffixes" before that. It is tryFile.
func (q *query) firstFile(stem string, endings ...string) run.Found {
	suffixes := q.config.Option("moduleSuffixes").Value().Strings()
	if len(suffixes) == 0 {
		suffixes = []string{""}
	}
	misses := q.Misses(loading)
	for _, ending := range endings {
		plain := stem + ending
		for _, suffix := range suffixes {
			name := plain
			if suffix != "" {
				ext := knownExtension(plain)
				name = strings.TrimSuffix(plain, ext) + suffix + ext
			}
			if found := q.File(name); !found.IsZero() {
				misses.Say("No file %s")
				q.SayFileFound(loading, name, found)
				return found
			}
			if q.tried != nil && !q.tried[name] {
				q.tried[name] = true
				misses.Add(name)
			}
		}
	}
	misses.Say("No file %s")
	return run.Found{}
}

func (q *query) withEndings(stem, ext string, wanted kinds) run.Found {
	var endings []string
	for _, ending := range endingsFor(ext) {
		if ending.kind&wanted != 0 {
			endings = append(endings, ending.text)
		}
	}
	return q.firstFile(stem, endings...)
}

// substituting swaps a name's extension for those that it may stand for. It is loadModuleFromFileNoImplicitExtensions.
func (q *query) substituting(name string, wanted kinds) run.Found {
	if strings.HasSuffix(name, "/") || !strings.Contains(path.Base(name), ".") {
		return run.Found{}
	}
	ext := knownExtension(name)
	if ext == "" {
		ext = path.Ext(name)
	}
	return q.withEndings(strings.TrimSuffix(name, ext), ext, wanted)
}

// loadFile is loadModuleFromFile.
func (q *query) loadFile(name string, wanted kinds) run.Found {
	if found := q.substituting(name, wanted); !found.IsZero() || q.exact {
		return found
	}
	return q.withEndings(name, "", wanted)
}

// loadNamed loads what a manifest names. A TypeScript file is meant as it is written. It is loadFileNameFromPackageJsonField.
func (q *query) loadNamed(name string, wanted kinds) run.Found {
	ext := knownExtension(name)
	// A declaration's name ends as a source's does, so a search for sources accepts it too.
	if wanted&sources != 0 && strings.Contains(ext, "ts") || wanted&declarations != 0 && strings.HasPrefix(ext, ".d.") {
		return q.firstFile(name, "")
	}
	return q.substituting(name, wanted)
}

// loadPath is nodeLoadModuleByRelativeName.
func (q *query) loadPath(name string, wanted kinds, readsManifest bool) run.Found {
	if !strings.HasSuffix(name, "/") {
		if found := q.loadFile(name, wanted); !found.IsZero() {
			return found
		}
	}
	name = path.Clean(name)
	if q.exact || !q.Find(name).IsDir() {
		return run.Found{}
	}
	if readsManifest {
		return q.loadFolder(name, wanted, q.Manifest(name), name)
	}
	return q.loadFolder(name, wanted, nil, "")
}

// loadFolder finds a folder's entry point. m is the manifest in packageDir, whose "typesVersions" count for the folders below it too.
// It is loadNodeModuleFromDirectoryWorker.
func (q *query) loadFolder(dir string, wanted kinds, m *manifest.Manifest, packageDir string) run.Found {
	load := func(name string) run.Found {
		if found := q.loadNamed(name, wanted); !found.IsZero() {
			return found
		}
		// What a manifest names may lack its extension, unless the package is an ES module.
		defer func(exact bool) { q.exact = exact }(q.exact)
		q.exact = q.exact && m.Field("type").Str() == "module"
		if wanted == declarations {
			return q.loadPath(name, types, false)
		}
		return q.loadPath(name, wanted, false)
	}
	entry, index := "", tree.Join(dir, "index")
	if field := q.entryField(m, wanted); field != "" && dir == packageDir {
		q.SayMain(reading, m, field)
		entry = tree.FromOS(dir, m.Field(field).Str())
		if strings.HasSuffix(m.Field(field).Str(), "/") {
			entry += "/"
		}
	}
	if entry == "" || tree.Within(dir, entry) {
		if found, matched := q.throughVersions(m, dir, tree.Rel(dir, cmp.Or(entry, index)), load); matched {
			return found
		}
	}
	if entry != "" {
		if found := load(entry); !found.IsZero() {
			return found
		}
	}
	if q.exact {
		return run.Found{}
	}
	return q.loadFile(index, wanted)
}

// entryField is readPackageJsonTypesFields, and then "main".
func (q *query) entryField(m *manifest.Manifest, wanted kinds) string {
	for _, field := range q.Rules.MainFields {
		isTypes := field == "types" || field == "typings"
		if m.Field(field).Str() != "" && (!isTypes || wanted&declarations != 0) {
			return field
		}
	}
	return ""
}

// throughVersions applies "typesVersions". A key that matches is final, whether or not it leads to a file.
// It is readPackageJsonTypesVersionPaths.
func (q *query) throughVersions(m *manifest.Manifest, dir, name string, load func(string) run.Found) (found run.Found, matched bool) {
	var table *jsondoc.Value
	for _, member := range m.Field("typesVersions").Members() {
		if fits, _ := graph.Satisfies(q.version(), member.Key); fits {
			table = &member.Value
			break
		}
	}
	entry, star := tsconfig.MatchPaths(table, name)
	if entry == nil {
		return found, false
	}
	q.Step(versioning, trace.Chosen).About(entry.Key).At(entry.Span()).Say(`For TypeScript %s, "typesVersions" maps %q by the key %q`, q.version(), name, entry.Key)
	for _, written := range entry.Strings() {
		target := tree.FromOS(dir, strings.Replace(written, "*", cmp.Or(star, "*"), 1))
		found = q.loadSubstitution(written, target, func() run.Found { return load(target) })
		if !found.IsZero() {
			break
		}
	}
	return found, true
}

package typescript

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The functions named here are in https://github.com/microsoft/TypeScript/blob/v5.9.3/src/compiler/moduleNameResolver.ts.

// loadImports is loadModuleFromImports.
func (q *query) loadImports(specifier, dir string, wanted kinds) run.Found {
	m, scope := q.NearestManifest(dir)
	switch {
	case specifier == "#" || strings.HasPrefix(specifier, "#/") && !q.Rules.Switches.HashSlash:
		q.remember(q.Failure(scoping).Fail(trace.InvalidSpecifier, q.Rules.ErrorCode, `TypeScript %s does not take %q for a key of "imports"`, q.version(), specifier))
	case m != nil:
		q.Step(scoping, trace.Found).On(scope).At(m.Span("imports")).Say("The nearest package.json is %p", m.File.Path)
		return q.loadMapped(exports.Place{Manifest: m, Dir: scope, Field: "imports", Request: specifier}, wanted)
	}
	return run.Found{}
}

// loadSelf is loadModuleFromSelfNameReference.
func (q *query) loadSelf(specifier, dir string, wanted kinds) run.Found {
	if q.Rules.Switches.IgnoresExports {
		return run.Found{}
	}
	m, scope := q.NearestManifest(dir)
	if m == nil || m.Name == "" || !tree.Within(m.Name, specifier) || !exports.IsSet(m.Field("exports")) {
		return run.Found{}
	}
	q.SaySelf(scoping, m, scope)
	place := exports.Place{Manifest: m, Dir: scope, Field: "exports", Request: "." + strings.TrimSuffix(specifier[len(m.Name):], "/")}
	if q.option("allowJs", false) && !tree.InNodeModules(dir) {
		return q.loadMapped(place, wanted)
	}
	return q.typesFirst(wanted, func(wanted kinds) run.Found { return q.loadMapped(place, wanted) })
}

// loadMapped is loadModuleFromExportsOrImports.
func (q *query) loadMapped(place exports.Place, wanted kinds) run.Found {
	walk := &exports.Walk{Run: q.Run, Place: place, IsActive: func(condition string) bool {
		versions, isVersioned := strings.CutPrefix(condition, "types@")
		if !isVersioned {
			return false
		}
		fits, _ := graph.Satisfies(q.version(), versions)
		return fits
	}}
	walk.Load = func(t exports.Target) (run.Found, *trace.Failure) { return q.loadTarget(walk, t, wanted) }
	found, failure := walk.Resolve()
	q.remember(failure)
	return found
}

// loadTarget is loadModuleFromTargetExportOrImport.
func (q *query) loadTarget(walk *exports.Walk, t exports.Target, wanted kinds) (found run.Found, failure *trace.Failure) {
	const mostInARow = 8
	isRelative := strings.HasPrefix(t.Written, "./")
	switch {
	case t.IsFolder && t.Rest != "" && !strings.HasSuffix(t.Written, "/"):
		return found, walk.Invalid(t, "its key ends in a slash, so it must too")
	case !isRelative && (walk.Field == "exports" || strings.HasPrefix(t.Written, "../") || strings.HasPrefix(t.Written, "/") || q.following > mostInARow):
		return found, walk.Invalid(t, `it must start with "./"`)
	case !isRelative:
		q.following++
		found = q.resolve(t.Text, walk.Place.Dir, wanted)
	case climbs(t.Written[2:]) || climbs(t.Rest):
		return found, walk.Invalid(t, `it has a ".", ".." or "node_modules" segment`)
	default:
		name := run.Join(walk.Place.Dir, t.Text)
		found = q.sourceOf(name, walk.Place.Dir, wanted)
		if found.IsZero() && !strings.HasSuffix(t.Text, "/") {
			found = q.loadNamed(name, wanted)
		}
	}
	if found.IsZero() {
		return found, walk.Missing(t, run.Join(walk.Place.Dir, t.Text))
	}
	return found, nil
}

func climbs(name string) bool {
	for part := range strings.SplitSeq(name, "/") {
		if part == "." || part == ".." || part == "node_modules" {
			return true
		}
	}
	return false
}

// sourceOf maps a file that the project's own build would write back to the source that it comes from. It is tryLoadInputFileForPath.
func (q *query) sourceOf(output, packageDir string, wanted kinds) run.Found {
	if q.config == nil || wanted&sources == 0 || tree.InNodeModules(output) || !tree.Within(packageDir, q.config.File.Path) {
		return run.Found{}
	}
	root := cmp.Or(q.config.Path("rootDir"), path.Dir(q.config.File.Path))
	for _, key := range []string{"declarationDir", "outDir"} {
		if dir := q.config.Path(key); dir != "" && tree.Within(dir, output) {
			q.Step(remapping, trace.Noted).About(key).At(q.config.Option(key).Span()).Say("That lies in %q, so TypeScript looks for the source that it is built from", key)
			if found := q.substituting(root+output[len(dir):], sources); !found.IsZero() {
				return found
			}
		}
	}
	return run.Found{}
}

// loadNodeModules is loadModuleFromNearestNodeModulesDirectoryWorker.
func (q *query) loadNodeModules(specifier, dir string, wanted kinds) run.Found {
	misses := q.Misses(walking)
	defer misses.Say("Not in %s")
	for at, folder := range q.Files.Upward(dir) {
		if strings.HasSuffix(at, "/node_modules") || q.PassesOver(folder, "node_modules") {
			continue
		}
		modules := tree.Join(at, "node_modules")
		if q.Find(modules).IsDir() {
			if found := q.loadPackage(modules, specifier, wanted, &misses); !found.IsZero() {
				return found
			}
			if wanted&declarations != 0 && q.Find(modules+"/@types").IsDir() {
				if found := q.loadPackage(modules+"/@types", typesName(specifier), declarations, &misses); !found.IsZero() {
					return found
				}
			}
		}
		if name, _ := manifest.SplitSpecifier(specifier); q.Recording() && !q.Find(run.Join(modules, name)).IsDir() {
			misses.Add(modules)
		}
	}
	return run.Found{}
}

// typesName is a specifier as @types has it: @scope/name becomes scope__name. It is mangleScopedPackageName.
func typesName(specifier string) string {
	if strings.HasPrefix(specifier, "@") && strings.Contains(specifier, "/") {
		return strings.Replace(specifier[1:], "/", "__", 1)
	}
	return specifier
}

// loadPackage is loadModuleFromSpecificNodeModulesDirectory.
func (q *query) loadPackage(modules, specifier string, wanted kinds, misses *run.Misses) run.Found {
	name, subpath := manifest.SplitSpecifier(specifier)
	rest := strings.TrimPrefix(subpath[1:], "/")
	if rest == "" {
		subpath = "."
	}
	dir, candidate := run.Join(modules, name), run.Join(modules, specifier)
	if strings.HasSuffix(specifier, "/") {
		candidate += "/"
	}
	folder := q.Find(dir)
	if !folder.IsDir() {
		// A file directly in node_modules answers too, and is rare enough to look for in silence.
		if q.exact && rest == "" || !q.hasFile(candidate, wanted) {
			return run.Found{}
		}
		return q.loadFile(candidate, wanted)
	}
	misses.Say("Not in %s")
	q.SayPackageFound(walking, modules, dir, folder)
	m := q.Manifest(dir)
	readsExports := q.reads("resolvePackageJsonExports")
	if readsExports && exports.IsSet(m.Field("exports")) {
		return q.loadMapped(exports.Place{Manifest: m, Dir: dir, Field: "exports", Request: subpath}, wanted)
	}
	if step := q.Step(reading, trace.NoMatch).About("exports").At(m.Span("exports")); exports.IsSet(m.Field("exports")) {
		step.Say(`The package has "exports", which this setting of TypeScript ignores`)
	} else {
		step.Say(`The package has no "exports"`)
	}
	return q.loadUnmapped(m, dir, rest, candidate, wanted, readsExports)
}

// hasFile is loadFile without its steps.
func (q *query) hasFile(name string, wanted kinds) bool {
	quiet := query{Run: q.Quiet(), config: q.config, exact: q.exact}
	return !quiet.loadFile(name, wanted).IsZero()
}

func (q *query) loadUnmapped(m *manifest.Manifest, dir, rest, candidate string, wanted kinds, readsExports bool) run.Found {
	inner := path.Clean(candidate)
	if own := q.Manifest(inner); rest != "" && own != nil && (!readsExports || m.Field("exports") == nil) {
		if found := q.loadFile(candidate, wanted); !found.IsZero() {
			return found
		}
		return q.loadFolder(inner, wanted, own, inner)
	}
	load := func(name string) (found run.Found) {
		// That a package's own folder is no file goes without saying.
		if rest != "" || !q.exact && q.hasFile(name, wanted) {
			found = q.loadFile(name, wanted)
		}
		if found.IsZero() && q.Find(name).IsDir() {
			found = q.loadFolder(path.Clean(name), wanted, m, dir)
		}
		if found.IsZero() && rest == "" && m != nil && m.Field("exports").Kind() <= jsondoc.Null && q.exact {
			found = q.loadFile(path.Join(name, "index.js"), wanted)
		}
		return found
	}
	if rest != "" {
		if found, matched := q.throughVersions(m, dir, rest, load); matched {
			return found
		}
	}
	return load(candidate)
}

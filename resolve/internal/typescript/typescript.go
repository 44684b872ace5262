// Package typescript resolves as the TypeScript compiler does: it looks for a module's types, and only then for its code.
package typescript

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The functions named here are in https://github.com/microsoft/TypeScript/blob/v5.9.3/src/compiler/moduleNameResolver.ts.

// usualVersion stands in where the project has no TypeScript of its own.
const usualVersion = "5.9.3"

// The rules, by their names in TypeScript's module reference.
var (
	classifying = run.Topic{Kind: trace.Specifier, Rule: "moduleResolution"}
	remapping   = run.Topic{Kind: trace.Alias, Rule: "paths"}
	versioning  = run.Topic{Kind: trace.Alias, Rule: "typesVersions"}
	scoping     = run.Topic{Kind: trace.PackageScope, Rule: "package.json imports and self-name imports"}
	walking     = run.Topic{Kind: trace.Lookup, Rule: "node_modules package lookups"}
	reading     = run.Topic{Kind: trace.Field, Rule: "package.json main and types"}
	loading     = run.Topic{Kind: trace.File, Rule: "file extension substitution"}
	formatting  = run.Topic{Kind: trace.ModuleFormat, Rule: "module format detection"}
)

type query struct {
	*run.Run
	config *tsconfig.Config
	// exact is the compiler's ESM mode, in which no extension is added and no folder is looked into.
	exact bool
	// first is the first reason found for there being no answer. The compiler itself only says that there is none.
	first *trace.Failure
	// following counts the "imports" targets on the way here, which can lead in a circle.
	following int
	// tried are the names that a step has said are missing. The compiler asks for many of them twice.
	tried map[string]bool
}

// Resolve answers a query under a TypeScript profile.
func Resolve(r *run.Run) (run.Found, *trace.Failure) {
	if r.Dir == "" {
		return run.Found{}, r.NeedsFile(classifying)
	}
	q := query{Run: r, exact: r.Rules.Switches.ExactImports != "" && r.Mode == trace.Import}
	if r.Recording() {
		q.tried = map[string]bool{}
	}
	q.config = r.TSConfig(tsconfig.For)
	if custom := q.config.Option("customConditions").Value().Strings(); len(custom) > 0 {
		r.Conditions = slices.Concat(r.Conditions, custom)
	}
	wanted := sources | declarations | scripts
	if q.option("resolveJsonModule", r.Rules.Switches.ResolveJSON) {
		wanted |= data
	}
	found := q.resolve(r.Specifier, r.Dir, wanted)
	if found.IsZero() {
		return found, q.whyNot()
	}
	if r.Format && found.File != nil {
		found.Format = q.formatOf(found.File)
	}
	return found, nil
}

// version is the compiler's, which "typesVersions" and "types@" conditions are held against.
func (q *query) version() string {
	if q.Setup != nil && q.Setup.Version != "" {
		return q.Setup.Version
	}
	return usualVersion
}

func (q *query) option(name string, byDefault bool) bool {
	if value := q.config.Option(name).Value(); value != nil {
		return value.IsTrue()
	}
	return byDefault
}

func (q *query) reads(option string) bool {
	return !q.Rules.Switches.IgnoresExports && q.option(option, true)
}

func (q *query) remember(failure *trace.Failure) {
	if q.first == nil {
		q.first = failure
	}
}

func (q *query) whyNot() *trace.Failure {
	name, subpath := manifest.SplitSpecifier(q.Specifier)
	switch {
	case q.first != nil:
		return q.first
	case q.Rules.IsBuiltin(q.Specifier):
		return q.Failure(classifying).Fail(trace.Ambient, q.Rules.ErrorCode, "TypeScript resolves no file for a built-in module: it takes the declaration of %q from @types/node", q.Specifier)
	case q.IsPath(q.Specifier):
		return q.NoSuchFile(loading, q.Rules.ErrorCode, tree.FromOS(q.Dir, q.Specifier), "")
	}
	for at, folder := range q.Files.Upward(q.Dir) {
		if q.PassesOver(folder, "node_modules") {
			continue
		}
		if dir := path.Join(at, "node_modules", name); q.Find(dir).IsDir() {
			return q.NoSuchFile(loading, q.Rules.ErrorCode, run.Join(dir, subpath), dir)
		}
	}
	return q.NoSuchPackage(walking, q.Rules.ErrorCode, name)
}

// resolve is nodeModuleNameResolverWorker.
func (q *query) resolve(specifier, dir string, wanted kinds) run.Found {
	specifier = strings.ReplaceAll(specifier, `\`, "/")
	if !q.Rules.Switches.IgnoresExports {
		return q.resolveFor(specifier, dir, wanted)
	}
	return q.typesFirst(wanted, func(wanted kinds) run.Found { return q.resolveFor(specifier, dir, wanted) })
}

// typesFirst searches everywhere for types before it searches anywhere for JavaScript.
func (q *query) typesFirst(wanted kinds, search func(kinds) run.Found) (found run.Found) {
	earlier := q.first
	if wanted&types != 0 {
		found = search(wanted & types)
	}
	if !found.IsZero() || wanted&^types == 0 {
		return found
	}
	if wanted&types != 0 {
		q.first = earlier
		q.Step(loading, trace.NoMatch).About("types").Say("No types were found, so TypeScript looks again, for JavaScript")
	}
	return search(wanted &^ types)
}

// resolveFor is its inner tryResolve.
func (q *query) resolveFor(specifier, dir string, wanted kinds) run.Found {
	if found := q.throughConfig(specifier, dir, wanted); !found.IsZero() {
		return found
	}
	if q.IsPath(specifier) {
		q.Step(classifying, trace.Noted).About("path").Say("A path, for which TypeScript looks for a source or a declaration file first")
		return q.loadPath(keepingSlash(dir, specifier), wanted, true)
	}
	if strings.HasPrefix(specifier, "#") && q.reads("resolvePackageJsonImports") {
		q.SayPrivate(classifying)
		if found := q.loadImports(specifier, dir, wanted); !found.IsZero() {
			return found
		}
	} else if q.Recording() {
		name, subpath := manifest.SplitSpecifier(specifier)
		q.SayBare(classifying, name, subpath)
	}
	if found := q.loadSelf(specifier, dir, wanted); !found.IsZero() || strings.Contains(specifier, ":") {
		return found
	}
	if found := q.typesFirst(wanted, func(wanted kinds) run.Found { return q.loadNodeModules(specifier, dir, wanted) }); !found.IsZero() {
		return found
	}
	roots := q.config.Option("typeRoots")
	for _, root := range roots.Value().Strings() {
		if found := q.loadPath(path.Join(roots.Path(root), specifier), wanted&declarations, true); !found.IsZero() {
			return found
		}
	}
	return run.Found{}
}

// keepingSlash joins a path, and ends it in a slash if it can only name a folder.
func keepingSlash(dir, name string) string {
	if last := name[strings.LastIndexByte(name, '/')+1:]; last == "" || last == "." || last == ".." {
		return strings.TrimSuffix(tree.FromOS(dir, name), "/") + "/"
	}
	return tree.FromOS(dir, name)
}

// throughConfig applies "paths", and else "baseUrl" or "rootDirs". It is tryLoadModuleUsingOptionalResolutionSettings.
func (q *query) throughConfig(specifier, dir string, wanted kinds) run.Found {
	if q.config == nil {
		return run.Found{}
	}
	if run.IsRelative(specifier) {
		return q.throughRootDirs(tree.FromOS(dir, specifier), wanted)
	}
	if entry, star := tsconfig.MatchPaths(q.config.Option("paths").Value(), specifier); entry != nil {
		q.SayPaths(remapping, entry)
		for i, name := range q.config.Substitutions(entry, star) {
			if found := q.loadSubstitution(entry.Strings()[i], name, func() run.Found { return q.loadPath(name, wanted, true) }); !found.IsZero() {
				return found
			}
		}
		q.remember(q.PathsFailure(remapping, entry, q.config.Substitutions(entry, star)))
		return run.Found{}
	}
	if base := q.config.Path("baseUrl"); base != "" && !q.IsPath(specifier) {
		return q.ThroughBaseURL(remapping, q.config, func() run.Found { return q.loadPath(keepingSlash(base, specifier), wanted, true) })
	}
	return run.Found{}
}

// loadSubstitution takes an entry that is written with a known extension as it is. It is one turn of tryLoadModuleUsingPaths.
func (q *query) loadSubstitution(written, name string, load func() run.Found) run.Found {
	if knownExtension(written) != "" {
		if found := q.firstFile(name, ""); !found.IsZero() {
			return found
		}
	}
	return load()
}

// throughRootDirs is tryLoadModuleUsingRootDirs.
func (q *query) throughRootDirs(name string, wanted kinds) run.Found {
	option := q.config.Option("rootDirs")
	var roots []string
	own := ""
	for _, written := range option.Value().Strings() {
		root := option.Path(written)
		roots = append(roots, root)
		if tree.Within(root, name) && len(root) > len(own) {
			own = root
		}
	}
	if own == "" {
		return run.Found{}
	}
	q.Step(remapping, trace.Noted).About("rootDirs").At(option.Span()).Say(`"rootDirs" makes its folders count as one`)
	for _, root := range append([]string{own}, roots...) {
		if found := q.loadPath(root+name[len(own):], wanted, true); !found.IsZero() {
			return found
		}
	}
	return run.Found{}
}

// formatOf is the format that the compiler takes a file to have, or its declarations to describe.
func (q *query) formatOf(file *tree.Node) trace.Format {
	format := trace.CommonJS
	step := q.Step(formatting, trace.Found)
	switch ext := path.Ext(file.Name()); ext {
	case ".json":
		format = trace.JSON
	case ".mts", ".mjs":
		format = trace.Module
	case ".cts", ".cjs":
	default:
		m, _ := q.NearestManifest(file.Parent().Path())
		step = step.At(m.Span("type"))
		if m.Field("type").Str() == "module" {
			format = trace.Module
		}
	}
	step.About(string(format)).Say(`By its extension and the nearest "type", TypeScript takes the file for: %s`, format.InWords())
	if knownExtension(file.Name()) != ".json" && !strings.Contains(path.Ext(file.Name()), "ts") && tree.InNodeModules(file.Path()) {
		q.Note("TS7016", source.Span{}, "This is JavaScript with no declaration file, so what it exports has the type any")
	}
	return format
}

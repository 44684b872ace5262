package explain

import (
	"path"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// otherRulesOfLog is for a dependency that works by mapview's rules, and that the log shows to fail.
func (e *explainer) otherRulesOfLog(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	if found.Reproduced {
		return "", nil
	}
	return firstCause(c, found,
		e.writtenForBundlers, e.unlistedExtension, e.turnedIntoRequire, e.unreadNames, e.ignoredByCompiler, emptyInBrowsers,
	)
}

// writtenForBundlers is for a dependency's ES module that does not say that it is one, in a project whose tool may leave it to Node.
func (e *explainer) writtenForBundlers(c complaint.Complaint, _ Error) (cause string, fixes []trace.Fix) {
	if c.Code != "ESM_SYNTAX_IN_COMMONJS" {
		return "", nil
	}
	files := e.inProject(c.Target, (*tree.Node).IsFile)
	if files == nil || !tree.InNodeModules(files[0]) || path.Ext(files[0]) != ".js" {
		return "", nil
	}
	r := (*engine.Resolver)(e.resolver)
	_, scope := r.Packages().Scope(tree.Parent(files[0]))
	if scope.Field("type").Str() == "module" || r.Project().ModuleAt(files[0]).Syntax == "" {
		return "", nil
	}
	if fixes = advice.OfUnbundled(r, packageOf(c)); fixes == nil {
		return "", nil
	}
	const why = ` is an ES module without "type": "module", as bundlers take it. The build left it to a Node that reads it as CommonJS`
	return e.short(files[0]) + why, fixes
}

// unlistedExtension is for a file that is there, and that a Metro with unread settings does not see.
func (e *explainer) unlistedExtension(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if c.Code != "" || t == nil || !t.Guess || e.builtIn(t.Query.Profile).Traits.Tool != switches.Metro {
		return "", nil
	}
	extension := strings.TrimPrefix(path.Ext(t.Path), ".")
	if extension != "cjs" && extension != "mjs" {
		return "", nil
	}
	cause = e.short(t.Path) + " is there, but Metro sees only the extensions that it lists, and older versions do not list " + extension
	fix := "Add " + strconv.Quote(extension) + " to resolver.sourceExts in metro.config.js, and restart Metro with a clear cache"
	return cause, []trace.Fix{{Text: fix}}
}

// turnedIntoRequire is for a dependency's import of a package that only import can load.
func (e *explainer) turnedIntoRequire(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if c.Code != "" || c.Manifest == "" || t == nil || !tree.InNodeModules(t.Query.From) {
		return "", nil
	}
	q := t.Asked()
	q.Mode = trace.Require
	if failure := e.resolver.Resolve(q).Failure; failure == nil || !e.isSame(manifestFolder(c), failure.Package) {
		return "", nil
	}
	const why = " fails that way only for require. From a CommonJS file, tsx and other hooks compile a dependency's imports to require too"
	cause = strconv.Quote(q.Specifier) + why
	return cause, []trace.Fix{{Text: `Make your own file an ES module: set "type": "module" in package.json, or rename it to .mts or .mjs`}}
}

// unreadNames is for a name that the log misses in a CommonJS package, where mapview cannot list all names.
func (e *explainer) unreadNames(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if c.Code != "MISSING_EXPORT" || c.Name == "" || c.Name == "default" || t == nil || !t.Format.IsCommonJS() || !tree.InNodeModules(t.Path) {
		return "", nil
	}
	r := (*engine.Resolver)(e.resolver)
	imported, _ := manifest.In(r.Packages().DirOf(t.Path))
	if imported == nil || c.Tool.Types || e.loader.Exports(e.ctx).Provides(t.Asked(), c.Name) {
		return "", nil
	}
	const caveat = " either, though it cannot list all the names of CommonJS. The import may be written for another version"
	cause = "mapview does not see " + c.Name + " in " + imported.Label() + caveat
	fixes = []trace.Fix{{Text: "Install a version of " + imported.Name + " that has " + c.Name + "; its changelog says which"}}
	if importer, _ := manifest.In(r.Packages().DirOf(t.Query.From)); importer != nil && tree.InNodeModules(t.Query.From) {
		fixes = append([]trace.Fix{{Text: "Upgrade " + importer.Name + ", which imports that name"}}, fixes...)
	}
	return cause, fixes
}

// ignoredByCompiler is for a file whose tsconfig is not known, and an import that only "exports" leads anywhere.
func (e *explainer) ignoredByCompiler(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if c.Code != "" || !c.Tool.Types || t == nil || !t.Guess {
		return "", nil
	}
	q := t.Asked()
	q.Profile, q.Program = "ts-node10", ""
	if e.resolver.Resolve(q).Failure == nil {
		return "", nil
	}
	cause = `it fails that way under "moduleResolution": "node" or "node10", which does not read "exports"`
	return cause, []trace.Fix{{Text: `Set "moduleResolution" to "bundler" or "nodenext" in the tsconfig that was compiled`}}
}

// emptyInBrowsers is for a module that a "browser" field turns off. The build that failed then was not one for browsers.
func emptyInBrowsers(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if c.Code != "" || t == nil || t.URL != "empty:" || !tree.InNodeModules(t.Query.From) {
		return "", nil
	}
	name := strconv.Quote(t.Query.Specifier)
	cause = "only a build for browsers gets an empty module for " + name + `. One for a server, as Next.js makes too, does not read the "browser" field`
	return cause, []trace.Fix{{Text: "Install " + name + " if the server needs it; if not, map it to false in that build's resolve.alias"}}
}

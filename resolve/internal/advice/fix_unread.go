package advice

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// These are for an import whose answer is written down, in a place that the tool does not read.

// fixIgnoredExports is for a tool that reads "exports" only in a later version, or when it is told to.
func (a *advisor) fixIgnoredExports() bool {
	isPrivate := strings.HasPrefix(a.state.Specifier, "#") && !a.state.Aliased
	if !a.state.Rules.Switches.IgnoresExports || a.traits().ExportsFix == "" || a.name == "" && !isPrivate {
		return false
	}
	reader := "esbuild"
	if a.traits().Loader == switches.JestLoader {
		reader = profile.Default
	}
	_, modern := a.ask(func(q *trace.Query) { q.Profile, q.Program = reader, "" })
	if isPrivate {
		return a.fixIgnoredImports(modern.Path)
	}
	if m, _ := manifest.In(a.Packages().Named(a.state.Dir, a.name)); m.Field("exports") == nil || modern.Path == "" {
		return false
	}
	a.diagnose(`Only the "exports" of %s leads there, to %p, and %s does not read it here`, a.name, modern.Path, a.state.Tool())
	a.edit(source.Span{}, "%s", a.traits().ExportsFix)
	return true
}

// fixIgnoredImports is the same for "imports", which leads a tool that reads it to file.
func (a *advisor) fixIgnoredImports(file string) bool {
	if file == "" {
		return false
	}
	a.diagnose(`Only the "imports" of its package leads there, to %p, and %s does not read it here`, file, a.state.Tool())
	if a.traits().Aliases == switches.ModuleNameMapper {
		a.aliasTo("<rootDir>/" + tree.Rel(tree.Parent(cmp.Or(a.config(), tree.Join(a.Project().Root, "package.json"))), file))
		a.edit(source.Span{}, `Or upgrade to Jest 29.4 or later, which reads "imports"`)
	} else {
		const text = `Map %q to that file in the tool's aliases, or take a version of the tool that reads "imports"`
		a.edit(source.Span{}, text, a.state.Specifier)
	}
	return true
}

// fixPathsElsewhere is for "paths" in a tsconfig.json that leaves the file to one of its references.
func (a *advisor) fixPathsElsewhere() bool {
	config, own := a.pathsEntry()
	if config == nil || own != nil || a.state.Rules.Family != profile.TypeScript {
		return false
	}
	outer, _ := tsconfig.Nearest(a.Project().Files, a.state.Referrer())
	entry, _ := tsconfig.MatchPaths(outer.Option("paths").Value(), a.state.Specifier)
	if entry == nil || entry.Key == "*" {
		return false
	}
	file := config.File.Path
	a.diagnose(`"paths" has it in %p, but %p governs this file, and a reference inherits nothing`, entry.Span().File.Path, file)
	a.t.At = entry.Span()
	const repeat = `Give %p the same entry in "paths"`
	if !a.patch(file, setting(entry.Raw(), "compilerOptions", "paths", entry.Key), a.resolves(), repeat, file) {
		a.edit(source.Span{}, repeat, file)
	}
	return true
}

// fixUntypedAsset is for a file that is there for a bundler, and that no "declare module" describes to TypeScript.
func (a *advisor) fixUntypedAsset() bool {
	specifier := a.state.Specifier
	name, query, hasQuery := strings.Cut(specifier, "?")
	file := a.Project().Files.At(path.Join(a.state.Dir, name))
	isAsset := hasQuery || programs.IsAsset(name) && path.Ext(name) != ".json"
	if a.state.Rules.Family != profile.TypeScript || !run.IsRelative(name) || !isAsset || !file.IsFile() || a.Chooser().IsDeclared(specifier) {
		return false
	}
	pattern := "*" + path.Ext(name)
	if hasQuery {
		pattern += "?" + query
	}
	a.diagnose(`%p exists, but TypeScript knows such an import only by a "declare module", and none matches %q`, file.Path(), specifier)
	if types := a.packageDeclaring(specifier); types != "" {
		a.edit(source.Span{}, "Add /// <reference types=%q /> to a .d.ts file that the tsconfig includes", types)
	} else {
		a.edit(source.Span{}, "Add declare module %s to a .d.ts file that the tsconfig includes, and that has no import", strconv.Quote(pattern))
	}
	return true
}

// packageDeclaring looks where bundlers and their plugins keep the types of assets.
func (a *advisor) packageDeclaring(specifier string) string {
	_, m := a.importer()
	describes := func(declared script.Binding) bool { return setup.Matches(declared.Name, specifier) }
	for _, name := range slices.Concat(m.Field("devDependencies").Keys(), m.Field("dependencies").Keys()) {
		if a.Project().MayDownload() {
			break
		}
		for _, types := range []string{name + "/client", name + "/types", name + "/image-types/global"} {
			found := a.Resolve(trace.Query{Specifier: types, From: a.state.From, Profile: "ts-bundler"}).Path
			if tree.InNodeModules(found) && isDeclaration(found) && slices.ContainsFunc(a.Project().ModuleAt(found).Ambient, describes) {
				return types
			}
		}
	}
	return ""
}

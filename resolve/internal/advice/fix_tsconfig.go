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
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// asCompiler is the import as the project's own TypeScript sees it.
func (a *advisor) asCompiler() trace.Query {
	return trace.Query{Specifier: a.state.Specifier, From: a.state.From, Profile: profile.Auto, TypeOnly: true}
}

// tsconfig is the referrer's, or nil. file is then empty.
func (a *advisor) tsconfig() (config *tsconfig.Config, file string) {
	config, _ = tsconfig.For(a.Project().Files, a.state.Referrer())
	if config != nil {
		file = config.File.Path
	}
	return config, file
}

// fixTSConfig is for an import that fails only because of what the tsconfig says, or where it says it.
func (a *advisor) fixTSConfig() bool {
	if a.state.Aliased || run.IsRelative(a.state.Specifier) || a.isInDependency() {
		return false
	}
	return a.fixStrayOption() || a.fixPathsElsewhere() || a.fixOldResolution() || a.fixBaseURL()
}

func (a *advisor) fixStrayOption() bool {
	config, file := a.tsconfig()
	doc := config.Document()
	stray := doc.Member("paths")
	if entry, _ := tsconfig.MatchPaths(doc.Get("paths"), a.state.Specifier); entry == nil {
		return false
	}
	a.diagnose(`"paths" stands outside "compilerOptions" in %p, so TypeScript ignores it`, stray.Span().File.Path)
	a.t.At = stray.Span()
	const move = `Move "paths" into "compilerOptions"`
	moving := func(object *literal.Value) []literal.Edit {
		return edits(object.Set(stray.Raw(), "compilerOptions", "paths"), object.Remove("paths"))
	}
	if doc.Get("compilerOptions") == nil || !a.patch(file, moving, a.resolves(), move) {
		a.edit(stray.Span(), move)
	}
	return true
}

func (a *advisor) fixOldResolution() bool {
	if a.state.Rules.Family != profile.TypeScript || !a.state.Rules.Switches.IgnoresExports {
		return false
	}
	if _, modern := a.ask(func(q *trace.Query) { q.Profile = "ts-bundler" }); modern.Path == "" {
		return false
	}
	a.diagnose(`Only "exports" or "imports" leads there, which "moduleResolution": "node10" (or "node") ignores; node16, nodenext and bundler read them`)
	config, file := a.tsconfig()
	mode := "nodenext"
	if module := config.Module(); strings.HasPrefix(module, "es") || module == "preserve" {
		mode = "bundler"
	}
	change := func(object *literal.Value) []literal.Edit {
		made := edits(object.Set(strconv.Quote(mode), "compilerOptions", "moduleResolution"))
		if mode == "nodenext" {
			made = append(made, object.Set(`"nodenext"`, "compilerOptions", "module"))
		}
		return made
	}
	if len(config.Document().Get("compilerOptions").Members()) == 0 || !a.patch(file, change, leadsTo(a.asCompiler(), ""), `Set "moduleResolution" to %q`, mode) {
		a.edit(source.Span{}, `Set "moduleResolution" to "bundler" or "nodenext" in tsconfig.json`)
	}
	return true
}

// fixBaseURL keeps a folder of the project from being taken for a stranger's package.
func (a *advisor) fixBaseURL() bool {
	config, alias := a.pathsEntry()
	base := config.Option("baseUrl")
	if base.Member == nil || alias != nil || a.state.Rules.Family == profile.TypeScript || a.isDeclared() {
		return false
	}
	_, typed := a.ask(func(q *trace.Query) { q.Profile = "ts-bundler" })
	if typed.Path == "" {
		// TypeScript finds no asset.
		typed.Path, _ = a.underBaseURL()
	}
	if typed.Path == "" || tree.InNodeModules(typed.Path) {
		return false
	}
	a.diagnose(`The specifier means %p only through "baseUrl" in %p, which TypeScript reads and %s does not`, typed.Path, base.Span().File.Path, a.state.Tool())
	a.t.At = base.Span()
	spellings := []string{joinSpecifier(".", tree.Rel(a.state.Dir, typed.Path))}
	// A compiler refuses ".ts" unless it is told otherwise.
	if bare := strings.TrimSuffix(spellings[0], path.Ext(typed.Path)); script.IsTypeScript(typed.Path) {
		spellings = []string{bare, bare + ".js", spellings[0]}
	}
	if !a.offerFirst(spellings) {
		a.edit(source.Span{}, `Write a relative path, or a "#" import from "imports" in package.json`)
	}
	return true
}

// fixHiddenTypes is for a package that ships types to which its "exports" does not lead.
func (a *advisor) fixHiddenTypes(file string) (cause string) {
	dir := a.Packages().DirOf(file)
	m, _ := manifest.In(dir)
	named := cmp.Or(m.Field("types").Str(), m.Field("typings").Str(), "index.d.ts")
	if m.Field("exports") == nil || a.subpath != "." || !dir.At(named).IsFile() {
		if a.name != "" {
			a.suggestAdding(source.Span{}, "If it has one, install its types:", "-D", packages.TypesName(a.name))
		}
		return ""
	}
	types := dir.At(named).Path()
	// "paths" of its own would hide all those that it inherits.
	if config, file := a.tsconfig(); config != nil && (config.Option("paths").Member == nil || config.Document().Get("compilerOptions").Get("paths") != nil) {
		from := cmp.Or(config.Path("baseUrl"), tree.Parent(config.File.Path))
		// Through the link, if there is one, so that the path outlives an upgrade.
		copies := a.Packages().Copies(a.state.Dir, a.name)
		linked := types
		if len(copies) > 0 {
			linked = tree.Join(copies[0].Above, "node_modules/"+a.name+"/"+tree.Rel(dir.Path(), types))
		}
		target := "[" + strconv.Quote(joinSpecifier(".", tree.Rel(from, linked))) + "]"
		a.patch(file, setting(target, "compilerOptions", "paths", a.name), leadsTo(a.asCompiler(), types), `Point "paths" at them, if no bundler of yours reads "paths" too`)
	}
	a.edit(source.Span{}, `Take a version of %s whose "exports" has a "types" condition`, a.name)
	return a.state.Sentence(`%s has types in %p, but its "exports" does not lead to them`, a.name, types)
}

func isDeclaration(file string) bool {
	return slices.ContainsFunc([]string{".d.ts", ".d.mts", ".d.cts"}, func(end string) bool { return strings.HasSuffix(file, end) })
}

// underBaseURL takes the specifier for a path from "baseUrl", if it starts with a folder there and with no declared package.
// It gives the file that is meant, or else the path at which there is nothing.
func (a *advisor) underBaseURL() (file, missing string) {
	if a.name == "" || a.subpath == "." || a.isInDependency() {
		return "", ""
	}
	config, _ := a.tsconfig()
	base, files := config.Path("baseUrl"), a.Project().Files
	if base == "" || a.isDeclared() || !files.At(path.Join(base, a.name)).IsDir() {
		return "", ""
	}
	bare, _, _ := strings.Cut(a.state.Specifier, "?")
	name := path.Join(base, bare)
	for _, candidate := range append([]string{name}, withEndings(name)...) {
		if files.At(candidate).IsFile() {
			return candidate, ""
		}
	}
	if a.mayStartEntry(tree.Parent(name), strings.TrimSuffix(path.Base(name), path.Ext(name))) {
		return "", ""
	}
	return "", name
}

func (a *advisor) fixMissingUnderBaseURL() bool {
	_, missing := a.underBaseURL()
	if missing != "" {
		a.diagnose(`Through "baseUrl" the specifier means %p, where there is no such file`, missing)
		a.edit(source.Span{}, "Fix the path, or create the file")
	}
	return missing != ""
}

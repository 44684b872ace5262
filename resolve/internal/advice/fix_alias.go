package advice

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *advisor) traits() *switches.Traits { return &a.state.Rules.Traits }

// config is the file that configures the import's tool. It is empty if there is none.
func (a *advisor) config() string {
	if a.state.Setup == nil {
		return ""
	}
	return a.state.Setup.ConfigFile
}

// inJest puts the key "jest" before a setting's, where the configuration is a package.json.
func (a *advisor) inJest(keys ...string) []string {
	if path.Base(a.config()) == "package.json" {
		return append([]string{"jest"}, keys...)
	}
	return keys
}

// pathsEntry is the entry of "paths" that makes the specifier an alias, or nil.
func (a *advisor) pathsEntry() (*tsconfig.Config, *jsondoc.Member) {
	config, _ := a.tsconfig()
	if entry, _ := tsconfig.MatchPaths(config.Option("paths").Value(), a.state.Specifier); entry != nil && entry.Key != "*" {
		return config, entry
	}
	return config, nil
}

// fixConfigPaths is for a specifier that the editor accepts only through tsconfig.
func (a *advisor) fixConfigPaths() {
	if a.state.Rules.Family == profile.TypeScript || a.state.Rules.Switches.TSConfigPaths || a.state.Dir == "" || a.state.Aliased || run.IsRelative(a.state.Specifier) {
		return
	}
	config, entry := a.pathsEntry()
	if entry == nil || a.isDeclared() {
		return
	}
	a.t.Diagnosis = a.state.Sentence(`The specifier is an alias from "paths" in %p, which TypeScript reads and %s does not`, entry.Span().File.Path, a.state.Tool())
	a.t.At, a.t.Fixes = entry.Span(), nil
	since := a.traits().BuildFindsPathsSince
	if a.state.Setup != nil && since != "" && graph.CompareVersions(a.state.Setup.Version, since) >= 0 {
		a.note("build-may-pass", source.Span{}, `vite build may still find it through "paths", by way of Rolldown, but the development server refuses it`)
	}
	isPatched := false
	if targets := entry.Strings(); len(targets) > 0 {
		target := tree.FromOS(cmp.Or(config.Path("baseUrl"), tree.Parent(entry.Span().File.Path)), targets[0])
		isPatched = a.addAlias(entry.Key, target, a.state.Sentence("Give %s the same alias", a.state.Tool()))
	}
	// For Jest, the general fix is the very entry that the patch adds.
	if fix := a.traits().PathsFix; fix != "" && (!isPatched || a.traits().Aliases != switches.ModuleNameMapper) {
		a.edit(source.Span{}, "%s", fix)
	}
	if _, root := a.Packages().Scope(a.Project().Root); a.traits().PathsFix == "" && a.state.Rules.Family == profile.Node && root.Declaration("ts-node") != nil {
		a.edit(source.Span{}, "Under ts-node, install tsconfig-paths and add -r tsconfig-paths/register to the command")
	}
	if !isPatched {
		a.edit(entry.Span(), `Use a "#" import from "imports" in package.json, which both read, or give the tool the same alias`)
	}
}

// fixUndefinedAlias looks where "@/" and its like lead by custom: to the package's src folder, or else to the package.
func (a *advisor) fixUndefinedAlias() {
	prefix, rest, _ := strings.Cut(a.state.Specifier, "/")
	a.diagnose("%q looks like an alias, and %s has none of that name here", prefix, a.state.Tool())
	_, entry := a.pathsEntry()
	if home, _ := a.importer(); home != nil && entry == nil && rest != "" && strings.Trim(prefix, "@~$#") == "" && !a.isInDependency() {
		for _, dir := range []string{tree.Join(home.Path(), "src"), home.Path()} {
			relative := joinSpecifier(".", tree.Rel(a.state.Dir, path.Join(dir, rest)))
			if _, result := a.ask(func(q *trace.Query) { q.Specifier = relative }); result.Path == "" {
				continue
			}
			if text := a.state.Sentence("Make %q an alias of %p", prefix, dir); !a.addAlias(prefix+"/*", dir, text) {
				a.edit(source.Span{}, "%s in %s", text, a.placeOfAliases())
			}
			a.offerSpecifier(relative, "")
			return
		}
	}
	a.edit(source.Span{}, "Define the alias in the tool's configuration, or write a relative path")
}

func (a *advisor) placeOfAliases() string {
	if a.state.Rules.Family == profile.TypeScript || a.state.Rules.Switches.TSConfigPaths {
		return `the "paths" of tsconfig.json`
	}
	return "the tool's configuration"
}

// addAlias gives the tool an alias that is written as an entry of "paths". Both the key and the absolute target may end in "/*".
func (a *advisor) addAlias(key, target, text string) bool {
	name, isFolder := strings.CutSuffix(key, "/*")
	target = strings.TrimSuffix(target, "/*")
	if a.config() == "" || strings.Contains(name+target, "*") {
		return false
	}
	dir := tree.Parent(a.config())
	if aliases := a.traits().Aliases; aliases != switches.ModuleNameMapper {
		takesPaths := aliases == switches.ResolveAlias || aliases == switches.ResolveAliasWithDollar
		return takesPaths && a.patch(a.config(), aliasToPath(name, tree.Rel(dir, target)), a.resolves(), "%s", text)
	}
	pattern, rest := "^"+regexp.QuoteMeta(name)+"$", ""
	if isFolder {
		pattern, rest = "^"+regexp.QuoteMeta(name)+"/(.*)$", "$1"
	}
	// The second is the rootDir that Nest sets.
	return slices.ContainsFunc([]string{dir, tree.Join(dir, "src")}, func(root string) bool {
		mapped := strconv.Quote("<rootDir>/" + path.Join(tree.Rel(root, target), rest))
		return a.patch(a.config(), setting(mapped, a.inJest("moduleNameMapper", pattern)...), a.resolves(), "%s", text)
	})
}

// aliasToPath writes a path from the configuration's folder as an absolute one, which Vite and webpack want.
func aliasToPath(name, relative string) rewrite {
	return func(object *literal.Value) []literal.Edit {
		file, written := object.At.File, strconv.Quote(joinSpecifier(".", relative))
		record := script.Parse(file)
		if record.Syntax == "" {
			return setting(`require("path").resolve(__dirname, `+written+")", "resolve", "alias", name)(object)
		}
		imported := fileURLToPathIn(record)
		made := setting(cmp.Or(imported, "fileURLToPath")+"(new URL("+written+", import.meta.url))", "resolve", "alias", name)(object)
		if imported == "" {
			made = append(made, object.Import(`{ fileURLToPath } from "node:url"`))
		}
		return made
	}
}

// fileURLToPathIn is how a module can name that function of node:url. It is empty if the module does not import it.
func fileURLToPathIn(m *script.Module) string {
	for r := range modules.RequestsOf(m) {
		for _, b := range r.Names {
			switch {
			case r.Specifier != "url" && r.Specifier != "node:url", r.ReExports:
			case b.Name == "fileURLToPath":
				return b.As
			case b.Name == "default" || b.Name == "*":
				return b.As + ".fileURLToPath"
			}
		}
	}
	return ""
}

// aliasTo maps the specifier to another, for an import that the user cannot edit.
func (a *advisor) aliasTo(other string) {
	specifier, setIn := a.state.Specifier, "resolve.alias"
	// A framework that only borrows a bundler's rules has none of its settings.
	if isBorrowed := a.state.Rules.Approximate || a.traits().BuiltinFixes != ""; isBorrowed && !script.IsSource(a.config()) {
		return
	}
	var change rewrite
	switch a.traits().Aliases {
	case switches.ResolveAlias:
		change = setting(strconv.Quote(other), "resolve", "alias", specifier)
	case switches.ResolveAliasWithDollar:
		change = setting(strconv.Quote(other), "resolve", "alias", specifier+"$")
	case switches.ModuleNameMapper:
		change, setIn = setting(strconv.Quote(other), a.inJest("moduleNameMapper", "^"+regexp.QuoteMeta(specifier)+"$")...), "moduleNameMapper"
	case switches.PackageAlias:
		change, setIn = setting(strconv.Quote(other), "alias", specifier), "alias"
	default:
		return
	}
	a.configure(change, a.resolves(), "Map %q to %q in %s", specifier, other, setIn)
}

// configure offers a change to the tool's configuration, in words alone where no patch passes.
func (a *advisor) configure(change rewrite, passes trial, format string, args ...string) {
	if !a.patch(a.config(), change, passes, format, args...) {
		a.edit(source.Span{}, format, args...)
	}
}

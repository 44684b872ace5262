package tools

import (
	"cmp"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
)

// Plain is a built-in profile with no configuration.
func (f *Finder) Plain(rules, name, origin string) *Tool {
	return f.plain.Get(request{origin, rules}, func() *Tool {
		t := &Tool{Role: Runs, Origin: origin}
		t.Rules, t.Tool = ownRules(rules), name
		return t
	})
}

// Unconfigured is a profile's tool in a project that does not use it, or nil if the profile says all there is.
// Jest's default transform still makes each import a require.
func (f *Finder) Unconfigured(rules *profile.Profile) *Tool {
	if rules.Traits.Loader != switches.JestLoader {
		return nil
	}
	return f.plain.Get(request{profile: rules.Name}, func() *Tool {
		t := &Tool{Role: Tests}
		t.Requires = func(string, script.ImportKind) bool { return true }
		t.Untransformed = tree.InNodeModules
		t.Rules = ownRules(rules.Name)
		return t
	})
}

// typeCheckers are the commands that check a package's types, by themselves or as a part of a build.
const typeCheckers = "tsc tsgo vue-tsc svelte-check tspc ttsc nest ng next tsd"

// TypeCheck is the Checker as a program. It has no name where a profile stands in for a tsconfig that is missing or incomplete.
func (f *Finder) TypeCheck(home, standIn string, config *tsconfig.Config) *Tool {
	checker := f.Checker(home, standIn, config)
	return f.plain.Get(request{home, "type check " + standIn + " " + checker.Origin}, func() *Tool {
		t := *checker
		if standIn == "" {
			t.Name, t.Home, t.Claims = checker.Origin, home, config.Includes
		}
		t.isNeverRun = !slices.ContainsFunc(f.Homes(home), func(dir string) bool {
			return slices.ContainsFunc(f.Commands(dir), func(c scripts.Command) bool { return f.mayCheck(c, config) })
		})
		t.SkipsDeclarations = config.Option("skipLibCheck").Value().IsTrue() ||
			slices.ContainsFunc(f.Commands(home), func(c scripts.Command) bool { return c.Has("--skipLibCheck") })
		return &t
	})
}

// mayCheck is false of tsc where it reads a tsconfig in another folder, and none that this refers to.
func (f *Finder) mayCheck(c scripts.Command, config *tsconfig.Config) bool {
	if !has(compilers+" vue-tsc", c.Program) || c.Has("-b", "--build") || config == nil {
		return has(typeCheckers, c.Program)
	}
	named := cmp.Or(c.Flag("-p", "--project"), ".")
	read := f.firstFile(c.Dir, named, named+"/tsconfig.json")
	return has(typeCheckers, c.Program) && (read == "" || tree.Parent(read) == tree.Parent(config.File.Path))
}

// Globs matches the files in a folder against patterns from that folder.
func Globs(dir string, patterns ...string) func(file string) bool { return globs(dir, patterns...) }

// AnyBundler stands for whatever loads a file that Node cannot, where no script shows what that is.
func (f *Finder) AnyBundler(home string) *Tool {
	return f.plain.Get(request{home, "any bundler"}, func() *Tool {
		t := &Tool{Role: Builds}
		t.Rules, t.Tool = ownRules("esbuild-node"), "a typical bundler"
		t.Rules.Approximate, t.Rules.Extensions = true, append(slices.Clone(t.Rules.Extensions), ".mjs", ".vue")
		t.addConditions("style", "sass", "svelte")
		f.usePaths(t, "")
		t.Before = []setup.Rule{withoutLoaders, f.fromRoot(home, static.Value{})}
		f.addDeclaredModules(t, home)
		t.Doubts = []*setup.Doubt{{Text: "no script shows which tool loads the file, and that tool may have an alias or a plugin for it"}}
		return t
	})
}

const transpilers = "@babel/core @babel/register babel-core babel-register @swc/core esm webpack rollup esbuild vite parcel browserify"

// IsTranspiled reports whether a .js file has import statements but no "type" to say so, in a package with a transpiler.
func (f *Finder) IsTranspiled(home, file string) bool {
	node := f.project.Files.At(file)
	if path.Ext(file) != ".js" || !node.IsFile() || f.isModule(file) || f.declarer(home, transpilers) == nil {
		return false
	}
	return TraitsOf(node).hasModuleSyntax
}

const loaders = "tsx ts-node jiti esbuild-register @swc-node/register"

// MayCompile reports whether a package declares something that could load a file in place of plain Node.
func (f *Finder) MayCompile(home, file string) bool {
	if script.IsTypeScript(file) {
		return f.declarer(home, "typescript "+loaders+" "+transpilers) != nil
	}
	declared := f.declarer(home, loaders+" "+transpilers)
	// A package that says it is made of ES modules does not count on a tool further out.
	return declared != nil && (!f.isModule(file) || tree.Parent(declared.Span().File.Path) == home)
}

// Installed is the real folder of the package that a specifier in a file names, or nil.
func (f *Finder) Installed(file, specifier string) *tree.Node {
	if !setup.IsBare(specifier) || specifier == "" {
		return nil
	}
	return f.installed(tree.Parent(file), packageOf(specifier))
}

// IsOutOfStep reports whether the package that a specifier names is declared but not installed, or the other way round.
func (f *Finder) IsOutOfStep(file, specifier string) bool {
	return (f.declarer(tree.Parent(file), packageOf(specifier)) == nil) != (f.Installed(file, specifier) == nil)
}

package tools

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// Plain is a built-in profile with no configuration.
func (f *Finder) Plain(profile, name, origin string) *Tool {
	return f.plain.Get(request{origin, profile}, func() *Tool {
		t := &Tool{Role: Runs, Origin: origin}
		t.Rules, t.Tool = ownRules(profile), name
		return t
	})
}

// BareJest is Jest in a project that does not use it. Its default transform still makes each import a require.
func (f *Finder) BareJest(profile string) *Tool {
	return f.plain.Get(request{profile: profile}, func() *Tool {
		t := &Tool{Role: Tests}
		t.Requires = func(string, script.ImportKind) bool { return true }
		t.Untransformed = tree.InNodeModules
		t.Rules = ownRules(profile)
		return t
	})
}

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
	syntax, _ := script.SyntaxOf(node)
	return syntax.Module != ""
}

// HasLoader reports whether a package declares something with which Node can run TypeScript.
func (f *Finder) HasLoader(home string) bool {
	return f.declarer(home, "tsx ts-node jiti esbuild-register @swc-node/register") != nil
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

// HasCompiler reports whether a package declares TypeScript.
func (f *Finder) HasCompiler(home string) bool { return f.declarer(home, "typescript") != nil }

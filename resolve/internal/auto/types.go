package auto

import (
	"cmp"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// checker is TypeScript under a file's tsconfig. It is nil under Deno, which checks types itself.
func (c *Chooser) checker(file string) *tools.Tool {
	config, _ := tsconfig.Including(c.project.Files, file)
	switch {
	case config != nil && len(config.Missing) == 0:
		return c.finder.Checker(c.home(file), "", config)
	case c.denoConfig(file) != "":
		return nil
	case config != nil && config.Option("moduleResolution").Member != nil:
		return c.finder.Checker(c.home(file), "", config)
	}
	// That is what an editor takes for a file that no tsconfig speaks for.
	return c.finder.Checker(c.home(file), "ts-bundler", config)
}

func (c *Chooser) ask(choice Choice) trace.Result {
	return dispatch.Ask(c.project, choice.Setup, choice.Specifier, choice.File, cmp.Or(choice.Mode, trace.Import))
}

// isDropped reports that an import fails under its tool, but never reaches it, since it brings in nothing but types.
func (c *Chooser) isDropped(runs Choice) bool {
	ext := path.Ext(runs.File)
	isComponent := ext == ".vue" || ext == ".svelte"
	if !strings.Contains(ext, "ts") && !isComponent || runs.Kind == script.Require || runs.Kind == script.Dynamic {
		return false
	}
	imports := c.importsOf(runs.File)
	isUnused := erasedImport(imports, runs.Specifier).isUnused
	if !isComponent && !isUnused || c.ask(runs).Failure == nil {
		return false
	}
	isThere := slices.ContainsFunc(imports, func(in Import) bool { return in.Specifier == runs.Specifier })
	config, _ := tsconfig.For(c.project.Files, runs.File)
	// Node strips types without looking at how a name is used.
	keepsImports := config.Option("verbatimModuleSyntax").Value().IsTrue() || runs.Setup.Rules.Family == profile.Node && runs.tool.Requires == nil && runs.tool.Does != ""
	if checker := c.checker(runs.File); !isUnused && checker != nil && isThere && !keepsImports {
		// A component's markup may use any name, so only a target with no code shows that they are types.
		types := c.ask(c.choiceOf(checker, runs.Import)).Path
		return isDeclaration(types) && !tree.InNodeModules(types)
	}
	return isUnused && !keepsImports
}

// unlessLoaded is for a file that no script leads to, and an import that Node cannot find. If that leads to TypeScript and the
// package has a loader for it, or the file is TypeScript and the package has the compiler, one of those must be meant.
func (c *Chooser) unlessLoaded(plain Choice) Choice {
	if !run.IsRelative(plain.Specifier) {
		return plain
	}
	home := c.home(plain.File)
	mayBeCompiled := strings.Contains(path.Ext(plain.File), "ts") && c.finder.HasCompiler(home)
	if !mayBeCompiled && !c.finder.HasLoader(home) || c.ask(plain).Failure == nil {
		return plain
	}
	loaded := c.choiceOf(c.finder.AnyBundler(home), plain.Import)
	if found := c.ask(loaded).Path; found != "" && mayBeCompiled || strings.Contains(path.Ext(found), "ts") {
		return loaded
	}
	return plain
}

// unlessNoTypes hands an import that is not TypeScript's business to the tool that loads the file:
// a built-in or a virtual module, an asset, or anything in a file whose tsconfig is missing or incomplete, as until a framework generates it.
func (c *Chooser) unlessNoTypes(types Choice) Choice {
	failure := c.ask(types).Failure
	if failure == nil || failure.IsOpen() {
		return types
	}
	loader := c.owner(types.File)
	if loader.Rules.Family == profile.TypeScript {
		loader = c.finder.AnyBundler(c.home(types.File))
	}
	other := c.choiceOf(loader, types.Import)
	loaded := c.ask(other)
	config, _ := tsconfig.Including(c.project.Files, types.File)
	// A jsconfig.json above covers a TypeScript file that its own tsconfig leaves out, but only by accident.
	isUnchecked := config == nil || path.Base(config.File.Path) == "jsconfig.json" && strings.Contains(path.Ext(types.File), "ts")
	bare, _, _ := strings.Cut(types.Specifier, "?")
	switch {
	case failure.Cause == trace.Ambient && types.TypeOnly && loaded.URL != "node:"+strings.TrimPrefix(types.Specifier, "node:"):
		return c.choiceOf(c.finder.Node(), types.Import)
	case types.TypeOnly && loaded.Failure != nil && (config != nil && len(config.Missing) > 0 || config == nil && failure.Path == "" && loaded.Failure.Path != ""):
		// With no tsconfig, only the tool may have taken the specifier for a path.
		other.Setup = c.forTypes(other.Setup, config)
		return other
	case loaded.Failure == nil && loaded.Path == "" && !strings.HasPrefix(loaded.URL, "external:"), IsAsset(loaded.Path), bare != types.Specifier,
		loaded.Failure != nil && (IsAsset(bare) && strings.Contains(bare, "/") && loaded.Failure.Cause == trace.NoSuchFile || loaded.Failure.IsOpen() && strings.Contains(bare, ":")),
		config != nil && len(config.Missing) > 0, isUnchecked && (loaded.Failure == nil || loaded.Failure.IsOpen()):
		return other
	}
	return types
}

// forTypes lets a tool stand in for TypeScript until a framework has generated its tsconfig. The tool knows the aliases, and must now find declarations too.
func (c *Chooser) forTypes(base *setup.Setup, config *tsconfig.Config) *setup.Setup {
	return c.typed.Get(standIn{base, config}, func() *setup.Setup {
		derived, rules := *base, *base.Rules
		rules.Extensions, rules.SourceExtensions = append(slices.Clip(rules.Extensions), ".d.ts"), maps.Clone(rules.SourceExtensions)
		if sources := rules.SourceExtensions[".js"]; sources != nil {
			rules.SourceExtensions[".js"] = append(slices.Clip(sources), ".d.ts")
		}
		derived.Rules = &rules
		if config != nil {
			doubt := &setup.Doubt{Text: `its tsconfig extends a file that is not there yet, and that file may have "paths" for it`, At: config.Missing[0].Span()}
			derived.Doubts = append([]*setup.Doubt{doubt}, base.Doubts...)
		}
		return &derived
	})
}

// standIn is a tool's setup, for the types of the files under a tsconfig.
type standIn struct {
	base   *setup.Setup
	config *tsconfig.Config
}

// IsAsset reports whether a name has an extension that is not a script's. Components count, since TypeScript reads none.
func IsAsset(name string) bool {
	return !slices.Contains([]string{"", ".", ".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts"}, path.Ext(name))
}

// withAmbient lets a declaration vouch for a module. "*.svg" does not prove that a file exists, and none does for a package that is only declared or only installed.
func (c *Chooser) withAmbient(base *setup.Setup) *setup.Setup {
	return c.derived.Get(derivation{base: base}, func() *setup.Setup {
		derived := *base
		derived.After = append(slices.Clone(base.After), setup.Rule{Setting: "declare module", Name: `Whatever "declare module" describes`, Ask: func(specifier, from string) setup.Outcome {
			if !setup.IsBare(specifier) || base.Rules.Family != profile.TypeScript && c.finder.IsOutOfStep(from, specifier) {
				return setup.Outcome{}
			}
			for _, declared := range slices.Concat(c.ambient(), c.declaredByPackage(specifier, from)) {
				if !strings.HasPrefix(declared.Name, "*") && setup.Matches(declared.Name, specifier) {
					return setup.Outcome{Verdict: setup.Provides, At: declared.At}
				}
			}
			return setup.Outcome{}
		}})
		return &derived
	})
}

var reference = regexp.MustCompile(`(?m)^///\s*<reference\s+(path|types)\s*=\s*["']([^"']+)`)

// ambientModules reads the project's declaration files, generated ones too, and those that they and its tsconfigs refer to.
func (c *Chooser) ambientModules() (modules []script.Binding) {
	// What cannot be listed is reported with the sources.
	names, _ := c.project.Files.At(c.project.Root).Files(func(name string, isDir bool) bool {
		return !isDir && !isDeclaration(name) && !setup.Covers([]string{"tsconfig*.json", "jsconfig.json"}, path.Base(name))
	})
	var queue []string
	for _, name := range names {
		file := tree.Join(c.project.Root, name)
		if isDeclaration(name) {
			queue = append(queue, file)
			continue
		}
		config, _ := tsconfig.Read(c.project.Files.At(file))
		for _, types := range config.Option("types").Value().Strings() {
			queue = append(queue, c.typesFile(types, file))
		}
	}
	seen := map[string]bool{"": true}
	for ; len(queue) > 0; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		module := c.project.ModuleAt(queue[0])
		text := module.File
		modules = append(modules, module.Ambient...)
		if !strings.Contains(text.Text, "<reference") {
			continue
		}
		for _, found := range reference.FindAllStringSubmatch(text.Text, -1) {
			if found[1] == "path" {
				queue = append(queue, path.Join(tree.Parent(text.Path), found[2]))
			} else {
				queue = append(queue, c.typesFile(found[2], text.Path))
			}
		}
	}
	return modules
}

// declaredByPackage finds the subpaths that a package declares in its main types. TypeScript sees those once any file imports the package.
func (c *Chooser) declaredByPackage(specifier, from string) []script.Binding {
	name, subpath := manifest.SplitSpecifier(specifier)
	if subpath == "." {
		return nil
	}
	types := c.typesFile(name, from)
	if !isDeclaration(types) {
		return nil
	}
	declared := c.project.ModuleAt(types).Ambient
	importsPackage := func(file string) bool {
		return slices.ContainsFunc(c.importsOf(file), func(in Import) bool { return in.Specifier == name })
	}
	if len(declared) == 0 || !slices.ContainsFunc(c.sources(), importsPackage) {
		return nil
	}
	return declared
}

func (c *Chooser) typesFile(name, from string) string {
	// Node's own modules are known anyway, and their declarations are long.
	if name == "node" {
		return ""
	}
	return dispatch.Ask(c.project, &c.finder.Checker(c.project.Root, "ts-bundler", nil).Setup, name, from, trace.Import).Path
}

// IsDeclared reports that a "declare module" describes a specifier.
func (c *Chooser) IsDeclared(specifier string) bool {
	return slices.ContainsFunc(c.ambient(), func(declared script.Binding) bool { return setup.Matches(declared.Name, specifier) })
}

package auto

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// withAmbient lets a declaration vouch for a module. "*.svg" does not prove that a file exists, and none does for a package that is only declared or only installed.
func (c *setups) withAmbient(base *setup.Setup) *setup.Setup {
	return c.derived.Get(derivation{base: base}, func() *setup.Setup {
		derived := *base
		derived.After = append(slices.Clone(base.After), setup.Rule{Setting: "declare module", Name: `Whatever "declare module" describes`, Ask: func(specifier, from string) setup.Outcome {
			if !setup.IsBare(specifier) {
				return setup.Outcome{}
			}
			declared := c.vouched.Get(specifier, func() *script.Binding { return vouching(c.ambient(), specifier) })
			if declared == nil {
				declared = vouching(c.declaredByPackage(specifier, from), specifier)
			}
			if declared == nil || base.Rules.Family != profile.TypeScript && c.finder.IsOutOfStep(from, specifier) {
				return setup.Outcome{}
			}
			return setup.Outcome{Verdict: setup.Provides, At: declared.At}
		}})
		return &derived
	})
}

func vouching(declarations []script.Binding, specifier string) *script.Binding {
	for i, declared := range declarations {
		if declared.Name == specifier || !strings.HasPrefix(declared.Name, "*") && setup.Matches(declared.Name, specifier) {
			return &declarations[i]
		}
	}
	return nil
}

var reference = regexp.MustCompile(`(?m)^///\s*<reference\s+(path|types)\s*=\s*["']([^"']+)`)

// ambientModules reads the project's declaration files, generated ones too, and those that they and its tsconfigs refer to.
func (c *setups) ambientModules() []script.Binding {
	// What cannot be listed is reported with the sources.
	names, _ := c.project.Files.At(c.project.Root).Files(func(name string, isDir bool) bool {
		return !isDir && !isDeclaration(name) && !setup.Covers([]string{"tsconfig*.json", "jsconfig.json"}, path.Base(name))
	})
	queue := slices.Concat(parallel.Map(names, c.declarationsBy)...)
	return c.declaredIn(queue...)
}

// declaredIn lists the modules that some declaration files describe, and those that they refer to.
func (c *setups) declaredIn(queue ...string) (declared []script.Binding) {
	seen := map[string]bool{"": true}
	for ; len(queue) > 0; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		module := c.project.ModuleAt(queue[0])
		text := module.File
		declared = append(declared, module.Ambient...)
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
	return declared
}

// declarationsBy is a declaration file itself, or those of a tsconfig's "types".
func (c *setups) declarationsBy(name string) (files []string) {
	file := tree.Join(c.project.Root, name)
	if isDeclaration(name) {
		return []string{file}
	}
	config, _ := tsconfig.Read(c.project.Files.At(file))
	for _, types := range config.Option("types").Value().Strings() {
		files = append(files, c.typesFile(types, file))
	}
	return files
}

// declaredByPackage finds the subpaths that a package declares in its main types. TypeScript sees those once any file imports the package.
func (c *setups) declaredByPackage(specifier, from string) []script.Binding {
	name, subpath := manifest.SplitSpecifier(specifier)
	if subpath == "." {
		return nil
	}
	types := c.typesFile(name, from)
	if !isDeclaration(types) {
		return nil
	}
	declared := c.packagesAmbient.Get(types, func() []script.Binding { return c.declaredIn(types) })
	importsPackage := func(file string) bool {
		return slices.ContainsFunc(modules.ImportsIn(c.project.Files.At(file)), func(in modules.Import) bool { return in.Specifier == name })
	}
	if len(declared) == 0 || !slices.ContainsFunc(c.sources(), importsPackage) {
		return nil
	}
	return declared
}

func (c *setups) typesFile(name, from string) string {
	// Node's own modules are known anyway, and their declarations are long.
	if name == "node" {
		return ""
	}
	// With no tsconfig, all files of a folder get the same answer.
	return c.typesFiles.Get([2]string{name, tree.Parent(from)}, func() string {
		return dispatch.Ask(c.project, &c.finder.Checker(c.project.Root, "ts-bundler", nil).Setup, name, from, trace.Import).Path
	})
}

// IsDeclared reports that a "declare module" describes a specifier.
func (c *setups) IsDeclared(specifier string) bool {
	return slices.ContainsFunc(c.ambient(), func(declared script.Binding) bool { return setup.Matches(declared.Name, specifier) })
}

// IsDeclaredFor is IsDeclared for an import in a file, for which the types of the specifier's own package count too.
func (c *setups) IsDeclaredFor(specifier, from string) bool {
	return c.IsDeclared(specifier) || vouching(c.declaredByPackage(specifier, from), specifier) != nil
}

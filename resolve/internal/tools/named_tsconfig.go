package tools

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// tsconfigsIn has a package's tsconfig.json and those beside it that it refers to. Any other may be a base, whose names count elsewhere.
func (f *Finder) tsconfigsIn(home string) (files []string) {
	main := f.firstFile(home, "tsconfig.json")
	if main == "" || f.declarer(home, "typescript") == nil {
		return nil
	}
	for _, reference := range f.jsonIn(main).Get("references").Items() {
		if file := f.firstFile(home, reference.Get("path").Str()); file != "" && tree.Parent(file) == home {
			files = append(files, file)
		}
	}
	return append(files, main)
}

func (f *Finder) namedInTSConfig(home, file string) (named []Named) {
	config, doc := f.tsconfigAt(file), f.jsonIn(file)
	if config == nil {
		return nil
	}
	add := func(kind script.ImportKind, option *jsondoc.Member, t *Tool, packages func(string) []string) {
		for _, name := range append(slices.Clip(option.Items()), *option) {
			if name.Str() != "" && name.Str() != "*" {
				request := script.Request{Specifier: name.Str(), Kind: kind, At: name.Span(), Locates: true}
				named = append(named, Named{Request: request, Program: t, packages: packages})
			}
		}
	}
	if base := doc.Member("extends"); base != nil {
		add(setup.TSConfigExtends, base, f.baseFinder(home, file), func(name string) []string { return []string{name} })
	}
	if types := doc.Get("compilerOptions").Member("types"); types != nil {
		add("tsconfig-types", types, f.typesFinder(home, config), packagesWithTypes)
	}
	if from := doc.Get("compilerOptions").Member("jsxImportSource"); from != nil && f.checksAutomaticJSX(home, config) {
		add("jsx-import-source", from, f.jsxRuntimeFinder(home, config), packagesWithTypes)
	}
	return named
}

func packagesWithTypes(name string) []string { return []string{packages.TypesName(name), name} }

// checksAutomaticJSX reports that a script has TypeScript look for the runtime of "jsxImportSource", which it does at the first tag.
func (f *Finder) checksAutomaticJSX(home string, config *tsconfig.Config) bool {
	hasJSX := func(file string) bool { return path.Ext(file) == ".tsx" && config.Includes(file) }
	return !f.TypeCheck(home, "", config).isNeverRun && config.Option("jsx").Value().Str() != "react" &&
		slices.ContainsFunc(f.sourcesUnder(home), hasJSX)
}

// jsxRuntimeFinder is TypeScript, as it looks for the module that each tag imports.
func (f *Finder) jsxRuntimeFinder(home string, config *tsconfig.Config) *Tool {
	t := *f.TypeCheck(home, "", config)
	t.Does = `loads these types for the option "jsxImportSource"`
	runtime := "/jsx-runtime"
	if config.Option("jsx").Value().Str() == "react-jsxdev" {
		runtime = "/jsx-dev-runtime"
	}
	t.Before = []setup.Rule{{Setting: "jsxImportSource", Name: "JSX", Ask: func(specifier, _ string) setup.Outcome {
		return setup.To(specifier + runtime)
	}}}
	t.Requires = func(string, script.ImportKind) bool {
		return t.Rules.Traits.ModeByFormat && !f.isModule(tree.Join(home, "_.tsx"))
	}
	return &t
}

var (
	leadingComments = regexp.MustCompile(`\A(?:\s+|//.*|#!.*|/\*(?s:.*?)\*/)*`)
	typeReference   = regexp.MustCompile(`(?m)^///\s*<reference\s+types\s*=\s*["']([^"'.][^"']*)`)
)

// typeReferences has the place of each package that a file names in a directive. Only those before its first statement count.
func typeReferences(file *source.File) (names []source.Span) {
	if !script.IsTypeScript(file.Path) || !strings.Contains(file.Text, "///") {
		return nil
	}
	for _, at := range typeReference.FindAllStringSubmatchIndex(leadingComments.FindString(file.Text), -1) {
		names = append(names, source.Span{File: file, Start: at[2], End: at[3]})
	}
	return names
}

// typeReferencesIn lists those of a file that a script has TypeScript check. It looks for them as for the names in "types".
func (f *Finder) typeReferencesIn(file string) (named []Named) {
	if !script.IsTypeScript(file) || tree.InNodeModules(file) || !TraitsOf(f.project.Files.At(file)).refersToTypes {
		return nil
	}
	config, _ := tsconfig.Including(f.project.Files, file)
	if config == nil || len(config.Missing) > 0 {
		return nil
	}
	t := f.typesFinder(f.homeOf(file), config)
	if t.Does = "loads these types for a reference"; t.isNeverRun || t.SkipsTypesOf(file) {
		return nil
	}
	for _, at := range typeReferences(f.project.ModuleAt(file).File) {
		request := script.Request{Specifier: at.Text(), Kind: "reference-types", At: at, Locates: true}
		named = append(named, Named{Request: request, Program: t, packages: packagesWithTypes})
	}
	return named
}

// baseFinder is TypeScript, as it looks for what a tsconfig extends.
func (f *Finder) baseFinder(home, file string) *Tool {
	t := f.toolingProgram(home, file)
	t.Tool, t.Does = f.versionOf(home, "typescript").label("TypeScript"), "reads the configuration that this one extends"
	t.Requires = func(string, script.ImportKind) bool { return true }
	t.Rules.Extensions = []string{".json"}
	t.Before = []setup.Rule{{Setting: "extends", Name: `TypeScript's search for "extends"`, Ask: func(specifier, _ string) setup.Outcome {
		if base := tsconfig.Base(f.project.Files.At(tree.Parent(file)), specifier); base != nil {
			return setup.To(base.Path())
		}
		return setup.Outcome{}
	}}}
	// Node's rules only word a failure.
	t.Refusals = []setup.Refusal{{Setting: "extends", Why: func(specifier, _, _ string) string {
		if tsconfig.Base(f.project.Files.At(tree.Parent(file)), specifier) != nil {
			return ""
		}
		return `TypeScript takes a JSON file by its path, or a package's "tsconfig" field or tsconfig.json, and ` + specifier + " has none"
	}}}
	return t
}

// typesFinder is TypeScript, as it looks for a name in "types": in the type roots, and then as for an import.
func (f *Finder) typesFinder(home string, config *tsconfig.Config) *Tool {
	t := *f.TypeCheck(home, "", config)
	t.Does = `loads these types for the option "types"`
	var roots []string
	option := config.Option("typeRoots")
	for _, root := range option.Value().Items() {
		roots = append(roots, tree.FromOS(tree.Parent(root.Span().File.Path), root.Str()))
	}
	ending := ""
	if option.Member == nil {
		// In the default roots, a name is only ever a folder's.
		ending = "/"
		for dir := range tree.Upward(tree.Parent(config.File.Path)) {
			roots = append(roots, tree.Join(dir, "node_modules/@types"))
		}
	}
	t.Before = []setup.Rule{{Setting: "typeRoots", Name: "A type root", Ask: func(specifier, _ string) setup.Outcome {
		outcome := setup.Outcome{Verdict: setup.Tries}
		for _, root := range roots {
			name := specifier
			if path.Base(root) == "@types" && strings.HasPrefix(name, "@") {
				name = strings.Replace(name[1:], "/", "__", 1)
			}
			if setup.IsBare(specifier) && f.isDir(root) {
				outcome.Targets = append(outcome.Targets, path.Join(root, name)+ending)
			}
		}
		return outcome
	}}}
	// A type reference is never an ES module's import, so it may leave out its extension, and "paths" has no say.
	t.Requires = func(string, script.ImportKind) bool { return t.Rules.Traits.ModeByFormat }
	t.TSConfig = func(string) (*tsconfig.Config, error) { return nil, nil }
	return &t
}

package auto

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// forTypesOf hands an import to TypeScript, unless the file's program checks types itself.
func (c *Chooser) forTypesOf(loader programs.Answerer, in Import) Choice {
	checker := c.programs.Checker(in.File)
	if checker == nil {
		return c.choiceOf(loader, in)
	}
	return c.choiceOf(programs.Answerer{Program: checker, IsReached: checker.Name != ""}, in)
}

// isDropped reports that an import fails under its tool, but never reaches it, since it brings in nothing but types.
func (c *Chooser) isDropped(runs Choice) bool {
	ext := path.Ext(runs.File)
	isComponent := ext == ".vue" || ext == ".svelte"
	if runs.Written.Request == nil || runs.Kind != script.Static || !isComponent && !runs.Written.Unused || c.Ask(runs).Failure == nil {
		return false
	}
	config, _ := tsconfig.For(c.project.Files, runs.File)
	// Node strips types without looking at how a name is used.
	stripsTypes := runs.Setup.Rules.Family == profile.Node && runs.Setup.Requires == nil && runs.IsReached
	if stripsTypes || config.Option("verbatimModuleSyntax").Value().IsTrue() {
		return false
	}
	if checker := c.programs.Checker(runs.File); !runs.Written.Unused && checker != nil {
		// A component's markup may use any name, so only a target with no code shows that they are types.
		types := c.Ask(c.Under(checker, runs.Import)).Path
		return isDeclaration(types) && !tree.InNodeModules(types)
	}
	return runs.Written.Unused
}

// unlessNoTypes hands an import that is not TypeScript's business to the tool that loads the file:
// a built-in or a virtual module, an asset, or anything in a file whose tsconfig is missing or incomplete, as until a framework generates it.
func (c *Chooser) unlessNoTypes(types Choice, loader programs.Answerer) Choice {
	failure := c.Ask(types).Failure
	if failure == nil || failure.IsOpen() {
		return types
	}
	if loader.Program.ChecksOnly() {
		loader = programs.Answerer{Program: c.finder.AnyBundler(c.programs.Home(types.File))}
	}
	other := c.choiceOf(loader, types.Import)
	loaded := c.Ask(other)
	config, _ := tsconfig.Including(c.project.Files, types.File)
	isIncomplete := config != nil && len(config.Missing) > 0
	// A jsconfig.json above covers a TypeScript file that its own tsconfig leaves out, but only by accident.
	isUnchecked := config == nil || path.Base(config.File.Path) == "jsconfig.json" && script.IsTypeScript(types.File)
	// With no tsconfig, only the tool may have taken the specifier for a path.
	isAliased := config == nil && failure.Path == "" && loaded.Failure != nil && loaded.Failure.Path != ""
	switch {
	case failure.Cause == trace.Ambient && types.TypeOnly && loaded.URL != "node:"+strings.TrimPrefix(types.Specifier, "node:"):
		return c.Under(c.finder.Node(), types.Import)
	case types.TypeOnly && loaded.Failure != nil && (isIncomplete || isAliased):
		other.Setup = c.forTypes(other.Setup, config)
		return other
	case hasNoTypes(types.Specifier, loaded), isIncomplete, isUnchecked && (loaded.Failure == nil || loaded.Failure.IsOpen()):
		return other
	}
	return types
}

// hasNoTypes is true of what a bundler takes, or would take, for something other than a script.
func hasNoTypes(specifier string, loaded trace.Result) bool {
	bare, _, hasQuery := strings.Cut(specifier, "?")
	switch {
	case hasQuery:
		return true
	case loaded.Failure == nil:
		return programs.IsAsset(loaded.Path) || loaded.Path == "" && !strings.HasPrefix(loaded.URL, "external:")
	case loaded.Failure.IsOpen():
		return strings.Contains(bare, ":")
	}
	return programs.IsAsset(bare) && strings.Contains(bare, "/") && loaded.Failure.Cause == trace.NoSuchFile
}

// forTypes lets a tool stand in for TypeScript until a framework has generated its tsconfig. The tool knows the aliases, and must now find declarations too.
func (c *setups) forTypes(base *setup.Setup, config *tsconfig.Config) *setup.Setup {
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

// Package tools finds the tools that a package uses, and reads each one's configuration into a setup.
// There is one reader for each tool, and all have the same shape: see readers.go.
package tools

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Role is what a tool does with a file.
type Role uint8

// The roles.
const (
	Tests Role = iota
	Runs
	Builds
	Compiles
	// Configures loads a tool's configuration.
	Configures
	// Publishes stands for the users of a package, who are only presumed to run it under these rules.
	Publishes
)

// Tool is one program: a tool, the settings that a script or a configuration gives it, and where it starts.
type Tool struct {
	setup.Setup
	Role Role
	// Name is unique in the project, and empty for rules that only stand in for want of a program. Home is its package's folder.
	Name, Home string
	// Task is the script or target that runs it, or else a word for the tool. Part tells the programs of one task apart, as "server" does.
	Task, Part string
	// Reader names the reader that found it, by which a log's wording refers to it.
	Reader string
	// IsDeclared marks a program of mapview.toml, which answers before all others, or if it RanksByRole, before those of its role.
	IsDeclared, RanksByRole bool
	// IsCommand marks a dependency's command that a script runs.
	IsCommand bool
	// isNeverRun marks a tsconfig that no script checks, a configuration whose tool none runs, and compiled code that none starts.
	isNeverRun bool
	// isAbsent marks a test runner that is neither declared nor installed.
	isAbsent bool
	// mayLeave, if set, is true of the tests that fit a runner's patterns, but that no script is known to have it run.
	mayLeave func(file string) bool
	// Does follows the tool's name in a sentence, as in "builds this file". It is empty for a tool that only stands in for want of one.
	Does string
	// Origin says how the tool is known to be in use, and At is that line.
	Origin string
	At     source.Span

	// Claims, if set, is true of the files that are the tool's whatever imports them.
	Claims func(file string) bool
	// Entries are where the tool starts, besides the files that it Claims. It does not enter a file of which Stops is true.
	Entries []string
	Stops   func(file string) bool
	// Injected has the installed folders whose scripts a framework may add to this build, though no source imports them.
	Injected []string
	// Eager tools leave what only an import() leads to to another. Browser-only code is loaded that way, on a condition.
	Eager bool
	// TakesLazyImports marks the side that is left those, though some may be the server's own.
	TakesLazyImports bool
	// CompilesPackages is set for a tool that runs the project's Babel on its dependencies too.
	CompilesPackages bool
	// Sides are all the builds of a framework that has one for the server and one for the browser.
	Sides []*Tool
	// Territory has the folders in which a file that no program reaches is guessed to be the tool's.
	Territory []string

	// AliasesGo says where it takes an alias, after "Add the alias", if that is not in a setting of its profile's.
	AliasesGo string
	// SkipsCommonJS, if set, says why a bundler that needs a plugin for CommonJS does not convert a file. It may give nil.
	SkipsCommonJS func(file string) *Skipped

	// Varies, if set, gives the setup for a file that asks for another environment or platform, or nil.
	Varies func(file string) *setup.Setup

	// outputs has a mode for each format that it makes: that in which Node loads the packages which the output imports.
	outputs []trace.Mode
	// publicDir is where a framework has Vite look for public files.
	publicDir static.Value
}

// For is the tool's setup for one file.
func (t *Tool) For(file string) *setup.Setup {
	if t.Varies != nil {
		if variant := t.Varies(file); variant != nil {
			return variant
		}
	}
	return &t.Setup
}

// Holds reports whether a file lies in the tool's territory.
func (t *Tool) Holds(file string) bool {
	return slices.ContainsFunc(t.Territory, func(dir string) bool { return tree.Within(dir, file) })
}

// ChecksOnly reports that the tool is TypeScript, which looks for types and loads nothing.
func (t *Tool) ChecksOnly() bool { return t.Rules.Family == profile.TypeScript }

// IsPresumed reports that nothing in the project shows that anyone runs the program under just these rules.
func (t *Tool) IsPresumed() bool { return t.Role == Publishes || t.isNeverRun }

// HandsPackagesToNode reports that the tool's own rules end where node_modules starts.
func (t *Tool) HandsPackagesToNode() bool {
	return t.Rules.Traits.HandsPackagesToNode || t.Output != nil
}

// IsClaimed reports whether a file is one of the tool's entries by its pattern.
func (t *Tool) IsClaimed(file string) bool {
	return t.Claims != nil && t.Claims(file) && (t.Stops == nil || !t.Stops(file))
}

func sides(all ...*Tool) []*Tool {
	for _, t := range all {
		// A framework may strip what only the server uses before the names are linked.
		t.Sides, t.StubsLackNames = all, false
		if t.Stops == nil {
			continue
		}
		t.OtherSide = func(file string) *setup.Setup {
			if !t.Stops(file) {
				return nil
			}
			for _, other := range t.OtherSides(file) {
				if other.Stops == nil || !other.Stops(file) {
					return &other.Setup
				}
			}
			return nil
		}
	}
	return all
}

// OtherSides lists the builds to which an import of a file may cross from this one: any that claims the file, and then the next.
func (t *Tool) OtherSides(file string) []*Tool {
	at := slices.Index(t.Sides, t)
	others := slices.Concat(t.Sides[at+1:], t.Sides[:max(at, 0)])
	if claimer := slices.IndexFunc(others, func(side *Tool) bool { return side.Claims != nil && side.Claims(file) }); claimer > 0 {
		return slices.Concat(others[claimer:claimer+1], others[:claimer], others[claimer+1:])
	}
	return others
}

// ownRules is a copy of a built-in profile that a reader may change, as long as it replaces lists and does not write to them.
func ownRules(name string) *profile.Profile {
	base, _ := profile.Named(name)
	rules := *base
	return &rules
}

// hasCondition reports whether a built-in profile has a condition, which tells its side or its stage. The name may be empty.
func hasCondition(name, condition string) bool {
	return name != "" && slices.Contains(ownRules(name).Conditions, condition)
}

// amend adds conditions, takes away those that start with "!", and adds built-in modules.
func (t *Tool) amend(conditions, builtins []string) {
	before := *t.Rules
	t.Rules, _ = before.Extend(before.Name, model.CustomProfile{Summary: before.Summary, Conditions: conditions, Builtins: builtins})
	t.Rules.Extends, t.Rules.DefaultConditions = before.Extends, before.DefaultConditions
}

func (t *Tool) addConditions(conditions ...string) { t.amend(conditions, nil) }

func nodeBuiltins() []string {
	node, _ := profile.Named(profile.Default)
	return node.Builtins
}

// say records where a list was set.
func (t *Tool) say(setting string, at source.Span, verb string, items []string) {
	if at.IsZero() {
		return
	}
	quoted := make([]string, len(items))
	for i, item := range items {
		quoted[i] = strconv.Quote(item)
	}
	list := "nothing"
	if len(items) > 0 {
		list = source.List(quoted, 8)
	}
	t.Changes = append(t.Changes, setup.Change{Setting: setting, At: at, Text: setting + " " + verb + " " + list})
}

// provideVirtual adds modules that no file holds, by patterns with spaces between them.
func (t *Tool) provideVirtual(supplier string, at source.Span, patterns string) {
	t.Before = append(t.Before, virtualRule(supplier, at, strings.Fields(patterns)))
}

func virtualRule(supplier string, at source.Span, patterns []string) setup.Rule {
	return setup.Rule{Setting: "virtual modules", Name: supplier, At: at, Ask: setup.Among(patterns, setup.Outcome{Verdict: setup.Provides})}
}

// alias adds one of the tool's own aliases.
func (t *Tool) alias(key, target string, at source.Span) {
	t.Before = append(t.Before, setup.Rule{
		Setting: "resolve.alias", Name: t.Tool + "'s alias " + strconv.Quote(key), At: at, Ask: setup.Prefix(key, setup.To(target)),
	})
}

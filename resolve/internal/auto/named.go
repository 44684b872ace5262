package auto

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
)

// Named gives a profile that was asked for by name the configuration that its tool has in the project.
func (c *Chooser) Named(rules *profile.Profile, in Import) Choice {
	base, chain := c.customChain(rules)
	choice := Choice{Import: in}
	if c.readsConfig(base, chain) {
		choice.Program = c.named.Get([2]string{base.Name, in.File}, func() *tools.Tool { return c.namedTool(base, in.File) })
	}
	if choice.Program != nil {
		choice.Import = c.AsWritten(in)
		choice.Setup = c.ForKind(c.withMocks(choice.Program, in.File), choice.Import)
	} else if written := c.AsWritten(in); written.Kind.IsStyle() && base.Family == profile.Bundler {
		choice.Import, choice.Setup = written, c.ForKind(c.plainStyles(base), written)
	}
	choice.Mode = modeOf(choice.Setup, choice.Import)
	if chain != nil {
		choice.Setup = c.customise(choice.Setup, base, rules.Name, chain)
	}
	return choice
}

func (c *Chooser) readsConfig(base *profile.Profile, chain []string) bool {
	return (base.Family == profile.Bundler || base.Family == profile.TypeScript) &&
		!slices.ContainsFunc(chain, func(name string) bool { return c.project.Config.Profiles[name].IgnoreConfig })
}

func (c *Chooser) namedTool(base *profile.Profile, file string) *tools.Tool {
	if base.Family == profile.TypeScript {
		return c.finder.Checker(c.programs.Home(file), base.Name, nil)
	}
	candidates := c.configuring(base, file)
	if len(candidates) == 1 {
		return candidates[0]
	}
	for _, fits := range []func(*tools.Tool) bool{
		func(t *tools.Tool) bool { return t.IsClaimed(file) },
		func(t *tools.Tool) bool { return t.Role == tools.Builds && c.programs.Reaches(t, file) },
		func(t *tools.Tool) bool { return t.Holds(file) },
		func(*tools.Tool) bool { return true },
	} {
		if at := slices.IndexFunc(candidates, fits); at >= 0 {
			return candidates[at]
		}
	}
	// A workspace with no tool of its own has the configuration of the app that imports it.
	if !tree.InNodeModules(file) && c.programs.Home(file) != c.project.Root {
		if t := c.programs.Of(file).Program; t.Rules.Name == base.Name && !t.Rules.Approximate {
			return t
		}
	}
	return c.finder.Unconfigured(base)
}

// configuring lists the uses of a profile's tool in the nearest package around a file that has any. Those with just its rules are preferred.
func (c *Chooser) configuring(base *profile.Profile, file string) []*tools.Tool {
	for _, home := range c.finder.Homes(tree.Parent(file)) {
		candidates := c.finder.In(home, base.Name)
		isOtherSide := func(t *tools.Tool) bool { return t.Sides != nil && t.Rules.Name != base.Name }
		if slices.ContainsFunc(candidates, isOtherSide) {
			candidates = slices.DeleteFunc(slices.Clone(candidates), isOtherSide)
		}
		if len(candidates) > 0 {
			return candidates
		}
	}
	return nil
}

// DeclaredRoles are the values of a program's "role" in mapview.toml.
var DeclaredRoles = map[string]tools.Role{"tests": tools.Tests, "runs": tools.Runs}

// declaredPrograms makes those of mapview.toml, each with the configuration that its tool has around its first entry.
func (c *Chooser) declaredPrograms(profileNamed func(string) *profile.Profile) (declared []*tools.Tool) {
	for i, program := range c.project.Config.Programs {
		rules := profileNamed(program.Profile)
		t := &tools.Tool{Role: tools.Runs, IsDeclared: true, Name: program.Name, Home: c.project.Root, Does: "loads this file"}
		t.Origin, t.At = model.ConfigName+", the program "+program.Name, c.project.Config.At("programs", strconv.Itoa(i), "name")
		t.Entries = c.Matching(program.Entries)
		t.Setup = *c.declaredSetup(rules, append(t.Entries, tree.Join(c.project.Root, ""))[0])
		t.Tool = cmp.Or(t.Tool, rules.Summary)
		if rules.Family == profile.Bundler {
			t.Role = tools.Builds
		}
		if role, hasRole := DeclaredRoles[program.Role]; hasRole {
			t.Role, t.RanksByRole = role, true
		}
		declared = append(declared, t)
	}
	return declared
}

func (c *Chooser) declaredSetup(rules *profile.Profile, entry string) *setup.Setup {
	base, chain := c.customChain(rules)
	under := setup.Of(base)
	switch candidates := c.configuring(base, entry); {
	case !c.readsConfig(base, chain):
	case base.Family == profile.TypeScript:
		under = &c.finder.Checker(c.programs.Home(entry), base.Name, nil).Setup
	case len(candidates) > 0:
		under = &candidates[0].Setup
	case c.finder.Unconfigured(base) != nil:
		under = &c.finder.Unconfigured(base).Setup
	}
	if chain != nil {
		return c.customise(under, base, rules.Name, chain)
	}
	return under
}

// Matching lists the source files that some patterns of mapview.toml cover, and any other file that one names.
func (c *Chooser) Matching(patterns []string) (files []string) {
	for _, pattern := range patterns {
		if file := c.project.Files.At(tree.FromOS(c.project.Root, pattern)); file.IsFile() {
			files = append(files, file.Path())
		}
	}
	for _, file := range c.programs.Sources() {
		if setup.Covers(patterns, tree.Rel(c.project.Root, file)) {
			files = append(files, file)
		}
	}
	slices.Sort(files)
	return slices.Compact(files)
}

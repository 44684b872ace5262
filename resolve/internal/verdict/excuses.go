package verdict

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func isVirtual(result trace.Result) bool { return strings.HasPrefix(result.URL, "virtual:") }

// supplied also spares, under a profile that was named, what the file's real tool supplies, and what TypeScript leaves to a bundler.
func (c *Case) supplied() (v trace.Verdict) {
	supplied := trace.Verdict{Status: trace.Supplied, Reason: "A framework, a plugin or a mock supplies it"}
	family := c.State.Rules.Family
	switch {
	case isVirtual(c.Result):
		return supplied
	case c.Result.Failure != nil && c.namesPublishedPackage():
		return trace.Verdict{Status: trace.Supplied, Reason: "The package's users have it in node_modules, where it finds itself"}
	case c.Result.Failure == nil, c.Choice != nil && c.Choice.Giver == "", c.State.Dir == "", c.State.Rules.TakesMap(), c.State.Rules.Historical:
		return v
	}
	in := c.Import
	in.TypeOnly = family == profile.TypeScript
	if !in.TypeOnly && !c.maySupply() {
		return v
	}
	answer := c.Chooser.Ask(c.Chooser.Choose(in, nil))
	if answer.Failure == nil && (isVirtual(answer) || in.TypeOnly && (answer.Path == "" || programs.IsAsset(answer.Path))) {
		return supplied
	}
	return v
}

// maySupply spares a project of one package the search for a file's program, if none of its programs has the import as a virtual module.
func (c *Case) maySupply() bool {
	all := c.Chooser.Programs()
	around := all.Around(c.Import.File)
	return len(around) < len(all.All()) || c.Chooser.IsDeclared(c.Import.Specifier) ||
		slices.ContainsFunc(around, func(t *tools.Tool) bool { return c.Chooser.MaySupply(t, c.Import) })
}

// namesPublishedPackage is true of an import, in a file that only a package's users load, of that very package.
func (c *Case) namesPublishedPackage() bool {
	if c.Choice == nil || c.Choice.Program == nil || c.Choice.Program.Role != tools.Publishes {
		return false
	}
	m, _ := manifest.In(c.Project.Files.At(c.Choice.Program.Home))
	return m != nil && m.Name != "" && m.Name == c.Import.Specifier && c.missingPackage() == m.Name
}

// optional is also for a package that may be left out of an install, and is loaded only on demand or by those who bring it along.
func (c *Case) optional() (v trace.Verdict) {
	written := c.Import.Written
	if written.Guarded {
		return trace.Verdict{Status: trace.Optional, Reason: "The file handles its failure"}
	}
	if c.Choice != nil && c.Import.TypeOnly && written.Request != nil && written.IsSilenced() {
		return trace.Verdict{Status: trace.Optional, Reason: "A comment tells TypeScript to let it pass"}
	}
	name := packages.NameIn(c.Import.Specifier)
	m := c.packages().Declarer(c.State.Dir, name)
	if m == nil || c.Result.Failure.Cause != trace.NoSuchPackage && c.packages().Nearest(c.State.Dir, name) != nil {
		return v
	}
	isOnDemand := cmp.Or(c.Import.Kind, script.Static) != script.Static || c.Import.TypeOnly || written.Request != nil && written.IsErased()
	switch {
	case m.Field("optionalDependencies").Member(name) != nil && isOnDemand:
		return trace.Verdict{Status: trace.Optional, Reason: name + " is an optional dependency"}
	case m.Field("peerDependenciesMeta").Get(name).Get("optional").IsTrue():
		return trace.Verdict{Status: trace.Optional, Reason: name + " is an optional peer dependency"}
	}
	return v
}

func (c *Case) packages() packages.Finder { return packages.In(c.Project) }

// missingPackage is the one that was looked for, which an alias or a loader's prefix may hide in the specifier. It may be empty.
func (c *Case) missingPackage() string {
	failure := c.likelyFailure()
	if failure == nil || failure.Cause != trace.NoSuchPackage {
		return ""
	}
	return packages.NameIn(cmp.Or(failure.Subject, c.Import.Specifier))
}

func (c *Case) hasBrokenManifest() bool {
	for at, dir := range c.Project.Files.Upward(c.State.Dir) {
		if !tree.Within(c.Project.Root, at) {
			break
		}
		if _, err := manifest.Valid(dir); err != nil {
			return true
		}
	}
	return false
}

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
	"github.com/mapview-app/mapview/resolve/internal/run"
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

// notInstalled is for a package that no install has touched: the project itself, or an example in it that is no workspace.
func (c *Case) notInstalled() (v trace.Verdict) {
	lacking := trace.Verdict{Status: trace.Unanswered, Lacks: trace.LacksInstall, Reason: "The dependencies are not installed"}
	name := c.missingPackage()
	if name != "" && c.isInUninstalledProject() || c.leadsIntoMissingInstall() {
		return lacking
	}
	// A copy that is found further out is not the one that an install here would bring.
	if failure := c.likelyFailure(); name == "" && failure != nil && !failure.IsOpen() && tree.InNodeModules(cmp.Or(failure.Path, failure.Package)) {
		name = packages.NameIn(c.Import.Specifier)
	}
	m := c.packages().Declarer(c.State.Dir, name)
	if m == nil && name != "" && c.State.Rules.Family == profile.TypeScript {
		m = c.packages().Declarer(c.State.Dir, packages.TypesName(name))
	}
	if m == nil || tree.InNodeModules(m.File.Path) {
		return v
	}
	dir, root := tree.Parent(m.File.Path), c.Project.Root
	if dir != root && c.Project.IsLocalPackage(dir) {
		dir = root
	}
	if c.Project.Files.At(dir).At("node_modules").IsDir() || c.Project.Locked && dir == root {
		return v
	}
	return lacking
}

// leadsIntoMissingInstall is true of a path into the node_modules of a package that has none yet.
func (c *Case) leadsIntoMissingInstall() bool {
	failure := c.likelyFailure()
	if failure == nil || failure.Cause != trace.NoSuchFile || !run.IsRelative(c.Import.Specifier) {
		return false
	}
	holder, _, isInside := strings.Cut(failure.Path, "/node_modules/")
	dir := c.Project.Files.At(holder)
	return isInside && dir.At("package.json").IsFile() && dir.At("node_modules") == nil && !c.Project.IsLocalPackage(holder)
}

// isInUninstalledProject is true of a referrer in a project with a lockfile of its own, whose install may bring any package along.
func (c *Case) isInUninstalledProject() bool {
	return slices.ContainsFunc(c.Project.Nested(), func(name string) bool {
		dir := tree.Join(c.Project.Root, name)
		return tree.Within(dir, c.State.Dir) && !c.Project.Files.At(dir).At("node_modules").IsDir()
	})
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

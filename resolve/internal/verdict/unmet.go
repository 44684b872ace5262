package verdict

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// whyNotMet says why a real run may never meet the failure. It is empty if nothing points to that.
func (c *Case) whyNotMet() string {
	if c.Choice == nil || c.Choice.Giver != "" || c.Result.Failure.IsOpen() || c.isMisspelt(c.Result.Failure) {
		return ""
	}
	if reason := c.whyInstalledElsewhere(); reason != "" || !c.Choice.IsReached {
		return reason
	}
	switch {
	case c.leavesRepository():
		return "But that lies outside the repository, so mapview may have misread the alias"
	case c.contradictsPaths():
		return `But TypeScript finds it through "paths", which ` + c.Choice.Setup.Tool + " is set to follow, so mapview may have misread that"
	case c.hookedBy() != "":
		return "But " + tree.Short(c.Project.Root, c.hookedBy()) + " changes how Node loads modules, and may supply it"
	case c.isOnlyCompiled() && !c.failsAnyway():
		return "But the compiler only compiles this file, and nothing shows that it is run"
	case c.isVirtualBehindTests():
		return "But only the tests are known to reach this file, and they may mock it or never come to the import"
	case c.isTypeInComponent():
		return "But a component is checked by a tool of its framework, which may be as lenient as a bundler"
	case c.onlyMakesURL():
		return "But import.meta.resolve gives a URL whether or not the file is there"
	case c.mayNeverRunInTests():
		return "But the tests reach this file only on demand, and the import resolves under another of the project's tools"
	case c.isInMockedFile():
		return "But only the tests are known to load this file, and one of them mocks it or a file on the way to it"
	case c.followsOwnLoader():
		return "But this file registers a loader first, which may find it"
	case c.isUnusedBranchOfTooling():
		return "But it is required only on a condition, which this project may never meet"
	}
	return ""
}

// mayNeverRunInTests is true in a file that is written for another tool, and that tests would load only if they came to an import().
// A bundler builds such a file either way, but a runner does not.
func (c *Case) mayNeverRunInTests() bool {
	if c.Choice == nil || c.Choice.Giver != "" || !c.Choice.IsOnDemand || c.Choice.Program.Role != tools.Tests {
		return false
	}
	return slices.ContainsFunc(c.Chooser.Programs().Around(c.Import.File), func(t *tools.Tool) bool {
		return t.Role == tools.Builds && c.Chooser.Ask(c.Chooser.Under(t, c.Import)).Failure == nil
	})
}

// isInMockedFile is true of a name that only a build may know, in a file that a test replaces, or that lies behind such a one.
func (c *Case) isInMockedFile() bool {
	runner := c.Choice.Program
	if runner.Role != tools.Tests || c.Choice.IsEntry || run.IsRelative(c.Import.Specifier) {
		return false
	}
	if name := c.missingPackage(); name != "" && c.packages().Declarer(c.State.Dir, name) != nil {
		return false
	}
	way := c.Chooser.Programs().WayTo(c.Import.File)
	return len(way) > 0 && slices.ContainsFunc(c.Project.ModuleAt(way[0]).VirtualMocks, func(mock script.Binding) bool {
		return slices.Contains(way, c.Chooser.Ask(c.Chooser.Under(runner, auto.Import{Specifier: mock.Name, File: way[0]})).Path)
	})
}

// followsOwnLoader is true of a require, after one of a compiler's hook, of a path that a lenient loader finds.
func (c *Case) followsOwnLoader() bool {
	written := c.Import.Written
	if written.Request == nil || written.Kind != script.Require || !run.IsRelative(c.Import.Specifier) {
		return false
	}
	isEarlierLoader := func(in modules.Import) bool { return in.At.Start < written.At.Start && tools.IsLoader(in.Specifier) }
	if !slices.ContainsFunc(modules.ImportsIn(c.Project.Files.At(c.Import.File)), isEarlierLoader) {
		return false
	}
	lenient := c.Chooser.Finder().Plain("tsx", "tsx", "")
	return c.Chooser.Ask(c.Chooser.Under(lenient, c.Import)).Failure == nil
}

// isUnusedBranchOfTooling is true where a configuration requires, under an if, a package that nobody has asked for.
func (c *Case) isUnusedBranchOfTooling() bool {
	written, name := c.Import.Written, c.missingPackage()
	if name == "" || written.Request == nil || written.Run.Timing != script.Conditional || c.State.Rules.Family != profile.Node {
		return false
	}
	isTooling := c.Choice.Program.Role == tools.Configures || tools.IsTooling(c.home(), c.Import.File)
	isTypo := len(source.Nearest(name, c.packages().Declared(c.State.Dir))) > 0
	return isTooling && !isTypo && c.packages().Declarer(c.State.Dir, name) == nil
}

// whyInstalledElsewhere is for a package that no manifest declares, and that something other than an install may bring.
func (c *Case) whyInstalledElsewhere() string {
	name := packages.NameIn(c.Import.Specifier)
	if name == "" || tree.InNodeModules(c.Import.File) {
		return ""
	}
	if c.packages().Nearest(c.State.Dir, name) != nil || c.packages().Declarer(c.State.Dir, name) != nil {
		return ""
	}
	repository := c.Project.Repository()
	if adding := scripts.FileAdding(c.Project.Files.At(repository), name); adding != nil {
		return "But a command in " + tree.Rel(repository, adding.Path()) + " installs it by its name"
	}
	for m := range c.outerManifests() {
		if m.Name == name {
			return "But it is the package around this project, which a script may pack and install here"
		}
	}
	if c.mayBeBroughtByInstall() {
		return "But nothing is installed or locked, and another package may bring " + name
	}
	return ""
}

// mayBeBroughtByInstall is true of a missing package that is no typo, where nothing says what the dependencies bring along.
func (c *Case) mayBeBroughtByInstall() bool {
	root, name := c.Project.Root, c.missingPackage()
	declared := c.packages().Declared(c.State.Dir)
	isUninstalled := !c.Project.Locked && c.Project.Files.At(root).At("node_modules") == nil && len(declared) > 0
	return isUninstalled && graph.IsName(name) && len(source.Nearest(name, declared)) == 0
}

func (c *Case) leavesRepository() bool {
	failure := c.Result.Failure
	isAliased := setup.IsBare(c.Import.Specifier) && failure.Cause == trace.NoSuchFile && !tree.InNodeModules(failure.Path)
	return isAliased && c.Project.Files.At(c.Project.Repository()).At(".git") != nil && !tree.Within(c.Project.Repository(), failure.Path)
}

// isVirtualBehindTests is true of a name such as "virtual:routes" that a "declare module" describes, in a file that is no test.
func (c *Case) isVirtualBehindTests() bool {
	specifier := c.Import.Specifier
	isVirtual := strings.Contains(specifier, ":") && !strings.HasPrefix(specifier, "node:")
	return c.Choice.Program.Role == tools.Tests && !c.Choice.IsEntry && isVirtual && c.Chooser.IsDeclared(specifier)
}

func (c *Case) isTypeInComponent() bool {
	if !c.Choice.Program.ChecksOnly() || !programs.IsAsset(c.Import.File) {
		return false
	}
	lenient := c.Chooser.Finder().Checker(c.home(), "ts-bundler", nil)
	return c.Chooser.Ask(c.Chooser.Under(lenient, c.Import)).Failure == nil
}

func (c *Case) onlyMakesURL() bool {
	written := c.Import.Written
	return written.Request != nil && written.Locates && written.Kind == script.Dynamic && run.IsRelative(c.Import.Specifier)
}

// contradictsPaths is true where a tool and TypeScript should agree, and do not.
func (c *Case) contradictsPaths() bool {
	if !c.State.Rules.Switches.TSConfigPaths || c.Choice.Program.ChecksOnly() || run.IsRelative(c.Import.Specifier) {
		return false
	}
	checker := c.Chooser.Programs().IncludingChecker(c.Import.File)
	if name := packages.NameIn(c.Import.Specifier); checker == nil || name != "" && c.packages().Nearest(c.State.Dir, name) != nil {
		return false
	}
	found := c.Chooser.Ask(c.Chooser.Under(checker, c.Import)).Path
	return found != "" && !tree.InNodeModules(found) && script.IsSource(found)
}

// hookedBy is for a require of a name that is no dependency's. It is empty unless the program patches Node's loader.
func (c *Case) hookedBy() string {
	name, program := c.missingPackage(), c.Choice.Program
	if name == "" || c.State.Mode != trace.Require || program.Role == tools.Builds || program.ChecksOnly() {
		return ""
	}
	if c.packages().Declarer(c.State.Dir, name) != nil || len(source.Nearest(name, c.packages().Declared(c.State.Dir))) > 0 {
		return ""
	}
	return c.Chooser.Programs().HookIn(program)
}

// isOnlyCompiled is true of a file that none of a compiler's known entries leads to.
func (c *Case) isOnlyCompiled() bool {
	compiler := c.Choice.Program
	if compiler.Role != tools.Compiles || compiler.ChecksOnly() || len(compiler.Entries) == 0 {
		return false
	}
	way := c.Chooser.Programs().WayTo(c.Import.File)
	return len(way) > 0 && compiler.IsClaimed(way[0]) && !slices.Contains(compiler.Entries, way[0])
}

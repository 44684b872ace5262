package verdict

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
)

// whyNotMet says why a program that reaches a file may still never meet the failure. It is empty if nothing points to that.
func (c *Case) whyNotMet() string {
	if c.Choice == nil || c.Choice.Giver != "" || !c.Choice.IsReached || c.Result.Failure.IsOpen() || c.isMisspelt(c.Result.Failure) {
		return ""
	}
	switch {
	case c.mayNeverRunInTests():
		return "But the tests reach this file only on demand, and the import resolves under another of the project's tools"
	case c.isInMockedFile():
		return "But only the tests are known to load this file, and one of them mocks it"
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

// isInMockedFile is true of a name that only a build may know, in a file that a test replaces.
func (c *Case) isInMockedFile() bool {
	runner := c.Choice.Program
	if runner.Role != tools.Tests || c.Choice.IsEntry || run.IsRelative(c.Import.Specifier) {
		return false
	}
	if name := c.missingPackage(); name != "" && c.packages().Declarer(c.State.Dir, name) != nil {
		return false
	}
	return slices.ContainsFunc(c.Chooser.Programs().EntriesOf(runner), func(test string) bool {
		return slices.ContainsFunc(c.Project.ModuleAt(test).VirtualMocks, func(mock script.Binding) bool {
			return c.Chooser.Ask(c.Chooser.Under(runner, auto.Import{Specifier: mock.Name, File: test})).Path == c.Import.File
		})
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
	isTooling := c.Choice.Program.Role == tools.Configures || tools.IsTooling(c.Chooser.Programs().Home(c.Import.File), c.Import.File)
	isTypo := len(source.Nearest(name, c.packages().Declared(c.State.Dir))) > 0
	return isTooling && !isTypo && c.packages().Declarer(c.State.Dir, name) == nil
}

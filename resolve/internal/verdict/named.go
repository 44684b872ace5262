package verdict

import (
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// missingName is for a module that a configuration names, where the failure is not sure to be met.
func (c *Case) missingName() (v trace.Verdict) {
	if !setup.IsNamed(c.Import.Kind) || c.Choice == nil || c.Result.Failure.IsOpen() {
		return v
	}
	name, tool := c.missingPackage(), c.State.Tool()
	isDeclared := name != "" && c.packages().Declarer(c.State.Dir, name) != nil
	isTypo := c.isMisspelt(c.Result.Failure) || name != "" && !isDeclared && len(source.Nearest(name, c.packages().Declared(c.State.Dir))) > 0
	v = trace.Verdict{Status: trace.Doubt, Settle: "Run " + tool + ", or list the name under [check] ignore in " + model.ConfigName}
	switch {
	case c.Import.Kind == setup.Command:
		v.Reason, v.Settle = "But the command may be installed in another way", "Run the script"
	case name != "" && !isDeclared && c.isInGraph(name):
		v.Reason = "But another package brings " + name + ", and " + tool + " may find it there"
	case !isDeclared && c.mayBeBroughtByInstall():
		v.Reason = "But nothing is installed or locked, and another package may bring " + name
	case isTypo, c.Choice.IsProven():
		return trace.Verdict{Status: trace.Fault, Reason: c.Result.Failure.Message}
	case c.Choice.Program.IsPresumed():
		v.Reason = "But no script of its package shows that " + tool + " reads this part of the configuration"
	default:
		v.Reason = "But mapview has no exact rules for the names in the configuration of " + tool
	}
	return v
}

func (c *Case) isInGraph(name string) bool {
	packages, err := c.Project.Graph()
	return err == nil && len(packages.Copies(name)) > 0
}

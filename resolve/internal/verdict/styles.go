package verdict

import (
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

const runBuild = "Run the build, or list it under [check] ignore in " + model.ConfigName

func (c *Case) unfollowed() (v trace.Verdict) {
	if !c.State.Setup.Follows(c.Import.Kind) {
		return trace.Verdict{Status: trace.Ignored, Reason: c.State.Tool() + " leaves it as it is written"}
	}
	return v
}

// missingAddress is for the address of an asset, which most tools let pass, since a server may have the file.
func (c *Case) missingAddress() (v trace.Verdict) {
	failure, styles := c.likelyFailure(), c.State.Setup.StyleRules()
	if c.Import.Kind != script.CSSURL && c.Import.Kind != script.Address || failure == nil || failure.IsOpen() {
		return v
	}
	stopsBuild := styles.Pipeline == setup.WebpackStyles && (c.Import.Kind == script.Address || !c.State.Rules.Approximate)
	switch {
	case stopsBuild:
		return v
	case c.isMisspelt(failure):
		return trace.Verdict{Status: trace.Fault, Reason: failure.Message}
	case strings.HasPrefix(c.Import.Specifier, "/"):
		return trace.Verdict{Status: trace.Optional, Reason: "The address stays as it is written, for the server to answer"}
	}
	reason := "But the build may go on and leave the address as it is, and a server may have the file"
	return trace.Verdict{Status: trace.Doubt, Reason: reason, Settle: runBuild}
}

// guessedStyle is for an import in a style sheet, under rules that are not known to be the tool's.
func (c *Case) guessedStyle() (v trace.Verdict) {
	failure := c.likelyFailure()
	if !c.Import.Kind.IsStyle() || c.Choice == nil || c.Choice.IsProven() || c.Result.Failure.IsOpen() {
		return v
	}
	styles := c.State.Setup.StyleRules()
	isPlainPath := run.IsRelative(c.Import.Specifier) && failure.Cause == trace.NoSuchFile && styles.Includer == ""
	if c.isMisspelt(failure) || isPlainPath && c.Choice.IsReached && c.State.Setup.Styles != nil && !c.hasNamesake(failure.Path) {
		return trace.Verdict{Status: trace.Fault, Reason: failure.Message}
	}
	if !c.Choice.IsReached {
		return doubtOf(c.Choice)
	}
	reason := "But mapview has no exact rules for style sheets under " + c.State.Tool() + " as it is set up here"
	return trace.Verdict{Status: trace.Doubt, Reason: reason, Settle: runBuild}
}

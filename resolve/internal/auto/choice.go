package auto

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Choice is the rules for an import.
type Choice struct {
	Import
	// Answerer has no Program for a profile that is named, if the project does not configure its tool.
	programs.Answerer
	// Setup is nil for a built-in profile with no configuration.
	Setup *setup.Setup
	// Mode is empty where the referrer's format decides, as Node sees it.
	Mode trace.Mode
	// Origin says how the rules are known to apply, and At is the line behind that.
	Origin string
	At     source.Span
	// Giver names what gave the rules, if they were not found: mapview.toml, or a map.
	Giver string
}

// IsGuess reports that no program is known to reach the file, or that its tool has no exact profile.
func (c *Choice) IsGuess() bool { return c.Giver == "" && (!c.IsReached || c.Setup.Rules.Approximate) }

// IsProven reports that a failure under these rules really happens: a program that is known to be run meets it.
func (c *Choice) IsProven() bool {
	if c.Giver != "" {
		return true
	}
	isPresumed := c.Program.IsPresumed() || c.Through != nil && c.Through.IsPresumed()
	return !c.IsGuess() && !c.IsUnchecked() && !c.IsByPattern && !isPresumed
}

// IsUnchecked reports that only TypeScript reaches the file, and that it may let the import pass:
// a call of require, an import with no names, or one that a comment silences.
func (c *Choice) IsUnchecked() bool {
	if !c.Program.ChecksOnly() || c.TypeOnly || c.Written.Request == nil {
		return false
	}
	return c.Kind == script.Require || c.Kind == script.Static && len(c.Written.Names) == 0 || c.Written.IsSilenced()
}

// ProgramName is empty if no program is known to reach the file.
func (c *Choice) ProgramName() string {
	if c.Giver != "" || !c.IsReached {
		return c.Giver
	}
	return cmp.Or(c.Through, c.side()).Name
}

// side is the program, or the framework's other side if only that one builds the import.
func (c *Choice) side() *tools.Tool {
	if c.Source == nil {
		return c.Program
	}
	return c.Program.SideFor(c.Source, c.Specifier)
}

// Mark says in a result whom it is for. Declarations for an import that runs are only a guess at the file that is loaded.
func (c *Choice) Mark(result *trace.Result) {
	result.Program, result.Guess = c.ProgramName(), c.IsGuess()
	if c.Giver == "" && c.Program.ChecksOnly() && c.Kind.IsScript() && !c.TypeOnly && !isDeclaration(c.File) && isDeclaration(result.Path) {
		result.Guess = true
	}
}

// Reason is the sentence with which a trace starts.
func (c *Choice) Reason() string {
	t, referrer := c.side(), "this file"
	if strings.HasSuffix(c.File, "/") {
		referrer = "this folder"
	}
	var reason string
	switch {
	case !c.IsReached && c.TypeOnly:
		reason = "No tsconfig speaks for " + referrer + ", so mapview guesses that " + c.Setup.Tool + " looks for these types"
	case !c.IsReached:
		reason = strings.TrimSuffix("No program loads "+referrer+", so mapview guesses "+c.Setup.Tool+", "+c.Because, ", ")
	case t != c.Program:
		reason = c.Setup.Tool + " " + strings.Replace(t.Does, "this file", "this import", 1)
	case c.Through != nil:
		return c.Through.Tool + " leaves this package to " + c.Setup.Tool + ": " + c.Through.Origin
	case tree.InNodeModules(c.File):
		reason = c.Setup.Tool + " loads this package for the project"
	case t.ChecksOnly() && c.Kind.IsScript() && !c.TypeOnly && !isDeclaration(c.File):
		reason = "No program runs " + referrer + ", and " + c.Setup.Tool + " checks it"
	case t.Role == tools.Tests && !c.IsEntry:
		reason = c.Setup.Tool + " runs this file for the tests"
	default:
		reason = c.Setup.Tool + " " + strings.Replace(t.Does, "this file", referrer, 1)
	}
	if t.Origin != "" {
		reason += ": " + t.Origin
	}
	return reason
}

package auto

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

const mostDissent = 3

// Dissent says where another tool that handles the same file has another answer.
func (c *Chooser) Dissent(own Choice, result trace.Result) (notes []trace.Note) {
	if own.Program == nil || own.Giver != "" || result.Failure.IsOpen() || own.TypeOnly || tree.InNodeModules(own.File) || strings.HasSuffix(own.File, "/") {
		return nil
	}
	if !own.Kind.IsScript() {
		return nil
	}
	said := map[string]bool{}
	add := func(other Choice, does string, theirs trace.Result) {
		outcome := "fails: " + cmp.Or(theirs.Failure, &trace.Failure{}).Message
		if theirs.Failure == nil {
			outcome = "leads to " + cmp.Or(tree.Short(c.project.Root, theirs.Path), theirs.URL)
		}
		if !said[outcome] && len(notes) < mostDissent {
			said[outcome] = true
			notes = append(notes, trace.Note{Code: "tools-disagree", Span: other.At, Text: other.Setup.Tool + " also " + does + ", and there the import " + outcome})
		}
	}
	if config, _ := tsconfig.Including(c.project.Files, own.File); config != nil && len(config.Missing) == 0 &&
		own.Setup.Rules.Family != profile.TypeScript && script.IsTypeScript(own.File) && c.programs.Checker(own.File) != nil {
		types := c.Under(c.programs.Checker(own.File), own.Import)
		if theirs := c.Ask(types); typesDiffer(result, theirs) {
			add(types, "checks this file", theirs)
		}
	}
	for _, t := range c.programs.Around(own.File) {
		if t == own.Program || t.Rules.Approximate {
			continue
		}
		other := c.Under(t, own.Import)
		if theirs := c.Ask(other); differ(result, theirs) && (theirs.Failure == nil || !t.DropsServerCode) && c.programs.Reaches(t, own.File) {
			does := t.Does
			if t.Role == tools.Tests {
				does = "runs this file for the tests"
			}
			add(other, does, theirs)
		}
	}
	return notes
}

func differ(a, b trace.Result) bool {
	return !b.Failure.IsOpen() && ((a.Failure == nil) != (b.Failure == nil) || a.Path != b.Path && a.Path != "" && b.Path != "")
}

// typesDiffer leaves out what is TypeScript's way: it finds declarations where others find code, and no asset or built-in module.
func typesDiffer(runs, types trace.Result) bool {
	isOwnSource := func(file string) bool {
		return file != "" && !programs.IsAsset(file) && !isDeclaration(file) && !tree.InNodeModules(file)
	}
	switch {
	case types.Failure.IsOpen():
		return false
	case runs.Failure != nil:
		return isOwnSource(types.Path)
	case types.Failure != nil:
		return runs.Path != "" && !programs.IsAsset(runs.Path) && !strings.Contains(runs.URL, "?")
	}
	return isOwnSource(runs.Path) && isOwnSource(types.Path) && runs.Path != types.Path
}

package tools

import (
	"path"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// keepInsideSource is react-scripts' ModuleScopePlugin. It goes by the path as it is written, or as an alias gives it, so a link passes.
func (r *reading) keepInsideSource(t *Tool, aliases []setup.Rule) {
	// A patch of react-scripts is most often there to take this rule out.
	if len(r.matching(r.project.Root, []string{"{patches,.yarn/patches}/react-{scripts,dev-utils}*"})) > 0 {
		return
	}
	src, manifest := r.path("src"), r.path("package.json")
	t.Refusals = append(t.Refusals, setup.Refusal{Setting: setup.ModuleScope, Why: func(specifier, from, found string) string {
		if found == "" || tree.InNodeModules(found) || !tree.Within(src, from) || !script.IsSource(from) {
			return ""
		}
		written := aliased(aliases, specifier, from)
		named := tree.FromOS(tree.Parent(from), written)
		if setup.IsBare(written) || tree.Within(src, named) || tree.InNodeModules(named) || named == manifest {
			return ""
		}
		return r.short(found) + " is outside " + path.Base(src) + ", and " + t.Tool + " refuses an import that leaves that folder"
	}})
}

// aliased is what the first rule that applies makes of a specifier.
func aliased(aliases []setup.Rule, specifier, from string) string {
	for _, rule := range aliases {
		if outcome := rule.Ask(specifier, from); outcome.Verdict == setup.Rewrites && len(outcome.Targets) == 1 {
			return outcome.Targets[0]
		}
	}
	return specifier
}

package tools

import (
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func (r *reading) rollupExternals(setting string, v static.Value) []setup.Rule {
	if v.Kind != static.Function {
		return r.eachItem(setting, v, func(item static.Value) []setup.Rule { return leftOut(setting, item, setup.Exact) })
	}
	return []setup.Rule{r.hook(setting, setting, v, func(specifier, from string) []static.Value {
		return []static.Value{static.Text(specifier), static.Text(from), static.Boolean(!setup.IsBare(specifier) && specifier[0] == '/')}
	}, func(_ string, result static.Value) setup.Outcome {
		if result.IsTrue() {
			return setup.Outcome{Verdict: setup.LeavesOut}
		}
		return setup.Outcome{}
	})}
}

// byResolvedPath asks externals about a package's file too, as Rollup does, which is how /node_modules/ leaves out every package.
func (r *reading) byResolvedPath(externals []setup.Rule) setup.Rule {
	return setup.Rule{Setting: "external by path", Name: "external", Ask: func(specifier, from string) setup.Outcome {
		if len(externals) == 0 || r.Installed(from, specifier) == nil {
			return setup.Outcome{}
		}
		file := r.locate(specifier, from)
		for _, rule := range externals {
			if outcome := rule.Ask(file, from); file != missing && outcome.Verdict == setup.LeavesOut {
				outcome.At = rule.At
				return outcome
			}
		}
		return setup.Outcome{}
	}}
}

// allPackages leaves out each bare specifier that is no alias of the project's own.
func (r *reading) allPackages(t *Tool, name string, at source.Span) setup.Rule {
	return setup.Rule{Setting: "external", Name: name, At: at, Ask: func(specifier, from string) setup.Outcome {
		if !setup.IsBare(specifier) || strings.HasPrefix(specifier, "#") || t.Rules.IsBuiltin(specifier) {
			return setup.Outcome{}
		}
		if file := r.locate(specifier, from); file != missing && !tree.InNodeModules(file) && r.installed(from, packageOf(specifier)) == nil {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.LeavesOut}
	}}
}

// shippedFields list the packages that are installed with a library.
const shippedFields = "dependencies peerDependencies optionalDependencies"

// dependenciesLeftOut leaves out the packages in some fields of the manifest, except those that a list has.
func (r *reading) dependenciesLeftOut(fields string, except static.Value) (rules []setup.Rule) {
	bundled := r.eachItem("noExternal", except, func(item static.Value) []setup.Rule { return leftOut("noExternal", item, setup.Prefix) })
	for field := range strings.FieldsSeq(fields) {
		members := r.manifest(r.home).Field(field).Members()
		for i := range members {
			isIt := setup.Prefix(members[i].Key, setup.Outcome{Verdict: setup.LeavesOut})
			rule := setup.Rule{Setting: "external", Name: `Being one of the "` + field + `"`, At: members[i].Span()}
			rule.Ask = func(specifier, from string) setup.Outcome {
				outcome := isIt(specifier, from)
				if outcome.Verdict == setup.Passes {
					return outcome
				}
				for _, rule := range bundled {
					if kept := rule.Ask(specifier, from); kept.Verdict == setup.Unknown {
						return kept
					} else if kept.Verdict != setup.Passes {
						return setup.Outcome{}
					}
				}
				return outcome
			}
			rules = append(rules, rule)
		}
	}
	return rules
}

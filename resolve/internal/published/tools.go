package published

import (
	"fmt"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// tool is a column with its rules.
type tool struct {
	Column
	rules *profile.Profile
}

func (t tool) isNode() bool      { return t.rules.Traits.Loader == switches.NodeLoader }
func (t tool) checksTypes() bool { return t.rules.Family == profile.TypeScript }
func (t tool) hasBuiltins() bool { return t.rules.IsBuiltin("node:fs") }

// loads is false of what only has to be there: a style sheet, data, types, or a component for a compiler of the user's.
func (t tool) loads(file string) bool {
	switch {
	case t.checksTypes() || isDeclaration(file):
		return false
	case t.isNode():
		return isJavaScript(file) || slices.Contains([]string{".ts", ".mts", ".cts"}, path.Ext(file))
	}
	return script.IsSource(file)
}

// takes reports whether a condition is active.
func (t tool) takes(condition string) bool {
	return condition == string(t.Mode) || slices.Contains(t.rules.Conditions, condition) ||
		slices.Contains(t.rules.DefaultConditions, condition)
}

// Any package may come into one of the bundlers. Each of the others is for a package that names a condition which only it has.
var (
	bundlers = []string{"vite", "webpack"}
	others   = []string{"vite-dev", "bun", "deno", "workerd", "react-native"}
	checkers = []string{"ts-nodenext", "ts-bundler"}
)

func checkProfile(r *engine.Resolver, name string) error {
	rules, err := r.Profile(name)
	if err == nil && (rules.TakesMap() || rules.Historical) {
		return fmt.Errorf("the profile %s installs no packages, so there is nothing published to check under it", name)
	}
	return err
}

func (c *checker) chooseTools() {
	if len(c.options.Profiles) > 0 {
		c.addTools(c.options.Profiles...)
		return
	}
	node := nodeline.Of(c.resolver.Project())
	c.addTools(node.Profile)
	if node.Newest != "" {
		c.addTools(node.Newest)
	}
	c.addTools(bundlers...)
	named := conditionsIn(c.packed.Field("exports"), c.packed.Field("imports"))
	for _, name := range others {
		rules, _ := c.resolver.Profile(name) // It is built in.
		isAskedFor := func(condition string) bool {
			isField := slices.Contains(rules.MainFields, condition) && c.packed.Field(condition) != nil
			return (isField || slices.Contains(named, condition)) && !c.isTaken(condition)
		}
		if slices.ContainsFunc(rules.Conditions, isAskedFor) {
			c.addTools(name)
		}
	}
	isOwnDeclaration := func(file string) bool { return isDeclaration(file) && !tree.InNodeModules("/"+file) }
	if slices.ContainsFunc(c.targets, target.isForTypes) || slices.ContainsFunc(c.Files, isOwnDeclaration) {
		c.addTools(checkers...)
	}
}

// addTools takes profiles that are known to exist.
func (c *checker) addTools(names ...string) {
	for _, name := range names {
		t := tool{Column: Column{Profile: name, Mode: trace.Import}}
		t.rules, _ = c.resolver.Profile(name)
		c.tools, c.Columns = append(c.tools, t), append(c.Columns, t.Column)
		if t.Mode = trace.Require; t.isNode() || t.rules.Traits.ModeByFormat || t.rules.Traits.Loader == switches.JestLoader {
			c.tools, c.Columns = append(c.tools, t), append(c.Columns, t.Column)
		}
	}
}

func (c *checker) isTaken(condition string) bool {
	return slices.Contains(c.options.Conditions, condition) || slices.ContainsFunc(c.tools, func(t tool) bool { return t.takes(condition) })
}

// isReached reports whether some column has all the conditions on the way to a target.
func (c *checker) isReached(to target) bool {
	return slices.ContainsFunc(c.tools, func(t tool) bool {
		return !slices.ContainsFunc(to.conditions, func(condition string) bool {
			return !t.takes(condition) && !slices.Contains(c.options.Conditions, condition)
		})
	})
}

func conditionsIn(fields ...*jsondoc.Value) (named []string) {
	for _, field := range fields {
		named = append(named, slices.Concat(exports.Conditions(field)...)...)
	}
	slices.Sort(named)
	return slices.Compact(named)
}

package published

import (
	"slices"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

const noMain = `The package has no "main"`

// whyNotMeant gives a word and a sentence if the package does not offer an entry to a tool. What fails there is then no fault.
func (c *checker) whyNotMeant(a attempt) (word, reason string) {
	switch {
	case a.query.Profile == "":
		return notForWord, "A command is run by Node, and not imported"
	case setup.Covers(c.project.Project().Config.Check.Ignore, a.query.Specifier):
		return notForWord, "mapview.toml leaves it out"
	case a.Failure == nil && a.Path == "":
		return notForWord, a.rules.Summary + " does not take it from the package"
	case a.Failure != nil && slices.Contains([]trace.Cause{trace.NoCondition, trace.Excluded}, a.Failure.Cause):
		return notForWord, `"exports" has nothing for ` + string(a.Mode) + " under " + a.Profile
	case a.Failure != nil && c.packed.Field("exports") == nil && a.command == nil && c.entryField(a) == nil && !a.checksTypes():
		return notForWord, noMain
	case !a.load.Fails() && (a.load == nil || a.hasBuiltins()):
	case a.load.Fails() && isRequireOfModule(a.load.Failures[0]) && c.isOnlyForImport(a):
		return "ESM only", "It is an ES module that " + a.rules.Summary + ` cannot require, and no "require" condition says otherwise`
	case !a.hasBuiltins() && !c.isOfferedApart(a):
		if builtin := c.builtinIn(a.load); builtin != "" {
			return "Node only", "It imports " + builtin + ", and the package does not offer it to browsers"
		}
	}
	return "", ""
}

func isRequireOfModule(p trace.LoadProblem) bool {
	return p.Code == "ERR_REQUIRE_ESM" || p.Code == "ERR_REQUIRE_ASYNC_MODULE"
}

func (c *checker) isOnlyForImport(a attempt) bool {
	return a.Mode == trace.Require && a.Format.IsModule() && !slices.Contains(a.conditions, "require") &&
		!slices.Contains(a.conditions, "module-sync")
}

// platforms are the conditions and fields with which a package says that it runs without Node.
var platforms = []string{"browser", "react-native", "workerd", "worker"}

func (c *checker) isOfferedApart(a attempt) bool {
	return slices.ContainsFunc(platforms, func(name string) bool {
		isByField := c.packed.Field("exports") == nil && slices.Contains(a.rules.MainFields, name) && c.packed.Field(name) != nil
		return isByField || slices.Contains(a.conditions, name)
	})
}

// entryField is the first of the fields that a tool reads in a package without "exports", or nil.
func (c *checker) entryField(a attempt) *target {
	for _, field := range a.rules.MainFields {
		if at := slices.IndexFunc(c.targets, func(t target) bool { return t.field == field }); at >= 0 {
			return &c.targets[at]
		}
	}
	return nil
}

// builtinIn is the first of Node's modules that a load fails on, or gets a stub for. It may be empty.
func (c *checker) builtinIn(load *trace.Load) string {
	for _, p := range slices.Concat(load.Failures, load.Doubts) {
		if isForBuiltin(p) && !c.isGuarded(p.Chain) {
			return p.Chain[len(p.Chain)-1].Query.Specifier
		}
	}
	return ""
}

func isForBuiltin(p trace.LoadProblem) bool {
	node, _ := profile.Named(profile.Default) // It is built in.
	return len(p.Chain) > 0 && node.IsBuiltin(p.Chain[len(p.Chain)-1].Query.Specifier)
}

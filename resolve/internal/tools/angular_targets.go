package tools

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// angularTargets are those of one project in angular.json.
type angularTargets struct {
	project string
	byName  static.Value
}

// angularTarget is one target under the configurations that were chosen for it.
type angularTarget struct {
	builder string
	option  func(key string) static.Value
}

func isAngularUnitTest(builder string) bool { return strings.HasSuffix(builder, ":unit-test") }

// usesWebpack is true of the builders from before esbuild, whose names Nx and custom-webpack keep.
func (t angularTarget) usesWebpack() bool {
	owner, name, _ := strings.Cut(t.builder, ":")
	return owner != "@angular/build" && has("browser server karma webpack-browser webpack-server", name)
}

// under lays configurations, which have commas between them, over a target's options. The last is on top.
func (all angularTargets) under(name, configurations string) angularTarget {
	target := all.byName.Get(name)
	chosen := strings.Split(cmp.Or(configurations, target.Get("defaultConfiguration").Str()), ",")
	return angularTarget{cmp.Or(target.Get("builder").Str(), target.Get("executor").Str()), func(key string) static.Value {
		value := target.Get("options", key)
		for _, name := range chosen {
			value = firstSet(target.Get("configurations", strings.TrimSpace(name), key), value)
		}
		return value
	}}
}

// referredTo takes "project:target:configurations", in which any part may be empty.
func (all angularTargets) referredTo(reference string) angularTarget {
	parts := append(strings.Split(reference, ":"), "", "")
	return all.under(cmp.Or(parts[1], "build"), parts[2])
}

// chosenBy is the --configuration of a command, if that runs this target of this project.
func (all angularTargets) chosenBy(c scripts.Command, target string) string {
	operands := c.Operands("--configuration -c --project --base-href --deploy-url --output-path --host --port --proxy-config")
	isForOther := len(operands) > 1 && operands[1] != all.project || cmp.Or(c.Flag("--project"), all.project) != all.project
	if !c.Has(target) || isForOther {
		return ""
	}
	return c.Flag("--configuration", "-c")
}

func (all angularTargets) builtBy(c scripts.Command) angularTarget {
	if served := all.chosenBy(c, "serve"); served != "" {
		option := all.under("serve", served).option
		return all.referredTo(firstSet(option("buildTarget"), option("browserTarget")).Str())
	}
	return all.under("build", all.chosenBy(c, "build"))
}

// testedBy has the options of a build below its own, if the builder is unit-test.
func (all angularTargets) testedBy(c scripts.Command) angularTarget {
	test := all.under("test", all.chosenBy(c, "test"))
	if !isAngularUnitTest(test.builder) {
		return test
	}
	build := all.referredTo(cmp.Or(test.option("buildTarget").Str(), "::development"))
	return angularTarget{test.builder, func(key string) static.Value { return firstSet(test.option(key), build.option(key)) }}
}

package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// keepImports are the presets and plugins that leave every specifier to the bundler.
var keepImports = []string{
	"@babel/*", "@react-native/babel-preset", "metro-react-native-babel-preset", "babel-preset-expo", "expo-router", "nativewind",
	"react-native-reanimated", "react-native-worklets", "react-compiler", "transform-remove-console",
	"transform-inline-environment-variables", "macros",
}

// babelSteps lists the presets and plugins of the project's configuration, each a name or a name with its options.
func (r *reading) babelSteps() (steps []static.Value) {
	config, _ := r.babelConfig()
	for _, part := range append([]static.Value{config, config.Get("env", r.babelStage())}, config.Get("overrides").Items()...) {
		for _, item := range slices.Concat(part.Get("presets").Items(), part.Get("plugins").Items()) {
			steps = append(steps, item.Options()...)
		}
	}
	return steps
}

// useBabelSteps counts each that is not known among a tool's doubts, and reports whether all are known.
func (r *reading) useBabelSteps(t *Tool, steps []static.Value) (areKnown bool) {
	areKnown = true
	for _, step := range steps {
		pair := append(slices.Clip(step.Items()), static.Value{}, static.Value{})
		written := cmp.Or(pair[0].Str(), pair[0].Package())
		if at := strings.LastIndex(written, "/node_modules/"); at >= 0 {
			written = written[at+len("/node_modules/"):]
		}
		name, _ := manifest.SplitSpecifier(strings.TrimPrefix(written, "module:"))
		switch {
		case !pair[0].IsSet(), pair[0].Kind == static.Bool, isModuleResolver(pair[0]):
		case setup.Covers(keepImports, strings.TrimPrefix(name, "babel-plugin-")):
		case name == "react-native-dotenv":
			t.provideVirtual(name, step.At, cmp.Or(pair[1].Get("moduleName").Str(), "@env"))
		default:
			areKnown = false
			r.usePlugin(t, name, step.At)
		}
	}
	return areKnown
}

// useBabelRegister is Node's require with Babel's extensions, on what Babel makes of the project's files.
func (r *reading) useBabelRegister(t *Tool, tsconfig string) {
	// The hook sees no ES module, and without a configuration it compiles nothing.
	if r.isModule(r.path("_.js")) || !r.hasBabelConfig() || len(r.babelSteps()) == 0 {
		r.useSomeLoader(t, tsconfig)
		return
	}
	r.useNode(t)
	t.Tool, t.Interop = "Node.js with @babel/register", switches.UnknownInterop
	t.Compiles, t.CompilesScripts = true, true
	t.Rules.Extensions = append(slices.Clone(t.Rules.Extensions), ".jsx", ".es6", ".es", ".mjs", ".cjs")
	t.Requires = func(file string, _ script.ImportKind) bool { return !tree.InNodeModules(file) && !r.isModule(file) }
	r.applyBabel(t)
	r.useBabelSteps(t, r.babelSteps())
}

package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func (r *reading) applyJest(t *Tool, presets []static.Value, option func(string) static.Value, root string) {
	if r.version.before("28.0.0") {
		t.Rules.Switches.IgnoresExports = true
		t.Rules.Traits.ExportsFix = "Upgrade to Jest 28 or later, or map the specifier to that file in moduleNameMapper"
	}
	// Jest offers the condition only where it can require an ES module, which takes that flag.
	if r.version.before("30.5.0") || (r.version != "" || r.Program != "") && !slices.Contains(r.NodeArgs, "--experimental-vm-modules") {
		t.addConditions("!module-sync")
	}
	if r.version.before("30.0.0") {
		t.Rules.Switches.RequireCondition = ""
		t.Rules.Extensions = slices.DeleteFunc(slices.Clone(t.Rules.Extensions), func(ext string) bool {
			return ext == ".mts" || ext == ".cts" || r.version.before("28.0.0") && (ext == ".mjs" || ext == ".cjs")
		})
	}
	if extensions := r.list(t, "moduleFileExtensions", option("moduleFileExtensions"), nil, &t.Unread.Extensions); extensions != nil {
		for i := range extensions {
			extensions[i] = "." + extensions[i]
		}
		t.Rules.Extensions = extensions
	}
	for _, layer := range presets {
		t.Before = append(t.Before, r.nameMapper(layer.Get("moduleNameMapper"), root)...)
	}
	if preset := presets[0].Get("preset"); isNativePreset(preset.Str()) {
		r.applyNativePreset(t, preset, root)
	}
	setting := "testEnvironmentOptions.customExportConditions"
	if conditions := r.list(t, setting, option("testEnvironmentOptions").Get("customExportConditions"), nil, &t.Unread.Conditions); conditions != nil {
		t.Rules.Conditions = conditions
	}
	t.provideVirtual("Jest", source.Span{}, "@jest/globals")
	r.jestModules(t, option, root)
	r.addShimsNodePath(t)
	t.Before = append(t.Before, r.manualMocks(t, jestRoots(option, root), r.anyPattern(option("modulePathIgnorePatterns"), root)))
	r.jestResolver(t, option("resolver"), root)
	if usesOwnTransform := strings.Contains(presets[0].Get("preset").Str(), "ts-jest"); !usesOwnTransform {
		r.applyBabel(t)
	}
}

func (r *reading) applyNativePreset(t *Tool, preset static.Value, root string) {
	t.Rules.Conditions, t.Rules.Switches.RequireCondition, t.Rules.Approximate = []string{"react-native"}, "", true
	t.Rules.Extensions = onPlatform("ios", t.Rules.Extensions)
	if strings.HasPrefix(preset.Str(), "jest-expo") {
		r.useProjectPaths(t, root)
		t.alias("react-native-vector-icons", "@expo/vector-icons", preset.At)
	}
	if dir := r.installed(root, "react-native"); dir != nil {
		t.After = append(t.After, setup.Rule{Setting: "preset", Name: "The preset, which ignores React Native's own exports,", At: preset.At,
			Ask: setup.Prefix("react-native", setup.Outcome{Verdict: setup.Tries, Targets: []string{dir.Path()}})})
	}
}

func (r *reading) jestModules(t *Tool, option func(string) static.Value, root string) {
	r.readModules(t, "moduleDirectories", option("moduleDirectories"))
	for i, dir := range t.Modules {
		if strings.HasPrefix(dir, "<rootDir>") {
			t.Modules[i] = inRoot(root, dir)
		}
	}
	extra := inRootAll(root, option("modulePaths"))
	if _, unread := option("modulePaths").Strings(); unread.IsSet() {
		t.After = append(t.After, setup.Unreadable("modulePaths", r.doubt("modulePaths", unread)))
	}
	if nodePath := r.Env["NODE_PATH"]; nodePath != "" {
		extra = append(extra, r.path(nodePath))
	}
	if extra != nil && t.Modules == nil {
		t.Modules = []string{"node_modules"}
	}
	t.Modules, t.ModulesAt = append(t.Modules, extra...), cmp.Or(option("modulePaths").At, t.ModulesAt)
}

func jestRoots(option func(string) static.Value, root string) []string {
	if roots := inRootAll(root, option("roots")); roots != nil {
		return roots
	}
	return []string{root}
}

// manualMocks puts a file in any __mocks__ folder in the place of the package of its name, with no call of jest.mock.
func (r *reading) manualMocks(t *Tool, roots []string, isUnseen func(file string) bool) setup.Rule {
	mocks := sync.OnceValue(func() map[string]string {
		const folder = "/__mocks__/"
		byName := map[string]string{}
		for _, root := range roots {
			for _, file := range r.expand(root + "/**" + folder + "**") {
				if isUnseen(file) {
					continue
				}
				name := strings.TrimSuffix(file[strings.Index(file, folder)+len(folder):], path.Ext(file))
				if other, taken := byName[name]; (!taken || len(file) < len(other)) && slices.Contains(t.Rules.Extensions, path.Ext(file)) {
					byName[name] = file
				}
			}
		}
		return byName
	})
	return setup.Rule{Setting: "roots", Name: "A manual mock of that name", Ask: func(specifier, from string) setup.Outcome {
		if !setup.IsBare(specifier) || t.Rules.IsBuiltin(specifier) {
			return setup.Outcome{}
		}
		if mock := cmp.Or(mocks()[specifier], mocks()[specifier+"/index"]); mock != "" && mock != from {
			return setup.To(mock)
		}
		return setup.Outcome{}
	}}
}

func (r *reading) jestResolver(t *Tool, option static.Value, root string) {
	const setting = "resolver"
	if !option.IsSet() {
		return
	}
	if isKnownPlugin(option.Str()) {
		r.usePlugin(t, option.Str(), option.At)
		return
	}
	resolver := r.load(r.locate(strings.Replace(option.Str(), "<rootDir>", root, 1), tree.Join(root, "_")))
	if resolver.Kind == static.Object {
		resolver = resolver.Get("sync")
	}
	if resolver.Kind != static.Function {
		t.Before = append(t.Before, setup.Unreadable(setting, &setup.Doubt{Text: "Jest has a resolver of the project's choice, which mapview does not run", At: option.At}))
		return
	}
	resolver.At = option.At
	t.Before = append(t.Before, r.hook(setting, "The resolver", resolver, func(specifier, from string) []static.Value {
		return []static.Value{static.Text(specifier), r.object(map[string]static.Value{
			"basedir": static.Text(tree.Parent(from)), "rootDir": static.Text(root), "defaultResolver": r.defaultResolver(0),
		})}
	}, func(specifier string, result static.Value) setup.Outcome { return handedOn(specifier, result.Str()) }))
}

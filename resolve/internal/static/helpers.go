package static

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/profile"
)

// typingFunctions only give a configuration its types, if they are global or come from one of typingPackages. Another package's may do more.
var (
	typingFunctions = strings.Fields("defineConfig defineProject defineWorkspace defineNuxtConfig defineBuildConfig defineManifest defineMain")
	typingPackages  = strings.Fields(`vite vite-plus vitest/config astro/config nuxt nuxt/config tsup tsdown tsdown/config jest
		@rspack/cli @rspack/core @rsbuild/core @rslib/core rollup rolldown rolldown/config electron-vite wxt vitepress unbuild obuild/config
		@vue/cli-service @crxjs/vite-plugin cypress`)
)

func definesConfig(part origin) bool {
	isStorybook := strings.HasPrefix(part.pkg, "@storybook/")
	return slices.Contains(typingFunctions, part.member) && (part.pkg == "" || isStorybook || slices.Contains(typingPackages, part.pkg))
}

func words(list string) func() []string { return func() []string { return strings.Fields(list) } }

func nodeBuiltins() []string {
	node, _ := profile.Named(profile.Default)
	return node.Builtins
}

var defaultLists = map[string]func() []string{
	"vite defaultClientConditions":              words("module browser development|production"),
	"vite defaultServerConditions":              words("module node development|production"),
	"vite defaultClientMainFields":              words("browser module jsnext:main jsnext"),
	"vite defaultServerMainFields":              words("module jsnext:main jsnext"),
	"vitest/config configDefaults.exclude":      words("**/node_modules/** **/.git/**"),
	"vitest/config defaultExclude":              words("**/node_modules/** **/.git/**"),
	"vitest/config configDefaults.include":      words("**/*.{test,spec}.?(c|m)[jt]s?(x)"),
	"vitest/config defaultInclude":              words("**/*.{test,spec}.?(c|m)[jt]s?(x)"),
	"jest-config defaults.moduleFileExtensions": words("js mjs cjs jsx ts mts cts tsx json node"),
	"module builtinModules":                     nodeBuiltins,
}

func hasHelpers(pkg string) bool { return known[pkg] != nil || pkg == "jest-config" }

// addHelpers adds the functions with which tools let a configuration be put together.
func addHelpers(known map[string]map[string]native) {
	vite := map[string]native{
		"mergeConfig": func(m *Machine, _ Value, args arguments) Value {
			return m.mergeVite(args.at(0), args.at(1))
		},
		"normalizePath": identity,
		"loadEnv": func(m *Machine, _ Value, _ arguments) Value {
			return m.Unknown("it depends on a .env file, which mapview does not read")
		},
	}
	known["vite"], known["vitest/config"], known["vite-plus"], known["electron-vite"] = vite, vite, vite, vite
	mergeAll := func(m *Machine, _ Value, args arguments) (merged Value) {
		for _, config := range m.flatten(args).Items() {
			if config.loose {
				config = m.join(config, Value{}, config)
			}
			merged = m.merge(merged, config, nil)
		}
		return merged
	}
	known["webpack-merge"] = map[string]native{"": mergeAll, "merge": mergeAll, "smart": mergeAll}
	known["deepmerge"] = map[string]native{"": mergeAll}
	known["ts-jest"] = map[string]native{"pathsToModuleNameMapper": pathsToMapper}
	known["ts-jest/utils"] = known["ts-jest"]
	metro := map[string]native{"getDefaultConfig": metroDefaults, "mergeConfig": mergeMetro}
	for pkg := range strings.FieldsSeq("expo/metro-config @expo/metro-config @react-native/metro-config metro-config") {
		known[pkg] = metro
	}
	known["@sentry/react-native/metro"] = map[string]native{"getSentryExpoConfig": metroDefaults}
}

// nxJestPreset has what that module sets for resolving. Its own code asks Jest for its version, and so cannot be read.
func (m *Machine) nxJestPreset() Value {
	preset := m.Object(
		Entry{Key: "testMatch", Value: m.Texts("**/?(*.)+(spec|test).?([mc])[jt]s?(x)")},
		Entry{Key: "resolver", Value: Text("@nx/jest/plugins/resolver")},
		Entry{Key: "moduleFileExtensions", Value: m.Texts("ts", "js", "mts", "mjs", "cts", "cjs", "html")},
		Entry{Key: "testEnvironment", Value: Text("jsdom")},
		Entry{Key: "testEnvironmentOptions", Value: m.Object(Entry{Key: "customExportConditions", Value: m.Texts("node", "require", "default")})},
	)
	return m.Object(Entry{Key: "__esModule", Value: Boolean(true)}, Entry{Key: "default", Value: preset}, Entry{Key: "nxPreset", Value: preset})
}

// MergeVite lays one configuration over another, as Vite's mergeConfig does.
func (m *Machine) MergeVite(base, over Value) Value {
	return m.run(func() Value { return m.mergeVite(base, over) })
}

func (m *Machine) mergeVite(base, over Value) Value {
	return m.merge(base, over, func(key string, a, b Value) (Value, bool) {
		if key != "alias" || a.Kind == Object && b.Kind == Object {
			return Value{}, false
		}
		// The first alias that matches wins, so those that are laid over come first.
		return m.flatten([]Value{m.aliasList(b), m.aliasList(a)}), true
	})
}

func (m *Machine) aliasList(table Value) Value {
	if table.Kind != Object {
		return table
	}
	return m.listOf(table, func(entry Entry) Value {
		return m.Object(Entry{Key: "find", Value: Text(entry.Key).at(entry.At)}, Entry{Key: "replacement", Value: entry.Value})
	})
}

// merge copies two values into one: objects key by key, and arrays end to end. special may decide a key itself.
func (m *Machine) merge(a, b Value, special func(key string, a, b Value) (Value, bool)) Value {
	m.enter()
	defer m.leave()
	switch {
	case b.Kind == Undefined:
		return a
	case b.Kind == Unknown && len(b.ref.options) > 0:
		return m.each(b, func(option Value) Value { return m.merge(a, option, special) })
	case b.Kind == Array && (a.Kind == Array || a.Kind == Unknown), a.Kind == Array && b.Kind == Unknown:
		return m.flatten([]Value{a, b})
	case b.Kind == Array:
		return m.List(slices.Clone(b.ref.items)...).at(b.At)
	case b.Kind != Object:
		return b
	}
	merged := cloneObject(m, a).at(b.At)
	for _, entry := range b.ref.entries {
		if entry.IsGap() {
			m.overwrite(merged, entry.Value)
			continue
		}
		before := merged.property(entry.Key)
		value, decided := Value{}, false
		if special != nil && before.IsSet() {
			value, decided = special(entry.Key, before, entry.Value)
		}
		if !decided {
			value = m.merge(before, entry.Value, special)
		}
		m.put(merged, entry.Key, value, entry.At)
	}
	return merged
}

func mergeMetro(m *Machine, _ Value, args arguments) (merged Value) {
	for _, config := range args {
		merged = m.merge(merged, config, func(_ string, _, b Value) (Value, bool) { return b, b.Kind == Array })
	}
	return merged
}

// Usual is a list that stands for the items that a tool has by default, as "..." does in webpack.
func (m *Machine) Usual() Value {
	list := m.Texts("...")
	list.At = source.Span{}
	return list
}

func metroDefaults(m *Machine, _ Value, _ arguments) Value {
	resolver := m.Object(Entry{Key: "extraNodeModules", Value: m.Object()}, Entry{Key: "nodeModulesPaths", Value: m.List()})
	for key := range strings.FieldsSeq("sourceExts assetExts resolverMainFields unstable_conditionNames") {
		m.put(resolver, key, m.Usual(), m.place)
	}
	return m.Object(Entry{Key: "resolver", Value: resolver}, Entry{Key: "transformer", Value: m.Object()}, Entry{Key: "watchFolders", Value: m.List()})
}

// pathsToMapper turns the "paths" of a tsconfig into Jest's moduleNameMapper.
func pathsToMapper(m *Machine, _ Value, args arguments) Value {
	prefix, mapper := args.at(1).Get("prefix"), m.Object()
	if prefix.Kind == Unknown {
		return prefix
	}
	if prefix.text != "" && !strings.HasSuffix(prefix.text, "/") {
		prefix.text += "/"
	}
	usesESM := args.at(1).Get("useESM").IsTrue()
	for _, entry := range args.at(0).Entries() {
		targets, unread := entry.Value.Strings()
		if unread.IsSet() {
			m.addGap(mapper, unread)
			continue
		}
		for i, target := range targets {
			targets[i] = prefix.text + strings.ReplaceAll(target, "*", "$1")
		}
		pattern := "^" + strings.Replace(jsregexp.Quote(entry.Key), `\*`, "(.*)", 1)
		if usesESM && strings.Contains(entry.Key, "*") {
			m.put(mapper, pattern+`\.js$`, m.Texts(targets...), entry.At)
		}
		m.put(mapper, pattern+"$", m.Texts(targets...), entry.At)
	}
	if usesESM {
		m.put(mapper, `^(\.{1,2}/.*)\.js$`, m.text("$1"), m.place)
	}
	return mapper
}

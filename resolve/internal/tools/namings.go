package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// namer is a tool whose configuration names modules by strings. Its lists are words with spaces between them.
type namer struct {
	reader
	// isExact reports that a suite runs the real tool on such names.
	isExact bool
	// rules are those of a resolver of the tool's own. If it is nil, they are Node's.
	rules func() *profile.Profile
	// runners are the commands that show the configuration to be in use.
	runners string
	// replacedBy are the files beside which the tool ignores this configuration.
	replacedBy string
	// startsInPackage is set if names are taken from the working folder, and not from the configuration's.
	startsInPackage bool
	// root is the option that moves the folder from which names are taken.
	root    []string
	namings []naming
}

// naming is one option that names modules.
type naming struct {
	kind script.ImportKind
	noun string
	find func(config static.Value) []static.Value
	// spell lists what the tool looks for before the name itself. If it is nil, there is nothing else.
	spell func(name string) []string
	// isRespelt is set if the name itself is never looked for, where spell gives anything.
	isRespelt bool
	// own are the names that the tool has built in.
	own  string
	mode trace.Mode
	// before and since, if set, bound the versions of the tool that have this rule.
	before, since string
	// mayBeUnused is set where the option holds only in an environment that nobody may set.
	mayBeUnused bool
	// refusesPaths is set where the tool takes only a package.
	refusesPaths bool
	// moved is a package that, from some version on, throws if it is named here.
	moved movedPlugin
}

type movedPlugin struct{ name, since, to string }

func namers() []*namer {
	return []*namer{
		babelNamer(), eslintNamer(), jestNamer(),
		{
			reader:  reader{name: "Vitest", packages: "vitest", programs: "vitest", configs: "vitest.config.* vite.config.*"},
			isExact: true, rules: rulesOf("vite-config"), runners: "vitest", startsInPackage: true, root: []string{"test", "root"},
			namings: []naming{
				{kind: "vitest-setup", noun: "setup file", find: inSection("test", "setupFiles globalSetup"), spell: asPath, mode: trace.Import},
			},
		},
		{
			reader:  reader{name: "webpack", packages: "webpack", programs: "webpack webpack-cli webpack-dev-server", configs: "webpack.config.*"},
			isExact: true, rules: loaderRules, runners: "webpack webpack-cli webpack-dev-server", root: []string{"context"},
			namings: []naming{{kind: "webpack-loader", noun: "loader", find: webpackLoaders, spell: withoutQuery, isRespelt: true}},
		},
		{
			reader: reader{
				name: "PostCSS", packages: "postcss vite next @tailwindcss/postcss", field: "postcss",
				configs: "postcss.config.* postcss.config.json .postcssrc .postcssrc.* .postcssrc.json .postcssrc.yml .postcssrc.yaml",
			},
			isExact: true, runners: "postcss vite next",
			namings: []naming{{
				kind: "postcss-plugin", noun: "plugin", find: postcssPlugins,
				moved: movedPlugin{name: "tailwindcss", since: "4.0.0", to: "@tailwindcss/postcss"},
			}},
		},
		{
			reader: reader{
				name: "Prettier", packages: "prettier", programs: "prettier", field: "prettier",
				configs: "prettier.config.* .prettierrc .prettierrc.* .prettierrc.json .prettierrc.yml .prettierrc.yaml",
			},
			isExact: true, runners: "prettier",
			namings: []naming{{kind: "prettier-plugin", noun: "plugin", find: options("plugins"), spell: asPath, mode: trace.Import}},
		},
		{
			reader: reader{
				name: "Stylelint", packages: "stylelint", programs: "stylelint", field: "stylelint",
				configs: "stylelint.config.* .stylelintrc .stylelintrc.* .stylelintrc.json .stylelintrc.yml .stylelintrc.yaml",
			},
			runners: "stylelint",
			namings: []naming{
				{kind: "stylelint-plugin", noun: "module", find: options("extends plugins customSyntax"), before: "16.0.0"},
				{
					kind: "stylelint-plugin", noun: "module", find: options("extends plugins customSyntax"), since: "16.0.0",
					spell: withStylelintSuffixes, mode: trace.Import,
				},
			},
		},
		{
			reader:  reader{name: "Nuxt", packages: "nuxt", configs: "nuxt.config.*"},
			runners: "nuxt nuxi", rules: rulesOf("tsx"),
			namings: []naming{{kind: "nuxt-module", noun: "module", find: packagesIn(options("modules")), spell: asNuxtModule, mode: trace.Import}},
		},
		{
			reader:  reader{name: "Storybook", packages: "storybook", configs: ".storybook/main.*"},
			runners: "storybook", rules: rulesOf("tsx"),
			namings: []naming{{kind: "storybook-addon", noun: "addon", find: packagesIn(options("addons framework")), spell: withManifest}},
		},
		{
			reader:  reader{name: "Gatsby", packages: "gatsby", configs: "gatsby-config.*"},
			runners: "gatsby",
			namings: []naming{{kind: "gatsby-plugin", noun: "plugin", find: packagesIn(options("plugins")), spell: asGatsbyPlugin}},
		},
		{
			reader:  reader{name: "Expo", packages: "expo", configs: "app.json app.config.*"},
			runners: "expo",
			namings: []naming{{kind: "expo-plugin", noun: "plugin", find: expoPlugins, spell: asExpoPlugin}},
		},
	}
}

func rulesOf(name string) func() *profile.Profile {
	return func() *profile.Profile { return ownRules(name) }
}

// loaderRules are the defaults of webpack's resolveLoader.
func loaderRules() *profile.Profile {
	rules := ownRules("webpack")
	rules.Conditions, rules.MainFields, rules.Extensions = []string{"loader", "node"}, []string{"loader", "main"}, []string{".js"}
	rules.Switches.BrowserObject = ""
	return rules
}

func babelNamer() *namer {
	return &namer{
		reader:  reader{name: "Babel", packages: "@babel/core", programs: "babel", configs: babelConfigs, field: "babel"},
		isExact: true, runners: "babel expo react-native",
		namings: []naming{
			{kind: "babel-preset", noun: "preset", find: options("presets"), spell: babelName("preset"), isRespelt: true},
			{kind: "babel-plugin", noun: "plugin", find: options("plugins"), spell: babelName("plugin"), isRespelt: true},
			{kind: "babel-preset", noun: "preset", find: inEach("env", "presets"), spell: babelName("preset"), isRespelt: true, mayBeUnused: true},
			{kind: "babel-plugin", noun: "plugin", find: inEach("env", "plugins"), spell: babelName("plugin"), isRespelt: true, mayBeUnused: true},
		},
	}
}

func eslintNamer() *namer {
	return &namer{
		reader: reader{
			name: "ESLint", packages: "eslint", programs: "eslint", field: "eslintConfig",
			configs: ".eslintrc.js .eslintrc.cjs .eslintrc.yaml .eslintrc.yml .eslintrc.json .eslintrc",
		},
		isExact: true, runners: "eslint", replacedBy: "eslint.config.*",
		namings: []naming{
			{
				kind: "eslint-extends", noun: "configuration", find: options("extends"), spell: eslintExtends, isRespelt: true,
				own: "eslint:recommended eslint:all",
			},
			{kind: "eslint-plugin", noun: "plugin", find: options("plugins"), spell: eslintName("eslint-plugin"), isRespelt: true, refusesPaths: true},
			{kind: "eslint-parser", noun: "parser", find: options("parser"), own: "espree"},
		},
	}
}

func jestNamer() *namer {
	const modules = "setupFiles setupFilesAfterEnv globalSetup globalTeardown snapshotSerializers reporters resolver"
	find := func(config static.Value) []static.Value {
		found := options(modules)(config)
		for _, entry := range config.Get("transform").Entries() {
			found = append(found, nameIn(entry.Value))
		}
		return found
	}
	return &namer{
		reader:  reader{name: "Jest", packages: "jest", programs: "jest", configs: "jest.config.* jest.config.json", field: "jest"},
		isExact: true, rules: rulesOf("jest"), runners: "jest", root: []string{"rootDir"},
		namings: []naming{
			{kind: "jest-module", noun: "module", find: find, own: "babel-jest default summary github-actions agent"},
			{kind: "jest-preset", noun: "preset", find: options("preset"), spell: asJestPreset(".<"), isRespelt: true, since: "30.0.0"},
			{kind: "jest-preset", noun: "preset", find: options("preset"), spell: asJestPreset("."), isRespelt: true, before: "30.0.0"},
			{kind: "jest-environment", noun: "environment", find: options("testEnvironment"), spell: asJestEnvironment, own: "node jest-environment-node"},
		},
	}
}

// options finds the names under some keys, in a configuration and in its overrides.
func options(keys string) func(static.Value) []static.Value {
	return func(config static.Value) (found []static.Value) {
		for _, part := range append([]static.Value{config}, config.Get("overrides").Items()...) {
			for key := range strings.FieldsSeq(keys) {
				for _, item := range part.Get(key).Items() {
					found = append(found, nameIn(item))
				}
			}
		}
		return found
	}
}

func inSection(section, keys string) func(static.Value) []static.Value {
	return func(config static.Value) []static.Value { return options(keys)(config.Get(section)) }
}

func inEach(sections, keys string) func(static.Value) []static.Value {
	return func(config static.Value) (found []static.Value) {
		for _, section := range config.Get(sections).Entries() {
			found = append(found, options(keys)(section.Value)...)
		}
		return found
	}
}

// nameIn takes a name from before its options.
func nameIn(item static.Value) static.Value {
	switch {
	case item.Kind == static.Array && len(item.Items()) > 0:
		return item.Items()[0]
	case item.Kind == static.Object:
		return firstSet(item.Get("resolve"), item.Get("name"))
	}
	return item
}

// packagesIn leaves out the paths, which such a tool takes through aliases and conventions of its own.
func packagesIn(find func(static.Value) []static.Value) func(static.Value) []static.Value {
	return func(config static.Value) []static.Value {
		return slices.DeleteFunc(find(config), func(name static.Value) bool {
			first, _, _ := strings.Cut(name.Str(), "/")
			return first == "" || has(". .. ~ ~~ @ @@", first)
		})
	}
}

func webpackLoaders(config static.Value) (found []static.Value) {
	for _, one := range config.Items() {
		for _, rule := range moduleRules(one) {
			for _, use := range append(flatPlugins(rule.Get("use")), rule) {
				// The option resolveLoader changes where they are looked for, and "!" is webpack 1's way to chain them.
				name := firstSet(use.Get("loader"), use)
				if !one.Get("resolveLoader").IsSet() && !strings.Contains(name.Str(), "!") {
					found = append(found, name)
				}
			}
		}
	}
	return found
}

func postcssPlugins(config static.Value) (found []static.Value) {
	plugins := config.Get("plugins")
	if plugins.Kind != static.Object {
		return options("plugins")(config)
	}
	for _, entry := range plugins.Entries() {
		if entry.Value.Kind == static.Object || entry.Value.IsTrue() {
			name := static.Text(entry.Key)
			name.At = entry.At
			found = append(found, name)
		}
	}
	return found
}

func expoPlugins(config static.Value) []static.Value {
	return packagesIn(options("plugins"))(firstSet(config.Get("expo"), config))
}

func isPath(name string) bool { return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "/") }

// babelName follows https://babeljs.io/docs/options#name-normalization.
func babelName(kind string) func(name string) []string {
	prefix := "babel-" + kind
	return func(name string) []string {
		scope, rest, hasSlash := strings.Cut(name, "/")
		switch exact, isExact := strings.CutPrefix(name, "module:"); {
		case isExact:
			return []string{exact}
		case isPath(name), strings.Contains(rest, "/"), hasSlash && !strings.HasPrefix(name, "@"):
			return nil
		case scope == "@babel" && !strings.HasPrefix(rest, kind+"-"):
			return []string{"@babel/" + kind + "-" + rest}
		case scope == "@babel":
			return nil
		}
		return eslintName(prefix)(name)
	}
}

// eslintName puts a prefix before a name, or after its scope, unless it is there.
func eslintName(prefix string) func(name string) []string {
	return func(name string) []string {
		scope, rest, _ := strings.Cut(name, "/")
		switch {
		case isPath(name), strings.HasPrefix(name, prefix+"-"):
			return nil
		case !strings.HasPrefix(name, "@"):
			return []string{prefix + "-" + name}
		case rest == "":
			return []string{scope + "/" + prefix}
		case strings.Contains(rest, prefix):
			return nil
		}
		return []string{scope + "/" + prefix + "-" + rest}
	}
}

// eslintExtends takes "plugin:react/recommended" for the plugin that has the configuration.
func eslintExtends(name string) []string {
	inPlugin, isInPlugin := strings.CutPrefix(name, "plugin:")
	if !isInPlugin {
		return eslintName("eslint-config")(name)
	}
	plugin := path.Dir(inPlugin)
	return append(eslintName("eslint-plugin")(plugin), plugin)[:1]
}

// asJestPreset takes a name for the preset's own file if it starts with one of some characters, and else for its folder.
func asJestPreset(fileMarks string) func(name string) []string {
	return func(name string) []string {
		if !strings.ContainsAny(name[:min(1, len(name))], fileMarks) {
			name += "/jest-preset"
		}
		return []string{name + ".json", name}
	}
}

func asJestEnvironment(name string) []string {
	if isPath(name) || strings.ContainsAny(name, "@<") || strings.HasPrefix(name, "jest-environment-") {
		return nil
	}
	return []string{"jest-environment-" + name}
}

// asPath is for a tool that takes a bare name for a file too.
func asPath(name string) []string {
	if isPath(name) && strings.HasSuffix(name, "/") {
		return []string{name + "index"}
	}
	if isPath(name) {
		return nil
	}
	return []string{name, "./" + name}
}

func withoutQuery(name string) []string {
	if bare, _, hasQuery := strings.Cut(name, "?"); hasQuery {
		return []string{bare}
	}
	return nil
}

func withManifest(name string) []string {
	return []string{name + "/preset", name, name + "/package.json"}
}

func withStylelintSuffixes(name string) []string {
	return []string{name, name + ".js", name + ".json", name + "/index.js", name + "/index.json"}
}

func asNuxtModule(name string) []string { return []string{name + "/nuxt", name + "/module"} }

func asGatsbyPlugin(name string) []string {
	return []string{name + "/package.json", "./plugins/" + name + "/package.json"}
}

func asExpoPlugin(name string) []string { return []string{name + "/app.plugin.js"} }

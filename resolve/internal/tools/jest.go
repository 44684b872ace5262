package tools

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func readJest(r *reading) (tools []*Tool) {
	r.nodeEnv = "test"
	config, dir := r.jestConfig(r.loadConfig(r.Dir), r.config, r.Dir)
	projects := config.Get("projects")
	if projects.Kind != static.Array {
		return []*Tool{r.finish(r.jestTool(config, dir))}
	}
	root := tree.FromOS(dir, config.Get("rootDir").Str())
	for _, project := range flatPlugins(projects) {
		if project.Kind != static.String {
			tools = append(tools, r.finish(r.jestTool(r.settle(project), root)))
			continue
		}
		for _, place := range r.places(inRoot(root, project.Str())) {
			file := place
			if r.isDir(place) {
				file = r.firstFile(place, r.reader.configNames()...)
			}
			tools = append(tools, r.finish(r.jestTool(r.jestConfig(r.load(file), file, place))))
		}
	}
	return tools[:min(len(tools), mostProjects)]
}

// jestConfig falls back to the package.json in dir where there is no file.
func (r *reading) jestConfig(exported static.Value, file, dir string) (config static.Value, itsDir string) {
	switch {
	case path.Base(file) == "package.json":
		return exported.Get("jest"), tree.Parent(file)
	case file != "":
		return r.settle(exported), tree.Parent(file)
	case exported.IsSet():
		return exported, dir
	}
	return r.machine().JSON(r.manifest(dir).Field("jest")), dir
}

func inRoot(root, written string) string {
	return tree.FromOS(root, strings.Replace(written, "<rootDir>", root+"/", 1))
}

func inRootAll(root string, v static.Value) []string {
	list, _ := v.Strings()
	for i := range list {
		list[i] = inRoot(root, list[i])
	}
	return list
}

func (r *reading) jestTool(config static.Value, dir string) *Tool {
	root := tree.FromOS(dir, cmp.Or(r.Flag("--rootDir"), config.Get("rootDir").Str()))
	presets := r.jestPresets(config, root)
	option := func(key string) static.Value {
		for _, layer := range presets {
			if value := layer.Get(key); value.IsSet() {
				return value
			}
		}
		return static.Value{}
	}
	environment := cmp.Or(r.Flag("--env"), option("testEnvironment").Str())
	if r.wanted == "jest-jsdom" || environment == "" && r.version.before("27.0.0") {
		environment = "jsdom"
	}
	inEnvironment := func(environment string) *Tool {
		t := r.tool(Tests, "jest")
		if strings.Contains(environment, "dom") {
			t.Rules = ownRules("jest-jsdom")
		}
		r.applyJest(t, presets, option, root)
		return t
	}
	t := inEnvironment(environment)
	if r.wanted != "jest-jsdom" {
		node, jsdom := inEnvironment("node"), inEnvironment("jsdom")
		t.Varies = func(file string) *setup.Setup {
			switch chosen := r.docblockEnvironment(file); {
			case chosen == "":
				return nil
			case strings.Contains(chosen, "dom"):
				return &jsdom.Setup
			}
			return &node.Setup
		}
		r.finish(node)
		r.finish(jsdom)
	}
	t.Claims, t.Requires = r.jestTests(option, root), r.jestRequires(option)
	for _, key := range []string{"setupFiles", "setupFilesAfterEnv"} {
		r.enter(t, inRootAll(root, option(key))...)
	}
	return t
}

// jestPresets lists a configuration and then its preset, if that is a file that can be read.
func (r *reading) jestPresets(config static.Value, root string) []static.Value {
	name := config.Get("preset").Str()
	if name == "" || isKnownPlugin(name) || isNativePreset(name) {
		return []static.Value{config}
	}
	from := tree.Join(root, "_")
	file := r.locate(strings.Replace(name, "<rootDir>", root, 1)+"/jest-preset", from)
	if file == missing {
		file = r.locate(strings.Replace(name, "<rootDir>", root, 1), from)
	}
	preset := r.settle(r.load(file))
	if preset.Kind != static.Object {
		r.addWrappers(r.machine().Opaque(name, config.Get("preset").At))
		return []static.Value{config}
	}
	return []static.Value{config, preset}
}

func isNativePreset(name string) bool {
	return setup.Covers([]string{"react-native", "jest-expo", "@react-native/jest-preset", "@testing-library/react-native"}, name)
}

func (r *reading) applyJest(t *Tool, presets []static.Value, option func(string) static.Value, root string) {
	if r.version.before("28.0.0") {
		t.Rules.Switches.IgnoresExports = true
	}
	if r.version.before("30.0.0") {
		t.addConditions("!module-sync")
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
		t.Rules.Conditions, t.Rules.Switches.RequireCondition = conditions, ""
	}
	t.supply("Jest", source.Span{}, "@jest/globals")
	r.jestModules(t, option, root)
	t.Before = append(t.Before, r.manualMocks(t, jestRoots(option, root)))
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

func (r *reading) nameMapper(table static.Value, root string) (rules []setup.Rule) {
	const setting = "moduleNameMapper"
	for _, entry := range table.Entries() {
		pattern, err := jsregexp.Compile(entry.Key, "")
		switch {
		case entry.IsGap():
			rules = append(rules, setup.Unreadable(setting, r.doubt(setting, entry.Value)))
		case err != nil:
			rules = append(rules, setup.Unreadable(setting, &setup.Doubt{Text: "mapview cannot read the pattern " + strconv.Quote(entry.Key) + " of " + setting, At: entry.At}))
		default:
			name := "The pattern " + pattern.String() + " of " + setting
			then := r.targets(name, entry.Value, func(target string) string {
				if rest, ok := strings.CutPrefix(target, "<rootDir>"); ok {
					return path.Join(root, rest)
				}
				return target
			})
			rules = append(rules, setup.Rule{Setting: setting, Name: name, At: entry.At, Ask: setup.Pattern(pattern, entry.At, true, then)})
		}
	}
	return rules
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
func (r *reading) manualMocks(t *Tool, roots []string) setup.Rule {
	mocks := sync.OnceValue(func() map[string]string {
		const folder = "/__mocks__/"
		byName := map[string]string{}
		for _, root := range roots {
			for _, file := range r.expand(root + "/**" + folder + "**") {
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

// byDefault marks what a resolver of the project's own hands on to the tool's.
const byDefault = "\x00default "

func handedOn(specifier, result string) setup.Outcome {
	if target := strings.TrimPrefix(result, byDefault); target != specifier && target != "" {
		return setup.To(target)
	}
	return setup.Outcome{}
}

// defaultResolver is a function whose argument at an index is the specifier.
func (r *reading) defaultResolver(at int) static.Value {
	return r.machine().Func(func(args []static.Value) static.Value {
		if at < len(args) && args[at].Kind == static.String {
			return static.Text(byDefault + args[at].Str())
		}
		return r.machine().Unknown("it asks for a specifier that is computed")
	})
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

func (r *reading) jestTests(option func(string) static.Value, root string) func(file string) bool {
	patterns, _ := option("testMatch").Strings()
	if patterns == nil {
		patterns = []string{"**/__tests__/**/*.?([mc])[jt]s?(x)", "**/?(*.)+(spec|test).?([mc])[jt]s?(x)"}
	}
	for i := range patterns {
		if strings.Contains(patterns[i], "<rootDir>") {
			patterns[i] = strings.Replace(strings.Replace(patterns[i], "<rootDir>/", "<rootDir>", 1), "<rootDir>", strings.NewReplacer("(", "?", ")", "?", "[", "?", "]", "?").Replace(root[1:])+"/", 1)
		}
	}
	isTest, roots := globs("/", patterns...), jestRoots(option, root)
	if option("testRegex").IsSet() {
		isTest = anyPattern(option("testRegex"), root)
	}
	isIgnored := anyPattern(option("testPathIgnorePatterns"), root)
	return func(file string) bool {
		return slices.ContainsFunc(roots, func(dir string) bool { return tree.Within(dir, file) }) &&
			(isTest(file) || strings.Contains(file, "/__mocks__/")) && !isIgnored(file)
	}
}

func anyPattern(v static.Value, root string) func(file string) bool {
	var patterns []*jsregexp.Regexp
	for _, item := range v.Items() {
		pattern := item.Pattern()
		if item.Kind == static.String {
			pattern, _ = jsregexp.Compile(strings.ReplaceAll(item.Str(), "<rootDir>", jsregexp.Quote(root)), "")
		}
		if pattern != nil {
			patterns = append(patterns, pattern)
		}
	}
	return func(file string) bool {
		return slices.ContainsFunc(patterns, func(pattern *jsregexp.Regexp) bool {
			matches, _ := pattern.Test(file)
			return matches
		})
	}
}

// jestRequires leaves imports as they are only where Node is told to allow that, and the file is an ES module to Jest.
func (r *reading) jestRequires(option func(string) static.Value) func(string, script.ImportKind) bool {
	allowsModules := slices.Contains(r.NodeArgs, "--experimental-vm-modules")
	extensions, _ := option("extensionsToTreatAsEsm").Strings()
	if strings.Contains(option("preset").Str(), "esm") {
		extensions = append(extensions, ".ts", ".tsx", ".mts")
	}
	return func(file string, _ script.ImportKind) bool {
		ext := path.Ext(file)
		return !allowsModules || ext != ".mjs" && !slices.Contains(extensions, ext) && (ext != ".js" || !r.isModule(file))
	}
}

var docblock = regexp.MustCompile(`(?m)^\s*(?:/\*+|\*|//)\s*@(?:jest|vitest)-environment[ \t]+(\S+)`)

var environmentIn = tree.NewFact(func(file *tree.Node) string {
	text, err := file.Text(script.MaxSize)
	if err != nil {
		text = &source.File{}
	}
	if found := docblock.FindStringSubmatch(text.Text); found != nil {
		return strings.Clone(found[1])
	}
	return ""
})

func (f *Finder) docblockEnvironment(file string) string {
	if node := f.project.Files.At(file); node.IsFile() && !strings.Contains(file, "/node_modules/") {
		return environmentIn.Of(node)
	}
	return ""
}

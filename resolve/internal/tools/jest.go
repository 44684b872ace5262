package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// hasOwnJestField is false where the "jest" of a package.json is there for Create React App.
func hasOwnJestField(f *Finder, home string) bool {
	return f.manifest(home).Field("jest") != nil && f.declarer(home, "react-scripts") == nil
}

// isJestImplied is also true where Vue CLI's plugin brings Jest along.
func isJestImplied(f *Finder, home string) bool {
	isVueCLIs := f.manifest(home).Declaration("@vue/cli-plugin-unit-jest") != nil && f.firstFile(home, "jest.config.js") != ""
	return isVueCLIs || hasOwnJestField(f, home)
}

func readJest(r *reading) (tools []*Tool) {
	r.nodeEnv = "test"
	config, dir := r.jestConfig(r.loadConfig(r.Dir), r.config, r.Dir)
	projects := config.Get("projects")
	if config.Kind == static.Object && projects.Kind == static.Unknown && hasKey(config, "projects") && r.wanted == "" {
		// The tests are those of the projects, whose own configurations are found where they lie.
		return nil
	}
	if projects.Kind != static.Array {
		return []*Tool{r.finish(r.jestTool(config, dir))}
	}
	root := tree.FromOS(dir, config.Get("rootDir").Str())
	for _, project := range flatPlugins(projects) {
		if project.Kind == static.Unknown && len(project.Args()) == 0 {
			continue
		}
		if project.Kind != static.String {
			tools = append(tools, r.finish(r.inlineJestProject(r.settle(project), root)))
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

// inlineJestProject takes a relative rootDir from the working folder, as Jest does.
func (r *reading) inlineJestProject(config static.Value, outerRoot string) *Tool {
	if own := config.Get("rootDir").Str(); own != "" && !strings.HasPrefix(own, "<rootDir>") {
		return r.jestTool(config, r.Dir)
	}
	return r.jestTool(config, outerRoot)
}

func hasKey(object static.Value, key string) bool {
	return slices.ContainsFunc(object.Entries(), func(entry static.Entry) bool { return entry.Key == key })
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
	root := inRoot(dir, cmp.Or(r.Flag("--rootDir"), config.Get("rootDir").Str()))
	presets := r.jestPresets(config, root)
	option := func(key string) static.Value {
		for _, layer := range presets {
			if value := layer.Get(key); value.IsSet() {
				return value
			}
		}
		return static.Value{}
	}
	name := cmp.Or(r.Flag("--env", "--testEnvironment"), option("testEnvironment").Str())
	wantsDOM := hasCondition(r.wanted, "browser")
	if wantsDOM || name == "" && r.version.before("27.0.0") {
		name = "jsdom"
	}
	inEnvironment := func(environment *jestEnvironment) *Tool {
		t := r.tool(Tests, environment.Profile)
		environment.apply(t)
		t.ConfigFile = cmp.Or(t.ConfigFile, tree.Join(dir, "package.json"))
		r.applyJest(t, presets, option, root)
		t.Requires, t.Untransformed = r.jestRequires(option), r.jestUntransformed(presets, option, root)
		t.SetupFiles = r.located(slices.Concat(inRootAll(root, option("setupFiles")), inRootAll(root, option("setupFilesAfterEnv"))))
		return t
	}
	environment, isKnown := r.jestEnvironmentNamed(cmp.Or(name, "node"), root)
	t := inEnvironment(environment)
	t.Rules.Approximate = t.Rules.Approximate || !isKnown || name == "" && isUnknown(option("testEnvironment"))
	if !wantsDOM {
		t.Varies = r.byDocblock(root, inEnvironment)
	}
	t.Claims, t.mayLeave = r.jestTests(option, root), r.outsideFilters(jestValuedFlags)
	t.Part = cmp.Or(config.Get("displayName").Str(), config.Get("displayName", "name").Str())
	if config.Kind == static.Unknown {
		t.Rules.Approximate = true
	}
	r.doubtOwnTransform(t, option("transform"), root)
	r.enter(t, slices.Concat(t.SetupFiles, r.jestCode(root, option("snapshotSerializers")))...)
	for key := range strings.FieldsSeq(jestCodeOptions) {
		r.namedCode = append(r.namedCode, r.jestCode(root, option(key))...)
	}
	return t
}

const jestValuedFlags = "-c --config --env --testEnvironment --rootDir -t --testNamePattern -w --maxWorkers --shard --testTimeout " +
	"--coverageDirectory --outputFile --cacheDirectory --changedSince --seed"

// jestCodeOptions name modules that Jest loads outside the tests, so that Node resolves their imports.
const jestCodeOptions = "globalSetup globalTeardown testEnvironment transform reporters resolver runner testRunner testSequencer " +
	"snapshotResolver testResultsProcessor watchPlugins"

// jestCode lists the project's files that an option names: alone, in a list or a table, or first in a pair with their options.
func (r *reading) jestCode(root string, option static.Value) (files []string) {
	items := option.Items()
	if option.Kind == static.Object {
		items = nil
		for _, entry := range option.Entries() {
			items = append(items, entry.Value)
		}
	}
	for _, item := range items {
		if pair := item.Items(); len(pair) > 0 && (strings.HasPrefix(pair[0].Str(), "<rootDir>") || !setup.IsBare(pair[0].Str())) {
			files = append(files, r.ownFiles([]string{inRoot(root, pair[0].Str())})...)
		}
	}
	return files
}

// lintingRunners only read the files that they are given.
const lintingRunners = "eslint prettier stylelint tsc tsd flowtype"

func (r *reading) jestTests(option func(string) static.Value, root string) func(file string) bool {
	if has(lintingRunners, strings.TrimPrefix(option("runner").Str(), "jest-runner-")) {
		return func(string) bool { return false }
	}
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
	if regexps := option("testRegex"); regexps.IsSet() && !isUnknown(regexps) {
		isTest = r.anyPattern(option("testRegex"), root)
	}
	isIgnored, isUnseen := r.anyPattern(option("testPathIgnorePatterns"), root), r.anyPattern(option("modulePathIgnorePatterns"), root)
	return func(file string) bool {
		return slices.ContainsFunc(roots, func(dir string) bool { return tree.Within(dir, file) }) &&
			(isTest(file) || strings.Contains(file, "/__mocks__/")) && !isIgnored(file) && !isUnseen(file)
	}
}

func (r *reading) anyPattern(v static.Value, root string) func(file string) bool {
	var patterns []*jsregexp.Regexp
	for _, item := range v.Items() {
		pattern := item.Pattern()
		if item.Kind == static.String {
			pattern, _ = r.Regexp(strings.ReplaceAll(item.Str(), "<rootDir>", jsregexp.Quote(root)))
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

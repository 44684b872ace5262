package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// testRunnerReaders are the runners that leave imports to Node. They come after the compilers, whose output they may run.
func testRunnerReaders() []*reader {
	list := []*reader{
		{
			name: "Mocha", packages: "mocha", programs: "mocha _mocha", idle: "init", configs: mochaConfigs, field: "mocha",
			read: func(r *reading) []*Tool { return readMocha(r, noHook) },
		},
		{
			name: "ts-mocha", packages: "ts-mocha", programs: "ts-mocha", field: "mocha",
			read: func(r *reading) []*Tool { return readMocha(r, tsNodeRequireHook) },
		},
		{name: "AVA", packages: "ava", programs: "ava", idle: "reset-cache", configs: "ava.config.*", field: "ava", read: readAVA},
		{name: "tap", packages: "tap", programs: "tap", idle: "report plugin", configs: ".taprc", field: "tap", read: readTap},
		{name: "tape", packages: "tape", programs: "tape", read: readTape},
		{name: "uvu", packages: "uvu", programs: "uvu", read: readUvu},
		{name: "borp", packages: "borp", programs: "borp", read: readBorp},
		{name: "lab", packages: "@hapi/lab", programs: "lab", read: testsInFolder("test", "-a -t -m -r -o -g -e -I --transform")},
		{name: "QUnit", packages: "qunit", programs: "qunit", read: testsInFolder("test", "--require -r --reporter -f --filter -m --module")},
		{name: "Jasmine", packages: "jasmine", programs: "jasmine", idle: "init examples", configs: jasmineConfigs, read: readJasmine},
		{name: "Japa", packages: "@japa/runner", configs: "bin/test.*", read: readJapa},
	}
	for _, r := range list {
		r.variant = byArguments
	}
	return list
}

const (
	plainExtensions = "{js,cjs,mjs}"
	anyExtension    = "?([cm])[jt]s?(x)"
)

// testRun is one run of a runner that leaves imports to Node.
type testRun struct {
	launch
	isTest func(file string) bool
	// setup are files that the runner loads before the tests.
	setup []string
	// stripsTypes is set if TypeScript is left to Node, where that can run it.
	stripsTypes bool
}

// tests gives a program for the tests that are run as they are, and one for those of each compiler's output.
func (r *reading) tests(run testRun) (tools []*Tool) {
	for _, compiler := range r.earlier {
		if t := r.compiledTests(compiler, run.isTest); t != nil {
			tools = append(tools, t)
		}
	}
	var files []string
	for _, file := range r.sourcesUnder(r.Dir) {
		if run.isTest(file) {
			files = append(files, file)
		}
	}
	if files == nil {
		return tools
	}
	run.registrars = append(run.registrars, run.setup...)
	run.isForDevelopers = run.stripsTypes && slices.ContainsFunc(files, script.IsTypeScript)
	t, hook := r.launched(Tests, run.launch)
	isStripped := run.stripsTypes && t.Rules.Switches.StripTypes
	needsHook := func(file string) bool { return !has(".js .mjs .cjs", path.Ext(file)) && !isStripped }
	if hook <= babelHook && slices.ContainsFunc(files, needsHook) {
		run.hook = transpilerHook
		t, _ = r.launched(Tests, run.launch)
	}
	t.Claims, t.Entries = run.isTest, append(t.Entries, run.setup...)
	return append(tools, t)
}

// compiledTests is nil unless a compiler makes tests of some sources.
func (r *reading) compiledTests(compiler *Tool, isTest func(file string) bool) *Tool {
	if compiler.Role != Compiles || compiler.Output == nil {
		return nil
	}
	claims := func(file string) bool {
		made := MadeFrom(compiler.Output, file)
		return made != "" && made != file && isTest(made) && compiler.Claims(file)
	}
	if !slices.ContainsFunc(r.sourcesUnder(compiler.Output.SourceDir), claims) {
		return nil
	}
	t, rules := r.tool(Tests, "tsx"), *compiler.Rules
	t.Setup, t.Claims, t.Does, t.Part = compiler.Setup, claims, compiler.Does, "compiled"
	t.Rules = &rules
	return t
}

// patternsIn makes patterns of files, patterns and folders. names are what is looked for in a folder. No places are the working folder.
func (r *reading) patternsIn(places []string, names ...string) (patterns []string) {
	if len(places) == 0 {
		places = []string{"."}
	}
	for _, place := range places {
		// A folder that a build makes is not there yet.
		if isFolder := r.isDir(r.path(place)) || !strings.ContainsAny(path.Base(place), ".*{("); !isFolder {
			patterns = append(patterns, place)
			continue
		}
		for _, name := range names {
			patterns = append(patterns, path.Join(place, name))
		}
	}
	return patterns
}

// excluding makes patterns that take out files, and all that is in folders.
func excluding(patterns []string) (negated []string) {
	for _, pattern := range patterns {
		negated = append(negated, "!"+pattern, "!"+path.Join(pattern, "**"))
	}
	return negated
}

func (r *reading) matcher(patterns []string) func(file string) bool { return globs(r.Dir, patterns...) }

// ownFiles finds those of some paths from the working folder that are the project's.
func (r *reading) ownFiles(names []string) (files []string) {
	for _, name := range names {
		if file := r.locate(r.path(name), r.path("_")); r.isOwn(file) {
			files = append(files, file)
		}
	}
	return files
}

// nodeTestRunner is "node --test".
func (r *reading) nodeTestRunner(l launch, places []string) []*Tool {
	extensions := "." + plainExtensions
	if slices.Max(r.preloadsOf(l).kinds) > unknownHook || r.Node().Rules.Switches.StripTypes || l.flags.Has("--experimental-strip-types") {
		extensions = ".?([cm])[jt]s"
	}
	patterns := r.patternsIn(places, "**/?(*[._-])test"+extensions, "**/test-*"+extensions, "**/test/**/*"+extensions)
	for _, place := range places {
		if path.Base(place) == "test" {
			patterns = append(patterns, path.Join(place, "**/*"+extensions))
		}
	}
	return r.tests(testRun{launch: l, isTest: r.matcher(patterns), setup: r.ownFiles(l.flags.Flags("--test-global-setup")), stripsTypes: true})
}

// readBorp has Node run the tests in JavaScript as they are, whatever it does about those in TypeScript.
func readBorp(r *reading) []*Tool {
	const valued = "-c --concurrency -t --timeout -r --reporter -p --pattern -i --ignore -X --lines --functions --branches --statements"
	isTest := r.matcher(r.patternsIn(slices.Concat(r.Operands(valued), r.Flags("-p", "--pattern")), "**/*.test.?([cm])[jt]s"))
	run := func(isTyped bool) []*Tool {
		fits := func(file string) bool { return isTest(file) && script.IsTypeScript(file) == isTyped }
		return r.tests(testRun{launch: r.launchWith(), isTest: fits})
	}
	typed := run(true)
	for _, t := range typed {
		t.Part = cmp.Or(t.Part, "typescript")
	}
	return slices.Concat(run(false), typed)
}

// testsInFolder reads a runner that takes every script in the folders that it is given, or else in its usual one.
func testsInFolder(usual, valued string) func(*reading) []*Tool {
	return func(r *reading) []*Tool {
		places := r.Operands(valued)
		if places == nil {
			places = []string{usual}
		}
		l := r.launchWith(asFlags("--require", r.Flags("--require"))...)
		return r.tests(testRun{launch: l, isTest: r.matcher(r.patternsIn(places, "**/*."+plainExtensions))})
	}
}

func readTape(r *reading) []*Tool {
	patterns := slices.Concat(r.Operands("-r --require -i --ignore --ignore-pattern"), excluding(r.Flags("--ignore-pattern")))
	return r.tests(testRun{launch: r.launchWith(asFlags("--require", r.Flags("-r", "--require"))...), isTest: r.matcher(patterns)})
}

func readTap(r *reading) []*Tool {
	config := r.settings(r.namedOrFirstConfig(r.Flag("--rcfile")))
	places := r.Operands("-R --reporter -j --jobs -t --timeout -g --grep --coverage-report --node-arg --before --after --include --exclude")
	places = slices.DeleteFunc(places, func(word string) bool { return word == "run" })
	if len(places) == 0 {
		places = r.deciding(config.Get("files"))
	}
	patterns := r.patternsIn(places, "**/*."+anyExtension)
	if len(places) == 0 {
		patterns = slices.Concat(r.Flags("--include"), r.deciding(config.Get("include")))
	}
	if len(patterns) == 0 {
		patterns = []string{"**/{test,tests,__test__,__tests__}/**/*.__EXTENSIONS__", "**/?(*.)test?(s).__EXTENSIONS__", "**/*.spec.__EXTENSIONS__"}
	}
	for i := range patterns {
		patterns[i] = strings.ReplaceAll(patterns[i], "__EXTENSIONS__", anyExtension)
	}
	patterns = append(patterns, excluding(slices.Concat(r.deciding(config.Get("exclude")), []string{"**/{fixture*(s),dist,tap-snapshots}"}))...)
	l := r.launchWith(slices.Concat(r.Flags("--node-arg"), r.deciding(config.Get("node-arg")))...)
	return r.tests(testRun{launch: l, isTest: r.matcher(patterns)})
}

// readUvu takes a folder, and then a regular expression for the paths in it.
func readUvu(r *reading) []*Tool {
	operands := append(r.Operands("-r --require -i --ignore -C --cwd"), "", "")
	dir := tree.FromOS(r.path(r.Flag("-C", "--cwd")), operands[0])
	pattern := cmp.Or(operands[1], ".")
	if operands[0] == "" {
		pattern = `(^|/)(tests?|__tests__)/|\.(tests?|spec)\.\w+$|^tests?\.\w+$`
	}
	isChosen, isIgnored := r.anyPattern(r.machine().Texts(pattern), dir), r.anyPattern(r.machine().Texts(r.Flags("-i", "--ignore")...), dir)
	return r.tests(testRun{launch: r.launchWith(asFlags("--require", r.Flags("-r", "--require"))...), isTest: func(file string) bool {
		return tree.Within(dir, file) && isChosen(tree.Rel(dir, file)) && !isIgnored(tree.Rel(dir, file))
	}})
}

const jasmineConfigs = "spec/support/jasmine.mjs spec/support/jasmine.json spec/support/jasmine.js"

func readJasmine(r *reading) []*Tool {
	config := r.settings(r.namedOrFirstConfig(cmp.Or(r.Flag("--config"), r.Env["JASMINE_CONFIG_PATH"])))
	inSpecDir := func(key string) (patterns []string) {
		for _, written := range r.deciding(config.Get(key)) {
			pattern, negates := strings.CutPrefix(written, "!")
			if pattern = path.Join(config.Get("spec_dir").Str(), pattern); negates {
				pattern = "!" + pattern
			}
			patterns = append(patterns, pattern)
		}
		return patterns
	}
	specs := r.Operands("--config --require --helper --reporter --filter")
	if specs == nil {
		specs = inSpecDir("spec_files")
	}
	isHelper := r.matcher(slices.Concat(inSpecDir("helpers"), r.Flags("--helper")))
	helpers := slices.DeleteFunc(slices.Clone(r.sourcesUnder(r.Dir)), func(file string) bool { return !isHelper(file) })
	requires := slices.Concat(r.Flags("--require"), r.deciding(config.Get("requires")))
	requires = append(requires, slices.DeleteFunc(inSpecDir("helpers"), func(helper string) bool { return !tree.InNodeModules("/" + helper) })...)
	return r.tests(testRun{launch: r.launchWith(asFlags("--require", requires)...), isTest: r.matcher(specs), setup: helpers})
}

// readJapa finds the call of configure in the file that starts the tests. AdonisJS keeps the suites in its own file.
func readJapa(r *reading) []*Tool {
	starter := r.namedOrFirstConfig("")
	r.load(starter)
	options := r.settle(r.load(r.firstFile(r.Dir, fileNames("adonisrc.*")...))).Get("tests")
	for _, call := range r.machine().Calls("@japa/runner") {
		if call.Member() == "configure" && !options.IsSet() {
			options = call.Arg(0)
		}
	}
	patterns := r.deciding(options.Get("files"))
	for _, suite := range options.Get("suites").Items() {
		patterns = append(patterns, r.deciding(suite.Get("files"))...)
	}
	run := testRun{launch: r.launchWith(), isTest: r.matcher(patterns), setup: []string{starter}}
	for _, c := range r.Commands(r.home) {
		if flags, rest := c.SplitAtOperand(scripts.NodeFlags); len(rest) > 0 && r.locate(tree.FromOS(c.Dir, rest[0]), starter) == starter {
			run.launch = r.launchWith(flags...)
		}
	}
	tools := r.tests(run)
	r.config = ""
	return tools
}

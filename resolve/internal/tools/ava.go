package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

var avaTests = []string{
	"?(src/|source/)test.*", "**/test-*.*", "**/*.{spec,test}.*", "**/{test,tests,__tests__}/**",
	"!**/__tests__/**/__{helper,fixture}?(s)__/**", "!**/{test,tests}/**/{helper,fixture}?(s)/**",
}

// avaHelpers are the files and folders whose names start with one underscore, which are never tests.
var avaHelpers = []string{"!**/_*", "!**/_[!_]*/**"}

func readAVA(r *reading) []*Tool {
	config := r.settings(r.namedOrFirstConfig(r.Flag("--config")))
	patterns := r.deciding(config.Get("files"))
	if !slices.ContainsFunc(patterns, func(pattern string) bool { return !strings.HasPrefix(pattern, "!") }) {
		patterns = append(patterns, avaTests...)
	}
	isListed, extensions := r.matcher(slices.Concat(patterns, avaHelpers)), r.avaExtensions(config.Get("extensions"))
	// The command line only filters what the configuration lists.
	isChosen := r.matcher(r.patternsIn(r.Operands("--config -m --match -c --concurrency -T --timeout --node-arguments"), "**"))
	isTest := func(file string) bool {
		return slices.Contains(extensions, strings.TrimPrefix(path.Ext(file), ".")) && isListed(file) && isChosen(file)
	}
	flags := slices.Concat(r.deciding(config.Get("nodeArguments")), strings.Fields(r.Flag("--node-arguments")))
	run := testRun{isTest: isTest, stripsTypes: true}
	run.launch = r.launchWith(slices.Concat(flags, asFlags("--require", r.deciding(config.Get("require"))))...)
	if config.Get("babel").IsTrue() || r.version.before("3.0.0") {
		run.hook = transpilerHook
	}
	if typescript := config.Get("typescript"); typescript.IsSet() {
		extensions = append(extensions, "ts", "mts", "cts")
		if compiled := r.avaOutput(typescript.Get("rewritePaths"), isTest); compiled != nil {
			return compiled
		}
		run.stripsTypes = false
	}
	return r.tests(run)
}

// avaExtensions takes a list, or an object with a module type for each.
func (r *reading) avaExtensions(option static.Value) (extensions []string) {
	if option.Kind != static.Object {
		extensions = r.deciding(option)
	}
	for _, entry := range option.Entries() {
		if option.Kind == static.Object {
			extensions = append(extensions, entry.Key)
		}
	}
	if extensions == nil {
		return []string{"js", "cjs", "mjs"}
	}
	return extensions
}

// avaOutput is for @ava/typescript, which is given the sources and runs what a compiler has made of them.
func (r *reading) avaOutput(rewrites static.Value, isTest func(file string) bool) (tools []*Tool) {
	for _, compiler := range r.earlier {
		isItsOutput := func(entry static.Entry) bool {
			return tree.Within(compiler.Output.Dir, r.path(cmp.Or(entry.Value.Str(), "/")))
		}
		if compiler.Output == nil || !slices.ContainsFunc(rewrites.Entries(), isItsOutput) {
			continue
		}
		if t := r.compiledTests(compiler, func(made string) bool { return slices.ContainsFunc(compiler.Output.Sources(made), isTest) }); t != nil {
			tools = append(tools, t)
		}
	}
	return tools
}

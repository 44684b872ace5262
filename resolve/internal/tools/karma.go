package tools

import (
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// karmaConfigName is the operand after "start". It is empty if there is none.
func karmaConfigName(c scripts.Command) string {
	return afterSubcommand(c, "--browsers --reporters --port --log-level")
}

// afterSubcommand is a command's second operand, or empty. withValues are the flags that take one.
func afterSubcommand(c scripts.Command, withValues string) string {
	if operands := c.Operands(withValues); len(operands) > 1 {
		return operands[1]
	}
	return ""
}

// karmaBundlers are the preprocessors that leave a file to a bundler with its own settings.
var karmaBundlers = []struct {
	preprocessor, name string
	read               func(r *reading, options static.Value) *Tool
}{
	{"webpack", "webpack", func(r *reading, options static.Value) *Tool {
		r.defaultMode = "development"
		return r.webpackTool(r.settle(options.Get("webpack")), r.versionOf(r.Dir, "webpack"))
	}},
	{"rollup", "Rollup", func(r *reading, options static.Value) *Tool {
		config := r.settle(options.Get("rollupPreprocessor"))
		return r.finish(r.rollupTool(config, flatPlugins(config.Get("plugins"))))
	}},
}

// readKarma has a bundler's rules for the files that it builds, and a guess for the rest.
func readKarma(r *reading) (tools []*Tool) {
	file := r.namedOrFirstConfig(karmaConfigName(r.Command))
	options := r.karmaOptions(file)
	base := r.Dir
	if file != "" {
		base = tree.FromOS(tree.Parent(file), options.Get("basePath").Str())
	}
	isLoaded := r.globsFrom(base, karmaFiles(options))
	for _, bundler := range karmaBundlers {
		patterns := preprocessedBy(bundler.preprocessor, options)
		if patterns == nil {
			continue
		}
		t, isBuilt := bundler.read(r, options), r.globsFrom(base, patterns)
		t.Role, t.Does, t.Part = Tests, "has "+bundler.name+" build this test", bundler.preprocessor
		t.Claims = func(file string) bool { return isLoaded(file) && isBuilt(file) }
		tools = append(tools, t)
	}
	built := slices.Clip(tools)
	isLeft := func(file string) bool { return isLoaded(file) && !isClaimedBy(built, file, Tests) }
	if built != nil && !slices.ContainsFunc(r.sourcesUnder(r.home), isLeft) {
		return built
	}
	rest := r.tool(Tests, "esbuild-node")
	r.useUnknownBundler(rest)
	rest.Claims = isLeft
	return append(built, r.finish(rest))
}

// karmaOptions is what a configuration passes to "set". They are unknown if it does that twice.
func (r *reading) karmaOptions(file string) static.Value {
	m := r.machine()
	m.Call(r.load(file), m.Opaque("karma", r.At))
	calls := slices.DeleteFunc(slices.Clone(m.Chained("karma")), func(call static.Value) bool { return call.Method() != "set" })
	if len(calls) != 1 {
		return m.Unknown("it does not call set just once")
	}
	return calls[0].Arg(0)
}

// karmaFiles has the patterns of what a page of Karma's loads. Where the list cannot be read, the usual names of tests count too.
func karmaFiles(options static.Value) (patterns []string) {
	for _, item := range options.Get("files").Items() {
		if item.Kind == static.Object {
			if item.Get("included").IsFalse() {
				continue
			}
			item = item.Get("pattern")
		}
		if isUnknown(item) {
			patterns = append(patterns, "**/*[._-]spec.[jt]s?(x)", "**/specs/**")
		}
		patterns = append(patterns, written(item)...)
	}
	return append(patterns, excluding(written(options.Get("exclude")))...)
}

// preprocessedBy has the patterns that "preprocessors" gives to one of them.
func preprocessedBy(preprocessor string, options static.Value) (patterns []string) {
	for _, entry := range options.Get("preprocessors").Entries() {
		if slices.Contains(written(entry.Value), preprocessor) {
			patterns = append(patterns, entry.Key)
		}
	}
	return patterns
}

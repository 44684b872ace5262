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

// readKarma has webpack's rules for the files that karma-webpack builds, and a guess for the rest.
func readKarma(r *reading) []*Tool {
	file := r.namedOrFirstConfig(karmaConfigName(r.Command))
	options := r.karmaOptions(file)
	base := r.Dir
	if file != "" {
		base = tree.FromOS(tree.Parent(file), options.Get("basePath").Str())
	}
	isLoaded, isBuilt := r.globsFrom(base, karmaFiles(options)), r.globsFrom(base, karmaBuilt(options))
	rest := r.tool(Tests, "esbuild-node")
	r.useUnknownBundler(rest)
	rest.Claims = func(file string) bool { return isLoaded(file) && !isBuilt(file) }
	if karmaBuilt(options) == nil {
		return []*Tool{r.finish(rest)}
	}
	r.defaultMode = "development"
	built := r.webpackTool(r.settle(options.Get("webpack")), r.versionOf(r.Dir, "webpack"))
	built.Role, built.Does, built.Part = Tests, "has webpack build this test", "webpack"
	built.Claims = func(file string) bool { return isLoaded(file) && isBuilt(file) }
	if !slices.ContainsFunc(r.sourcesUnder(r.home), rest.Claims) {
		return []*Tool{built}
	}
	return []*Tool{built, r.finish(rest)}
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

// karmaBuilt has the patterns that "preprocessors" gives to webpack.
func karmaBuilt(options static.Value) (patterns []string) {
	for _, entry := range options.Get("preprocessors").Entries() {
		if slices.Contains(written(entry.Value), "webpack") {
			patterns = append(patterns, entry.Key)
		}
	}
	return patterns
}

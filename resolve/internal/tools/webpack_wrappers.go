package tools

import (
	"cmp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/resolve/internal/static"
)

// The tools here write webpack's configuration for the project. Their entries and aliases are read, and the rest is a guess.

const encore = "@symfony/webpack-encore"

func readEncore(r *reading) []*Tool {
	return r.builderTool(encore, "addEntry addEntries createSharedEntry", "addAliases", "")
}

func readLaravelMix(r *reading) []*Tool {
	return r.builderTool("laravel-mix", "js ts typeScript react preact", "alias", "webpackConfig")
}

// builderTool reads a configuration that calls a builder's methods: those that add entries, aliases and options of webpack's.
func (r *reading) builderTool(pkg, entering, aliasing, configuring string) []*Tool {
	r.nodeEnv = "production"
	r.loadConfig(r.Dir)
	calls := r.machine().Chained(pkg)
	if len(calls) == 0 {
		return nil
	}
	t := r.wrappedWebpack()
	for _, call := range calls[:min(len(calls), mostPlugins)] {
		switch method := call.Method(); {
		case has(entering, method):
			r.enterPatterns(t, r.Dir, r.machine().List(call.Args()...))
		case method == aliasing:
			t.Before = append(t.Before, r.table("resolve.alias", call.Arg(0), webpackKey, r.fromHere)...)
		case method == configuring:
			r.applyWebpackChanges(t, call.Arg(0), r.Dir)
		}
	}
	r.holdEntries(t)
	return []*Tool{r.finish(t)}
}

// fromHere takes an alias's target for a path if there is such a folder or file.
func (r *reading) fromHere(target string) string {
	if r.project.Files.At(r.path(target)) == nil {
		return target
	}
	return r.path(target)
}

func (r *reading) wrappedWebpack() *Tool {
	t := r.tool(Builds, "webpack")
	r.webpackDefaults(t, r.versionOf(r.Dir, "webpack"))
	t.Rules.Approximate, t.Rules.Switches.ExactImports = true, ""
	t.addExtensions(strings.Fields(".mjs .jsx .ts .tsx .vue"))
	return t
}

func readShakapacker(r *reading) []*Tool {
	type settings struct {
		Sources    string   `yaml:"source_path"`
		Entries    string   `yaml:"source_entry_path"`
		Additional []string `yaml:"additional_paths"`
		Resolved   []string `yaml:"resolved_paths"`
	}
	var stages struct{ Production settings }
	const mostBytes = 64 << 10
	text, err := r.project.Settings(r.firstFile(r.Dir, r.reader.configNames()...), mostBytes)
	if err != nil || yaml.Unmarshal([]byte(text.Text), &stages) != nil {
		return nil
	}
	t, chosen := r.wrappedWebpack(), stages.Production
	sources := r.path(cmp.Or(chosen.Sources, "app/javascript"))
	t.Territory, t.Modules, t.ModulesAt = []string{sources}, []string{sources}, t.At
	for _, dir := range slices.Concat(chosen.Additional, chosen.Resolved) {
		t.Modules = append(t.Modules, r.path(dir))
	}
	t.Modules = append(t.Modules, "node_modules")
	t.Doubts = append(t.Doubts, r.unreadConfig("config/webpack"))
	r.enterPatterns(t, sources, static.Text("./"+cmp.Or(chosen.Entries, "packs")+"/**"))
	return []*Tool{r.finish(t)}
}

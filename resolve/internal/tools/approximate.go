package tools

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/trace"
)

// approximate is a tool with no reader: a [[tool]] of assets/tools.toml.
type approximate struct {
	Name        string            `toml:"name"`
	Packages    string            `toml:"packages"`
	Programs    string            `toml:"programs"`
	Configs     string            `toml:"configs"`
	Profile     string            `toml:"profile"`
	Tests       []string          `toml:"tests"`
	Folders     []string          `toml:"folders"`
	Entries     []string          `toml:"entries"`
	Documents   []string          `toml:"documents"`
	Operands    string            `toml:"operands-after"`
	HasSiteRoot bool              `toml:"site-root"`
	Published   bool              `toml:"published"`
	Compiles    bool              `toml:"compiles"`
	Modules     []string          `toml:"modules"`
	Extensions  []string          `toml:"extensions"`
	Aliases     map[string]string `toml:"aliases"`
}

func approximateReaders() (list []*reader) {
	for _, a := range known().Tools {
		list = append(list, &reader{name: a.Name, packages: a.Packages, programs: a.Programs, configs: a.Configs, read: a.read})
	}
	return list
}

func (a approximate) read(r *reading) []*Tool {
	t := r.tool(Builds, a.Profile)
	if a.Compiles {
		t = r.tool(Compiles, a.Profile)
	}
	if a.Tests != nil {
		t = r.tool(Tests, a.Profile)
		t.Claims = globs(r.Dir, a.Tests...)
	}
	t.Rules.Approximate, t.Rules.Switches.ExactImports = true, ""
	t.Before = []setup.Rule{withoutLoaders}
	if a.HasSiteRoot {
		t.Before = append(t.Before, r.fromRoot(r.Dir, static.Value{}))
	}
	t.Rules.Extensions = slices.Concat(t.Rules.Extensions, a.Extensions)
	for _, folder := range a.Folders {
		t.Territory = append(t.Territory, r.path(folder))
	}
	for _, key := range slices.Sorted(maps.Keys(a.Aliases)) {
		t.alias(key, under(r.Dir)(a.Aliases[key]), t.At)
	}
	if a.Modules != nil {
		t.Before = append(t.Before, virtualRule(t.Tool, t.At, a.Modules))
	}
	a.enter(r, t)
	if config := r.firstFile(r.Dir, slices.Concat([]string{r.Flag("--config", "-c")}, r.reader.configNames())...); config != "" {
		t.Doubts = append(t.Doubts, r.unreadConfig(config))
	} else if a.Configs == "" {
		doubt := a.Name + " may have an alias or a plugin for it, and mapview does not read its configuration"
		t.Doubts = append(t.Doubts, &setup.Doubt{Text: doubt, At: t.At})
	}
	r.applyBabel(t)
	t.After = append(t.After, r.unlessTypeScriptFinds(a.Name))
	return []*Tool{r.finish(t)}
}

func (a approximate) enter(r *reading, t *Tool) {
	if a.Entries != nil {
		t.claim(scanned(r.Dir, a.Entries...))
	}
	r.enterMarkdown(t, r.Dir, a.Documents...)
	if a.Operands != "" {
		r.enterPatterns(t, r.Dir, r.withFolders(r.machine().Texts(r.Operands(a.Operands)...)))
		t.Entries = slices.DeleteFunc(t.Entries, func(file string) bool { return IsNamedAsTest(tree.Rel(r.Dir, file)) })
	}
	if a.Published {
		r.enterPublished(t)
	}
}

// enterPublished adds the sources of a library: those that it names, and the namesake in src of each file that it publishes.
func (r *reading) enterPublished(t *Tool) {
	m := r.machine()
	field := func(name string) static.Value { return m.JSON(r.manifest(r.home).Field(name)) }
	r.enterPatterns(t, r.home, field("source"))
	for _, output := range written(m.List(field("exports"), field("main"), field("module"), field("bin"))) {
		if _, name, isInFolder := strings.Cut(path.Clean(output), "/"); isInFolder && !isNoSource(name) && !isPattern(name) {
			r.enter(t, r.path("src/"+strings.TrimSuffix(name, path.Ext(name))))
		}
	}
	slices.Sort(t.Entries)
	t.Entries = slices.Compact(t.Entries)
}

func (r *reading) unreadConfig(name string) *setup.Doubt {
	config := r.path(name)
	text := r.short(config) + " may give it an alias, and mapview does not read " + r.reader.name + "'s configuration"
	return &setup.Doubt{Text: text, At: r.firstLine(config)}
}

// unlessTypeScriptFinds makes a failure unknown where the file's tsconfig has an answer, which the real tool may share.
func (r *reading) unlessTypeScriptFinds(name string) setup.Rule {
	return setup.Rule{Setting: "tsconfig", Ask: func(specifier, from string) setup.Outcome {
		config, _ := tsconfig.For(r.project.Files, from)
		if config == nil {
			return setup.Outcome{}
		}
		found := dispatch.Ask(r.project, &r.Checker(r.home, "", config).Setup, specifier, from, trace.Import)
		if found.Failure != nil || isDeclaration(found.Path) {
			return setup.Outcome{}
		}
		text := "TypeScript resolves it to " + r.short(found.Path) + ", and mapview knows " + name + "'s rules only roughly"
		return setup.Unless(&setup.Doubt{Text: text})
	}}
}

func isDeclaration(file string) bool {
	return path.Ext(strings.TrimSuffix(file, path.Ext(file))) == ".d"
}

// useUnknownBundler is for a test runner whose plugins decide how a file is built.
func (r *reading) useUnknownBundler(t *Tool) {
	t.Rules.Approximate, t.Before = true, []setup.Rule{withoutLoaders}
	doubt := r.reader.name + " may have an alias or a plugin for it, and mapview does not read its plugins"
	t.Doubts = append(t.Doubts, &setup.Doubt{Text: doubt, At: t.At})
	r.applyBabel(t)
	t.After = append(t.After, r.unlessTypeScriptFinds(r.reader.name))
}

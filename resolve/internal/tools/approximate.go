package tools

import (
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/trace"
)

// approximate is a tool with no reader: a [[tool]] of assets/tools.toml.
type approximate struct {
	Name       string            `toml:"name"`
	Packages   string            `toml:"packages"`
	Programs   string            `toml:"programs"`
	Configs    string            `toml:"configs"`
	Profile    string            `toml:"profile"`
	Tests      []string          `toml:"tests"`
	Folders    []string          `toml:"folders"`
	Extensions []string          `toml:"extensions"`
	Aliases    map[string]string `toml:"aliases"`
}

func approximateReaders() (list []*reader) {
	for _, a := range known().Tools {
		list = append(list, &reader{name: a.Name, packages: a.Packages, programs: a.Programs, configs: a.Configs, read: a.read})
	}
	return list
}

func (a approximate) read(r *reading) []*Tool {
	t := r.tool(Builds, a.Profile)
	if a.Tests != nil {
		t = r.tool(Tests, a.Profile)
		t.Claims = globs(r.Dir, a.Tests...)
	}
	t.Rules.Approximate, t.Rules.Switches.ExactImports = true, ""
	t.Before = []setup.Rule{withoutLoaders}
	if strings.HasPrefix(a.Profile, "vite") {
		t.Before = append(t.Before, r.fromRoot(r.Dir, static.Value{}))
	}
	t.Rules.Extensions = slices.Concat(t.Rules.Extensions, a.Extensions)
	for _, folder := range a.Folders {
		t.Territory = append(t.Territory, r.path(folder))
	}
	for _, key := range slices.Sorted(maps.Keys(a.Aliases)) {
		t.alias(key, under(r.Dir)(a.Aliases[key]), t.At)
	}
	if config := r.firstFile(r.Dir, slices.Concat([]string{r.Flag("--config", "-c")}, r.reader.configNames())...); config != "" {
		t.Doubts = append(t.Doubts, &setup.Doubt{Text: r.short(config) + " may give it an alias, and mapview does not read " + a.Name + "'s configuration", At: r.firstLine(config)})
	} else if a.Configs == "" {
		t.Doubts = append(t.Doubts, &setup.Doubt{Text: a.Name + " may have an alias or a plugin for it, and mapview does not read its configuration", At: t.At})
	}
	r.applyBabel(t)
	t.After = append(t.After, r.unlessTypeScriptFinds(a.Name))
	return []*Tool{r.finish(t)}
}

// unlessTypeScriptFinds makes a failure unknown where the file's tsconfig has an answer, which the real tool may share.
func (r *reading) unlessTypeScriptFinds(name string) setup.Rule {
	return setup.Rule{Setting: "tsconfig", Ask: func(specifier, from string) setup.Outcome {
		config, _ := tsconfig.For(r.project.Files, from)
		if config == nil {
			return setup.Outcome{}
		}
		found := dispatch.Ask(r.project, &r.Checker(r.home, "", config).Setup, specifier, from, trace.Import)
		if found.Failure != nil || strings.Contains(found.Path, ".d.") {
			return setup.Outcome{}
		}
		return setup.Unless(&setup.Doubt{Text: "TypeScript resolves it to " + r.short(found.Path) + ", and mapview knows " + name + "'s rules only roughly"})
	}}
}

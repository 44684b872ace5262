package tools

import (
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// usePaths has a bundler follow a tsconfig's "paths" and "baseUrl": those of one file, or with none of the one that has the referrer.
func (f *Finder) usePaths(t *Tool, config string) {
	t.Rules.Switches.TSConfigPaths = true
	t.TSConfig = func(file string) (*tsconfig.Config, error) {
		if config == "" {
			return tsconfig.For(f.project.Files, file)
		}
		return tsconfig.Read(f.project.Files.At(config))
	}
}

// useProjectPaths is usePaths for a tool that reads only the tsconfig or jsconfig in its own folder.
func (f *Finder) useProjectPaths(t *Tool, dir string, names ...string) {
	if config := f.firstFile(dir, slices.Concat(names, []string{"tsconfig.json", "jsconfig.json"})...); config != "" {
		f.usePaths(t, config)
	} else {
		t.Rules.Switches.TSConfigPaths = false
	}
}

// WithoutBases is AnyBundler under as much of a file's tsconfig as can be read. It shows where an import likely leads.
func (f *Finder) WithoutBases(home string) *Tool {
	return f.plain.Get(request{home, "without bases"}, func() *Tool {
		t := &Tool{Role: Builds}
		f.useSomeBundler(t, home)
		t.TSConfig = func(file string) (*tsconfig.Config, error) { return tsconfig.NearestInPart(f.project.Files, file), nil }
		return t
	})
}

// readableConfig takes a tsconfig that cannot be read for none.
func (f *Finder) readableConfig(file string) (*tsconfig.Config, error) {
	config, _ := tsconfig.For(f.project.Files, file)
	return config, nil
}

// rewritingPaths is for a tool that applies a tsconfig's "paths" and "baseUrl" before Node sees the import.
func rewritingPaths(tool string, config *tsconfig.Config) []setup.Rule {
	const setting = "paths"
	rules := []setup.Rule{{Setting: setting, Name: tool + ` applies "paths", which`, Ask: func(specifier, from string) setup.Outcome {
		entry, star := tsconfig.MatchPaths(config.Option("paths").Value(), specifier)
		if entry == nil || !setup.IsBare(specifier) || tree.InNodeModules(from) {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.Tries, Targets: config.Substitutions(entry, star), At: entry.Span(), Blames: entry.Key != "*"}
	}}}
	if base := config.Path("baseUrl"); base != "" {
		rules = append(rules, searching(setting, tool+` applies "baseUrl", which`, config.Option("baseUrl").Span(), base))
	}
	return rules
}

package script

import (
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// IsGuarded reports whether the file handles the failure of every such import: by try, or by catch on an import().
// It parses the file again, so it is for the few imports that are in doubt.
func (i Import) IsGuarded() bool {
	if i.Kind == Static || !strings.Contains(i.At.File.Text, "catch") && !strings.Contains(i.At.File.Text, ".then") {
		return false
	}
	return !slices.ContainsFunc(blocksOf(i.At.File, nil), i.failsIn)
}

// failsIn leaves this one import to esbuild, which cannot find it, and complains only where the code does not handle that.
func (i Import) failsIn(b block) bool {
	text := asPlainImports(b.Text())
	skipOthers := func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: ".*"}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
			return api.OnResolveResult{External: args.Path != i.Specifier || importKinds[args.Kind] != i.Kind}, nil
		})
	}
	result := api.Build(api.BuildOptions{
		Stdin:  &api.StdinOptions{Contents: text, Loader: b.loader, ResolveDir: nowhere(text)},
		Bundle: true, Format: api.FormatESModule, Platform: api.PlatformNeutral, JSX: api.JSXPreserve,
		TsconfigRaw: withDecorators, LogLevel: api.LogLevelSilent,
		Plugins: []api.Plugin{{Name: "guards", Setup: skipOthers}},
	})
	return slices.ContainsFunc(result.Errors, func(message api.Message) bool {
		return strings.HasPrefix(message.Text, `Could not resolve "`)
	})
}

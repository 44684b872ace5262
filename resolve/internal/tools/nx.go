package tools

import (
	"slices"

	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

func nxReader() *reader {
	return &reader{name: "Nx", packages: "nx", programs: scripts.NxBuild, variant: byArguments, read: readNxBuild}
}

// readNxBuild is approximate, since the executor makes its bundler's configuration. All of them follow the tsconfig's "paths".
func readNxBuild(r *reading) []*Tool {
	profile := "esbuild"
	if has("node async-node", r.Flag("--platform")) {
		profile = "esbuild-node"
	}
	t := r.tool(Builds, profile)
	t.Tool, t.Rules.Approximate = r.Flag("--executor"), true
	t.Rules.Extensions = slices.Concat(t.Rules.Extensions, []string{".mjs"})
	t.Before = append(t.Before, withoutLoaders)
	r.usePaths(t, r.firstFile(r.Dir, r.Flag("--tsconfig")))
	t.Territory = []string{r.home}
	return r.startingAt(r.finish(t), r.Operands("")...)
}

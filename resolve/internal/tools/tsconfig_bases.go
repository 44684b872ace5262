package tools

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// tsconfigBase is what a package's tsconfig says of the output: a [[tsconfig-base]] of assets/tools.toml.
type tsconfigBase struct {
	Packages        []string `toml:"packages"`
	Since           string   `toml:"since"`
	Module          string   `toml:"module"`
	OutDir          string   `toml:"out-dir"`
	RewritesImports bool     `toml:"rewrites-imports"`
}

// absentBases joins the bases of a tsconfig that are not installed. It is empty unless all of them are known.
func (f *Finder) absentBases(config *tsconfig.Config) (all tsconfigBase) {
	for _, entry := range config.Missing {
		name, from := packageOf(entry.Str()), tree.Parent(entry.Span().File.Path)
		release := f.versionOrOldest(from, name)
		fits := func(b tsconfigBase) bool { return setup.Covers(b.Packages, name) && release.atLeast(b.Since) }
		at := slices.IndexFunc(known().TSConfigBases, fits)
		if at < 0 {
			return tsconfigBase{}
		}
		base := known().TSConfigBases[at]
		all.Module, all.OutDir = cmp.Or(base.Module, all.Module), cmp.Or(base.OutDir, all.OutDir)
		all.RewritesImports = all.RewritesImports || base.RewritesImports
	}
	return all
}

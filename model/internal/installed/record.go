package installed

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/tree"
)

// AsLockfile describes an install as a lockfile would, for a project that has none.
func AsLockfile(root *tree.Node) (*lock.File, error) {
	g, warnings, err := Scan(root)
	if err != nil {
		return nil, err
	}
	file := lock.NewFixed("")
	file.Packages, file.Warnings = g.Packages, warnings
	for _, p := range g.Packages {
		if linked := root.At("node_modules/" + p.Name); p.IsLocal() && linked.IsDir() && linked.Path() == p.Dir {
			file.Links["node_modules/"+p.Name] = p
		}
		p.Dir, p.Dependents = "", nil
	}
	// pnpm, Bun and Deno keep packages in a store, such as node_modules/.pnpm, and link to them.
	if slices.ContainsFunc(file.Packages, func(p *graph.Package) bool { return strings.Contains(p.Place, "node_modules/.") }) {
		file.FixesLayout, file.Links, file.Sharing = false, nil, lock.Sharing{Reach: lock.Always(lock.Packages)}
		for _, p := range file.Packages {
			if !p.IsLocal() {
				p.ID, p.Place = "", ""
			}
		}
	}
	return file, nil
}

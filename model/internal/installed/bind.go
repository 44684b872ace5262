package installed

import (
	"fmt"
	"path"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
)

// Bind sets the Dir of each locked package to where it is installed, by following the same names through the
// lockfile and through node_modules. It returns a sentence for each place where the two disagree,
// and the error of each manifest or folder that cannot be read.
func Bind(locked *graph.Graph, root *tree.Node) (drift []string, broken []error) {
	var queue []placed
	seen := map[placed]bool{}
	visit := func(next placed) {
		if next.pkg.Dir == "" {
			next.pkg.Dir = next.dir.Path()
		}
		if !seen[next] {
			seen[next], queue = true, append(queue, next)
		}
	}
	for _, p := range locked.Packages {
		if dir := root.At(p.Place); dir.IsDir() && (lock.StaysInPlace(p) || lock.InNodeModules(p.Place) && mismatch(p, dir) == "") {
			visit(placed{p, dir})
		}
	}
	reported := map[*graph.Package]bool{}
	for i, warmed := 0, 0; i < len(queue); i++ {
		if i == warmed {
			parallel.Map(queue[i:], readAhead)
			warmed = len(queue)
		}
		m, err := manifest.Valid(queue[i].dir)
		if err != nil {
			broken = append(broken, err)
		}
		for _, edge := range queue[i].pkg.Edges {
			if !leadsToInstalled(&edge) {
				continue
			}
			dir, err := Visible(queue[i].dir, edge.Name)
			if err != nil {
				broken = append(broken, err)
				continue
			}
			problem := mismatch(edge.To, dir)
			mayLack := edge.Kind == graph.Peer || dir == nil && (edge.To.Optional || edge.Kind == graph.Optional) ||
				dir != nil && tree.Within(queue[i].dir.Path(), dir.Path()) && lock.Bundles(m)
			switch {
			case problem == "":
				visit(placed{edge.To, dir})
			case !mayLack && !reported[edge.To]:
				reported[edge.To] = true
				drift = append(drift, fmt.Sprintf("the lockfile gives %s %s, but %s", edge.From.Name, edge.To.Label(), problem))
			}
		}
	}
	return drift, broken
}

func leadsToInstalled(edge *graph.Edge) bool {
	return edge.To != nil && !lock.StaysInPlace(edge.To) && edge.To.Source != graph.JSR && edge.To.Source != graph.Remote
}

// readAhead brings the manifests of a package's dependencies into the index, so that many can be read at once.
func readAhead(p placed) struct{} {
	for i := range p.pkg.Edges {
		if edge := &p.pkg.Edges[i]; leadsToInstalled(edge) {
			// Bind meets any error again.
			dir, _ := Visible(p.dir, edge.Name)
			_, _ = manifest.In(dir)
		}
	}
	return struct{}{}
}

func mismatch(p *graph.Package, dir *tree.Node) string {
	if dir == nil {
		return "it is not installed"
	}
	m, err := manifest.Valid(dir)
	switch {
	case err != nil:
		return "" // A package with a broken manifest is still where it belongs.
	case m == nil:
		return path.Join(dir.Name(), "package.json") + " is missing"
	case p.Version != "" && graph.CompareVersions(m.Version, p.Version) != 0 && m.Version != "",
		p.Source == graph.Registry && m.Name != p.Name:
		return m.Label() + " is installed"
	}
	return ""
}

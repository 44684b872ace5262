package installed

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Stale has a sentence for each place where a lockfile is out of sync with the workspaces' manifests,
// and the error of each manifest that could not be held against it.
func Stale(locked *graph.Graph, file *lock.File, root *tree.Node) (drift []string, broken []error) {
	drift = slices.Clone(file.Stale)
	patterns, _ := workspace.Declared(root)
	if err := patterns.Check(root); err != nil {
		broken = append(broken, err)
	}
	if file.Recorded == nil || root.At("package.json") == nil && len(file.Recorded.Workspaces) == 0 {
		return drift, broken
	}
	for _, p := range locked.Workspaces() {
		switch m, err := manifest.Valid(root.At(p.Place)); {
		case m != nil:
			drift = append(drift, staleEdges(root, p, m, file.Recorded)...)
		case err != nil:
			broken = append(broken, err)
		case root.At(p.Place) == nil:
			drift = append(drift, fmt.Sprintf("the lockfile has the workspace %s, which is gone", p.Place))
		}
	}
	for _, place := range file.Recorded.Workspaces.Find(root) {
		m, err := manifest.Valid(root.At(place))
		if err != nil {
			broken = append(broken, err)
		}
		// pnpm can be set to keep a lockfile in each workspace.
		if locked.ByID(place) == nil && len(lock.Declarations(m.Field, true)) > 0 && root.At(place).At("pnpm-lock.yaml") == nil {
			drift = append(drift, fmt.Sprintf("the workspace %s is not in the lockfile", place))
		}
	}
	return drift, broken
}

func staleEdges(root *tree.Node, p *graph.Package, m *manifest.Manifest, recorded *lock.Recorded) (drift []string) {
	file := path.Join(p.Place, "package.json")
	rewritten := func(name string) bool { return recorded.Rewrites != nil && recorded.Rewrites(name) }
	// A name may be declared twice, and package managers differ in which range they record.
	ranges := map[string][]string{}
	for _, key := range manifest.DependencyFields {
		for _, member := range m.Field(key).Members() {
			ranges[member.Key] = append(ranges[member.Key], recorded.Catalogs.Range(member.Key, member.Str()))
		}
	}
	for _, d := range lock.Declarations(m.Field, true) {
		switch edge := p.Edge(d.Name); {
		case d.Kind == graph.Peer, rewritten(d.Name):
		case edge == nil && d.Kind == graph.Optional:
		case edge == nil, edge.Kind == graph.Peer && edge.To == nil:
			drift = append(drift, fmt.Sprintf("%s asks for %s %s, which the lockfile does not have", file, d.Name, d.Range))
		case linksAllTheSame(root, edge.To, d.Range):
		case !slices.ContainsFunc(ranges[d.Name], func(asked string) bool { return sameRange(asked, edge.Range) }):
			drift = append(drift, fmt.Sprintf("%s asks for %s %s, but the lockfile was made for %s", file, d.Name, recorded.Catalogs.Range(d.Name, d.Range), edge.Range))
		}
	}
	for _, edge := range p.Edges {
		// Yarn adds node-gyp to whatever builds with it.
		if ranges[edge.Name] == nil && edge.Kind != graph.Peer && !rewritten(edge.Name) && edge.Name != "node-gyp" && !strings.HasPrefix(edge.Range, "runtime:") {
			drift = append(drift, fmt.Sprintf("the lockfile gives %s %s, which %s does not ask for", p.Name, edge.Name, file))
		}
	}
	return drift
}

// linksAllTheSame reports whether a workspace fits a range. Bun does not rewrite its lockfile when only such a range changes.
func linksAllTheSame(root *tree.Node, to *graph.Package, asked string) bool {
	if to == nil || to.Source != graph.Workspace {
		return false
	}
	m, _ := manifest.Valid(root.At(to.Place))
	if m == nil {
		return false
	}
	fits, _ := graph.Satisfies(m.Version, asked)
	return fits
}

// sameRange is also true where the two cannot be compared: a catalog is not available, or the lockfile has its own spelling of a path.
func sameRange(asked, recorded string) bool {
	isPath := func(text string) bool { return strings.HasPrefix(text, "file:") || strings.HasPrefix(text, "link:") }
	return strings.TrimPrefix(asked, "npm:") == strings.TrimPrefix(recorded, "npm:") || recorded == "" || asked == "" ||
		strings.HasPrefix(asked, "catalog:") || strings.HasPrefix(recorded, "catalog:") ||
		isPath(asked) && isPath(recorded) && path.Clean(asked[len("file:"):]) == path.Clean(recorded[len("file:"):])
}

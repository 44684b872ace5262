package upgrade

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/releases"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

func TestARangeKeepsItsForm(t *testing.T) {
	for written, want := range map[string]string{
		"^1.2.3": "^5.0.1", "~1.2.3": "~5.0.1", "1.2.3": "5.0.1", "1": "^5.0.1", "*": "^5.0.1", ">=1.0.0": "^5.0.1", "latest": "^5.0.1",
		"npm:@a/b@^1": "npm:@a/b@^5.0.1", "npm:other@1.2.3": "npm:other@5.0.1", "catalog:": "catalog:", "1.0.0-next.1": "5.0.1",
	} {
		if got := Rewritten(written, "5.0.1"); got != want {
			t.Errorf("%s becomes %s, want %s", written, got, want)
		}
	}
}

// Each package depends only on later ones, at any of three major versions.
func drawRegistry(t *rapid.T, names []string) map[string]*releases.List {
	lists := map[string]*releases.List{}
	for i, name := range names {
		lists[name] = &releases.List{}
		for major := 3; major > 0; major-- {
			var dependencies []string
			for _, other := range names[i+1:] {
				if wanted := rapid.IntRange(-1, 3).Draw(t, "range"); wanted > 0 {
					dependencies = append(dependencies, fmt.Sprintf(`%q: "^%d.0.0"`, other, wanted))
				}
			}
			fields := `{"dependencies": {` + strings.Join(dependencies, ",") + `}}`
			lists[name].Releases = append(lists[name].Releases, releases.Release{Version: fmt.Sprintf("%d.0.0", major), Fields: []byte(fields)})
		}
	}
	return lists
}

func TestEachPackageFindsAVersionInItsRangeFromItsPlace(t *testing.T) {
	names := strings.Fields("a b c d e f")
	in := lock.Input{Root: tree.NewIndex(tree.NewMemory("/", map[string]string{"package.json": "{}"})).At("/"), Text: &source.File{}}
	rapid.Check(t, func(t *rapid.T) {
		lists := drawRegistry(t, names)
		file := lock.NewFixed("3")
		root := &graph.Package{ID: ".", Place: ".", Source: graph.Workspace}
		file.Packages = append(file.Packages, root)
		for _, name := range names[:4] {
			p := &graph.Package{Name: name, Version: "0.1.0", Source: graph.Registry, Place: "node_modules/" + name}
			file.Packages, root.Edges = append(file.Packages, p), append(root.Edges, graph.Edge{Name: name, Kind: graph.Prod, Range: "^0.1.0", To: p})
		}
		for range 5 {
			name, version := rapid.SampledFrom(names[:4]).Draw(t, "name"), fmt.Sprintf("%d.0.0", rapid.IntRange(1, 3).Draw(t, "major"))
			plan := Plan{Versions: map[string]string{name: version}}
			plan.Release = func(name, wanted string) (*releases.Release, error) { return lists[name].Pick(wanted), nil }
			if err := plan.Apply(file, in); err != nil || edgeOf(root, name).To.Version != version {
				t.Fatalf("%s is at %s, not %s: %v", name, edgeOf(root, name).To.Version, version, err)
			}
			checkLayout(t, file)
		}
	})
}

func checkLayout(t *rapid.T, file *lock.File) {
	byPlace, used := map[string]*graph.Package{}, file.Reached(anyEdge)
	for _, p := range file.Packages {
		if byPlace[p.Place] != nil || !used[p] {
			t.Fatalf("%s at %q has a taken place, or no dependent", p.Label(), p.Place)
		}
		byPlace[p.Place] = p
	}
	for _, p := range file.Packages {
		for _, edge := range p.Edges {
			if found := lock.Nearest(byPlace, p.Place, edge.Name); found == nil || found != edge.To || edge.IsOutOfRange() {
				t.Fatalf("%s at %s asks for %s %s, and finds %v", p.Label(), p.Place, edge.Name, edge.Range, found)
			}
		}
	}
}

package weight

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/graph"
)

// project reads edges such as "a prod b". A digit at the end of an ID makes it another copy of the name before it.
func project(edges ...string) *graph.Graph {
	byID := map[string]*graph.Package{}
	var packages []*graph.Package
	get := func(id string) *graph.Package {
		if byID[id] == nil {
			byID[id] = &graph.Package{ID: id, Name: strings.TrimRight(id, "12"), Source: graph.Registry}
			packages = append(packages, byID[id])
		}
		return byID[id]
	}
	get(".").Source = graph.Workspace
	for _, edge := range edges {
		words := strings.Fields(edge)
		from := get(words[0])
		from.Edges = append(from.Edges, graph.Edge{Name: words[2], Kind: graph.Kind(words[1]), To: get(words[2])})
	}
	return graph.New(packages)
}

func ids(packages []*graph.Package) string {
	var list []string
	for _, p := range packages {
		list = append(list, p.ID)
	}
	return strings.Join(list, " ")
}

func TestOf(t *testing.T) {
	g := project(". prod a", ". prod host", ". dev tool", "a peer host", "a peer auto", "a prod own", "own prod a", "a prod common",
		"common prod deep1", "tool prod common", "tool prod deep2")
	for weighed, want := range map[string]string{
		"a":      "a auto own | common deep1 | deep1",
		"a tool": "a tool auto common own deep2 deep1 |  | deep2 deep1",
		"host":   "host |  | ",
		".":      ". a host auto own | common deep1 | deep1",
	} {
		var packages []*graph.Package
		for id := range strings.FieldsSeq(weighed) {
			packages = append(packages, g.ByID(id))
		}
		if w := Of(g, packages...); ids(w.Only)+" | "+ids(w.Shared)+" | "+ids(w.Duplicated) != want {
			t.Errorf("%s: %s | %s | %s, want %s", weighed, ids(w.Only), ids(w.Shared), ids(w.Duplicated), want)
		}
	}
}

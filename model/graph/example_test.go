package graph_test

import (
	"fmt"

	"github.com/mapview-app/mapview/model/graph"
)

func ExampleNew() {
	react := &graph.Package{ID: "react@18.3.1", Name: "react", Version: "18.3.1", Source: graph.Registry}
	app := &graph.Package{ID: ".", Name: "app", Source: graph.Workspace, Edges: []graph.Edge{
		{Name: "react-18", Kind: graph.Dev, Range: "npm:react@^18", To: react},
	}}
	g := graph.New([]*graph.Package{react, app})

	fmt.Println(g.Root().Edge("react-18").To.Label())
	for _, edge := range g.Copies("react")[0].Dependents {
		fmt.Println(edge.From.Name, edge.Kind, edge.Range)
	}
	// Output:
	// react@18.3.1
	// app dev npm:react@^18
}

func ExampleSatisfies() {
	fmt.Println(graph.Satisfies("18.3.1", "npm:react@^18"))
	fmt.Println(graph.Satisfies("19.0.0-rc.1", ">=18"))
	fmt.Println(graph.Satisfies("18.3.1", "github:example/react"))
	// Output:
	// true true
	// false true
	// false false
}

func ExampleSplitLabel() {
	fmt.Println(graph.SplitLabel("@scope/name@npm:other@^1"))
	// Output: @scope/name npm:other@^1
}

package diagram_test

import (
	"context"
	"log"
	"os"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/diagram"
)

func ExampleExport() {
	project, err := model.Open(tree.NewMemory("/app", map[string]string{
		"package.json":                `{"name": "app", "dependencies": {"a": "1"}}`,
		"node_modules/a/package.json": `{"name": "a", "version": "1.0.0", "dependencies": {"b": "2"}}`,
		"node_modules/b/package.json": `{"name": "b", "version": "2.0.0"}`,
	}), "/app")
	if err != nil {
		log.Fatal(err)
	}
	g, err := project.Graph()
	if err != nil {
		log.Fatal(err)
	}
	scene, err := diagram.Layout(context.Background(), diagram.FilteredView(g, diagram.Filter{Depth: diagram.AllLevels}))
	if err != nil {
		log.Fatal(err)
	}
	if err := diagram.Export(os.Stdout, diagram.Frame{Scene: scene, Palette: diagram.Light()}, diagram.Mermaid); err != nil {
		log.Fatal(err)
	}
	// Output:
	// flowchart LR
	//   n0(["app"])
	//   n1["a@1.0.0"]
	//   n2["b@2.0.0"]
	//   n0 --> n1
	//   n1 --> n2
}

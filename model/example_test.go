package model_test

import (
	"fmt"
	"log"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

func ExampleOpen() {
	// tree.Disk() is the tree of this machine.
	files := tree.NewMemory("/app", map[string]string{
		"package.json": `{"name": "app", "dependencies": {"left": "^1.0.0", "right": "^2.0.0"}}`,
		"yarn.lock":    "left@^1.0.0:\n  version \"1.2.0\"\n\nright@^1.0.0:\n  version \"1.0.0\"\n",
		"src/main.js":  "",
	})
	project, err := model.Open(files, "/app/src")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(project.Root, project.Manager, project.Locked)
	for _, sentence := range project.Drift() {
		fmt.Println(sentence)
	}
	// Output:
	// /app yarn true
	// package.json asks for right ^2.0.0, which the lockfile does not have
	// the lockfile has right@1.0.0, which no manifest asks for
}

func ExampleProject_Graph() {
	demo, _ := model.Demo()
	project, err := model.Open(demo.Tree, demo.Path)
	if err != nil {
		log.Fatal(err)
	}
	g, err := project.Graph()
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range g.Copies("tiny-id") {
		fmt.Println(p.Label(), p.Dir)
	}
	// Output:
	// tiny-id@2.4.1 /demo/shop/node_modules/portside/node_modules/tiny-id
	// tiny-id@3.0.0 /demo/shop/node_modules/tiny-id
}

package resolve_test

import (
	"fmt"
	"log"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// For a project on disk, give model.Open tree.Disk() and a path from tree.FromOS.
func Example() {
	files := tree.NewMemory("/app", map[string]string{
		"package.json":                    `{"dependencies": {"clock": "1"}}`,
		"node_modules/clock/package.json": `{"exports": {"import": "./clock.mjs", "require": "./clock.cjs"}}`,
		"node_modules/clock/clock.mjs":    "",
		"node_modules/clock/clock.cjs":    "",
	})
	project, err := model.Open(files, "/app")
	if err != nil {
		log.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(resolver.Resolve(trace.Query{Specifier: "clock", From: "main.mjs"}).URL)
	fmt.Println(resolver.Resolve(trace.Query{Specifier: "clock", From: "main.cjs"}).URL)
	fmt.Println(resolver.Resolve(trace.Query{Specifier: "clock/gear.js"}).Failure.Code)
	// Output:
	// file:///app/node_modules/clock/clock.mjs
	// file:///app/node_modules/clock/clock.cjs
	// ERR_PACKAGE_PATH_NOT_EXPORTED
}

func demo() *resolve.Resolver {
	now, _ := model.Demo()
	project, err := model.Open(now.Tree, now.Path)
	if err != nil {
		log.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		log.Fatal(err)
	}
	return resolver
}

func ExampleResolver_Trace() {
	traced := demo().Trace(trace.Query{Specifier: "lumen-dom/server", From: "src/render.js"})
	for _, step := range traced.Steps {
		if step.Kind == trace.Condition {
			fmt.Printf("%s: %s, on line %d\n", step.Subject, step.Outcome, step.Span.Line())
		}
	}
	fmt.Println(traced.Package, traced.InPackage)
	// Output:
	// worker: not active, on line 9
	// browser: not active, on line 10
	// node: chosen, on line 11
	// import: chosen, on line 12
	// require: not reached, on line 13
	// default: not reached, on line 15
	// lumen-dom@4.2.0 server.node.mjs
}

func ExampleResolver_Compare() {
	comparison, err := demo().Compare(trace.Query{Specifier: "whisper-log", Mode: trace.Import}, []string{"webpack"})
	if err != nil {
		log.Fatal(err)
	}
	for _, group := range comparison.Groups {
		fmt.Println(group.Traces[0].Query.Profile, group.Traces[0].InPackage)
	}
	// Output:
	// node24 src/node.js
	// webpack src/browser.js
}

func ExamplePasted() {
	fmt.Println(resolve.Pasted(`const { join } = require("node:path");`))
	// Output: node:path require
}

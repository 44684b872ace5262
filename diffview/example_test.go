package diffview_test

import (
	"context"
	"fmt"
	"log"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

// On disk, give Sides tree.Disk() and the names of two revisions or folders.
func ExampleCompare() {
	files := tree.NewMemory("/", map[string]string{
		"old/package.json":                `{"dependencies": {"a": "1"}}`,
		"old/node_modules/a/package.json": `{"name": "a", "version": "1.0.0"}`,
		"old/node_modules/a/extra.js":     "",
		"new/package.json":                `{"dependencies": {"a": "2"}}`,
		"new/node_modules/a/package.json": `{"name": "a", "version": "2.0.0", "exports": {}}`,
		"new/main.js":                     `require("a/extra")`,
	})
	before, after, err := diffview.Sides(model.Folder{Tree: files, Path: "/"}, "old", "new")
	if err != nil {
		log.Fatal(err)
	}
	report, err := diffview.Compare(context.Background(), before, after, diffview.Options{})
	if err != nil {
		log.Fatal(err)
	}
	verdict, _ := report.Verdict()
	fmt.Println(verdict)
	for _, change := range report.Imports {
		fmt.Println(change.Kind, change.Place(), change.New.Failure.Code)
	}
	// Output:
	// 1 import breaks, 1 package change
	// broken main.js:1 ERR_PACKAGE_PATH_NOT_EXPORTED
}

package check_test

import (
	"context"
	"fmt"
	"log"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
)

func ExampleRun() {
	project, err := model.Open(tree.NewMemory("/app", map[string]string{"package.json": "{}", "main.mjs": `import "./util";`, "util.js": ""}), "/app")
	if err != nil {
		log.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		log.Fatal(err)
	}
	report, err := check.Run(context.Background(), resolver, check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range report.Findings {
		fmt.Println(finding.File, finding.Kind, finding.Code, finding.Fixes[0].Query.Specifier)
	}
	// Output: main.mjs unresolved ERR_MODULE_NOT_FOUND ./util.js
}

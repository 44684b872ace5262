package resolve_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

func TestAnotherSpecifierBecomesAPatchOnlyWhereTheUserWroteTheOld(t *testing.T) {
	project, err := model.Open(tree.NewMemory("/app", map[string]string{
		"package.json": `{"type": "module"}`, "price.js": "", ".gitignore": "ignored.js",
		"main.js":                 "import a from './price';\nconst text = './price';\nimport { b } from \"./price\";\n",
		"escaped.js":              `import './pric\u0065'`,
		"without.js":              "",
		"ignored.js":              "import './price'",
		"node_modules/a/index.js": "import './price'", "node_modules/a/price.js": "",
	}), "/app")
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	const patch = "-import a from './price';\n+import a from './price.js';\n const text = './price';\n" +
		"-import { b } from \"./price\";\n+import { b } from \"./price.js\";\n"
	for from, want := range map[string]string{"main.js": patch, "escaped.js": "", "without.js": "", "ignored.js": "", "node_modules/a/index.js": ""} {
		traced := resolver.Trace(trace.Query{Specifier: "./price", From: from, Profile: "node24", Mode: trace.Import})
		fix := resolver.WithPatch(traced, traced.Fixes[0])
		if _, got, _ := strings.Cut(fix.Patch, " @@\n"); got != want || fix.Query.Specifier != "./price.js" {
			t.Errorf("%s: the fix is %q, with the patch:\n%s", from, fix.Text, fix.Patch)
		}
	}
}

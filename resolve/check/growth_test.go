package check_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
)

// shapes make the projects in which a check is apt to compare everything with everything.
var shapes = []struct {
	name string
	make func(count int) map[string]string
	// findingsEach is how many findings there are for each of count.
	findingsEach int
}{
	{"workspaces", manyWorkspaces, 0},
	{"aliases", manyAliases, 0},
	{"references", manyReferences, 0},
	{"missing files", manyMissingFiles, 1},
}

func manyWorkspaces(count int) map[string]string {
	files := map[string]string{"package.json": `{"workspaces": ["packages/*"]}`}
	for i := range count {
		dir, next := fmt.Sprint("packages/w", i), (i+1)%count
		files[fmt.Sprintf("node_modules/w%d -> ../%s", i, dir)] = ""
		files[dir+"/package.json"] = fmt.Sprintf(`{"name": "w%d", "type": "module", "exports": "./src/i.js", "dependencies": {"w%d": "*"},
			"scripts": {"build": "vite build", "test": "vitest"}}`, i, next)
		files[dir+"/vite.config.js"] = "export default { build: { lib: { entry: 'src/i.js' } } }"
		files[dir+"/src/i.js"], files[dir+"/src/u.js"] = fmt.Sprintf("import 'w%d'; import './u.js'", next), ""
	}
	return files
}

func manyAliases(count int) map[string]string {
	files := map[string]string{"a.test.js": "require('a0')"}
	var aliases []string
	for i := range count {
		aliases = append(aliases, fmt.Sprintf(`"^a%d$": "<rootDir>/f%d.js"`, i, i))
		files[fmt.Sprintf("f%d.js", i)] = fmt.Sprintf("require('a%d'); require('a%d')", (i+1)%count, i*7%count)
	}
	files["package.json"] = `{"scripts": {"test": "jest"}, "jest": {"moduleNameMapper": {` + strings.Join(aliases, ",") + "}}}"
	return files
}

func manyReferences(count int) map[string]string {
	files := map[string]string{"package.json": "{}"}
	var references []string
	for i := range count {
		references = append(references, fmt.Sprintf(`{"path": "./p%d"}`, i))
		files[fmt.Sprintf("p%d/tsconfig.json", i)] = fmt.Sprintf(`{"include": ["../s/%d"]}`, i)
		files[fmt.Sprintf("s/%d/i.ts", i)], files[fmt.Sprintf("s/%d/j.ts", i)] = "import './j'", ""
	}
	files["tsconfig.json"] = `{"files": [], "references": [` + strings.Join(references, ",") + "]}"
	return files
}

func manyMissingFiles(count int) map[string]string {
	files := map[string]string{
		"package.json": `{"type": "module", "scripts": {"build": "vite build"}}`,
		"index.html":   `<script type="module" src="/src/main.js"></script>`, "src/main.js": "",
	}
	for i := range count {
		files[fmt.Sprintf("src/c/Component%d.js", i)] = fmt.Sprintf("import './Gone%dThing.js'", i)
	}
	return files
}

// BenchmarkGrowth checks each shape at two sizes. The larger should take about ten times as long.
func BenchmarkGrowth(b *testing.B) {
	for _, shape := range shapes {
		for _, count := range []int{100, 1000} {
			b.Run(fmt.Sprint(count, " ", shape.name), func(b *testing.B) {
				files := tree.NewMemory("/app", shape.make(count))
				for b.Loop() {
					if found := run(b, open(b, files, "/app"), check.Options{}); len(found.Findings) != shape.findingsEach*count {
						b.Fatal(found.Verdict())
					}
				}
			})
		}
	}
}

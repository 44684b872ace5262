package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
)

func TestAFileOverItsLimitIsRefusedUnread(t *testing.T) {
	for name, megabytes := range map[string]int64{
		"package.json": 16, "node_modules/p/package.json": 16, "tsconfig.json": 16, "mapview.toml": 16, "map.json": 256, "packages.json": 256, "index.html": 256,
	} {
		dir := treetest.Write(t, sampleProject)
		if err := os.Truncate(tree.ToOS(dir+"/"+name), megabytes<<20+1); err != nil {
			t.Fatal(err)
		}
		want := fmt.Sprintf(`%s: cannot be read: larger than %d MB, which is mapview's limit`, name, megabytes)
		if got := runIn(dir, "", strings.Fields(sampleRuns[name].args)...); !got.says(2, want) {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestNestingHasALimit(t *testing.T) {
	for _, depth := range []int{201, 1_000_000} {
		deep := strings.Repeat("[", depth) + `"./index.js"` + strings.Repeat("]", depth)
		for name, content := range map[string]string{
			"node_modules/p/package.json": `{"exports":` + deep + `}`,
			"tsconfig.json":               `{"compilerOptions":` + deep + `}`,
			"map.json":                    `{"imports":` + deep + `}`,
			"index.html":                  `<script type="importmap">{"imports":` + deep + `}</script>`,
			"packages.json":               `{"packages":` + deep + `}`,
			"mapview.toml":                `conditions = ` + deep,
			"lesson.toml":                 "version = 1\nrules = " + deep,
		} {
			got := runIn(sampleWith(t, name, content), "", strings.Fields(sampleRuns[name].args)...)
			if !got.says(2, name+`:\d+:\d+: nested more than 200 levels deep, which is mapview's limit`) {
				t.Errorf("%s, %d deep: %+v", name, depth, got)
			}
		}
	}
	within := strings.Repeat("[", 199) + `"./index.js"` + strings.Repeat("]", 199)
	if got := runIn(sampleWith(t, "node_modules/p/package.json", `{"exports":`+within+`}`), "", "trace", "p"); !got.says(0, `OK +node_modules/p/index.js`) {
		t.Errorf("%+v", got)
	}
}

func TestLinksInARowHaveALimit(t *testing.T) {
	files := map[string]string{"package.json": "{}", "0.js": ""}
	for i := range 41 {
		files[fmt.Sprintf("%d.js -> %d.js", i+1, i)] = ""
	}
	dir := treetest.Write(t, files)
	if got := runIn(dir, "", "trace", "./40.js"); !got.says(0, `OK +0.js`) {
		t.Errorf("%+v", got)
	}
	if got := runIn(dir, "", "trace", "./41.js"); !got.says(1, `41.js leads through a loop of links, or more than 40 in a row`) {
		t.Errorf("%+v", got)
	}
}

func TestBracketsInASourceHaveALimit(t *testing.T) {
	const want = `deep.js.*\n?.*nested more than 10,000 levels deep`
	dir := treetest.Write(t, map[string]string{
		"package.json": "{}",
		"deep.js":      "import 'fs';" + strings.Repeat(`(")",`, 10_001),
		"long.js":      "import 'fs';" + strings.Repeat(`f("(");`, 10_001),
	})
	if got := runIn(dir, "", "check"); !got.says(2, want) || strings.Contains(got.stdout, "long.js") {
		t.Errorf("%+v", got)
	}
	if got := runIn(dir, "", "trace", "./deep.js", "--mode", "import"); !got.says(2, want) {
		t.Errorf("%+v", got)
	}
}

func TestScriptsHaveALimitThatIsNamed(t *testing.T) {
	check := func(links int) outcome {
		scripts := `"start": "NODE_OPTIONS=--conditions=dev npm run s0", "again": "npm run again"`
		for i := range links {
			scripts += fmt.Sprintf(`, "s%d": "npm run s%d"`, i, i+1)
		}
		return runIn(treetest.Write(t, map[string]string{
			"package.json": fmt.Sprintf(`{"imports": {"#a": {"dev": "./a.js"}}, "scripts": {%s, "s%d": "node i.js"}}`, scripts, links),
			"i.js":         "require('#a')", "a.js": "",
		}), "", "check")
	}
	if got := check(20); !got.says(0, "^No problems:") {
		t.Errorf("%+v", got)
	}
	if got := check(40); !got.says(2, `doubt(?s:.*)package.json:1:\d+  unreadable\n  mapview reads no more than 32 scripts in a row`) {
		t.Errorf("%+v", got)
	}
}

package searchtree

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

func search(t *testing.T, files tree.Tree, root string, q trace.Query) Search {
	t.Helper()
	project, err := model.Open(files, root)
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	s := Search{Trace: resolver.Trace(q)}
	if g, err := project.Graph(); err == nil {
		name, _ := manifest.SplitSpecifier(q.Specifier)
		s.Copies = g.Copies(name)
	}
	return s
}

func expectDrawing(t *testing.T, s Search, want string) {
	t.Helper()
	var got strings.Builder
	lines, _ := s.Lines()
	for _, line := range lines {
		mark, _ := line.Shown(NoStep)
		got.WriteString("\n" + strings.TrimSuffix(line.Branch+line.Name+": "+mark.Words, ": "))
	}
	if got.String() != want {
		t.Errorf("got:%s\nwant:%s", &got, want)
	}
}

func TestTheWalkUpwardAndTheCopyOutOfSight(t *testing.T) {
	demo, _ := model.Demo()
	expectDrawing(t, search(t, demo.Tree, demo.Path, trace.Query{Specifier: "tiny-id/short", From: "packages/api/src/server.js", Profile: "node24"}), `
shop/
├ packages/
│ ├ api/
│ │ ├ src/
│ │ │ ├ server.js: starts here
│ │ │ └ node_modules/: not there
│ │ └ node_modules/: not there
│ └ node_modules/: not there
└ node_modules/
  ├ tiny-id/: found, 3.0.0
  │ └ package.json: nothing for "./short"
  └ portside/node_modules/tiny-id/: 2.4.1, out of sight`)
}

func TestALinkedPackageIsDrawnWhereItWasFound(t *testing.T) {
	demo, _ := model.Demo()
	s := search(t, demo.Tree, demo.Path, trace.Query{Specifier: "@shop/ui", From: "src/render.js", Profile: "node24"})
	expectDrawing(t, s, `
shop/
├ src/
│ ├ render.js: starts here
│ └ node_modules/: not there
└ node_modules/@shop/ui/: found, 1.0.0, a link to packages/ui
  ├ package.json: leads to "./src/index.js"
  └ src/
    └ index.js: the file exists`)
}

func TestEndingsAndFoldersAboveTheProjectAreFolded(t *testing.T) {
	files := tree.NewMemory("/srv/app", map[string]string{"package.json": "{}", "a.js": "", "lib.json": "{}"})
	expectDrawing(t, search(t, files, "/srv/app", trace.Query{Specifier: "./lib", From: "a.js", Profile: "node24", Mode: trace.Require}), `
app/
├ a.js: starts here
├ lib: not there, nor 1 variant
└ lib.json: the file exists`)
	expectDrawing(t, search(t, files, "/srv/app", trace.Query{Specifier: "gone", From: "a.js", Profile: "node24", Mode: trace.Require}), `
app/
├ a.js: no such package in sight
└ node_modules/: not there
Above the project: not in 2 folders`)
}

func TestEveryStepIsOnSomeLine(t *testing.T) {
	demo, _ := model.Demo()
	for _, profile := range []string{"auto", "node24", "webpack", "ts-nodenext", "deno", "jest", "browser", "proposal-exports"} {
		for _, specifier := range []string{"lumen-dom/server", "./settings", "#settings", "node:fs", "gone", "../../../x", "https://example.com/a.js"} {
			s := search(t, demo.Tree, demo.Path, trace.Query{Specifier: specifier, From: "src/render.js", Profile: profile})
			lines, _ := s.Lines()
			isDrawn := map[int]bool{}
			for _, line := range lines {
				for _, step := range line.Steps() {
					isDrawn[step] = true
				}
			}
			if len(isDrawn) != len(s.Steps) {
				t.Errorf("%s under %s: %d of %d steps are drawn", specifier, profile, len(isDrawn), len(s.Steps))
			}
		}
	}
}
